## Why a project cannot be planned

problem-no-depot = no hay un depósito del que salir
problem-no-fleet = la flota no tiene ningún tipo de vehículo
problem-too-many-breaks = { $name } tiene más de { $most } descansos
problem-not-in-table = la tabla de trayectos no tiene fila para { $labels }
problem-cancelled = cancelado

## Rules that a route breaks

broken-weight = exceso de carga de { $over }
broken-risk = { $chance } de probabilidad de que la carga no quepa
broken-volume = { $over } por encima de su volumen
broken-parcels =
    { $over ->
        [one] 1 bulto de más
       *[other] { $over } bultos de más
    }
broken-stops =
    { $over ->
        [one] 1 parada de más
       *[other] { $over } paradas de más
    }
broken-late = { $late } de retraso en { $client }
broken-break = su descanso empieza con { $late } de retraso
broken-depot-closed = recarga { $late } después de que cierre el depósito
broken-shift = vuelve { $over } después del fin de su jornada
broken-duration = está fuera { $over } más de lo permitido
broken-distance = recorre { $over } más de lo permitido
broken-no-way = ningún camino lleva a { $place }
broken-district = no se queda en una sola zona
broken-wrong-vehicle = { $client } pertenece a otro vehículo
broken-skills = { $client } necesita otro vehículo, con { $skills }
broken-not-delivered = lo que se retira en { $client } no se entrega a { $delivery } en el mismo viaje
broken-not-picked-up = la mercancía de { $client } no se retira antes en { $pickup } en el mismo viaje
broken-half-a-pair = { $client } es la mitad de un par cuya otra mitad no se está planificando
broken-reload = vuelve a recargar, y este vehículo no puede hacerlo
broken-repeated = { $client } se visita dos veces
broken-no-vehicle = este vehículo no sale hoy, o no queda uno así en la flota

## Why a client is on no route

advice-pair = La otra mitad de su par falta, no tiene posición o no está prevista. Corríjala o deshaga el par.
advice-skills = Requiere { $skills }, que no tiene ningún vehículo permitido. Dé la habilidad a un vehículo o quítesela al cliente.
advice-no-vehicle = Ningún vehículo puede atenderlo. Agregue uno a la flota.
advice-unreachable = No hay camino de ida y vuelta. Muévalo dentro del mapa o reabra una calle.
advice-bulky = Es demasiado voluminoso para cualquier vehículo. Divida el pedido o agregue un vehículo más grande.
advice-parcels =
    { $parcels ->
        [one] Ningún vehículo permitido lleva un bulto. Suba el límite de un vehículo.
       *[other] Sus { $parcels } bultos son demasiados para cualquier vehículo permitido. Divida el pedido o agregue un vehículo más grande.
    }
advice-heavy = Su carga de { $load } es demasiada para cualquier vehículo permitido. Divida el pedido o agregue un vehículo más grande.
advice-distance = Incluso solo, el viaje es de { $distance }. Suba la distancia máxima de un vehículo.
advice-backwards-window = Su ventana termina antes de empezar. Corrija la ventana.
advice-window = Su ventana cierra a las { $close }, y ningún vehículo llega antes de las { $arrival }. Amplíe la ventana o salga antes.
advice-not-ready = Su mercancía está lista a las { $ready }, así que ningún vehículo llega antes de las { $arrival }, y su ventana cierra a las { $close }. Amplíe la ventana.
advice-pair-window = La ventana de { $client } cierra a las { $close }, y ningún vehículo con este par llega antes de las { $arrival }. Amplíe la ventana o salga antes.
advice-break = Atenderlo no deja tiempo para el descanso del conductor. Amplíe el periodo en que puede empezar el descanso.
advice-shift = Incluso solo, el viaje dura { $duration } y termina a las { $end }. Alargue la jornada o la duración máxima.
advice-optional = Es opcional, y en este plan no hay lugar para él que cueste menos que su premio de { $prize }.
advice-skilled-are-full = A los vehículos con { $skills } no les queda espacio o tiempo. Optimice de nuevo o dé la habilidad a otro vehículo.
advice-own-is-full = A su vehículo no le queda espacio o tiempo. Libérelo o cambie su zona.
advice-district = Cada ruta se queda en una zona, y no queda vehículo con espacio o tiempo para esta. Deje que las rutas crucen las zonas, vuelva a trazarlas o agregue un vehículo.
advice-no-room = Un vehículo podría atenderlo, pero en este plan no hay lugar para él. Optimice de nuevo, agregue un vehículo o más tiempo, o deje que los vehículos vuelvan a recargar.

## What to know before trusting a plan

warning-unplaced =
    { $count ->
        [one] 1 cliente sin posición, fuera de las rutas: { $clients }
       *[other] { $count } clientes sin posición, fuera de las rutas: { $clients }
    }
warning-far-from-streets =
    { $count ->
        [one] 1 cliente
       *[other] { $count } clientes
    } lejos de toda calle utilizable: { $clients }
warning-lost-vehicle =
    { $count ->
        [one] 1 cliente fijado a un vehículo que la flota ya no tiene, libre
       *[other] { $count } clientes fijados a un vehículo que la flota ya no tiene, libres
    } para cualquiera: { $clients }
warning-no-district =
    { $count ->
        [one] 1 cliente sin zona, libre
       *[other] { $count } clientes sin zona, libres
    } para cualquier ruta: { $clients }

## Why vehicles stay idle although every one was to be used

idle-few-stops =
    { $idle ->
        [one] 1 vehículo queda sin usar
       *[other] { $idle } vehículos quedan sin usar
    }: hay menos clientes ({ $stops }) que vehículos
idle-unfit =
    { $idle ->
        [one] 1 vehículo queda sin usar
       *[other] { $idle } vehículos quedan sin usar
    }: ningún cliente puede ser atendido dentro de las reglas por { $types }
idle-nothing-to-take =
    { $idle ->
        [one] 1 vehículo queda sin usar: los clientes que podría llevar
       *[other] { $idle } vehículos quedan sin usar: los clientes que podrían llevar
    } deben ir juntos, o son de otros vehículos
