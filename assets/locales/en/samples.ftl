## The built-in samples

sample-classroom-tour = Classroom tour

## Generated problems

sample-uniform = Uniform
sample-clustered = Clustered
sample-ring = Ring
sample-grid = Grid
sample-windows = Time windows
