## The choice of language and units

language-section = Language and units
language = Language
language-of-system = The system's
language-numbers = Numbers
language-point = 12.5
language-comma = 12,5
language-measures = Units
language-metric = km, kg
language-imperial = miles, lb
language-clock = Clock
language-24-hours = 13:30
language-12-hours = 1:30 pm
language-model-written = The translations are model-written.
printing-language-same = The window's
fleet-cost-per-mile = Cost per mile
convergence-best-miles = Best plan, miles
plot-miles = Miles, step by step

## The samples' projects

sample-river-town-name = River town (invented)
sample-bakery-round-name = Bakery round (invented)

## On the command line

help-language = The language of messages and printed outputs [default: en]
help-sheet-language = Another language for the sheets and the pages for phones [default: the project's, else --language]
cli-expected-language = expected one of { $tags }
help-units = Whether messages and printed outputs are in kilometres and kilograms, or in miles and pounds [default: metric]

## The parser's own words, which are found by their English text and replaced

clap-usage = Usage:
clap-commands = Commands:
clap-arguments = Arguments:
clap-options = Options:
clap-help-command = Print this message or the help of the given subcommand(s)
clap-help = Print help
clap-version = Print version
clap-default = default:
clap-possible-values = possible values:
clap-error = error:
clap-tip = tip:
clap-more = For more information, try
clap-unexpected = unexpected argument '{ $name }' found
clap-invalid = invalid value '{ $value }' for
clap-missing = the following required arguments were not provided:
clap-no-value = a value is required for '{ $name }' but none was supplied
clap-conflict = the argument '{ $name }' cannot be used with
clap-similar-argument = a similar argument exists:
clap-similar-value = a similar value exists:
