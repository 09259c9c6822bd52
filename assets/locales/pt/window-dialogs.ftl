## The box that every dialog stands in, and its buttons

dialog-cancel = Cancelar

## The list of shortcuts, and what Malote is

dialog-close = Fechar
help-pan = Mover o mapa
help-pan-how = Arrastar o mapa
help-zoom = Zoom
help-zoom-how = Roda do mouse
help-box = Selecionar área ou laço
help-box-how = Shift+arrastar
help-version = Malote { $version }
help-about = Um roteirizador para a expedição e a sala de aula. Funciona sem internet e é livre, sob a licença MIT.
help-credits = Os exemplos são inventados. Fonte: Inter (SIL Open Font License). Ícones: Phosphor (MIT). Os recortes de ruas são © colaboradores do OpenStreetMap.

## Questions that must be answered before anything else

corners-failed = A imagem não foi posicionada: { $cause }.
unsaved-title = Salvar as alterações?
unsaved-text = { $name } tem alterações não salvas.
unsaved-dont = Não salvar
recover-title = Recuperar o trabalho não salvo?
recover-changes = O Malote fechou sem salvar as alterações em { $path }. Elas foram guardadas.
recover-new = O Malote fechou sem salvar um projeto novo. Ele foi guardado.
recover-later = Depois
recover-discard = Descartar
recover-recover = Recuperar
corners-title = Onde ficam os cantos da imagem?
corners-hint = Informe latitude e longitude, como -27.5954, -48.5480. O norte deve estar para cima.
corners-top-left = Sup. esquerdo
corners-bottom-right = Inf. direito
corners-example = latitude, longitude
corners-need-both = Digite os dois cantos
unsaved-recovered = Este trabalho foi recuperado. Se você não o salvar, ele será oferecido de novo quando o Malote abrir.
discard-title = Excluir o trabalho não salvo?
discard-text = Não há outra cópia dele, e isto não pode ser desfeito.
discard-delete = Excluir
discard-keep = Manter

## Asks for a path where the system has no file dialog

path-save-title = Salvar um arquivo
path-open-title = Abrir um arquivo
path-path = Caminho
path-need-name = Digite o nome de um arquivo
path-open-hint = Digite o caminho do arquivo, ou solte o arquivo na janela.
path-no-file = Esse arquivo não existe
path-open = Abrir
path-save-hint = Digite onde salvar.
path-exists = Já existe um arquivo com esse nome, e ele será substituído.
path-replace = Substituir

## Asks for a path, and puts it to its purpose

filing-districts-name = { $project }-distritos
filing-routes-name = { $project }-rotas
filing-all-formats = Tudo o que o Malote lê
filing-choosing = Escolhendo um arquivo
filing-no-routes = não contém rotas; informe um .sol, um .tour, ou uma planilha com as colunas rota, sequência e id
filing-no-table = não é uma tabela
filing-other-image = não é uma imagem do mesmo tamanho da que falta

## Opens files, samples and autosaves

filing-reading = Lendo { $file }
filing-pasted = Linhas coladas
filing-reading-pasted = Lendo as linhas coladas
filing-warning = { $file }: { $warning }
filing-sample = Abrindo o exemplo
filing-recovering = Recuperando

## Saves and exports

filing-saving = Salvando { $file }
filing-saved = { $file } foi salvo
filing-writing = Gravando { $file }
filing-written = Gravado em { $path }
