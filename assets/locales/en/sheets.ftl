## The printed sheets

sheet-footer = { $title } · page { $page } of { $pages }
sheet-comparison =
    { $way ->
        [longer] { $share } longer than { $plan }
       *[shorter] { $share } shorter than { $plan }
    } ({ $distance }, { $routes ->
        [one] { $routes } route
       *[other] { $routes } routes
    })
sheet-monthly = At { $runs } runs a month, that saves { $distance } and { $cost } in cost.
sheet-warning = Warning: { $rule }.
sheet-name-and-id = { $name } ({ $id })

## Captions and the headings of narrow columns

sheet-time-out = Time on the road
sheet-number = No.
sheet-routes = Routes
sheet-vehicle = Vehicle
sheet-stops = Stops
sheet-distance = Distance
sheet-most-load = Most on board
sheet-trips = Trips
sheet-goods = Goods
sheet-leaves = Leaves
sheet-returns = Returns
sheet-cost = Cost
sheet-district = District
sheet-before = Before
sheet-now = Now
sheet-saving = Saving
sheet-saved-a-month = Saved a month
sheet-not-served = Not served
sheet-skipped = Optional, and left out
sheet-why = Why
sheet-leave = Leave
sheet-finish = Finish
sheet-arrive = Arrive
sheet-client = Client
sheet-address = Address
sheet-window = Window
