## The families of methods

family-best = Recomendado
family-building = Construção
family-improving = Melhoria
family-evolving = Evolução
family-ants = Formigas
family-exact = Exatos

## Methods

method-as = Sistema de formigas (AS)
method-as-summary = Cada formiga deposita feromônio, tanto mais quanto menor seu percurso, e as seguintes o seguem.
method-acs = Colônia de formigas (ACS)
method-acs-summary = As formigas quase sempre tomam o melhor caminho e o desgastam ao passar; só o melhor percurso é reforçado.
method-macs = Duas colônias (MACS)
method-macs-summary = Uma colônia encurta as rotas enquanto outra tenta usar um veículo a menos.
method-moacs = Colônia de Pareto (MOACS)
method-moacs-summary = Uma colônia busca todos os melhores compromissos entre veículos, tempo em trânsito e tempo total.
method-auto = Automático
method-auto-summary = O melhor plano no tempo dado, com todas as regras. Use este, a menos que esteja estudando um método.
method-christofides = Christofides
method-christofides-summary = Une uma árvore geradora e um emparelhamento mínimo em um passeio, e depois toma atalhos.
method-convex-hull = Envoltória convexa
method-convex-hull-summary = Parte do contorno de todas as paradas e o puxa até a parada que menos o dobra.
method-nearest-insertion = Inserção do mais próximo
method-nearest-insertion-summary = Toma a parada mais próxima do percurso e a insere onde acrescenta menos.
method-nearest-addition = Adição do mais próximo
method-nearest-addition-summary = Toma a parada mais próxima do percurso e a põe ao lado da parada de que está mais perto.
method-farthest-insertion = Inserção do mais distante
method-farthest-insertion-summary = Toma a parada mais distante do percurso e a insere onde acrescenta menos.
method-nn = Vizinho mais próximo
method-nn-summary = Segue sempre para a parada mais próxima, pesando distância, espera e urgência.
method-savings = Economias (Clarke e Wright)
method-savings-summary = Começa com uma viagem por parada e une, repetidamente, as duas cuja união mais economiza.
method-branch-and-bound = Branch and bound
method-branch-and-bound-summary = Divide os percursos em ramos e poda cada ramo cujo limitante mostra que ele não pode vencer.
method-held-karp = Held-Karp
method-held-karp-summary = Calcula o menor caminho por cada subconjunto das paradas, dos menores aos maiores.
method-multipath = Enumeração de caminhos
method-multipath-summary = Lista os percursos possíveis por retrocesso, descartando cada parcial que não pode vencer.
method-ga = Algoritmo genético
method-ga-summary = Evolui uma população de percursos por seleção, cruzamento de ordem, mutação e inversão.
method-or-opt = Or-opt
method-or-opt-summary = Move uma sequência de uma a três paradas para um lugar melhor, em qualquer sentido.
method-3opt = 3-opt
method-3opt-summary = Corta três arestas e testa todas as formas de religar os pedaços.
method-2opt = 2-opt
method-2opt-summary = Troca duas arestas por duas mais curtas, o que desfaz todo cruzamento.

## Their parameters

parameter-as-variant = quem deposita feromônio: todas as formigas, todas e a melhor até agora, ou as poucas melhores por posição
parameter-as-elite = peso do melhor percurso até agora, e número de posições
parameter-acs-polish = melhorar o percurso de cada formiga por busca local
parameter-acs-patience = iterações sem percurso mais curto até a colônia recomeçar; 0 para nunca
parameter-macs-rules = se a colônia de veículos vai trocando quem fica de fora, ou espera um plano mais completo, como no artigo
parameter-ants-ants = formigas em cada iteração
parameter-ants-q0 = chance de a formiga tomar direto o melhor caminho, em vez de sortear
parameter-ants-alpha = quanto conta o feromônio
parameter-ants-beta = quanto conta a proximidade
parameter-ants-rho = parcela do feromônio que evapora
parameter-nn-starts = onde o percurso começa: no depósito, ou na parada que se mostrar melhor
parameter-nn-distance = peso da distância até a parada
parameter-nn-waiting = peso da espera até a janela abrir
parameter-nn-urgency = peso do tempo que resta na janela
parameter-multipath-enumeration = tirar as consequências de cada passo, ou apenas retroceder
parameter-ga-population = percursos em cada geração
parameter-ga-selection = como os pais são escolhidos
parameter-ga-crossover = chance de um filho misturar dois pais
parameter-ga-mutation = chance de duas paradas de um filho trocarem de lugar
parameter-ga-inversion = chance de um trecho de um filho ser invertido
parameter-ga-elite = melhores percursos que passam intactos à geração seguinte
parameter-ga-polish = melhorar cada filho por busca local

parameter-name-ants = formigas
parameter-name-variant = variante
parameter-name-elite = elite
parameter-name-polish = refino
parameter-name-patience = paciência
parameter-name-rules = regras
parameter-name-starts = início
parameter-name-distance = distância
parameter-name-waiting = espera
parameter-name-urgency = urgência
parameter-name-enumeration = enumeração
parameter-name-population = população
parameter-name-selection = seleção
parameter-name-crossover = cruzamento
parameter-name-mutation = mutação
parameter-name-inversion = inversão
parameter-symbol-alpha = alpha (trilhas)
parameter-symbol-beta = beta (distância)
parameter-symbol-rho = rho (evaporação)
parameter-symbol-q0 = q0 (avidez)

parameter-option-on = ligado
parameter-option-off = desligado
parameter-option-basic = básica
parameter-option-elitist = elitista
parameter-option-rank = ranking
parameter-option-roaming = rodízio
parameter-option-paper = artigo
parameter-option-depot = depósito
parameter-option-all = todas
parameter-option-tournament = torneio
parameter-option-roulette = roleta
parameter-option-selby = Selby
parameter-option-roberts-flores = Roberts-Flores
range-number = um número de { $least } a { $most }
range-whole = um número inteiro de { $least } a { $most }
range-either = { $first } ou { $second }

## Asking for a method wrongly

usage-no-method = não existe o método "{ $name }"; os métodos são { $methods }
usage-must-come-first = { $method } não pode partir do plano de outro método, então deve vir primeiro
usage-no-parameter = { $method } não tem o parâmetro "{ $key }"; tem { $known }
usage-no-parameters = { $method } não tem o parâmetro "{ $key }"; não tem nenhum
usage-out-of-range = { $key } deve ser { $range }, e não "{ $given }"

## Why a method will not take a problem

refusal-balance = { $method } não equilibra o trabalho nem usa todos os veículos; auto faz isso
refusal-reloads = { $method } planeja uma viagem por veículo, e não faz recargas; use auto
refusal-pairs = { $method } não respeita pares de retirada e entrega; use auto
refusal-size = { $method } aceita no máximo { $most } paradas por vez, e aqui há { $stops }; crie distritos ou use auto
refusal-windows = { $method } acha os menores percursos, e não respeita janelas de horário; use auto
refusal-every-start = { $method } não pode testar todos os inícios quando há janelas de horário

## What an exact method has established

proof-optimal = Este percurso é comprovadamente ótimo.
proof-open = Parou antes da prova: o limitante é { $bound }, um gap de { $gap }.
