# A platform-game island with caves, in deep water
generator sideview
size 640 200
sideview.start island
