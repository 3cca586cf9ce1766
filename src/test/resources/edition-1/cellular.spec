size 64
noise.type cellular
wrap x
cutoff 0.3
climate.wind south
climate.latitude -10 60
