## What a column can hold

column-id = Código
column-name = Nome
column-address = Endereço
column-house-number = Número
column-postcode = CEP
column-town = Cidade
column-type = Tipo de parada
column-lat = Latitude
column-lon = Longitude
column-x = x
column-y = y
column-position = As duas coordenadas
column-demand = Peso
column-parcels = Volumes
column-deviation = Desvio do peso
column-volume = Cubagem
column-stop-time = Tempo de parada
column-window-start = Início da janela
column-window-end = Fim da janela
column-window = Janela (de–até)
column-window-start-2 = Início da 2ª janela
column-window-end-2 = Fim da 2ª janela
column-window-2 = Segunda janela
column-date = Data
column-days = Dias da semana
column-round = Turno
column-ready-from = Liberação da carga
column-skills = Habilidades exigidas
column-priority = Prioridade
column-prize = Prêmio, se opcional
column-collect = Peso a coletar
column-collect-volume = Cubagem a coletar
column-collect-parcels = Volumes a coletar
column-pickup-lat = Latitude da retirada
column-pickup-lon = Longitude da retirada
column-pickup-x = x da retirada
column-pickup-y = y da retirada
column-pickup-position = Coordenadas da retirada
column-pickup-address = Endereço da retirada
column-pickup-window-start = Início da janela de retirada
column-pickup-window-end = Fim da janela de retirada
column-pickup-id = Código da linha de retirada
column-pair = Par a que pertence
column-route = Rota atual
column-sequence = Ordem nessa rota

## What bare numbers can be in. Each follows "read as".

notation-kilograms = quilos
notation-grams = gramas
notation-tonnes = toneladas
notation-pounds = libras
notation-cubic-metres = metros cúbicos
notation-litres = litros
notation-cubic-centimetres = centímetros cúbicos
notation-cubic-feet = pés cúbicos
notation-minutes = minutos
notation-seconds = segundos
notation-hours = horas
notation-minutes-seconds = minutos:segundos
notation-digits = 830 para 08:30
notation-hours-point-minutes = 8.30 para 08:30
notation-day-share = frações de um dia
notation-serial-date = datas de planilha
notation-unix-time = hora Unix em UTC
notation-degrees = graus
notation-millionths = milionésimos de grau
notation-ten-millionths = décimos de milionésimo de grau
notation-greatest-first = maior primeiro
notation-one-first = 1 primeiro

## Places in a list

list-place-row = linha { $number }
list-place-record = registro { $number }
list-place-feature = feição { $number }
list-place-point = ponto { $number }
list-column-number = coluna { $number }
list-row-with-id = { $place } (código { $id })

## Bad cells

cell-not-a-number = { $text } na coluna { $heading } não é um número
cell-unsettled-mark = { $text } na coluna { $heading } pode ter vírgula decimal ou separador de milhar; escolha o separador decimal
cell-too-large = { $text } na coluna { $heading } é grande demais
cell-negative = { $text } na coluna { $heading } não pode ser negativo
cell-not-a-time = { $text } na coluna { $heading } não é um horário como 9:00
cell-not-a-duration = { $text } na coluna { $heading } não é uma duração como 5 min
cell-not-a-window = { $text } na coluna { $heading } não é uma janela como 9:00-12:00
cell-not-a-date = { $text } na coluna { $heading } não é uma data
cell-not-a-pair = { $text } na coluna { $heading } não é um par de coordenadas
cell-not-days = { $text } na coluna { $heading } não é uma lista de dias da semana
cell-not-a-round = { $text } na coluna { $heading } não é entrega, coleta nem ambos
cell-not-a-count = { $text } na coluna { $heading } não é um número inteiro
cell-not-a-priority = { $text } na coluna { $heading } não é um número inteiro nem baixa, normal, alta ou urgente
cell-no-pickup = { $text } na coluna { $heading } não é o código de uma linha livre para ser sua retirada
cell-no-partner = { $text } na coluna { $heading } não aparece em exatamente duas linhas válidas
cell-out-of-range = { $text } na coluna { $heading } está fora do intervalo para um lugar na Terra
cell-error = { $text } na coluna { $heading } é um erro da planilha, onde deveria haver um valor
cell-uncomputed = { $text } na coluna { $heading } é uma fórmula que nunca foi calculada
cell-beyond-headings = tem { $cells } células, mas há { $headings } cabeçalhos; um valor com vírgula precisa de aspas
list-row-left-out = { $flaw }; a linha ficou de fora
list-more-flaws = há mais células com erro em { $places }
list-refused =
    { $count ->
        [1] uma linha não pôde ser lida:{ $flaws }
       *[other] { $count } linhas não puderam ser lidas:{ $flaws }
    }

## Why a list cannot be read

list-open-quote = as aspas abrem aqui e nunca fecham
list-no-rows = há cabeçalhos, mas nenhuma linha
list-no-such-column = não há coluna { $heading }; as colunas são { $headings }
list-no-such-sheet = não há aba { $name }; as abas são { $names }
list-no-such-row = não há uma linha { $number } com conteúdo
list-no-such-date = nenhuma linha é de { $date }; as datas são { $others }
list-no-coordinates = não há colunas de coordenadas entre { $headings }; chame-as de lat e lon ou x e y, ou escolha-as
list-swapped-columns = { $place }: as latitudes da coluna { $heading } estão fora do intervalo; latitude e longitude podem estar trocadas
list-not-degrees = { $place }: as colunas { $first } e { $second } estão fora do intervalo para graus; se são x e y, escolha a projeção ou a unidade
list-not-routes = as rotas precisam das colunas rota e id, e podem ter uma coluna sequência
list-speed-needs-unit = uma velocidade em km/h exige que x e y tenham unidade, e estes parecem metros em uma grade como UTM; informe a projeção ou a unidade

## Doubts

list-with-option = { $message } ({ $option })
list-no-headings = não há cabeçalhos, então as colunas foram lidas como { $fields }
list-unused-columns = colunas mantidas, mas não usadas no planejamento: { $headings }
list-offer = a coluna { $heading } não é usada, mas pode ser "{ $field }"
list-notation-guessed = a coluna { $heading } foi lida como { $notation }, mas pode ser { $other }
list-priority-guessed = na coluna { $heading }, um número maior foi tomado como mais importante; isso só conta se nem todos os pedidos couberem
list-points-as-decimal = os pontos da coluna { $heading } foram lidos como decimais; se separam milhares, escolha a vírgula decimal
list-grid-not-used = a lista não tem x e y, então a projeção ou unidade não é usada
list-other-sheets = foi lida a aba { $name }, e não { $others }
list-hidden-rows =
    { $count ->
        [1] uma linha oculta na planilha foi incluída: { $rows }
       *[other] { $count } linhas ocultas na planilha foram incluídas: { $rows }
    }
list-other-dates = a lista tem várias datas, e agora é planejada { $date }; as outras são { $others }
list-date-rows =
    { $count ->
        [1] { $date } (1 linha)
       *[other] { $date } ({ $count } linhas)
    }
list-total-row = { $place }: parece um total, e ficou de fora
list-repeated-ids = os códigos repetidos ganharam um sufixo, como em 7-2: { $rows }
list-backward-windows = a janela termina antes de começar, e foi entendida como passando da meia-noite: { $rows }
list-no-position = sem coordenadas nem endereço: { $rows }
list-only-address = a localizar pelo endereço, sem coordenadas: { $rows }
list-zero-position = a posição 0, 0 foi entendida como nenhuma: { $rows }
list-swapped-rows = as duas coordenadas parecem trocadas: { $rows }
list-far-rows = a posição fica longe de todas as outras: { $rows }
list-near-a-pole = os clientes ficam perto de um polo; latitude e longitude podem estar trocadas
list-long-stops = pela coluna { $heading }, uma parada típica leva { $typical }
list-night-windows = pela coluna { $heading }, todas as janelas terminam até as seis da manhã
list-late-windows = pela coluna { $heading }, nenhuma janela abre antes de o dia acabar
list-huge-loads = pela coluna { $heading }, um pedido típico tem { $typical }, mais do que qualquer veículo leva
list-slow-crossing = a coluna { $heading } não tem unidade e é lida em quilômetros, então cruzar a área leva { $hours } horas
list-looks-projected = x e y parecem metros em uma grade como UTM, mas não têm unidade; escolha a projeção ou a unidade para obter tempos reais
list-looks-like-degrees = as colunas { $x } e { $y } foram lidas como x e y simples, mas parecem graus de longitude e latitude

## What was read

list-summary = colunas lidas: { $columns }
list-read = { $key } = { $heading }
list-read-with-range = { $key } = { $heading } ({ $range })
list-read-converted = { $key } = { $heading } (como { $notation }: { $range })
list-pickup-label = { $id }-pickup
list-range = { $least } a { $most }
list-filled =
    { $count ->
        [1] em 1 linha
       *[other] em { $count } linhas
    }
list-depots =
    { $count ->
        [0] nenhum depósito
        [1] 1 depósito
       *[other] { $count } depósitos
    }
list-pairs =
    { $count ->
        [1] 1 par
       *[other] { $count } pares
    }
list-collections =
    { $count ->
        [1] 1 coleta
       *[other] { $count } coletas
    }
list-routes =
    { $count ->
        [1] 1 rota
       *[other] { $count } rotas
    }

## The preview

import-sheet = Aba
import-sheet-hidden = { $name } (oculta)
import-headings = Cabeçalhos
import-no-headings = Nenhum
import-heading-row = { $place }: { $cells }
import-decimal = Separador decimal
import-guess = Detectar
import-day = Dia a planejar
import-skip-hidden = Ignorar linhas ocultas
import-swap = Trocar latitude e longitude
import-column = Coluna { $heading }
import-not-used = Só manter
import-unit-of = Unidade de { $heading }
import-reveal = Mostrar esta coluna
import-sentence = { $text }.
import-swap-grid = Trocar x e y
import-named-row = { $place } ({ $name })
import-all-mended = Todas as células com erro foram corrigidas.
import-to-check = A conferir
import-all-well = Nada parece errado.
import-counts =
    { $clients ->
        [1] 1 cliente
       *[other] { $clients } clientes
    }{ $depots ->
        [0] { "" }
        [1] , 1 depósito
       *[other] , { $depots } depósitos
    }
import-districts-count =
    { $count ->
        [1] 1 distrito
       *[other] { $count } distritos
    }
import-map = Mapa das linhas
import-map-empty = Ainda sem posições
import-map-earth = { $size } de extensão, perto de { $latitude }; { $longitude }
import-map-scaled = { $size } de extensão
import-map-plain = { $size } unidades de extensão, sem escala
import-map-distance = Isto fica a { $distance } do resto do projeto.
import-grid = x e y estão em
import-grid-plain = Números simples
import-grid-metres = Metros
import-grid-kilometres = Quilômetros
import-grid-feet = Pés
import-grid-projected = Uma projeção
import-projection = Projeção
import-projection-hint = EPSG:31982 ou 22S
import-projection-help = Digite um código EPSG, ou um fuso UTM com N ou S para o hemisfério. O mapa mostra onde os locais ficam.
import-projection-nearby = Usar o fuso UTM deste projeto
import-bad-rows =
    { $count ->
        [1] Uma linha tem uma célula com erro. Corrija-a aqui, ou a linha fica de fora.
       *[other] { $count } linhas têm células com erro. Corrija-as aqui, ou elas ficam de fora.
    }
import-more-bad-cells =
    { $count ->
        [1] E mais 1 célula com erro.
       *[other] E mais { $count } células com erro.
    }
import-mend = Corrigir { $place }
import-mended = { $place }: corrigido
import-use = Usar como "{ $field }"
import-ignore = Não usar esta coluna
import-read-as = Ler como { $notation }
import-as-degrees = Ler como graus
import-go = Importar
import-add = Adicionar a este projeto
import-routes = Importar as rotas
import-districts = Adicionar os distritos
import-afresh = Começar novo projeto
import-obstacle = Antes, corrija as colunas
import-obstacle-projection = Antes, escolha a projeção
import-title-columns = Confira as colunas
import-title-districts = Confira os distritos

## On the command line

help-sheet = A aba da planilha a ler [padrão: a visível mais provável]
help-heading-row = A linha dos cabeçalhos, ou 0 se não houver
help-column-unit = A unidade dos números de uma coluna: stop-time=s, demand=g, window-start=hhmm
help-skip-hidden-rows = Ignorar as linhas que a planilha oculta ou filtra
help-date = O dia a planejar [padrão: a primeira data da lista; sem datas e com --setup, hoje]
help-crs = A projeção de x e y, como código EPSG ou fuso UTM, por exemplo 22S
help-xy-unit = O comprimento de uma unidade de x e y simples
help-outlines = Distritos dentro dos quais manter as rotas: GeoJSON, KML, KMZ ou shapefile
help-output-districts = Gravar também os contornos dos distritos: geojson ou kml
cli-expected-date = deve ser uma data como 2031-03-07 ou 07/03/2031
cli-expected-unit =
    { $count ->
        [0] este campo não tem unidade
       *[other] a unidade deve ser uma destas: { $units }
    }
cli-not-outlines = não contém distritos; informe um arquivo com polígonos e sem pontos
list-has-no-sheets = não é uma pasta de trabalho, e não tem abas para escolher

## Writing districts

districts-export = Exportar
districts-as-geojson = Distritos em GeoJSON…
districts-as-kml = Distritos em KML…
districts-none = não há distritos para gravar
districts-ending = a extensão deve ser geojson ou kml
districts-kml-needs-earth = KML exige latitude e longitude, e este projeto está em x e y simples
