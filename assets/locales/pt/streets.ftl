## Reading OpenStreetMap

osm-empty = o arquivo está vazio
osm-foreign = não é um recorte do OpenStreetMap
osm-no-streets = não há ruas
osm-no-streets-near = não há ruas perto dos clientes
osm-node-off-earth = o nó { $id } não fica na Terra
osm-too-many-nodes = tem mais nós que o limite de { $limit }; abra antes os clientes, para que ele seja recortado em volta deles
osm-bad-attribute = um <{ $element }> não tem { $attribute } válido
osm-bad-position = um <{ $element }> não tem lat e lon válidos
osm-cancelled = cancelado
osm-no-ways = tem pontos, mas não ruas; pode estar incompleto
osm-no-nodes = está incompleto: faltam os pontos das ruas. Em uma consulta Overpass, peça-os com (._;>;); ou termine com out geom;
osm-server-gave-up = está incompleto, pois o servidor desistiu: { $remark }
osm-web-page = é uma página da web, e não um recorte; o download pode ter falhado
osm-changes = contém alterações do mapa, e não o próprio mapa
osm-history = contém o histórico do mapa, com ruas que já não existem; use um recorte comum
osm-history-feature = contém o histórico do mapa (o cabeçalho exige o recurso { $feature }), com ruas que já não existem; use um recorte comum
osm-unknown-feature = o cabeçalho exige o recurso { $feature }, que o Malote não tem
osm-unread-form = está no formato { $form }; o Malote lê recortes em .osm.pbf, .osm, .osm.gz e .osm.bz2
osm-block-packing = o arquivo de { $size } bytes está danificado, ou compactado com algo que não é zlib
osm-place-block = bloco { $number }
osm-damaged = o arquivo de { $size } bytes está incompleto, danificado ou não é um recorte do OpenStreetMap ({ $error })

## The letter carrier's round

postman-proven = comprovadamente o menor
postman-heuristic = heurístico: as ruas misturam mão única e mão dupla, ou formam grupos separados

## Traffic

traffic-no-motor-routes = Nenhuma destas rotas é feita de van ou moto, então elas nada dizem sobre o trânsito.
traffic-too-quick = Só as paradas e esperas já levam quase isso. Confira os tempos informados e o tempo de cada parada.
traffic-too-slow = Nenhum trânsito explica tempos tão longos. Confira os tempos informados e o tempo de cada parada.
streets-longer-times =
    Os tempos nas ruas estão maiores do que quando este projeto foi salvo: agora contam cruzamentos, conversões e a caminhada até a porta. { $count ->
        [1] Com eles, o plano { $plans } atrasa.
       *[other] Com eles, os planos { $plans } atrasam.
    } Otimize de novo para ter horários que se cumpram.

## The command line

help-traffic = Um fator sobre os tempos de percurso de vans e motos [padrão: 1]
help-kerb-side = Onde a van deve parar do lado do cliente e seguir no mesmo sentido [padrão: nowhere]
help-drive-on = O lado em que se dirige [padrão: conforme o mapa]
help-close = Interdita toda rua que toque um contorno deste arquivo GeoJSON ou KML
help-vehicle-height = Mantém os veículos fora de ruas com limite de altura menor
help-vehicle-width = Mantém os veículos fora de ruas com limite de largura menor
help-vehicle-weight = Carregado; mantém os veículos fora de ruas com limite menor
help-took = Quanto cada rota levou de fato, na ordem do arquivo; diz qual --traffic explica isso
cli-expected-traffic = deve ser um fator de 0.1 a 10
cli-close-not-outlines = não contém contornos de áreas a interditar
cli-close-needs-streets = interditar áreas exige ruas do OpenStreetMap; informe --streets ARQUIVO
cli-close-nothing = seus contornos não tocam nenhuma rua
cli-took-count = --took precisa de um tempo por rota: há { $routes }, e foram dados { $given }
cli-took-factor = as rotas levam o tempo que levaram de fato com --traffic { $factor }
cli-expected-duration = devem ser minutos, ou horas e minutos como em 3:20
