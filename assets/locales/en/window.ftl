## Work off the drawing thread

job-panicked = an error inside Malote ({ $details }). Your project is unchanged.

## Messages that float over the window

notice-dismiss = Dismiss

## Owns the Plan workspace's state

run-outdated = The project changed, so optimising was stopped and its result not used.
analysis-failed = Scoring the project failed: { $cause }
run-impossible = Cannot optimise: { $cause }.

## The open project, its history, and its file

document-untitled = Untitled

## The Plan workspace's run

run-plan-name = Optimised
run-balance-price = Sharing out the work: { $extra } over the plan that ignores it.
run-plan-with-locks = { $name } (with locks)

## Why a command cannot be carried out now

need-project = Open or start a project first
need-plan = There are no routes yet: press Optimise
need-undo = There is nothing to undo
need-redo = There is nothing to redo
need-selection = Select something first
need-selected-clients = Select some clients first
need-run = Nothing is running
need-districts = Make some districts first
need-streets = Open or trace some streets first, under Map
need-clients = Add some clients first
need-depot = Place a depot first
need-idle = Wait for optimising to end, or stop it

## Commands that take a while to work something out about the project

job-addresses = Finding addresses
job-addresses-done =
    { $count ->
        [one] { $count } client placed, { $doubtful } to be checked; { $failed } not found.
       *[other] { $count } clients placed, { $doubtful } to be checked; { $failed } not found.
    }
job-price-districts = Optimising with and without the districts
job-round = Finding the letter carrier's round
job-round-impossible = There is no street to walk there.
district-price-distance = { $distance } ({ $share })
district-price-vehicles =
    { $count ->
        [one] { $count } vehicle instead of { $free }
       *[other] { $count } vehicles instead of { $free }
    }
district-price-unserved =
    { $count ->
        [one] { $count } unserved client instead of { $free }
       *[other] { $count } unserved clients instead of { $free }
    }
district-price = Keeping the districts costs { $prices }.
job-fair = Optimising on the terms of “{ $plan }”
fair-plan-name = Like for like

## Fields to type in

input-any-time = any time
input-hours-help = Type 9:00-12:00, from 9:00, or by 12:00
input-invalid = Correct the field in red first, or press Esc to put its value back
input-windows-help = Type 9:00-12:00, from 9:00, or by 12:00. For several, type 9-12, 14-17

## The units of fields

input-kilograms = kg
input-cubic-metres = m³
input-minutes = min
input-metres = m
input-kilometres-an-hour = km/h
input-units-an-hour = /h
input-percent = %
input-factor = ×

## The window

window-no-display = there is no display to open a window on; to plan without a window, use `malote solve FILE` (see `malote --help`)
window-failed = the window could not be opened ({ $cause }); to plan without a window, use `malote solve FILE` (see `malote --help`)
job-failed = { $job } failed: { $cause }
autosave-failed = Autosave failed: { $cause }

## Rows that stay folded away until they are used

extras-fewer = Show less

## The few controls that every panel is made of

input-past-midnight = It runs past midnight, into the next day.

## The units of fields, and the others that may be typed in their place

input-kilometres = km
