## Names that a project gives to what the user has not named

name-home = Home { $number }
name-further-depot = Depot { $number }
name-district = District { $number }
name-vehicle-type = Vehicle
name-vehicle = { $of_type } { $number }
