## VROOM's JSON

vroom-unhonoured =
    { $count ->
        [one] esta clave no se respeta, y el plan puede incumplir lo que pide: { $keys }
       *[other] estas claves no se respetan, y el plan puede incumplir lo que piden: { $keys }
    }
vroom-cost-by-distance = costs.per_hour se cobra por distancia, a la velocidad media de las matrices, así que el plan es el más corto y no el más rápido
vroom-timestamps = sus horas son marcas de tiempo; se muestran en UTC, desde la medianoche en { $midnight }
vroom-out-of-range = { $value } es negativo o demasiado grande
vroom-not-a-number = { $value } está donde hace falta un número
vroom-not-a-list = { $key } debe ser una lista
vroom-backward-window = una ventana horaria termina antes de empezar
vroom-id-twice = el id { $id } se usa dos veces
vroom-distances-alone = una matriz de distancias necesita una de duraciones, del mismo tamaño
vroom-not-square = debe ser una lista cuadrada de listas de números
vroom-off-the-earth = una posición está fuera de rango; el orden es longitud y luego latitud
vroom-no-such-row = las matrices no tienen la fila { $row }
vroom-no-index = con matrices, todo lugar necesita un índice en ellas
vroom-no-coordinates = sin matrices para el perfil de los vehículos, todo lugar necesita coordenadas
vroom-no-start-or-end = un vehículo necesita start o end
vroom-speed-factor = speed_factor debe ir de 0.01 a 5
