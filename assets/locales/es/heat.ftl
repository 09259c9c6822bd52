## Pheromones, and the form of a method

heat-matrix = Matriz de feromona
heat-matrix-help = La feromona de cada parada (filas) a cada otra (columnas), en el orden de las mejores rutas. Los rastros de esas rutas quedan junto a la diagonal.
heat-pheromone = Feromona
heat-weak = débil
heat-strong = { $times }× más fuerte
heat-legend = Leyenda de la feromona
heat-legend-help = La escala es logarítmica
method-picker = Método
method-with-setting = { $method }, { $key } { $value }
