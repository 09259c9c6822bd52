## Names that a project gives to what the user has not named

name-home = Casa { $number }
name-further-depot = Depósito { $number }
name-district = Distrito { $number }
name-vehicle-type = Veículo
name-vehicle = { $of_type } { $number }
name-with-driver = { $vehicle } · { $driver }
name-depot = Depósito
name-monday = Segunda
name-tuesday = Terça
name-wednesday = Quarta
name-thursday = Quinta
name-friday = Sexta
name-saturday = Sábado
name-sunday = Domingo
name-delivery-round = Entrega
name-collection-round = Coleta
name-todays-routes = Rotas atuais
