## Opening and saving projects

project-too-new = se guardó con una versión más nueva de Malote (formato { $format }; esta lee hasta el { $known }). Actualice Malote para abrirlo
project-damaged = el proyecto está dañado, o no es un proyecto de Malote ({ $cause })
project-unknown-fields =
    { $count ->
        [one] esta versión de Malote no conoce el campo { $fields }; se ignora y no se guardará
       *[other] esta versión de Malote no conoce los campos { $fields }; se ignoran y no se guardarán
    }
project-image-missing = falta la imagen del mapa { $path }; búsquela en Mapa
project-not-saved = el proyecto no se guardó, porque no podría abrirse de nuevo: { $cause }
project-newer-kept = contiene un proyecto de una versión más nueva de Malote, y no se sobrescribe; elija otro nombre
project-no-copy = contiene un proyecto en un formato anterior, y no se sobrescribe, porque no se pudo guardar una copia ({ $cause }); elija otro nombre
project-copy-kept = El archivo anterior, que las versiones antiguas de Malote pueden abrir, se conserva como { $path }

## What can be wrong inside a project

project-flaw-ids = sus ids están desordenados
project-flaw-street = una calle no termina en ninguna parte
project-flaw-position = una posición está fuera del mapa
project-flaw-image = la imagen está fuera del mapa
project-flaw-amount = una cantidad es negativa o no es un número
project-flaw-scale = una velocidad o escala no es positiva
project-flaw-fleet = la flota es demasiado grande
project-flaw-table = una tabla de trayectos no es cuadrada

## Writing any file

write-failed = no se pudo escribir: { $cause }
write-failed-previous-kept = no se pudo escribir: { $cause }; el archivo anterior está intacto
write-read-only = es de solo lectura
