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
