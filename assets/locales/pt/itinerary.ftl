## A driver's day

day-start = Saída: { $place }
day-start-anywhere = Início na primeira parada
day-end = Chegada: { $place }
day-end-anywhere = Fim na última parada
day-reload = Recarregar em { $place }, até { $until }
day-break = Intervalo, até { $until }
day-load = Carregar { $goods }
day-deliver = Entregar { $goods }
day-collect = Coletar { $goods }
day-pick-up = Retirar { $goods } para { $client }
day-deliver-from = Entregar { $goods } de { $client }
day-goods = a mercadoria
day-phone = Tel. { $number }
day-order = Pedido { $number }
day-contact = Falar com { $name }
day-own-column = { $heading }: { $value }
day-via = Por { $streets }
day-needs = Exige: { $skills }
day-parcels =
    { $count ->
        [1] { $count } volume
       *[other] { $count } volumes
    }

## What a client tells the driver: the columns of a list, and the fields of its form

column-phone = Telefone
column-notes = Observações
column-order-number = Número do pedido
column-contact = Contato
column-neighbourhood = Bairro
client-phone = Telefone
client-notes = Observações
