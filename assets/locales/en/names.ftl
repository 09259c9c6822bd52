## Names that a project gives to what the user has not named

name-home = Home { $number }
name-further-depot = Depot { $number }
name-district = District { $number }
name-vehicle-type = Vehicle
name-vehicle = { $of_type } { $number }
name-with-driver = { $vehicle } · { $driver }
name-depot = Depot
name-monday = Monday
name-tuesday = Tuesday
name-wednesday = Wednesday
name-thursday = Thursday
name-friday = Friday
name-saturday = Saturday
name-sunday = Sunday
name-delivery-round = Delivery
name-collection-round = Collection
name-todays-routes = Today's routes
