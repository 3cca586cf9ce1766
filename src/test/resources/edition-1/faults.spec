size 64
generator faults
