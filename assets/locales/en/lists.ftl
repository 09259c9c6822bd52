## What a column can hold

column-id = Id
column-name = Name
column-address = Address
column-house-number = House number
column-postcode = Postcode
column-town = Town
column-type = Type of stop
column-lat = Latitude
column-lon = Longitude
column-x = x
column-y = y
column-position = Both coordinates
column-demand = Weight
column-parcels = Parcels
column-deviation = Weight's deviation
column-volume = Volume
column-stop-time = Time at the stop
column-window-start = Window start
column-window-end = Window end
column-window = Window (from–to)
column-window-start-2 = Second window start
column-window-end-2 = Second window end
column-window-2 = Second window
column-date = Date
column-days = Weekdays
column-round = Round
column-ready-from = Goods ready from
column-skills = Skills needed
column-priority = Priority
column-prize = Prize, if optional
column-collect = Weight to collect
column-collect-volume = Volume to collect
column-collect-parcels = Parcels to collect
column-pickup-lat = Pickup latitude
column-pickup-lon = Pickup longitude
column-pickup-x = Pickup x
column-pickup-y = Pickup y
column-pickup-position = Pickup coordinates
column-pickup-address = Pickup address
column-pickup-window-start = Pickup window start
column-pickup-window-end = Pickup window end
column-pickup-id = Id of its pickup row
column-pair = Pair it belongs to
column-route = Today's route
column-sequence = Place on that route

## What bare numbers can be in. Each follows "read as".

notation-kilograms = kilograms
notation-grams = grams
notation-tonnes = tonnes
notation-pounds = pounds
notation-cubic-metres = cubic metres
notation-litres = litres
notation-cubic-centimetres = cubic centimetres
notation-cubic-feet = cubic feet
notation-minutes = minutes
notation-seconds = seconds
notation-hours = hours
notation-minutes-seconds = minutes:seconds
notation-digits = 830 for 08:30
notation-hours-point-minutes = 8.30 for 08:30
notation-day-share = shares of a day
notation-serial-date = spreadsheet dates
notation-unix-time = Unix time in UTC
notation-degrees = degrees
notation-millionths = millionths of a degree
notation-ten-millionths = ten-millionths of a degree
notation-greatest-first = greatest first
notation-one-first = 1 first

## Places in a list

list-place-row = row { $number }
list-place-record = record { $number }
list-place-feature = feature { $number }
list-place-point = point { $number }
list-column-number = column { $number }
list-row-with-id = { $place } (id { $id })

## Bad cells

cell-not-a-number = { $text } in column { $heading } is not a number
cell-unsettled-mark = { $text } in column { $heading } may have a decimal comma or a thousands separator; choose the decimal mark
cell-too-large = { $text } in column { $heading } is too large
cell-negative = { $text } in column { $heading } may not be negative
cell-not-a-time = { $text } in column { $heading } is not a time such as 9:00
cell-not-a-duration = { $text } in column { $heading } is not a length of time such as 5 min
cell-not-a-window = { $text } in column { $heading } is not a window such as 9:00-12:00
cell-not-a-date = { $text } in column { $heading } is not a date
cell-not-a-pair = { $text } in column { $heading } is not a pair of coordinates
cell-not-days = { $text } in column { $heading } is not a list of weekdays
cell-not-a-round = { $text } in column { $heading } is not delivery, collection or both
cell-not-a-count = { $text } in column { $heading } is not a whole number
cell-not-a-priority = { $text } in column { $heading } is neither a whole number nor low, normal, high or urgent
cell-no-pickup = { $text } in column { $heading } is not the id of a row that is free to be its pickup
cell-no-partner = { $text } in column { $heading } does not stand in exactly two sound rows
cell-out-of-range = { $text } in column { $heading } is out of range for a place on Earth
cell-error = { $text } in column { $heading } is a spreadsheet's error, where a value should be
cell-uncomputed = { $text } in column { $heading } is a formula that was never computed
cell-beyond-headings = it has { $cells } cells but there are { $headings } headings; a value with a comma in it needs quotation marks
list-row-left-out = { $flaw }; the row is left out
list-more-flaws = there are more bad cells in { $places }
list-refused = { $count ->
    [one] a row cannot be read:{ $flaws }
   *[other] { $count } rows cannot be read:{ $flaws }
}

## Why a list cannot be read

list-open-quote = a quotation mark opens here and never closes
list-no-rows = it has headings but no rows
list-no-such-column = it has no column { $heading }; its columns are { $headings }
list-no-such-sheet = it has no sheet { $name }; its sheets are { $names }
list-no-such-row = it has no row { $number } with anything in it
list-no-such-date = no row is for { $date }; its dates are { $others }
list-no-coordinates = no columns of coordinates were found among { $headings }; name them lat and lon or x and y, or choose them
list-swapped-columns = { $place }: the latitudes in column { $heading } are out of range; latitude and longitude may be swapped
list-not-degrees = { $place }: the columns { $first } and { $second } are out of range for degrees; if they are x and y, choose their projection or their unit
list-not-routes = routes need the columns route and id, and may have a column sequence
list-speed-needs-unit = a speed in km/h needs x and y to have a unit, and these look like metres on a grid such as UTM; give their projection or their unit

## Doubts

list-with-option = { $message } ({ $option })
list-no-headings = there are no headings, so the columns were taken as { $fields }
list-unused-columns = columns not used for planning, but kept: { $headings }
list-offer = column { $heading } is not used, but may be "{ $field }"
list-notation-guessed = column { $heading } was read as { $notation }, but may be { $other }
list-priority-guessed = in column { $heading } a greater number was taken to be more important; this matters only if not all orders fit
list-points-as-decimal = the points in column { $heading } were read as decimal points; if they mark thousands, choose the decimal comma
list-grid-not-used = the list has no x and y, so their projection or unit is not used
list-other-sheets = the sheet { $name } was read, and not { $others }
list-hidden-rows = { $count ->
    [one] a row that the spreadsheet hides is included: { $rows }
   *[other] { $count } rows that the spreadsheet hides are included: { $rows }
}
list-other-dates = the list has several dates, and { $date } is planned now; the others are { $others }
list-date-rows = { $count ->
    [one] { $date } (1 row)
   *[other] { $date } ({ $count } rows)
}
list-total-row = { $place } was taken for a total, and left out
list-repeated-ids = ids that repeat an earlier one were given a suffix, as in 7-2: { $rows }
list-backward-windows = the window ends before it starts, and was taken to run past midnight: { $rows }
list-no-position = no position is given (empty or NaN): { $rows }
list-only-address = to be found by address, having no coordinates: { $rows }
list-zero-position = the position 0, 0 was taken to mean none: { $rows }
list-swapped-rows = the two coordinates look swapped: { $rows }
list-far-rows = the position is far from all the others: { $rows }
list-near-a-pole = the clients lie near a pole; latitude and longitude may be swapped
list-long-stops = by column { $heading }, a typical stop takes { $typical }
list-night-windows = by column { $heading }, every window is over by six in the morning
list-late-windows = by column { $heading }, no window opens until after the day is over
list-huge-loads = by column { $heading }, a typical order is { $typical }, which is more than any vehicle carries
list-slow-crossing = column { $heading } has no unit and is taken as kilometres, so crossing the area takes { $hours } hours
list-looks-projected = x and y look like metres on a grid such as UTM, but have no unit; choose their projection or their unit to get true times
list-looks-like-degrees = the columns { $x } and { $y } were read as plain x and y, but look like degrees of longitude and latitude

## What was read

list-summary = columns read: { $columns }
list-read = { $key } = { $heading }
list-read-with-range = { $key } = { $heading } ({ $range })
list-read-converted = { $key } = { $heading } (as { $notation }: { $range })
list-pickup-label = { $id }-pickup
list-range = { $least } to { $most }
list-filled = { $count ->
    [one] in 1 row
   *[other] in { $count } rows
}
list-depots = { $count ->
    [0] no depot
    [one] 1 depot
   *[other] { $count } depots
}
list-pairs = { $count ->
    [one] 1 pair
   *[other] { $count } pairs
}
list-collections = { $count ->
    [one] 1 collection
   *[other] { $count } collections
}
list-routes = { $count ->
    [one] 1 route
   *[other] { $count } routes
}

## The preview

import-sheet = Sheet
import-sheet-hidden = { $name } (hidden)
import-headings = Headings
import-no-headings = None
import-heading-row = { $place }: { $cells }
import-decimal = Decimal mark
import-guess = Guess
import-day = Day to plan
import-skip-hidden = Leave out hidden rows
import-swap = Swap latitude and longitude
import-column = Column { $heading }
import-not-used = Only keep it
import-unit-of = Unit of { $heading }
import-reveal = Show this column
import-sentence = { $text }.
import-swap-grid = Swap x and y
import-named-row = { $place } ({ $name })
import-all-mended = All bad cells are corrected.
import-to-check = To check
import-all-well = Nothing looks wrong.
import-counts = { $clients ->
    [one] 1 client
   *[other] { $clients } clients
}{ $depots ->
    [0] {""}
    [one] , 1 depot
   *[other] , { $depots } depots
}
import-districts-count = { $count ->
    [one] 1 district
   *[other] { $count } districts
}
import-map = Map of the rows
import-map-empty = No positions yet
import-map-earth = { $size } across, near { $latitude }, { $longitude }
import-map-scaled = { $size } across
import-map-plain = { $size } units across, no scale
import-map-distance = This is { $distance } from the rest of the project.
import-grid = x and y are
import-grid-plain = Plain numbers
import-grid-metres = Metres
import-grid-kilometres = Kilometres
import-grid-feet = Feet
import-grid-projected = In a projection
import-projection = Projection
import-projection-hint = EPSG:31982 or 22S
import-projection-help = Type an EPSG code, or a UTM zone with N or S for the hemisphere. The map shows where that puts the places.
import-projection-nearby = Use UTM zone of this project
import-bad-rows = { $count ->
    [one] A row has a bad cell. Correct it here, or the row is left out.
   *[other] { $count } rows have a bad cell. Correct them here, or they are left out.
}
import-more-bad-cells = { $count ->
    [one] And 1 more bad cell.
   *[other] And { $count } more bad cells.
}
import-mend = Correct { $place }
import-mended = { $place }: corrected
import-use = Use it as "{ $field }"
import-ignore = Do not use this column
import-read-as = Read as { $notation }
import-as-degrees = Read them as degrees
import-go = Import
import-add = Add to this project
import-routes = Import the routes
import-districts = Add the districts
import-afresh = Start a new project
import-obstacle = Correct the columns first
import-obstacle-projection = Choose the projection first
import-title-columns = Check the columns
import-title-districts = Check the districts

## On the command line

help-sheet = The sheet of a workbook to read [default: the likeliest visible one]
help-heading-row = The row with the headings, or 0 if there is none
help-column-unit = What a column's bare numbers are in: stop-time=s, demand=g, window-start=hhmm
help-skip-hidden-rows = Leave out the rows that a spreadsheet hides or filters
help-date = The day to plan [default: a list's earliest date; without dates and with --setup, today]
help-crs = The projection of x and y, as an EPSG code or a UTM zone such as 22S
help-xy-unit = The length of a unit of plain x and y
help-outlines = Districts to keep routes inside: GeoJSON, KML, KMZ or a shapefile
help-output-districts = Also write the districts' outlines: geojson or kml
cli-expected-date = expected a date such as 2031-03-07
cli-expected-unit = { $count ->
    [0] this field has no unit
   *[other] the unit must be one of { $units }
}
cli-not-outlines = it holds no districts; give a file with polygons and no points
list-has-no-sheets = it is not a workbook, and has no sheets to choose from

## Writing districts

districts-export = Export
districts-as-geojson = Districts as GeoJSON…
districts-as-kml = Districts as KML…
districts-none = there are no districts to write
districts-ending = its ending must be geojson or kml
districts-kml-needs-earth = KML needs latitude and longitude, and this project is in plain x and y
