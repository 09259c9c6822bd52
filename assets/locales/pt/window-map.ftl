## Districts, and those that are only being tried out

map-draft-name = Distrito { $number }
map-district-figures =
    { $count ->
        [1] { $count } cliente
       *[other] { $count } clientes
    } · { $time }

## The map

map-of-baseline = Mapa do outro plano
map-name = Mapa

## Captions and legends, which float over the map

map-caption =
    { $distance } · { $count ->
        [1] { $count } rota
       *[other] { $count } rotas
    }

## What the selection has besides its stops

map-break = Intervalo { $time }
map-reloads = Recarga { $times }
