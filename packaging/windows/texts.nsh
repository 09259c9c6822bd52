; The installer's own texts. It follows the language of Windows; the first here is for all others.
; The Portuguese and Spanish are model-written.

!insertmacro MUI_LANGUAGE English
LangString Welcome ${LANG_ENGLISH} "Malote plans delivery routes and prints a sheet for each driver.$\r$\n$\r$\nIt is installed for you alone, and needs no administrator."
LangString DesktopIcon ${LANG_ENGLISH} "Put an icon on the desktop"
LangString StillOpen ${LANG_ENGLISH} "Malote is open. Save your work, close it, and try again."
LangString Project ${LANG_ENGLISH} "Malote project"
LangString Lesson ${LANG_ENGLISH} "Malote lesson"

!insertmacro MUI_LANGUAGE PortugueseBR
LangString Welcome ${LANG_PORTUGUESEBR} "O Malote planeja rotas de entrega e imprime um roteiro para cada motorista.$\r$\n$\r$\nEle é instalado só para você e não precisa de administrador."
LangString DesktopIcon ${LANG_PORTUGUESEBR} "Criar um ícone na área de trabalho"
LangString StillOpen ${LANG_PORTUGUESEBR} "O Malote está aberto. Salve seu trabalho, feche-o e tente de novo."
LangString Project ${LANG_PORTUGUESEBR} "Projeto do Malote"
LangString Lesson ${LANG_PORTUGUESEBR} "Aula do Malote"

!insertmacro MUI_LANGUAGE SpanishInternational
LangString Welcome ${LANG_SPANISHINTERNATIONAL} "Malote planifica rutas de reparto e imprime una hoja de ruta para cada conductor.$\r$\n$\r$\nSe instala solo para usted y no necesita un administrador."
LangString DesktopIcon ${LANG_SPANISHINTERNATIONAL} "Crear un icono en el escritorio"
LangString StillOpen ${LANG_SPANISHINTERNATIONAL} "Malote está abierto. Guarde su trabajo, ciérrelo y vuelva a intentarlo."
LangString Project ${LANG_SPANISHINTERNATIONAL} "Proyecto de Malote"
LangString Lesson ${LANG_SPANISHINTERNATIONAL} "Lección de Malote"
