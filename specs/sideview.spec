# A platform-game level: hills, two shores, caves, ores and trees
generator sideview
size 640 200

# A bundled script. 'script FILE' or 'operations ...' adds your own after it.
sideview.start level
