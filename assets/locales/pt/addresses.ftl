## Why a position that was found by its address may be wrong

doubt-not-in = fora de { $place }
doubt-far-away = longe dos seus outros locais
doubt-ambiguous = mais de um local corresponde
doubt-taken-to-be = entendido como { $street }
doubt-unknown-place = o mapa não conhece um lugar chamado “{ $place }”
doubt-area-only = só se conhece a área
doubt-no-number = sem número
doubt-no-numbers-mapped = só se conhece a rua, e não a numeração
doubt-nearest-number = o número conhecido mais próximo é { $number }
doubt-between = estimado entre os números { $low } e { $high }
