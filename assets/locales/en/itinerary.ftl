## A driver's day

day-start = Start at { $place }
day-start-anywhere = Start at the first stop
day-end = End at { $place }
day-end-anywhere = End at the last stop
day-reload = Reload at { $place }, until { $until }
day-break = Break, until { $until }
day-load = Load { $goods }
day-deliver = Deliver { $goods }
day-collect = Collect { $goods }
day-pick-up = Pick up { $goods } for { $client }
day-deliver-from = Deliver { $goods } from { $client }
# Where no amount is known.
day-goods = the goods
day-phone = Tel. { $number }
day-order = Order { $number }
day-contact = Ask for { $name }
day-own-column = { $heading }: { $value }
day-via = Via { $streets }
day-needs = Needs: { $skills }
day-parcels =
    { $count ->
        [one] { $count } parcel
       *[other] { $count } parcels
    }

## What a client tells the driver: the columns of a list, and the fields of its form

column-phone = Phone
column-notes = Notes for the driver
column-order-number = Order number
column-contact = Contact
column-neighbourhood = Neighbourhood
client-phone = Phone
client-notes = Notes
