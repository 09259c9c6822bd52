## Setting an exercise

exercise-next-stop = Predecir la parada
exercise-chance = Calcular una probabilidad
exercise-exchange = Hallar un intercambio
exercise-draw = Trazar un recorrido
exercise-tune = Ajustar una colonia
exercise-too-many = Este ejercicio admite como máximo { $most } puntos.
exercise-needs-walker = Este ejercicio necesita el vecino más cercano o un método de hormigas. Elija uno en Configurar.
exercise-needs-ants = Este ejercicio necesita un método de hormigas. Elija uno en Configurar.
exercise-needs-tour = Este ejercicio necesita puntos para un solo recorrido, sin ventanas, cargas ni calles de sentido único. Elíjalos en Configurar.
exercise-no-questions = Esta ejecución no tiene elecciones por las que preguntar. Pruebe con más puntos.
exercise-preparing = Preparando…
exercise-right = Correcto
exercise-wrong = No exactamente
exercise-check = Comprobar
exercise-next = Siguiente pregunta
exercise-again = Empezar de nuevo
exercise-score =
    { $answered ->
        [0] Pregunta { $number } de { $count }.
       *[other] Pregunta { $number } de { $count }. Aciertos hasta ahora: { $right } de { $answered }.
    }
exercise-your-answer = Su respuesta
exercise-answer = La respuesta

## Predicting

predict-ask-driver = El vehículo está en { $stop }. Haga clic en la parada a la que irá ahora.
predict-ask-ant = La hormiga está en { $stop }. Haga clic en la parada a la que es más probable que vaya.
predict-nearest = La parada { $stop } está a { $distance }, y ninguna que aún quepa está más cerca.
predict-soonest = De las paradas que aún caben, { $stop } tiene la mejor mezcla de trayecto, espera y urgencia.
predict-farther = La parada { $stop } está a { $distance }, pero { $answer } está a solo { $least }.
predict-visited = Ya pasó por { $stop }.
predict-no-room = La parada { $stop } está más cerca, pero ya no cabe en el vehículo. Va a { $answer }.
predict-windows = Con ventanas horarias, la espera y la urgencia cuentan además de la distancia, y la parada aún debe caber. Eso favorece a { $answer } frente a { $stop }.
predict-not-open = El camino a { $stop } no está abierto. La hormiga elige entre los de la tabla.
predict-heaviest = El camino a { $stop } tiene el mayor peso, { $weight }, y por tanto una probabilidad de { $chance }.
predict-lighter = El camino a { $stop } pesa { $weight }, pero el camino a { $answer } pesa { $most }.
chance-ask = La hormiga está en { $from }. ¿Qué probabilidad tiene de ir a { $to }, en porcentaje?
chance-q0 = Con probabilidad q0 = { $q }, toma el camino de más peso sin sorteo.
chance-field = Probabilidad
chance-type = Escriba un número de 0 a 100
chance-right = La probabilidad es de { $chance }.
chance-wrong = La probabilidad es de { $chance }, calculada como sigue.
chance-forgot-q0 = Su respuesta es la probabilidad en el sorteo. Pero la hormiga solo sortea cuando no toma sin más el camino de más peso.
chance-forgot-powers = Su respuesta es lo que sale sin los exponentes α y β.
chance-forgot-nearness = Su respuesta es solo la parte de la feromona. La cercanía también cuenta.
chance-forgot-pheromone = Su respuesta es solo la parte de la cercanía. La feromona también cuenta.
chance-not-per-cent = Su respuesta es correcta como fracción. Multiplíquela por 100.

## Exchanging

exchange-ask = Haga clic en dos aristas cuyo intercambio acorte el recorrido.
exchange-ask-second = Ahora haga clic en una segunda arista.
exchange-done = Ningún intercambio de dos aristas acorta este recorrido: es un óptimo local.
exchange-adjacent = Esas aristas se juntan en { $stop }, así que intercambiarlas no cambia nada.
exchange-longer = Eso alargaría el recorrido en { $loss }.
exchange-shorter = Eso ahorra { $gain }. El mejor intercambio habría ahorrado { $most }.
exchange-best = Eso ahorra { $gain }, y ningún intercambio ahorra más.
exchange-sum = Cortar { $a }–{ $b } y { $c }–{ $d }: { $first } + { $second }
    Unir { $a }–{ $c } y { $b }–{ $d }: { $third } + { $fourth }
exchange-hint = Mostrar una arista
exchange-start-help = Parte del recorrido del vecino más cercano, o de uno trazado mientras la página mostraba Ver un método.
exchange-made = Intercambios hechos

## Drawing

draw-ask = Haga clic en las paradas en el orden de su recorrido. Otro clic en la última la quita.
draw-left =
    { $left ->
        [one] Falta una parada.
       *[other] Faltan { $left } paradas.
    }
draw-done = Su recorrido mide { $length } y queda en el puesto { $rank } de { $count }.
draw-crossings =
    { $count ->
        [0] Nunca se cruza.
        [one] Se cruza una vez, donde está el anillo. Deshacer un cruce siempre acorta el recorrido.
       *[other] Se cruza { $count } veces, donde están los anillos. Deshacer un cruce siempre acorta el recorrido.
    }
draw-yours = Su recorrido
draw-crossing = Cruce
draw-back = Deshacer
draw-column-rank = Puesto
draw-column-method = Método

## Tuning

tune-ask = Las hormigas pueden hacer { $budget } recorridos en total. Halle ajustes cuya brecha media en { $seeds } semillas sea como máximo de { $target }.
tune-try = Probar estos ajustes
tune-met = La brecha media es de { $gap }, dentro de la meta de { $target }.
tune-missed = La brecha media es de { $gap }, y la meta es { $target }.
tune-few-iterations =
    Con tantas hormigas, el presupuesto dura solo { $iterations ->
        [one] una iteración,
       *[other] { $iterations } iteraciones,
    } y los rastros apenas importan. Envíe menos hormigas.
tune-locked = Al final, todas las hormigas hacían casi el mismo recorrido, y el mejor llegó tras { $found } del presupuesto. Haga que sigan explorando: baje alpha o rho.
tune-wandering = Al final, las hormigas aún iban dispersas: su recorrido medio era { $scatter } más largo que el mejor. Guíelas más: suba beta, o haga que los buenos recorridos cuenten más.
tune-middling = El mejor recorrido llegó tras { $found } del presupuesto. Si fue pronto, deje que las hormigas exploren más; si fue tarde, guíelas más.
tune-defaults = los valores iniciales
tune-setting = { $key } { $value }
tune-budget = Presupuesto
tune-target = Brecha meta
tune-budget-help = Cuántos recorridos pueden hacer en total las hormigas de una ejecución
tune-attempt = Intento { $number }: { $gap } con { $settings }
tune-last-run = Mejor recorrido de la última semilla
