## The choice of language and units

language-section = Idioma e unidades
language = Idioma
language-of-system = O do sistema
language-numbers = Números
language-point = 12.5
language-comma = 12,5
language-measures = Unidades
language-metric = km, kg
language-imperial = milhas, lb
language-clock = Horas
language-24-hours = 13:30
language-12-hours = 1:30 pm
language-model-written = As traduções foram escritas por um modelo de linguagem.
printing-language-same = O mesmo do programa
fleet-cost-per-mile = Custo por milha
convergence-best-miles = Melhor plano, milhas
plot-miles = Milhas, passo a passo

## The samples' projects

sample-river-town-name = Cidade ribeirinha (inventada)
sample-bakery-round-name = Entrega de pães (inventada)

## On the command line

help-language = O idioma das mensagens e dos impressos [padrão: en]
help-sheet-language = Outro idioma para os romaneios e as páginas de celular [padrão: o do projeto, senão --language]
cli-expected-language = deve ser um destes: { $tags }
help-units = Se as mensagens e os impressos usam quilômetros e quilos, ou milhas e libras [padrão: metric]

## The parser's own words, which are found by their English text and replaced

clap-usage = Uso:
clap-commands = Comandos:
clap-arguments = Argumentos:
clap-options = Opções:
clap-help-command = Mostra esta mensagem ou a ajuda de um comando
clap-help = Mostrar a ajuda
clap-version = Mostrar a versão
clap-default = padrão:
clap-possible-values = valores possíveis:
clap-error = erro:
clap-tip = dica:
clap-more = Para mais informações, use
clap-unexpected = argumento inesperado '{ $name }'
clap-invalid = valor inválido '{ $value }' para
clap-missing = faltam estes argumentos obrigatórios:
clap-no-value = falta o valor de '{ $name }'
clap-conflict = o argumento '{ $name }' não pode ser usado com
clap-similar-argument = há um argumento parecido:
clap-similar-value = há um valor parecido:
