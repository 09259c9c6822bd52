## The formats that a plan can be written in

export-format-pdf = Drivers' sheets (PDF)
export-format-html = Pages for drivers' phones
export-format-xlsx = Routes for Excel
export-format-csv = Routes as CSV
export-format-gpx = Routes for a GPS (GPX)
export-format-geojson = Routes as GeoJSON
export-format-png = Map as PNG
export-format-svg = Map as SVG
export-format-json = Plan as JSON
export-format-sol = VRPLIB solution
export-format-tour = TSPLIB tour
export-format-lp = Tour problem as an LP model

## Why a file cannot be written

export-unknown-ending = its ending must be one of { $endings }
export-pdf-failed = the PDF could not be made ({ $cause })
export-no-size = the picture has no size
export-gpx-needs-earth = GPX needs latitude and longitude, and this project is in plain x and y
export-tour-is-one-route = a .tour holds one route, and this plan has { $routes }; write a .sol
export-tour-is-a-circuit = a .tour is one trip from the depot and back, and this route is not; write a .sol
export-lp-is-one-tour = the model is for one tour, without windows or a load that needs several vehicles
export-lp-size = the model is written for 1 to { $most } stops

## In any export

export-no-position = It has no position on the map.
export-lp-remark = x_i_j is 1 if the tour goes from place i to j, and u_i is i's position on it. Place 1 is the depot.
map-osm-credit = © OpenStreetMap contributors
poster-totals =
    { $routes ->
        [one] { $routes } route
       *[other] { $routes } routes
    } · { $distance }
poster-more-routes = and { $count } more

## Spreadsheets. The list reader must recognise these headings, so that a plan can be read back.

spreadsheet-stops-tab = Stops
spreadsheet-routes-tab = Routes
spreadsheet-route = route
spreadsheet-sequence = sequence
spreadsheet-id = id
spreadsheet-name = name
spreadsheet-address = address
spreadsheet-lat = lat
spreadsheet-lon = lon
spreadsheet-x = x
spreadsheet-y = y
spreadsheet-demand = demand
spreadsheet-window-start = window start
spreadsheet-window-end = window end
spreadsheet-arrival = arrival
spreadsheet-departure = departure
spreadsheet-distance = distance
spreadsheet-note = note
spreadsheet-stops = stops
spreadsheet-load = load
spreadsheet-cost = cost
spreadsheet-leaves = leaves
spreadsheet-returns = returns
spreadsheet-broken-rules = broken rules
spreadsheet-trip = trip
spreadsheet-phone = phone
spreadsheet-notes = driver notes
spreadsheet-order = order number
spreadsheet-contact = contact
spreadsheet-driver = driver
spreadsheet-parcels = parcels
spreadsheet-volume = volume
spreadsheet-collect-weight = collect weight
spreadsheet-collect-volume = collect volume
spreadsheet-collect-parcels = collect parcels
spreadsheet-pickup = pickup id
spreadsheet-ready = ready from
spreadsheet-windows = windows
spreadsheet-skills = skills
spreadsheet-priority = priority
spreadsheet-prize = prize
spreadsheet-start = start
spreadsheet-end = end
spreadsheet-trips = trips
spreadsheet-breaks = breaks
spreadsheet-delivered = delivered
spreadsheet-collected = collected
spreadsheet-anywhere = anywhere
spreadsheet-then-break = Then a break, { $hours }.
spreadsheet-first-break = First a break, { $hours }.
spreadsheet-then-reload = Then a reload, { $hours }.
spreadsheet-skipped = Left out. { $why }
spreadsheet-metres = distance (m)
spreadsheet-late = { $duration } late
spreadsheet-unserved = Unserved. { $why }
