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
