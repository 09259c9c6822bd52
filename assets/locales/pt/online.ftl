## What can go wrong with a server

online-cancelled = Foi cancelado.
online-bad-address = O endereço do servidor em Configurações não é um endereço da web.
online-unreachable = Não há conexão com { $host }.
online-proxy = O proxy deste computador não deixou passar a solicitação para { $host }.
online-insecure = A conexão com { $host } não é confiável ({ $cause }).
online-stalled = { $host } parou de responder.
online-cut-off = { $host } interrompeu o envio antes do fim.
online-refused = { $host } se recusa a responder (status { $status }).
online-busy =
    { $host } está ocupado ou recebeu solicitações demais. O Malote o deixa em paz por { $minutes ->
        [1] um minuto.
       *[other] { $minutes } minutos.
    }
online-missing = { $host } não tem o que foi pedido (status 404).
online-status = { $host } informa um erro (status { $status }).
online-endless-redirects = { $host } redireciona em círculos.
online-redirect = { $host } redireciona para { $other }, que não é seguro seguir.
online-web-page = { $host } enviou uma página da web no lugar. Talvez a rede peça que você faça login.
online-garbled = Não foi possível ler o que { $host } enviou.
online-too-large = { $host } enviou mais que os { $size } esperados.
online-no-checksum = { $host } não dá uma soma de verificação para esse arquivo.
online-wrong-checksum = O arquivo de { $host } não confere com sua soma de verificação, e foi excluído.
online-megabytes = { $size } MB

## Asking leave

consent-title = O Malote pode usar a internet?
consent-what = Ele mostraria um mapa de { $tiles }, e baixaria ruas de { $extracts } quando você pedir.
consent-sent = Os servidores de mapas ficam sabendo seu endereço de internet, as partes do mapa que você vê e as regiões que escolhe. Não recebem nome nem endereço de nenhum cliente.
consent-change = Você pode mudar sua resposta em Arquivo, Configurações.
consent-allow = Usar a internet
consent-decline = Ficar off-line

## The base map

online-find-town = Achar minha cidade no mapa
tiles-show = Mostrar o mapa on-line
tiles-trouble = Mapa on-line: { $cause }

## Getting the streets

get-streets = Obter as ruas…
get-streets-extend = Ampliar a área do mapa…
get-streets-title = Obter as ruas
get-streets-hint = Com ruas, as rotas respeitam pontes e mãos únicas, e os endereços podem ser localizados.
get-streets-suggest = As distâncias são em linha reta até o Malote ter as suas ruas.
get-streets-suggest-for-view = Aproxime o mapa da sua cidade e obtenha as ruas, ou escolha lá o seu país pelo nome.
get-streets-outside =
    { $count ->
        [1] { $count } local fica
       *[other] { $count } locais ficam
    } fora das ruas deste projeto.
get-streets-towns-outside = Alguns endereços citam lugares que as ruas deste projeto não alcançam: { $towns }
get-streets-needs-earth = Só é possível obter ruas para locais dados por latitude e longitude, ou por endereço.
get-streets-search = País, estado ou região
get-streets-no-match = A lista tem países e regiões dos maiores, não cidades. Digite o seu país em inglês, ou clique na sua cidade no mapa.
get-streets-map = Mapa das regiões
get-streets-choose = As ruas vêm por país ou, nos maiores, por região. Digite o seu país, em inglês, e escolha na lista; ou clique na sua cidade no mapa.
get-streets-kept-mark = neste computador
get-streets-offline = O Malote está off-line, então só aparecem as regiões deste computador.
get-streets-go-online = Usar a internet…
get-streets-beyond =
    { $count ->
        [1] { $count } local fica
       *[other] { $count } locais ficam
    } fora desta região.
get-streets-kept = Neste computador: { $size }, de { $date }.
get-streets-newest = Procurar versão mais nova
get-streets-offer = { $size } de { $host }, com data de { $date }. Fica guardado para outros projetos.
get-streets-begun = O download continua a partir dos { $size } já baixados.
get-streets-again = Tentar de novo
get-streets-around-clients = Manter as ruas em volta dos clientes
get-streets-of-towns = Manter as ruas de { $towns }
get-streets-in-view = Manter as que este mapa mostra
get-streets-in-view-only = O projeto fica com as ruas que este mapa mostra.
get-streets-zoom-in = É demais para um projeto. Aproxime este mapa da sua cidade.
get-streets-out-of-view = Este mapa não mostra nenhuma parte dessa região. Clique na sua cidade para escolher a região dela.
get-streets-replaces = Elas substituem as ruas do projeto. As interditadas continuam interditadas; outras alterações manuais se perdem.
get-streets-use = Usar estas ruas
get-streets-download = Baixar
get-streets-open-file = Abrir um arquivo…

## Extracts

extracts-asking = Consultando { $host }…
extracts-downloading = Baixando { $region } ({ $size })
extracts-reading = Lendo as ruas de { $region }
extracts-failed = Não foi possível baixar { $region }. { $cause }
extracts-broken-off = { $cause } Os { $size } já baixados ficam guardados, e a próxima tentativa continua dali.
extracts-up-to-date = As ruas de { $region } estão atualizadas.
extracts-updated = As ruas de { $region } agora são de { $date }. Um projeto as recebe da próxima vez que você obtiver suas ruas.
extracts-not-updated = Não foi possível atualizar as ruas de { $region }, que ficam como estão. { $cause }
extracts-whole = Ruas de { $region }, de { $date }: { $size }
extracts-unfinished = Ruas de { $region }, incompletas: { $size } de { $total }
coverage-nothing-to-cut-to = é grande demais para usar inteiro, e nenhum dos clientes ou de suas cidades foi encontrado nele. Escolha outra região, ou aproxime o mapa da parte a manter.
coverage-towns-missing = estas cidades não foram encontradas perto das outras, então suas ruas podem faltar: { $towns }
coverage-closures-lost =
    { $count ->
        [1] { $count } rua interditada não está
       *[other] { $count } ruas interditadas não estão
    } entre as novas ruas.

## Settings

settings = Configurações…
settings-title = Configurações
settings-save = Salvar
settings-unread = Não foi possível ler as configurações, então valem as padrão. { $cause }
settings-unsaved = As configurações só valem até o Malote ser fechado. { $cause }
settings-online = Internet
settings-allow = Deixar o Malote buscar mapas e ruas na internet
settings-servers = Servidores de mapas
settings-tiles = Blocos do mapa
settings-tile-credit = Créditos
settings-tile-credit-hint = Aparecem junto aos do OpenStreetMap
settings-index = Lista de regiões
settings-usual-servers = Usar os servidores padrão
settings-geocoder = Servidor de endereços
settings-geocoder-hint = Opcional: um servidor com o protocolo do Nominatim, como o da sua empresa ou um pago. Quando você pede, ele recebe os endereços que o Malote não localizou, e a região aproximada dos seus outros clientes.
settings-geocoder-url = Servidor
settings-geocoder-example = https://geo.example.org, com ou sem /search
settings-geocoder-key = Chave
settings-geocoder-rate = No máximo
settings-geocoder-rate-unit = consultas por minuto
settings-geocoder-offline = Não é usado enquanto o Malote não puder usar a internet.
settings-kept = Neste computador
settings-cache = Blocos do mapa e respostas de servidores: { $size } de no máximo { $limit }
settings-empty-cache = Esvaziar
settings-update = Atualizar
settings-resume = Retomar
settings-update-needs-online = Antes, deixe o Malote usar a internet
settings-delete = Excluir as ruas de { $region }
online-settings-damaged = não é assim que o Malote grava suas configurações
online-bad-tile-server = O endereço dos blocos do mapa deve começar com https:// ou http://, e conter { "{z}" }, { "{x}" } e { "{y}" }.
online-bad-extract-index = O endereço da lista de regiões deve começar com https:// ou http://.
online-bad-geocoder = O endereço do servidor de endereços deve começar com https:// ou http://.

## The command line

help-get-streets = Baixar as ruas de que os clientes precisam, se não estiverem neste computador. Usa a internet
help-region = A região de onde obter as ruas, pelo id ou nome [padrão: a menor que contém os clientes]
help-extracts = Lista as regiões cujas ruas estão neste computador, ou procura, obtém ou exclui uma
help-extracts-find = Lista as regiões que podem ser baixadas. Usa a internet
help-extracts-get = Baixa ou atualiza as ruas de uma região, e mostra onde ficam. Usa a internet
help-extracts-delete = Exclui deste computador as ruas de uma região
help-extracts-name = O começo de um nome
help-extracts-region = O id ou o nome de uma região
cli-region-needed = Nenhum cliente tem posição, então diga onde eles ficam com --region NOME. `malote extracts find NOME` lista as regiões.
cli-region-none-covers = Nenhuma região contém algum dos clientes. Latitude e longitude estão trocadas?
cli-region-unknown = Nenhuma região se chama “{ $name }”.
cli-region-unclear = “{ $name }” não indica uma só região. Informe um destes ids: { $ids }
