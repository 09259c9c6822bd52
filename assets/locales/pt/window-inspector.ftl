## One client, or many at once

inspector-many =
    { $count ->
        [1] { $count } cliente
       *[other] { $count } clientes
    }
inspector-many-hint = Estes são os valores do primeiro. O que você mudar vale para todos.
inspector-client = Cliente { $id }
inspector-place = Marcar no mapa
inspector-make-depot = Tornar depósito
client-address = Endereço
client-weight = Peso
client-stop-time = Atendimento
client-window = Horário
client-locked-to = Veículo fixo
client-more = Coletas, prioridade, dias e mais
client-volume = Cubagem
client-deviation = Variação do peso
client-deviation-help = O desvio padrão do peso
client-monday = 2ª
client-tuesday = 3ª
client-wednesday = 4ª
client-thursday = 5ª
client-friday = 6ª
client-saturday = Sáb
client-sunday = Dom
client-both-rounds = Ambos
client-round = Turno
client-by-outlines = Pelo contorno
client-district = Distrito

## A depot

inspector-depot = Depósito
inspector-depot-hours = Horário
inspector-home = A casa de um motorista. As rotas podem começar ou terminar aqui, e nada é carregado.

## A district

inspector-vehicle = Veículo
inspector-split = Dividir
inspector-paint = Pintar clientes
inspector-colour = Cor { $number }
inspector-clients = Clientes
inspector-load = Carga
inspector-estimated-time = Tempo estimado
inspector-too-much = Para um veículo: { $rule }.
inspector-choose = Escolher…
inspector-merge = Unir com

## Rows that several inspectors have

inspector-deselect = Desmarcar
inspector-name = Nome
inspector-position = Posição
inspector-not-placed = sem posição
inspector-any-vehicle = Nenhum

## One route, with its stops in a list where they can be dragged

inspector-broken = Regra violada: { $rule }.
inspector-drag-hint = Arraste uma parada para cima, para baixo ou para outra rota acima.
inspector-out = Em rota
inspector-load-of = { $load } de { $capacity }
inspector-lock = Fixar esta rota
inspector-lock-help = A otimização deixa uma rota fixada exatamente como está

## Where a client is in the plan

standing-far = Fica longe de qualquer rua utilizável. Confira a posição.
standing-offer = Ainda não está em nenhuma rota. Clique onde colocá-lo:
standing-stop = parada { $number }, às { $time }
standing-spot = { $route }, como parada { $number }
standing-skipped = É opcional e ficou de fora. Para atendê-lo mesmo assim, clique onde colocá-lo:

## A street

inspector-two-way = Mão dupla
inspector-one-way = Mão única
inspector-one-way-reversed = Mão única, invertida
inspector-no-vehicles = Sem veículos
inspector-street = Rua
inspector-closed = Interditada para todos
inspector-traffic = Sentido
inspector-as-drawn = { $length } no traçado
inspector-length = Comprimento

## A route's stops, reloads and breaks, in a list where the stops can be dragged

inspector-reload-hint = Arraste uma parada para cima, para baixo ou para outra rota acima. O botão direito adiciona ou remove uma recarga.
inspector-picks-up = retirar · { $time }
inspector-drops-off = entregar · { $time }
inspector-collects = coletar · { $time }
inspector-add-reload = Recarregar após esta parada
inspector-reload = Recarregar { $load }
inspector-remove-reload = Remover esta recarga
inspector-break = Intervalo

## One route

inspector-peak = Carga máxima
inspector-delivered = Do depósito
inspector-collected = Coletado
client-parcels = Volumes
inspector-trips = Viagens

## The fields of a client

client-pickup-for-help = As quantidades são definidas naquele cliente
client-collect-help = O que ele entrega ao motorista, para levar de volta
client-collect-weight = Peso a coletar
client-collect-parcels = Volumes a coletar
client-collect-volume = Cubagem a coletar
client-ready = Carga liberada às
client-ready-always = desde o início
client-ready-help = Sua mercadoria não pode ser carregada no depósito antes deste horário
client-pickup = Retirada em
client-pickup-choose = Depósito…
client-pickup-help = Sua mercadoria sai do depósito. Para retirá-la no caminho, escolha um cliente no mapa
client-pickup-remove = Carregar no depósito
client-pickup-gone = um cliente excluído
client-skills = Habilidades
client-skills-none = nenhuma
client-skills-help = Só um veículo com todas elas pode atendê-lo. Separe com vírgulas: refrigerado, plataforma
client-priority = Prioridade
client-priority-normal = normal
client-priority-help = Quando nem todos os clientes cabem, os de número maior são atendidos primeiro
client-prize = Valor, se opcional
client-prize-none = obrigatório
client-prize-help = Com um valor aqui, só é atendido se isso custar menos que o valor
client-same-door = No mesmo endereço
client-same-door-usual = o de sempre
client-same-door-help = Seu tempo de parada logo após outro pedido no mesmo endereço
