## Any file

read-empty = the file is empty
read-too-large = the file is larger than the limit of { $megabytes } MB
read-not-text = it is not text, nor any other kind of file that Malote reads
read-over-limit = it is over the limit of { $limit } for { $what }
read-limit-clients = clients
read-limit-rows = rows
read-limit-columns = columns
read-limit-cells = cells
read-limit-properties = different properties
read-limit-nesting = levels of nesting
read-limit-element = bytes in one element
read-xml-damaged = the XML is damaged ({ $error })
read-cut-short = the file ends in the middle; it may be cut short

## Tables of distances or times

matrix-empty = the table is empty
matrix-not-square = the header names { $places } places but { $rows } rows follow; a table must be square
matrix-unknown-row = { $label } is not in the header, or has two rows
matrix-bad-cell = { $text } is not a distance or a time

## Limits of particular formats

read-limit-vehicles = vehicles
read-limit-depots = depots
read-limit-features = features
read-limit-rings = rings in one shape
read-limit-holes = holes in one polygon
read-limit-property-bytes = bytes of properties

## The kinds of file, in the dialog that opens one

format-projects = Malote projects
format-lists = Client lists
format-spreadsheets = Spreadsheets
format-json = GeoJSON and JSON
format-placemarks = KML, KMZ and GPX
format-shapefiles = Shapefiles
format-archives = Zip archives
format-benchmarks = Benchmarks
format-routes = Routes
format-images = Map images
format-streets = OpenStreetMap

## Formats that are not read

foreign-format = its format is { $name }, which Malote does not read; { $advice }
foreign-save-as-table = save its rows as CSV or xlsx, a row for each client
foreign-save-as-features = save it as GeoJSON or as a shapefile, for instance with QGIS
foreign-save-as-image = save it as PNG, JPEG or TIFF
foreign-save-as-benchmark = convert it to the VRPLIB format, or to a CSV with headings
foreign-copy-the-table = copy its table into a spreadsheet, and save that as xlsx or CSV
foreign-unpack = unpack it, and open the file inside
foreign-pointer = it is a Git LFS pointer, and not the file itself; download the file again
foreign-projection = it holds only a projection; open the shapefile or the image that it belongs to
foreign-bare-table = it looks like a table of distances without ids; put the ids in its first row and first column
foreign-numbers = it looks like a benchmark instance in a format that Malote does not know, since its lines hold different counts of numbers; convert it to the VRPLIB format, or to a CSV with headings

## Archives, spreadsheets and JSON

archive-damaged = the archive or spreadsheet is damaged or protected ({ $error })
archive-too-large = it unpacks to more than the limit of { $megabytes } MB
archive-unclear = the archive does not hold exactly one list, shapefile or KML file; unpack it, and open one of { $names }
workbook-empty = the spreadsheet is empty
workbook-damaged = the spreadsheet is damaged or protected ({ $error })
workbook-sheet-not-read = the sheet { $name } could not be read: { $cause }
workbook-uncomputed = { $count ->
    [one] a formula was never computed; open the file in a spreadsheet program and save it again
   *[other] { $count } formulas were never computed; open the file in a spreadsheet program and save it again
}
json-damaged = the JSON is damaged or nested too deep ({ $error })
json-unknown = it is neither GeoJSON nor a list of clients nor a plan
json-capacity = its vehicle capacity of { $capacity } is not read; set it in the fleet
json-other-lists = these lists in it are not read: { $keys }
json-route = route { $number }
json-no-stops = it has no list of stops

## Geographic files

crs-unknown = the projection { $name } is not known; give an EPSG code such as EPSG:31982, or a UTM zone such as 22S
crs-unsupported = the projection { $name } is of a kind that Malote cannot convert; save the file in latitude and longitude (EPSG:4326)
features-none = it has no points and no polygons
features-only-lines = it holds only lines; clients must be points, and districts polygons
features-only-links = it only links to a map on the web; download the map with its data
features-unknown-shape = shapes of the type { $name } are not read
features-not-a-position = { $text } is not a pair of coordinates
features-converted = the positions were converted from { $name }
features-split = each point of a feature that has several became a client: { $places }
features-undrawn = features without a shape were left out: { $places }
features-only-points = { $count ->
    [one] only its points were read, and not its line or polygon
   *[other] only its points were read, and not its { $count } lines and polygons
}
features-only-polygons = { $count ->
    [one] only its polygons were read, and not its line
   *[other] only its polygons were read, and not its { $count } lines
}
outlines-lack-crs = its outlines are not in longitude and latitude, and it does not say what they are in; choose their projection
outlines-off-earth = in { $name } its outlines are nowhere on Earth; choose another projection
shapefile-damaged = the shapefile is damaged
shapefile-damaged-dbf = the shapefile's .dbf is damaged
shapefile-short-dbf = the .dbf has fewer rows than the shapefile has shapes
shapefile-no-dbf = there is no .dbf beside it, so its shapes have no names
shapefile-no-shp = there is no .shp beside it; a shapefile needs its .shp, .dbf and .prj together, and a dBASE table alone can be saved as CSV

## Images

image-unreadable = the image cannot be read: { $error }
image-too-large = at { $width } x { $height } pixels it is over the limit of { $millions } million
image-tiff-damaged = the TIFF is damaged
image-tiff-unsupported = this kind of TIFF is not read; save it as PNG, or as a TIFF with LZW compression
image-world-file-count = its world file { $path } must hold six numbers
image-world-file-flat = its world file { $path } gives pixels no size

## The OR-Library's and Cordeau's instances

orlib-customer = in the OR-Library's format a customer has three numbers: x, y and demand
orlib-count = in the OR-Library's format its first line promises { $stated } customers, but it has { $found }
cordeau-type = it is a { $kind } instance in Cordeau's format, of which Malote reads the types VRP, VRPTW, MDVRP and MDVRPTW
cordeau-count = in Cordeau's format its first line promises { $stated } customers and depots, but it has { $found }
cordeau-place = in Cordeau's format a place has at least { $least } numbers, and here are { $found }

## Taking a file into a project

absorb-routes-first = it holds routes; open their clients first
absorb-earth-in-plane = it is in latitude and longitude, but the project is in plain x and y; start a new project for it
absorb-plane-on-earth = it is in plain x and y, but the project is in latitude and longitude; choose its projection, or start a new project for it
absorb-corners = the first corner must lie north and west of the second
absorb-image-elsewhere = the image's own position is not near the clients, so it was laid roughly under them; align it under Map
absorb-image-unplaced = the image does not say where it lies, so it was laid roughly under the clients; align it under Map
absorb-image-unnamed-projection = its world file names no projection, so its units are taken as metres; a web map gets its true scale once you add clients in latitude and longitude
absorb-known-ids = ids that the project already has were given a suffix: { $ids }
absorb-depot-vehicles = { $depot } { $vehicles }
absorb-first-row-depot = no depot is given, so routes start at the first row (id { $id })
