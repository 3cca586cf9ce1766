# An endless world of 2^32 cells a side: see it with --window, or find a place with 'relevo locate'
generator world
world.size 4294967296

# Beaches are the low ground that beach.width leaves along the shore.
biome.beach.height 0 0.0125
biome.beach.sea-distance 0 0.03
biome.beach.temperature -5 99
biome.rock.slope 44 90

climate.lapse 38

rivers 100
trees on
