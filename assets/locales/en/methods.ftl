## The families of methods

family-best = Recommended
family-building = Building
family-improving = Improving
family-evolving = Evolving
family-ants = Ants
family-exact = Exact

## Methods

method-as = Ant System
method-as-summary = Every ant lays pheromone, the more the shorter its tour, and later ants follow it.
method-acs = Ant Colony System
method-acs-summary = Ants mostly take the best way and wear it down as they go; only the best tour is reinforced.
method-macs = Two ant colonies (MACS)
method-macs-summary = One colony shortens the routes while another tries to do with a vehicle less.
method-moacs = Pareto ant colony (MOACS)
method-moacs-summary = One colony seeks all the best trade-offs between vehicles, driving time and total time.
method-auto = Automatic
method-auto-summary = The best plan for the time given, under every rule. Use this unless you are studying a method.
method-christofides = Christofides
method-christofides-summary = Joins a spanning tree and a minimum matching into a walk, then cuts corners.
method-convex-hull = Convex hull insertion
method-convex-hull-summary = Starts from the outline of all stops, and pulls it in to the stop that bends it least.
method-nearest-insertion = Nearest insertion
method-nearest-insertion-summary = Takes the stop nearest to the tour, and inserts it where it adds least.
method-nearest-addition = Nearest addition
method-nearest-addition-summary = Takes the stop nearest to the tour, and puts it beside the stop that it is nearest to.
method-farthest-insertion = Farthest insertion
method-farthest-insertion-summary = Takes the stop farthest from the tour, and inserts it where it adds least.
method-nn = Nearest neighbour
method-nn-summary = Always drives on to the nearest stop, weighing distance, waiting and urgency.
method-savings = Savings (Clarke and Wright)
method-savings-summary = Starts with a trip for each stop, and joins the two whose joining saves most, again and again.
method-branch-and-bound = Branch and bound
method-branch-and-bound-summary = Splits the tours into branches, and cuts off each branch whose bound shows that it cannot win.
method-held-karp = Held-Karp
method-held-karp-summary = Works out the shortest path through every subset of the stops, from the smallest subsets up.
method-multipath = Multi-path enumeration
method-multipath-summary = Lists the possible tours by backtracking, dropping each partial one that cannot win.
method-ga = Genetic algorithm
method-ga-summary = Breeds a population of tours by selection, order crossover, mutation and inversion.
method-or-opt = Or-opt
method-or-opt-summary = Moves a chain of one to three stops to a better place, either way round.
method-3opt = 3-opt
method-3opt-summary = Cuts three edges and tries every way of joining the pieces again.
method-2opt = 2-opt
method-2opt-summary = Exchanges two edges for two shorter ones, which undoes every crossing.

## Their parameters

parameter-as-variant = who lays pheromone: all ants, all and the best so far, or the few best by rank
parameter-as-elite = weight of the best tour so far, and the number of ranks
parameter-acs-polish = improve each ant's tour by local search
parameter-acs-patience = iterations without a shorter tour before the colony starts afresh; 0 for never
parameter-macs-rules = whether the vehicle colony keeps changing who is left out, or waits for a fuller plan as in the paper
parameter-ants-ants = ants in each iteration
parameter-ants-q0 = chance that an ant takes the best way outright instead of drawing lots
parameter-ants-alpha = how much pheromone counts
parameter-ants-beta = how much nearness counts
parameter-ants-rho = share of the pheromone that evaporates
parameter-nn-starts = where a tour starts: at the depot, or at whichever stop turns out best
parameter-nn-distance = weight of the distance to a stop
parameter-nn-waiting = weight of the wait for its window to open
parameter-nn-urgency = weight of the time left in its window
parameter-multipath-enumeration = draw the consequences of each step, or just backtrack
parameter-ga-population = tours in each generation
parameter-ga-selection = how parents are chosen
parameter-ga-crossover = chance that a child mixes two parents
parameter-ga-mutation = chance that two of a child's stops change places
parameter-ga-inversion = chance that a stretch of a child is reversed
parameter-ga-elite = best tours that pass unchanged to the next generation
parameter-ga-polish = improve each child by local search

parameter-name-ants = ants
parameter-name-variant = variant
parameter-name-elite = elite
parameter-name-polish = polish
parameter-name-patience = patience
parameter-name-rules = rules
parameter-name-starts = starts
parameter-name-distance = distance
parameter-name-waiting = waiting
parameter-name-urgency = urgency
parameter-name-enumeration = enumeration
parameter-name-population = population
parameter-name-selection = selection
parameter-name-crossover = crossover
parameter-name-mutation = mutation
parameter-name-inversion = inversion
parameter-symbol-alpha = alpha (trails)
parameter-symbol-beta = beta (nearness)
parameter-symbol-rho = rho (evaporation)
parameter-symbol-q0 = q0 (greed)

# One word each, since they are also typed in lists.
parameter-option-on = on
parameter-option-off = off
parameter-option-basic = basic
parameter-option-elitist = elitist
parameter-option-rank = rank
parameter-option-roaming = roaming
parameter-option-paper = paper
parameter-option-depot = depot
parameter-option-all = all
parameter-option-tournament = tournament
parameter-option-roulette = roulette
parameter-option-selby = Selby
parameter-option-roberts-flores = Roberts-Flores

range-number = a number from { $least } to { $most }
range-whole = a whole number from { $least } to { $most }
range-either = { $first } or { $second }

## Asking for a method wrongly

usage-no-method = there is no method "{ $name }"; the methods are { $methods }
usage-must-come-first = { $method } cannot start from another method's plan, so it must come first
usage-no-parameter = { $method } has no parameter "{ $key }"; it has { $known }
usage-no-parameters = { $method } has no parameter "{ $key }"; it has none
usage-out-of-range = { $key } must be { $range }, not "{ $given }"

## Why a method will not take a problem

refusal-balance = { $method } cannot even out the work or use every vehicle; auto can
refusal-reloads = { $method } plans one trip for each vehicle, and cannot keep reloads; use auto
refusal-pairs = { $method } cannot keep pairs of a pickup and a delivery; use auto
refusal-size = { $method } takes at most { $most } stops at a time, and here are { $stops }; make districts, or use auto
refusal-windows = { $method } finds shortest tours, and cannot keep time windows; use auto
refusal-every-start = { $method } cannot try every start when there are time windows

## What an exact method has established

proof-optimal = This tour is proven optimal.
proof-open = Stopped before a proof: the bound is { $bound }, a gap of { $gap }.
