## Opening and saving projects

project-too-new = foi salvo por uma versão mais nova do Malote (formato { $format }; esta lê até o { $known }). Atualize o Malote para abri-lo
project-damaged = o projeto está danificado, ou não é um projeto do Malote ({ $cause })
project-unknown-fields =
    { $count ->
        [1] esta versão do Malote não conhece o campo { $fields }; ele é ignorado e não será salvo
       *[other] esta versão do Malote não conhece os campos { $fields }; eles são ignorados e não serão salvos
    }
project-image-missing = a imagem do mapa { $path } não foi encontrada; localize-a em Mapa
project-not-saved = o projeto não foi salvo, pois não poderia ser aberto de novo: { $cause }
project-newer-kept = contém um projeto de uma versão mais nova do Malote, e não será sobrescrito; escolha outro nome
project-no-copy = contém um projeto em formato antigo, e não será sobrescrito, pois não foi possível guardar uma cópia ({ $cause }); escolha outro nome
project-copy-kept = O arquivo anterior, que versões antigas do Malote abrem, foi guardado como { $path }

## What can be wrong inside a project

project-flaw-ids = seus ids estão fora de ordem
project-flaw-street = uma rua não termina em lugar nenhum
project-flaw-position = uma posição está fora do mapa
project-flaw-image = a imagem está fora do mapa
project-flaw-amount = uma quantidade é negativa ou não é um número
project-flaw-scale = uma velocidade ou escala não é positiva
project-flaw-fleet = a frota é grande demais
project-flaw-table = uma tabela de trajetos não é quadrada

## Writing any file

write-failed = não foi possível gravar: { $cause }
write-failed-previous-kept = não foi possível gravar: { $cause }; o arquivo anterior está intacto
write-read-only = é somente leitura
