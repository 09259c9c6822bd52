## Vehicles

fleet-by-motorcycle = Motorcycle

## Closing streets

tool-close-area = Close an area
tool-reopen-area = Reopen an area
tool-close-area-hint = Drag round the area, or click its corners and press Enter. Every street that it touches is closed.
tool-reopen-area-hint = Drag round the closed streets, or click the corners and press Enter.
closed-none-there = That outline touches no street.
closed-area =
    { $count ->
        [one] { $count } street is closed.
       *[other] { $count } streets are closed.
    } Clients there are reached on foot from the nearest open street.
reopened-area =
    { $count ->
        [one] { $count } street is open.
       *[other] { $count } streets are open.
    }
input-tonnes = t
size-height = Height
size-width = Width
size-weight = Laden weight
size-not-given = not given
size-help = Keeps these vehicles off streets and bridges whose limit on the map is lower

## Traffic

traffic-factor = Traffic factor
traffic-factor-help = 1 is free-flowing traffic. At 1.3, vans and motorcycles take 30 % longer to drive. Stops, bicycles and walkers are not affected.
traffic-by-round = Traffic for each round
traffic-delivery = On delivery
traffic-collection = On collection
traffic = Traffic
traffic-fit = Set it from real times
real-times-need-routes = This needs a plan with a route by van or motorcycle. Open the routes that were really driven, or optimise and come back when they have been.
real-times-working = Working out the factor…
real-times-hint = How long did the routes really take, from leaving to coming back? Type 3:20 or 200 min, and leave blank those that you do not know.
real-times-planned = planned { $duration }
real-times-use = Use a factor of { $factor }
real-times-in-use = A factor of { $factor } explains these times, and is in use. Optimise again to plan with it.

## Stopping

kerb-side = Vans stop on
kerb-side-help = On the client's side, a van arrives with the door at its kerb and leaves the way it was heading. On either side, it may turn round at any stop.
kerb-nowhere = Either side
kerb-main-roads = Client's side, main roads
kerb-everywhere = Client's side, always
drive-on = Drive on the
drive-on-left = Left
drive-on-right = Right

closed-reopen-all =
    { $count ->
        [one] Reopen the closed street
       *[other] Reopen all { $count } closed streets
    }
