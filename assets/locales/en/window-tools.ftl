## The tools that the pointer can be

tool-select = Select and move
tool-depot = Place the depot
tool-client = Place clients
tool-district = Draw districts
tool-route = Draw a route
tool-adjust = Adjust routes
tool-street = Trace or close streets
tool-measure = Measure
tool-align = Align by points

## Moving a stop to another place in the routes, with the consequences shown before it is let go

move-not-due = It is not due on this round
move-locked = That route is locked
move-effect = { $route }: { $effect }
move-prompt = Drop it on a route

## Pinning the image by control points

align-target = Pair { $number }: click where it belongs, or type
align-spot = Pair { $number }: click a spot on the image
align-complete = Three pairs are set
align-need-pairs = Set two pairs first
align-place = Place the image
align-failed = The points must be apart, and three may not lie on a line.
align-degrees = lat, lon
align-plain = x, y
align-coordinates = Coordinates of the spot

## Drawing, splitting and painting districts

tool-split-missed-selected = The line must cross the selected district.
tool-split-missed = The line must cross a district.
tool-paint-prompt = Click the district to paint with

## Measuring, and setting the scale

scale-distance = Real distance
scale-need-distance = Type the distance first
scale-set = Set the scale
scale-done = The scale is set: the two points are { $distance } apart.
scale-prompt = To set the scale, click two points whose distance you know
measure-prompt = Click two points to measure

## The map's context menu

tool-menu-client = Add a client here
tool-menu-depot = Put the depot here
tool-menu-optimise =
    { $count ->
        [one] Optimise its route
       *[other] Optimise their routes
    }

## What the pointer does on the map

tool-district-draw = Draw
tool-district-split = Split
tool-district-paint = Paint clients
tool-place-prompt = Click where { $client } is
tool-select-hint = Click to select; Shift+drag for a box or a lasso. Drag a client, a depot or a selected district's corner to move it.
tool-depot-hint = Click to place the depot. Shift+click adds another.
tool-client-hint = Click to add a client.
tool-draw-hint = Click corners and finish with Enter or on the first one, or drag to draw freehand.
tool-split-hint = Drag a line across a district, or click along it and press Enter.
tool-paint-hint = Select a district, then drag over clients to put them in it.
tool-route-hint = Click clients in the order that they are visited. Click the depot, or press Enter, to end the route.
tool-adjust-hint = Drag a stop onto any route to move it there. Click a stop or a route for details.
tool-edit-street-hint = Click a street to close it, make it one-way or type its length.
tool-street-hint = Click along a street; clicks snap to junctions and streets. Enter ends it.
tool-measure-hint = Click two points. To set the scale, type how far apart they really are.
tool-align-hint = Click a spot on the image, then where it belongs. Two pairs place the image; three also correct its shape.
tool-place-hint = Click where this client is.
tool-home-hint = Click where the driver lives.
tool-pickup-hint = Click the client where the goods are picked up.

## Entering today's routes by clicking their clients in order

entry-not-due = That client is not due on this round.
entry-vehicle = Vehicle being entered
entry-next = Next vehicle
entry-ended = The route of { $ended } is done. Now click the clients of { $next }, or press Esc to finish.
entry-all-ended = The route of { $ended } is done. It was the fleet's last vehicle.
entry-reload = Shift+click the depot to reload

## Selecting, moving and reshaping

tool-not-due = Not due on this round
tool-hovered-stop = { $route }, stop { $number }, at { $time }
tool-hovered-pair = Picked up at { $client }
client-pickup-for = Pickup for { $client }
tool-hovered-collects = { $weight } to collect
tool-hovered-skipped = Optional, and skipped

## Tracing streets, and picking one to edit

tool-street-trace = Trace
tool-street-edit = Edit or close
tool-street-one-way = One-way

## Changes to the routes by hand, whose consequences can be seen before they are made

move-partner = { $client }, the other half of its pair, moves too
move-breaks = { $route } would break a rule: { $rule }

## Pairing a client with the one where its goods are picked up

pickup-itself = Click another client than the one that gets the goods.
pickup-own-goods = { $client } is now a pickup, so its own load is no longer planned. To keep that too, undo, add a second client there, and pick that one.
pickup-taken = That client is part of a pair already. Add another client at the same place.
