size 65
generator diamond-square
diamond.interpolation linear
