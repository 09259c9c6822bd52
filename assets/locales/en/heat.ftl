## Pheromones, and the form of a method

heat-matrix = Pheromone matrix
heat-matrix-help = The pheromone from each stop (rows) to each other (columns), in the order of the best routes. Trails along those routes lie beside the diagonal.
heat-pheromone = Pheromone
heat-weak = weak
heat-strong = { $times }× as strong
heat-legend = Pheromone legend
heat-legend-help = The scale is logarithmic
method-picker = Method
method-with-setting = { $method }, { $key } { $value }
