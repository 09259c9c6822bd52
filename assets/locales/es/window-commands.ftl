## Everything that a menu, a button or a key can ask for, with its name, icon and shortcut

command-new = Nuevo proyecto
command-open = Abrir…
command-add-image = Abrir imagen…
command-add-streets = Abrir mapa de calles…
command-add-clients = Abrir lista…
command-add-outlines = Importar contornos…
command-add-routes = Importar rutas…
command-add-distances = Distancias…
command-add-times = Tiempos…
command-locate-image = Buscar la imagen…
command-paste = Pegar filas
command-save = Guardar
command-save-as = Guardar como…
command-print = Hojas de ruta…
command-quit = Salir
command-undo = Deshacer
command-redo = Rehacer
command-select-all = Seleccionar todos los clientes
command-delete = Eliminar
command-deleted =
    { $count ->
        [one] Cliente eliminado: { $clients }. Deshacer lo recupera.
       *[other] { $count } clientes eliminados: { $clients }. Deshacer los recupera.
    }
command-escape = Cancelar o deseleccionar
command-fit = Ajustar a la ventana
command-zoom-in = Acercar
command-zoom-out = Alejar
command-theme = Claro u oscuro
command-projector = Modo proyector
command-show-plan = Ir a Planificar
command-show-classroom = Ir al Aula
command-optimise = Optimizar
command-optimise-selection = Optimizar sus rutas
command-pause = Pausar o continuar
command-step = Un paso
command-stop = Detener
command-place-addresses = Buscar por dirección
command-price-districts = ¿Cuánto cuestan?
command-postman = Recorrido del cartero
command-image-corners = Por sus esquinas…
command-shortcuts = Atajos de teclado
command-manual = Guía y manual
manual-in-english = El manual está en inglés.
command-about = Acerca de Malote
command-key-full-stop = Punto
command-key-space = Espacio
command-key-escape = Esc
command-compare-fairly = Comparar en iguales condiciones

## How panels and tools change things

command-with-keys = { $name } ({ $keys })
