## Why a position that was found by its address may be wrong

doubt-not-in = not in { $place }
doubt-far-away = far from your other places
doubt-ambiguous = more than one place fits
doubt-taken-to-be = taken to be { $street }
doubt-unknown-place = the map knows no place called “{ $place }”
doubt-area-only = only the area is known
doubt-no-number = no house number
doubt-no-numbers-mapped = only the street is known, not its house numbers
doubt-nearest-number = the nearest known number is { $number }
doubt-between = estimated between numbers { $low } and { $high }

## The next step

addresses-need-streets = First, the streets
addresses-need-streets-hint =
    { $count ->
        [one] One client has an address but no position. Malote finds it among the streets, on this computer.
       *[other] { $count } clients have an address but no position. Malote finds them among the streets, on this computer.
    }
addresses-other-ways = Other ways
addresses-missing =
    { $count ->
        [one] One address was not found. That client is left out of the routes.
       *[other] { $count } addresses were not found. Those clients are left out of the routes.
    }
addresses-await-streets =
    { $count ->
        [one] Get the streets to find one address.
       *[other] Get the streets to find { $count } addresses.
    }
addresses-doubtful =
    { $count ->
        [one] One position may be wrong.
       *[other] { $count } positions may be wrong.
    }
addresses-found =
    { $count ->
        [one] One address found. To check: { $open }.
       *[other] { $count } addresses found. To check: { $open }.
    }
addresses-depot-among = The depot is among them.

## The review

review-start = Check addresses
review-tool-hint = Click a candidate, drag the pin, or click the map. Esc ends the check.
review-left = { $count } left to check
review-close = End the check
review-query = Address to look for
review-query-help = Try another spelling here. The client keeps its own: { $address }
review-not-found = Not found.
review-doubt = In doubt: { $doubt }.
review-confirmed = Confirmed, and kept for the next list.
review-candidate = { $letter }. { $place }
review-candidate-on-map = Candidate { $letter }
review-namesake = { $distance } from { $letter }
review-choose = Click a candidate, or press Enter for the first.
review-pin = Pin
review-drag = Drag the pin, or click the right place on the map.
review-click = Click its place on the map.
review-confirm = The pin is right
review-skip = Skip
review-next = Next
review-name-server = Name an address server…
review-ask-server = Ask the address server
review-ask-hint =
    { $count ->
        [one] Sends one address, with no name, to { $server }.
       *[other] Sends { $count } addresses, with no names, to { $server }.
    }
review-ask-about-one = Ask { $server } about this one
review-asking = Asking { $server }
review-server-failed = The address server could not be asked. { $cause } Check it under File, Settings.
review-server-has-none = The server does not know that address.

## The address book

book-title = Address book
book-hint =
    { $count ->
        [0] Positions that you confirm or set by hand are kept here, for later lists in this project.
        [one] One address, used before the streets for new lists in this project.
       *[other] { $count } addresses, used before the streets for new lists in this project.
    }
book-fill = Add known positions…
book-filter = Find an entry
book-forget = Forget { $address }
book-taken-as = Taken as { $address }
book-empty = Empty the address book
book-not-a-table = an address book needs a table with a column of addresses and columns lat and lon, or a project that has an address book
book-rows-left-out =
    { $count ->
        [one] one row lacks an address or a readable position, and is left out of the address book
       *[other] { $count } rows lack an address or a readable position, and are left out of the address book
    }

## The search box

search-command = Search
search-depot-command = Depot by address
search-hint = Client, address, street or town
search-depot-hint = The depot's street and number
search-nothing = Nothing in this project fits.
search-client = client
search-address = address
search-street = street
search-town = place
search-depot-doubt = Check the depot's position: { $doubt }.

## The command line

help-addresses = Addresses
help-depot-address = The depot's address, looked up like the clients'
help-address-book = Known positions, used before the streets: a table of addresses and positions, or a project
help-ask-geocoder = Send the addresses that are still not found to the address server named in the settings
cli-no-address-found = none of its addresses is in the streets or the address book that were given
cli-addresses-not-found = addresses not found: { $addresses }
cli-depot-address-not-found = --depot-address: “{ $address }” is not in the streets or the address book
cli-depot-address-ambiguous = --depot-address: “{ $address }” may be { $places }; add its town or postcode
cli-depot-address-doubt = the depot's address was placed with doubt: { $doubt }
cli-no-geocoder = --ask-geocoder: the settings name no address server, or do not allow going online
