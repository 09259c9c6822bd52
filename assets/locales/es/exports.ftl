## The formats that a plan can be written in

export-format-pdf = Hojas de ruta (PDF)
export-format-html = Páginas para el teléfono de los conductores
export-format-xlsx = Rutas para Excel
export-format-csv = Rutas en CSV
export-format-gpx = Rutas para GPS (GPX)
export-format-geojson = Rutas en GeoJSON
export-format-png = Mapa en PNG
export-format-svg = Mapa en SVG
export-format-json = Plan en JSON
export-format-sol = Solución VRPLIB
export-format-tour = Recorrido TSPLIB
export-format-lp = Problema del recorrido como modelo LP

## Why a file cannot be written

export-unknown-ending = la extensión debe ser una de estas: { $endings }
export-pdf-failed = no se pudo generar el PDF ({ $cause })
export-no-size = la imagen no tiene tamaño
export-gpx-needs-earth = GPX necesita latitud y longitud, y este proyecto está en x e y simples
export-tour-is-one-route = un .tour guarda una ruta, y este plan tiene { $routes }; escriba un .sol
export-tour-is-a-circuit = un .tour es un solo viaje de ida y vuelta al depósito, y esta ruta no lo es; escriba un .sol
export-lp-is-one-tour = el modelo es para un solo recorrido, sin ventanas ni una carga que exija varios vehículos
export-lp-size = el modelo se escribe para 1 a { $most } paradas

## In any export

export-no-position = No tiene posición en el mapa.
export-lp-remark = x_i_j es 1 si el recorrido va del lugar i al j, y u_i es la posición de i en él. El lugar 1 es el depósito.
map-osm-credit = © colaboradores de OpenStreetMap
poster-totals =
    { $routes ->
        [one] { $routes } ruta
       *[other] { $routes } rutas
    } · { $distance }
poster-more-routes = y { $count } más

## Spreadsheets. The list reader must recognise these headings, so that a plan can be read back.

spreadsheet-stops-tab = Paradas
spreadsheet-routes-tab = Rutas
spreadsheet-route = ruta
spreadsheet-sequence = secuencia
spreadsheet-id = id
spreadsheet-name = nombre
spreadsheet-address = dirección
spreadsheet-lat = lat
spreadsheet-lon = lon
spreadsheet-x = x
spreadsheet-y = y
spreadsheet-demand = peso
spreadsheet-window-start = inicio de ventana
spreadsheet-window-end = fin de ventana
spreadsheet-arrival = llegada
spreadsheet-departure = salida
spreadsheet-distance = distancia
spreadsheet-note = aviso
spreadsheet-stops = paradas
spreadsheet-load = carga
spreadsheet-cost = costo
spreadsheet-leaves = salida
spreadsheet-returns = regreso
spreadsheet-broken-rules = reglas incumplidas
spreadsheet-trip = viaje
spreadsheet-phone = teléfono
spreadsheet-notes = observaciones
spreadsheet-order = número de pedido
spreadsheet-contact = contacto
spreadsheet-driver = conductor
spreadsheet-parcels = bultos
spreadsheet-volume = volumen
spreadsheet-collect-weight = peso de recogida
spreadsheet-collect-volume = volumen de recogida
spreadsheet-collect-parcels = bultos de recogida
spreadsheet-pickup = id de recogida
spreadsheet-ready = mercancía lista
spreadsheet-windows = ventanas
spreadsheet-skills = habilidades
spreadsheet-priority = prioridad
spreadsheet-prize = premio
spreadsheet-start = inicio
spreadsheet-end = fin
spreadsheet-trips = viajes
spreadsheet-breaks = descansos
spreadsheet-delivered = entregado
spreadsheet-collected = recogido
spreadsheet-anywhere = cualquier lugar
spreadsheet-then-break = Después, descanso, { $hours }.
spreadsheet-first-break = Antes, descanso, { $hours }.
spreadsheet-then-reload = Después, recarga, { $hours }.
spreadsheet-skipped = Omitido. { $why }
spreadsheet-metres = distancia (m)
spreadsheet-late = { $duration } de retraso
spreadsheet-unserved = Sin atender. { $why }
