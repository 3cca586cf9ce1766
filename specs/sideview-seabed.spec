# A platform-game sea floor with reefs and flooded grottoes
generator sideview
size 640 200
sideview.start seabed
