## The built-in samples

sample-river-town = Cidade ribeirinha
sample-river-town-about = Uma cidade inventada: 500 clientes, quatro vans, cinco bicicletas e as rotas atuais a superar.
sample-bakery-round = Entrega de pães
sample-bakery-round-about = 40 lojas inventadas, cada uma com sua janela de horário para receber o pão.
sample-classroom-tour = Percurso para aula
sample-classroom-tour-about = Um percurso por 30 pontos: pequeno o bastante para tentar antes a olho.
sample-cargo-bikes = Bicicletas de carga
sample-cargo-bikes-about = Um dia inventado: duas bicicletas com recargas, coletas e pausa para o almoço.
sample-cargo-bikes-name = Bicicletas de carga (inventado)
sample-cargo-bikes-depot = Base
sample-cargo-bikes-vehicle = Bicicleta

## Generated problems

sample-uniform = Uniforme
sample-clustered = Agrupado
sample-ring = Anel
sample-grid = Grade
sample-windows = Janelas de horário
