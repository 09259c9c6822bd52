## Clients and depots, and those that need a look

clients-table = Tabela
clients-group = Vários pedidos no mesmo local
clients-none = Abra uma planilha ou um arquivo CSV, GeoJSON, KML ou GPX, cole linhas de uma planilha, ou marque clientes no mapa.
clients-all = No total
clients-count =
    { $count ->
        [1] { $count } cliente
       *[other] { $count } clientes
    }
clients-due = Neste turno
clients-due-figures = { $count }, com { $weight }
clients-depots = Depósitos
clients-no-depot = Ainda não há depósito. Marque-o onde as rotas começam.
clients-unplaced =
    { $count ->
        [1] { $count } cliente
       *[other] { $count } clientes
    } sem posição
clients-far =
    { $count ->
        [1] { $count } cliente
       *[other] { $count } clientes
    } longe das ruas
clients-place-hint = Clique em um, e depois no mapa, onde ele fica.
clients-group-hint = O veículo também pode estacionar uma só vez para todos os clientes dentro de uma distância.
clients-group-within = Agrupar até
clients-no-grouping = não agrupar
clients-home = casa de motorista
clients-same-door-hint = Pedidos no mesmo endereço são atendidos juntos. Depois do primeiro, cada um pode levar menos tempo.
clients-same-door = Cada um a mais
clients-full-time = o tempo inteiro

## The form that divides the clients into districts, with its result previewed on the map

districting-sweep = Varredura
districting-balanced = Equilíbrio
districting-giant-tour = Percurso gigante
districting-genetic = Genético
districting-sweep-summary = Um raio gira em torno do depósito e reúne os clientes que encontra.
districting-balanced-summary = Distritos compactos, sem sobreposição e com tempos de trabalho parecidos.
districting-giant-tour-summary = Um percurso por todos os clientes, cortado nos melhores pontos.
districting-genetic-summary = Distritos compactos, com um mínimo e um máximo de clientes.
districting-wait = Ainda calculando
districting-use = Usar estes distritos
districting-method = Dividir por
districting-count = Quantidade
districting-fill = encher os veículos
districting-count-help = Deixe vazio para fechar cada distrito quando a carga, as paradas ou o tempo do veículo se esgotarem
districting-angle = Ângulo inicial
districting-clockwise = Sentido horário
districting-usual-size = perto da média
districting-least = Mín. de clientes
districting-most = Máx. de clientes
districting-too-much = É demais para um veículo

## Making districts, and the list of them

districts-optional = Os distritos são opcionais. Com eles, cada motorista fica em uma parte da cidade que já conhece.
districts-need-clients = Antes, adicione clientes e um depósito
districts-make = Criar distritos…
districts-draw = Desenhar
districts-columns = Clientes · carga · tempo estimado
districts-outside =
    { $count ->
        [1] { $count } cliente
       *[other] { $count } clientes
    } sem distrito
districts-disputed =
    { $count ->
        [1] { $count } cliente
       *[other] { $count } clientes
    } em dois distritos
districts-select = Selecionar
districts-ringed = Estão circulados no mapa
districts-assign = Dar um veículo a cada um
districts-show = Mostrar no mapa
districts-keep = Manter cada rota em um distrito
districts-price-help = Otimiza com e sem os distritos, e informa a diferença
districts-remove = Remover todos

## The vehicles

fleet-add-vans = Mais vans
fleet-van = Van
fleet-add-bicycles = Mais bicicletas
fleet-bicycle = Bicicleta
fleet-stop-time = Atendimento
fleet-risk = Risco de excesso
fleet-risk-help = O peso de alguns clientes varia. A chance de cada rota não caber no veículo fica abaixo disto
fleet-name = Nome do tipo
fleet-need-one = A frota precisa de um tipo
fleet-remove = Remover este tipo
fleet-more = Intervalos, recargas, custos e mais
fleet-no-limit = sem limite
fleet-count = Quantidade
fleet-as-needed = o necessário
fleet-capacity = Capacidade
fleet-speed = Velocidade
fleet-shift = Jornada
fleet-max-stops = Máx. de paradas
fleet-depot = Depósito
fleet-speed-limits = a da via
fleet-by-car = Carro
fleet-by-bicycle = Bicicleta
fleet-on-foot = A pé
fleet-profile = Transporte
fleet-volume = Cubagem máx.
fleet-max-duration = Duração máx.
fleet-fixed-cost = Custo por rota
fleet-cost-per-km = Custo por km
fleet-cost-per-unit = Custo por unidade

## The image, the streets, and how travel is measured

ground-optional = O mapa é opcional: uma lista de coordenadas basta para planejar.
ground-image = Imagem
ground-image-hint = Um mapa da cidade ou uma digitalização, em PNG, JPEG ou TIFF.
ground-remove-image = Remover a imagem
ground-image-missing = Ela não está mais em { $path }.
ground-opacity = Opacidade
ground-roughly-placed = A posição é só aproximada. Alinhe-a abaixo.
ground-scale-guessed = A escala é um palpite de { $metres } m por pixel, então as distâncias ficam erradas até você defini-la.
ground-set-scale = Definir a escala…
ground-align-help = Prenda dois ou três pontos da imagem aos seus lugares
ground-corners-help = Digite a latitude e a longitude de dois cantos
ground-streets = Ruas
ground-streets-read =
    { $count ->
        [1] { $count } rua
       *[other] { $count } ruas
    }, do OpenStreetMap
ground-streets-traced =
    { $count ->
        [1] { $count } rua traçada
       *[other] { $count } ruas traçadas
    }
ground-remove-streets = Remover as ruas
ground-postman-help = A menor caminhada por todas as ruas. Para um só distrito, selecione-o
ground-travel = Trajetos
ground-from-table = Tirados de uma tabela
ground-remove-table = Remover a tabela
ground-use-table = Usar uma tabela
ground-table-hint = Um CSV com os códigos no topo e na lateral; em metros ou em minutos.
ground-follow-streets = Seguir as ruas
ground-fastest = Rápido
ground-shortest = Curto
ground-prefer = Preferir
ground-detour = Fator de desvio
ground-detour-help = Quanto o caminho real é mais longo que a linha reta

## What to plan, the plans, and handing them out

plans-title = Planos
plans-none = Ainda não há nenhum para este dia e turno. Clique em Otimizar.
plans-own = Suas rotas
plans-own-hint = Informe as rotas atuais, para ver quanto as otimizadas economizam.
plans-import-help = Uma planilha com as colunas rota, sequência e id, um .sol ou um .tour
plans-hand-out = Distribuir
plans-export = Exportar
plans-any-day = Qualquer dia
plans-day = Dia da semana
plans-whole-shift = Jornada inteira
plans-round = Turno
plans-round-hours = Horário
plans-fewest-vehicles = Menos veículos
plans-lowest-cost = Menor custo
plans-aim = Objetivo
plans-balance = Equilibrar o trabalho
plans-need-count = Informe em Frota quantos veículos há
plans-every-vehicle = Usar todos os veículos
plans-outdated = Feito antes das últimas alterações, e reavaliado
plans-name = Nome do plano
plans-name-help = Otimizar de novo substitui o último resultado. Renomeie um plano para mantê-lo
plans-copy = Guardar cópia
plans-copy-name = { $name } (cópia)
plans-remove = Remover
plans-shortest-time = Menor tempo

## A vehicle type's further rules, which are folded away until used

fleet-skills = Habilidades
fleet-skills-help = O que ele tem e alguns clientes exigem, separado por vírgulas: refrigerado, plataforma
fleet-break-remove = Remover este intervalo
fleet-break-start = Começa entre
fleet-break-help = O intervalo começa entre estes horários. Uma rota que termina antes deles fica sem intervalo.
fleet-add-another-break = Incluir outro intervalo
fleet-add-lunch = Incluir intervalo de almoço
fleet-add-break = Incluir um intervalo
fleet-reload = Pode voltar para recarregar
fleet-loading-time = Recarga
fleet-start = Começa em
fleet-first-stop = Primeira parada
fleet-end = Termina em
fleet-last-stop = Última parada
fleet-new-home = Uma casa no mapa…
fleet-own-depot = Seu depósito
fleet-max-distance = Distância máx.
fleet-parcels = Máx. de volumes
fleet-cost-per-hour = Custo por hora
fleet-cost-per-hour-help = Salário, da saída até o fim da rota
