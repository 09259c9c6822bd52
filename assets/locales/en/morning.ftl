## Dates and drivers

date-title = Date
date-none = No date
date-next = The next day
drivers-title = Drivers and days off
drivers-need-count = Say how many of these vehicles there are, to name their drivers.
drivers-name = Driver of { $vehicle }
drivers-off = Off today
drivers-off-named = { $vehicle } is off today
drivers-off-help = It gets no route on this day, and the others share its districts.

## Today's orders, and other days

orders-need-ids = it has no column of ids, so it cannot say which orders to update
orders-depot-kept = it puts the depot { $ids } elsewhere than the project has it; the project's is kept
days-damaged = this day is damaged, and cannot be opened ({ $cause })
days-other-map = this day was planned on a map with other coordinates
days-carried-column = Carried over from

## What has changed for the drivers

changes-none = No route has changed.
changes-added =
    { $count ->
        [one] { $count } stop added
       *[other] { $count } stops added
    }
changes-dropped =
    { $count ->
        [one] { $count } stop taken off
       *[other] { $count } stops taken off
    }
changes-moved =
    { $count ->
        [0] no stop changes driver
        [one] { $count } stop changes driver
       *[other] { $count } stops change driver
    }
changes-all = Changes: { $stops }. This affects { $routes }.

## The command line

help-heading-morning = Every morning
help-setup = Take depots, fleet, streets, districts, columns and address book from this project, and only the orders from FILE
help-orders = What the list does to the project's orders [default: replace]
help-carry-over = Bring along the orders that the replaced day left unserved
help-off = A vehicle, or its driver, that does not go out on this day; may be repeated
help-evenness = From the shortest routes at 0 to the most even at 5 [default: 4]
help-keep = Revise the plan of --start or of the project: keep each stop's driver, or its place in the order too
help-via-streets = Name the streets to take to each stop, on the sheets
help-print-column = Give the drivers this further column of the list; may be repeated
help-driver = Write only the route of this vehicle or driver; may be repeated
help-own-rows = Write .csv and .xlsx as the list's own rows, with route, driver, sequence and arrival added [default with --setup]
help-days = Sum up a project's days, or write an earlier day's routes again
help-days-project = A .malote project
help-days-by = The period of each row
help-days-json = Print the rows as JSON
help-days-date = The day to write again
help-days-output = Write that day's routes; the ending gives the format
cli-not-a-project = it is not a project
cli-setup-needs-list = with --setup, this must be a list of orders
cli-no-such-vehicle = there is no vehicle or driver called { $name }; there are { $known }
cli-driver-idle = { $name } has no route, so there is nothing to write
cli-no-extra-column =
    { $count ->
        [0] the list has no further columns, so { $heading } cannot be printed
       *[other] the list has no further column called { $heading }; it has { $headings }
    }
cli-nothing-to-keep = --keep needs routes to keep: give --start, or a project with a plan for this day
cli-days-row =
    { $from }: { $days ->
        [one] { $days } day
       *[other] { $days } days
    }, orders { $orders }, unserved { $unserved }, routes { $routes }, { $distance }, { $time }, cost { $cost }
cli-days-none = The project has no planned day with a date.
cli-days-no-plan = it has no plan for { $date }
balance-spread = The busiest driver works { $time } more than the least busy.

## Taking a list in

welcome-orders = Today's orders for { $project }…
command-todays-orders = Today's orders…
import-title-known = Orders, read as last time
intake-replace = Replace the orders
intake-add = Add to them
intake-update = Update by id
intake-routes = Use as routes
intake-date = Orders for
intake-carry-over =
    { $count ->
        [one] Carry over { $count } unserved order
       *[other] Carry over { $count } unserved orders
    }
intake-replace-hint =
    { $count ->
        [one] The order that is there is kept under Days, with its route.
       *[other] The { $count } orders that are there are kept under Days, with their routes.
    } Depot, fleet and districts stay.
intake-instead-hint =
    { $count ->
        [one] It takes the place of the order for this day, which has not been planned.
       *[other] It takes the place of the { $count } orders for this day, which have not been planned.
    }
intake-correction-hint = This is a newer version of the day's list. Its orders keep their routes.
intake-removes =
    { $count ->
        [one] This newer version of the day's list lacks one order, which will be removed: { $orders }. The rest keep their routes.
       *[other] This newer version of the day's list lacks { $count } orders, which will be removed: { $orders }. The rest keep their routes.
    }
intake-add-hint =
    { $count ->
        [one] The order that is there stays as it is.
       *[other] The { $count } orders that are there stay as they are.
    }
intake-update-hint = Orders with these ids get the values of these columns, and stay on their routes. New ids are added.
intake-routes-hint = The orders stay as they are, and the list's routes become a plan to compare with.
import-replace = Replace
import-replace-and-optimise = Replace and optimise
import-update = Update
import-without =
    { $count ->
        [one] { $action } without 1 row
       *[other] { $action } without { $count } rows
    }
orders-new-day =
    { $count ->
        [one] { $count } order for { $day }
       *[other] { $count } orders for { $day }
    }
orders-changed = Orders added: { $added }. Changed: { $changed }. Removed: { $removed }.

## Late changes

revise-title = Late orders and cancellations
command-fit-in = Only fit in what has no route
command-same-drivers = Keep each driver's stops
revise-anything = Change anything
revise-fit-in-help = Every driver keeps their stops, in the same order.
revise-same-drivers-help = No stop changes driver, but their order may change.
revise-anything-help = The best plan, whatever it changes.
revise-reprint =
    { $count ->
        [one] Sheet to print again: { $names }.
       *[other] Sheets to print again: { $names }.
    }
revise-take-back =
    { $count ->
        [one] Has a sheet, but no route now: { $names }.
       *[other] Have sheets, but no routes now: { $names }.
    }
drivers-are-off = Off: { $names }
drivers-not-needed = Without a route: { $names }
revise-absent = The stops of { $names } must go to the others.
revise-question = How much may optimising change?
revise-show-choices = Choose how to mend it
intake-other-dates = The list's other dates will wait under Days.
job-fit-in = Fitting the new orders in
job-move = Moving the stops
command-move-to = Move to route
route-reverse = Reverse
route-swap = Swap
route-empty = Empty
route-empty-help = Takes every stop off this route. The orders stay.

## Balance

command-weigh-balance = Show what it costs
job-balance = Planning from the shortest to the most even
balance-slider = How even
balance-shortest = Shortest
balance-most-even = Most even
balance-extra = Over the shortest
balance-price = { $distance } ({ $share })

## The days

tab-days = Days
days-by-day = By day
days-by-week = By week
days-by-month = By month
days-orders = Orders
days-unserved = Unserved
days-carried-on = Carried over
days-open = { $day } (open)
client-not-delivered = Not delivered: carry it over
client-not-delivered-help = The next day's list will offer to take it along.
client-carried-on = It has been carried over to a later day.
days-time = Time
days-not-planned = not planned
days-week-of = Week of { $monday }
days-period =
    { $count ->
        [one] { $period } ({ $count } day)
       *[other] { $period } ({ $count } days)
    }
command-day-look = Look at this day, or print it again
command-day-take-up = Work on this day
command-day-carry-over = Carry its unserved orders over
command-day-remove = Remove this day
job-day = Opening the day
days-failed = That did not work: { $cause }.
days-removed = The day is removed. Undo brings it back.
days-carried =
    { $count ->
        [0] Its unserved orders are here already.
        [one] { $count } order carried over.
       *[other] { $count } orders carried over.
    }
