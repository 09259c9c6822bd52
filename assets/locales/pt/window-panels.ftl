## What floats over the map

legend-only-in = Só em { $plan }
legend-only-in-other = Só em { $plan } (tracejado)
legend-in-both = Em ambos
legend-round = Um percurso de { $length }
legend-delivering = Entregando: { $length }
legend-repeated = Repetido: { $length }
legend-round-proven = Nenhum percurso é mais curto.
legend-round-unproven = Pode haver um percurso mais curto, pois as ruas misturam mão única e mão dupla, ou formam grupos separados.
legend-cut-off =
    { $count ->
        [1] { $count } rua não permite
       *[other] { $count } ruas não permitem
    } entrar e sair.
legend-hide-round = Ocultar o percurso

## The menus

menu-file = Arquivo
menu-edit = Editar
menu-view = Exibir
menu-help = Ajuda
menu-recent = Abrir recente
menu-no-recent = Nada ainda
menu-samples = Abrir um exemplo
menu-export = Exportar

## The Plan workspace around the map

rail-hide = Ocultar este painel

## The five steps down the left

rail-map = Mapa
rail-clients = Clientes
rail-fleet = Frota
rail-districts = Distritos
rail-routes = Rotas

## The bar along the bottom of the window

status-paused = Pausado em { $time }
status-optimising = Otimizando, { $time }
status-measuring = Medindo as ruas
status-position = x { $x }  y { $y }

## The plan at a glance

summary-outdated = O projeto mudou desde que este plano foi feito.
summary-routes =
    { $count ->
        [1] { $count } rota
       *[other] { $count } rotas
    }
summary-stops =
    { $count ->
        [1] { $count } parada
       *[other] { $count } paradas
    }
saving-shorter = { $share } ({ $distance }) mais curto que { $plan }
saving-longer = { $share } ({ $distance }) mais longo que { $plan }
saving-compare = Comparar os planos
summary-unserved =
    { $count ->
        [1] { $count } cliente não atendido
       *[other] { $count } clientes não atendidos
    }
unserved-pair = metade de um par
unserved-skills = falta habilidade
unserved-distance = longe demais
unserved-unreachable = sem acesso
unserved-capacity = carga excessiva
unserved-window = janela de horário
unserved-shift = jornada curta
unserved-fleet = sem espaço
summary-districts-bind = Os distritos podem ser a causa: nenhuma rota pode sair do seu.
summary-districts-without-route = Não sobrou veículo para { $districts }.
summary-cross-districts = Otimizar sem os distritos
summary-broken =
    { $route }: { $others ->
        [0] { $rule }.
        [1] { $rule }. Mais uma rota viola uma regra.
       *[other] { $rule }. Mais { $others } rotas violam uma regra.
    }
summary-own-routes = Estas são as suas rotas. Clique em Otimizar para ver quanto dá para economizar.
summary-no-routes = Ainda sem rotas
summary-add-clients = Primeiro, adicione clientes: abra uma lista, cole linhas ou clique no mapa.
summary-add-depot = As rotas começam e terminam em um depósito. Marque-o no mapa, ou selecione um cliente e torne-o depósito.
summary-impossible = Não é possível criar rotas: { $cause }.
summary-ready =
    { $count ->
        [1] { $count } cliente pronto. Clique em Otimizar, no alto, para planejar a rota.
       *[other] { $count } clientes prontos. Clique em Otimizar, no alto, para planejar as rotas.
    }
summary-check-fleet = Conferir a frota antes
unserved-fits = Há espaço para ele. Clique nele para escolher onde, ou otimize de novo.
unserved-not-yet = ainda sem rota
summary-skipped =
    { $count ->
        [1] { $count } cliente opcional de fora
       *[other] { $count } clientes opcionais de fora
    }
summary-worth = vale { $worth }
summary-no-break =
    { $count ->
        [1] { $count } rota leva
       *[other] { $count } rotas levam
    } mais de { $time } sem intervalo.
summary-add-breaks = Incluir intervalo e otimizar
summary-measuring = Medindo as rotas…

## The bar along the top of the window

workspace-plan = Planejar
workspace-classroom = Sala de aula
run-time-automatic = Tempo: auto
run-time = Tempo limite
run-time-help = Por quanto tempo buscar. No automático, o Malote leva mais tempo com mais clientes.
run-afresh = Começar do zero, e não do plano na tela
run-settings = Ajustes do método

## The first screen

welcome-name = Malote
welcome-promise = Transforme uma lista de clientes em rotas, com um romaneio para cada motorista.
welcome-teach = Dar uma aula
welcome-drop = Ou solte aqui uma planilha, uma imagem de mapa ou um recorte do OpenStreetMap, ou cole linhas.
welcome-samples = Experimente um exemplo
welcome-recent = Recentes

## What the plan saves over another, and why that may not be the whole truth

saving-fair = Este plano serve só para comparar. Ele tem os clientes do outro plano, e pode violar as regras que aquele viola.
saving-fair-help = Otimiza de novo para os mesmos clientes de “{ $plan }”, sem as regras que ele viola
saving-same = A mesma distância que { $plan }
