two-sentences = { $first } { $second }

## The sidebar

classroom-lessons = Lições
classroom-setup = Configurar
classroom-your-own = Suas lições
classroom-new = Criar uma lição
classroom-open = Abrir uma lição…
activity = A página mostra
activity-watch = Ver um método
activity-race = Uma corrida
activity-experiment = Um experimento
activity-bridges = Duas pontes
activity-sweep = Distritos por varredura
activity-exercise = Exercício: { $name }
setup-parameters = Parâmetros
setup-iterations = Iterações
setup-ant-moves = Seguir cada passo da formiga
setup-child-stages = Seguir a criação de um filho
setup-start = Partir do meu percurso ou do último resultado
setup-no-result = Antes, desenhe um percurso ou execute um método até o fim
sweep-angle = Início do raio
points = Pontos
points-pattern = Padrão
points-count = Quantidade
points-windows = Janelas de horário e cargas
points-windows-help = As paradas passam a exigir vários veículos, como MACS e MOACS esperam
points-own = { $count } pontos, de um arquivo ou marcados à mão.
points-new = Novos pontos
points-open = De um arquivo…
points-of-plan = Usar os clientes do plano
points-no-plan = Antes, abra um problema de até { $most } paradas em Planejar
pointer-inspect = Examinar
pointer-edit = Pontos
pointer-draw = Percurso

## A lesson and its file

lesson-untitled = Lição sem título
lesson-numbered = { $number }. { $title }
lesson-and-page = { $lesson }: { $page }
lesson-page-of = Página { $page } de { $count }
lesson-next-page = Próxima página
lesson-previous-page = Página anterior
lesson-first-page = Esta é a primeira página
lesson-last-page = Esta é a última página
lesson-only-page = Uma lição precisa de uma página
lesson-full = Uma lição tem no máximo 100 páginas
lesson-edit = Editar
lesson-done = Pronto
lesson-title = Título da lição
lesson-page-title = Título da página
lesson-text = Seu texto
lesson-text-hint = O que a turma deve observar ou fazer? Escolha o método, os pontos ou o exercício da página em Configurar.
lesson-save = Salvar lição
lesson-add-page = Nova página
lesson-add-page-help = Ela vem depois desta, com os mesmos pontos e método
lesson-move-earlier = Mover para antes
lesson-move-later = Mover para depois
lesson-delete-page = Excluir página
lesson-place-page = página { $page }
lesson-damaged = a lição está danificada, ou não é uma lição do Malote ({ $why })
lesson-other-version = é uma lição no formato { $version }, e este Malote lê o formato { $known }. Atualize o Malote para abri-la
lesson-too-large = o arquivo passa do limite de { $megabytes } MB
lesson-unknown-text = o Malote não tem um texto chamado "{ $id }"
lesson-unknown-method = não existe o método "{ $name }"
lesson-out-of-range = { $field } é { $value }, e deve ser de { $least } a { $most }
lesson-wrong-count = { $field } deve ter de { $least } a { $most } itens, e tem { $count }
lesson-start-repeats = start tem a parada { $stop } duas vezes
lesson-point-count = A sala de aula aceita de { $fewest } a { $most } pontos, e aqui seriam { $count }.
lesson-simplified = Uma lição guarda pontos, distâncias em linha reta e um tipo de veículo. O problema da página { $page } tinha mais que isso, então seus números serão outros quando o arquivo for aberto.

## Under the stage

transport-play = Iniciar
transport-pause = Pausar
transport-play-key = Iniciar ou pausar (Espaço)
transport-back = Voltar um passo
transport-forward = Avançar um passo
transport-at-start = Este é o início
transport-at-end = Este é o fim
transport-waiting = Calculando o próximo passo…
transport-stop = Parar
transport-idle = Nada está em execução
transport-again = Voltar ao início
transport-new-seed = Recomeçar com outra semente
transport-speed = Velocidade
transport-rate = { $steps }/s
transport-full-speed = máx.
transport-replay = Rever
transport-no-run = Antes, execute um método
transport-projector = Modo projetor
transport-projector-key = Modo projetor (F5)
transport-sidebar = Mostrar as lições e os ajustes
transport-export = Salvar uma imagem ou os números
classroom-export-png = Este quadro em PNG…
classroom-export-svg = Este quadro em SVG…
classroom-export-gif = A execução em GIF…
classroom-export-csv = Os números em CSV…
classroom-export-not-here = Não há neste tipo de página
opening-method = { $summary } Clique em Iniciar ou avance com as setas.
opening-nearest = O veículo sempre seguirá para a parada mais próxima. Clique em Iniciar ou avance com as setas.
opening-ants = Nenhuma formiga andou ainda, então as trilhas são iguais. Clique em Iniciar ou avance com as setas.
opening-sweep = Um raio vai girar em torno do depósito. Clique em Iniciar ou avance com as setas.
opening-edit-points = Clique para marcar um ponto, ou clique em um ponto para removê-lo.
opening-tour = Ponto de partida: { $served } de { $stops } paradas, com comprimento de { $length }.
run-finished =
    Concluído: { $routes ->
        [1] 1 rota
       *[other] { $routes } rotas
    } de comprimento { $length }.
run-leaves-out =
    { $finished } { $count ->
        [1] Fica de fora 1 parada.
       *[other] Ficam de fora { $count } paradas.
    }
run-breaks-rules =
    { $finished } Viola { $count ->
        [1] 1 regra.
       *[other] { $count } regras.
    }

## On the stage

stage-name =
    { $number ->
        [1] Palco
       *[other] Palco { $number }
    }
stage-window = Parada { $stop }: { $hours }, carga { $load }
stage-load = Parada { $stop }: carga { $load }
key-window = Janela de horário, dentro do dia
key-ray = Raio
key-pheromone = Feromônio: mais largo, mais forte
key-best = Melhor até agora
key-walks = Caminhos das formigas
key-first-ant = Primeira formiga

## Beside the stage

view-working = Cálculo
view-plots = Gráficos
view-matrix = Matriz
code-current = Agora: { $line }
genome-row = { $stage }: { $stops }
odds-click = Clique em uma parada para ver as chances da primeira formiga ali.
odds-no-choice = A primeira formiga não fez escolha ali neste passo.
trails-equal = Todas as trilhas ainda são iguais.
figure-best = Melhor
figure-optimum = Ótimo
figure-best-known = Melhor conhecido
figure-best-known-with = Melhor conhecido, com { $routes } rotas
figure-gap = Gap
figure-seed = Semente
figure-none = –
figure-more-routes =
    { $count ->
        [1] +1 rota
       *[other] +{ $count } rotas
    }
figure-named = { $name }: { $value }
plot-name = Gráfico: { $title }
plot-nothing = Este método só tem um percurso completo no último passo, então não há gráfico.
plot-lengths = Comprimento, passo a passo
plot-kilometres = Quilômetros, passo a passo
plot-mean = Média
plot-iteration-best = Melhor da iteração
plot-bound = Limitante
plot-vehicle-saved = Um veículo a menos
plot-entropy = Entropia dos feromônios
plot-diversity = Diversidade da população
plot-tuning = { $key } = { $value }
front-title = Fronteira de Pareto: clique em um plano
front-driving = Tempo em trânsito
front-total = Tempo total
front-vehicles =
    { $count ->
        [1] 1 veículo
       *[other] { $count } veículos
    }
front-plan =
    Este plano tem { $routes ->
        [1] 1 rota,
       *[other] { $routes } rotas,
    } roda por { $driving } e leva { $total } no total.

## Races, experiments and bridges

race-rules = Cada método tem { $seconds } segundos nos mesmos pontos.
race-won = O melhor resultado é o de { $method }.
race-tie = Os melhores resultados empatam: { $first } e { $second }.
race-figures =
    { $routes ->
        [1] { $length }
       *[other] { $routes } rotas, { $length }
    }
race-plot = Melhor comprimento, a cada segundo
race-takes-two = Uma corrida precisa de dois
race-withdraw = Retirar
race-add = Adicionar método
experiment-vary = Variar
experiment-values = Valores
experiment-seeds = Sementes
experiment-preset = Modelo: o estudo de q0
experiment-preset-help = Santos e Leal executaram o MACS com q0 em 0,5, 0,7 e 0,9
experiment-no-parameter = Este método não tem esse parâmetro para variar. Escolha outro em Configurar.
experiment-opening = Clique em Iniciar para testar cada valor de { $key } com várias sementes.
experiment-empty = Os diagramas de caixa aparecem aqui.
experiment-plot = Comprimento de cada teste. A caixa contém a metade central, e a linha que a corta é a mediana.
experiment-value-with-fleet = { $key } = { $value } ({ $vehicles } veículos)
experiment-flat = Todos os testes acharam o mesmo comprimento. Para ver diferença, use mais pontos ou menos iterações.
experiment-fleets = Os testes diferem nos veículos, que contam antes do comprimento. A média está sob cada caixa.
experiment-result =
    A menor mediana é { $length }, com { $key } = { $value }. { $overlap ->
        [yes] Sua caixa se sobrepõe a outra, então pode ser acaso.
       *[no] Sua caixa não toca as outras.
    }
bridges-opening = Nenhuma formiga saiu do ninho ainda, então as pontes estão sem marcas. Clique em Iniciar.
bridges-caption =
    Após { $seconds ->
        [1] 1 segundo,
       *[other] { $seconds } segundos,
    } uma formiga que sai do ninho pega a ponte de cima { $times ->
        [1] 1 vez
       *[other] { $times } vezes
    } em 100.
bridges-formula = Chance da de cima = (k + C)^2 ÷ ((k + C)^2 + (k + B)^2 )
    = ({ $k } + { $upper })^2 ÷ (({ $k } + { $upper })^2 + ({ $k } + { $lower })^2 )
    = { $chance }
bridges-symbols = C e B são o feromônio junto ao ninho, na ponte de cima e na de baixo. Uma ponte sem marcas atrai tanto quanto k.
bridges-plot = Chance da ponte de cima em %, a cada segundo
bridges-nest = Ninho
bridges-food = Comida
bridges-lower = Ponte de baixo
bridges-lower-help = Quantas vezes o comprimento da ponte de cima
bridges-evaporation = Evaporação
bridges-a-second = /s

## Files and keys

classroom-no-points = não há pontos para a sala de aula. Para planejar com ele, abra-o em Planejar
lesson-format = Lição
lesson-unsaved-title = Salvar a lição?
lesson-recover = O Malote fechou antes de uma lição ser salva.
present-forward = Sala de aula: avançar um passo
present-back = Sala de aula: voltar um passo
present-next-page = Sala de aula: próxima página
present-previous-page = Sala de aula: página anterior
present-remote = Sala de aula: controle
present-remote-keys = Page Down, Page Up
