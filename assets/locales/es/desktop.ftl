## Where files cannot be dropped on the window

desktop-welcome-no-drop = Abra una hoja de cálculo, una imagen de mapa o un extracto de OpenStreetMap, o pegue filas.
desktop-path-no-drop = Escriba la ubicación del archivo.

## Why Windows would not replace a file; follows "could not be written:"

desktop-file-in-use = parece estar abierto en otro programa; ciérrelo allí y vuelva a intentarlo
