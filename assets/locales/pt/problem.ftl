## Why a project cannot be planned

problem-no-depot = não há depósito de onde partir
problem-no-fleet = a frota não tem nenhum tipo de veículo
problem-too-many-breaks = { $name } tem mais de { $most } intervalos
problem-not-in-table = a tabela de trajetos não tem linha para { $labels }
problem-cancelled = cancelado

## Rules that a route breaks

broken-weight = excesso de carga de { $over }
broken-risk = { $chance } de chance de a carga não caber
broken-volume = { $over } acima da cubagem
broken-parcels =
    { $over ->
        [1] 1 volume a mais
       *[other] { $over } volumes a mais
    }
broken-stops =
    { $over ->
        [1] 1 parada a mais
       *[other] { $over } paradas a mais
    }
broken-late = { $late } de atraso em { $client }
broken-break = o intervalo começa com { $late } de atraso
broken-depot-closed = recarrega { $late } depois de o depósito fechar
broken-shift = volta { $over } depois do fim da jornada
broken-duration = fica na rua { $over } além do permitido
broken-distance = roda { $over } além do permitido
broken-no-way = nenhum caminho leva a { $place }
broken-district = não fica em um só distrito
broken-wrong-vehicle = { $client } pertence a outro veículo
broken-skills = { $client } precisa de outro veículo, com { $skills }
broken-not-delivered = o que é retirado em { $client } não é entregue a { $delivery } na mesma viagem
broken-not-picked-up = a mercadoria de { $client } não é retirada antes em { $pickup } na mesma viagem
broken-half-a-pair = { $client } é metade de um par cuja outra metade não está sendo planejada
broken-reload = volta para recarregar, o que este veículo não pode fazer
broken-repeated = { $client } é visitado duas vezes
broken-no-vehicle = este veículo está de folga, ou não resta um desses na frota

## Why a client is on no route

advice-pair = A outra metade do par não existe, não tem posição ou não está prevista. Corrija-a ou desfaça o par.
advice-skills = Exige { $skills }, que nenhum veículo permitido tem. Dê a habilidade a um veículo ou tire-a do cliente.
advice-no-vehicle = Nenhum veículo pode atendê-lo. Adicione um à frota.
advice-unreachable = Não há caminho de ida e volta. Traga-o para dentro do mapa ou reabra uma rua.
advice-bulky = É volumoso demais para qualquer veículo. Divida o pedido ou adicione um veículo maior.
advice-parcels =
    { $parcels ->
        [1] Nenhum veículo permitido leva um volume. Aumente o limite de um veículo.
       *[other] Seus { $parcels } volumes são demais para qualquer veículo permitido. Divida o pedido ou adicione um veículo maior.
    }
advice-heavy = Sua carga de { $load } é demais para qualquer veículo permitido. Divida o pedido ou adicione um veículo maior.
advice-distance = Mesmo sozinho, a viagem tem { $distance }. Aumente a distância máxima de um veículo.
advice-backwards-window = Sua janela termina antes de começar. Corrija a janela.
advice-window = Sua janela fecha às { $close }, e nenhum veículo chega antes das { $arrival }. Amplie a janela ou saia mais cedo.
advice-not-ready = Sua carga é liberada às { $ready }, então nenhum veículo chega antes das { $arrival }, e sua janela fecha às { $close }. Amplie a janela.
advice-pair-window = A janela de { $client } fecha às { $close }, e nenhum veículo com este par chega antes das { $arrival }. Amplie a janela ou saia mais cedo.
advice-break = Atendê-lo não deixa tempo para o intervalo do motorista. Amplie o período em que o intervalo pode começar.
advice-shift = Mesmo sozinho, a viagem leva { $duration } e termina às { $end }. Aumente a jornada ou a duração máxima.
advice-optional = É opcional, e neste plano não há lugar para ele que custe menos que seu prêmio de { $prize }.
advice-skilled-are-full = Os veículos com { $skills } estão sem espaço ou sem tempo. Otimize de novo ou dê a habilidade a outro veículo.
advice-own-is-full = O veículo dele está sem espaço ou sem tempo. Desafixe-o ou mude seu distrito.
advice-district = Cada rota fica em um distrito, e não sobra veículo com espaço ou tempo para este. Deixe as rotas cruzarem os distritos, redesenhe-os ou adicione um veículo.
advice-no-room = Um veículo poderia atendê-lo, mas não há lugar para ele neste plano. Otimize de novo, adicione um veículo ou mais tempo, ou deixe os veículos voltarem para recarregar.

## What to know before trusting a plan

warning-unplaced =
    { $count ->
        [1] 1 cliente sem posição, fora das rotas: { $clients }
       *[other] { $count } clientes sem posição, fora das rotas: { $clients }
    }
warning-far-from-streets =
    { $count ->
        [1] 1 cliente
       *[other] { $count } clientes
    } longe de qualquer rua utilizável: { $clients }
warning-lost-vehicle =
    { $count ->
        [1] 1 cliente fixado em um veículo que a frota não tem mais, livre
       *[other] { $count } clientes fixados em um veículo que a frota não tem mais, livres
    } para qualquer um: { $clients }
warning-no-district =
    { $count ->
        [1] 1 cliente sem distrito, livre
       *[other] { $count } clientes sem distrito, livres
    } para qualquer rota: { $clients }

## Why vehicles stay idle although every one was to be used

idle-few-stops =
    { $idle ->
        [1] 1 veículo fica parado
       *[other] { $idle } veículos ficam parados
    }: há menos clientes ({ $stops }) que veículos
idle-unfit =
    { $idle ->
        [1] 1 veículo fica parado
       *[other] { $idle } veículos ficam parados
    }: nenhum cliente pode ser atendido dentro das regras por { $types }
idle-nothing-to-take =
    { $idle ->
        [1] 1 veículo fica parado: os clientes que ele poderia levar
       *[other] { $idle } veículos ficam parados: os clientes que eles poderiam levar
    } devem ir juntos, ou são de outros veículos
