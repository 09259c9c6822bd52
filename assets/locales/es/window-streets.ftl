## Vehicles

fleet-by-motorcycle = Moto

## Closing streets

tool-close-area = Cerrar área
tool-reopen-area = Reabrir área
tool-close-area-hint = Arrastre en torno al área, o haga clic en sus esquinas y pulse Enter. Se cierra toda calle que toque.
tool-reopen-area-hint = Arrastre en torno a las calles cerradas, o haga clic en las esquinas y pulse Enter.
closed-none-there = Ese contorno no toca ninguna calle.
closed-area =
    { $count ->
        [one] Se cerró { $count } calle.
       *[other] Se cerraron { $count } calles.
    } A los clientes de allí se llega a pie desde la calle abierta más cercana.
reopened-area =
    { $count ->
        [one] Se reabrió { $count } calle.
       *[other] Se reabrieron { $count } calles.
    }
input-tonnes = t
size-height = Altura
size-width = Ancho
size-weight = Peso bruto
size-not-given = sin indicar
size-help = Aparta a estos vehículos de calles y puentes cuyo límite en el mapa es menor

## Traffic

traffic-factor = Factor de tráfico
traffic-factor-help = 1 es tráfico fluido. Con 1,3, furgonetas y motos tardan un 30 % más en circular. No afecta a paradas, bicicletas ni peatones.
traffic-by-round = Tráfico por turno
traffic-delivery = En la entrega
traffic-collection = En la recogida
traffic = Tráfico
traffic-fit = Calibrar con tiempos reales
real-times-need-routes = Hace falta un plan con una ruta en furgoneta o moto. Abra las rutas que se hicieron de verdad, u optimice y vuelva cuando se hayan hecho.
real-times-working = Calculando el factor…
real-times-hint = ¿Cuánto duraron de verdad las rutas, de la salida al regreso? Escriba 3:20 o 200 min, y deje en blanco las que no sepa.
real-times-planned = previsto { $duration }
real-times-use = Usar el factor { $factor }
real-times-in-use = Un factor de { $factor } explica estos tiempos, y está en uso. Optimice de nuevo para planificar con él.

## Stopping

kerb-side = Lado de parada
kerb-side-help = Del lado del cliente, la furgoneta llega con la puerta junto a la acera y sigue en el mismo sentido. En cualquier lado, puede dar la vuelta en cualquier parada.
kerb-nowhere = Cualquiera
kerb-main-roads = El del cliente, en avenidas
kerb-everywhere = El del cliente, siempre
drive-on = Se circula por la
drive-on-left = Izquierda
drive-on-right = Derecha
closed-reopen-all =
    { $count ->
        [one] Reabrir la calle cerrada
       *[other] Reabrir las { $count } calles cerradas
    }
