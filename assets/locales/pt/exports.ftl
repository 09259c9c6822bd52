## The formats that a plan can be written in

export-format-pdf = Romaneios (PDF)
export-format-html = Páginas para o celular dos motoristas
export-format-xlsx = Rotas para o Excel
export-format-csv = Rotas em CSV
export-format-gpx = Rotas para GPS (GPX)
export-format-geojson = Rotas em GeoJSON
export-format-png = Mapa em PNG
export-format-svg = Mapa em SVG
export-format-json = Plano em JSON
export-format-sol = Solução VRPLIB
export-format-tour = Percurso TSPLIB
export-format-lp = Problema do percurso como modelo LP

## Why a file cannot be written

export-unknown-ending = a extensão deve ser uma destas: { $endings }
export-pdf-failed = não foi possível gerar o PDF ({ $cause })
export-no-size = a imagem não tem tamanho
export-gpx-needs-earth = GPX exige latitude e longitude, e este projeto está em x e y simples
export-tour-is-one-route = um .tour guarda uma rota, e este plano tem { $routes }; grave um .sol
export-tour-is-a-circuit = um .tour é uma só viagem de ida e volta ao depósito, e esta rota não é; grave um .sol
export-lp-is-one-tour = o modelo é para um só percurso, sem janelas nem carga que exija vários veículos
export-lp-size = o modelo é gravado para 1 a { $most } paradas

## In any export

export-no-position = Não tem posição no mapa.
export-lp-remark = x_i_j é 1 se o percurso vai do local i ao j, e u_i é a posição de i nele. O local 1 é o depósito.
map-osm-credit = © colaboradores do OpenStreetMap
poster-totals =
    { $routes ->
        [1] { $routes } rota
       *[other] { $routes } rotas
    } · { $distance }
poster-more-routes = e mais { $count }

## Spreadsheets. The list reader must recognise these headings, so that a plan can be read back.

spreadsheet-stops-tab = Paradas
spreadsheet-routes-tab = Rotas
spreadsheet-route = rota
spreadsheet-sequence = sequência
spreadsheet-id = id
spreadsheet-name = nome
spreadsheet-address = endereço
spreadsheet-lat = lat
spreadsheet-lon = lon
spreadsheet-x = x
spreadsheet-y = y
spreadsheet-demand = peso
spreadsheet-window-start = início da janela
spreadsheet-window-end = fim da janela
spreadsheet-arrival = chegada
spreadsheet-departure = saída
spreadsheet-distance = distância
spreadsheet-note = aviso
spreadsheet-stops = paradas
spreadsheet-load = carga
spreadsheet-cost = custo
spreadsheet-leaves = saída
spreadsheet-returns = retorno
spreadsheet-broken-rules = regras violadas
spreadsheet-trip = viagem
spreadsheet-phone = telefone
spreadsheet-notes = observações
spreadsheet-order = número do pedido
spreadsheet-contact = contato
spreadsheet-driver = motorista
spreadsheet-parcels = volumes
spreadsheet-volume = cubagem
spreadsheet-collect-weight = peso da coleta
spreadsheet-collect-volume = cubagem da coleta
spreadsheet-collect-parcels = volumes da coleta
spreadsheet-pickup = id da coleta
spreadsheet-ready = liberação
spreadsheet-windows = janelas
spreadsheet-skills = habilidades
spreadsheet-priority = prioridade
spreadsheet-prize = prêmio
spreadsheet-start = início
spreadsheet-end = fim
spreadsheet-trips = viagens
spreadsheet-breaks = intervalos
spreadsheet-delivered = entregue
spreadsheet-collected = coletado
spreadsheet-anywhere = qualquer lugar
spreadsheet-then-break = Depois, intervalo, { $hours }.
spreadsheet-first-break = Antes, intervalo, { $hours }.
spreadsheet-then-reload = Depois, recarga, { $hours }.
spreadsheet-skipped = De fora. { $why }
spreadsheet-metres = distância (m)
spreadsheet-late = { $duration } de atraso
spreadsheet-unserved = Não atendido. { $why }
