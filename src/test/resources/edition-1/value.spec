size 70 50
noise.type value
noise.fractal billow
terraces 6
mask island
land 40%
