# The built-in biomes, in order of precedence. They are written as a spec would write its own.
# Apart from swamp and snow, ranges do not overlap, so any selection of them, in any order, covers the land sensibly.

biome.beach.height 0 0.03
biome.beach.slope 0 30
biome.beach.sea-distance 0 0.005
biome.beach.temperature 0 99
biome.beach.color #e3d5a3

biome.swamp.height 0 0.012
biome.swamp.slope 0 0.7
biome.swamp.sea-distance 0.005 1
biome.swamp.temperature 5 99
biome.swamp.moisture 0.62 1
biome.swamp.color #568a68
biome.swamp.trees 0.25

biome.snow.height 0.2 1
biome.snow.slope 0 67
biome.snow.temperature -99 -3
biome.snow.color #f1f3f6

biome.ice.height 0 0.2
biome.ice.temperature -99 -7
biome.ice.color #dbe8ee

biome.rock.slope 67 90
biome.rock.color #958c80

biome.tundra.sea-distance 0.005 1
biome.tundra.slope 0 67
biome.tundra.temperature -3 1.5
biome.tundra.color #a3a58a

biome.taiga.sea-distance 0.005 1
biome.taiga.slope 0 67
biome.taiga.temperature 1.5 7
biome.taiga.moisture 0.33 1
biome.taiga.color #4c7257
biome.taiga.trees 0.9

biome.desert.sea-distance 0.005 1
biome.desert.slope 0 67
biome.desert.temperature 1.5 99
biome.desert.moisture 0 0.18
biome.desert.color #dfc38e

biome.steppe.sea-distance 0.005 1
biome.steppe.slope 0 67
biome.steppe.temperature 1.5 19
biome.steppe.moisture 0.18 0.33
biome.steppe.color #bdb97e
biome.steppe.trees 0.01

biome.shrubland.sea-distance 0.005 1
biome.shrubland.slope 0 67
biome.shrubland.temperature 19 99
biome.shrubland.moisture 0.18 0.31
biome.shrubland.color #c4b276
biome.shrubland.trees 0.04

biome.grassland.sea-distance 0.005 1
biome.grassland.slope 0 67
biome.grassland.temperature 7 20
biome.grassland.moisture 0.33 0.5
biome.grassland.color #96b166
biome.grassland.trees 0.05

biome.savanna.sea-distance 0.005 1
biome.savanna.slope 0 67
biome.savanna.temperature 20 99
biome.savanna.moisture 0.31 0.48
biome.savanna.color #b0b463
biome.savanna.trees 0.12

biome.forest.sea-distance 0.005 1
biome.forest.slope 0 67
biome.forest.temperature 7 21
biome.forest.moisture 0.5 0.78
biome.forest.color #5c8c4b
biome.forest.trees 0.85

biome.cloud-forest.sea-distance 0.005 1
biome.cloud-forest.slope 0 67
biome.cloud-forest.temperature 7 21
biome.cloud-forest.moisture 0.78 1
biome.cloud-forest.color #437a52
biome.cloud-forest.trees 1

biome.monsoon-forest.sea-distance 0.005 1
biome.monsoon-forest.slope 0 67
biome.monsoon-forest.temperature 21 99
biome.monsoon-forest.moisture 0.48 0.63
biome.monsoon-forest.color #6f9d48
biome.monsoon-forest.trees 0.7

biome.rainforest.sea-distance 0.005 1
biome.rainforest.slope 0 67
biome.rainforest.temperature 21 99
biome.rainforest.moisture 0.63 1
biome.rainforest.color #3a7d42
biome.rainforest.trees 1

biome.sea.color #2f6690
biome.river.color #4690c8
biome.lake.color #4a8fc0
