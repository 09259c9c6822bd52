## Everything that a menu, a button or a key can ask for, with its name, icon and shortcut

command-new = New project
command-open = Open…
command-add-image = Open an image…
command-add-streets = Open a street map…
command-add-clients = Open a list…
command-add-outlines = Import outlines…
command-add-routes = Import routes…
command-add-distances = Distances…
command-add-times = Times…
command-locate-image = Locate the image…
command-paste = Paste rows
command-save = Save
command-save-as = Save as…
command-print = Drivers' sheets…
command-quit = Quit
command-undo = Undo
command-redo = Redo
command-select-all = Select all clients
command-delete = Delete
command-deleted =
    { $count ->
        [one] Client deleted: { $clients }. Undo brings it back.
       *[other] { $count } clients deleted: { $clients }. Undo brings them back.
    }
command-escape = Cancel, or deselect
command-fit = Fit to window
command-zoom-in = Zoom in
command-zoom-out = Zoom out
command-theme = Light or dark
command-projector = Projector mode
command-show-plan = Plan workspace
command-show-classroom = Classroom workspace
command-optimise = Optimise
command-optimise-selection = Optimise their routes
command-pause = Pause or resume
command-step = One step
command-stop = Stop
command-place-addresses = Find by address
command-price-districts = What do they cost?
command-postman = Letter carrier's round
command-image-corners = By its corners…
command-shortcuts = Keyboard shortcuts
command-manual = Guide and manual
manual-in-english = The manual is in English.
command-about = About Malote
command-key-full-stop = Full stop
command-key-space = Space
command-key-escape = Esc
command-compare-fairly = Compare like for like

## How panels and tools change things

command-with-keys = { $name } ({ $keys })
