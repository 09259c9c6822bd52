## Values of options

cli-expected-amount = expected a number, zero or more
cli-expected-positive = expected a number above zero
cli-expected-pair = expected two numbers with a comma between
cli-expected-key-value = expected KEY=VALUE
cli-expected-shift = expected a start and an end, such as 13:30-16:00 or 22:00-06:00
cli-expected-break = expected minutes and a span in which to start them, such as 45@12:00-13:00
cli-expected-terminal = expected x,y or lat,lon, or one of the words anywhere and depot
cli-expected-weekday = expected one weekday, such as monday
cli-expected-column = expected FIELD=HEADER
cli-expected-field = the fields are { $fields }

## Errors and warnings

cli-error = error: { $message }
cli-warning = warning: { $message }
cli-in-file = { $path }: { $message }
cli-no-window = this build has no window; use `malote solve FILE`, or see `malote --help`
cli-standard-output = standard output: { $cause }
cli-cannot-start = { $method } builds its own plan, so it cannot take --start
cli-output-is-input = { $path } is the input, and is not overwritten
cli-not-streets = it is not an OpenStreetMap extract (.osm.pbf, .osm or .osm.gz)
cli-not-table = it is not a table
cli-not-clients = it holds no clients; give a client list, a benchmark file or a project
cli-not-routes = it holds no routes; give a .sol, a .tour, or Malote's JSON or CSV
cli-no-positions = no row has a position: it needs columns lat and lon or x and y (see --column), addresses with --streets, or ids with --distances
cli-out-of-range = { $option } is out of range; on Earth it is lat,lon
cli-too-many-breaks = --break may be given { $most } times at most
cli-no-midnight = a benchmark's times do not pass midnight, so --shift needs a later end
cli-not-in-table = the travel table has no row for the place that { $option } gives; give a depot's position, or anywhere
cli-doubtful-addresses = addresses placed with doubt: { $addresses }
cli-doubtful-address = { $id } ({ $doubt })
cli-idle-stops =
    { $count ->
        [one] { $count } stop left out, being not due or without a position
       *[other] { $count } stops left out, being not due or without a position
    }
cli-other-cost = { $path } states a cost of { $stated }, and here it is { $cost }; it may assume another --rounding or scale
cli-table-places = places for a table

## A plan as text

cli-plan-name = Optimised
cli-route =
    { $vehicle }: { $stops ->
        [one] { $stops } stop
       *[other] { $stops } stops
    }, { $distance }, load { $load }, { $leaves } to { $returns }
cli-reload = (reload { $at })
cli-break = (break { $at })
cli-skipped =
    { $count ->
        [one] Left out, { $count } optional client with a prize of { $prizes }: { $ids }
       *[other] Left out, { $count } optional clients with prizes of { $prizes } in all: { $ids }
    }
cli-broken-rule = broken rule: { $rule }
cli-unserved = Unserved { $id } ({ $reason }): { $advice }
cli-total =
    Total: { $routes ->
        [one] { $routes } route
       *[other] { $routes } routes
    }, distance { $distance }
cli-total-with-cost = { $total }, cost { $cost }
cli-total-with-faults =
    { $total }, { $unserved } unserved, { $broken ->
        [one] { $broken } broken rule
       *[other] { $broken } broken rules
    }
cli-balance-cost = Sharing out the work: { $change }
cli-against = Against { $plan }: { $change }
cli-progress =
    { $elapsed }: { $routes ->
        [one] { $routes } route
       *[other] { $routes } routes
    }, { $distance }

## The other commands

cli-method-limited = { $summary } Up to { $stops } stops.
cli-parameter = { $help } ({ $range })
cli-trials = { $setting }: median { $median }, from { $least } to { $greatest }
cli-postman-no-streets = it has no streets; add --streets
cli-postman-no-district = it has no district "{ $name }" among [{ $districts }]
cli-postman-no-districts = it has no districts, so none called "{ $name }"
cli-postman-nothing = there is no street to walk there
cli-postman-cut-off =
    { $count ->
        [one] { $count } street cannot be both entered and left, and is left out
       *[other] { $count } streets cannot be both entered and left, and are left out
    }
cli-postman-unnamed = unnamed street
cli-postman-repeat = { $street } (passing through)
cli-postman-total = Total: { $distance }, of which { $repeated } repeated; { $guarantee }
