## Any benchmark file

benchmark-not-a-number = { $word } não é um número, ou é grande demais
benchmark-negative = { $word } não pode ser negativo
benchmark-backward-windows = a janela termina antes de começar em { $ids }
benchmark-listed-twice = o cliente { $id } aparece duas vezes
benchmark-empty = não há depósito nem clientes
benchmark-half-a-pair = a tarefa { $id } não faz parte de um par cujas metades citem uma à outra e tenham quantidades opostas
li-lim-row = uma tarefa precisa de 9 números (id, x, y, quantidade, início, fim, atendimento, retirada, entrega), e aqui há { $found }
solomon-row = um cliente precisa de 7 números (id, x, y, demanda, início, fim, atendimento), e aqui há { $found }

## TSPLIB and VRPLIB

tsplib-outside-section = { $text } está fora de qualquer seção
tsplib-section-twice = { $section } aparece duas vezes
tsplib-row-count =
    { $section } tem { $found ->
        [1] { $found } linha
       *[other] { $found } linhas
    }, mas o arquivo declara { $declared }
tsplib-row-length = uma linha de { $section } precisa de { $needed } números, e aqui há { $found }
tsplib-bad-number = o número { $number } está repetido ou fora do intervalo em { $section }
tsplib-unsupported-type = problemas de TYPE { $name } não são aceitos
tsplib-unsupported = não há suporte para { $what }
tsplib-unused-key = linha { $line }: { $key } não é usado
tsplib-no-dimension = falta DIMENSION, ou seu valor é zero
tsplib-missing = falta { $section }
tsplib-table-size = EDGE_WEIGHT_SECTION tem { $found } números, mas { $format } com DIMENSION { $size } precisa de { $needed }
tsplib-depot-not-a-node = o depósito { $depot } não é um dos { $nodes } nós
tsplib-not-a-depot = { $section } cita { $node }, que não é um depósito
tsplib-not-a-client = { $section } cita { $node }, que não é um cliente
tsplib-reload-elsewhere = um veículo só pode recarregar no próprio depósito, e não em { $node }
tsplib-negative-time = o nó { $id } tem um tempo negativo
tsplib-vehicle-type = Type { $number }, vehicle

## What a file can have too many of

tsplib-nodes-declared = nós em DIMENSION
tsplib-nodes-in-space = nós em três dimensões
tsplib-nodes-in-table = nós na tabela

## Given routes

given-not-a-stop = { $word } não é o número de uma parada
given-no-routes = não há linha "Route #1:" nem TOUR_SECTION
given-no-such-client = não há cliente { $id } no problema
given-no-fleet = a frota não tem nenhum tipo de veículo
column-trip = Viagem dessa rota
given-route = rota { $number }
