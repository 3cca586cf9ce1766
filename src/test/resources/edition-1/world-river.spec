preset world
world.macro 64
window 2168767376,2186110884,48,48
