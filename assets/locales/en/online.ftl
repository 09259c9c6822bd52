## What can go wrong with a server

online-cancelled = It was cancelled.
online-bad-address = The server's address in Settings is not a web address.
online-unreachable = There is no connection to { $host }.
online-proxy = This computer's proxy did not let the request to { $host } through.
online-insecure = The connection to { $host } cannot be trusted ({ $cause }).
online-stalled = { $host } has stopped answering.
online-cut-off = { $host } broke off before the end.
online-refused = { $host } refuses to answer (status { $status }).
online-busy =
    { $host } is busy or has had too many requests. Malote leaves it alone for { $minutes ->
        [one] a minute.
       *[other] { $minutes } minutes.
    }
online-missing = { $host } does not have what was asked for (status 404).
online-status = { $host } reports an error (status { $status }).
online-endless-redirects = { $host } redirects in circles.
online-redirect = { $host } redirects to { $other }, which is not safe to follow.
online-web-page = { $host } sent a web page instead. The network may want you to sign in.
online-garbled = What { $host } sent cannot be read.
online-too-large = { $host } sent more than the { $size } expected.
online-no-checksum = { $host } gives no checksum for that file.
online-wrong-checksum = The file from { $host } does not match its checksum, and was deleted.
online-megabytes = { $size } MB

## Asking leave

consent-title = May Malote go online?
consent-what = It would show a map from { $tiles }, and download streets from { $extracts } when you ask for them.
consent-sent = The map servers learn your internet address, the parts of the map that you look at, and the regions that you choose. They get no client's name or address.
consent-change = You can change your answer under File, Settings.
consent-allow = Go online
consent-decline = Stay offline

## The base map

online-find-town = Find my town on the map
tiles-show = Show the online map
tiles-trouble = Online map: { $cause }

## Getting the streets

get-streets = Get the streets…
get-streets-extend = Extend the streets…
get-streets-title = Get the streets
get-streets-hint = With streets, routes keep to bridges and one-way rules, and addresses can be found.
get-streets-suggest = Distances are straight lines until Malote has your streets.
get-streets-suggest-for-view = Zoom in on your town and get its streets, or pick your country by name there.
get-streets-outside =
    { $count ->
        [one] { $count } place lies
       *[other] { $count } places lie
    } outside the streets of this project.
get-streets-towns-outside = Some addresses name places that the streets of this project do not reach: { $towns }
get-streets-needs-earth = Streets can be fetched only for places given by latitude and longitude, or by address.
get-streets-search = Country, state or region
get-streets-no-match = The list has countries and parts of the large ones, not towns. Type your country in English, or click your town on the map.
get-streets-map = Map of regions
get-streets-choose = Streets come by country, or by part of a large one. Type your country, in English, and pick from the list; or click your town on the map.
get-streets-kept-mark = on this computer
get-streets-offline = Malote is staying offline, so only regions on this computer are listed.
get-streets-go-online = Go online…
get-streets-beyond =
    { $count ->
        [one] { $count } place lies
       *[other] { $count } places lie
    } outside this region.
get-streets-kept = On this computer: { $size }, from { $date }.
get-streets-newest = Look for a newer one
get-streets-offer = { $size } from { $host }, dated { $date }. It is kept for other projects.
get-streets-begun = The download goes on after the { $size } that it has already.
get-streets-again = Try again
get-streets-around-clients = Keep the streets around the clients
get-streets-of-towns = Keep the streets of { $towns }
get-streets-in-view = Keep those that this map shows
get-streets-in-view-only = The project keeps the streets that this map shows.
get-streets-zoom-in = That is too much for one project. Zoom this map in on your town.
get-streets-out-of-view = This map shows no part of that region. Click your town to choose its region.
get-streets-replaces = They replace the project's streets. Closed streets stay closed; other changes made by hand are lost.
get-streets-use = Use these streets
get-streets-download = Download
get-streets-open-file = Open a file instead…

## Extracts

extracts-asking = Asking { $host }…
extracts-downloading = Downloading { $region } ({ $size })
extracts-reading = Reading the streets of { $region }
extracts-failed = { $region } could not be downloaded. { $cause }
extracts-broken-off = { $cause } The { $size } downloaded so far are kept, and the next try goes on from there.
extracts-up-to-date = The streets of { $region } are up to date.
extracts-updated = The streets of { $region } are now from { $date }. A project takes them when you next get its streets.
extracts-not-updated = The streets of { $region } could not be updated, and stay as they are. { $cause }
extracts-whole = Streets of { $region }, from { $date }: { $size }
extracts-unfinished = Streets of { $region }, unfinished: { $size } of { $total }
coverage-nothing-to-cut-to = it is too large to take whole, and none of the clients or their towns was found in it. Choose another region, or zoom in on the part to keep.
coverage-towns-missing = these towns were not found near the others, so their streets may be missing: { $towns }
coverage-closures-lost =
    { $count ->
        [one] { $count } closed street is
       *[other] { $count } closed streets are
    } not among the new streets.

## Settings

settings = Settings…
settings-title = Settings
settings-save = Save
settings-unread = The settings could not be read, so the usual ones apply. { $cause }
settings-unsaved = The settings apply only until Malote is closed. { $cause }
settings-online = Online
settings-allow = Let Malote go online for maps and streets
settings-servers = Map servers
settings-tiles = Map tiles
settings-tile-credit = Their credit
settings-tile-credit-hint = Shown beside OpenStreetMap's
settings-index = List of regions
settings-usual-servers = Use the usual servers
settings-geocoder = Address server
settings-geocoder-hint = Optional: a server that speaks Nominatim's protocol, such as your company's or a paid one. When you ask, it is sent the addresses that Malote could not place, and roughly where your other clients are.
settings-geocoder-url = Server
settings-geocoder-example = https://geo.example.org, with or without /search
settings-geocoder-key = Key
settings-geocoder-rate = At most
settings-geocoder-rate-unit = requests a minute
settings-geocoder-offline = It is not used while Malote may not go online.
settings-kept = On this computer
settings-cache = Map tiles and servers' answers: { $size } of at most { $limit }
settings-empty-cache = Empty
settings-update = Update
settings-resume = Resume
settings-update-needs-online = Let Malote go online first
settings-delete = Delete the streets of { $region }
online-settings-damaged = this is not as Malote writes its settings
online-bad-tile-server = The address of the map tiles must start with https:// or http://, and hold {"{z}"}, {"{x}"} and {"{y}"}.
online-bad-extract-index = The address of the list of regions must start with https:// or http://.
online-bad-geocoder = The address server's address must start with https:// or http://.

## The command line

help-get-streets = Download the streets that the clients need, unless they are on this computer. This goes online
help-region = The region to get streets from, by its id or name [default: the smallest that holds the clients]
help-extracts = Lists the regions whose streets are on this computer, or finds, gets or deletes one
help-extracts-find = Lists the regions that can be downloaded. This goes online
help-extracts-get = Downloads or updates a region's streets, and prints where they are. This goes online
help-extracts-delete = Deletes a region's streets from this computer
help-extracts-name = The start of a name
help-extracts-region = A region's id or name
cli-region-needed = No client has a position, so say where they are with --region NAME. `malote extracts find NAME` lists the regions.
cli-region-none-covers = No region holds any of the clients. Are latitude and longitude swapped?
cli-region-unknown = No region is called “{ $name }”.
cli-region-unclear = “{ $name }” does not name one region. Give one of these ids: { $ids }
