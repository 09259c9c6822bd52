## A problem that is built in code

builder-flaw = { $part }: { $flaw }
builder-id-twice = o id { $id } é usado duas vezes
builder-other-frame = { $id } e o primeiro depósito devem estar ambos em latitude e longitude, ou ambos em x e y
builder-no-such-depot = não há depósito nem casa { $id }
builder-pickup-with-goods = a retirada { $id } não pode ter mercadoria própria; informe-a na entrega
