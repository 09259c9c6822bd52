## Numbers, units and times

list-and-more = { $items } e mais { $more }
unit-percent = { $value }%
unit-metres = { $value } m
unit-kilometres = { $value } km
unit-kilograms = { $value } kg
unit-cubic-metres = { $value } m³
unit-feet = { $value } ft
unit-miles = { $value } mi
unit-pounds = { $value } lb
unit-cubic-feet = { $value } ft³
unit-seconds = { $value } s
unit-minutes = { $value } min
unit-hours-minutes = { $hours } h { $minutes }
unit-before-noon = { $time } am
unit-after-noon = { $time } pm
unit-later-day = { $time }+{ $days }
hours-from = após { $from }
hours-by = até { $to }
hours-between = { $from }–{ $to }

## The imperial units of fields

input-feet = ft
input-miles = mi
input-miles-an-hour = mph
input-pounds = lb
input-cubic-feet = ft³

## Places in a file

place-line = linha { $line }
fault-at = { $place }: { $cause }
