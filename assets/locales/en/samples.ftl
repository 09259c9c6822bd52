## The built-in samples

sample-river-town = River town
sample-river-town-about = An invented town: 500 clients, four vans, five bicycles, and today's routes to beat.
sample-bakery-round = Bakery round
sample-bakery-round-about = 40 invented shops that each want their bread within a time window.
sample-classroom-tour = Classroom tour
sample-classroom-tour-about = One tour through 30 points: small enough to try by eye first.
sample-cargo-bikes = Cargo bikes
sample-cargo-bikes-about = An invented day for two bikes that reload, collect returns and stop for lunch.
sample-cargo-bikes-name = Cargo bikes (invented)
sample-cargo-bikes-depot = Hub
sample-cargo-bikes-vehicle = Bike

## Generated problems

sample-uniform = Uniform
sample-clustered = Clustered
sample-ring = Ring
sample-grid = Grid
sample-windows = Time windows
