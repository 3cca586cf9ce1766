# An island of overlapping blobs in the five classic bands, from beach to snow
generator blobs
blobs.count 10
blobs.profile gauss

# Each band is a share of the highest point.
biomes beach dense-vegetation light-vegetation rock snow
biome.beach.height 0 0.15
biome.beach.slope any
biome.beach.sea-distance any
biome.dense-vegetation.height 0.15 0.5
biome.dense-vegetation.color #44793f
biome.light-vegetation.height 0.5 0.75
biome.light-vegetation.color #8db062
biome.rock.height 0.75 0.95
biome.rock.slope any
biome.rock.temperature any
biome.snow.height 0.95 1
biome.snow.slope any
biome.snow.temperature any
