## The tools that the pointer can be

tool-select = Seleccionar y mover
tool-depot = Ubicar el depósito
tool-client = Ubicar clientes
tool-district = Dibujar zonas
tool-route = Trazar una ruta
tool-adjust = Ajustar rutas
tool-street = Trazar o cerrar calles
tool-measure = Medir
tool-align = Alinear por puntos

## Moving a stop to another place in the routes, with the consequences shown before it is let go

move-not-due = No está previsto en este turno
move-locked = Esa ruta está fijada
move-effect = { $route }: { $effect }
move-prompt = Suéltelo sobre una ruta

## Pinning the image by control points

align-target = Par { $number }: haga clic en su lugar, o escriba
align-spot = Par { $number }: haga clic en un punto de la imagen
align-complete = Tres pares definidos
align-need-pairs = Primero defina dos pares
align-place = Ubicar la imagen
align-failed = Los puntos deben estar separados, y tres no pueden quedar en línea recta.
align-degrees = lat, lon
align-plain = x, y
align-coordinates = Coordenadas del punto

## Drawing, splitting and painting districts

tool-split-missed-selected = La línea debe cruzar la zona seleccionada.
tool-split-missed = La línea debe cruzar una zona.
tool-paint-prompt = Haga clic en la zona con la que pintar

## Measuring, and setting the scale

scale-distance = Distancia real
scale-need-distance = Primero escriba la distancia
scale-set = Definir la escala
scale-done = Escala definida: los dos puntos están a { $distance } uno del otro.
scale-prompt = Para definir la escala, haga clic en dos puntos cuya distancia conozca
measure-prompt = Haga clic en dos puntos para medir

## The map's context menu

tool-menu-client = Agregar un cliente aquí
tool-menu-depot = Poner el depósito aquí
tool-menu-optimise =
    { $count ->
        [one] Optimizar su ruta
       *[other] Optimizar sus rutas
    }

## What the pointer does on the map

tool-district-draw = Dibujar
tool-district-split = Dividir
tool-district-paint = Pintar clientes
tool-place-prompt = Haga clic donde está { $client }
tool-select-hint = Clic para seleccionar; Shift+arrastrar hace un recuadro o lazo. Arrastre un cliente, un depósito o una esquina de la zona seleccionada para moverlos.
tool-depot-hint = Haga clic para ubicar el depósito. Shift+clic agrega otro.
tool-client-hint = Haga clic para agregar un cliente.
tool-draw-hint = Haga clic en las esquinas y termine con Enter o en la primera, o arrastre para dibujar a mano alzada.
tool-split-hint = Arrastre una línea a través de una zona, o haga clic a lo largo de ella y pulse Enter.
tool-paint-hint = Seleccione una zona y arrastre sobre los clientes para incluirlos en ella.
tool-route-hint = Haga clic en los clientes en el orden de visita. Haga clic en el depósito, o pulse Enter, para terminar la ruta.
tool-adjust-hint = Arrastre una parada a cualquier ruta para moverla. Haga clic en una parada o ruta para ver detalles.
tool-edit-street-hint = Haga clic en una calle para cerrarla, hacerla de sentido único o escribir su longitud.
tool-street-hint = Haga clic a lo largo de una calle; los clics se ajustan a cruces y calles. Enter la termina.
tool-measure-hint = Haga clic en dos puntos. Para definir la escala, escriba la distancia real entre ellos.
tool-align-hint = Haga clic en un punto de la imagen y luego en su lugar. Dos pares ubican la imagen; tres también corrigen su forma.
tool-place-hint = Haga clic donde está este cliente.
tool-home-hint = Haga clic donde vive el conductor.
tool-pickup-hint = Haga clic en el cliente donde se retira la mercancía.

## Entering today's routes by clicking their clients in order

entry-not-due = Ese cliente no está previsto en este turno.
entry-vehicle = Vehículo en edición
entry-next = Siguiente vehículo
entry-ended = La ruta de { $ended } está lista. Ahora haga clic en los clientes de { $next }, o pulse Esc para terminar.
entry-all-ended = La ruta de { $ended } está lista. Era el último vehículo de la flota.
entry-reload = Shift+clic en el depósito para recargar

## Selecting, moving and reshaping

tool-not-due = No previsto en este turno
tool-hovered-stop = { $route }, parada { $number }, a las { $time }
tool-hovered-pair = Se retira en { $client }
client-pickup-for = Retiro para { $client }
tool-hovered-collects = { $weight } a recoger
tool-hovered-skipped = Opcional, y omitido

## Tracing streets, and picking one to edit

tool-street-trace = Trazar
tool-street-edit = Editar o cerrar
tool-street-one-way = Sentido único

## Changes to the routes by hand, whose consequences can be seen before they are made

move-partner = { $client }, la otra mitad de su par, se mueve también
move-breaks = { $route } incumpliría una regla: { $rule }

## Pairing a client with the one where its goods are picked up

pickup-itself = Haga clic en un cliente distinto del que recibe la mercancía.
pickup-own-goods = { $client } es ahora un punto de retiro, así que su propia carga ya no se planifica. Para conservarla, deshaga, agregue un segundo cliente allí y elija ese.
pickup-taken = Ese cliente ya es parte de un par. Agregue otro cliente en el mismo lugar.
