## A driver's day

day-start = Salida: { $place }
day-start-anywhere = Inicio en la primera parada
day-end = Llegada: { $place }
day-end-anywhere = Fin en la última parada
day-reload = Recargar en { $place }, hasta las { $until }
day-break = Descanso, hasta las { $until }
day-load = Cargar { $goods }
day-deliver = Entregar { $goods }
day-collect = Recoger { $goods }
day-pick-up = Retirar { $goods } para { $client }
day-deliver-from = Entregar { $goods } de { $client }
day-goods = la mercancía
day-phone = Tel. { $number }
day-order = Pedido { $number }
day-contact = Preguntar por { $name }
day-own-column = { $heading }: { $value }
day-via = Por { $streets }
day-needs = Requiere: { $skills }
day-parcels =
    { $count ->
        [one] { $count } bulto
       *[other] { $count } bultos
    }

## What a client tells the driver: the columns of a list, and the fields of its form

column-phone = Teléfono
column-notes = Observaciones
column-order-number = Número de pedido
column-contact = Contacto
column-neighbourhood = Barrio
client-phone = Teléfono
client-notes = Notas
