## The printed sheets

sheet-footer = { $title } · página { $page } de { $pages }
sheet-comparison =
    { $way ->
        [longer] { $share } mais longo que { $plan }
       *[shorter] { $share } mais curto que { $plan }
    } ({ $distance }, { $routes ->
        [1] { $routes } rota
       *[other] { $routes } rotas
    })
sheet-monthly = Com { $runs } saídas por mês, a economia é de { $distance } e de { $cost } em custo.
sheet-monthly-distance = Com { $runs } saídas por mês, a economia é de { $distance }.
sheet-warning = Atenção: { $rule }.
sheet-version = Versão { $version }. Substitui o romaneio anterior.
sheet-new-stops =
    { $count ->
        [1] Nova: { $stops }
       *[other] Novas: { $stops }
    }
sheet-removed-stops =
    { $count ->
        [1] Saiu desta rota: { $stops }
       *[other] Saíram desta rota: { $stops }
    }
sheet-missing-letters =
    { $count ->
        [1] Nenhuma fonte deste computador tem todas as letras do cliente { $ids }, então algumas saem em branco. Instale uma fonte para essa escrita, como a Noto.
       *[other] Nenhuma fonte deste computador tem todas as letras dos clientes { $ids }, então algumas saem em branco. Instale fontes para essas escritas, como a Noto.
    }
sheet-detail =
    { $count ->
        [1] Parada { $first }
       *[other] Paradas { $first } a { $last }
    }
sheet-see-details = As paradas sem número aqui estão numeradas nos mapas ampliados, após a lista.
sheet-codes = Leia o código de uma parada para ver como chegar
sheet-loading =
    { $trips ->
        [1] Lista de carregamento de { $vehicle }: carregue nesta ordem
       *[other] Lista de carregamento de { $vehicle }, viagem { $trip } de { $trips }: carregue nesta ordem
    }
sheet-name-and-id = { $name } ({ $id })

## Captions and the headings of narrow columns

sheet-time-out = Tempo em rota
sheet-number = Nº
sheet-routes = Rotas
sheet-vehicle = Veículo
sheet-stops = Paradas
sheet-distance = Distância
sheet-most-load = Carga máxima
sheet-trips = Viagens
sheet-goods = Carga
sheet-leaves = Saída
sheet-returns = Retorno
sheet-cost = Custo
sheet-district = Distrito
sheet-before = Antes
sheet-now = Agora
sheet-saving = Economia
sheet-saved-a-month = Economia mensal
sheet-not-served = Não atendidos
sheet-skipped = Opcionais que ficaram de fora
sheet-driver = Motorista
sheet-date = Data
sheet-signature = Assinatura
sheet-id = Código
sheet-leave = Saída
sheet-finish = Término
sheet-arrive = Chegada
sheet-client = Cliente
sheet-address = Endereço
sheet-window = Horário

## The options

printing-a4 = Papel A4
printing-letter = Papel Carta
printing-signatures = Espaço para a assinatura de cada cliente
printing-loading-list = Lista de carregamento
printing-qr-codes = QR codes de como chegar
printing-qr-needs-earth = Indicar o caminho exige latitude e longitude, e este projeto está em x e y simples.
printing-streets = Ruas a seguir entre as paradas
printing-columns = Em cada parada, imprimir

## The preview

sheets-title = Romaneios
sheets-all = Todos, e o resumo
sheets-include = Imprimir { $name }
sheets-changed = { $name } (mudou)
sheets-print = Imprimir
sheets-save = Salvar em PDF…
sheets-close = Fechar
sheets-other-formats = Em vez de papel
sheets-phones = Páginas para celular…
sheets-excel = Linhas para o Excel…
sheets-need-driver = Antes, marque um motorista
sheets-making = Gerando os romaneios…
sheets-page = Página { $page } de { $pages }
sheets-more-pages =
    { $count ->
        [1] Mais { $count } página será impressa.
       *[other] Mais { $count } páginas serão impressas.
    }
sheets-opened = Os romaneios estão abrindo no seu leitor de PDF. Imprima-os de lá.
sheets-no-viewer = Não foi possível abrir um leitor de PDF. Os romaneios estão em { $path }.
sheets-missing =
    { $count ->
        [1] { $count } pedido não está
       *[other] { $count } pedidos não estão
    } em nenhum romaneio. O resumo diz por quê.
sheets-doubtful =
    { $count ->
        [1] { $count } parada tem posição
       *[other] { $count } paradas têm posições
    } ainda a conferir.
