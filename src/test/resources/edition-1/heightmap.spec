heightmap heights.txt
size 40
smooth 1
sea-level 2
