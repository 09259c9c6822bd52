## Any benchmark file

benchmark-not-a-number = { $word } is not a number, or is too large
benchmark-negative = { $word } may not be negative
benchmark-backward-windows = the window ends before it starts at { $ids }
benchmark-listed-twice = customer { $id } is listed twice
benchmark-empty = it lists no depot and no customers
benchmark-half-a-pair = task { $id } is not half of a pair whose halves name each other and have opposite amounts
li-lim-row = a task needs 9 numbers (id, x, y, amount, earliest, latest, service, pickup, delivery), and here are { $found }
solomon-row = a customer needs 7 numbers (id, x, y, demand, ready, due, service), and here are { $found }

## TSPLIB and VRPLIB

tsplib-outside-section = { $text } stands outside any section
tsplib-section-twice = { $section } appears twice
tsplib-row-count =
    { $section } has { $found ->
        [one] { $found } row
       *[other] { $found } rows
    }, but the file declares { $declared }
tsplib-row-length = a row of { $section } needs { $needed } numbers, and here are { $found }
tsplib-bad-number = the number { $number } is repeated or out of range in { $section }
tsplib-unsupported-type = problems of TYPE { $name } are not supported
tsplib-unsupported = { $what } is not supported
tsplib-unused-key = line { $line }: { $key } is not used
tsplib-no-dimension = it has no DIMENSION, or one of zero
tsplib-missing = it has no { $section }
tsplib-table-size = EDGE_WEIGHT_SECTION has { $found } numbers, but { $format } of DIMENSION { $size } needs { $needed }
tsplib-depot-not-a-node = the depot { $depot } is not one of the { $nodes } nodes
tsplib-not-a-depot = { $section } names { $node }, which is not a depot
tsplib-not-a-client = { $section } names { $node }, which is not a client
tsplib-reload-elsewhere = a vehicle can reload only at its own depot, and not at { $node }
tsplib-negative-time = node { $id } has a negative time
# The vehicle's own number follows.
tsplib-vehicle-type = Type { $number }, vehicle

## What a file can have too many of

tsplib-nodes-declared = nodes in its DIMENSION
tsplib-nodes-in-space = nodes in three dimensions
tsplib-nodes-in-table = nodes in its table

## Given routes

given-not-a-stop = { $word } is not the number of a stop
given-no-routes = it has no "Route #1:" line and no TOUR_SECTION
given-no-such-client = there is no client { $id } in the problem
given-no-fleet = the fleet has no vehicle type
column-trip = Trip of that route
given-route = route { $number }
