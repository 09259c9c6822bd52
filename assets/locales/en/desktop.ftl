## Where files cannot be dropped on the window

desktop-welcome-no-drop = Open a spreadsheet, a map image or an OpenStreetMap extract, or paste rows.
desktop-path-no-drop = Type the file's path.
