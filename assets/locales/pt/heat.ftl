## Pheromones, and the form of a method

heat-matrix = Matriz de feromônio
heat-matrix-help = O feromônio de cada parada (linhas) para cada outra (colunas), na ordem das melhores rotas. As trilhas dessas rotas ficam junto à diagonal.
heat-pheromone = Feromônio
heat-weak = fraco
heat-strong = { $times }× mais forte
heat-legend = Legenda do feromônio
heat-legend-help = A escala é logarítmica
method-picker = Método
method-with-setting = { $method }, { $key } { $value }
