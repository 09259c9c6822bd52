## Numbers, units and times

list-and-more = { $items } y { $more } más
unit-percent = { $value } %
unit-metres = { $value } m
unit-kilometres = { $value } km
unit-kilograms = { $value } kg
unit-cubic-metres = { $value } m³
unit-seconds = { $value } s
unit-minutes = { $value } min
unit-hours-minutes = { $hours } h { $minutes }
unit-later-day = { $time }+{ $days }
hours-from = desde { $from }
hours-by = hasta { $to }
hours-between = { $from }–{ $to }

## Places in a file

place-line = línea { $line }
fault-at = { $place }: { $cause }
