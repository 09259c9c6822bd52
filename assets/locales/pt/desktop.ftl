## Where files cannot be dropped on the window

desktop-welcome-no-drop = Abra uma planilha, uma imagem de mapa ou um recorte do OpenStreetMap, ou cole linhas.
desktop-path-no-drop = Digite o caminho do arquivo.
