## Large problems

run-overtime = Making a first plan took { $took } s, longer than the time given. More time would give a better plan.
