## Setting an exercise

exercise-next-stop = Prever a próxima parada
exercise-chance = Calcular uma chance
exercise-exchange = Achar uma troca
exercise-draw = Traçar um percurso
exercise-tune = Ajustar uma colônia
exercise-too-many = Este exercício aceita no máximo { $most } pontos.
exercise-needs-walker = Este exercício precisa do vizinho mais próximo ou de um método de formigas. Escolha um em Configurar.
exercise-needs-ants = Este exercício precisa de um método de formigas. Escolha um em Configurar.
exercise-needs-tour = Este exercício precisa de pontos para um só percurso, sem janelas, cargas ou ruas de mão única. Escolha-os em Configurar.
exercise-no-questions = Esta execução não tem escolhas sobre as quais perguntar. Tente com mais pontos.
exercise-preparing = Preparando…
exercise-right = Certo
exercise-wrong = Não é bem isso
exercise-check = Conferir
exercise-next = Próxima pergunta
exercise-again = Recomeçar
exercise-score =
    { $answered ->
        [0] Pergunta { $number } de { $count }.
       *[other] Pergunta { $number } de { $count }. Acertos até agora: { $right } de { $answered }.
    }
exercise-your-answer = Sua resposta
exercise-answer = A resposta

## Predicting

predict-ask-driver = O veículo está em { $stop }. Clique na parada para onde ele vai agora.
predict-ask-ant = A formiga está em { $stop }. Clique na parada para onde é mais provável que ela vá.
predict-nearest = A parada { $stop } fica a { $distance }, e nenhuma que ainda caiba está mais perto.
predict-soonest = Das paradas que ainda cabem, { $stop } tem a melhor combinação de trajeto, espera e urgência.
predict-farther = A parada { $stop } fica a { $distance }, mas { $answer } fica a apenas { $least }.
predict-visited = Já passou por { $stop }.
predict-no-room = A parada { $stop } está mais perto, mas já não cabe no veículo. Ele vai para { $answer }.
predict-windows = Com janelas de horário, a espera e a urgência contam além da distância, e a parada ainda precisa caber. Isso favorece { $answer } em vez de { $stop }.
predict-not-open = O caminho para { $stop } não está aberto. A formiga escolhe entre os da tabela.
predict-heaviest = O caminho para { $stop } tem o maior peso, { $weight }, e portanto uma chance de { $chance }.
predict-lighter = O caminho para { $stop } pesa { $weight }, mas o caminho para { $answer } pesa { $most }.
chance-ask = A formiga está em { $from }. Qual é a chance de ela ir para { $to }, em porcentagem?
chance-q0 = Com chance q0 = { $q }, ela toma o caminho de maior peso sem sorteio.
chance-field = Chance
chance-type = Digite um número de 0 a 100
chance-right = A chance é de { $chance }.
chance-wrong = A chance é de { $chance }, calculada como abaixo.
chance-forgot-q0 = Sua resposta é a chance no sorteio. Mas a formiga só sorteia quando não toma direto o caminho de maior peso.
chance-forgot-powers = Sua resposta é o que dá sem os expoentes α e β.
chance-forgot-nearness = Sua resposta é só a parcela do feromônio. A proximidade também conta.
chance-forgot-pheromone = Sua resposta é só a parcela da proximidade. O feromônio também conta.
chance-not-per-cent = Sua resposta está certa como fração. Multiplique-a por 100.

## Exchanging

exchange-ask = Clique em duas arestas cuja troca encurte o percurso.
exchange-ask-second = Agora clique em uma segunda aresta.
exchange-done = Nenhuma troca de duas arestas encurta este percurso: é um ótimo local.
exchange-adjacent = Essas arestas se encontram em { $stop }, então trocá-las não muda nada.
exchange-longer = Isso aumentaria o percurso em { $loss }.
exchange-shorter = Isso economiza { $gain }. A melhor troca teria economizado { $most }.
exchange-best = Isso economiza { $gain }, e nenhuma troca economiza mais.
exchange-sum = Cortar { $a }–{ $b } e { $c }–{ $d }: { $first } + { $second }
    Ligar { $a }–{ $c } e { $b }–{ $d }: { $third } + { $fourth }
exchange-hint = Mostrar uma aresta
exchange-start-help = Parte do percurso do vizinho mais próximo, ou de um traçado enquanto a página mostrava Ver um método.
exchange-made = Trocas feitas

## Drawing

draw-ask = Clique nas paradas na ordem do seu percurso. Clique de novo na última para desfazê-la.
draw-left =
    { $left ->
        [1] Falta uma parada.
       *[other] Faltam { $left } paradas.
    }
draw-done = Seu percurso mede { $length } e fica na posição { $rank } de { $count }.
draw-crossings =
    { $count ->
        [0] Ele nunca se cruza.
        [1] Ele se cruza uma vez, onde está o anel. Desfazer um cruzamento sempre encurta o percurso.
       *[other] Ele se cruza { $count } vezes, onde estão os anéis. Desfazer um cruzamento sempre encurta o percurso.
    }
draw-yours = Seu percurso
draw-crossing = Cruzamento
draw-back = Desfazer
draw-column-rank = Posição
draw-column-method = Método

## Tuning

tune-ask = As formigas podem fazer { $budget } percursos no total. Ache ajustes cujo gap médio em { $seeds } sementes seja de no máximo { $target }.
tune-try = Testar estes ajustes
tune-met = O gap médio é de { $gap }, dentro da meta de { $target }.
tune-missed = O gap médio é de { $gap }, e a meta é { $target }.
tune-few-iterations =
    Com tantas formigas, o orçamento dura só { $iterations ->
        [1] uma iteração,
       *[other] { $iterations } iterações,
    } e as trilhas quase não importam. Envie menos formigas.
tune-locked = No fim, todas as formigas faziam quase o mesmo percurso, e o melhor veio após { $found } do orçamento. Faça-as explorar mais: reduza alpha ou rho.
tune-wandering = No fim, as formigas ainda andavam dispersas: seu percurso médio era { $scatter } mais longo que o melhor. Guie-as mais: aumente beta, ou faça os bons percursos contarem mais.
tune-middling = O melhor percurso veio após { $found } do orçamento. Se foi cedo, deixe as formigas explorarem mais; se foi tarde, guie-as mais.
tune-defaults = os valores padrão
tune-setting = { $key } { $value }
tune-budget = Orçamento
tune-target = Meta de gap
tune-budget-help = Quantos percursos as formigas de uma execução podem fazer no total
tune-attempt = Tentativa { $number }: { $gap } com { $settings }
tune-last-run = Melhor percurso da última semente
