## Two plans, by district and in total

versus-distance = Distância
versus-saving = Economia
versus-time = Tempo
versus-vehicles = Veículos
versus-cost = Custo
versus-month = Economia mensal
versus-side-by-side = Lado a lado
versus-overlaid = Sobrepostos
versus-table-only = Só tabela
versus-needs-two = Para comparar são necessários dois planos. Informe as rotas atuais em Rotas, ou guarde uma cópia de um plano, e otimize.
versus-against = Contra
versus-choose = Comparar com
versus-runs = Dias/mês
versus-monthly = { $distance }, custo { $money }

## How the best plan improved, and the pheromone matrix of an ant method

convergence-empty = Clique em Otimizar para ver o melhor plano encurtar.
convergence-trails = Trilhas no mapa
convergence-best = Melhor plano
convergence-best-km = Melhor plano, km
convergence-seconds = Segundos
convergence-vehicles =
    { $count ->
        [1] { $count } veículo
       *[other] { $count } veículos
    }
convergence-plot = Gráfico de convergência

## The tabs under the map

tab-convergence = Convergência
tab-timeline = Linha do tempo
tab-clients = Tabela de clientes
tab-compare = Comparar
tab-fold = Ocultar as abas

## The client table's columns

client-table-id = Código
client-table-route = Rota
client-table-arrival = Chegada
client-table-not-due = não previsto
client-table-not-served = não atendido
client-table-skipped = de fora

## The client table

client-table-empty = Ainda não há clientes. Abra uma lista, cole linhas ou marque-os no mapa.
client-table-search = Buscar na tabela
client-table-select =
    { $count ->
        [1] Selecionar este
       *[other] Selecionar estes { $count }
    }
client-table-select-help = Depois edite todos de uma vez, à direita
client-table-sort = Ordenar por { $column }
client-table-cell = { $column } de { $client }
client-table-all-columns = Todas as colunas

## Each vehicle's day along one clock

timeline-empty = Quando houver rotas, o dia de cada veículo aparece aqui.
timeline-legend = Linha: rodando. Bloco: parado.
timeline-waiting = Espera
timeline-window = Janela
timeline-late = Atraso
timeline-of = Linha do tempo de { $route }
timeline-route = { $from }–{ $to }
    Rodando { $driving }, esperando { $waiting }, nas paradas { $service }
timeline-visit = Chega às { $arrival }, sai às { $departure }
timeline-visit-window = Janela de horário { $hours }
timeline-visit-waits = Espera { $time }
timeline-visit-late = { $time } de atraso
timeline-reload = Recarga
timeline-break = Intervalo, { $hours }
timeline-reloads = Carrega { $load } no depósito, { $hours }

## Whether two plans are like for like, and how to make one that is

caveat-districts =
    Em “{ $plan }”, { $count ->
        [1] { $count } rota cruza
       *[other] { $count } rotas cruzam
    } limites de distrito.
caveat-load =
    Em “{ $plan }”, { $count ->
        [1] { $count } rota tem
       *[other] { $count } rotas têm
    } excesso de carga.
caveat-stops =
    Em “{ $plan }”, { $count ->
        [1] { $count } rota tem
       *[other] { $count } rotas têm
    } paradas demais.
caveat-windows =
    Em “{ $plan }”, { $count ->
        [1] { $count } rota perde
       *[other] { $count } rotas perdem
    } janelas de horário.
caveat-hours =
    Em “{ $plan }”, { $count ->
        [1] { $count } rota passa
       *[other] { $count } rotas passam
    } do fim da jornada.
caveat-distance =
    Em “{ $plan }”, { $count ->
        [1] { $count } rota roda
       *[other] { $count } rotas rodam
    } mais que o permitido.
caveat-vehicle =
    Em “{ $plan }”, { $count ->
        [1] { $count } rota não tem
       *[other] { $count } rotas não têm
    } veículo adequado.
caveat-other =
    Em “{ $plan }”, { $count ->
        [1] { $count } rota não pode ser feita
       *[other] { $count } rotas não podem ser feitas
    } como previsto.
caveat-clients =
    “{ $plan }” deixa de fora { $count ->
        [1] { $count } cliente
       *[other] { $count } clientes
    } que o outro plano atende.

## What one plan saves over another

versus-total = Total
versus-no-district = Sem distrito
