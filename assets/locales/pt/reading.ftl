## Any file

read-empty = o arquivo está vazio
read-too-large = o arquivo passa do limite de { $megabytes } MB
read-not-text = não é texto, nem outro tipo de arquivo que o Malote leia
read-over-limit = passa do limite de { $limit } para { $what }
read-limit-clients = clientes
read-limit-rows = linhas
read-limit-columns = colunas
read-limit-cells = células
read-limit-properties = propriedades diferentes
read-limit-nesting = níveis de aninhamento
read-limit-element = bytes em um elemento
read-xml-damaged = o XML está danificado ({ $error })
read-cut-short = o arquivo termina no meio; pode estar incompleto

## Tables of distances or times

matrix-empty = a tabela está vazia
matrix-not-square = o cabeçalho cita { $places } locais, mas seguem { $rows } linhas; a tabela deve ser quadrada
matrix-unknown-row = { $label } não está no cabeçalho, ou tem duas linhas
matrix-bad-cell = { $text } não é uma distância nem um tempo

## Limits of particular formats

read-limit-vehicles = veículos
read-limit-depots = depósitos
read-limit-features = feições
read-limit-rings = anéis em uma forma
read-limit-holes = buracos em um polígono
read-limit-property-bytes = bytes de propriedades

## The kinds of file, in the dialog that opens one

format-projects = Projetos do Malote
format-lists = Listas de clientes
format-spreadsheets = Planilhas
format-json = GeoJSON e JSON
format-placemarks = KML, KMZ e GPX
format-shapefiles = Shapefiles
format-archives = Arquivos zip
format-benchmarks = Instâncias de teste
format-routes = Rotas
format-images = Imagens de mapa
format-streets = OpenStreetMap

## Formats that are not read

foreign-format = seu formato é { $name }, que o Malote não lê; { $advice }
foreign-save-as-table = salve suas linhas em CSV ou xlsx, uma linha por cliente
foreign-save-as-features = salve-o em GeoJSON ou shapefile, por exemplo com o QGIS
foreign-save-as-image = salve-o em PNG, JPEG ou TIFF
foreign-save-as-benchmark = converta-o para o formato VRPLIB, ou para um CSV com cabeçalhos
foreign-copy-the-table = copie a tabela para uma planilha e salve-a em xlsx ou CSV
foreign-unpack = descompacte-o e abra o arquivo que está dentro
foreign-pointer = é um ponteiro do Git LFS, e não o próprio arquivo; baixe o arquivo de novo
foreign-projection = contém só uma projeção; abra o shapefile ou a imagem a que ela pertence
foreign-bare-table = parece uma tabela de distâncias sem códigos; ponha os códigos na primeira linha e na primeira coluna
foreign-numbers = parece uma instância de teste em um formato que o Malote não conhece, pois suas linhas têm quantidades diferentes de números; converta-a para o formato VRPLIB, ou para um CSV com cabeçalhos

## Archives, spreadsheets and JSON

archive-damaged = o arquivo compactado ou a planilha está danificado ou protegido ({ $error })
archive-too-large = descompactado, passa do limite de { $megabytes } MB
archive-unclear = o arquivo compactado não contém exatamente uma lista, um shapefile ou um KML; descompacte-o e abra um destes: { $names }
workbook-empty = a planilha está vazia
workbook-damaged = a planilha está danificada ou protegida ({ $error })
workbook-sheet-not-read = não foi possível ler a aba { $name }: { $cause }
workbook-uncomputed =
    { $count ->
        [1] uma fórmula nunca foi calculada
       *[other] { $count } fórmulas nunca foram calculadas
    }; abra o arquivo em um programa de planilhas e salve-o de novo
json-damaged = o JSON está danificado ou aninhado demais ({ $error })
json-unknown = não é GeoJSON, nem uma lista de clientes, nem um plano
json-capacity = a capacidade de veículo de { $capacity } não é lida; defina-a na frota
json-other-lists = estas listas dele não são lidas: { $keys }
json-route = rota { $number }
json-no-stops = não há lista de paradas

## Geographic files

crs-unknown = a projeção { $name } é desconhecida; informe um código EPSG como EPSG:31982, ou um fuso UTM como 22S
crs-unsupported = a projeção { $name } é de um tipo que o Malote não converte; salve o arquivo em latitude e longitude (EPSG:4326)
features-none = não há pontos nem polígonos
features-only-lines = contém só linhas; clientes devem ser pontos, e distritos, polígonos
features-only-links = contém só um link para um mapa na web; baixe o mapa com seus dados
features-unknown-shape = formas do tipo { $name } não são lidas
features-not-a-position = { $text } não é um par de coordenadas
features-converted = as posições foram convertidas de { $name }
features-split = cada ponto de uma feição com vários virou um cliente: { $places }
features-undrawn = feições sem forma ficaram de fora: { $places }
features-only-points =
    { $count ->
        [1] só os pontos foram lidos, e não a linha ou o polígono
       *[other] só os pontos foram lidos, e não as { $count } linhas e polígonos
    }
features-only-polygons =
    { $count ->
        [1] só os polígonos foram lidos, e não a linha
       *[other] só os polígonos foram lidos, e não as { $count } linhas
    }
outlines-lack-crs = os contornos não estão em longitude e latitude, e o arquivo não diz em que estão; escolha a projeção
outlines-off-earth = em { $name }, os contornos ficam fora da Terra; escolha outra projeção
shapefile-damaged = o shapefile está danificado
shapefile-damaged-dbf = o .dbf do shapefile está danificado
shapefile-short-dbf = o .dbf tem menos linhas do que o shapefile tem formas
shapefile-no-dbf = não há um .dbf junto dele, então suas formas não têm nome
shapefile-no-shp = não há um .shp junto dele; um shapefile precisa do .shp, do .dbf e do .prj juntos, e uma tabela dBASE avulsa pode ser salva em CSV

## Images

image-unreadable = não foi possível ler a imagem: { $error }
image-too-large = com { $width } x { $height } pixels, passa do limite de { $millions } milhões
image-tiff-damaged = o TIFF está danificado
image-tiff-unsupported = este tipo de TIFF não é lido; salve-o em PNG, ou em TIFF com compressão LZW
image-world-file-count = seu arquivo de georreferência { $path } deve ter seis números
image-world-file-flat = seu arquivo de georreferência { $path } não dá tamanho aos pixels

## The OR-Library's and Cordeau's instances

orlib-customer = no formato da OR-Library, um cliente tem três números: x, y e demanda
orlib-count = no formato da OR-Library, a primeira linha promete { $stated } clientes, mas há { $found }
cordeau-type = é uma instância { $kind } no formato de Cordeau, do qual o Malote lê os tipos VRP, VRPTW, MDVRP e MDVRPTW
cordeau-count = no formato de Cordeau, a primeira linha promete { $stated } clientes e depósitos, mas há { $found }
cordeau-place = no formato de Cordeau, um local tem pelo menos { $least } números, e aqui há { $found }

## Taking a file into a project

absorb-routes-first = contém rotas; abra antes os clientes delas
absorb-earth-in-plane = está em latitude e longitude, mas o projeto está em x e y simples; comece um novo projeto para ele
absorb-plane-on-earth = está em x e y simples, mas o projeto está em latitude e longitude; escolha a projeção, ou comece um novo projeto para ele
absorb-corners = o primeiro canto deve ficar ao norte e a oeste do segundo
absorb-image-elsewhere = a posição da imagem não fica perto dos clientes, então ela foi posta mais ou menos sob eles; alinhe-a em Mapa
absorb-image-unplaced = a imagem não diz onde fica, então foi posta mais ou menos sob os clientes; alinhe-a em Mapa
absorb-image-unnamed-projection = seu arquivo de georreferência não cita projeção, então as unidades são tomadas como metros; um mapa da web ganha a escala real quando você adiciona clientes em latitude e longitude
absorb-known-ids = os códigos que o projeto já tinha ganharam um sufixo: { $ids }
absorb-depot-vehicles = { $depot } { $vehicles }
absorb-first-row-depot = não há depósito, então as rotas partem da primeira linha (código { $id })
