## VROOM's JSON

vroom-unhonoured =
    { $count ->
        [one] this key is not honoured, and the plan may break what it asks for: { $keys }
       *[other] these keys are not honoured, and the plan may break what they ask for: { $keys }
    }
vroom-cost-by-distance = costs.per_hour is charged by distance, at the matrices' mean speed, so the plan is the shortest rather than the quickest
vroom-timestamps = its times are timestamps; they are shown in UTC, from the midnight at { $midnight }
vroom-out-of-range = { $value } is negative or too large
vroom-not-a-number = { $value } stands where a number is needed
vroom-not-a-list = { $key } must be a list
vroom-backward-window = a time window ends before it starts
vroom-id-twice = the id { $id } is used twice
vroom-distances-alone = a matrix of distances needs one of durations, of the same size
vroom-not-square = it must be a square list of lists of numbers
vroom-off-the-earth = a position is out of range; it is longitude, then latitude
vroom-no-such-row = the matrices have no row { $row }
vroom-no-index = with matrices, every place needs an index into them
vroom-no-coordinates = without matrices for the vehicles' profile, every place needs coordinates
vroom-no-start-or-end = a vehicle needs a start or an end
vroom-speed-factor = speed_factor must be from 0.01 to 5
