## Reading OpenStreetMap

osm-empty = el archivo está vacío
osm-foreign = no es un extracto de OpenStreetMap
osm-no-streets = no tiene calles
osm-no-streets-near = no tiene calles cerca de los clientes
osm-node-off-earth = el nodo { $id } no está en la Tierra
osm-too-many-nodes = tiene más nodos que el límite de { $limit }; abra primero los clientes, para que se recorte a su alrededor
osm-bad-attribute = un <{ $element }> no tiene un { $attribute } válido
osm-bad-position = un <{ $element }> no tiene lat y lon válidos
osm-cancelled = cancelado
osm-no-ways = tiene puntos, pero no calles; puede estar incompleto
osm-no-nodes = está incompleto: a sus calles les faltan los puntos. En una consulta Overpass, pídalos con (._;>;); o termine con out geom;
osm-server-gave-up = está incompleto, porque el servidor desistió: { $remark }
osm-web-page = es una página web, no un extracto; la descarga puede haber fallado
osm-changes = contiene cambios del mapa, no el mapa en sí
osm-history = contiene el historial del mapa, con calles que ya no existen; use un extracto normal
osm-history-feature = contiene el historial del mapa (su cabecera exige la función { $feature }), con calles que ya no existen; use un extracto normal
osm-unknown-feature = su cabecera exige la función { $feature }, que Malote no tiene
osm-unread-form = está en formato { $form }; Malote lee extractos en .osm.pbf, .osm, .osm.gz y .osm.bz2
osm-block-packing = el archivo de { $size } bytes está dañado, o comprimido con algo distinto de zlib
osm-place-block = bloque { $number }
osm-damaged = el archivo de { $size } bytes está incompleto, dañado o no es un extracto de OpenStreetMap ({ $error })

## The letter carrier's round

postman-proven = probado como el más corto
postman-heuristic = heurístico: las calles mezclan sentido único y doble, o forman grupos separados

## Traffic

traffic-no-motor-routes = Ninguna de estas rutas se hace en furgoneta o moto, así que no dicen nada del tráfico.
traffic-too-quick = Solo las paradas y esperas ya llevan casi eso. Revise los tiempos indicados y el tiempo de cada parada.
traffic-too-slow = Ningún tráfico explica tiempos tan largos. Revise los tiempos indicados y el tiempo de cada parada.
streets-longer-times =
    Los tiempos por las calles son mayores que cuando se guardó este proyecto: ahora cuentan cruces, giros y el camino a pie hasta la puerta. { $count ->
        [one] Con ellos, el plan { $plans } se retrasa.
       *[other] Con ellos, los planes { $plans } se retrasan.
    } Optimice de nuevo para tener horarios que se puedan cumplir.

## The command line

help-traffic = Un factor sobre los tiempos de conducción de furgonetas y motos [por defecto: 1]
help-kerb-side = Dónde debe parar una furgoneta del lado del cliente y seguir en el mismo sentido [por defecto: nowhere]
help-drive-on = El lado por el que se circula [por defecto: según el mapa]
help-close = Cierra toda calle que toque un contorno de este archivo GeoJSON o KML
help-vehicle-height = Aparta a los vehículos de calles con un límite de altura menor
help-vehicle-width = Aparta a los vehículos de calles con un límite de ancho menor
help-vehicle-weight = Cargado; aparta a los vehículos de calles con un límite menor
help-took = Cuánto duró de verdad cada ruta, en el orden del archivo; dice qué --traffic lo explica
cli-expected-traffic = se esperaba un factor de 0.1 a 10
cli-close-not-outlines = no contiene contornos de áreas que cerrar
cli-close-needs-streets = cerrar áreas requiere calles de OpenStreetMap; indique --streets ARCHIVO
cli-close-nothing = sus contornos no tocan ninguna calle
cli-took-count = --took necesita un tiempo por ruta: hay { $routes }, y da { $given }
cli-took-factor = las rutas duran lo que duraron de verdad con --traffic { $factor }
cli-expected-duration = se esperaban minutos, u horas y minutos como en 3:20
