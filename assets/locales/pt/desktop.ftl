## Where files cannot be dropped on the window

desktop-welcome-no-drop = Abra uma planilha, uma imagem de mapa ou um recorte do OpenStreetMap, ou cole linhas.
desktop-path-no-drop = Digite o caminho do arquivo.

## Why Windows would not replace a file; follows "could not be written:"

desktop-file-in-use = parece estar aberto em outro programa; feche-o lá e tente de novo
