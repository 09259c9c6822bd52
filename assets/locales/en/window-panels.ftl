## What floats over the map

legend-only-in = Only in { $plan }
legend-only-in-other = Only in { $plan } (dashed)
legend-in-both = In both
legend-round = A round of { $length }
legend-delivering = Delivering: { $length }
legend-repeated = Repeated: { $length }
legend-round-proven = No round is shorter.
legend-round-unproven = A shorter round may exist, as the streets mix one-way and two-way, or lie in separate groups.
legend-cut-off =
    { $count ->
        [one] { $count } street cannot be both entered and left.
       *[other] { $count } streets cannot be both entered and left.
    }
legend-hide-round = Hide the round

## The menus

menu-file = File
menu-edit = Edit
menu-view = View
menu-help = Help
menu-recent = Open recent
menu-no-recent = Nothing yet
menu-samples = Open a sample
menu-export = Export

## The Plan workspace around the map

rail-hide = Hide this panel

## The five steps down the left

rail-map = Map
rail-clients = Clients
rail-fleet = Fleet
rail-districts = Districts
rail-routes = Routes

## The bar along the bottom of the window

status-paused = Paused at { $time }
status-optimising = Optimising, { $time }
status-measuring = Measuring the streets
status-position = x { $x }  y { $y }

## The plan at a glance

summary-outdated = The project has changed since this plan was made.
summary-routes =
    { $count ->
        [one] { $count } route
       *[other] { $count } routes
    }
summary-stops =
    { $count ->
        [one] { $count } stop
       *[other] { $count } stops
    }
saving-shorter = { $share } ({ $distance }) shorter than { $plan }
saving-longer = { $share } ({ $distance }) longer than { $plan }
saving-compare = Compare the plans
summary-unserved =
    { $count ->
        [one] { $count } client not served
       *[other] { $count } clients not served
    }
unserved-pair = half of a pair
unserved-skills = needs a skill
unserved-distance = too far
unserved-unreachable = no way there
unserved-capacity = too large a load
unserved-window = time window
unserved-shift = shift too short
unserved-fleet = no room left
summary-districts-bind = The districts may be the cause: no route may leave its own.
summary-districts-without-route = No vehicle was left for { $districts }.
summary-cross-districts = Optimise across districts
summary-broken =
    { $others ->
        [0] { $route }: { $rule }.
        [one] { $route }: { $rule }. One more route breaks a rule.
       *[other] { $route }: { $rule }. { $others } more routes break a rule.
    }
summary-own-routes = These are your own routes. Press Optimise to see what could be saved.
summary-no-routes = No routes yet
summary-add-clients = First add clients: open a list, paste rows, or click on the map.
summary-add-depot = Routes start and end at a depot. Place it on the map, or select a client and make it the depot.
summary-impossible = Routes cannot be made: { $cause }.
summary-ready =
    { $count ->
        [one] { $count } client ready. Press Optimise, at the top, to plan its route.
       *[other] { $count } clients ready. Press Optimise, at the top, to plan their routes.
    }
summary-check-fleet = Check the fleet first
unserved-fits = There is room for it. Click it to choose where, or optimise again.
unserved-not-yet = on no route yet
summary-skipped =
    { $count ->
        [one] { $count } optional client skipped
       *[other] { $count } optional clients skipped
    }
summary-worth = worth { $worth }
summary-no-break =
    { $count ->
        [one] { $count } route takes over { $time } with no break.
       *[other] { $count } routes take over { $time } with no break.
    }
summary-add-breaks = Add a break and optimise
summary-measuring = Measuring the routes…

## The bar along the top of the window

workspace-plan = Plan
workspace-classroom = Classroom
run-time-automatic = Time: auto
run-time = Time limit
run-time-help = How long to search. Left to itself, Malote takes longer for more clients.
run-afresh = Start afresh, not from the plan on screen
run-settings = The method's settings

## The first screen

welcome-name = Malote
welcome-promise = Turn a list of clients into routes, and a sheet for each driver.
welcome-teach = Teach a class
welcome-drop = Or drop a spreadsheet, a map image or an OpenStreetMap extract here, or paste rows.
welcome-samples = Try a sample
welcome-recent = Recent

## What the plan saves over another, and why that may not be the whole truth

saving-fair = This plan is only for comparing. It has the other plan's clients, and may break the rules that that one breaks.
saving-fair-help = Optimises again for the same clients as “{ $plan }”, without the rules that it breaks
saving-same = The same distance as { $plan }
