## A problem that is built in code

builder-flaw = { $part }: { $flaw }
builder-id-twice = the id { $id } is used twice
builder-other-frame = { $id } and the first depot must both be in latitude and longitude, or both in x and y
builder-no-such-depot = there is no depot or home { $id }
builder-pickup-with-goods = the pickup { $id } may have no goods of its own; give them to its delivery
