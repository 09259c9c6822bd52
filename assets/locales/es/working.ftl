## The figures behind a step

column-stop = Parada
column-nearest-inside = Más cerca de
column-distance = Distancia
column-cheapest-edge = Mejor arista
column-ratio = Razón
column-edge = Arista
column-length = Longitud
column-last-stop = Última
column-path = Camino
column-home = Vuelta
column-total = Total
column-to = A
column-pheromone = τ
column-nearness = η
column-weight = Peso
column-chance = Prob.
column-others = { $count } más
column-cut = Cortada
column-joined = Unida
column-weighed = Contando el tiempo
column-saving-pair = Par
column-saving = Ahorro
column-verdict = Resultado
saving-joined = unidas
saving-same-route = ya en la misma ruta
saving-not-an-end = no es extremo de ruta
saving-does-not-fit = no cabría
saving-to-come = pendiente
column-vehicles = Vehículos
column-angle = Ángulo
column-load = Carga
sum-detour = Desvío = ({ $first }) + ({ $second }) − ({ $old })
    = { $first_length } + { $second_length } − { $old_length } = { $detour }
sum-saving = Ahorro = vuelta de { $from } + ida a { $to } − directo
    = { $home } + { $out } − { $straight } = { $saving }
sum-ratio = Razón = ({ $first } + { $second }) ÷ { $old } = { $ratio }
sum-christofides = El árbol mide { $tree }, y el emparejamiento, { $matching }.
sum-path = El paseo hasta aquí: { $before } + { $leg } = { $after }
sum-partial = Las aristas elegidas hasta aquí suman { $length }. El mejor recorrido mide { $best }.
sum-gain = Ganancia = cortadas − unidas = { $cut } − { $joined } = { $gain }
sum-gain-one-way = Ganancia = cortadas − unidas + ahorro al invertir tramos
    = { $cut } − { $joined } + { $turned } = { $gain }
sum-plus = { $first } + { $second }
sum-sweep-load = Carga = { $before } + { $load } = { $after }, de un máximo de { $capacity }

## An ant's choice. A ^ raises the word after it.

sum-choice = Peso = τ^α × η^β, con α = { $alpha } y β = { $beta }
sum-nearness = η = tramo medio ÷ distancia = { $leg } ÷ { $distance } = { $nearness }
sum-nearness-fleet = La cercanía η es mayor para una parada que puede, o debe, atenderse pronto.
sum-weight = Peso = τ^α × η^β = { $pheromone }^{ $alpha } × { $nearness }^{ $beta } = { $weight }
sum-chance = Prob. = peso ÷ suma de pesos = { $weight } ÷ { $total } = { $chance }
sum-chance-strongest = Prob. = q0 + (1 − q0) × peso ÷ suma de pesos
    = { $q } + { $rest } × { $weight } ÷ { $total } = { $chance }
sum-chance-weaker = Prob. = (1 − q0) × peso ÷ suma de pesos
    = { $rest } × { $weight } ÷ { $total } = { $chance }
sum-wear = Desgaste: τ ← (1 − { $rho }) × { $before } + { $rho } × { $initial } = { $after }

## The update of one trail

sum-evaporation = En { $edge }, se evapora: (1 − { $rho }) × { $before } = { $after }
sum-share = { $weight }/{ $length }
sum-deposits = Cada recorrido por ella deja w/L: { $terms } = { $laid }
sum-many-deposits = Los { $count } recorridos por ella dejan w/L cada uno, { $laid } en total.
sum-no-deposit = No la usa ningún recorrido que pueda dejar feromona.
sum-new-trail = Nueva τ = { $kept } + { $laid } = { $after }
sum-reinforce = En { $edge }:
    τ ← (1 − { $rho }) × { $before } + { $rho } ÷ { $length } = { $after }
sum-relative = L es la longitud de un recorrido ÷ { $yardstick }, que es la del vecino más cercano.
sum-relative-fleet = L es el costo del plan, como fracción del costo del que partió la colonia.

## Finer steps

beat-only-way = Desde { $from }, la primera hormiga solo tiene un camino: a { $to }.
beat-exploited = Desde { $from }, la primera hormiga explota lo conocido: toma el camino de más peso, a { $to }, sin sorteo.
beat-drew = Desde { $from }, la primera hormiga sortea y va a { $to }, que tenía una probabilidad de { $chance } en el sorteo.
beat-drew-certain = Desde { $from }, la primera hormiga sortea, pero el camino a { $to } es casi seguro.
beat-walks = La primera hormiga ha vuelto, y las demás, si las hay, siguieron la misma regla.
beat-evaporation =
    { $how ->
        [none] Nada se evapora.
        [all] Toda la feromona se evapora, y la colonia olvida todo lo anterior a esta iteración.
       *[some] Se evapora el { $share } de cada rastro. Eso aún no cambia ninguna probabilidad, pues todos bajan por igual.
    }
beat-first-parent = Se selecciona el primer padre del mejor hijo de esta generación.
beat-second-parent = Se selecciona el segundo padre.
beat-crossover = Cruce: el hijo conserva el tramo resaltado del primer padre, y toma las demás paradas en el orden del segundo.
beat-mutation = Mutación: las paradas resaltadas cambian de lugar.
beat-inversion = Inversión: el tramo resaltado se invierte.
beat-polish = La búsqueda local mejora al hijo.
genome-first-parent = Primer padre
genome-second-parent = Segundo padre
genome-crossover = Tras el cruce
genome-mutation = Tras la mutación
genome-inversion = Tras la inversión
genome-polish = Tras pulir
genome-shortened = Solo se muestran las primeras { $count } paradas.
tree-picture = Árbol de búsqueda
tree-open = Abierta
tree-split = Dividida
tree-cut = Podada
tree-tour = Recorrido
tree-bound = Cota: { $bound }

## The sweep

step-sweep-add = El rayo encuentra { $stop }, que entra en la zona { $district }.
step-sweep-open = El rayo encuentra { $stop }. No hay espacio en la zona { $full }, así que abre la zona { $district }.
step-sweep-tour = La zona { $district } recibe su propio recorrido, de { $length }.
