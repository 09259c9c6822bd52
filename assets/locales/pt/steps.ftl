## What a method has just done. Stops come as their names, and lengths with their units.

caption-depot = depósito
caption-edge = { $from }–{ $to }
step-cooling = Resfriamento, etapa { $stage } de { $stages }: sequências de paradas são retiradas e recolocadas.
step-regions =
    Rodada { $round } de { $rounds }: { $count ->
        [1] uma região é melhorada.
       *[other] { $count } regiões são melhoradas em separado.
    }
step-kicks = { $kicks } perturbações até agora, cada uma consertada por movimentos de Lin-Kernighan.
step-edge-assembly = Geração { $generation }: { $size } percursos trocam arestas entre si.

## Building

step-nn-start = Partindo de { $stop }, o percurso mede { $length }.
step-nn-next = Saindo de { $from }, a parada mais próxima que ainda cabe é { $to }.
step-nn-return = Nenhuma outra parada cabe, então o veículo volta de { $from }.
step-savings-join = Ir direto de { $from } a { $to } economiza { $saving }, então suas rotas são unidas.
step-insert-nearest = A parada { $stop } é a mais próxima do percurso. Ela entra entre { $before } e { $after }, o que acrescenta { $detour }.
step-insert-farthest = A parada { $stop } é a mais distante do percurso. Ela entra entre { $before } e { $after }, o que acrescenta { $detour }.
step-hull = O percurso começa como a envoltória convexa: um elástico em volta de todas as paradas.
step-hull-insert = A parada { $stop } estica sua aresta na menor razão. Ela entra entre { $before } e { $after }, o que acrescenta { $detour }.
step-tree = A árvore geradora toma sua saída mais curta, de { $from } a { $to }.
step-matching = As { $count } paradas com número ímpar de arestas são emparelhadas ao menor custo.
step-walk = O passeio segue de { $from } a { $to }.
step-shortcut = Saindo de { $from }, o passeio pula as paradas já vistas e vai a { $to }.

## Improving and evolving

step-exchange = Trocar { $removed } por { $added } economiza { $gain }.
step-reverse = Rodar no sentido contrário economiza { $gain }.
step-generation = Geração { $generation }: pais de { $first } e { $second } tiveram o melhor filho, de { $child }.

## Ants

step-colony =
    Iteração { $iteration }: { $ants ->
        [1] a única formiga
       *[other] a melhor de { $ants } formigas
    } andou { $length }. { $update }
update-evaporates = Depois, { $share } de cada trilha evapora.
update-none-evaporates = Nada evapora.
update-all-evaporates = Todo o feromônio antigo evapora.
update-all =
    { $evaporation } { $variant ->
        [elitist] Cada formiga marca seu percurso, e o melhor até agora ganha um extra.
        [rank] As poucas melhores marcam seus percursos, e o melhor até agora ganha mais.
       *[basic] Cada formiga marca seu percurso.
    }
update-best = Só é reforçado o melhor percurso desde a última vez que as trilhas foram igualadas.
update-reset = Nada melhora há muito tempo, então as trilhas são reiniciadas.
step-macs-start =
    As colônias partem do plano do vizinho mais próximo, com { $routes ->
        [1] 1 rota.
       *[other] { $routes } rotas.
    }
macs-standing =
    Iteração { $iteration }: o melhor plano tem { $routes ->
        [1] 1 rota
       *[other] { $routes } rotas
    } e mede { $length }.
step-macs-fitted = { $standing } A colônia de veículos encaixa todos; as duas recomeçam.
step-macs-emptied = { $standing } A colônia de distância esvazia uma rota; as duas recomeçam.
step-macs-trying = { $standing } Com { $vehicles }, a colônia de veículos ainda deixa { $missing } de fora.
step-front-reset = Iteração { $iteration }: planos na fronteira: { $plans }. Ela avançou, então as trilhas são reiniciadas.
step-front-reinforce = Iteração { $iteration }: planos na fronteira: { $plans }. Cada um reforça seus próprios arcos.
colony-only = Colônia
colony-distance = Colônia de distância
colony-vehicles = Colônia de veículos

## Exact methods

step-subsets =
    { $count ->
        [1] O único conjunto de { $size } é resolvido a partir dos menores. Este é seu menor circuito.
       *[other] Os { $count } conjuntos de { $size } são resolvidos a partir dos menores. Este é o menor circuito deles.
    }
step-branch-cut = O ramo { $branch }, com limitante de { $bound } contra { $best }, não pode superar o melhor percurso, e é podado.
step-branch-tour = O ramo { $branch }, com limitante de { $bound }, já é um percurso, e o melhor até agora.
step-branch-split = O ramo { $branch }, com limitante de { $bound } contra { $best }, pode conter um percurso menor, e é dividido.
step-path-dead = O caminho até { $stop } não leva a um percurso menor: retroceda.
step-path-closed = O circuito fecha em { $stop }, e é o menor até agora.
step-path-onward = O caminho chega a { $stop } e tenta a saída mais próxima.

## What marked edges mean

mark-added = Adicionada
mark-removed = Removida
mark-tree = Árvore
mark-matching = Emparelhamento
mark-one-tree = 1-árvore
mark-forced = Forçada
mark-first-parent = Primeiro pai
mark-second-parent = Segundo pai
