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
day-needs = Needs: { $skills }
day-parcels =
    { $count ->
        [one] { $count } parcel
       *[other] { $count } parcels
    }

## What a client tells the driver: the columns of a list, and the fields of its form

column-phone = Phone
column-notes = Notes for the driver
client-phone = Phone
client-notes = Notes
