# The built-in biomes, in order of precedence. They are written as a spec would write its own.
# Ranges do not overlap, so any selection of them, in any order, covers the land sensibly.

biome.beach.height 0 0.035
biome.beach.slope 0 40
biome.beach.sea-distance 0 0.008
biome.beach.temperature 0 99
biome.beach.color #e3d5a3

biome.snow.height 0.2 1
biome.snow.slope 0 67
biome.snow.temperature -99 -3
biome.snow.color #f1f3f6

biome.rock.height 0.035 1
biome.rock.slope 67 90
biome.rock.color #958c80

biome.desert.height 0.035 1
biome.desert.slope 0 67
biome.desert.temperature 1.5 99
biome.desert.moisture 0 0.18
biome.desert.color #dfc38e

biome.grassland.height 0.035 1
biome.grassland.slope 0 67
biome.grassland.temperature 7 20
biome.grassland.moisture 0.33 0.5
biome.grassland.color #96b166

biome.forest.height 0.035 1
biome.forest.slope 0 67
biome.forest.temperature 7 21
biome.forest.moisture 0.5 0.78
biome.forest.color #5c8c4b

biome.sea.color #2f6690
biome.river.color #4a90c2
biome.lake.color #4a8cba
