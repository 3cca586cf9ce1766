size 64
