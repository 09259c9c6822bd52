## Two plans, by district and in total

versus-distance = Distancia
versus-saving = Ahorro
versus-time = Tiempo
versus-vehicles = Vehículos
versus-cost = Costo
versus-month = Ahorro mensual
versus-side-by-side = Lado a lado
versus-overlaid = Superpuestos
versus-table-only = Solo tabla
versus-needs-two = Para comparar hacen falta dos planes. Introduzca las rutas actuales en Rutas, o guarde una copia de un plan, y optimice.
versus-against = Frente a
versus-choose = Comparar con
versus-runs = Días/mes
versus-monthly = { $distance }, costo { $money }

## How the best plan improved, and the pheromone matrix of an ant method

convergence-empty = Pulse Optimizar para ver cómo se acorta el mejor plan.
convergence-trails = Rastros en el mapa
convergence-best = Mejor plan
convergence-best-km = Mejor plan, km
convergence-seconds = Segundos
convergence-vehicles =
    { $count ->
        [one] { $count } vehículo
       *[other] { $count } vehículos
    }
convergence-plot = Gráfico de convergencia

## The tabs under the map

tab-convergence = Convergencia
tab-timeline = Cronograma
tab-clients = Tabla de clientes
tab-compare = Comparar
tab-fold = Ocultar las pestañas

## The client table's columns

client-table-id = Código
client-table-route = Ruta
client-table-arrival = Llegada
client-table-not-due = no previsto
client-table-not-served = sin atender
client-table-skipped = omitido

## The client table

client-table-empty = Aún no hay clientes. Abra una lista, pegue filas o ubíquelos en el mapa.
client-table-search = Buscar en la tabla
client-table-select =
    { $count ->
        [one] Seleccionar este
       *[other] Seleccionar estos { $count }
    }
client-table-select-help = Luego edítelos todos a la vez, a la derecha
client-table-sort = Ordenar por { $column }
client-table-cell = { $column } de { $client }
client-table-all-columns = Todas las columnas

## Each vehicle's day along one clock

timeline-empty = Cuando haya rutas, el día de cada vehículo aparece aquí.
timeline-legend = Línea: en marcha. Bloque: en parada.
timeline-waiting = Espera
timeline-window = Ventana
timeline-late = Retraso
timeline-of = Cronograma de { $route }
timeline-route = { $from }–{ $to }
    En marcha { $driving }, en espera { $waiting }, en paradas { $service }
timeline-visit = Llega a las { $arrival }, sale a las { $departure }
timeline-visit-window = Ventana horaria { $hours }
timeline-visit-waits = Espera { $time }
timeline-visit-late = { $time } de retraso
timeline-reload = Recarga
timeline-break = Descanso, { $hours }
timeline-reloads = Carga { $load } en el depósito, { $hours }

## Whether two plans are like for like, and how to make one that is

caveat-districts =
    En “{ $plan }”, { $count ->
        [one] { $count } ruta cruza
       *[other] { $count } rutas cruzan
    } límites de zona.
caveat-load =
    En “{ $plan }”, { $count ->
        [one] { $count } ruta tiene
       *[other] { $count } rutas tienen
    } exceso de carga.
caveat-stops =
    En “{ $plan }”, { $count ->
        [one] { $count } ruta tiene
       *[other] { $count } rutas tienen
    } demasiadas paradas.
caveat-windows =
    En “{ $plan }”, { $count ->
        [one] { $count } ruta incumple
       *[other] { $count } rutas incumplen
    } ventanas horarias.
caveat-hours =
    En “{ $plan }”, { $count ->
        [one] { $count } ruta excede
       *[other] { $count } rutas exceden
    } la jornada.
caveat-distance =
    En “{ $plan }”, { $count ->
        [one] { $count } ruta recorre
       *[other] { $count } rutas recorren
    } más de lo permitido.
caveat-vehicle =
    En “{ $plan }”, { $count ->
        [one] { $count } ruta no tiene
       *[other] { $count } rutas no tienen
    } un vehículo adecuado.
caveat-other =
    En “{ $plan }”, { $count ->
        [one] { $count } ruta no puede
       *[other] { $count } rutas no pueden
    } hacerse según lo previsto.
caveat-clients =
    “{ $plan }” deja fuera { $count ->
        [one] { $count } cliente
       *[other] { $count } clientes
    } que el otro plan atiende.

## What one plan saves over another

versus-total = Total
versus-no-district = Sin zona
