preset world
world.macro 64
window 2140147808,2149579571,48,48
