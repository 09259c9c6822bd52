## Vehicles

fleet-by-motorcycle = Moto

## Closing streets

tool-close-area = Interditar área
tool-reopen-area = Liberar área
tool-close-area-hint = Arraste em volta da área, ou clique nos cantos e tecle Enter. Toda rua que ela toca é interditada.
tool-reopen-area-hint = Arraste em volta das ruas interditadas, ou clique nos cantos e tecle Enter.
closed-none-there = Esse contorno não toca nenhuma rua.
closed-area =
    { $count ->
        [1] { $count } rua foi interditada.
       *[other] { $count } ruas foram interditadas.
    } Os clientes dali são atendidos a pé, a partir da rua aberta mais próxima.
reopened-area =
    { $count ->
        [1] { $count } rua foi liberada.
       *[other] { $count } ruas foram liberadas.
    }
input-tonnes = t
size-height = Altura
size-width = Largura
size-weight = Peso bruto
size-not-given = não informado
size-help = Mantém estes veículos fora de ruas e pontes cujo limite no mapa é menor

## Traffic

traffic-factor = Fator de trânsito
traffic-factor-help = 1 é trânsito livre. Com 1,3, vans e motos levam 30% mais tempo rodando. Paradas, bicicletas e pedestres não são afetados.
traffic-by-round = Trânsito por turno
traffic-delivery = Na entrega
traffic-collection = Na coleta
traffic = Trânsito
traffic-fit = Calibrar com tempos reais
real-times-need-routes = É preciso um plano com uma rota de van ou moto. Abra as rotas que foram feitas de fato, ou otimize e volte depois que forem feitas.
real-times-working = Calculando o fator…
real-times-hint = Quanto as rotas levaram de fato, da saída ao retorno? Digite 3:20 ou 200 min, e deixe em branco as que não souber.
real-times-planned = previsto { $duration }
real-times-use = Usar o fator { $factor }
real-times-in-use = Um fator de { $factor } explica estes tempos, e está em uso. Otimize de novo para planejar com ele.

## Stopping

kerb-side = Vans param
kerb-side-help = Do lado do cliente, a van chega com a porta junto ao meio-fio e sai no mesmo sentido. De qualquer lado, ela pode dar meia-volta em qualquer parada.
kerb-nowhere = De qualquer lado
kerb-main-roads = Lado do cliente, em avenidas
kerb-everywhere = Lado do cliente, sempre
drive-on = Mão de direção
drive-on-left = Esquerda
drive-on-right = Direita
closed-reopen-all =
    { $count ->
        [1] Liberar a rua interditada
       *[other] Liberar as { $count } ruas interditadas
    }
