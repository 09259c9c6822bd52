## Values of options

cli-expected-amount = deve ser um número, zero ou mais
cli-expected-positive = deve ser um número maior que zero
cli-expected-pair = devem ser dois números separados por vírgula
cli-expected-key-value = deve ser CHAVE=VALOR
cli-expected-shift = devem ser um início e um fim, como 13:30-16:00 ou 22:00-06:00
cli-expected-break = devem ser os minutos e o período em que começam, como 45@12:00-13:00
cli-expected-terminal = deve ser x,y ou lat,lon, ou uma das palavras anywhere e depot
cli-expected-weekday = deve ser um dia da semana, como segunda
cli-expected-column = deve ser CAMPO=CABEÇALHO
cli-expected-field = os campos são { $fields }

## Errors and warnings

cli-error = erro: { $message }
cli-warning = aviso: { $message }
cli-in-file = { $path }: { $message }
cli-no-window = esta versão não tem janela; use `malote solve ARQUIVO` ou veja `malote --help`
cli-standard-output = saída padrão: { $cause }
cli-cannot-start = { $method } constrói o próprio plano, então não aceita --start
cli-output-is-input = { $path } é o arquivo de entrada, e não será sobrescrito
cli-not-streets = não é um recorte do OpenStreetMap (.osm.pbf, .osm ou .osm.gz)
cli-not-table = não é uma tabela
cli-not-clients = não contém clientes; informe uma lista de clientes, uma instância de teste ou um projeto
cli-not-routes = não contém rotas; informe um .sol, um .tour, ou um JSON ou CSV do Malote
cli-no-positions = nenhuma linha tem posição: são necessárias as colunas lat e lon ou x e y (veja --column), endereços com --streets, ou ids com --distances
cli-out-of-range = { $option } está fora do intervalo; na Terra, é lat,lon
cli-too-many-breaks = --break pode ser usado no máximo { $most } vezes
cli-no-midnight = os tempos de uma instância de teste não passam da meia-noite, então --shift precisa terminar depois de começar
cli-not-in-table = a tabela de trajetos não tem linha para o local de { $option }; informe a posição de um depósito, ou anywhere
cli-doubtful-addresses = endereços localizados com dúvida: { $addresses }
cli-doubtful-address = { $id } ({ $doubt })
cli-idle-stops =
    { $count ->
        [1] { $count } parada ficou de fora, por não estar prevista ou não ter posição
       *[other] { $count } paradas ficaram de fora, por não estarem previstas ou não terem posição
    }
cli-other-cost = { $path } declara um custo de { $stated }, e aqui ele é { $cost }; talvez suponha outro --rounding ou outra escala
cli-table-places = locais em uma tabela

## A plan as text

cli-plan-name = Otimizado
cli-route =
    { $vehicle }: { $stops ->
        [1] { $stops } parada
       *[other] { $stops } paradas
    }, { $distance }, carga { $load }, de { $leaves } a { $returns }
cli-reload = (recarga { $at })
cli-break = (intervalo { $at })
cli-skipped =
    { $count ->
        [1] De fora, { $count } cliente opcional com prêmio de { $prizes }: { $ids }
       *[other] De fora, { $count } clientes opcionais com prêmios de { $prizes } no total: { $ids }
    }
cli-broken-rule = regra violada: { $rule }
cli-unserved = Não atendido { $id } ({ $reason }): { $advice }
cli-total =
    Total: { $routes ->
        [1] { $routes } rota
       *[other] { $routes } rotas
    }, distância { $distance }
cli-total-with-cost = { $total }, custo { $cost }
cli-total-with-faults =
    { $total }, { $unserved } sem atendimento, { $broken ->
        [1] { $broken } regra violada
       *[other] { $broken } regras violadas
    }
cli-balance-cost = Dividir o trabalho: { $change }
cli-against = Em relação a { $plan }: { $change }
cli-progress =
    { $elapsed }: { $routes ->
        [1] { $routes } rota
       *[other] { $routes } rotas
    }, { $distance }

## The other commands

cli-method-limited = { $summary } Até { $stops } paradas.
cli-parameter = { $help } ({ $range })
cli-trials = { $setting }: mediana { $median }, de { $least } a { $greatest }
cli-postman-no-streets = não há ruas; acrescente --streets
cli-postman-no-district = não há distrito "{ $name }" entre [{ $districts }]
cli-postman-no-districts = não há distritos, logo nenhum chamado "{ $name }"
cli-postman-nothing = não há rua a percorrer ali
cli-postman-cut-off =
    { $count ->
        [1] { $count } rua não permite entrar e sair, e ficou de fora
       *[other] { $count } ruas não permitem entrar e sair, e ficaram de fora
    }
cli-postman-unnamed = rua sem nome
cli-postman-repeat = { $street } (de passagem)
cli-postman-total = Total: { $distance }, com { $repeated } de repetição; { $guarantee }
