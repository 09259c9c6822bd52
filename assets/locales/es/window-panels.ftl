## What floats over the map

legend-only-in = Solo en { $plan }
legend-only-in-other = Solo en { $plan } (a trazos)
legend-in-both = En ambos
legend-round = Un recorrido de { $length }
legend-delivering = Repartiendo: { $length }
legend-repeated = Repetido: { $length }
legend-round-proven = Ningún recorrido es más corto.
legend-round-unproven = Puede haber un recorrido más corto, pues las calles mezclan sentido único y doble, o forman grupos separados.
legend-cut-off =
    { $count ->
        [one] { $count } calle no permite
       *[other] { $count } calles no permiten
    } entrar y salir.
legend-hide-round = Ocultar el recorrido

## The menus

menu-file = Archivo
menu-edit = Editar
menu-view = Ver
menu-help = Ayuda
menu-recent = Abrir reciente
menu-no-recent = Nada aún
menu-samples = Abrir un ejemplo
menu-export = Exportar

## The Plan workspace around the map

rail-hide = Ocultar este panel

## The five steps down the left

rail-map = Mapa
rail-clients = Clientes
rail-fleet = Flota
rail-districts = Zonas
rail-routes = Rutas

## The bar along the bottom of the window

status-paused = En pausa en { $time }
status-optimising = Optimizando, { $time }
status-measuring = Midiendo las calles
status-position = x { $x }  y { $y }

## The plan at a glance

summary-outdated = El proyecto cambió desde que se hizo este plan.
summary-routes =
    { $count ->
        [one] { $count } ruta
       *[other] { $count } rutas
    }
summary-stops =
    { $count ->
        [one] { $count } parada
       *[other] { $count } paradas
    }
saving-shorter = { $share } ({ $distance }) más corto que { $plan }
saving-longer = { $share } ({ $distance }) más largo que { $plan }
saving-compare = Comparar los planes
summary-unserved =
    { $count ->
        [one] { $count } cliente
       *[other] { $count } clientes
    } sin atender
unserved-pair = mitad de un par
unserved-skills = falta habilidad
unserved-distance = demasiado lejos
unserved-unreachable = sin acceso
unserved-capacity = carga excesiva
unserved-window = ventana horaria
unserved-shift = jornada corta
unserved-fleet = sin espacio
summary-districts-bind = Las zonas pueden ser la causa: ninguna ruta puede salir de la suya.
summary-districts-without-route = No quedó vehículo para { $districts }.
summary-cross-districts = Optimizar sin las zonas
summary-broken =
    { $route }: { $others ->
        [0] { $rule }.
        [one] { $rule }. Otra ruta incumple una regla.
       *[other] { $rule }. Otras { $others } rutas incumplen una regla.
    }
summary-own-routes = Estas son sus propias rutas. Pulse Optimizar para ver cuánto podría ahorrar.
summary-no-routes = Aún no hay rutas
summary-add-clients = Primero agregue clientes: abra una lista, pegue filas o haga clic en el mapa.
summary-add-depot = Las rutas empiezan y terminan en un depósito. Ubíquelo en el mapa, o seleccione un cliente y hágalo depósito.
summary-impossible = No se pueden crear rutas: { $cause }.
summary-ready =
    { $count ->
        [one] { $count } cliente listo. Pulse Optimizar, arriba, para planificar su ruta.
       *[other] { $count } clientes listos. Pulse Optimizar, arriba, para planificar sus rutas.
    }
summary-check-fleet = Revisar antes la flota
unserved-fits = Hay espacio para él. Haga clic en él para elegir dónde, u optimice de nuevo.
unserved-not-yet = aún sin ruta
summary-skipped =
    { $count ->
        [one] { $count } cliente opcional omitido
       *[other] { $count } clientes opcionales omitidos
    }
summary-worth = vale { $worth }
summary-no-break =
    { $count ->
        [one] { $count } ruta dura
       *[other] { $count } rutas duran
    } más de { $time } sin descanso.
summary-add-breaks = Agregar descanso y optimizar
summary-measuring = Midiendo las rutas…

## The bar along the top of the window

workspace-plan = Planificar
workspace-classroom = Aula
run-time-automatic = Límite: auto
run-time = Tiempo límite
run-time-help = Cuánto tiempo buscar. En automático, Malote tarda más con más clientes.
run-afresh = Empezar de cero, no del plan en pantalla
run-settings = Ajustes del método

## The first screen

welcome-name = Malote
welcome-promise = Convierta una lista de clientes en rutas, con una hoja para cada conductor.
welcome-teach = Dar una clase
welcome-drop = O suelte aquí una hoja de cálculo, una imagen de mapa o un extracto de OpenStreetMap, o pegue filas.
welcome-samples = Pruebe un ejemplo
welcome-recent = Recientes

## What the plan saves over another, and why that may not be the whole truth

saving-fair = Este plan es solo para comparar. Tiene los clientes del otro plan, y puede incumplir las reglas que aquel incumple.
saving-fair-help = Optimiza de nuevo para los mismos clientes que “{ $plan }”, sin las reglas que incumple
saving-same = La misma distancia que { $plan }
