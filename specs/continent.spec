# A continent with ranges, climate, rivers, lakes, settlements, roads and trees
generator plates
plates.land 0.42

# Plates put their shoreline at a quarter of the height range.
cutoff 0.25
scale 0.4

erosion.fluvial 1
erosion.valleys 1.3
erosion.basins 0.65
erosion.thermal 0.2
erosion.talus 60

# The northern and the southern edge, and where the rain comes from.
climate.latitude 55 25
climate.wind west
climate.moisture 0.52
climate.lapse 34

biome.beach.sea-distance 0 0.001
biome.beach.slope 0 8
biome.rock.slope 55 90

rivers 16
lakes on
settlements 24
roads on
trees on
