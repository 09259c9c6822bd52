## Clients and depots, and those that need a look

clients-table = Tabla
clients-group = Varios pedidos en un lugar
clients-none = Abra una hoja de cálculo o un archivo CSV, GeoJSON, KML o GPX, pegue filas de una hoja, o ubique clientes en el mapa.
clients-all = En total
clients-count =
    { $count ->
        [one] { $count } cliente
       *[other] { $count } clientes
    }
clients-due = En este turno
clients-due-figures = { $count }, con { $weight }
clients-depots = Depósitos
clients-no-depot = Aún no hay depósito. Ubíquelo donde empiezan las rutas.
clients-unplaced =
    { $count ->
        [one] { $count } cliente
       *[other] { $count } clientes
    } sin posición
clients-far =
    { $count ->
        [one] { $count } cliente
       *[other] { $count } clientes
    } lejos de las calles
clients-place-hint = Haga clic en uno, y luego en el mapa, donde está.
clients-group-hint = El vehículo también puede estacionar una sola vez para todos los clientes dentro de una distancia.
clients-group-within = Agrupar hasta
clients-no-grouping = sin agrupar
clients-home = casa de conductor
clients-same-door-hint = Los pedidos de una misma dirección se atienden juntos. Tras el primero, cada uno puede llevar menos tiempo.
clients-same-door = Cada adicional
clients-full-time = el tiempo entero

## The form that divides the clients into districts, with its result previewed on the map

districting-sweep = Barrido
districting-balanced = Equilibrio
districting-giant-tour = Recorrido gigante
districting-genetic = Genético
districting-sweep-summary = Un rayo gira en torno al depósito y reúne a los clientes que encuentra.
districting-balanced-summary = Zonas compactas, sin solaparse y con tiempos de trabajo parejos.
districting-giant-tour-summary = Un recorrido por todos los clientes, cortado en los mejores puntos.
districting-genetic-summary = Zonas compactas, con un mínimo y un máximo de clientes.
districting-wait = Aún calculando
districting-use = Usar estas zonas
districting-method = Dividir por
districting-count = Cantidad
districting-fill = llenar vehículos
districting-count-help = Déjelo vacío para cerrar cada zona cuando se agoten la carga, las paradas o el tiempo de su vehículo
districting-angle = Ángulo inicial
districting-clockwise = Sentido horario
districting-usual-size = cerca de la media
districting-least = Mín. de clientes
districting-most = Máx. de clientes
districting-too-much = Es demasiado para un vehículo

## Making districts, and the list of them

districts-optional = Las zonas son opcionales. Con ellas, cada conductor se queda en una parte de la ciudad que conoce.
districts-need-clients = Primero agregue clientes y un depósito
districts-make = Crear zonas…
districts-draw = Dibujar una
districts-columns = Clientes · carga · tiempo estimado
districts-outside =
    { $count ->
        [one] { $count } cliente
       *[other] { $count } clientes
    } sin zona
districts-disputed =
    { $count ->
        [one] { $count } cliente
       *[other] { $count } clientes
    } en dos zonas
districts-select = Seleccionar
districts-ringed = Están rodeados en el mapa
districts-assign = Dar un vehículo a cada una
districts-show = Mostrar en el mapa
districts-keep = Mantener cada ruta en una zona
districts-price-help = Optimiza con y sin las zonas, y dice la diferencia
districts-remove = Quitar todas

## The vehicles

fleet-add-vans = Furgonetas
fleet-van = Furgoneta
fleet-add-bicycles = Bicicletas
fleet-bicycle = Bicicleta
fleet-stop-time = Servicio
fleet-risk = Riesgo de exceso
fleet-risk-help = El peso de algunos clientes varía. La probabilidad de que una ruta no quepa en su vehículo se mantiene por debajo de esto
fleet-name = Nombre del tipo
fleet-need-one = La flota necesita un tipo
fleet-remove = Quitar este tipo
fleet-more = Descansos, recargas, costos y más
fleet-no-limit = sin límite
fleet-count = Cantidad
fleet-as-needed = los necesarios
fleet-capacity = Capacidad
fleet-speed = Velocidad
fleet-shift = Jornada
fleet-max-stops = Máx. de paradas
fleet-depot = Depósito
fleet-speed-limits = la de la vía
fleet-by-car = Automóvil
fleet-by-bicycle = Bicicleta
fleet-on-foot = A pie
fleet-profile = Transporte
fleet-volume = Volumen máx.
fleet-max-duration = Duración máx.
fleet-fixed-cost = Costo por ruta
fleet-cost-per-km = Costo por km
fleet-cost-per-unit = Costo por unidad

## The image, the streets, and how travel is measured

ground-optional = El mapa es opcional: basta una lista de coordenadas para planificar.
ground-image = Imagen
ground-image-hint = Un plano de la ciudad o un escaneo, en PNG, JPEG o TIFF.
ground-remove-image = Quitar la imagen
ground-image-missing = Ya no está en { $path }.
ground-opacity = Opacidad
ground-roughly-placed = Su posición es solo aproximada. Alinéela abajo.
ground-scale-guessed = Su escala es una suposición de { $metres } m por píxel, así que las distancias serán erróneas hasta que la defina.
ground-set-scale = Definir la escala…
ground-align-help = Fije dos o tres puntos de la imagen a su lugar
ground-corners-help = Escriba la latitud y la longitud de dos esquinas
ground-streets = Calles
ground-streets-read =
    { $count ->
        [one] { $count } calle
       *[other] { $count } calles
    }, de OpenStreetMap
ground-streets-traced =
    { $count ->
        [one] { $count } calle trazada
       *[other] { $count } calles trazadas
    }
ground-remove-streets = Quitar las calles
ground-postman-help = El recorrido más corto por todas las calles. Para una sola zona, selecciónela
ground-travel = Trayectos
ground-from-table = Tomados de una tabla
ground-remove-table = Quitar la tabla
ground-use-table = Usar una tabla
ground-table-hint = Un CSV con los códigos arriba y al costado; en metros o en minutos.
ground-follow-streets = Seguir las calles
ground-fastest = Rápido
ground-shortest = Corto
ground-prefer = Preferir
ground-detour = Factor de desvío
ground-detour-help = Cuánto más largo es el camino real que la línea recta

## What to plan, the plans, and handing them out

plans-title = Planes
plans-none = Aún no hay ninguno para este día y turno. Pulse Optimizar.
plans-own = Sus rutas
plans-own-hint = Introduzca las rutas actuales, para ver cuánto ahorran las optimizadas.
plans-import-help = Una hoja con las columnas ruta, secuencia e id, un .sol o un .tour
plans-hand-out = Distribuir
plans-export = Exportar
plans-any-day = Cualquier día
plans-day = Día de la semana
plans-whole-shift = Toda la jornada
plans-round = Turno
plans-round-hours = Horario
plans-fewest-vehicles = Menos vehículos
plans-lowest-cost = Menor costo
plans-aim = Objetivo
plans-balance = Equilibrar el trabajo
plans-need-count = Indique en Flota cuántos vehículos hay
plans-every-vehicle = Usar todos los vehículos
plans-outdated = Hecho antes de los últimos cambios, y reevaluado
plans-name = Nombre del plan
plans-name-help = Optimizar de nuevo reemplaza el último resultado. Renombre un plan para conservarlo
plans-copy = Guardar copia
plans-copy-name = { $name } (copia)
plans-remove = Quitar
plans-shortest-time = Menor tiempo

## A vehicle type's further rules, which are folded away until used

fleet-skills = Habilidades
fleet-skills-help = Lo que tiene y algunos clientes requieren, separado por comas: refrigerado, plataforma
fleet-break-remove = Quitar este descanso
fleet-break-start = Empieza entre
fleet-break-help = El descanso empieza entre estas horas. Una ruta que termina antes no lo tiene.
fleet-add-another-break = Agregar otro descanso
fleet-add-lunch = Agregar pausa para comer
fleet-add-break = Agregar un descanso
fleet-reload = Puede volver a recargar
fleet-loading-time = Recarga
fleet-start = Empieza en
fleet-first-stop = Primera parada
fleet-end = Termina en
fleet-last-stop = Última parada
fleet-new-home = Una casa en el mapa…
fleet-own-depot = Su depósito
fleet-max-distance = Distancia máx.
fleet-parcels = Máx. de bultos
fleet-cost-per-hour = Costo por hora
fleet-cost-per-hour-help = Salario, desde la salida hasta el fin de la ruta
