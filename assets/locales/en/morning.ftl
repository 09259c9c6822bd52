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
