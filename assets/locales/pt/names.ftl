## Names that a project gives to what the user has not named

name-home = Casa { $number }
name-further-depot = Depósito { $number }
name-district = Distrito { $number }
name-vehicle-type = Veículo
name-vehicle = { $of_type } { $number }
name-with-driver = { $vehicle } · { $driver }
name-depot = Depósito
name-monday = Segunda-feira
name-tuesday = Terça-feira
name-wednesday = Quarta-feira
name-thursday = Quinta-feira
name-friday = Sexta-feira
name-saturday = Sábado
name-sunday = Domingo
name-delivery-round = Entrega
name-collection-round = Coleta
name-todays-routes = Rotas atuais
