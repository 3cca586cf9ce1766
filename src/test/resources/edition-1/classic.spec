scale 0.5
cutoff 0.4
rivers 2
biomes 3 Forest grassland beach
size 200
river.method trace
