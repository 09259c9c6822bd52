## Vehicles

fleet-by-motorcycle = Motorcycle

## Closing streets

tool-close-area = Close an area
tool-reopen-area = Reopen an area
tool-close-area-hint = Drag round the area, or click its corners and press Enter. Every street that it touches is closed.
tool-reopen-area-hint = Drag round the closed streets, or click the corners and press Enter.
closed-none-there = That outline touches no street.
closed-area =
    { $count ->
        [one] { $count } street is closed.
       *[other] { $count } streets are closed.
    } Clients there are reached on foot from the nearest open street.
reopened-area =
    { $count ->
        [one] { $count } street is open.
       *[other] { $count } streets are open.
    }
