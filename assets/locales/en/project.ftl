## Opening and saving projects

project-too-new = it was saved by a newer version of Malote (format { $format }; this one reads up to { $known }). Update Malote to open it
project-damaged = the project is damaged, or is not a Malote project ({ $cause })
project-unknown-fields =
    { $count ->
        [one] this version of Malote does not know the field { $fields }; it is ignored, and will not be saved
       *[other] this version of Malote does not know the fields { $fields }; they are ignored, and will not be saved
    }
project-image-missing = the map image { $path } is missing; locate it under Map
project-not-saved = the project was not saved, because it could not be opened again: { $cause }
project-newer-kept = it holds a project from a newer version of Malote, and is not overwritten; choose another name
project-no-copy = it holds a project in an older format, and is not overwritten, because keeping a copy failed ({ $cause }); choose another name
project-copy-kept = The previous file, which older versions of Malote can open, is kept as { $path }

## What can be wrong inside a project

project-flaw-ids = its ids are out of order
project-flaw-street = a street ends nowhere
project-flaw-position = a position is off the map
project-flaw-image = the image is off the map
project-flaw-amount = an amount is negative or not a number
project-flaw-scale = a speed or scale is not positive
project-flaw-fleet = the fleet is too large
project-flaw-table = a travel table is not square

## Writing any file

write-failed = could not be written: { $cause }
write-failed-previous-kept = could not be written: { $cause }; the previous file is unchanged
write-read-only = it is read-only
