## VROOM's JSON

vroom-unhonoured =
    { $count ->
        [1] esta chave não é respeitada, e o plano pode violar o que ela pede: { $keys }
       *[other] estas chaves não são respeitadas, e o plano pode violar o que elas pedem: { $keys }
    }
vroom-cost-by-distance = costs.per_hour é cobrado por distância, à velocidade média das matrizes, então o plano é o mais curto, e não o mais rápido
vroom-timestamps = seus horários são timestamps; aparecem em UTC, a partir da meia-noite em { $midnight }
vroom-out-of-range = { $value } é negativo ou grande demais
vroom-not-a-number = { $value } está onde deveria haver um número
vroom-not-a-list = { $key } deve ser uma lista
vroom-backward-window = uma janela de horário termina antes de começar
vroom-id-twice = o id { $id } é usado duas vezes
vroom-distances-alone = uma matriz de distâncias precisa de uma de durações, do mesmo tamanho
vroom-not-square = deve ser uma lista quadrada de listas de números
vroom-off-the-earth = uma posição está fora do intervalo; a ordem é longitude, depois latitude
vroom-no-such-row = as matrizes não têm a linha { $row }
vroom-no-index = com matrizes, todo local precisa de um índice nelas
vroom-no-coordinates = sem matrizes para o perfil dos veículos, todo local precisa de coordenadas
vroom-no-start-or-end = um veículo precisa de start ou end
vroom-speed-factor = speed_factor deve ser de 0.01 a 5
