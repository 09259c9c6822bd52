## Numbers, units and times

list-and-more = { $items } e mais { $more }
unit-percent = { $value }%
unit-metres = { $value } m
unit-kilometres = { $value } km
unit-kilograms = { $value } kg
unit-cubic-metres = { $value } m³
unit-seconds = { $value } s
unit-minutes = { $value } min
unit-hours-minutes = { $hours } h { $minutes }
unit-later-day = { $time }+{ $days }
hours-from = após { $from }
hours-by = até { $to }
hours-between = { $from }–{ $to }

## Places in a file

place-line = linha { $line }
fault-at = { $place }: { $cause }
