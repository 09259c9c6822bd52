## Dates and drivers

date-title = Data
date-none = Sem data
date-next = O dia seguinte
drivers-title = Motoristas e folgas
drivers-need-count = Informe quantos destes veículos há, para dar nome aos motoristas.
drivers-name = Motorista de { $vehicle }
drivers-off = De folga
drivers-off-named = { $vehicle } está de folga hoje
drivers-off-help = Fica sem rota neste dia, e os outros dividem seus distritos.

## Today's orders, and other days

orders-need-ids = não há coluna de códigos, então não dá para saber quais pedidos atualizar
orders-depot-kept = o depósito { $ids } aparece em outro lugar que no projeto; vale o do projeto
days-damaged = este dia está danificado, e não pode ser aberto ({ $cause })
days-other-map = este dia foi planejado em um mapa com outras coordenadas
days-carried-column = Pendente desde

## What has changed for the drivers

changes-none = Nenhuma rota mudou.
changes-added =
    { $count ->
        [1] { $count } parada incluída
       *[other] { $count } paradas incluídas
    }
changes-dropped =
    { $count ->
        [1] { $count } parada removida
       *[other] { $count } paradas removidas
    }
changes-moved =
    { $count ->
        [0] nenhuma parada muda
        [1] { $count } parada muda
       *[other] { $count } paradas mudam
    } de motorista
changes-all = Mudanças: { $stops }. Isso afeta { $routes }.

## The command line

help-heading-morning = Toda manhã
help-setup = Usar depósitos, frota, ruas, distritos, colunas e cadastro de endereços deste projeto, e só os pedidos de FILE
help-orders = O que a lista faz com os pedidos do projeto [padrão: replace]
help-carry-over = Trazer os pedidos que o dia substituído deixou sem atender
help-off = Um veículo, ou seu motorista, que não sai neste dia; pode ser repetido
help-evenness = Das rotas mais curtas, em 0, às mais equilibradas, em 5 [padrão: 4]
help-keep = Revisar o plano de --start ou do projeto: manter o motorista de cada parada, ou também seu lugar na ordem
help-via-streets = Indicar nos romaneios as ruas até cada parada
help-print-column = Dar aos motoristas esta coluna extra da lista; pode ser repetido
help-driver = Gravar só a rota deste veículo ou motorista; pode ser repetido
help-own-rows = Gravar .csv e .xlsx com as linhas da própria lista, mais rota, motorista, sequência e chegada [padrão com --setup]
help-days = Resume os dias de um projeto, ou grava de novo as rotas de um dia anterior
help-days-project = Um projeto .malote
help-days-by = O período de cada linha
help-days-json = Imprimir as linhas em JSON
help-days-date = O dia a gravar de novo
help-days-output = Gravar as rotas desse dia; a extensão dá o formato
cli-not-a-project = não é um projeto
cli-setup-needs-list = com --setup, isto deve ser uma lista de pedidos
cli-no-such-vehicle = não há veículo nem motorista chamado { $name }; há { $known }
cli-driver-idle = { $name } não tem rota, então não há nada a gravar
cli-no-extra-column =
    { $count ->
        [0] a lista não tem colunas extras, então { $heading } não pode ser impressa
       *[other] a lista não tem uma coluna extra chamada { $heading }; tem { $headings }
    }
cli-nothing-to-keep = --keep precisa de rotas a manter: informe --start, ou um projeto com um plano para este dia
cli-days-row =
    { $from }: { $days ->
        [1] { $days } dia
       *[other] { $days } dias
    }, pedidos { $orders }, não atendidos { $unserved }, rotas { $routes }, { $distance }, { $time }, custo { $cost }
cli-days-none = O projeto não tem nenhum dia planejado com data.
cli-days-no-plan = não há plano para { $date }
balance-spread = O motorista mais ocupado trabalha { $time } a mais que o menos ocupado.

## Taking a list in

welcome-orders = Pedidos de hoje para { $project }…
command-todays-orders = Pedidos de hoje…
import-title-known = Pedidos, lidos como da última vez
intake-replace = Substituir os pedidos
intake-add = Acrescentar
intake-update = Atualizar pelo código
intake-routes = Usar como rotas
intake-date = Pedidos de
intake-carry-over =
    Trazer { $count ->
        [1] { $count } pedido pendente
       *[other] { $count } pedidos pendentes
    }
intake-replace-hint =
    { $count ->
        [1] O pedido atual fica guardado em Dias, com sua rota.
       *[other] Os { $count } pedidos atuais ficam guardados em Dias, com suas rotas.
    } Depósito, frota e distritos permanecem.
intake-instead-hint =
    { $count ->
        [1] Esta lista substitui o pedido deste dia, que não foi planejado.
       *[other] Esta lista substitui os { $count } pedidos deste dia, que não foram planejados.
    }
intake-correction-hint = Esta é uma versão mais nova da lista do dia. Os pedidos mantêm suas rotas.
intake-removes =
    { $count ->
        [1] Nesta nova versão da lista do dia falta um pedido, que será removido: { $orders }. Os demais mantêm suas rotas.
       *[other] Nesta nova versão da lista do dia faltam { $count } pedidos, que serão removidos: { $orders }. Os demais mantêm suas rotas.
    }
intake-add-hint =
    { $count ->
        [1] O pedido atual fica como está.
       *[other] Os { $count } pedidos atuais ficam como estão.
    }
intake-update-hint = Os pedidos com estes códigos recebem os valores destas colunas, e continuam em suas rotas. Códigos novos são acrescentados.
intake-routes-hint = Os pedidos ficam como estão, e as rotas da lista viram um plano para comparação.
import-replace = Substituir
import-replace-and-optimise = Substituir e otimizar
import-update = Atualizar
import-without =
    { $action } sem { $count ->
        [1] 1 linha
       *[other] { $count } linhas
    }
orders-new-day =
    { $count ->
        [1] { $count } pedido
       *[other] { $count } pedidos
    } para { $day }
orders-changed = Pedidos incluídos: { $added }. Alterados: { $changed }. Removidos: { $removed }.

## Late changes

revise-title = Pedidos de última hora e cancelamentos
command-fit-in = Só encaixar o que está sem rota
command-same-drivers = Manter as paradas de cada um
revise-anything = Mudar o que for preciso
revise-fit-in-help = Cada motorista mantém suas paradas, na mesma ordem.
revise-same-drivers-help = Nenhuma parada muda de motorista, mas a ordem pode mudar.
revise-anything-help = O melhor plano, mude o que mudar.
revise-reprint =
    { $count ->
        [1] Romaneio
       *[other] Romaneios
    } a reimprimir: { $names }.
revise-take-back =
    { $count ->
        [1] Tem romaneio, mas ficou sem rota
       *[other] Têm romaneio, mas ficaram sem rota
    }: { $names }.
drivers-are-off = De folga: { $names }
drivers-not-needed = Sem rota: { $names }
revise-absent = As paradas de { $names } precisam ir para os outros.
revise-question = Quanto a otimização pode mudar?
revise-show-choices = Escolher como corrigir
intake-other-dates = As outras datas da lista ficam à espera em Dias.
job-fit-in = Encaixando os novos pedidos
job-move = Movendo as paradas
command-move-to = Mover para a rota
route-reverse = Inverter
route-swap = Trocar
route-empty = Esvaziar
route-empty-help = Tira todas as paradas desta rota. Os pedidos permanecem.

## Balance

command-weigh-balance = Mostrar quanto custa
job-balance = Planejando do mais curto ao mais equilibrado
balance-slider = Equilíbrio
balance-shortest = Mais curto
balance-most-even = Mais equilibrado
balance-extra = Sobre o mais curto
balance-price = { $distance } ({ $share })

## The days

tab-days = Dias
days-by-day = Por dia
days-by-week = Por semana
days-by-month = Por mês
days-orders = Pedidos
days-unserved = Pendentes
days-carried-on = Adiados
days-open = { $day } (aberto)
client-not-delivered = Não entregue: adiar
client-not-delivered-help = A lista do dia seguinte vai oferecer incluí-lo.
client-carried-on = Foi adiado para outro dia.
days-time = Tempo
days-not-planned = não planejado
days-week-of = Semana de { $monday }
days-period =
    { $period } ({ $count ->
        [1] { $count } dia
       *[other] { $count } dias
    })
command-day-look = Ver este dia, ou reimprimi-lo
command-day-take-up = Trabalhar neste dia
command-day-carry-over = Trazer seus pedidos pendentes
command-day-remove = Remover este dia
job-day = Abrindo o dia
days-failed = Não deu certo: { $cause }.
days-removed = O dia foi removido. Desfazer o traz de volta.
days-carried =
    { $count ->
        [0] Os pedidos pendentes dele já estão aqui.
        [1] { $count } pedido trazido.
       *[other] { $count } pedidos trazidos.
    }
