## The choice of language and units

language-section = Idioma y unidades
language = Idioma
language-of-system = El del sistema
language-numbers = Números
language-point = 12.5
language-comma = 12,5
language-measures = Unidades
language-metric = km, kg
language-imperial = millas, lb
language-clock = Horas
language-24-hours = 13:30
language-12-hours = 1:30 pm
language-model-written = Las traducciones las escribió un modelo de lenguaje.
printing-language-same = El de la ventana
fleet-cost-per-mile = Costo por milla
convergence-best-miles = Mejor plan, millas
plot-miles = Millas, paso a paso

## The samples' projects

sample-river-town-name = Ciudad del río (inventada)
sample-bakery-round-name = Reparto de pan (inventado)

## On the command line

help-language = El idioma de los mensajes y los impresos [por defecto: en]
help-sheet-language = Otro idioma para las hojas de ruta y las páginas de teléfono [por defecto: el del proyecto; si no, --language]
cli-expected-language = se esperaba uno de estos: { $tags }
help-units = Si los mensajes y los impresos usan kilómetros y kilos, o millas y libras [por defecto: metric]

## The parser's own words, which are found by their English text and replaced

clap-usage = Uso:
clap-commands = Comandos:
clap-arguments = Argumentos:
clap-options = Opciones:
clap-help-command = Muestra este mensaje o la ayuda de un comando
clap-help = Mostrar la ayuda
clap-version = Mostrar la versión
clap-default = por defecto:
clap-possible-values = valores posibles:
clap-error = error:
clap-tip = sugerencia:
clap-more = Para más información, use
clap-unexpected = argumento inesperado '{ $name }'
clap-invalid = valor no válido '{ $value }' para
clap-missing = faltan estos argumentos obligatorios:
clap-no-value = falta el valor de '{ $name }'
clap-conflict = el argumento '{ $name }' no puede usarse con
clap-similar-argument = hay un argumento parecido:
clap-similar-value = hay un valor parecido:
