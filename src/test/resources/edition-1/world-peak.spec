preset world
world.macro 64
window 2139477438,2149382453,48,48
