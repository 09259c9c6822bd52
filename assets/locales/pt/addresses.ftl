## Why a position that was found by its address may be wrong

doubt-not-in = fora de { $place }
doubt-far-away = longe dos seus outros locais
doubt-ambiguous = mais de um local corresponde
doubt-taken-to-be = entendido como { $street }
doubt-unknown-place = o mapa não conhece um lugar chamado “{ $place }”
doubt-area-only = só se conhece a área
doubt-no-number = sem número
doubt-no-numbers-mapped = só se conhece a rua, e não a numeração
doubt-nearest-number = o número conhecido mais próximo é { $number }
doubt-between = estimado entre os números { $low } e { $high }

## The next step

addresses-need-streets = Primeiro, as ruas
addresses-need-streets-hint =
    { $count ->
        [1] Um cliente tem endereço, mas não posição. O Malote o localiza nas ruas, neste computador.
       *[other] { $count } clientes têm endereço, mas não posição. O Malote os localiza nas ruas, neste computador.
    }
addresses-other-ways = Outras formas
addresses-missing =
    { $count ->
        [1] Um endereço não foi encontrado. Esse cliente fica fora das rotas.
       *[other] { $count } endereços não foram encontrados. Esses clientes ficam fora das rotas.
    }
addresses-await-streets =
    { $count ->
        [1] Obtenha as ruas para localizar um endereço.
       *[other] Obtenha as ruas para localizar { $count } endereços.
    }
addresses-doubtful =
    { $count ->
        [1] Uma posição pode estar errada.
       *[other] { $count } posições podem estar erradas.
    }
addresses-found =
    { $count ->
        [1] Um endereço encontrado
       *[other] { $count } endereços encontrados
    }. A conferir: { $open }.
addresses-depot-among = Isso inclui o depósito.

## The review

review-start = Conferir endereços
review-tool-hint = Clique em uma opção, arraste o marcador ou clique no mapa. Esc encerra a conferência.
review-left = { $count } a conferir
review-close = Encerrar a conferência
review-query = Endereço a procurar
review-query-help = Tente outra grafia aqui. O cliente mantém a sua: { $address }
review-not-found = Não encontrado.
review-doubt = Em dúvida: { $doubt }.
review-confirmed = Confirmado, e guardado para a próxima lista.
review-candidate = { $letter }. { $place }
review-candidate-on-map = Opção { $letter }
review-namesake = a { $distance } de { $letter }
review-choose = Clique em uma opção, ou tecle Enter para a primeira.
review-pin = Marcador
review-drag = Arraste o marcador, ou clique no lugar certo do mapa.
review-click = Clique no lugar dele no mapa.
review-confirm = Está certo
review-skip = Pular
review-next = Próximo
review-name-server = Indicar servidor de endereços…
review-ask-server = Consultar o servidor
review-ask-hint =
    { $count ->
        [1] Envia um endereço, sem nome,
       *[other] Envia { $count } endereços, sem nomes,
    } para { $server }.
review-ask-about-one = Consultar este em { $server }
review-asking = Consultando { $server }
review-server-failed = Não foi possível consultar o servidor de endereços. { $cause } Confira-o em Arquivo, Configurações.
review-server-has-none = O servidor não conhece esse endereço.

## The address book

book-title = Cadastro de endereços
book-hint =
    { $count ->
        [0] As posições que você confirma ou marca à mão ficam guardadas aqui, para as próximas listas deste projeto.
        [1] Um endereço, usado antes das ruas nas novas listas deste projeto.
       *[other] { $count } endereços, usados antes das ruas nas novas listas deste projeto.
    }
book-fill = Incluir posições conhecidas…
book-filter = Buscar no cadastro
book-forget = Esquecer { $address }
book-taken-as = Entendido como { $address }
book-empty = Esvaziar o cadastro
book-not-a-table = um cadastro de endereços precisa de uma tabela com uma coluna de endereços e as colunas lat e lon, ou de um projeto que tenha um cadastro
book-rows-left-out =
    { $count ->
        [1] uma linha não tem endereço ou posição legível, e ficou
       *[other] { $count } linhas não têm endereço ou posição legível, e ficaram
    } fora do cadastro de endereços

## The search box

search-command = Buscar
search-depot-command = Depósito pelo endereço
search-hint = Cliente, endereço, rua ou cidade
search-depot-hint = Rua e número do depósito
search-nothing = Nada neste projeto corresponde.
search-client = cliente
search-address = endereço
search-street = rua
search-town = localidade
search-depot-doubt = Confira a posição do depósito: { $doubt }.

## The command line

help-addresses = Endereços
help-depot-address = O endereço do depósito, localizado como os dos clientes
help-address-book = Posições conhecidas, usadas antes das ruas: uma tabela de endereços e posições, ou um projeto
help-ask-geocoder = Enviar os endereços ainda não encontrados ao servidor de endereços indicado nas configurações
cli-no-address-found = nenhum dos endereços está nas ruas ou no cadastro de endereços informados
cli-addresses-not-found = endereços não encontrados: { $addresses }
cli-depot-address-not-found = --depot-address: “{ $address }” não está nas ruas nem no cadastro de endereços
cli-depot-address-ambiguous = --depot-address: “{ $address }” pode ser { $places }; acrescente a cidade ou o CEP
cli-depot-address-doubt = o endereço do depósito foi localizado com dúvida: { $doubt }
cli-no-geocoder = --ask-geocoder: as configurações não indicam um servidor de endereços, ou não permitem usar a internet
