## What a method has just done. Stops come as their names, and lengths with their units.

caption-depot = the depot
caption-edge = { $from }–{ $to }

step-cooling = Cooling stage { $stage } of { $stages }: strings of stops are cut out and put back.
step-regions = Round { $round } of { $rounds }: { $count ->
        [one] one region is improved.
       *[other] { $count } regions are improved apart.
    }
step-kicks = { $kicks } kicks so far, each mended by Lin-Kernighan moves.
step-edge-assembly = Generation { $generation }: { $size } tours trade edges with one another.

## Building

step-nn-start = Starting from { $stop } gives a tour of { $length }.
step-nn-next = From { $from }, the nearest stop that still fits is { $to }.
step-nn-return = No other stop fits, so the vehicle returns from { $from }.
step-savings-join = Going straight from { $from } to { $to } saves { $saving }, so their routes are joined.
step-insert-nearest = Stop { $stop } is nearest to the tour. It goes between { $before } and { $after }, which adds { $detour }.
step-insert-farthest = Stop { $stop } is farthest from the tour. It goes between { $before } and { $after }, which adds { $detour }.
step-hull = The tour starts as the convex hull: a rubber band round all the stops.
step-hull-insert = Stop { $stop } stretches its edge by the smallest ratio. It goes between { $before } and { $after }, which adds { $detour }.
step-tree = The spanning tree takes its shortest way out, from { $from } to { $to }.
step-matching = The { $count } stops with an odd number of edges are paired as cheaply as possible.
step-walk = The walk goes on from { $from } to { $to }.
step-shortcut = From { $from }, the walk cuts past stops it has seen, to { $to }.

## Improving and evolving

step-exchange = Exchanging { $removed } for { $added } saves { $gain }.
step-reverse = Driving the other way round saves { $gain }.
step-generation = Generation { $generation }: parents of { $first } and { $second } had the best child, of { $child }.

## Ants

step-colony = Iteration { $iteration }: { $ants ->
        [one] the one ant
       *[other] the best of { $ants } ants
    } walked { $length }. { $update }
update-evaporates = Then { $share } of every trail evaporates.
update-none-evaporates = Nothing evaporates.
update-all-evaporates = All the old pheromone evaporates.
update-all = { $evaporation } { $variant ->
        [elitist] Each ant marks its tour, and the best so far gets extra.
        [rank] The best few ants mark their tours, and the best so far gets most.
       *[basic] Each ant marks its tour.
    }
update-best = Only the best tour since the trails were last equal is reinforced.
update-reset = Nothing has improved for long, so the trails are reset.
step-macs-start = The colonies start from nearest neighbour's plan, with { $routes ->
        [one] 1 route.
       *[other] { $routes } routes.
    }
macs-standing = Iteration { $iteration }: the best plan has { $routes ->
        [one] 1 route
       *[other] { $routes } routes
    } and a length of { $length }.
step-macs-fitted = { $standing } The vehicle colony fits everyone in; both start afresh.
step-macs-emptied = { $standing } The distance colony empties a route; both start afresh.
step-macs-trying = { $standing } With { $vehicles }, the vehicle colony still leaves out { $missing }.
step-front-reset = Iteration { $iteration }: plans on the front: { $plans }. It has moved on, so the trails are reset.
step-front-reinforce = Iteration { $iteration }: plans on the front: { $plans }. Each reinforces its own arcs.

colony-only = Colony
colony-distance = Distance colony
colony-vehicles = Vehicle colony

## Exact methods

step-subsets = { $count ->
        [one] The one set of { $size } is solved from the smaller sets. This is its shortest round trip.
       *[other] All { $count } sets of { $size } are solved from the smaller sets. This is their shortest round trip.
    }
step-branch-cut = Branch { $branch }, with a bound of { $bound } against { $best }, cannot beat the best tour, so it is cut off.
step-branch-tour = Branch { $branch }, with a bound of { $bound }, is itself a tour, and the best so far.
step-branch-split = Branch { $branch }, with a bound of { $bound } against { $best }, may hold a shorter tour, so it is split.
step-path-dead = The path to { $stop } cannot lead to a shorter tour: back up.
step-path-closed = The circuit closes at { $stop }, and is the shortest so far.
step-path-onward = The path reaches { $stop }, and tries the nearest way on.

## What marked edges mean

mark-added = Added
mark-removed = Removed
mark-tree = Tree
mark-matching = Matching
mark-one-tree = 1-tree
mark-forced = Forced
mark-first-parent = First parent
mark-second-parent = Second parent
