## One client, or many at once

inspector-many =
    { $count ->
        [one] { $count } client
       *[other] { $count } clients
    }
inspector-many-hint = These are the first one's values. What you change is set for all.
inspector-client = Client { $id }
inspector-place = Place it on the map
inspector-make-depot = Make it the depot
client-address = Address
client-weight = Weight
client-stop-time = Stop time
client-window = Time window
client-locked-to = Locked to
client-more = Collections, priority, days and more
client-volume = Volume
client-deviation = Weight varies by
client-deviation-help = The standard deviation of its weight
client-monday = Mo
client-tuesday = Tu
client-wednesday = We
client-thursday = Th
client-friday = Fr
client-saturday = Sa
client-sunday = Su
client-both-rounds = Both
client-round = Round
client-by-outlines = By the outlines
client-district = District

## A depot

inspector-depot = Depot
inspector-depot-hours = Opening hours
inspector-home = A driver's home. Routes can start or end here, and nothing is loaded.

## A district

inspector-vehicle = Vehicle
inspector-split = Split it
inspector-paint = Paint into it
inspector-colour = Colour { $number }
inspector-clients = Clients
inspector-load = Load
inspector-estimated-time = Estimated time
inspector-too-much = For one vehicle: { $rule }.
inspector-choose = Choose…
inspector-merge = Merge with

## Rows that several inspectors have

inspector-deselect = Deselect
inspector-name = Name
inspector-position = Position
inspector-not-placed = not placed
inspector-any-vehicle = Any vehicle

## One route, with its stops in a list where they can be dragged

inspector-broken = Broken rule: { $rule }.
inspector-drag-hint = Drag a stop up or down, or onto another route above.
inspector-out = On the road
inspector-load-of = { $load } of { $capacity }
inspector-lock = Lock this route
inspector-lock-help = Optimising leaves a locked route exactly as it is

## Where a client is in the plan

standing-far = It is far from any street that can be used. Check its position.
standing-offer = It is on no route yet. Click where to put it:
standing-stop = stop { $number }, at { $time }
standing-spot = { $route }, as stop { $number }
standing-skipped = It is optional, and was skipped. To serve it anyway, click where to put it:

## A street

inspector-two-way = Two-way
inspector-one-way = One-way
inspector-one-way-reversed = One-way, reversed
inspector-no-vehicles = No vehicles
inspector-street = Street
inspector-closed = Closed to everyone
inspector-traffic = Traffic
inspector-as-drawn = { $length } as drawn
inspector-length = Length

## A route's stops, reloads and breaks, in a list where the stops can be dragged

inspector-reload-hint = Drag a stop up or down, or onto another route above. Right-click to add or remove a reload.
inspector-picks-up = pick up · { $time }
inspector-drops-off = drop off · { $time }
inspector-collects = collect · { $time }
inspector-add-reload = Reload after this stop
inspector-reload = Reload { $load }
inspector-remove-reload = Remove this reload
inspector-break = Break

## One route

inspector-peak = Highest load
inspector-delivered = From the depot
inspector-collected = Collected
client-parcels = Parcels
inspector-trips = Trips

## The fields of a client

client-pickup-for-help = The amounts are set at that client
client-collect-help = What it hands to the driver, to take back
client-collect-weight = Collect weight
client-collect-parcels = Collect parcels
client-collect-volume = Collect volume
client-ready = Goods ready at
client-ready-always = from the start
client-ready-help = Its goods cannot be loaded at the depot before this time
client-pickup = Picked up at
client-pickup-choose = The depot; change…
client-pickup-help = Its goods come from the depot. To have them picked up on the way, choose a client on the map
client-pickup-remove = Load at the depot instead
client-pickup-gone = a deleted client
client-skills = Skills needed
client-skills-none = none
client-skills-help = Only a vehicle with all of these may serve it. Put commas between them: fridge, tail lift
client-priority = Priority
client-priority-normal = normal
client-priority-help = When not all clients fit, those with a higher number are served first
client-prize = Optional, worth
client-prize-none = must be served
client-prize-help = With an amount here, it is served only if that costs less than the amount
client-same-door = At a shared door
client-same-door-usual = as for others
client-same-door-help = Its stop time straight after another order at the same address
