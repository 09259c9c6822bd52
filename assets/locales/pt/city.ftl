## Large problems

run-overtime = O primeiro plano levou { $took } s, mais que o tempo dado. Com mais tempo, o plano seria melhor.
