## Everything that a menu, a button or a key can ask for, with its name, icon and shortcut

command-new = Novo projeto
command-open = Abrir…
command-add-image = Abrir imagem…
command-add-streets = Abrir mapa de ruas…
command-add-clients = Abrir lista…
command-add-outlines = Importar contornos…
command-add-routes = Importar rotas…
command-add-distances = Distâncias…
command-add-times = Tempos…
command-locate-image = Localizar a imagem…
command-paste = Colar linhas
command-save = Salvar
command-save-as = Salvar como…
command-print = Romaneios…
command-quit = Sair
command-undo = Desfazer
command-redo = Refazer
command-select-all = Selecionar todos os clientes
command-delete = Excluir
command-deleted =
    { $count ->
        [1] Cliente excluído: { $clients }. Desfazer o traz de volta.
       *[other] { $count } clientes excluídos: { $clients }. Desfazer os traz de volta.
    }
command-escape = Cancelar ou desmarcar
command-fit = Ajustar à janela
command-zoom-in = Aproximar
command-zoom-out = Afastar
command-theme = Claro ou escuro
command-projector = Modo projetor
command-show-plan = Ir para Planejar
command-show-classroom = Ir para a Sala de aula
command-optimise = Otimizar
command-optimise-selection = Otimizar as rotas deles
command-pause = Pausar ou continuar
command-step = Um passo
command-stop = Parar
command-place-addresses = Localizar pelo endereço
command-price-districts = Quanto custam?
command-postman = Percurso do carteiro
command-image-corners = Pelos cantos…
command-shortcuts = Atalhos de teclado
command-manual = Guia e manual
manual-in-english = O manual está em inglês.
command-about = Sobre o Malote
command-key-full-stop = Ponto
command-key-space = Espaço
command-key-escape = Esc
command-compare-fairly = Comparar nas mesmas condições

## How panels and tools change things

command-with-keys = { $name } ({ $keys })
