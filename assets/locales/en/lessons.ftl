## The lessons in assets/lessons. Each claim made here has a test in src/lessons/claims.rs.

teach-greed = Greed, and mending it
teach-greed-nearest = Nearest neighbour
teach-greed-nearest-text = Always drive to the nearest stop. That starts well, but usually pays for the stops that it left behind: watch the last few legs.
teach-greed-predict = Be the driver
teach-greed-predict-text = Follow the same rule yourself, on other points.
teach-greed-mend = 2-opt
teach-greed-mend-text = Cut two edges, and join the ends the other way. If that is shorter, keep it. When no such exchange is left, neither is any crossing.
teach-greed-exchange = Mend it yourself
teach-greed-exchange-text = Begin with the crossings. Not every good exchange undoes one, though.

teach-growing = Growing a tour
teach-growing-draw = Your own first
teach-growing-draw-text = Draw the shortest tour that you can. Then see how you rank among the methods.
teach-growing-nearest = Nearest insertion
teach-growing-nearest-text = Keep a closed tour from the start, and let it swallow the nearest stop. Each goes in where the detour is least.
teach-growing-farthest = Farthest insertion
teach-growing-farthest-text = Taking the farthest stop first sounds perverse. But it settles the outline early, and usually ends shorter than taking the nearest.
teach-growing-christofides = A guarantee
teach-growing-christofides-text = Christofides' method is never more than half as long again as the optimum. The tree is shorter than the best tour, and the matching at most half of it.

teach-three-opt = Local optima and 3-opt
teach-three-opt-stuck = 2-opt gets stuck
teach-three-opt-stuck-text = 2-opt stops when no exchange of two edges helps. Look at the gap: that is a local optimum, and not the best tour.
teach-three-opt-escape = 3-opt goes on
teach-three-opt-escape-text = This is where 2-opt stopped. With three cuts, a piece of the tour can move elsewhere, and the tour gets shorter again. The price is many more moves to try.

teach-savings = Savings
teach-savings-list = The savings list
teach-savings-list-text = Every stop starts on a trip of its own. Joining two trips between i and j saves the way back from i and the way out to j, less the way from i to j. The largest savings go first, as long as the load fits in 100.

teach-sweep = Districts by sweep
teach-sweep-ray = Group first, route second
teach-sweep-ray-text = A ray turns about the depot, and fills a vehicle of 100 with the stops that it meets. Only then does each district get a tour.
teach-sweep-angle = Another start
teach-sweep-angle-text = The same stops, with the ray starting elsewhere: other districts, and another length. Try more angles under Set up, and compare the best with the savings method.

teach-genetic = The genetic algorithm
teach-genetic-child = Making a child
teach-genetic-child-text = A tour is a row of genes. Step through the making of each generation's best child: a stretch comes from one parent, and the order of the other stops from the second.
teach-genetic-evolve = Generations
teach-genetic-evolve-text = Short tours have more children, so the mean length falls. So does the diversity: the tours grow alike, and crossover has less and less to mix.

teach-bridges = Two bridges
teach-bridges-shorter = The shorter way
teach-bridges-shorter-text = No ant knows which bridge is shorter. Those on the short one are simply back sooner, so its trail grows faster and draws the rest. It wins in most runs.
teach-bridges-equal = Equal bridges
teach-bridges-equal-text = Now neither is better, yet one mostly wins: an early lead feeds itself. Try new seeds to see that it can be either.

teach-ant = One ant's choice
teach-ant-moves = Move by move
teach-ant-moves-text = An ant starts at any stop, as a tour has no beginning. It weighs each way by its pheromone τ and its nearness η, and draws lots. Step through two iterations: in the first, all trails are equal and only nearness counts.
teach-ant-likeliest = Which way?
teach-ant-likeliest-text = Work out the weights, or estimate them. The nearest stop is not always the likeliest.
teach-ant-chance = What chance?
teach-ant-chance-text = A way's chance is its weight, divided by the sum of the weights of all the ways. An answer within one point counts.

teach-colony = A colony converges
teach-colony-converge = Trails form
teach-colony-converge-text = At first all trails are equal. Short tours lay more pheromone, the rest evaporates, and the entropy falls as the ants come to agree. Move a slider under Set up while it runs, and the plots mark the place.
teach-colony-locked = No memory
teach-colony-locked-text = With rho at 1, only the last iteration's trails are left. An edge that no ant used is gone for good, so the colony locks in within a few iterations, and usually on a worse tour.
teach-colony-slow = No forgetting
teach-colony-slow-text = With rho at 0 nothing evaporates, so the early, poor tours keep their say. The entropy falls far more slowly.
teach-colony-beta = How much should nearness count?
teach-colony-beta-text = One run proves little, so each value gets seven seeds. Ants that ignore distance, with beta at 0, do far worse in 20 iterations.
teach-colony-tune = Tune it
teach-colony-tune-text = Find settings that meet the target. Change one at a time, and try it.

teach-macs = Two colonies, fewer vehicles
teach-macs-fleet = MACS
teach-macs-fleet-text = The bars show when each stop is open. One colony shortens the best plan, while the other tries to serve everyone with a vehicle less. Fewer vehicles come first, even if the plan gets longer, so only plans with equal fleets have a gap.

teach-pareto = The Pareto front
teach-pareto-front = No single best
teach-pareto-front-text = Less driving can mean more waiting, or more vehicles. The colony keeps every plan that no other beats on all three counts. When it has finished, click the plans of the front to see what each gives up.

teach-proof = Proving a tour the best
teach-proof-tree = Branch and bound
teach-proof-tree-text = A 1-tree is never longer than the shortest tour of its branch, so it bounds all those tours at once. A branch whose bound cannot beat the best tour is cut off. When none is left open, that tour is proven.

teach-race = Four methods race
teach-race-plain = The same points, the same time
teach-race-plain-text = Construction is instant, but stops short. Plain evolution crawls, and ants do far better.
teach-race-polished = With local search
teach-race-polished-text = Now every child and every ant has its tour polished by local search. That is what makes a method strong: evolution goes from last to beating construction.
