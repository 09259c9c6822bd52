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
changes-all =
    Changes: { $stops }. { $count ->
        [one] New route for { $routes }.
       *[other] New routes for { $routes }.
    }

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
