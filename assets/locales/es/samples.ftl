## The built-in samples

sample-river-town = Ciudad del río
sample-river-town-about = Una ciudad inventada: 500 clientes, 4 furgonetas, 5 bicicletas y rutas que mejorar.
sample-bakery-round = Reparto de pan
sample-bakery-round-about = 40 tiendas inventadas, cada una con su ventana horaria para recibir el pan.
sample-classroom-tour = Recorrido para clase
sample-classroom-tour-about = Un recorrido por 30 puntos: tan pequeño que puede probarse antes a ojo.
sample-cargo-bikes = Bicicletas de carga
sample-cargo-bikes-about = Un día inventado: dos bicicletas con recargas, recogidas y pausa para comer.
sample-cargo-bikes-name = Bicicletas de carga (inventado)
sample-cargo-bikes-depot = Base
sample-cargo-bikes-vehicle = Bicicleta

## Generated problems

sample-uniform = Uniforme
sample-clustered = Agrupado
sample-ring = Anillo
sample-grid = Cuadrícula
sample-windows = Ventanas horarias
