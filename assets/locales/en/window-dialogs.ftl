## The box that every dialog stands in, and its buttons

dialog-cancel = Cancel

## The list of shortcuts, and what Malote is

dialog-close = Close
help-pan = Pan
help-pan-how = Drag the map
help-zoom = Zoom
help-zoom-how = Scroll
help-box = Select in a box or a lasso
help-box-how = Shift+drag
help-version = Malote { $version }
help-about = A route planner for dispatchers and classrooms. It works offline, and is free under the MIT licence.
help-credits = The samples are invented. Type: Inter (SIL Open Font Licence). Icons: Phosphor (MIT). Street extracts are © OpenStreetMap contributors.

## Questions that must be answered before anything else

corners-failed = The image was not placed: { $cause }.
unsaved-title = Save your changes?
unsaved-text = { $name } has changes that are not saved.
unsaved-dont = Don't save
recover-title = Recover unsaved work?
recover-changes = Malote closed without saving the changes to { $path }. They were kept.
recover-new = Malote closed without saving a new project. It was kept.
recover-later = Later
recover-discard = Discard
recover-recover = Recover
corners-title = Where are the image's corners?
corners-hint = Give latitude and longitude, such as 45.8357, 15.9645. North must be up.
corners-top-left = Top left
corners-bottom-right = Bottom right
corners-example = latitude, longitude
corners-need-both = Type both corners
unsaved-recovered = This is recovered work. If you don't save it, it is offered again when Malote next starts.
discard-title = Delete the unsaved work?
discard-text = There is no other copy of it, and this cannot be undone.
discard-delete = Delete it
discard-keep = Keep it

## Asks for a path where the system has no file dialog

path-save-title = Save a file
path-open-title = Open a file
path-path = Path
path-need-name = Type a file's name
path-open-hint = Type the file's path, or drop the file on the window.
path-no-file = There is no such file
path-open = Open
path-save-hint = Type where to save it.
path-exists = A file of that name exists, and will be replaced.
path-replace = Replace

## Asks for a path, and puts it to its purpose

filing-districts-name = { $project }-districts
filing-routes-name = { $project }-routes
filing-all-formats = Everything Malote reads
filing-choosing = Choosing a file
filing-no-routes = it holds no routes; give a .sol, a .tour, or a sheet with route, sequence and id columns
filing-no-table = it is not a table
filing-other-image = it is not an image of the same size as the missing one

## Opens files, samples and autosaves

filing-reading = Reading { $file }
filing-pasted = Pasted rows
filing-reading-pasted = Reading the pasted rows
filing-warning = { $file }: { $warning }
filing-sample = Opening the sample
filing-recovering = Recovering

## Saves and exports

filing-saving = Saving { $file }
filing-saved = Saved { $file }
filing-writing = Writing { $file }
filing-written = Wrote { $path }
