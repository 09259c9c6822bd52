## The page for a driver's phone

phone-totals =
    { $stops ->
        [1] { $stops } parada
       *[other] { $stops } paradas
    } · { $distance } · { $leaves }–{ $returns }
phone-window = Horário: { $windows }
phone-navigate = Navegar
phone-call = Ligar
phone-done = Parada { $number } concluída
