## What can go wrong with a server

online-cancelled = Se canceló.
online-bad-address = La dirección del servidor en Configuración no es una dirección web.
online-unreachable = No hay conexión con { $host }.
online-proxy = El proxy de este equipo no dejó pasar la solicitud a { $host }.
online-insecure = La conexión con { $host } no es de confianza ({ $cause }).
online-stalled = { $host } dejó de responder.
online-cut-off = { $host } cortó el envío antes del final.
online-refused = { $host } se niega a responder (estado { $status }).
online-busy =
    { $host } está ocupado o recibió demasiadas solicitudes. Malote lo deja tranquilo durante { $minutes ->
        [one] un minuto.
       *[other] { $minutes } minutos.
    }
online-missing = { $host } no tiene lo que se pidió (estado 404).
online-status = { $host } informa de un error (estado { $status }).
online-endless-redirects = { $host } redirige en círculos.
online-redirect = { $host } redirige a { $other }, que no es seguro seguir.
online-web-page = { $host } envió una página web en su lugar. Quizá la red le pida iniciar sesión.
online-garbled = No se puede leer lo que envió { $host }.
online-too-large = { $host } envió más de los { $size } esperados.
online-no-checksum = { $host } no da una suma de verificación para ese archivo.
online-wrong-checksum = El archivo de { $host } no coincide con su suma de verificación, y se eliminó.
online-megabytes = { $size } MB

## Asking leave

consent-title = ¿Puede Malote usar internet?
consent-what = Mostraría un mapa de { $tiles }, y descargaría calles de { $extracts } cuando usted las pida.
consent-sent = Los servidores de mapas conocerán su dirección de internet, las partes del mapa que mire y las regiones que elija. No reciben el nombre ni la dirección de ningún cliente.
consent-change = Puede cambiar su respuesta en Archivo, Configuración.
consent-allow = Usar internet
consent-decline = Seguir sin conexión

## The base map

online-find-town = Buscar mi ciudad en el mapa
tiles-show = Mostrar el mapa en línea
tiles-trouble = Mapa en línea: { $cause }

## Getting the streets

get-streets = Obtener las calles…
get-streets-extend = Ampliar las calles…
get-streets-title = Obtener las calles
get-streets-hint = Con calles, las rutas respetan puentes y sentidos únicos, y se pueden ubicar direcciones.
get-streets-suggest = Las distancias son en línea recta hasta que Malote tenga sus calles.
get-streets-suggest-for-view = Acerque el mapa a su ciudad y obtenga sus calles, o elija allí su país por el nombre.
get-streets-outside =
    { $count ->
        [one] { $count } lugar queda
       *[other] { $count } lugares quedan
    } fuera de las calles de este proyecto.
get-streets-towns-outside = Algunas direcciones nombran lugares a los que no llegan las calles de este proyecto: { $towns }
get-streets-needs-earth = Solo se pueden obtener calles para lugares dados por latitud y longitud, o por dirección.
get-streets-search = País, estado o región
get-streets-no-match = La lista tiene países y regiones de los más grandes, no ciudades. Escriba su país en inglés (Spain, Mexico), o haga clic en su ciudad en el mapa.
get-streets-map = Mapa de regiones
get-streets-choose = Las calles vienen por país o, en los más grandes, por región. Escriba su país, en inglés, y elija en la lista; o haga clic en su ciudad en el mapa.
get-streets-kept-mark = en este equipo
get-streets-offline = Malote sigue sin conexión, así que solo aparecen las regiones de este equipo.
get-streets-go-online = Usar internet…
get-streets-beyond =
    { $count ->
        [one] { $count } lugar queda
       *[other] { $count } lugares quedan
    } fuera de esta región.
get-streets-kept = En este equipo: { $size }, del { $date }.
get-streets-newest = Buscar una versión más nueva
get-streets-offer = { $size } de { $host }, con fecha { $date }. Se conserva para otros proyectos.
get-streets-begun = La descarga sigue tras los { $size } que ya tiene.
get-streets-again = Reintentar
get-streets-around-clients = Conservar las calles en torno a los clientes
get-streets-of-towns = Conservar las calles de { $towns }
get-streets-in-view = Conservar las que muestra este mapa
get-streets-in-view-only = El proyecto conserva las calles que muestra este mapa.
get-streets-zoom-in = Es demasiado para un proyecto. Acerque este mapa a su ciudad.
get-streets-out-of-view = Este mapa no muestra ninguna parte de esa región. Haga clic en su ciudad para elegir su región.
get-streets-replaces = Reemplazan las calles del proyecto. Las cerradas siguen cerradas; los demás cambios hechos a mano se pierden.
get-streets-use = Usar estas calles
get-streets-download = Descargar
get-streets-open-file = Abrir un archivo…

## Extracts

extracts-asking = Consultando { $host }…
extracts-downloading = Descargando { $region } ({ $size })
extracts-reading = Leyendo las calles de { $region }
extracts-failed = No se pudo descargar { $region }. { $cause }
extracts-broken-off = { $cause } Los { $size } ya descargados se conservan, y el próximo intento sigue desde ahí.
extracts-up-to-date = Las calles de { $region } están al día.
extracts-updated = Las calles de { $region } son ahora del { $date }. Un proyecto las recibe la próxima vez que obtenga sus calles.
extracts-not-updated = No se pudieron actualizar las calles de { $region }, que quedan como están. { $cause }
extracts-whole = Calles de { $region }, del { $date }: { $size }
extracts-unfinished = Calles de { $region }, incompletas: { $size } de { $total }
coverage-nothing-to-cut-to = es demasiado grande para usarlo entero, y no se encontró en él a ninguno de los clientes ni sus localidades. Elija otra región, o acerque el mapa a la parte que quiere conservar.
coverage-towns-missing = estas localidades no se encontraron cerca de las demás, así que pueden faltar sus calles: { $towns }
coverage-closures-lost =
    { $count ->
        [one] { $count } calle cerrada no está
       *[other] { $count } calles cerradas no están
    } entre las calles nuevas.

## Settings

settings = Configuración…
settings-title = Configuración
settings-save = Guardar
settings-unread = No se pudo leer la configuración, así que se usa la habitual. { $cause }
settings-unsaved = La configuración solo vale hasta que se cierre Malote. { $cause }
settings-online = Internet
settings-allow = Dejar que Malote busque mapas y calles en internet
settings-servers = Servidores de mapas
settings-tiles = Teselas
settings-tile-credit = Créditos
settings-tile-credit-hint = Aparecen junto a los de OpenStreetMap
settings-index = Lista de regiones
settings-usual-servers = Usar los servidores habituales
settings-geocoder = Servidor de direcciones
settings-geocoder-hint = Opcional: un servidor con el protocolo de Nominatim, como el de su empresa o uno de pago. Cuando usted lo pide, recibe las direcciones que Malote no pudo ubicar, y el área aproximada de sus otros clientes.
settings-geocoder-url = Servidor
settings-geocoder-example = https://geo.example.org, con o sin /search
settings-geocoder-key = Clave
settings-geocoder-rate = Como máximo
settings-geocoder-rate-unit = consultas por minuto
settings-geocoder-offline = No se usa mientras Malote no pueda usar internet.
settings-kept = En este equipo
settings-cache = Teselas y respuestas de servidores: { $size } de un máximo de { $limit }
settings-empty-cache = Vaciar
settings-update = Actualizar
settings-resume = Reanudar
settings-update-needs-online = Primero deje que Malote use internet
settings-delete = Eliminar las calles de { $region }
online-settings-damaged = no es así como Malote escribe su configuración
online-bad-tile-server = La dirección de las teselas debe empezar por https:// o http://, y contener { "{z}" }, { "{x}" } e { "{y}" }.
online-bad-extract-index = La dirección de la lista de regiones debe empezar por https:// o http://.
online-bad-geocoder = La dirección del servidor de direcciones debe empezar por https:// o http://.

## The command line

help-get-streets = Descargar las calles que necesitan los clientes, si no están en este equipo. Usa internet
help-region = La región de la que obtener las calles, por su id o nombre [por defecto: la menor que contiene a los clientes]
help-extracts = Lista las regiones cuyas calles están en este equipo, o busca, obtiene o elimina una
help-extracts-find = Lista las regiones que se pueden descargar. Usa internet
help-extracts-get = Descarga o actualiza las calles de una región, y muestra dónde están. Usa internet
help-extracts-delete = Elimina de este equipo las calles de una región
help-extracts-name = El principio de un nombre
help-extracts-region = El id o el nombre de una región
cli-region-needed = Ningún cliente tiene posición, así que indique dónde están con --region NOMBRE. `malote extracts find NOMBRE` lista las regiones.
cli-region-none-covers = Ninguna región contiene a alguno de los clientes. ¿Están invertidas la latitud y la longitud?
cli-region-unknown = Ninguna región se llama “{ $name }”.
cli-region-unclear = “{ $name }” no nombra una sola región. Indique uno de estos ids: { $ids }
