## The tools that the pointer can be

tool-select = Selecionar e mover
tool-depot = Marcar o depósito
tool-client = Marcar clientes
tool-district = Desenhar distritos
tool-route = Traçar uma rota
tool-adjust = Ajustar rotas
tool-street = Traçar ou interditar ruas
tool-measure = Medir
tool-align = Alinhar por pontos

## Moving a stop to another place in the routes, with the consequences shown before it is let go

move-not-due = Não está previsto neste turno
move-locked = Essa rota está fixada
move-effect = { $route }: { $effect }
move-prompt = Solte sobre uma rota

## Pinning the image by control points

align-target = Par { $number }: clique no lugar certo, ou digite
align-spot = Par { $number }: clique em um ponto da imagem
align-complete = Três pares definidos
align-need-pairs = Antes, defina dois pares
align-place = Posicionar a imagem
align-failed = Os pontos devem estar afastados, e três não podem ficar em linha reta.
align-degrees = lat, lon
align-plain = x, y
align-coordinates = Coordenadas do ponto

## Drawing, splitting and painting districts

tool-split-missed-selected = A linha deve atravessar o distrito selecionado.
tool-split-missed = A linha deve atravessar um distrito.
tool-paint-prompt = Clique no distrito com que pintar

## Measuring, and setting the scale

scale-distance = Distância real
scale-need-distance = Antes, digite a distância
scale-set = Definir a escala
scale-done = Escala definida: os dois pontos estão a { $distance } um do outro.
scale-prompt = Para definir a escala, clique em dois pontos cuja distância você conhece
measure-prompt = Clique em dois pontos para medir

## The map's context menu

tool-menu-client = Adicionar um cliente aqui
tool-menu-depot = Pôr o depósito aqui
tool-menu-optimise =
    { $count ->
        [1] Otimizar a rota desta parada
       *[other] Otimizar as rotas destas paradas
    }

## What the pointer does on the map

tool-district-draw = Desenhar
tool-district-split = Dividir
tool-district-paint = Pintar clientes
tool-place-prompt = Clique onde fica { $client }
tool-select-hint = Clique para selecionar; Shift+arrastar faz um retângulo ou laço. Arraste um cliente, um depósito ou um canto do distrito selecionado para movê-lo.
tool-depot-hint = Clique para marcar o depósito. Shift+clique adiciona outro.
tool-client-hint = Clique para adicionar um cliente.
tool-draw-hint = Clique nos cantos e termine com Enter ou no primeiro, ou arraste para desenhar à mão livre.
tool-split-hint = Arraste uma linha através de um distrito, ou clique ao longo dela e tecle Enter.
tool-paint-hint = Selecione um distrito e arraste sobre os clientes para incluí-los nele.
tool-route-hint = Clique nos clientes na ordem da visita. Clique no depósito, ou tecle Enter, para encerrar a rota.
tool-adjust-hint = Arraste uma parada até qualquer rota para movê-la. Clique em uma parada ou rota para ver detalhes.
tool-edit-street-hint = Clique em uma rua para interditá-la, torná-la mão única ou digitar seu comprimento.
tool-street-hint = Clique ao longo de uma rua; os cliques se prendem a cruzamentos e ruas. Enter encerra.
tool-measure-hint = Clique em dois pontos. Para definir a escala, digite a distância real entre eles.
tool-align-hint = Clique em um ponto da imagem e depois no lugar dele. Dois pares posicionam a imagem; três também corrigem a forma.
tool-place-hint = Clique onde este cliente fica.
tool-home-hint = Clique onde o motorista mora.
tool-pickup-hint = Clique no cliente onde a mercadoria é retirada.

## Entering today's routes by clicking their clients in order

entry-not-due = Esse cliente não está previsto neste turno.
entry-vehicle = Veículo em edição
entry-next = Próximo veículo
entry-ended = A rota de { $ended } está pronta. Agora clique nos clientes de { $next }, ou tecle Esc para terminar.
entry-all-ended = A rota de { $ended } está pronta. Era o último veículo da frota.
entry-reload = Shift+clique no depósito para recarregar

## Selecting, moving and reshaping

tool-not-due = Não previsto neste turno
tool-hovered-stop = { $route }, parada { $number }, às { $time }
tool-hovered-pair = Retirada em { $client }
client-pickup-for = Retirada para { $client }
tool-hovered-collects = { $weight } a coletar
tool-hovered-skipped = Opcional, e ficou de fora

## Tracing streets, and picking one to edit

tool-street-trace = Traçar
tool-street-edit = Editar ou interditar
tool-street-one-way = Mão única

## Changes to the routes by hand, whose consequences can be seen before they are made

move-partner = { $client }, a outra metade do par, vai junto
move-breaks = { $route } violaria uma regra: { $rule }

## Pairing a client with the one where its goods are picked up

pickup-itself = Clique em um cliente diferente do que recebe a mercadoria.
pickup-own-goods = { $client } agora é uma retirada, então sua própria carga deixa de ser planejada. Para mantê-la, desfaça, adicione um segundo cliente ali e escolha esse.
pickup-taken = Esse cliente já faz parte de um par. Adicione outro cliente no mesmo local.
