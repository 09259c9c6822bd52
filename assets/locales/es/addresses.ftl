## Why a position that was found by its address may be wrong

doubt-not-in = fuera de { $place }
doubt-far-away = lejos de sus otros lugares
doubt-ambiguous = coincide más de un lugar
doubt-taken-to-be = se entendió como { $street }
doubt-unknown-place = el mapa no conoce un lugar llamado “{ $place }”
doubt-area-only = solo se conoce el área
doubt-no-number = sin número
doubt-no-numbers-mapped = solo se conoce la calle, no su numeración
doubt-nearest-number = el número conocido más cercano es { $number }
doubt-between = estimado entre los números { $low } y { $high }

## The next step

addresses-need-streets = Primero, las calles
addresses-need-streets-hint =
    { $count ->
        [one] Un cliente tiene dirección, pero no posición. Malote lo ubica en las calles, en este equipo.
       *[other] { $count } clientes tienen dirección, pero no posición. Malote los ubica en las calles, en este equipo.
    }
addresses-other-ways = Otras formas
addresses-missing =
    { $count ->
        [one] No se encontró una dirección. Ese cliente queda fuera de las rutas.
       *[other] No se encontraron { $count } direcciones. Esos clientes quedan fuera de las rutas.
    }
addresses-await-streets =
    { $count ->
        [one] Obtenga las calles para ubicar una dirección.
       *[other] Obtenga las calles para ubicar { $count } direcciones.
    }
addresses-doubtful =
    { $count ->
        [one] Una posición puede estar mal.
       *[other] { $count } posiciones pueden estar mal.
    }
addresses-found =
    { $count ->
        [one] Una dirección encontrada
       *[other] { $count } direcciones encontradas
    }. Por revisar: { $open }.
addresses-depot-among = Eso incluye el depósito.

## The review

review-start = Revisar direcciones
review-tool-hint = Haga clic en una opción, arrastre el marcador o haga clic en el mapa. Esc termina la revisión.
review-left = { $count } por revisar
review-close = Terminar la revisión
review-query = Dirección que buscar
review-query-help = Pruebe aquí otra forma de escribirla. El cliente conserva la suya: { $address }
review-not-found = No se encontró.
review-doubt = En duda: { $doubt }.
review-confirmed = Confirmada, y guardada para la próxima lista.
review-candidate = { $letter }. { $place }
review-candidate-on-map = Opción { $letter }
review-namesake = a { $distance } de { $letter }
review-choose = Haga clic en una opción, o pulse Enter para la primera.
review-pin = Marcador
review-drag = Arrastre el marcador, o haga clic en el lugar correcto del mapa.
review-click = Haga clic en su lugar en el mapa.
review-confirm = Está bien
review-skip = Saltar
review-next = Siguiente
review-name-server = Indicar servidor de direcciones…
review-ask-server = Consultar al servidor
review-ask-hint =
    { $count ->
        [one] Envía una dirección, sin nombre,
       *[other] Envía { $count } direcciones, sin nombres,
    } a { $server }.
review-ask-about-one = Consultar esta en { $server }
review-asking = Consultando { $server }
review-server-failed = No se pudo consultar al servidor de direcciones. { $cause } Revíselo en Archivo, Configuración.
review-server-has-none = El servidor no conoce esa dirección.

## The address book

book-title = Libreta de direcciones
book-hint =
    { $count ->
        [0] Las posiciones que confirme o ponga a mano se guardan aquí, para las próximas listas de este proyecto.
        [one] Una dirección, usada antes que las calles en las listas nuevas de este proyecto.
       *[other] { $count } direcciones, usadas antes que las calles en las listas nuevas de este proyecto.
    }
book-fill = Agregar posiciones conocidas…
book-filter = Buscar en la libreta
book-forget = Olvidar { $address }
book-taken-as = Se entendió como { $address }
book-empty = Vaciar la libreta
book-not-a-table = una libreta de direcciones necesita una tabla con una columna de direcciones y las columnas lat y lon, o un proyecto que tenga una libreta
book-rows-left-out =
    { $count ->
        [one] una fila no tiene dirección o posición legible, y queda
       *[other] { $count } filas no tienen dirección o posición legible, y quedan
    } fuera de la libreta de direcciones

## The search box

search-command = Buscar
search-depot-command = Depósito por dirección
search-hint = Cliente, dirección, calle o localidad
search-depot-hint = Calle y número del depósito
search-nothing = Nada coincide en este proyecto.
search-client = cliente
search-address = dirección
search-street = calle
search-town = localidad
search-depot-doubt = Revise la posición del depósito: { $doubt }.

## The command line

help-addresses = Direcciones
help-depot-address = La dirección del depósito, que se busca como las de los clientes
help-address-book = Posiciones conocidas, usadas antes que las calles: una tabla de direcciones y posiciones, o un proyecto
help-ask-geocoder = Enviar las direcciones aún no encontradas al servidor de direcciones indicado en la configuración
cli-no-address-found = ninguna de sus direcciones está en las calles o la libreta de direcciones indicadas
cli-addresses-not-found = direcciones no encontradas: { $addresses }
cli-depot-address-not-found = --depot-address: “{ $address }” no está en las calles ni en la libreta de direcciones
cli-depot-address-ambiguous = --depot-address: “{ $address }” puede ser { $places }; agregue su localidad o código postal
cli-depot-address-doubt = la dirección del depósito se ubicó con dudas: { $doubt }
cli-no-geocoder = --ask-geocoder: la configuración no indica un servidor de direcciones, o no permite usar internet
