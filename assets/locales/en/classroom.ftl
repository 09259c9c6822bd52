two-sentences = { $first } { $second }

## The sidebar

classroom-lessons = Lessons
classroom-setup = Set up
classroom-your-own = Your own
classroom-new = Write a lesson
classroom-open = Open a lesson…
activity = This page shows
activity-watch = Watch a method
activity-race = A race
activity-experiment = An experiment
activity-bridges = Two bridges
activity-sweep = Districts by sweep
activity-exercise = Exercise: { $name }
setup-parameters = Parameters
setup-iterations = Iterations
setup-ant-moves = Step by an ant's moves
setup-child-stages = Step through a child's making
setup-start = Start from my tour, or the last result
setup-no-result = Draw a tour, or run a method to its end first
sweep-angle = Ray starts at

points = Points
points-pattern = Pattern
points-count = How many
points-windows = Time windows and loads
points-windows-help = The stops then need several vehicles, as MACS and MOACS expect
points-own = { $count } points, from a file or placed by hand.
points-new = New points
points-open = From a file…
points-of-plan = Use the plan's clients
points-no-plan = Open a problem of up to { $most } stops in the Plan workspace first
pointer-inspect = Inspect
pointer-edit = Add points
pointer-draw = Draw a tour

## A lesson and its file

lesson-untitled = Untitled lesson
lesson-numbered = { $number }. { $title }
lesson-and-page = { $lesson }: { $page }
lesson-page-of = Page { $page } of { $count }
lesson-next-page = Next page
lesson-previous-page = Previous page
lesson-first-page = This is the first page
lesson-last-page = This is the last page
lesson-only-page = A lesson needs one page
lesson-full = A lesson has at most 100 pages
lesson-edit = Edit
lesson-done = Done
lesson-title = Lesson title
lesson-page-title = Page title
lesson-text = Your text
lesson-text-hint = What should the class watch for, or do? Choose the page's method, points or exercise under Set up.
lesson-save = Save lesson
lesson-add-page = Add a page
lesson-add-page-help = It comes after this one, with the same points and method
lesson-move-earlier = Move earlier
lesson-move-later = Move later
lesson-delete-page = Delete page

lesson-place-page = page { $page }
lesson-damaged = the lesson is damaged, or is not a Malote lesson ({ $why })
lesson-other-version = it is a lesson of format { $version }, and this Malote reads format { $known }. Update Malote to open it
lesson-too-large = the file is larger than the limit of { $megabytes } MB
lesson-unknown-text = Malote has no text called "{ $id }"
lesson-unknown-method = there is no method "{ $name }"
lesson-out-of-range = { $field } is { $value }, and must be from { $least } to { $most }
lesson-wrong-count = { $field } must have from { $least } to { $most } entries, and has { $count }
lesson-start-repeats = start has stop { $stop } twice
lesson-point-count = The classroom takes from { $fewest } to { $most } points, and these would be { $count }.
lesson-simplified = A lesson keeps points, straight distances and one type of vehicle. The problem of page { $page } had more to it, so its figures will differ when the file is opened.

## Under the stage

transport-play = Play
transport-pause = Pause
transport-play-key = Play or pause (Space)
transport-back = One step back
transport-forward = One step
transport-at-start = This is the start
transport-at-end = This is the end
transport-waiting = Working out the next step…
transport-stop = Stop
transport-idle = Nothing is running
transport-again = Back to the start
transport-new-seed = Start again with a new seed
transport-speed = Speed
transport-rate = { $steps }/s
transport-full-speed = full
transport-replay = Replay
transport-no-run = Run a method first
transport-projector = Projector mode
transport-projector-key = Projector mode (F5)
transport-sidebar = Show the lessons and settings
transport-export = Save a picture or the figures
classroom-export-png = This frame as PNG…
classroom-export-svg = This frame as SVG…
classroom-export-gif = The run as GIF…
classroom-export-csv = The figures as CSV…
classroom-export-not-here = This kind of page has none

opening-method = { $summary } Press Play, or step with the arrow keys.
opening-nearest = The vehicle will always drive on to the nearest stop. Press Play, or step with the arrow keys.
opening-ants = No ant has walked yet, so all trails are equal. Press Play, or step with the arrow keys.
opening-sweep = A ray will turn about the depot. Press Play, or step with the arrow keys.
opening-edit-points = Click to add a point, or click a point to remove it.
opening-tour = To start from: { $served } of { $stops } stops, with a length of { $length }.
run-finished = Finished: { $routes ->
        [one] 1 route
       *[other] { $routes } routes
    } of length { $length }.
run-leaves-out = { $finished } It leaves out { $count ->
        [one] 1 stop.
       *[other] { $count } stops.
    }
run-breaks-rules = { $finished } It breaks { $count ->
        [one] 1 rule.
       *[other] { $count } rules.
    }

## On the stage

stage-name = { $number ->
        [1] Stage
       *[other] Stage { $number }
    }
stage-window = Stop { $stop }: { $hours }, load { $load }
stage-load = Stop { $stop }: load { $load }
key-window = Time window, within the day
key-ray = Ray
key-pheromone = Pheromone: wider is stronger
key-best = Best so far
key-walks = The ants' walks
key-first-ant = First ant

## Beside the stage

view-working = Working
view-plots = Plots
view-matrix = Matrix
code-current = Now: { $line }
genome-row = { $stage }: { $stops }
odds-click = Click a stop to see the first ant's odds there.
odds-no-choice = The first ant made no choice there in this step.
trails-equal = All trails are still equal.
figure-best = Best
figure-optimum = Optimum
figure-best-known = Best known
figure-best-known-with = Best known, with { $routes } routes
figure-gap = Gap
figure-seed = Seed
figure-none = –
figure-more-routes = { $count ->
        [one] +1 route
       *[other] +{ $count } routes
    }
figure-named = { $name }: { $value }
plot-name = Plot: { $title }
plot-nothing = This method has no whole tour before its last step, so there is nothing to plot.
plot-lengths = Length, step by step
plot-kilometres = Kilometres, step by step
plot-mean = Mean
plot-iteration-best = Iteration's best
plot-bound = Bound
plot-vehicle-saved = Vehicle saved
plot-entropy = Entropy of the pheromones
plot-diversity = Diversity of the population
plot-tuning = { $key } = { $value }
front-title = Pareto front: click a plan
front-driving = Driving time
front-total = Total time
front-vehicles = { $count ->
        [one] 1 vehicle
       *[other] { $count } vehicles
    }
front-plan = This plan has { $routes ->
        [one] 1 route,
       *[other] { $routes } routes,
    } drives for { $driving } and takes { $total } in all.

## Races, experiments and bridges

race-rules = Each method gets { $seconds } seconds on the same points.
race-won = The best result is that of { $method }.
race-tie = The best results are equal: { $first }, and { $second }.
race-figures = { $routes ->
        [one] { $length }
       *[other] { $routes } routes, { $length }
    }
race-plot = Best length, by the second
race-takes-two = A race takes two
race-withdraw = Withdraw
race-add = Add a method

experiment-vary = Vary
experiment-values = Values
experiment-seeds = Seeds
experiment-preset = Preset: the q0 study
experiment-preset-help = Santos and Leal ran MACS with q0 at 0.5, 0.7 and 0.9
experiment-no-parameter = This method has no such parameter to vary. Choose another under Set up.
experiment-opening = Press Play to try each value of { $key } with several seeds.
experiment-empty = The box plots show here.
experiment-plot = Length of each trial. A box holds the middle half, and the line across it is the median.
experiment-value-with-fleet = { $key } = { $value } ({ $vehicles } vehicles)
experiment-flat = Every trial found the same length. To see a difference, use more points or fewer iterations.
experiment-fleets = The trials differ in their vehicles, which count before length. The mean stands under each box.
experiment-result = The lowest median is { $length }, at { $key } = { $value }. { $overlap ->
        [yes] Its box overlaps another, so that may be chance.
       *[no] Its box is clear of the others.
    }

bridges-opening = No ant has left the nest yet, so both bridges are unmarked. Press Play.
bridges-caption = After { $seconds ->
        [one] 1 second,
       *[other] { $seconds } seconds,
    } an ant leaving the nest takes the upper bridge { $times ->
        [one] once
       *[other] { $times } times
    } in 100.
bridges-formula = Chance of the upper = (k + U)^2 ÷ ((k + U)^2 + (k + L)^2 )
    = ({ $k } + { $upper })^2 ÷ (({ $k } + { $upper })^2 + ({ $k } + { $lower })^2 )
    = { $chance }
bridges-symbols = U and L are the pheromone at the nest on the upper and the lower bridge. An unmarked bridge attracts as much as k.
bridges-plot = Chance of the upper bridge in %, by the second
bridges-nest = Nest
bridges-food = Food
bridges-lower = Lower bridge
bridges-lower-help = How many times as long as the upper one it is
bridges-evaporation = Evaporation
bridges-a-second = /s

## Files and keys

classroom-no-points = it has no points for the classroom. To plan with it, open it in the Plan workspace
lesson-format = Lesson
lesson-unsaved-title = Save the lesson?
lesson-recover = Malote closed before a lesson was saved.
present-forward = Classroom: one step
present-back = Classroom: one step back
present-next-page = Classroom: next page
present-previous-page = Classroom: previous page
present-remote = Classroom: remote
present-remote-keys = Page Down, Page Up
