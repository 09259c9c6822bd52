## Any benchmark file

benchmark-not-a-number = { $word } no es un número, o es demasiado grande
benchmark-negative = { $word } no puede ser negativo
benchmark-backward-windows = la ventana termina antes de empezar en { $ids }
benchmark-listed-twice = el cliente { $id } aparece dos veces
benchmark-empty = no tiene depósito ni clientes
benchmark-half-a-pair = la tarea { $id } no es parte de un par cuyas mitades se nombren entre sí y tengan cantidades opuestas
li-lim-row = una tarea necesita 9 números (id, x, y, cantidad, inicio, fin, servicio, recogida, entrega), y aquí hay { $found }
solomon-row = un cliente necesita 7 números (id, x, y, demanda, inicio, fin, servicio), y aquí hay { $found }

## TSPLIB and VRPLIB

tsplib-outside-section = { $text } está fuera de toda sección
tsplib-section-twice = { $section } aparece dos veces
tsplib-row-count =
    { $section } tiene { $found ->
        [one] { $found } fila
       *[other] { $found } filas
    }, pero el archivo declara { $declared }
tsplib-row-length = una fila de { $section } necesita { $needed } números, y aquí hay { $found }
tsplib-bad-number = el número { $number } está repetido o fuera de rango en { $section }
tsplib-unsupported-type = no se admiten problemas de TYPE { $name }
tsplib-unsupported = no se admite { $what }
tsplib-unused-key = línea { $line }: { $key } no se usa
tsplib-no-dimension = falta DIMENSION, o vale cero
tsplib-missing = falta { $section }
tsplib-table-size = EDGE_WEIGHT_SECTION tiene { $found } números, pero { $format } con DIMENSION { $size } necesita { $needed }
tsplib-depot-not-a-node = el depósito { $depot } no es uno de los { $nodes } nodos
tsplib-not-a-depot = { $section } nombra { $node }, que no es un depósito
tsplib-not-a-client = { $section } nombra { $node }, que no es un cliente
tsplib-reload-elsewhere = un vehículo solo puede recargar en su propio depósito, y no en { $node }
tsplib-negative-time = el nodo { $id } tiene un tiempo negativo
tsplib-vehicle-type = Type { $number }, vehicle

## What a file can have too many of

tsplib-nodes-declared = nodos en DIMENSION
tsplib-nodes-in-space = nodos en tres dimensiones
tsplib-nodes-in-table = nodos en la tabla

## Given routes

given-not-a-stop = { $word } no es el número de una parada
given-no-routes = no tiene una línea "Route #1:" ni TOUR_SECTION
given-no-such-client = no hay ningún cliente { $id } en el problema
given-no-fleet = la flota no tiene ningún tipo de vehículo
column-trip = Viaje de esa ruta
given-route = ruta { $number }
