## Reading OpenStreetMap

osm-empty = the file is empty
osm-foreign = it is not an OpenStreetMap extract
osm-no-streets = it has no streets
osm-no-streets-near = it has no streets near the clients
osm-node-off-earth = node { $id } is not on Earth
osm-too-many-nodes = it has more nodes than the limit of { $limit }; open the clients first, so that it is cut to their surroundings
osm-bad-attribute = a <{ $element }> has no valid { $attribute }
osm-bad-position = a <{ $element }> has no valid lat and lon
osm-cancelled = cancelled
osm-no-ways = it has points but no streets; it may be cut short
osm-no-nodes = it is incomplete: its streets lack their points. In an Overpass query, ask for them with (._;>;); or end with out geom;
osm-server-gave-up = it is incomplete, because the server gave up: { $remark }
osm-web-page = it is a web page, not an extract; the download may have failed
osm-changes = it holds changes to the map, not the map itself
osm-history = it holds the map's history, with streets that no longer exist; use an ordinary extract
osm-history-feature = it holds the map's history (its header requires the feature { $feature }), with streets that no longer exist; use an ordinary extract
osm-unknown-feature = its header requires the feature { $feature }, which Malote lacks
osm-unread-form = it is in the form { $form }; Malote reads extracts as .osm.pbf, .osm, .osm.gz and .osm.bz2
osm-block-packing = the file of { $size } bytes is damaged, or packed with something other than zlib
osm-place-block = block { $number }
osm-damaged = the file of { $size } bytes is cut short, damaged or not an OpenStreetMap extract ({ $error })

## The letter carrier's round

postman-proven = proven shortest
postman-heuristic = heuristic: the streets mix one-way and two-way, or lie in separate groups

## Traffic

traffic-no-motor-routes = None of these routes is driven by a van or a motorcycle, so they say nothing of traffic.
traffic-too-quick = The stops and waits alone take nearly as long as that. Check the times given, and the time at each stop.
traffic-too-slow = No traffic explains times that long. Check the times given, and the time at each stop.
streets-longer-times =
    Times on streets are longer than when this project was saved: they now count junctions, turns and the walk to the door. { $count ->
        [one] The plan { $plans } runs late by them.
       *[other] The plans { $plans } run late by them.
    } Optimise again for times that can be kept.

## The command line

help-traffic = A factor on the driving times of vans and motorcycles [default: 1]
help-kerb-side = Where a van must stop with the client on its kerb side, and go on the same way [default: nowhere]
help-drive-on = The side that traffic keeps to [default: by the map]
help-close = Closes every street that touches an outline in this GeoJSON or KML file
help-vehicle-height = Keeps vehicles off streets with a lower limit
help-vehicle-width = Keeps vehicles off streets with a narrower limit
help-vehicle-weight = Laden; keeps vehicles off streets with a lower limit
help-took = How long each route really took, in the file's order; says which --traffic explains that
cli-expected-traffic = expected a factor from 0.1 to 10
cli-close-not-outlines = it holds no outlines of areas to close
cli-close-needs-streets = closing areas needs streets from OpenStreetMap; give --streets FILE
cli-close-nothing = its outlines touch no street
cli-took-count = --took needs a time for each route: there are { $routes }, and it gives { $given }
cli-took-factor = the routes take as long as they really did with --traffic { $factor }
cli-expected-duration = expected minutes, or hours and minutes as in 3:20
