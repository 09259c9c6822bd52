## One client, or many at once

inspector-many =
    { $count ->
        [one] { $count } cliente
       *[other] { $count } clientes
    }
inspector-many-hint = Estos son los valores del primero. Lo que cambie se aplica a todos.
inspector-client = Cliente { $id }
inspector-place = Ubicar en el mapa
inspector-make-depot = Hacerlo depósito
client-address = Dirección
client-weight = Peso
client-stop-time = Servicio
client-window = Horario
client-locked-to = Fijado a
client-more = Recogidas, prioridad, días y más
client-volume = Volumen
client-deviation = Variación del peso
client-deviation-help = La desviación estándar de su peso
client-monday = Lu
client-tuesday = Ma
client-wednesday = Mi
client-thursday = Ju
client-friday = Vi
client-saturday = Sá
client-sunday = Do
client-both-rounds = Ambos
client-round = Turno
client-by-outlines = Por contorno
client-district = Zona

## A depot

inspector-depot = Depósito
inspector-depot-hours = Horario
inspector-home = La casa de un conductor. Las rutas pueden empezar o terminar aquí, y no se carga nada.

## A district

inspector-vehicle = Vehículo
inspector-split = Dividir
inspector-paint = Pintar clientes
inspector-colour = Color { $number }
inspector-clients = Clientes
inspector-load = Carga
inspector-estimated-time = Tiempo estimado
inspector-too-much = Para un vehículo: { $rule }.
inspector-choose = Elegir…
inspector-merge = Unir con

## Rows that several inspectors have

inspector-deselect = Deseleccionar
inspector-name = Nombre
inspector-position = Posición
inspector-not-placed = sin ubicar
inspector-any-vehicle = Cualquiera

## One route, with its stops in a list where they can be dragged

inspector-broken = Regla incumplida: { $rule }.
inspector-drag-hint = Arrastre una parada arriba, abajo o a otra ruta de la lista.
inspector-out = En ruta
inspector-load-of = { $load } de { $capacity }
inspector-lock = Fijar esta ruta
inspector-lock-help = Al optimizar, una ruta fijada queda exactamente como está

## Where a client is in the plan

standing-far = Está lejos de toda calle utilizable. Revise su posición.
standing-offer = Aún no está en ninguna ruta. Haga clic donde ponerlo:
standing-stop = parada { $number }, a las { $time }
standing-spot = { $route }, como parada { $number }
standing-skipped = Es opcional y se omitió. Para atenderlo de todos modos, haga clic donde ponerlo:

## A street

inspector-two-way = Doble sentido
inspector-one-way = Sentido único
inspector-one-way-reversed = Sentido único, inverso
inspector-no-vehicles = Sin vehículos
inspector-street = Calle
inspector-closed = Cerrada para todos
inspector-traffic = Circulación
inspector-as-drawn = { $length } según el trazo
inspector-length = Longitud

## A route's stops, reloads and breaks, in a list where the stops can be dragged

inspector-reload-hint = Arrastre una parada arriba, abajo o a otra ruta de la lista. El botón derecho agrega o quita una recarga.
inspector-picks-up = retirar · { $time }
inspector-drops-off = entregar · { $time }
inspector-collects = recoger · { $time }
inspector-add-reload = Recargar tras esta parada
inspector-reload = Recargar { $load }
inspector-remove-reload = Quitar esta recarga
inspector-break = Descanso

## One route

inspector-peak = Carga máxima
inspector-delivered = Del depósito
inspector-collected = Recogido
client-parcels = Bultos
inspector-trips = Viajes

## The fields of a client

client-pickup-for-help = Las cantidades se definen en ese cliente
client-collect-help = Lo que entrega al conductor, para llevar de vuelta
client-collect-weight = Peso a recoger
client-collect-parcels = Bultos a recoger
client-collect-volume = Volumen a recoger
client-ready = Carga lista a las
client-ready-always = desde el inicio
client-ready-help = Su mercancía no puede cargarse en el depósito antes de esta hora
client-pickup = Se retira en
client-pickup-choose = Depósito…
client-pickup-help = Su mercancía sale del depósito. Para retirarla por el camino, elija un cliente en el mapa
client-pickup-remove = Cargar en el depósito
client-pickup-gone = un cliente eliminado
client-skills = Habilidades
client-skills-none = ninguna
client-skills-help = Solo puede atenderlo un vehículo que las tenga todas. Sepárelas con comas: refrigerado, plataforma
client-priority = Prioridad
client-priority-normal = normal
client-priority-help = Cuando no caben todos los clientes, se atiende primero a los de número mayor
client-prize = Opcional, vale
client-prize-none = obligatorio
client-prize-help = Con un importe aquí, solo se atiende si cuesta menos que ese importe
client-same-door = En la misma puerta
client-same-door-usual = el habitual
client-same-door-help = Su tiempo de parada justo después de otro pedido en la misma dirección
