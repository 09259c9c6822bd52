## The box that every dialog stands in, and its buttons

dialog-cancel = Cancelar

## The list of shortcuts, and what Malote is

dialog-close = Cerrar
help-pan = Mover el mapa
help-pan-how = Arrastrar el mapa
help-zoom = Zoom
help-zoom-how = Rueda del ratón
help-box = Seleccionar área o lazo
help-box-how = Shift+arrastrar
help-version = Malote { $version }
help-about = Un planificador de rutas para el reparto y el aula. Funciona sin conexión y es libre, bajo la licencia MIT.
help-credits = Los ejemplos son inventados. Tipografía: Inter (SIL Open Font License). Iconos: Phosphor (MIT). Los extractos de calles son © colaboradores de OpenStreetMap.

## Questions that must be answered before anything else

corners-failed = La imagen no se ubicó: { $cause }.
unsaved-title = ¿Guardar los cambios?
unsaved-text = { $name } tiene cambios sin guardar.
unsaved-dont = No guardar
recover-title = ¿Recuperar el trabajo sin guardar?
recover-changes = Malote se cerró sin guardar los cambios de { $path }. Se conservaron.
recover-new = Malote se cerró sin guardar un proyecto nuevo. Se conservó.
recover-later = Más tarde
recover-discard = Descartar
recover-recover = Recuperar
corners-title = ¿Dónde están las esquinas de la imagen?
corners-hint = Indique latitud y longitud, como 40.4168, -3.7038. El norte debe estar arriba.
corners-top-left = Sup. izquierda
corners-bottom-right = Inf. derecha
corners-example = latitud, longitud
corners-need-both = Escriba ambas esquinas
unsaved-recovered = Este trabajo es recuperado. Si no lo guarda, se ofrecerá de nuevo la próxima vez que abra Malote.
discard-title = ¿Eliminar el trabajo sin guardar?
discard-text = No hay otra copia, y esto no se puede deshacer.
discard-delete = Eliminar
discard-keep = Conservar

## Asks for a path where the system has no file dialog

path-save-title = Guardar un archivo
path-open-title = Abrir un archivo
path-path = Ubicación
path-need-name = Escriba el nombre de un archivo
path-open-hint = Escriba la ubicación del archivo, o suéltelo en la ventana.
path-no-file = Ese archivo no existe
path-open = Abrir
path-save-hint = Escriba dónde guardarlo.
path-exists = Ya existe un archivo con ese nombre, y se reemplazará.
path-replace = Reemplazar

## Asks for a path, and puts it to its purpose

filing-districts-name = { $project }-zonas
filing-routes-name = { $project }-rutas
filing-all-formats = Todo lo que lee Malote
filing-choosing = Eligiendo un archivo
filing-no-routes = no contiene rutas; indique un .sol, un .tour, o una hoja con las columnas ruta, secuencia e id
filing-no-table = no es una tabla
filing-other-image = no es una imagen del mismo tamaño que la que falta

## Opens files, samples and autosaves

filing-reading = Leyendo { $file }
filing-pasted = Filas pegadas
filing-reading-pasted = Leyendo las filas pegadas
filing-warning = { $file }: { $warning }
filing-sample = Abriendo el ejemplo
filing-recovering = Recuperando

## Saves and exports

filing-saving = Guardando { $file }
filing-saved = Se guardó { $file }
filing-writing = Escribiendo { $file }
filing-written = Se escribió { $path }
