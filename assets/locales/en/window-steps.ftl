## Clients and depots, and those that need a look

clients-table = Table
clients-group = Several orders at one place
clients-none = Open a spreadsheet, CSV, GeoJSON, KML or GPX file, paste rows from a spreadsheet, or place clients on the map.
clients-all = In all
clients-count =
    { $count ->
        [one] { $count } client
       *[other] { $count } clients
    }
clients-due = Due on this round
clients-due-figures = { $count }, with { $weight }
clients-depots = Depots
clients-no-depot = There is no depot yet. Place it where routes start.
clients-unplaced =
    { $count ->
        [one] { $count } client without a position
       *[other] { $count } clients without a position
    }
clients-far =
    { $count ->
        [one] { $count } client far from any street
       *[other] { $count } clients far from any street
    }
clients-place-hint = Click one, then click the map where it is.
clients-group-hint = The vehicle can also park once for all clients within a distance.
clients-group-within = Group within
clients-no-grouping = no grouping
clients-home = a driver's home
clients-same-door-hint = Orders at one address are served together. After the first, each can take a shorter time.
clients-same-door = Each further one
clients-full-time = a full stop time

## The form that divides the clients into districts, with its result previewed on the map

districting-sweep = Sweep
districting-balanced = Balanced
districting-giant-tour = Giant tour
districting-genetic = Genetic
districting-sweep-summary = A ray turns about the depot and gathers clients as it meets them.
districting-balanced-summary = Compact districts that do not overlap, even in working time.
districting-giant-tour-summary = One tour through all clients, cut at the best places.
districting-genetic-summary = Compact districts with a minimum and a maximum number of clients.
districting-wait = Still working them out
districting-use = Use these districts
districting-method = Divide by
districting-count = How many
districting-fill = fill each vehicle
districting-count-help = Leave it empty to close each district when its vehicle's load, stops or time would be exceeded
districting-angle = Start angle
districting-clockwise = Clockwise
districting-usual-size = near the average
districting-least = Min. clients
districting-most = Max. clients
districting-too-much = It is too much for one vehicle

## Making districts, and the list of them

districts-optional = Districts are optional. With them, each driver keeps to a familiar part of town.
districts-need-clients = Add clients and a depot first
districts-make = Make districts…
districts-draw = Draw one
districts-columns = Clients · load · estimated time
districts-outside =
    { $count ->
        [one] { $count } client in no district
       *[other] { $count } clients in no district
    }
districts-disputed =
    { $count ->
        [one] { $count } client in two districts
       *[other] { $count } clients in two districts
    }
districts-select = Select
districts-ringed = They are ringed on the map
districts-assign = Give each a vehicle
districts-show = Show them on the map
districts-keep = Keep each route in one district
districts-price-help = Optimises with the districts and without, and tells the difference
districts-remove = Remove all

## The vehicles

fleet-add-vans = Add vans
fleet-van = Van
fleet-add-bicycles = Add bicycles
fleet-bicycle = Bicycle
fleet-stop-time = Time at a stop
fleet-risk = Overload risk
fleet-risk-help = Some clients' weights vary. Each route's chance of not fitting its vehicle is kept below this
fleet-name = Name of the type
fleet-need-one = The fleet needs one type
fleet-remove = Remove this type
fleet-more = Breaks, reloads, costs and more
fleet-no-limit = no limit
fleet-count = How many
fleet-as-needed = as needed
fleet-capacity = Capacity
fleet-speed = Speed
fleet-shift = Shift
fleet-max-stops = Max. stops
fleet-depot = Depot
fleet-speed-limits = speed limits
fleet-by-car = Car
fleet-by-bicycle = Bicycle
fleet-on-foot = Foot
fleet-profile = Travels by
fleet-volume = Max. volume
fleet-max-duration = Max. route time
fleet-fixed-cost = Cost per route
fleet-cost-per-km = Cost per km
fleet-cost-per-unit = Cost per unit

## The image, the streets, and how travel is measured

ground-optional = A map is optional: a list of coordinates is enough to plan.
ground-image = Image
ground-image-hint = A city map or a scan, as PNG, JPEG or TIFF.
ground-remove-image = Remove the image
ground-image-missing = It is no longer at { $path }.
ground-opacity = Opacity
ground-roughly-placed = It lies only roughly in place. Align it below.
ground-scale-guessed = Its scale is a guess of { $metres } m a pixel, so distances will be off until you set it.
ground-set-scale = Set the scale…
ground-align-help = Pin two or three spots of the image to where they belong
ground-corners-help = Type the latitude and longitude of two corners
ground-streets = Streets
ground-streets-read =
    { $count ->
        [one] { $count } street, from OpenStreetMap
       *[other] { $count } streets, from OpenStreetMap
    }
ground-streets-traced =
    { $count ->
        [one] { $count } street, traced
       *[other] { $count } streets, traced
    }
ground-remove-streets = Remove the streets
ground-postman-help = The shortest walk over every street. For one district, select it
ground-travel = Travel
ground-from-table = Taken from a table
ground-remove-table = Remove the table
ground-use-table = Use a table instead
ground-table-hint = A CSV with the ids along the top and down the side; in metres, or in minutes.
ground-follow-streets = Follow the streets
ground-fastest = Fastest
ground-shortest = Shortest
ground-prefer = Prefer
ground-detour = Detour factor
ground-detour-help = How much longer the real way is than a straight line

## What to plan, the plans, and handing them out

plans-title = Plans
plans-none = There is none for this day and round yet. Press Optimise.
plans-own = Your own routes
plans-own-hint = Enter today's routes, to see what the optimised ones save.
plans-import-help = A sheet with route, sequence and id columns, a .sol or a .tour
plans-hand-out = Hand out
plans-export = Export as
plans-any-day = Any day
plans-day = Weekday
plans-whole-shift = Whole shift
plans-round = Round
plans-round-hours = Its hours
plans-fewest-vehicles = Fewest vehicles
plans-lowest-cost = Lowest cost
plans-aim = Aim for
plans-balance = Balance the work
plans-need-count = Say how many vehicles there are, under Fleet
plans-every-vehicle = Use every vehicle
plans-outdated = Made before the last changes, and scored afresh
plans-name = Plan's name
plans-name-help = Optimising again replaces its last result. Rename a plan to keep it
plans-copy = Keep a copy
plans-copy-name = { $name } (copy)
plans-remove = Remove
plans-shortest-time = Shortest working time

## A vehicle type's further rules, which are folded away until used

fleet-skills = Skills
fleet-skills-help = What it has that some clients need, with commas between: fridge, tail lift
fleet-break-remove = Remove this break
fleet-break-start = Break starts
fleet-break-help = The break starts between these times. A route that is over before them has none.
fleet-add-another-break = Add another break
fleet-add-lunch = Add a lunch break
fleet-add-break = Add a break
fleet-reload = May return for another load
fleet-loading-time = Reloading time
fleet-start = Starts at
fleet-first-stop = Its first stop
fleet-end = Ends at
fleet-last-stop = Its last stop
fleet-new-home = A home on the map…
fleet-own-depot = Its depot
fleet-max-distance = Max. distance
fleet-parcels = Max. parcels
fleet-cost-per-hour = Cost per hour
fleet-cost-per-hour-help = Wages, from leaving to the end of the route
