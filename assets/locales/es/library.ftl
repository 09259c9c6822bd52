## A problem that is built in code

builder-flaw = { $part }: { $flaw }
builder-id-twice = el id { $id } se usa dos veces
builder-other-frame = { $id } y el primer depósito deben estar ambos en latitud y longitud, o ambos en x e y
builder-no-such-depot = no hay depósito ni casa { $id }
builder-pickup-with-goods = el punto de retiro { $id } no puede tener mercancía propia; indíquela en su entrega
