## Names that a project gives to what the user has not named

name-home = Casa { $number }
name-further-depot = Depósito { $number }
name-district = Zona { $number }
name-vehicle-type = Vehículo
name-vehicle = { $of_type } { $number }
name-with-driver = { $vehicle } · { $driver }
name-depot = Depósito
name-monday = Lunes
name-tuesday = Martes
name-wednesday = Miércoles
name-thursday = Jueves
name-friday = Viernes
name-saturday = Sábado
name-sunday = Domingo
name-delivery-round = Entrega
name-collection-round = Recogida
name-todays-routes = Rutas actuales
