preset world
world.macro 64
window 1711276140,2113929640,48,48
