## What a method has just done. Stops come as their names, and lengths with their units.

caption-depot = depósito
caption-edge = { $from }–{ $to }
step-cooling = Enfriamiento, etapa { $stage } de { $stages }: se quitan y reinsertan cadenas de paradas.
step-regions =
    Ronda { $round } de { $rounds }: { $count ->
        [one] se mejora una región.
       *[other] se mejoran { $count } regiones por separado.
    }
step-kicks = { $kicks } perturbaciones hasta ahora, cada una reparada con movimientos de Lin-Kernighan.
step-edge-assembly = Generación { $generation }: { $size } recorridos intercambian aristas.

## Building

step-nn-start = Partiendo de { $stop }, el recorrido mide { $length }.
step-nn-next = Desde { $from }, la parada más cercana que aún cabe es { $to }.
step-nn-return = No cabe otra parada, así que el vehículo vuelve desde { $from }.
step-savings-join = Ir directo de { $from } a { $to } ahorra { $saving }, así que se unen sus rutas.
step-insert-nearest = La parada { $stop } es la más cercana al recorrido. Va entre { $before } y { $after }, lo que añade { $detour }.
step-insert-farthest = La parada { $stop } es la más lejana del recorrido. Va entre { $before } y { $after }, lo que añade { $detour }.
step-hull = El recorrido empieza como la envolvente convexa: una goma elástica en torno a todas las paradas.
step-hull-insert = La parada { $stop } estira su arista en la menor razón. Va entre { $before } y { $after }, lo que añade { $detour }.
step-tree = El árbol de expansión toma su salida más corta, de { $from } a { $to }.
step-matching = Las { $count } paradas con un número impar de aristas se emparejan al menor costo.
step-walk = El paseo sigue de { $from } a { $to }.
step-shortcut = Desde { $from }, el paseo salta las paradas ya vistas y va a { $to }.

## Improving and evolving

step-exchange = Cambiar { $removed } por { $added } ahorra { $gain }.
step-reverse = Ir en sentido contrario ahorra { $gain }.
step-generation = Generación { $generation }: padres de { $first } y { $second } tuvieron el mejor hijo, de { $child }.

## Ants

step-colony =
    Iteración { $iteration }: { $ants ->
        [one] la única hormiga
       *[other] la mejor de { $ants } hormigas
    } recorrió { $length }. { $update }
update-evaporates = Luego se evapora el { $share } de cada rastro.
update-none-evaporates = Nada se evapora.
update-all-evaporates = Toda la feromona anterior se evapora.
update-all =
    { $evaporation } { $variant ->
        [elitist] Cada hormiga marca su recorrido, y el mejor hasta ahora recibe un extra.
        [rank] Las pocas mejores marcan sus recorridos, y el mejor hasta ahora recibe más.
       *[basic] Cada hormiga marca su recorrido.
    }
update-best = Solo se refuerza el mejor recorrido desde la última vez que los rastros fueron iguales.
update-reset = Hace mucho que nada mejora, así que se reinician los rastros.
step-macs-start =
    Las colonias parten del plan del vecino más cercano, con { $routes ->
        [one] 1 ruta.
       *[other] { $routes } rutas.
    }
macs-standing =
    Iteración { $iteration }: el mejor plan tiene { $routes ->
        [one] 1 ruta
       *[other] { $routes } rutas
    } y mide { $length }.
step-macs-fitted = { $standing } La colonia de vehículos logra incluir a todos; ambas reinician.
step-macs-emptied = { $standing } La colonia de distancia vacía una ruta; ambas reinician.
step-macs-trying = { $standing } Con { $vehicles }, la colonia de vehículos aún deja fuera { $missing }.
step-front-reset = Iteración { $iteration }: planes en el frente: { $plans }. Ha avanzado, así que se reinician los rastros.
step-front-reinforce = Iteración { $iteration }: planes en el frente: { $plans }. Cada uno refuerza sus propios arcos.
colony-only = Colonia
colony-distance = Colonia de distancia
colony-vehicles = Colonia de vehículos

## Exact methods

step-subsets =
    { $count ->
        [one] El único conjunto de { $size } se resuelve a partir de los menores. Este es su circuito más corto.
       *[other] Los { $count } conjuntos de { $size } se resuelven a partir de los menores. Este es su circuito más corto.
    }
step-branch-cut = La rama { $branch }, con una cota de { $bound } frente a { $best }, no puede superar al mejor recorrido, y se poda.
step-branch-tour = La rama { $branch }, con una cota de { $bound }, ya es un recorrido, y el mejor hasta ahora.
step-branch-split = La rama { $branch }, con una cota de { $bound } frente a { $best }, puede contener un recorrido más corto, y se divide.
step-path-dead = El camino hasta { $stop } no lleva a un recorrido más corto: se retrocede.
step-path-closed = El circuito se cierra en { $stop }, y es el más corto hasta ahora.
step-path-onward = El camino llega a { $stop } y prueba la salida más cercana.

## What marked edges mean

mark-added = Agregada
mark-removed = Quitada
mark-tree = Árbol
mark-matching = Emparejamiento
mark-one-tree = 1-árbol
mark-forced = Forzada
mark-first-parent = Primer padre
mark-second-parent = Segundo padre
