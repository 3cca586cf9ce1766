# Fractal hills and sea, with forest, grassland, beaches and two rivers
size 1000

# Heights run from 0 to 255 times the scale.
scale 0.5

# Cells lower than this share of the highest cell are sea.
cutoff 0.4

rivers 2
biomes forest grassland beach
