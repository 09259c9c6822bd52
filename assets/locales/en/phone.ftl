## The page for a driver's phone

phone-totals =
    { $stops ->
        [one] { $stops } stop
       *[other] { $stops } stops
    } · { $distance } · { $leaves }–{ $returns }
phone-window = Window: { $windows }
phone-navigate = Navigate
phone-call = Call
phone-done = Stop { $number } is done
