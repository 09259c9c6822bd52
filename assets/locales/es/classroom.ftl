two-sentences = { $first } { $second }

## The sidebar

classroom-lessons = Lecciones
classroom-setup = Configurar
classroom-your-own = Sus lecciones
classroom-new = Crear una lección
classroom-open = Abrir una lección…
activity = La página muestra
activity-watch = Ver un método
activity-race = Una carrera
activity-experiment = Un experimento
activity-bridges = Dos puentes
activity-sweep = Zonas por barrido
activity-exercise = Ejercicio: { $name }
setup-parameters = Parámetros
setup-iterations = Iteraciones
setup-ant-moves = Seguir cada paso de la hormiga
setup-child-stages = Seguir la creación de un hijo
setup-start = Partir de mi recorrido o del último resultado
setup-no-result = Primero dibuje un recorrido o ejecute un método hasta el final
sweep-angle = Inicio del rayo
points = Puntos
points-pattern = Patrón
points-count = Cantidad
points-windows = Ventanas horarias y cargas
points-windows-help = Las paradas necesitan entonces varios vehículos, como esperan MACS y MOACS
points-own = { $count } puntos, de un archivo o puestos a mano.
points-new = Nuevos puntos
points-open = De un archivo…
points-of-plan = Usar los clientes del plan
points-no-plan = Primero abra un problema de hasta { $most } paradas en Planificar
pointer-inspect = Examinar
pointer-edit = Puntos
pointer-draw = Recorrido

## A lesson and its file

lesson-untitled = Lección sin título
lesson-numbered = { $number }. { $title }
lesson-and-page = { $lesson }: { $page }
lesson-page-of = Página { $page } de { $count }
lesson-next-page = Página siguiente
lesson-previous-page = Página anterior
lesson-first-page = Esta es la primera página
lesson-last-page = Esta es la última página
lesson-only-page = Una lección necesita una página
lesson-full = Una lección tiene como máximo 100 páginas
lesson-edit = Editar
lesson-done = Listo
lesson-title = Título de la lección
lesson-page-title = Título de la página
lesson-text = Su texto
lesson-text-hint = ¿Qué debe observar o hacer la clase? Elija el método, los puntos o el ejercicio de la página en Configurar.
lesson-save = Guardar lección
lesson-add-page = Nueva página
lesson-add-page-help = Va después de esta, con los mismos puntos y método
lesson-move-earlier = Mover antes
lesson-move-later = Mover después
lesson-delete-page = Eliminar página
lesson-place-page = página { $page }
lesson-damaged = la lección está dañada, o no es una lección de Malote ({ $why })
lesson-other-version = es una lección en formato { $version }, y este Malote lee el formato { $known }. Actualice Malote para abrirla
lesson-too-large = el archivo supera el límite de { $megabytes } MB
lesson-unknown-text = Malote no tiene un texto llamado "{ $id }"
lesson-unknown-method = no existe el método "{ $name }"
lesson-out-of-range = { $field } es { $value }, y debe ir de { $least } a { $most }
lesson-wrong-count = { $field } debe tener de { $least } a { $most } elementos, y tiene { $count }
lesson-start-repeats = start tiene la parada { $stop } dos veces
lesson-point-count = El aula admite de { $fewest } a { $most } puntos, y estos serían { $count }.
lesson-simplified = Una lección guarda puntos, distancias en línea recta y un tipo de vehículo. El problema de la página { $page } tenía más que eso, así que sus cifras serán otras al abrir el archivo.

## Under the stage

transport-play = Iniciar
transport-pause = Pausar
transport-play-key = Iniciar o pausar (Espacio)
transport-back = Un paso atrás
transport-forward = Un paso adelante
transport-at-start = Este es el inicio
transport-at-end = Este es el final
transport-waiting = Calculando el siguiente paso…
transport-stop = Detener
transport-idle = No hay nada en marcha
transport-again = Volver al inicio
transport-new-seed = Reiniciar con otra semilla
transport-speed = Velocidad
transport-rate = { $steps }/s
transport-full-speed = máx.
transport-replay = Repetir
transport-no-run = Primero ejecute un método
transport-projector = Modo proyector
transport-projector-key = Modo proyector (F5)
transport-sidebar = Mostrar las lecciones y los ajustes
transport-export = Guardar una imagen o las cifras
classroom-export-png = Este cuadro en PNG…
classroom-export-svg = Este cuadro en SVG…
classroom-export-gif = La ejecución en GIF…
classroom-export-csv = Las cifras en CSV…
classroom-export-not-here = No hay en este tipo de página
opening-method = { $summary } Pulse Iniciar o avance con las flechas.
opening-nearest = El vehículo irá siempre a la parada más cercana. Pulse Iniciar o avance con las flechas.
opening-ants = Ninguna hormiga ha salido aún, así que los rastros son iguales. Pulse Iniciar o avance con las flechas.
opening-sweep = Un rayo girará en torno al depósito. Pulse Iniciar o avance con las flechas.
opening-edit-points = Haga clic para poner un punto, o en un punto para quitarlo.
opening-tour = Punto de partida: { $served } de { $stops } paradas, con una longitud de { $length }.
run-finished =
    Terminado: { $routes ->
        [one] 1 ruta
       *[other] { $routes } rutas
    } de longitud { $length }.
run-leaves-out =
    { $finished } { $count ->
        [one] Queda fuera 1 parada.
       *[other] Quedan fuera { $count } paradas.
    }
run-breaks-rules =
    { $finished } Incumple { $count ->
        [one] 1 regla.
       *[other] { $count } reglas.
    }

## On the stage

stage-name =
    { $number ->
        [1] Escenario
       *[other] Escenario { $number }
    }
stage-window = Parada { $stop }: { $hours }, carga { $load }
stage-load = Parada { $stop }: carga { $load }
key-window = Ventana horaria, dentro del día
key-ray = Rayo
key-pheromone = Feromona: más ancho, más fuerte
key-best = Mejor hasta ahora
key-walks = Caminos de las hormigas
key-first-ant = Primera hormiga

## Beside the stage

view-working = Cálculo
view-plots = Gráficos
view-matrix = Matriz
code-current = Ahora: { $line }
genome-row = { $stage }: { $stops }
odds-click = Haga clic en una parada para ver las probabilidades de la primera hormiga allí.
odds-no-choice = La primera hormiga no eligió nada allí en este paso.
trails-equal = Todos los rastros siguen siendo iguales.
figure-best = Mejor
figure-optimum = Óptimo
figure-best-known = Mejor conocido
figure-best-known-with = Mejor conocido, con { $routes } rutas
figure-gap = Brecha
figure-seed = Semilla
figure-none = –
figure-more-routes =
    { $count ->
        [one] +1 ruta
       *[other] +{ $count } rutas
    }
figure-named = { $name }: { $value }
plot-name = Gráfico: { $title }
plot-nothing = Este método no tiene un recorrido completo hasta su último paso, así que no hay gráfico.
plot-lengths = Longitud, paso a paso
plot-kilometres = Kilómetros, paso a paso
plot-mean = Media
plot-iteration-best = Mejor de la iteración
plot-bound = Cota
plot-vehicle-saved = Un vehículo menos
plot-entropy = Entropía de las feromonas
plot-diversity = Diversidad de la población
plot-tuning = { $key } = { $value }
front-title = Frente de Pareto: haga clic en un plan
front-driving = Tiempo de conducción
front-total = Tiempo total
front-vehicles =
    { $count ->
        [one] 1 vehículo
       *[other] { $count } vehículos
    }
front-plan =
    Este plan tiene { $routes ->
        [one] 1 ruta,
       *[other] { $routes } rutas,
    } circula durante { $driving } y dura { $total } en total.

## Races, experiments and bridges

race-rules = Cada método tiene { $seconds } segundos con los mismos puntos.
race-won = El mejor resultado es el de { $method }.
race-tie = Los mejores resultados empatan: { $first } y { $second }.
race-figures =
    { $routes ->
        [one] { $length }
       *[other] { $routes } rutas, { $length }
    }
race-plot = Mejor longitud, segundo a segundo
race-takes-two = Una carrera necesita dos
race-withdraw = Retirar
race-add = Agregar método
experiment-vary = Variar
experiment-values = Valores
experiment-seeds = Semillas
experiment-preset = Modelo: el estudio de q0
experiment-preset-help = Santos y Leal ejecutaron MACS con q0 en 0,5, 0,7 y 0,9
experiment-no-parameter = Este método no tiene ese parámetro para variar. Elija otro en Configurar.
experiment-opening = Pulse Iniciar para probar cada valor de { $key } con varias semillas.
experiment-empty = Aquí aparecen los diagramas de caja.
experiment-plot = Longitud de cada prueba. La caja contiene la mitad central, y la línea que la cruza es la mediana.
experiment-value-with-fleet = { $key } = { $value } ({ $vehicles } vehículos)
experiment-flat = Todas las pruebas dieron la misma longitud. Para ver diferencias, use más puntos o menos iteraciones.
experiment-fleets = Las pruebas difieren en sus vehículos, que cuentan antes que la longitud. La media está bajo cada caja.
experiment-result =
    La menor mediana es { $length }, con { $key } = { $value }. { $overlap ->
        [yes] Su caja se solapa con otra, así que puede ser azar.
       *[no] Su caja no toca las demás.
    }
bridges-opening = Ninguna hormiga ha salido aún del nido, así que los puentes no tienen marcas. Pulse Iniciar.
bridges-caption =
    Tras { $seconds ->
        [one] 1 segundo,
       *[other] { $seconds } segundos,
    } una hormiga que sale del nido toma el puente superior { $times ->
        [one] 1 vez
       *[other] { $times } veces
    } de cada 100.
bridges-formula = Prob. del superior = (k + S)^2 ÷ ((k + S)^2 + (k + I)^2 )
    = ({ $k } + { $upper })^2 ÷ (({ $k } + { $upper })^2 + ({ $k } + { $lower })^2 )
    = { $chance }
bridges-symbols = S e I son la feromona junto al nido, en el puente superior y en el inferior. Un puente sin marcas atrae tanto como k.
bridges-plot = Probabilidad del puente superior en %, por segundo
bridges-nest = Nido
bridges-food = Comida
bridges-lower = Puente inferior
bridges-lower-help = Cuántas veces la longitud del puente superior
bridges-evaporation = Evaporación
bridges-a-second = /s

## Files and keys

classroom-no-points = no tiene puntos para el aula. Para planificar con él, ábralo en Planificar
lesson-format = Lección
lesson-unsaved-title = ¿Guardar la lección?
lesson-recover = Malote se cerró antes de guardar una lección.
present-forward = Aula: un paso adelante
present-back = Aula: un paso atrás
present-next-page = Aula: página siguiente
present-previous-page = Aula: página anterior
present-remote = Aula: mando
present-remote-keys = Av Pág, Re Pág
