## Why a position that was found by its address may be wrong

doubt-not-in = fuera de { $place }
doubt-far-away = lejos de sus otros lugares
doubt-ambiguous = coincide más de un lugar
doubt-taken-to-be = se entendió como { $street }
doubt-unknown-place = el mapa no conoce un lugar llamado “{ $place }”
doubt-area-only = solo se conoce el área
doubt-no-number = sin número
doubt-no-numbers-mapped = solo se conoce la calle, no su numeración
doubt-nearest-number = el número conocido más cercano es { $number }
doubt-between = estimado entre los números { $low } y { $high }
