## Large problems

run-overtime = El primer plan llevó { $took } s, más que el tiempo dado. Con más tiempo, el plan sería mejor.
