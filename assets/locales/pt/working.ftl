## The figures behind a step

column-stop = Parada
column-nearest-inside = Mais perto de
column-distance = Distância
column-cheapest-edge = Melhor aresta
column-ratio = Razão
column-edge = Aresta
column-length = Comprimento
column-last-stop = Última
column-path = Caminho
column-home = Volta
column-total = Total
column-to = Para
column-pheromone = τ
column-nearness = η
column-weight = Peso
column-chance = Chance
column-others = mais { $count }
column-cut = Cortada
column-joined = Ligada
column-weighed = Contando o tempo
column-saving-pair = Par
column-saving = Economia
column-verdict = Resultado
saving-joined = unidas
saving-same-route = já na mesma rota
saving-not-an-end = não é ponta de rota
saving-does-not-fit = não caberia
saving-to-come = ainda por vir
column-vehicles = Veículos
column-angle = Ângulo
column-load = Carga
sum-detour = Desvio = ({ $first }) + ({ $second }) − ({ $old })
    = { $first_length } + { $second_length } − { $old_length } = { $detour }
sum-saving = Economia = volta de { $from } + ida a { $to } − direto
    = { $home } + { $out } − { $straight } = { $saving }
sum-ratio = Razão = ({ $first } + { $second }) ÷ { $old } = { $ratio }
sum-christofides = A árvore mede { $tree }, e o emparelhamento, { $matching }.
sum-path = O passeio até aqui: { $before } + { $leg } = { $after }
sum-partial = As arestas escolhidas até aqui somam { $length }. O melhor percurso mede { $best }.
sum-gain = Ganho = cortadas − ligadas = { $cut } − { $joined } = { $gain }
sum-gain-one-way = Ganho = cortadas − ligadas + economia ao inverter trechos
    = { $cut } − { $joined } + { $turned } = { $gain }
sum-plus = { $first } + { $second }
sum-sweep-load = Carga = { $before } + { $load } = { $after }, de no máximo { $capacity }

## An ant's choice. A ^ raises the word after it.

sum-choice = Peso = τ^α × η^β, com α = { $alpha } e β = { $beta }
sum-nearness = η = trecho médio ÷ distância = { $leg } ÷ { $distance } = { $nearness }
sum-nearness-fleet = A proximidade η é maior para uma parada que pode, ou precisa, ser atendida logo.
sum-weight = Peso = τ^α × η^β = { $pheromone }^{ $alpha } × { $nearness }^{ $beta } = { $weight }
sum-chance = Chance = peso ÷ soma dos pesos = { $weight } ÷ { $total } = { $chance }
sum-chance-strongest = Chance = q0 + (1 − q0) × peso ÷ soma dos pesos
    = { $q } + { $rest } × { $weight } ÷ { $total } = { $chance }
sum-chance-weaker = Chance = (1 − q0) × peso ÷ soma dos pesos
    = { $rest } × { $weight } ÷ { $total } = { $chance }
sum-wear = Desgaste: τ ← (1 − { $rho }) × { $before } + { $rho } × { $initial } = { $after }

## The update of one trail

sum-evaporation = Em { $edge }, evapora: (1 − { $rho }) × { $before } = { $after }
sum-share = { $weight }/{ $length }
sum-deposits = Cada percurso nela deposita w/L: { $terms } = { $laid }
sum-many-deposits = Os { $count } percursos nela depositam w/L cada um, { $laid } no total.
sum-no-deposit = Nenhum percurso que pode depositar feromônio a usa.
sum-new-trail = Novo τ = { $kept } + { $laid } = { $after }
sum-reinforce = Em { $edge }:
    τ ← (1 − { $rho }) × { $before } + { $rho } ÷ { $length } = { $after }
sum-relative = L é o comprimento de um percurso ÷ { $yardstick }, que é o do vizinho mais próximo.
sum-relative-fleet = L é o custo do plano, como fração do custo de que a colônia partiu.

## Finer steps

beat-only-way = Saindo de { $from }, a primeira formiga só tem um caminho: para { $to }.
beat-exploited = Saindo de { $from }, a primeira formiga intensifica: toma o caminho de maior peso, para { $to }, sem sorteio.
beat-drew = Saindo de { $from }, a primeira formiga sorteia e vai para { $to }, que tinha { $chance } de chance no sorteio.
beat-drew-certain = Saindo de { $from }, a primeira formiga sorteia, mas o caminho para { $to } é quase certo.
beat-walks = A primeira formiga voltou, e as outras, se houver, andaram pela mesma regra.
beat-evaporation =
    { $how ->
        [none] Nada evapora.
        [all] Todo o feromônio evapora, e a colônia esquece tudo antes desta iteração.
       *[some] { $share } de cada trilha evapora. Isso ainda não muda nenhuma chance, pois todas diminuem por igual.
    }
beat-first-parent = É selecionado o primeiro pai do melhor filho desta geração.
beat-second-parent = É selecionado o segundo pai.
beat-crossover = Cruzamento: o filho mantém o trecho destacado do primeiro pai, e toma as outras paradas na ordem do segundo.
beat-mutation = Mutação: as paradas destacadas trocam de lugar.
beat-inversion = Inversão: o trecho destacado é invertido.
beat-polish = A busca local melhora o filho.
genome-first-parent = Primeiro pai
genome-second-parent = Segundo pai
genome-crossover = Após cruzamento
genome-mutation = Após mutação
genome-inversion = Após inversão
genome-polish = Após busca local
genome-shortened = Só aparecem as primeiras { $count } paradas.
tree-picture = Árvore de busca
tree-open = Aberto
tree-split = Dividido
tree-cut = Podado
tree-tour = Percurso
tree-bound = Limitante: { $bound }

## The sweep

step-sweep-add = O raio encontra { $stop }, que entra no distrito { $district }.
step-sweep-open = O raio encontra { $stop }. Não há espaço no distrito { $full }, então ela abre o distrito { $district }.
step-sweep-tour = O distrito { $district } ganha seu próprio percurso, de { $length }.
