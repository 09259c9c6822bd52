## Values of options

cli-expected-amount = se esperaba un número, cero o más
cli-expected-positive = se esperaba un número mayor que cero
cli-expected-pair = se esperaban dos números separados por una coma
cli-expected-key-value = se esperaba CLAVE=VALOR
cli-expected-shift = se esperaban un inicio y un fin, como 13:30-16:00 o 22:00-06:00
cli-expected-break = se esperaban los minutos y el periodo en que empiezan, como 45@12:00-13:00
cli-expected-terminal = se esperaba x,y o lat,lon, o una de las palabras anywhere y depot
cli-expected-weekday = se esperaba un día de la semana, como lunes
cli-expected-column = se esperaba CAMPO=ENCABEZADO
cli-expected-field = los campos son { $fields }

## Errors and warnings

cli-error = error: { $message }
cli-warning = aviso: { $message }
cli-in-file = { $path }: { $message }
cli-no-window = esta versión no tiene ventana; use `malote solve ARCHIVO` o vea `malote --help`
cli-standard-output = salida estándar: { $cause }
cli-cannot-start = { $method } construye su propio plan, así que no admite --start
cli-output-is-input = { $path } es el archivo de entrada, y no se sobrescribe
cli-not-streets = no es un extracto de OpenStreetMap (.osm.pbf, .osm o .osm.gz)
cli-not-table = no es una tabla
cli-not-clients = no contiene clientes; indique una lista de clientes, una instancia de prueba o un proyecto
cli-not-routes = no contiene rutas; indique un .sol, un .tour, o un JSON o CSV de Malote
cli-no-positions = ninguna fila tiene posición: hacen falta las columnas lat y lon o x e y (vea --column), direcciones con --streets, o ids con --distances
cli-out-of-range = { $option } está fuera de rango; en la Tierra es lat,lon
cli-too-many-breaks = --break puede usarse como máximo { $most } veces
cli-no-midnight = los tiempos de una instancia de prueba no pasan de medianoche, así que --shift debe terminar después de empezar
cli-not-in-table = la tabla de trayectos no tiene fila para el lugar de { $option }; indique la posición de un depósito, o anywhere
cli-doubtful-addresses = direcciones ubicadas con dudas: { $addresses }
cli-doubtful-address = { $id } ({ $doubt })
cli-idle-stops =
    { $count ->
        [one] { $count } parada quedó fuera, por no estar prevista o no tener posición
       *[other] { $count } paradas quedaron fuera, por no estar previstas o no tener posición
    }
cli-other-cost = { $path } declara un costo de { $stated }, y aquí es { $cost }; quizá supone otro --rounding u otra escala
cli-table-places = lugares en una tabla

## A plan as text

cli-plan-name = Optimizado
cli-route =
    { $vehicle }: { $stops ->
        [one] { $stops } parada
       *[other] { $stops } paradas
    }, { $distance }, carga { $load }, de { $leaves } a { $returns }
cli-reload = (recarga { $at })
cli-break = (descanso { $at })
cli-skipped =
    { $count ->
        [one] Omitido, { $count } cliente opcional con un premio de { $prizes }: { $ids }
       *[other] Omitidos, { $count } clientes opcionales con premios de { $prizes } en total: { $ids }
    }
cli-broken-rule = regla incumplida: { $rule }
cli-unserved = Sin atender { $id } ({ $reason }): { $advice }
cli-total =
    Total: { $routes ->
        [one] { $routes } ruta
       *[other] { $routes } rutas
    }, distancia { $distance }
cli-total-with-cost = { $total }, costo { $cost }
cli-total-with-faults =
    { $total }, { $unserved } sin atender, { $broken ->
        [one] { $broken } regla incumplida
       *[other] { $broken } reglas incumplidas
    }
cli-balance-cost = Repartir el trabajo: { $change }
cli-against = Frente a { $plan }: { $change }
cli-progress =
    { $elapsed }: { $routes ->
        [one] { $routes } ruta
       *[other] { $routes } rutas
    }, { $distance }

## The other commands

cli-method-limited = { $summary } Hasta { $stops } paradas.
cli-parameter = { $help } ({ $range })
cli-trials = { $setting }: mediana { $median }, de { $least } a { $greatest }
cli-postman-no-streets = no tiene calles; agregue --streets
cli-postman-no-district = no hay una zona "{ $name }" entre [{ $districts }]
cli-postman-no-districts = no hay zonas, así que ninguna se llama "{ $name }"
cli-postman-nothing = no hay calles que recorrer allí
cli-postman-cut-off =
    { $count ->
        [one] { $count } calle no permite entrar y salir, y quedó fuera
       *[other] { $count } calles no permiten entrar y salir, y quedaron fuera
    }
cli-postman-unnamed = calle sin nombre
cli-postman-repeat = { $street } (de paso)
cli-postman-total = Total: { $distance }, con { $repeated } de repetición; { $guarantee }
