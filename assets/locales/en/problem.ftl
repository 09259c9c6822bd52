## Why a project cannot be planned

problem-no-depot = there is no depot to start from
problem-no-fleet = the fleet has no vehicle type
problem-too-many-breaks = { $name } has more than { $most } breaks
problem-not-in-table = the travel table has no row for { $labels }
problem-cancelled = cancelled

## Rules that a route breaks

broken-weight = overloaded by { $over }
broken-risk = { $chance } chance of overflowing
broken-volume = { $over } over its volume
broken-parcels = { $over ->
    [one] 1 parcel too many
   *[other] { $over } parcels too many
}
broken-stops = { $over ->
    [one] 1 stop too many
   *[other] { $over } stops too many
}
broken-late = { $late } late at { $client }
broken-break = its break starts { $late } too late
broken-depot-closed = reloads { $late } after the depot closes
broken-shift = back { $over } after its shift ends
broken-duration = out { $over } longer than allowed
broken-distance = { $over } farther than allowed
broken-no-way = no way leads to { $place }
broken-district = does not keep to one district
broken-wrong-vehicle = { $client } belongs to another vehicle
broken-skills = { $client } needs another vehicle, with { $skills }
broken-not-delivered = what is picked up at { $client } is not delivered to { $delivery } on the same trip
broken-not-picked-up = the goods for { $client } are not first picked up at { $pickup } on the same trip
broken-half-a-pair = { $client } is half of a pair whose other half is not being planned
broken-reload = goes back for another load, which this vehicle may not do
broken-repeated = { $client } is visited twice
broken-no-vehicle = this vehicle is off, or the fleet has no such vehicle left

## Why a client is on no route

advice-pair = The other half of its pair is missing, has no position, or is not due. Mend that one, or undo the pair.
advice-skills = It needs { $skills }, which no vehicle that it may use has. Give a vehicle the skill, or take it off the client.
advice-no-vehicle = No vehicle may serve it. Add one to the fleet.
advice-unreachable = No way leads there and back. Move it onto the map, or reopen a street.
advice-bulky = It is too bulky for any vehicle. Split the order or add a larger vehicle.
advice-parcels = { $parcels ->
    [one] No vehicle that it may use takes a parcel. Raise a vehicle's limit.
   *[other] Its { $parcels } parcels are too many for any vehicle it may use. Split the order or add a larger vehicle.
}
advice-heavy = Its load of { $load } is too much for any vehicle it may use. Split the order or add a larger vehicle.
advice-distance = Even alone, the trip is { $distance } long. Raise a vehicle's longest distance.
advice-backwards-window = Its window ends before it starts. Correct the window.
advice-window = Its window closes at { $close }, and no vehicle can be there before { $arrival }. Widen the window or start earlier.
advice-not-ready = Its goods are ready at { $ready }, so no vehicle can be there before { $arrival }, and its window closes at { $close }. Widen the window.
advice-pair-window = The window of { $client } closes at { $close }, and no vehicle with this pair can be there before { $arrival }. Widen the window or start earlier.
advice-break = Serving it leaves no time for the driver's break. Widen the span in which the break may start.
advice-shift = Even alone, the trip takes { $duration } and ends at { $end }. Lengthen the shift or the longest duration.
advice-optional = It is optional, and this plan has no place for it that costs less than its prize of { $prize }.
advice-skilled-are-full = The vehicles with { $skills } have no room or time left. Optimise again, or give another vehicle the skill.
advice-own-is-full = Its own vehicle has no room or time left. Unlock it, or change its district.
advice-district = Each route keeps to one district, and no vehicle with room or time is left for this one. Let routes cross districts, redraw them, or add a vehicle.
advice-no-room = A vehicle could serve it, but this plan has no place for it. Optimise again, add a vehicle or time, or let vehicles return for another load.

## What to know before trusting a plan

warning-unplaced = { $count ->
    [one] 1 client without a position, not routed: { $clients }
   *[other] { $count } clients without a position, not routed: { $clients }
}
warning-far-from-streets = { $count ->
    [one] 1 client far from any usable street: { $clients }
   *[other] { $count } clients far from any usable street: { $clients }
}
warning-lost-vehicle = { $count ->
    [one] 1 client bound to a vehicle that the fleet no longer has, open to any: { $clients }
   *[other] { $count } clients bound to a vehicle that the fleet no longer has, open to any: { $clients }
}
warning-no-district = { $count ->
    [one] 1 client in no district, open to any route: { $clients }
   *[other] { $count } clients in no district, open to any route: { $clients }
}

## Why vehicles stay idle although every one was to be used

idle-few-stops = { $idle ->
    [one] 1 vehicle stays idle: there are fewer clients ({ $stops }) than vehicles
   *[other] { $idle } vehicles stay idle: there are fewer clients ({ $stops }) than vehicles
}
idle-unfit = { $idle ->
    [one] 1 vehicle stays idle: no client can be served within the rules by { $types }
   *[other] { $idle } vehicles stay idle: no client can be served within the rules by { $types }
}
idle-nothing-to-take = { $idle ->
    [one] 1 vehicle stays idle: the clients that it could take belong together, or to other vehicles
   *[other] { $idle } vehicles stay idle: the clients that they could take belong together, or to other vehicles
}
