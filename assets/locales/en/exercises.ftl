## Setting an exercise

exercise-next-stop = Predict the next stop
exercise-chance = Work out a chance
exercise-exchange = Find an exchange
exercise-draw = Draw a tour
exercise-tune = Tune a colony
exercise-too-many = This exercise takes at most { $most } points.
exercise-needs-walker = This exercise needs nearest neighbour or an ant method. Choose one under Set up.
exercise-needs-ants = This exercise needs an ant method. Choose one under Set up.
exercise-needs-tour = This exercise needs points for one tour, without windows, loads or one-way streets. Choose some under Set up.
exercise-no-questions = This run has no choice to ask about. Try more points.
exercise-preparing = Preparing…
exercise-right = Right
exercise-wrong = Not quite
exercise-check = Check
exercise-next = Next question
exercise-again = Start again
exercise-score = { $answered ->
        [0] Question { $number } of { $count }.
       *[other] Question { $number } of { $count }. Right so far: { $right } of { $answered }.
    }
exercise-your-answer = Your answer
exercise-answer = The answer

## Predicting

predict-ask-driver = The vehicle is at { $stop }. Click the stop that it goes to next.
predict-ask-ant = The ant is at { $stop }. Click the stop that it is likeliest to go to.
predict-nearest = Stop { $stop } is { $distance } away, and no stop that still fits is nearer.
predict-soonest = Of the stops that still fit, { $stop } has the best mix of driving, waiting and urgency.
predict-farther = Stop { $stop } is { $distance } away, but { $answer } is only { $least }.
predict-visited = It has been at { $stop } already.
predict-no-room = Stop { $stop } is nearer, but no longer fits the vehicle. It goes to { $answer }.
predict-windows = With time windows, waiting and urgency count beside distance, and a stop must still fit. That favours { $answer } over { $stop }.
predict-not-open = The way to { $stop } is not open. The ant chooses among those in the table.
predict-heaviest = The way to { $stop } has the greatest weight, { $weight }, and so a chance of { $chance }.
predict-lighter = The way to { $stop } weighs { $weight }, but the way to { $answer } weighs { $most }.

chance-ask = The ant is at { $from }. What is its chance of going to { $to }, in per cent?
chance-q0 = With a chance of q0 = { $q }, it takes the heaviest way without a draw.
chance-field = Chance
chance-type = Type a number from 0 to 100
chance-right = The chance is { $chance }.
chance-wrong = The chance is { $chance }, worked out as below.
chance-forgot-q0 = Yours is its chance in the draw. But the ant only draws when it does not take the heaviest way outright.
chance-forgot-powers = Yours is what comes out without the powers α and β.
chance-forgot-nearness = Yours is its share of the pheromone alone. Nearness counts too.
chance-forgot-pheromone = Yours is its share of the nearness alone. Pheromone counts too.
chance-not-per-cent = Yours is right as a fraction. Multiply it by 100.

## Exchanging

exchange-ask = Click two edges whose exchange would make the tour shorter.
exchange-ask-second = Now click a second edge.
exchange-done = No exchange of two edges shortens this tour: it is a local optimum.
exchange-adjacent = These edges meet at { $stop }, so exchanging them changes nothing.
exchange-longer = That would make the tour { $loss } longer.
exchange-shorter = That saves { $gain }. The best exchange would have saved { $most }.
exchange-best = That saves { $gain }, and no exchange saves more.
exchange-sum = Cut { $a }–{ $b } and { $c }–{ $d }: { $first } + { $second }
    Join { $a }–{ $c } and { $b }–{ $d }: { $third } + { $fourth }
exchange-hint = Show me one edge
exchange-start-help = It starts from nearest neighbour's tour, or from one that was drawn while the page showed Watch a method.
exchange-made = Exchanges made

## Drawing

draw-ask = Click the stops in the order of your tour. Click the last again to take it back.
draw-left = { $left ->
        [one] One stop is left.
       *[other] { $left } stops are left.
    }
draw-done = Your tour has a length of { $length }, and comes in place { $rank } of { $count }.
draw-crossings = { $count ->
        [0] It never crosses itself.
        [one] It crosses itself once, where the ring is. Undoing a crossing always makes a tour shorter.
       *[other] It crosses itself { $count } times, where the rings are. Undoing a crossing always makes a tour shorter.
    }
draw-yours = Your tour
draw-crossing = Crossing
draw-back = Take back
draw-column-rank = Place
draw-column-method = Method

## Tuning

tune-ask = The ants may walk { $budget } tours in all. Find settings whose mean gap over { $seeds } seeds is at most { $target }.
tune-try = Try these settings
tune-met = The mean gap is { $gap }, within the target of { $target }.
tune-missed = The mean gap is { $gap }, and the target is { $target }.
tune-few-iterations = With so many ants, the budget lasts for only { $iterations ->
        [one] one iteration,
       *[other] { $iterations } iterations,
    } so the trails hardly matter. Send fewer ants.
tune-locked = In the end the ants all walked nearly the same tour, and the best came after { $found } of the budget. Keep them exploring: lower alpha or rho.
tune-wandering = In the end the ants still walked far apart: their mean tour was { $scatter } longer than their best. Guide them more: raise beta, or let good tours count for more.
tune-middling = The best tour came after { $found } of the budget. If that is early, let the ants explore more; if late, guide them more.
tune-defaults = the defaults
tune-setting = { $key } { $value }
tune-budget = Budget
tune-target = Target gap
tune-budget-help = How many tours the ants of one run may walk in all
tune-attempt = Try { $number }: { $gap } with { $settings }
tune-last-run = The last seed's best tour
