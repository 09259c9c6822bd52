## What a column can hold

column-id = Código
column-name = Nombre
column-address = Dirección
column-house-number = Número
column-postcode = Código postal
column-town = Localidad
column-type = Tipo de parada
column-lat = Latitud
column-lon = Longitud
column-x = x
column-y = y
column-position = Ambas coordenadas
column-demand = Peso
column-parcels = Bultos
column-deviation = Desviación del peso
column-volume = Volumen
column-stop-time = Tiempo de parada
column-window-start = Inicio de ventana
column-window-end = Fin de ventana
column-window = Ventana (de–a)
column-window-start-2 = Inicio de la 2.ª ventana
column-window-end-2 = Fin de la 2.ª ventana
column-window-2 = Segunda ventana
column-date = Fecha
column-days = Días de la semana
column-round = Turno
column-ready-from = Mercancía lista desde
column-skills = Habilidades requeridas
column-priority = Prioridad
column-prize = Premio, si es opcional
column-collect = Peso a recoger
column-collect-volume = Volumen a recoger
column-collect-parcels = Bultos a recoger
column-pickup-lat = Latitud del retiro
column-pickup-lon = Longitud del retiro
column-pickup-x = x del retiro
column-pickup-y = y del retiro
column-pickup-position = Coordenadas del retiro
column-pickup-address = Dirección del retiro
column-pickup-window-start = Inicio de ventana de retiro
column-pickup-window-end = Fin de ventana de retiro
column-pickup-id = Código de su fila de retiro
column-pair = Par al que pertenece
column-route = Ruta actual
column-sequence = Orden en esa ruta

## What bare numbers can be in. Each follows "read as".

notation-kilograms = kilos
notation-grams = gramos
notation-tonnes = toneladas
notation-pounds = libras
notation-cubic-metres = metros cúbicos
notation-litres = litros
notation-cubic-centimetres = centímetros cúbicos
notation-cubic-feet = pies cúbicos
notation-minutes = minutos
notation-seconds = segundos
notation-hours = horas
notation-minutes-seconds = minutos:segundos
notation-digits = 830 para 08:30
notation-hours-point-minutes = 8.30 para 08:30
notation-day-share = fracciones de un día
notation-serial-date = fechas de hoja de cálculo
notation-unix-time = hora Unix en UTC
notation-degrees = grados
notation-millionths = millonésimas de grado
notation-ten-millionths = diezmillonésimas de grado
notation-greatest-first = mayor primero
notation-one-first = 1 primero

## Places in a list

list-place-row = fila { $number }
list-place-record = registro { $number }
list-place-feature = entidad { $number }
list-place-point = punto { $number }
list-column-number = columna { $number }
list-row-with-id = { $place } (código { $id })

## Bad cells

cell-not-a-number = { $text } en la columna { $heading } no es un número
cell-unsettled-mark = { $text } en la columna { $heading } puede tener coma decimal o separador de miles; elija el separador decimal
cell-too-large = { $text } en la columna { $heading } es demasiado grande
cell-negative = { $text } en la columna { $heading } no puede ser negativo
cell-not-a-time = { $text } en la columna { $heading } no es una hora como 9:00
cell-not-a-duration = { $text } en la columna { $heading } no es una duración como 5 min
cell-not-a-window = { $text } en la columna { $heading } no es una ventana como 9:00-12:00
cell-not-a-date = { $text } en la columna { $heading } no es una fecha
cell-not-a-pair = { $text } en la columna { $heading } no es un par de coordenadas
cell-not-days = { $text } en la columna { $heading } no es una lista de días de la semana
cell-not-a-round = { $text } en la columna { $heading } no es entrega, recogida ni ambos
cell-not-a-count = { $text } en la columna { $heading } no es un número entero
cell-not-a-priority = { $text } en la columna { $heading } no es un número entero ni baja, normal, alta o urgente
cell-no-pickup = { $text } en la columna { $heading } no es el código de una fila libre para ser su retiro
cell-no-partner = { $text } en la columna { $heading } no aparece en exactamente dos filas válidas
cell-out-of-range = { $text } en la columna { $heading } está fuera de rango para un lugar de la Tierra
cell-error = { $text } en la columna { $heading } es un error de la hoja de cálculo, donde debería haber un valor
cell-uncomputed = { $text } en la columna { $heading } es una fórmula que nunca se calculó
cell-beyond-headings = tiene { $cells } celdas, pero hay { $headings } encabezados; un valor con coma necesita comillas
list-row-left-out = { $flaw }; la fila queda fuera
list-more-flaws = hay más celdas con errores en { $places }
list-refused =
    { $count ->
        [one] no se puede leer una fila:{ $flaws }
       *[other] no se pueden leer { $count } filas:{ $flaws }
    }

## Why a list cannot be read

list-open-quote = aquí se abren unas comillas que nunca se cierran
list-no-rows = tiene encabezados, pero ninguna fila
list-no-such-column = no tiene la columna { $heading }; sus columnas son { $headings }
list-no-such-sheet = no tiene la hoja { $name }; sus hojas son { $names }
list-no-such-row = no tiene una fila { $number } con contenido
list-no-such-date = ninguna fila es del { $date }; sus fechas son { $others }
list-no-coordinates = no hay columnas de coordenadas entre { $headings }; llámelas lat y lon o x e y, o elíjalas
list-swapped-columns = { $place }: las latitudes de la columna { $heading } están fuera de rango; latitud y longitud pueden estar invertidas
list-not-degrees = { $place }: las columnas { $first } y { $second } están fuera de rango para grados; si son x e y, elija su proyección o su unidad
list-not-routes = las rutas necesitan las columnas ruta e id, y pueden tener una columna secuencia
list-speed-needs-unit = una velocidad en km/h exige que x e y tengan unidad, y estos parecen metros en una cuadrícula como UTM; indique su proyección o su unidad

## Doubts

list-with-option = { $message } ({ $option })
list-no-headings = no hay encabezados, así que las columnas se leyeron como { $fields }
list-unused-columns = columnas que se conservan, sin usarse para planificar: { $headings }
list-offer = la columna { $heading } no se usa, pero puede ser "{ $field }"
list-notation-guessed = la columna { $heading } se leyó como { $notation }, pero puede ser { $other }
list-priority-guessed = en la columna { $heading }, un número mayor se tomó como más importante; solo importa si no caben todos los pedidos
list-points-as-decimal = los puntos de la columna { $heading } se leyeron como decimales; si separan miles, elija la coma decimal
list-grid-not-used = la lista no tiene x e y, así que no se usa su proyección o unidad
list-other-sheets = se leyó la hoja { $name }, y no { $others }
list-hidden-rows =
    { $count ->
        [one] se incluye una fila que la hoja oculta: { $rows }
       *[other] se incluyen { $count } filas que la hoja oculta: { $rows }
    }
list-other-dates = la lista tiene varias fechas, y ahora se planifica el { $date }; las otras son { $others }
list-date-rows =
    { $count ->
        [one] { $date } (1 fila)
       *[other] { $date } ({ $count } filas)
    }
list-total-row = { $place }: parece un total, y queda fuera
list-repeated-ids = los códigos repetidos recibieron un sufijo, como en 7-2: { $rows }
list-backward-windows = la ventana termina antes de empezar, y se entendió que pasa de medianoche: { $rows }
list-no-position = sin coordenadas ni dirección: { $rows }
list-only-address = por ubicar con su dirección, sin coordenadas: { $rows }
list-zero-position = la posición 0, 0 se entendió como ninguna: { $rows }
list-swapped-rows = las dos coordenadas parecen invertidas: { $rows }
list-far-rows = la posición está lejos de todas las demás: { $rows }
list-near-a-pole = los clientes quedan cerca de un polo; latitud y longitud pueden estar invertidas
list-long-stops = según la columna { $heading }, una parada típica dura { $typical }
list-night-windows = según la columna { $heading }, todas las ventanas terminan antes de las seis de la mañana
list-late-windows = según la columna { $heading }, ninguna ventana abre antes de que acabe el día
list-huge-loads = según la columna { $heading }, un pedido típico es de { $typical }, más de lo que lleva cualquier vehículo
list-slow-crossing = la columna { $heading } no tiene unidad y se toma en kilómetros, así que cruzar el área lleva { $hours } horas
list-looks-projected = x e y parecen metros en una cuadrícula como UTM, pero no tienen unidad; elija su proyección o su unidad para obtener tiempos reales
list-looks-like-degrees = las columnas { $x } y { $y } se leyeron como x e y simples, pero parecen grados de longitud y latitud

## What was read

list-summary = columnas leídas: { $columns }
list-read = { $key } = { $heading }
list-read-with-range = { $key } = { $heading } ({ $range })
list-read-converted = { $key } = { $heading } (como { $notation }: { $range })
list-pickup-label = { $id }-pickup
list-range = { $least } a { $most }
list-filled =
    { $count ->
        [one] en 1 fila
       *[other] en { $count } filas
    }
list-depots =
    { $count ->
        [0] ningún depósito
        [one] 1 depósito
       *[other] { $count } depósitos
    }
list-pairs =
    { $count ->
        [one] 1 par
       *[other] { $count } pares
    }
list-collections =
    { $count ->
        [one] 1 recogida
       *[other] { $count } recogidas
    }
list-routes =
    { $count ->
        [one] 1 ruta
       *[other] { $count } rutas
    }

## The preview

import-sheet = Hoja
import-sheet-hidden = { $name } (oculta)
import-headings = Encabezados
import-no-headings = Ninguno
import-heading-row = { $place }: { $cells }
import-decimal = Separador decimal
import-guess = Detectar
import-day = Día a planificar
import-skip-hidden = Omitir filas ocultas
import-swap = Invertir latitud y longitud
import-column = Columna { $heading }
import-not-used = Solo conservar
import-unit-of = Unidad de { $heading }
import-reveal = Mostrar esta columna
import-sentence = { $text }.
import-swap-grid = Invertir x e y
import-named-row = { $place } ({ $name })
import-all-mended = Todas las celdas con errores están corregidas.
import-to-check = Por revisar
import-all-well = Nada parece estar mal.
import-counts =
    { $clients ->
        [one] 1 cliente
       *[other] { $clients } clientes
    }{ $depots ->
        [0] { "" }
        [one] , 1 depósito
       *[other] , { $depots } depósitos
    }
import-districts-count =
    { $count ->
        [one] 1 zona
       *[other] { $count } zonas
    }
import-map = Mapa de las filas
import-map-empty = Aún sin posiciones
import-map-earth = { $size } de extensión, cerca de { $latitude }; { $longitude }
import-map-scaled = { $size } de extensión
import-map-plain = { $size } unidades de extensión, sin escala
import-map-distance = Esto queda a { $distance } del resto del proyecto.
import-grid = x e y están en
import-grid-plain = Números simples
import-grid-metres = Metros
import-grid-kilometres = Kilómetros
import-grid-feet = Pies
import-grid-projected = Una proyección
import-projection = Proyección
import-projection-hint = EPSG:31982 o 22S
import-projection-help = Escriba un código EPSG, o un huso UTM con N o S para el hemisferio. El mapa muestra dónde quedan los lugares.
import-projection-nearby = Usar el huso UTM de este proyecto
import-bad-rows =
    { $count ->
        [one] Una fila tiene una celda con error. Corríjala aquí, o la fila queda fuera.
       *[other] { $count } filas tienen celdas con errores. Corríjalas aquí, o quedan fuera.
    }
import-more-bad-cells =
    { $count ->
        [one] Y 1 celda más con error.
       *[other] Y { $count } celdas más con errores.
    }
import-mend = Corregir { $place }
import-mended = { $place }: corregido
import-use = Usar como "{ $field }"
import-ignore = No usar esta columna
import-read-as = Leer como { $notation }
import-as-degrees = Leer como grados
import-go = Importar
import-add = Agregar a este proyecto
import-routes = Importar las rutas
import-districts = Agregar las zonas
import-afresh = Empezar un proyecto nuevo
import-obstacle = Primero corrija las columnas
import-obstacle-projection = Primero elija la proyección
import-title-columns = Revise las columnas
import-title-districts = Revise las zonas

## On the command line

help-sheet = La hoja del libro que se lee [por defecto: la visible más probable]
help-heading-row = La fila de los encabezados, o 0 si no hay
help-column-unit = La unidad de los números de una columna: stop-time=s, demand=g, window-start=hhmm
help-skip-hidden-rows = Omitir las filas que la hoja oculta o filtra
help-date = El día a planificar [por defecto: la primera fecha de la lista; sin fechas y con --setup, hoy]
help-crs = La proyección de x e y, como código EPSG o huso UTM, por ejemplo 22S
help-xy-unit = La longitud de una unidad de x e y simples
help-outlines = Zonas dentro de las que mantener las rutas: GeoJSON, KML, KMZ o shapefile
help-output-districts = Escribir además los contornos de las zonas: geojson o kml
cli-expected-date = se esperaba una fecha como 2031-03-07 o 07/03/2031
cli-expected-unit =
    { $count ->
        [0] este campo no tiene unidad
       *[other] la unidad debe ser una de estas: { $units }
    }
cli-not-outlines = no contiene zonas; indique un archivo con polígonos y sin puntos
list-has-no-sheets = no es un libro, y no tiene hojas entre las que elegir

## Writing districts

districts-export = Exportar
districts-as-geojson = Zonas en GeoJSON…
districts-as-kml = Zonas en KML…
districts-none = no hay zonas que escribir
districts-ending = la extensión debe ser geojson o kml
districts-kml-needs-earth = KML necesita latitud y longitud, y este proyecto está en x e y simples
