## Reading OpenStreetMap

osm-empty = the file is empty
osm-foreign = it is not an OpenStreetMap extract
osm-no-streets = it has no streets
osm-no-streets-near = it has no streets near the clients
osm-node-off-earth = node { $id } is not on Earth
osm-too-many-nodes = it has more nodes than the limit of { $limit }; open the clients first, so that it is cut to their surroundings
osm-bad-attribute = a <{ $element }> has no valid { $attribute }
osm-bad-position = a <{ $element }> has no valid lat and lon
osm-place-block = block { $number }
osm-damaged = the file of { $size } bytes is cut short, damaged or not an OpenStreetMap extract ({ $error })

## Finding addresses

address-taken-to-be = taken to be { $street }
address-no-number = somewhere on { $street }: no house number
address-no-numbers-mapped = somewhere on { $street }: the map has no house numbers there
address-estimated = estimated between numbers { $low } and { $high }
address-nearest-number = the nearest known number is { $number }

## The letter carrier's round

postman-proven = proven shortest
postman-heuristic = heuristic: the streets mix one-way and two-way, or lie in separate groups
