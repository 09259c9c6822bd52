## The printed sheets

sheet-footer = { $title } · página { $page } de { $pages }
sheet-comparison =
    { $way ->
        [longer] { $share } más largo que { $plan }
       *[shorter] { $share } más corto que { $plan }
    } ({ $distance }, { $routes ->
        [one] { $routes } ruta
       *[other] { $routes } rutas
    })
sheet-monthly = Con { $runs } salidas al mes, se ahorran { $distance } y { $cost } de costo.
sheet-monthly-distance = Con { $runs } salidas al mes, se ahorran { $distance }.
sheet-warning = Atención: { $rule }.
sheet-version = Versión { $version }. Reemplaza la hoja anterior.
sheet-new-stops =
    { $count ->
        [one] Nueva: { $stops }
       *[other] Nuevas: { $stops }
    }
sheet-removed-stops =
    { $count ->
        [one] Ya no está en esta ruta: { $stops }
       *[other] Ya no están en esta ruta: { $stops }
    }
sheet-missing-letters =
    { $count ->
        [one] Ninguna fuente de este equipo tiene todas las letras del cliente { $ids }, así que algunas salen en blanco. Instale una fuente para esa escritura, como Noto.
       *[other] Ninguna fuente de este equipo tiene todas las letras de los clientes { $ids }, así que algunas salen en blanco. Instale fuentes para esas escrituras, como Noto.
    }
sheet-detail =
    { $count ->
        [one] Parada { $first }
       *[other] Paradas { $first } a { $last }
    }
sheet-see-details = Las paradas sin número aquí lo tienen en los mapas ampliados, después de la lista.
sheet-codes = Escanee el código de una parada para ver cómo llegar
sheet-loading =
    { $trips ->
        [one] Lista de carga de { $vehicle }: cargue en este orden
       *[other] Lista de carga de { $vehicle }, viaje { $trip } de { $trips }: cargue en este orden
    }
sheet-name-and-id = { $name } ({ $id })

## Captions and the headings of narrow columns

sheet-time-out = Tiempo en ruta
sheet-number = N.º
sheet-routes = Rutas
sheet-vehicle = Vehículo
sheet-stops = Paradas
sheet-distance = Distancia
sheet-most-load = Carga máxima
sheet-trips = Viajes
sheet-goods = Carga
sheet-leaves = Salida
sheet-returns = Regreso
sheet-cost = Costo
sheet-district = Zona
sheet-before = Antes
sheet-now = Ahora
sheet-saving = Ahorro
sheet-saved-a-month = Ahorro mensual
sheet-not-served = Sin atender
sheet-skipped = Opcionales omitidos
sheet-driver = Conductor
sheet-date = Fecha
sheet-signature = Firma
sheet-id = Código
sheet-leave = Salida
sheet-finish = Fin
sheet-arrive = Llegada
sheet-client = Cliente
sheet-address = Dirección
sheet-window = Horario

## The options

printing-a4 = Papel A4
printing-letter = Papel Carta
printing-signatures = Espacio para la firma de cada cliente
printing-loading-list = Lista de carga
printing-qr-codes = Códigos QR de cómo llegar
printing-qr-needs-earth = Indicar el camino requiere latitud y longitud, y este proyecto está en x e y simples.
printing-streets = Calles que tomar entre paradas
printing-columns = En cada parada, imprimir

## The preview

sheets-title = Hojas de ruta
sheets-all = Todos, y el resumen
sheets-include = Imprimir { $name }
sheets-changed = { $name } (cambió)
sheets-print = Imprimir
sheets-save = Guardar en PDF…
sheets-close = Cerrar
sheets-other-formats = Em vez de papel
sheets-phones = Páginas para teléfonos…
sheets-excel = Filas para Excel…
sheets-need-driver = Primero marque un conductor
sheets-making = Generando las hojas…
sheets-page = Página { $page } de { $pages }
sheets-more-pages =
    { $count ->
        [one] Se imprimirá { $count } página más.
       *[other] Se imprimirán { $count } páginas más.
    }
sheets-opened = Las hojas se están abriendo en su visor de PDF. Imprímalas desde allí.
sheets-no-viewer = No se pudo abrir un visor de PDF. Las hojas están en { $path }.
sheets-missing =
    { $count ->
        [one] { $count } pedido no está
       *[other] { $count } pedidos no están
    } en ninguna hoja. El resumen dice por qué.
sheets-doubtful =
    { $count ->
        [one] { $count } parada tiene una posición
       *[other] { $count } paradas tienen posiciones
    } aún por revisar.
