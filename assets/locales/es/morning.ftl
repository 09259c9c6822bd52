## Dates and drivers

date-title = Fecha
date-none = Sin fecha
date-next = El día siguiente
drivers-title = Conductores y días libres
drivers-need-count = Indique cuántos de estos vehículos hay, para nombrar a sus conductores.
drivers-name = Conductor de { $vehicle }
drivers-off = Libre hoy
drivers-off-named = { $vehicle } no sale hoy
drivers-off-help = No recibe ruta este día, y los demás se reparten sus zonas.

## Today's orders, and other days

orders-need-ids = no tiene columna de códigos, así que no dice qué pedidos actualizar
orders-depot-kept = pone el depósito { $ids } en otro lugar que el proyecto; se conserva el del proyecto
days-damaged = este día está dañado, y no se puede abrir ({ $cause })
days-other-map = este día se planificó en un mapa con otras coordenadas
days-carried-column = Pendiente desde

## What has changed for the drivers

changes-none = Ninguna ruta cambió.
changes-added =
    { $count ->
        [one] { $count } parada agregada
       *[other] { $count } paradas agregadas
    }
changes-dropped =
    { $count ->
        [one] { $count } parada quitada
       *[other] { $count } paradas quitadas
    }
changes-moved =
    { $count ->
        [0] ninguna parada cambia
        [one] { $count } parada cambia
       *[other] { $count } paradas cambian
    } de conductor
changes-all = Cambios: { $stops }. Esto afecta a { $routes }.

## The command line

help-heading-morning = Cada mañana
help-setup = Tomar depósitos, flota, calles, zonas, columnas y libreta de direcciones de este proyecto, y solo los pedidos de FILE
help-orders = Qué hace la lista con los pedidos del proyecto [por defecto: replace]
help-carry-over = Traer los pedidos que el día reemplazado dejó sin atender
help-off = Un vehículo, o su conductor, que no sale este día; puede repetirse
help-evenness = De las rutas más cortas, en 0, a las más parejas, en 5 [por defecto: 4]
help-keep = Revisar el plan de --start o del proyecto: mantener el conductor de cada parada, o también su lugar en el orden
help-via-streets = Indicar en las hojas las calles hasta cada parada
help-print-column = Dar a los conductores esta columna adicional de la lista; puede repetirse
help-driver = Escribir solo la ruta de este vehículo o conductor; puede repetirse
help-own-rows = Escribir .csv y .xlsx con las filas de la propia lista, más ruta, conductor, secuencia y llegada [por defecto con --setup]
help-days = Resume los días de un proyecto, o vuelve a escribir las rutas de un día anterior
help-days-project = Un proyecto .malote
help-days-by = El periodo de cada fila
help-days-json = Imprimir las filas en JSON
help-days-date = El día que se vuelve a escribir
help-days-output = Escribir las rutas de ese día; la extensión da el formato
cli-not-a-project = no es un proyecto
cli-setup-needs-list = con --setup, esto debe ser una lista de pedidos
cli-no-such-vehicle = no hay un vehículo ni un conductor llamado { $name }; hay { $known }
cli-driver-idle = { $name } no tiene ruta, así que no hay nada que escribir
cli-no-extra-column =
    { $count ->
        [0] la lista no tiene columnas adicionales, así que no se puede imprimir { $heading }
       *[other] la lista no tiene una columna adicional llamada { $heading }; tiene { $headings }
    }
cli-nothing-to-keep = --keep necesita rutas que mantener: indique --start, o un proyecto con un plan para este día
cli-days-row =
    { $from }: { $days ->
        [one] { $days } día
       *[other] { $days } días
    }, pedidos { $orders }, sin atender { $unserved }, rutas { $routes }, { $distance }, { $time }, costo { $cost }
cli-days-none = El proyecto no tiene ningún día planificado con fecha.
cli-days-no-plan = no tiene plan para el { $date }
balance-spread = El conductor más ocupado trabaja { $time } más que el menos ocupado.

## Taking a list in

welcome-orders = Pedidos de hoy para { $project }…
command-todays-orders = Pedidos de hoy…
import-title-known = Pedidos, leídos como la última vez
intake-replace = Reemplazar los pedidos
intake-add = Agregar
intake-update = Actualizar por código
intake-routes = Usar como rutas
intake-date = Pedidos del
intake-carry-over =
    Traer { $count ->
        [one] { $count } pedido pendiente
       *[other] { $count } pedidos pendientes
    }
intake-replace-hint =
    { $count ->
        [one] El pedido actual se guarda en Días, con su ruta.
       *[other] Los { $count } pedidos actuales se guardan en Días, con sus rutas.
    } Depósito, flota y zonas se mantienen.
intake-instead-hint =
    { $count ->
        [one] Sustituye al pedido de este día, que no se ha planificado.
       *[other] Sustituye a los { $count } pedidos de este día, que no se han planificado.
    }
intake-correction-hint = Es una versión más nueva de la lista del día. Los pedidos conservan sus rutas.
intake-removes =
    { $count ->
        [one] En esta nueva versión de la lista del día falta un pedido, que se quitará: { $orders }. Los demás conservan sus rutas.
       *[other] En esta nueva versión de la lista del día faltan { $count } pedidos, que se quitarán: { $orders }. Los demás conservan sus rutas.
    }
intake-add-hint =
    { $count ->
        [one] El pedido actual queda como está.
       *[other] Los { $count } pedidos actuales quedan como están.
    }
intake-update-hint = Los pedidos con estos códigos reciben los valores de estas columnas, y siguen en sus rutas. Los códigos nuevos se agregan.
intake-routes-hint = Los pedidos quedan como están, y las rutas de la lista pasan a ser un plan con el que comparar.
import-replace = Reemplazar
import-replace-and-optimise = Reemplazar y optimizar
import-update = Actualizar
import-without =
    { $action } sin { $count ->
        [one] 1 fila
       *[other] { $count } filas
    }
orders-new-day =
    { $count ->
        [one] { $count } pedido
       *[other] { $count } pedidos
    } para { $day }
orders-changed = Pedidos agregados: { $added }. Cambiados: { $changed }. Quitados: { $removed }.

## Late changes

revise-title = Pedidos tardíos y cancelaciones
command-fit-in = Solo encajar lo que no tiene ruta
command-same-drivers = Mantener las paradas de cada uno
revise-anything = Cambiar lo que haga falta
revise-fit-in-help = Cada conductor conserva sus paradas, en el mismo orden.
revise-same-drivers-help = Ninguna parada cambia de conductor, pero su orden puede cambiar.
revise-anything-help = El mejor plan, cambie lo que cambie.
revise-reprint =
    { $count ->
        [one] Hoja
       *[other] Hojas
    } por reimprimir: { $names }.
revise-take-back =
    { $count ->
        [one] Tiene hoja, pero ya no ruta
       *[other] Tienen hoja, pero ya no ruta
    }: { $names }.
drivers-are-off = No salen: { $names }
drivers-not-needed = Sin ruta: { $names }
revise-absent = Las paradas de { $names } deben pasar a los demás.
revise-question = ¿Cuánto puede cambiar al optimizar?
revise-show-choices = Elegir cómo corregirlo
intake-other-dates = Las otras fechas de la lista esperarán en Días.
job-fit-in = Encajando los pedidos nuevos
job-move = Moviendo las paradas
command-move-to = Mover a la ruta
route-reverse = Invertir
route-swap = Cambiar
route-empty = Vaciar
route-empty-help = Quita todas las paradas de esta ruta. Los pedidos se mantienen.

## Balance

command-weigh-balance = Mostrar cuánto cuesta
job-balance = Planificando del más corto al más parejo
balance-slider = Equilibrio
balance-shortest = Más corto
balance-most-even = Más parejo
balance-extra = Sobre el más corto
balance-price = { $distance } ({ $share })

## The days

tab-days = Días
days-by-day = Por día
days-by-week = Por semana
days-by-month = Por mes
days-orders = Pedidos
days-unserved = Pendientes
days-carried-on = Aplazados
days-open = { $day } (abierto)
client-not-delivered = No entregado: aplazar
client-not-delivered-help = La lista del día siguiente ofrecerá incluirlo.
client-carried-on = Se aplazó a un día posterior.
days-time = Tiempo
days-not-planned = sin planificar
days-week-of = Semana del { $monday }
days-period =
    { $period } ({ $count ->
        [one] { $count } día
       *[other] { $count } días
    })
command-day-look = Ver este día, o reimprimirlo
command-day-take-up = Trabajar en este día
command-day-carry-over = Traer sus pedidos pendientes
command-day-remove = Quitar este día
job-day = Abriendo el día
days-failed = No funcionó: { $cause }.
days-removed = Se quitó el día. Deshacer lo recupera.
days-carried =
    { $count ->
        [0] Sus pedidos pendientes ya están aquí.
        [one] Se trajo { $count } pedido.
       *[other] Se trajeron { $count } pedidos.
    }
