## Any file

read-empty = the file is empty
read-too-large = the file is larger than the limit of { $megabytes } MB
read-not-text = it is not text, nor any other kind of file that Malote reads
read-over-limit = it is over the limit of { $limit } for { $what }
read-limit-clients = clients
read-limit-rows = rows
read-limit-columns = columns
read-limit-cells = cells
read-limit-properties = different properties
read-limit-nesting = levels of nesting
read-limit-element = bytes in one element
read-xml-damaged = the XML is damaged ({ $error })
read-cut-short = the file ends in the middle; it may be cut short

## Tables of distances or times

matrix-empty = the table is empty
matrix-not-square = the header names { $places } places but { $rows } rows follow; a table must be square
matrix-unknown-row = { $label } is not in the header, or has two rows
matrix-bad-cell = { $text } is not a distance or a time
