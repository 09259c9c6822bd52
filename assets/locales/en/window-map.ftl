## Districts, and those that are only being tried out

map-draft-name = District { $number }
map-district-figures =
    { $count ->
        [one] { $count } client · { $time }
       *[other] { $count } clients · { $time }
    }

## The map

map-of-baseline = Map of the other plan
map-name = Map

## Captions and legends, which float over the map

map-caption =
    { $count ->
        [one] { $distance } · { $count } route
       *[other] { $distance } · { $count } routes
    }

## What the selection has besides its stops

map-break = Break { $time }
map-reloads = Reload { $times }
