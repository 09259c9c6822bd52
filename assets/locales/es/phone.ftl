## The page for a driver's phone

phone-totals =
    { $stops ->
        [one] { $stops } parada
       *[other] { $stops } paradas
    } · { $distance } · { $leaves }–{ $returns }
phone-window = Horario: { $windows }
phone-navigate = Navegar
phone-call = Llamar
phone-done = Parada { $number } hecha
