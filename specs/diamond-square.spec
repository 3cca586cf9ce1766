# Diamond-square hills in the four classic bands: sand, grass, rock and snow
generator diamond-square
diamond.roughness 0.5

# Each band is a share of the way from the lowest cell to the highest.
biomes sand grass rock snow
biome.sand.height 0 0.3
biome.sand.color #d9c794
biome.grass.height 0.3 0.5
biome.grass.color #7da35a
biome.rock.height 0.5 0.7
biome.rock.slope any
biome.rock.temperature any
biome.snow.height 0.7 1
biome.snow.slope any
biome.snow.temperature any
