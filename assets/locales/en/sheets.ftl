## The printed sheets

sheet-footer = { $title } · page { $page } of { $pages }
sheet-comparison =
    { $way ->
        [longer] { $share } longer than { $plan }
       *[shorter] { $share } shorter than { $plan }
    } ({ $distance }, { $routes ->
        [one] { $routes } route
       *[other] { $routes } routes
    })
sheet-monthly = At { $runs } runs a month, that saves { $distance } and { $cost } in cost.
sheet-monthly-distance = At { $runs } runs a month, that saves { $distance }.
sheet-warning = Warning: { $rule }.
sheet-version = Version { $version }. It replaces the earlier sheet.
sheet-new-stops =
    { $count ->
        [one] New stop: { $stops }
       *[other] New stops: { $stops }
    }
sheet-removed-stops =
    { $count ->
        [one] Stop no longer on this route: { $stops }
       *[other] Stops no longer on this route: { $stops }
    }
sheet-missing-letters =
    { $count ->
        [one] No font on this computer has all the letters of client { $ids }, so some print blank. Install a font for that script, such as Noto.
       *[other] No font on this computer has all the letters of clients { $ids }, so some print blank. Install fonts for those scripts, such as Noto.
    }
sheet-detail =
    { $count ->
        [one] Stop { $first }
       *[other] Stops { $first } to { $last }
    }
sheet-see-details = Stops without a number here have one on the closer maps, after the list.
sheet-codes = Scan a stop's code for directions to it
sheet-loading =
    { $trips ->
        [one] Loading list for { $vehicle }: load from the top
       *[other] Loading list for { $vehicle }, trip { $trip } of { $trips }: load from the top
    }
sheet-name-and-id = { $name } ({ $id })

## Captions and the headings of narrow columns

sheet-time-out = Time on the road
sheet-number = No.
sheet-routes = Routes
sheet-vehicle = Vehicle
sheet-stops = Stops
sheet-distance = Distance
sheet-most-load = Most on board
sheet-trips = Trips
sheet-goods = Goods
sheet-leaves = Leaves
sheet-returns = Returns
sheet-cost = Cost
sheet-district = District
sheet-before = Before
sheet-now = Now
sheet-saving = Saving
sheet-saved-a-month = Saved a month
sheet-not-served = Not served
sheet-skipped = Optional, and left out
sheet-driver = Driver
sheet-date = Date
sheet-signature = Signature
sheet-id = Id
sheet-leave = Leave
sheet-finish = Finish
sheet-arrive = Arrive
sheet-client = Client
sheet-address = Address
sheet-window = Window

## The options

printing-a4 = A4 paper
printing-letter = US Letter paper
printing-signatures = Room for each client's signature
printing-loading-list = Loading list
printing-qr-codes = QR codes for directions
printing-qr-needs-earth = Directions need latitude and longitude, and this project is in plain x and y.
printing-streets = Streets to take between stops
printing-columns = At each stop, print

## The preview

sheets-title = Drivers' sheets
sheets-all = Everyone, and the overview
sheets-include = Print { $name }
sheets-changed = { $name } (changed)
sheets-print = Print
sheets-save = Save as PDF…
sheets-close = Close
sheets-other-formats = Instead of paper
sheets-phones = Pages for phones…
sheets-excel = Rows for Excel…
sheets-need-driver = Tick a driver first
sheets-making = Making the sheets…
sheets-page = Page { $page } of { $pages }
sheets-more-pages =
    { $count ->
        [one] { $count } more page will be printed.
       *[other] { $count } more pages will be printed.
    }
sheets-opened = The sheets are opening in your PDF viewer. Print them from there.
sheets-no-viewer = No PDF viewer could be started. The sheets are in { $path }.
sheets-missing =
    { $count ->
        [one] { $count } order is on no sheet. The overview says why.
       *[other] { $count } orders are on no sheet. The overview says why.
    }
sheets-doubtful =
    { $count ->
        [one] { $count } stop has a position that is still to be checked.
       *[other] { $count } stops have positions that are still to be checked.
    }
