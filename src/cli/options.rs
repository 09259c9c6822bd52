//! Applies the options to a project. One that is not given leaves the project as it is.

use super::arguments::{Districts, FleetOptions, GivenTerminal, Input, Output, PlanOptions};
use super::{console::Failure, input::position, morning::vehicles_called};
use crate::model::{Project, Terminal, Traffic, VehicleType, text::fold};
use crate::problem::Scenario;
use crate::solve::Unwatched;
use crate::solve::districts::{Scheme, Sweep, divide};
use crate::words::{List, msg};

impl Input {
    pub(super) fn apply(&self, project: &mut Project) -> Result<(), Failure> {
        let occasion = &mut project.rules.occasion;
        occasion.day = self.day.or(occasion.day);
        occasion.round = self.round.or(occasion.round);

        let travel = &mut project.travel;
        travel.prefer = self.prefer.unwrap_or(travel.prefer);
        travel.detour = self.detour.unwrap_or(travel.detour);
        travel.traffic = self.traffic.map_or(travel.traffic, Traffic::always);
        travel.kerb_side = self.kerb_side.unwrap_or(travel.kerb_side);
        travel.rounding = self.rounding.unwrap_or(travel.rounding);

        self.fleet.apply_to_vehicles(project)?;
        self.fleet.apply_to_rules(project);
        Ok(())
    }
}

impl FleetOptions {
    fn apply_to_vehicles(&self, project: &mut Project) -> Result<(), Failure> {
        if self.breaks.len() > VehicleType::MOST_BREAKS {
            return Err(Failure::Usage(msg!(
                "cli-too-many-breaks",
                most = VehicleType::MOST_BREAKS
            )));
        }
        if project.benchmark && self.shift.is_some_and(|shift| shift.crosses_midnight()) {
            return Err(Failure::Usage(msg!("cli-no-midnight")));
        }
        let start = terminal(project, self.start_at, "--start-at")?;
        let end = terminal(project, self.end, "--end")?;
        for vehicles in &mut project.fleet {
            vehicles.count = self.vehicles.or(vehicles.count);
            vehicles.weight = self.capacity.or(vehicles.weight);
            vehicles.max_stops = self.max_stops.or(vehicles.max_stops);
            vehicles.speed = self.speed.or(vehicles.speed);
            vehicles.shift = self.shift.unwrap_or(vehicles.shift);
            vehicles.parcels = self.max_parcels.or(vehicles.parcels);
            vehicles.max_distance = self.max_distance.or(vehicles.max_distance);
            vehicles.reload = self.reload.or(vehicles.reload);
            vehicles.start = start.unwrap_or(vehicles.start);
            vehicles.end = end.unwrap_or(vehicles.end);
            vehicles.cost_per_hour = self.cost_per_hour.unwrap_or(vehicles.cost_per_hour);
            vehicles
                .skills
                .extend(self.skills.iter().map(|skill| skill.trim().into()));
            if !self.breaks.is_empty() {
                vehicles.breaks.clone_from(&self.breaks);
            }
        }
        Ok(())
    }

    fn apply_to_rules(&self, project: &mut Project) {
        let rules = &mut project.rules;
        rules.same_door_time = self.same_door_time.or(rules.same_door_time);
        rules.stop_time = self.stop_time.unwrap_or(rules.stop_time);
        rules.objective = self.objective.unwrap_or(rules.objective);
        rules.group_within = self.group_within.or(rules.group_within);
        if let Some(percent) = self.overflow_risk {
            rules.overflow_risk = percent / 100.0;
        }
        if let (Some(round), Some(shift)) = (rules.occasion.round, self.shift) {
            rules.rounds[round as usize] = shift;
        }
    }
}

/// Adds a home where an option gives a position that the project does not have yet.
fn terminal(
    project: &mut Project,
    given: Option<GivenTerminal>,
    option: &str,
) -> Result<Option<Terminal>, Failure> {
    let pair = match given {
        None => return Ok(None),
        Some(GivenTerminal::Depot) => return Ok(Some(Terminal::Depot)),
        Some(GivenTerminal::Anywhere) => return Ok(Some(Terminal::Anywhere)),
        Some(GivenTerminal::At(pair)) => pair,
    };
    let at = position(project.frame, pair, option)?;
    if let Some(known) = project.depots.iter().find(|depot| depot.position == at) {
        return Ok(Some(Terminal::Place(known.id)));
    }
    if project.travel.distances.is_some() || project.travel.times.is_some() {
        return Err(Failure::Usage(msg!("cli-not-in-table", option = option)));
    }
    Ok(Some(Terminal::Place(project.add_home_at(at))))
}

impl Output {
    pub fn apply(&self, project: &mut Project) -> Result<(), Failure> {
        for wanted in &self.print_column {
            let headings = || project.extra_columns().map(|(_, heading)| heading);
            let Some(heading) = headings().find(|heading| fold(heading) == fold(wanted)) else {
                return Err(Failure::Usage(msg!(
                    "cli-no-extra-column",
                    heading = wanted,
                    count = headings().count(),
                    headings = List::of(headings())
                )));
            };
            let heading = heading.to_owned();
            project.printing.own_columns.insert(heading);
        }
        vehicles_called(project, &self.driver)?;
        let printing = &mut project.printing;
        printing.paper = self.paper.unwrap_or(printing.paper);
        printing.language = self.sheet_language.or(printing.language);
        printing.signatures |= self.signatures;
        printing.loading_list |= self.loading_list;
        printing.qr_codes |= self.qr_codes;
        printing.streets |= self.via_streets;
        Ok(())
    }
}

impl PlanOptions {
    pub fn apply(&self, project: &mut Project, input: &Input) {
        let rules = &mut project.rules;
        rules.keep_districts &= !self.ignore_districts;
        rules.even_out |= self.balance;
        rules.evenness = self.evenness.unwrap_or(rules.evenness);
        rules.use_every_vehicle |= self.use_every_vehicle;
        rules.use_every_vehicle |= self.balance && input.fleet.vehicles.is_some();
    }

    /// How to make districts, if any are asked for.
    pub fn scheme(&self) -> Option<Scheme> {
        Some(match self.districts? {
            Districts::Sweep => Scheme::Sweep(Sweep {
                start: self.sweep_from.into(),
                clockwise: self.clockwise,
            }),
            Districts::GiantTour => Scheme::GiantTour,
            Districts::Genetic => Scheme::Genetic {
                least: self.district_size.map(|(least, _)| least as usize),
                most: self.district_size.map(|(_, most)| most as usize),
            },
            Districts::Balanced => Scheme::Balanced,
        })
    }

    /// A counted fleet gets a district for each vehicle, unless filling them in turn is what was
    /// asked and gives several. `None` leaves the number to the scheme.
    pub fn district_count(&self, scheme: Scheme, scenario: &Scenario) -> Option<usize> {
        if let Some(count) = self.district_count {
            return Some(count as usize);
        }
        if self.district_size.is_some() {
            return None;
        }
        let mut vehicles = 0;
        for of_type in &scenario.project.fleet {
            vehicles += of_type.count? as usize;
        }
        let sweep = Scheme::Sweep(Sweep::default());
        let by_limits = divide(&scenario.problem, sweep, None, (0.0, 0), &Unwatched).len();
        match scheme {
            _ if by_limits <= 1 => Some(vehicles),
            Scheme::Sweep(_) | Scheme::GiantTour => None,
            _ if scenario.project.benchmark => Some(vehicles.min(by_limits)),
            _ => Some(vehicles),
        }
    }
}
