## Where files cannot be dropped on the window

desktop-welcome-no-drop = Open a spreadsheet, a map image or an OpenStreetMap extract, or paste rows.
desktop-path-no-drop = Type the file's path.

## Why Windows would not replace a file; follows "could not be written:"

desktop-file-in-use = another program seems to have it open, so close it there and try again
