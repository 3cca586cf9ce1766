size 64
generator voronoi
