## Districts, and those that are only being tried out

map-draft-name = Zona { $number }
map-district-figures =
    { $count ->
        [one] { $count } cliente
       *[other] { $count } clientes
    } · { $time }

## The map

map-of-baseline = Mapa del otro plan
map-name = Mapa

## Captions and legends, which float over the map

map-caption =
    { $distance } · { $count ->
        [one] { $count } ruta
       *[other] { $count } rutas
    }

## What the selection has besides its stops

map-break = Descanso { $time }
map-reloads = Recarga { $times }
