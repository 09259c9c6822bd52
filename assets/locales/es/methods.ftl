## The families of methods

family-best = Recomendado
family-building = Construcción
family-improving = Mejora
family-evolving = Evolución
family-ants = Hormigas
family-exact = Exactos

## Methods

method-as = Sistema de hormigas (AS)
method-as-summary = Cada hormiga deja feromona, más cuanto más corto es su recorrido, y las siguientes la siguen.
method-acs = Colonia de hormigas (ACS)
method-acs-summary = Las hormigas suelen tomar el mejor camino y lo desgastan al pasar; solo se refuerza el mejor recorrido.
method-macs = Dos colonias (MACS)
method-macs-summary = Una colonia acorta las rutas mientras otra intenta usar un vehículo menos.
method-moacs = Colonia de Pareto (MOACS)
method-moacs-summary = Una colonia busca todos los mejores compromisos entre vehículos, tiempo de conducción y tiempo total.
method-auto = Automático
method-auto-summary = El mejor plan en el tiempo dado, con todas las reglas. Use este, salvo que esté estudiando un método.
method-christofides = Christofides
method-christofides-summary = Une un árbol de expansión y un emparejamiento mínimo en un paseo, y luego toma atajos.
method-convex-hull = Envolvente convexa
method-convex-hull-summary = Parte del contorno de todas las paradas y lo lleva hasta la parada que menos lo dobla.
method-nearest-insertion = Inserción del más cercano
method-nearest-insertion-summary = Toma la parada más cercana al recorrido y la inserta donde añade menos.
method-nearest-addition = Adición del más cercano
method-nearest-addition-summary = Toma la parada más cercana al recorrido y la pone junto a la parada de la que está más cerca.
method-farthest-insertion = Inserción del más lejano
method-farthest-insertion-summary = Toma la parada más lejana del recorrido y la inserta donde añade menos.
method-nn = Vecino más cercano
method-nn-summary = Va siempre a la parada más cercana, ponderando distancia, espera y urgencia.
method-savings = Ahorros (Clarke y Wright)
method-savings-summary = Empieza con un viaje por parada y une, una y otra vez, los dos cuya unión ahorra más.
method-branch-and-bound = Ramificación y poda
method-branch-and-bound-summary = Divide los recorridos en ramas y poda cada rama cuya cota muestra que no puede ganar.
method-held-karp = Held-Karp
method-held-karp-summary = Calcula el camino más corto por cada subconjunto de las paradas, de los menores a los mayores.
method-multipath = Enumeración de caminos
method-multipath-summary = Lista los recorridos posibles con vuelta atrás, descartando cada parcial que no puede ganar.
method-ga = Algoritmo genético
method-ga-summary = Hace evolucionar una población de recorridos por selección, cruce de orden, mutación e inversión.
method-or-opt = Or-opt
method-or-opt-summary = Mueve una cadena de una a tres paradas a un lugar mejor, en cualquier sentido.
method-3opt = 3-opt
method-3opt-summary = Corta tres aristas y prueba todas las formas de volver a unir los trozos.
method-2opt = 2-opt
method-2opt-summary = Cambia dos aristas por dos más cortas, lo que deshace todo cruce.

## Their parameters

parameter-as-variant = quién deja feromona: todas las hormigas, todas y la mejor hasta ahora, o las pocas mejores por puesto
parameter-as-elite = peso del mejor recorrido hasta ahora, y número de puestos
parameter-acs-polish = mejorar el recorrido de cada hormiga con búsqueda local
parameter-acs-patience = iteraciones sin un recorrido más corto antes de que la colonia reinicie; 0 para nunca
parameter-macs-rules = si la colonia de vehículos va cambiando quién queda fuera, o espera un plan más completo, como en el artículo
parameter-ants-ants = hormigas en cada iteración
parameter-ants-q0 = probabilidad de que la hormiga tome sin más el mejor camino, en vez de sortear
parameter-ants-alpha = cuánto cuenta la feromona
parameter-ants-beta = cuánto cuenta la cercanía
parameter-ants-rho = parte de la feromona que se evapora
parameter-nn-starts = dónde empieza el recorrido: en el depósito, o en la parada que resulte mejor
parameter-nn-distance = peso de la distancia a la parada
parameter-nn-waiting = peso de la espera hasta que abre su ventana
parameter-nn-urgency = peso del tiempo que queda en su ventana
parameter-multipath-enumeration = sacar las consecuencias de cada paso, o solo retroceder
parameter-ga-population = recorridos en cada generación
parameter-ga-selection = cómo se eligen los padres
parameter-ga-crossover = probabilidad de que un hijo mezcle dos padres
parameter-ga-mutation = probabilidad de que dos paradas de un hijo cambien de lugar
parameter-ga-inversion = probabilidad de que se invierta un tramo de un hijo
parameter-ga-elite = mejores recorridos que pasan intactos a la generación siguiente
parameter-ga-polish = mejorar cada hijo con búsqueda local

parameter-name-ants = hormigas
parameter-name-variant = variante
parameter-name-elite = élite
parameter-name-polish = pulido
parameter-name-patience = paciencia
parameter-name-rules = reglas
parameter-name-starts = inicio
parameter-name-distance = distancia
parameter-name-waiting = espera
parameter-name-urgency = urgencia
parameter-name-enumeration = enumeración
parameter-name-population = población
parameter-name-selection = selección
parameter-name-crossover = cruce
parameter-name-mutation = mutación
parameter-name-inversion = inversión
parameter-symbol-alpha = alpha (rastros)
parameter-symbol-beta = beta (cercanía)
parameter-symbol-rho = rho (evaporación)
parameter-symbol-q0 = q0 (voracidad)

parameter-option-on = activado
parameter-option-off = desactivado
parameter-option-basic = básica
parameter-option-elitist = elitista
parameter-option-rank = ranking
parameter-option-roaming = rotación
parameter-option-paper = artículo
parameter-option-depot = depósito
parameter-option-all = todas
parameter-option-tournament = torneo
parameter-option-roulette = ruleta
parameter-option-selby = Selby
parameter-option-roberts-flores = Roberts-Flores
range-number = un número de { $least } a { $most }
range-whole = un número entero de { $least } a { $most }
range-either = { $first } o { $second }

## Asking for a method wrongly

usage-no-method = no existe el método "{ $name }"; los métodos son { $methods }
usage-must-come-first = { $method } no puede partir del plan de otro método, así que debe ir primero
usage-no-parameter = { $method } no tiene el parámetro "{ $key }"; tiene { $known }
usage-no-parameters = { $method } no tiene el parámetro "{ $key }"; no tiene ninguno
usage-out-of-range = { $key } debe ser { $range }, y no "{ $given }"

## Why a method will not take a problem

refusal-balance = { $method } no puede equilibrar el trabajo ni usar todos los vehículos; auto sí
refusal-reloads = { $method } planifica un viaje por vehículo, y no admite recargas; use auto
refusal-pairs = { $method } no respeta pares de retiro y entrega; use auto
refusal-size = { $method } admite como máximo { $most } paradas a la vez, y aquí hay { $stops }; cree zonas o use auto
refusal-windows = { $method } halla recorridos mínimos, y no respeta ventanas horarias; use auto
refusal-every-start = { $method } no puede probar todos los inicios cuando hay ventanas horarias

## What an exact method has established

proof-optimal = Está probado que este recorrido es óptimo.
proof-open = Se detuvo antes de la prueba: la cota es { $bound }, una brecha de { $gap }.
