## Any file

read-empty = el archivo está vacío
read-too-large = el archivo supera el límite de { $megabytes } MB
read-not-text = no es texto, ni otro tipo de archivo que Malote lea
read-over-limit = supera el límite de { $limit } para { $what }
read-limit-clients = clientes
read-limit-rows = filas
read-limit-columns = columnas
read-limit-cells = celdas
read-limit-properties = propiedades distintas
read-limit-nesting = niveles de anidamiento
read-limit-element = bytes en un elemento
read-xml-damaged = el XML está dañado ({ $error })
read-cut-short = el archivo termina a la mitad; puede estar incompleto

## Tables of distances or times

matrix-empty = la tabla está vacía
matrix-not-square = el encabezado nombra { $places } lugares, pero siguen { $rows } filas; la tabla debe ser cuadrada
matrix-unknown-row = { $label } no está en el encabezado, o tiene dos filas
matrix-bad-cell = { $text } no es una distancia ni un tiempo

## Limits of particular formats

read-limit-vehicles = vehículos
read-limit-depots = depósitos
read-limit-features = entidades
read-limit-rings = anillos en una forma
read-limit-holes = huecos en un polígono
read-limit-property-bytes = bytes de propiedades

## The kinds of file, in the dialog that opens one

format-projects = Proyectos de Malote
format-lists = Listas de clientes
format-spreadsheets = Hojas de cálculo
format-json = GeoJSON y JSON
format-placemarks = KML, KMZ y GPX
format-shapefiles = Shapefiles
format-archives = Archivos zip
format-benchmarks = Instancias de prueba
format-routes = Rutas
format-images = Imágenes de mapa
format-streets = OpenStreetMap

## Formats that are not read

foreign-format = su formato es { $name }, que Malote no lee; { $advice }
foreign-save-as-table = guarde sus filas en CSV o xlsx, una fila por cliente
foreign-save-as-features = guárdelo en GeoJSON o shapefile, por ejemplo con QGIS
foreign-save-as-image = guárdelo en PNG, JPEG o TIFF
foreign-save-as-benchmark = conviértalo al formato VRPLIB, o a un CSV con encabezados
foreign-copy-the-table = copie su tabla a una hoja de cálculo y guárdela en xlsx o CSV
foreign-unpack = descomprímalo y abra el archivo que contiene
foreign-pointer = es un puntero de Git LFS, y no el archivo en sí; descargue el archivo de nuevo
foreign-projection = solo contiene una proyección; abra el shapefile o la imagen a la que pertenece
foreign-bare-table = parece una tabla de distancias sin códigos; ponga los códigos en su primera fila y su primera columna
foreign-numbers = parece una instancia de prueba en un formato que Malote no conoce, pues sus líneas tienen distintas cantidades de números; conviértala al formato VRPLIB, o a un CSV con encabezados

## Archives, spreadsheets and JSON

archive-damaged = el archivo comprimido o la hoja de cálculo está dañado o protegido ({ $error })
archive-too-large = descomprimido, supera el límite de { $megabytes } MB
archive-unclear = el archivo comprimido no contiene exactamente una lista, un shapefile o un KML; descomprímalo y abra uno de estos: { $names }
workbook-empty = la hoja de cálculo está vacía
workbook-damaged = la hoja de cálculo está dañada o protegida ({ $error })
workbook-sheet-not-read = no se pudo leer la hoja { $name }: { $cause }
workbook-uncomputed =
    { $count ->
        [one] una fórmula nunca se calculó
       *[other] { $count } fórmulas nunca se calcularon
    }; abra el archivo en un programa de hojas de cálculo y guárdelo de nuevo
json-damaged = el JSON está dañado o demasiado anidado ({ $error })
json-unknown = no es GeoJSON, ni una lista de clientes, ni un plan
json-capacity = su capacidad de vehículo de { $capacity } no se lee; defínala en la flota
json-other-lists = estas listas suyas no se leen: { $keys }
json-route = ruta { $number }
json-no-stops = no tiene lista de paradas

## Geographic files

crs-unknown = no se conoce la proyección { $name }; indique un código EPSG como EPSG:31982, o un huso UTM como 22S
crs-unsupported = la proyección { $name } es de un tipo que Malote no convierte; guarde el archivo en latitud y longitud (EPSG:4326)
features-none = no tiene puntos ni polígonos
features-only-lines = solo contiene líneas; los clientes deben ser puntos, y las zonas, polígonos
features-only-links = solo enlaza a un mapa en la web; descargue el mapa con sus datos
features-unknown-shape = las formas de tipo { $name } no se leen
features-not-a-position = { $text } no es un par de coordenadas
features-converted = las posiciones se convirtieron desde { $name }
features-split = cada punto de una entidad con varios pasó a ser un cliente: { $places }
features-undrawn = las entidades sin forma quedaron fuera: { $places }
features-only-points =
    { $count ->
        [one] solo se leyeron sus puntos, y no su línea o polígono
       *[other] solo se leyeron sus puntos, y no sus { $count } líneas y polígonos
    }
features-only-polygons =
    { $count ->
        [one] solo se leyeron sus polígonos, y no su línea
       *[other] solo se leyeron sus polígonos, y no sus { $count } líneas
    }
outlines-lack-crs = sus contornos no están en longitud y latitud, y no dice en qué están; elija su proyección
outlines-off-earth = en { $name }, sus contornos quedan fuera de la Tierra; elija otra proyección
shapefile-damaged = el shapefile está dañado
shapefile-damaged-dbf = el .dbf del shapefile está dañado
shapefile-short-dbf = el .dbf tiene menos filas que formas el shapefile
shapefile-no-dbf = no hay un .dbf a su lado, así que sus formas no tienen nombre
shapefile-no-shp = no hay un .shp a su lado; un shapefile necesita su .shp, .dbf y .prj juntos, y una tabla dBASE suelta puede guardarse en CSV

## Images

image-unreadable = no se puede leer la imagen: { $error }
image-too-large = con { $width } x { $height } píxeles, supera el límite de { $millions } millones
image-tiff-damaged = el TIFF está dañado
image-tiff-unsupported = este tipo de TIFF no se lee; guárdelo en PNG, o en TIFF con compresión LZW
image-world-file-count = su archivo de georreferencia { $path } debe tener seis números
image-world-file-flat = su archivo de georreferencia { $path } no da tamaño a los píxeles

## The OR-Library's and Cordeau's instances

orlib-customer = en el formato de la OR-Library, un cliente tiene tres números: x, y y demanda
orlib-count = en el formato de la OR-Library, su primera línea promete { $stated } clientes, pero tiene { $found }
cordeau-type = es una instancia { $kind } en el formato de Cordeau, del que Malote lee los tipos VRP, VRPTW, MDVRP y MDVRPTW
cordeau-count = en el formato de Cordeau, su primera línea promete { $stated } clientes y depósitos, pero tiene { $found }
cordeau-place = en el formato de Cordeau, un lugar tiene al menos { $least } números, y aquí hay { $found }

## Taking a file into a project

absorb-routes-first = contiene rutas; abra primero sus clientes
absorb-earth-in-plane = está en latitud y longitud, pero el proyecto está en x e y simples; empiece un proyecto nuevo para él
absorb-plane-on-earth = está en x e y simples, pero el proyecto está en latitud y longitud; elija su proyección, o empiece un proyecto nuevo para él
absorb-corners = la primera esquina debe quedar al norte y al oeste de la segunda
absorb-image-elsewhere = la posición de la imagen no queda cerca de los clientes, así que se puso más o menos bajo ellos; alinéela en Mapa
absorb-image-unplaced = la imagen no dice dónde está, así que se puso más o menos bajo los clientes; alinéela en Mapa
absorb-image-unnamed-projection = su archivo de georreferencia no nombra una proyección, así que sus unidades se toman como metros; un mapa web recibe su escala real al agregar clientes en latitud y longitud
absorb-known-ids = los códigos que el proyecto ya tenía recibieron un sufijo: { $ids }
absorb-depot-vehicles = { $depot } { $vehicles }
absorb-first-row-depot = no se indica depósito, así que las rutas salen de la primera fila (código { $id })
