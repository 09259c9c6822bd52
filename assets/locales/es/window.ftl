## Work off the drawing thread

job-panicked = un error interno de Malote ({ $details }). Su proyecto está intacto.

## Messages that float over the window

notice-dismiss = Descartar

## Owns the Plan workspace's state

run-outdated = El proyecto cambió, así que se detuvo la optimización y no se usó su resultado.
analysis-failed = Error al evaluar el proyecto: { $cause }
run-impossible = No se puede optimizar: { $cause }.

## The open project, its history, and its file

document-untitled = Sin título

## The Plan workspace's run

run-plan-name = Optimizado
run-balance-price = Repartir el trabajo: { $extra } sobre el plan que no lo reparte.
run-plan-with-locks = { $name } (con fijaciones)

## Why a command cannot be carried out now

need-project = Primero abra o empiece un proyecto
need-plan = Aún no hay rutas: pulse Optimizar
need-undo = No hay nada que deshacer
need-redo = No hay nada que rehacer
need-selection = Primero seleccione algo
need-selected-clients = Primero seleccione algunos clientes
need-run = No hay nada en marcha
need-districts = Primero cree zonas
need-streets = Primero abra o trace calles, en Mapa
need-clients = Primero agregue clientes
need-depot = Primero ubique un depósito
need-idle = Espere a que termine la optimización, o deténgala

## Commands that take a while to work something out about the project

job-addresses = Buscando direcciones
job-addresses-done =
    { $count ->
        [one] { $count } cliente ubicado
       *[other] { $count } clientes ubicados
    }, { $doubtful } por revisar; { $failed } sin encontrar.
job-price-districts = Optimizando con y sin las zonas
job-round = Calculando el recorrido del cartero
job-round-impossible = No hay calles que recorrer allí.
district-price-distance = { $distance } ({ $share })
district-price-vehicles =
    { $count ->
        [one] { $count } vehículo
       *[other] { $count } vehículos
    } en vez de { $free }
district-price-unserved =
    { $count ->
        [one] { $count } cliente
       *[other] { $count } clientes
    } sin atender en vez de { $free }
district-price = Mantener las zonas cuesta { $prices }.
job-fair = Optimizando en las condiciones de “{ $plan }”
fair-plan-name = En iguales condiciones

## Fields to type in

input-any-time = cualquier hora
input-hours-help = Escriba 9:00-12:00, desde 9:00 o hasta 12:00
input-invalid = Primero corrija el campo en rojo, o pulse Esc para recuperar su valor
input-windows-help = Escriba 9:00-12:00, desde 9:00 o hasta 12:00. Para varias, escriba 9-12, 14-17

## The units of fields

input-kilograms = kg
input-cubic-metres = m³
input-minutes = min
input-metres = m
input-kilometres-an-hour = km/h
input-units-an-hour = /h
input-percent = %
input-factor = ×

## The window

window-no-display = no hay pantalla en la que abrir una ventana; para planificar sin ventana, use `malote solve ARCHIVO` (vea `malote --help`)
window-failed = no se pudo abrir la ventana ({ $cause }); para planificar sin ventana, use `malote solve ARCHIVO` (vea `malote --help`)
job-failed = { $job }: falló. { $cause }
autosave-failed = Falló el guardado automático: { $cause }

## Rows that stay folded away until they are used

extras-fewer = Mostrar menos

## The few controls that every panel is made of

input-past-midnight = Pasa de medianoche, al día siguiente.

## The units of fields, and the others that may be typed in their place

input-kilometres = km
