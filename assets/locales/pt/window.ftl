## Work off the drawing thread

job-panicked = um erro interno do Malote ({ $details }). Seu projeto está intacto.

## Messages that float over the window

notice-dismiss = Dispensar

## Owns the Plan workspace's state

run-outdated = O projeto mudou, então a otimização foi interrompida e o resultado não foi usado.
analysis-failed = Falha ao avaliar o projeto: { $cause }
run-impossible = Não é possível otimizar: { $cause }.

## The open project, its history, and its file

document-untitled = Sem título

## The Plan workspace's run

run-plan-name = Otimizado
run-balance-price = Dividir o trabalho: { $extra } sobre o plano que não o divide.
run-plan-with-locks = { $name } (com fixações)

## Why a command cannot be carried out now

need-project = Antes, abra ou comece um projeto
need-plan = Ainda não há rotas: clique em Otimizar
need-undo = Não há nada a desfazer
need-redo = Não há nada a refazer
need-selection = Antes, selecione algo
need-selected-clients = Antes, selecione alguns clientes
need-run = Nada está em execução
need-districts = Antes, crie distritos
need-streets = Antes, abra ou trace ruas, em Mapa
need-clients = Antes, adicione clientes
need-depot = Antes, marque um depósito
need-idle = Espere a otimização terminar, ou pare-a

## Commands that take a while to work something out about the project

job-addresses = Localizando endereços
job-addresses-done =
    { $count ->
        [1] { $count } cliente localizado
       *[other] { $count } clientes localizados
    }, { $doubtful } a conferir; sem localização: { $failed }.
job-price-districts = Otimizando com e sem os distritos
job-round = Calculando o percurso do carteiro
job-round-impossible = Não há rua a percorrer ali.
district-price-distance = { $distance } ({ $share })
district-price-vehicles =
    { $count ->
        [1] { $count } veículo
       *[other] { $count } veículos
    } em vez de { $free }
district-price-unserved =
    { $count ->
        [1] { $count } cliente não atendido
       *[other] { $count } clientes não atendidos
    } em vez de { $free }
district-price = Manter os distritos custa { $prices }.
job-fair = Otimizando nas condições de “{ $plan }”
fair-plan-name = Nas mesmas condições

## Fields to type in

input-any-time = qualquer hora
input-hours-help = Digite 9:00-12:00, após 9:00 ou até 12:00
input-invalid = Antes, corrija o campo em vermelho, ou tecle Esc para restaurar o valor
input-windows-help = Digite 9:00-12:00, após 9:00 ou até 12:00. Para várias, digite 9-12, 14-17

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

window-no-display = não há tela em que abrir uma janela; para planejar sem janela, use `malote solve ARQUIVO` (veja `malote --help`)
window-failed = não foi possível abrir a janela ({ $cause }); para planejar sem janela, use `malote solve ARQUIVO` (veja `malote --help`)
job-failed = { $job }: falhou. { $cause }
autosave-failed = Falha no salvamento automático: { $cause }

## Rows that stay folded away until they are used

extras-fewer = Mostrar menos

## The few controls that every panel is made of

input-past-midnight = Passa da meia-noite, para o dia seguinte.

## The units of fields, and the others that may be typed in their place

input-kilometres = km
