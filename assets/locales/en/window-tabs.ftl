## Two plans, by district and in total

versus-distance = Distance
versus-saving = Saving
versus-time = Time
versus-vehicles = Vehicles
versus-cost = Cost
versus-month = Saved a month
versus-side-by-side = Side by side
versus-overlaid = Overlaid
versus-table-only = Table only
versus-needs-two = Comparing takes two plans. Enter today's routes under Routes, or keep a copy of a plan, then optimise.
versus-against = Against
versus-choose = Compare with
versus-runs = Days a month
versus-monthly = { $distance }, cost { $money }

## How the best plan improved, and the pheromone matrix of an ant method

convergence-empty = Press Optimise to watch the best plan get shorter.
convergence-trails = Trails on the map
convergence-best = Best plan
convergence-best-km = Best plan, km
convergence-seconds = Seconds
convergence-vehicles =
    { $count ->
        [one] { $count } vehicle
       *[other] { $count } vehicles
    }
convergence-plot = Convergence plot

## The tabs under the map

tab-convergence = Convergence
tab-timeline = Timeline
tab-clients = Client table
tab-compare = Compare
tab-fold = Hide the tabs

## The client table's columns

client-table-id = Id
client-table-route = Route
client-table-arrival = Arrival
client-table-not-due = not due
client-table-not-served = not served
client-table-skipped = skipped

## The client table

client-table-empty = There are no clients yet. Open a list, paste rows, or place them on the map.
client-table-search = Search the table
client-table-select =
    { $count ->
        [one] Select this one
       *[other] Select these { $count }
    }
client-table-select-help = Then edit them all at once, on the right
client-table-sort = Sort by { $column }
client-table-cell = { $column } of { $client }
client-table-all-columns = All columns

## Each vehicle's day along one clock

timeline-empty = Once there are routes, each vehicle's day shows here.
timeline-legend = Line: driving. Block: at a stop.
timeline-waiting = Waiting
timeline-window = Time window
timeline-late = Late
timeline-of = Timeline of { $route }
timeline-route =
    { $from }–{ $to }
    Driving { $driving }, waiting { $waiting }, at stops { $service }
timeline-visit = Arrives { $arrival }, leaves { $departure }
timeline-visit-window = Time window { $hours }
timeline-visit-waits = Waits { $time }
timeline-visit-late = { $time } late
timeline-reload = Reload
timeline-break = Break, { $hours }
timeline-reloads = Takes on { $load } at the depot, { $hours }

## Whether two plans are like for like, and how to make one that is

caveat-districts =
    { $count ->
        [one] In “{ $plan }”, { $count } route crosses district borders.
       *[other] In “{ $plan }”, { $count } routes cross district borders.
    }
caveat-load =
    { $count ->
        [one] In “{ $plan }”, { $count } route is overloaded.
       *[other] In “{ $plan }”, { $count } routes are overloaded.
    }
caveat-stops =
    { $count ->
        [one] In “{ $plan }”, { $count } route has too many stops.
       *[other] In “{ $plan }”, { $count } routes have too many stops.
    }
caveat-windows =
    { $count ->
        [one] In “{ $plan }”, { $count } route misses time windows.
       *[other] In “{ $plan }”, { $count } routes miss time windows.
    }
caveat-hours =
    { $count ->
        [one] In “{ $plan }”, { $count } route runs past the working hours.
       *[other] In “{ $plan }”, { $count } routes run past the working hours.
    }
caveat-distance =
    { $count ->
        [one] In “{ $plan }”, { $count } route goes further than allowed.
       *[other] In “{ $plan }”, { $count } routes go further than allowed.
    }
caveat-vehicle =
    { $count ->
        [one] In “{ $plan }”, { $count } route lacks a suitable vehicle.
       *[other] In “{ $plan }”, { $count } routes lack a suitable vehicle.
    }
caveat-other =
    { $count ->
        [one] In “{ $plan }”, { $count } route cannot be driven as planned.
       *[other] In “{ $plan }”, { $count } routes cannot be driven as planned.
    }
caveat-clients =
    { $count ->
        [one] “{ $plan }” leaves out { $count } client that the other plan serves.
       *[other] “{ $plan }” leaves out { $count } clients that the other plan serves.
    }

## What one plan saves over another

versus-total = Total
versus-no-district = No district
