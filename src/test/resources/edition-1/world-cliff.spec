preset world
world.macro 64
window 2140147372,2149577538,48,48
