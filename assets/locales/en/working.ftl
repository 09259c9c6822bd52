## The figures behind a step

column-stop = Stop
column-nearest-inside = Nearest in tour
column-distance = Distance
column-cheapest-edge = Cheapest edge
column-ratio = Ratio
column-edge = Edge
column-length = Length
column-last-stop = Last stop
column-path = Path
column-home = Way home
column-total = Total
column-to = To
column-pheromone = τ
column-nearness = η
column-weight = Weight
column-chance = Chance
column-others = { $count } more
column-cut = Cut
column-joined = Joined
column-weighed = With time weighed in
column-saving-pair = Pair
column-saving = Saving
column-verdict = What became of it
saving-joined = joined
saving-same-route = on one route already
saving-not-an-end = not at a route's end
saving-does-not-fit = would not fit
saving-to-come = still to come
column-vehicles = Vehicles
column-angle = Angle
column-load = Load

sum-detour = Detour = ({ $first }) + ({ $second }) − ({ $old })
    = { $first_length } + { $second_length } − { $old_length } = { $detour }
sum-saving = Saving = back from { $from } + out to { $to } − straight
    = { $home } + { $out } − { $straight } = { $saving }
sum-ratio = Ratio = ({ $first } + { $second }) ÷ { $old } = { $ratio }
sum-christofides = The tree is { $tree } long, and the matching { $matching }.
sum-path = The walk so far: { $before } + { $leg } = { $after }
sum-partial = The edges chosen so far add up to { $length }. The best tour is { $best }.
sum-gain = Gain = cut − joined = { $cut } − { $joined } = { $gain }
sum-gain-one-way = Gain = cut − joined + what driving pieces the other way saves
    = { $cut } − { $joined } + { $turned } = { $gain }
sum-plus = { $first } + { $second }
sum-sweep-load = Load = { $before } + { $load } = { $after }, of at most { $capacity }

## An ant's choice. A ^ raises the word after it.

sum-choice = Weight = τ^α × η^β, with α = { $alpha } and β = { $beta }
sum-nearness = η = mean leg ÷ distance = { $leg } ÷ { $distance } = { $nearness }
sum-nearness-fleet = Nearness η is higher for a stop that can be served soon, or must be.
sum-weight = Weight = τ^α × η^β = { $pheromone }^{ $alpha } × { $nearness }^{ $beta } = { $weight }
sum-chance = Chance = weight ÷ all weights = { $weight } ÷ { $total } = { $chance }
sum-chance-strongest = Chance = q0 + (1 − q0) × weight ÷ all weights
    = { $q } + { $rest } × { $weight } ÷ { $total } = { $chance }
sum-chance-weaker = Chance = (1 − q0) × weight ÷ all weights
    = { $rest } × { $weight } ÷ { $total } = { $chance }
sum-wear = Worn: τ ← (1 − { $rho }) × { $before } + { $rho } × { $initial } = { $after }

## The update of one trail

sum-evaporation = On { $edge }, it evaporates: (1 − { $rho }) × { $before } = { $after }
sum-share = { $weight }/{ $length }
sum-deposits = Each tour on it lays w/L: { $terms } = { $laid }
sum-many-deposits = The { $count } tours on it each lay w/L, in all { $laid }.
sum-no-deposit = No tour that may lay pheromone uses it.
sum-new-trail = New τ = { $kept } + { $laid } = { $after }
sum-reinforce = On { $edge }:
    τ ← (1 − { $rho }) × { $before } + { $rho } ÷ { $length } = { $after }
sum-relative = L is a tour's length ÷ { $yardstick }, which is nearest neighbour's.
sum-relative-fleet = L is the plan's cost, as a share of the cost that the colony started from.

## Finer steps

beat-only-way = From { $from }, the first ant has only one way: to { $to }.
beat-exploited = From { $from }, the first ant exploits: it takes the heaviest way, to { $to }, without a draw.
beat-drew = From { $from }, the first ant draws lots, and goes to { $to }, which had a chance of { $chance } in the draw.
beat-drew-certain = From { $from }, the first ant draws lots, but the way to { $to } is all but certain.
beat-walks = The first ant is home again, and any others have walked by the same rule.
beat-evaporation = { $how ->
        [none] Nothing evaporates.
        [all] All the pheromone evaporates, so the colony forgets everything before this iteration.
       *[some] { $share } of every trail evaporates. That changes no chance yet, since all trails shrink alike.
    }
beat-first-parent = The first parent of this generation's best child is selected.
beat-second-parent = The second parent is selected.
beat-crossover = Crossover: the child keeps the lit stretch of its first parent, and takes the other stops in the second's order.
beat-mutation = Mutation: the lit stops change places.
beat-inversion = Inversion: the lit stretch is reversed.
beat-polish = Local search improves the child.
genome-first-parent = First parent
genome-second-parent = Second parent
genome-crossover = After crossover
genome-mutation = After mutation
genome-inversion = After inversion
genome-polish = After polishing
genome-shortened = Only the first { $count } stops are shown.

tree-picture = Search tree
tree-open = Open
tree-split = Split
tree-cut = Cut off
tree-tour = A tour
tree-bound = Bound: { $bound }

## The sweep

step-sweep-add = The ray meets { $stop }, which joins district { $district }.
step-sweep-open = The ray meets { $stop }. District { $full } has no room for it, so it opens district { $district }.
step-sweep-tour = District { $district } gets a tour of its own, of { $length }.
