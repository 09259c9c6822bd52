## Vehicles

fleet-by-motorcycle = Motorcycle
