//! Undo and redo.

use super::{Client, Depot, District, Project, Rules, VehicleType};
use std::{collections::VecDeque, sync::Arc};

const MOST_STEPS: usize = 500;
/// Each step may hold its own copy of the clients and streets, so large projects keep fewer steps.
const MOST_ITEMS_KEPT: usize = 4_000_000;

#[derive(Clone, Default)]
struct State {
    project: Arc<Project>,
    revision: u64,
}

#[derive(Default)]
pub struct History {
    now: State,
    undone: Vec<State>,
    done: VecDeque<State>,
    last_revision: u64,
    /// Edits with this key extend the last step instead of making one: a drag, a word being typed.
    gesture: Option<u64>,
}

impl History {
    pub fn project(&self) -> &Arc<Project> {
        &self.now.project
    }

    /// Names the present state: undoing back to a state brings its revision back.
    pub fn revision(&self) -> u64 {
        self.now.revision
    }

    /// Starts afresh with another project.
    pub fn reset(&mut self, project: Project) {
        let revision = self.last_revision + 1;
        *self = Self {
            now: State {
                project: Arc::new(project),
                revision,
            },
            last_revision: revision,
            ..Self::default()
        };
    }

    pub fn edit<T>(&mut self, gesture: Option<u64>, change: impl FnOnce(&mut Project) -> T) -> T {
        let mut project = Project::clone(&self.now.project);
        let result = change(&mut project);
        project.forget_edited_cells(&self.now.project);
        if outdates_plans(&self.now.project, &project) {
            let older = &self.now.project.plans;
            project
                .plans
                .iter_mut()
                .for_each(|plan| plan.outdated |= older.iter().any(|old| old.id == plan.id));
        }
        let items =
            project.clients.len() + project.streets.as_ref().map_or(0, |s| s.streets.len() / 4);
        self.last_revision += 1;
        let before = std::mem::replace(
            &mut self.now,
            State {
                project: Arc::new(project),
                revision: self.last_revision,
            },
        );
        if gesture.is_none() || gesture != self.gesture {
            self.done.push_back(before);
            let excess = self
                .done
                .len()
                .saturating_sub((MOST_ITEMS_KEPT / (items + 1)).clamp(10, MOST_STEPS));
            self.done.drain(..excess);
        }
        self.gesture = gesture;
        self.undone.clear();
        result
    }

    /// Records something that has happened outside, which no undo can take back.
    pub fn amend(&mut self, change: impl Fn(&mut Project)) {
        let others = self.done.iter_mut().chain(&mut self.undone);
        for state in others.chain([&mut self.now]) {
            change(Arc::make_mut(&mut state.project));
            self.last_revision += 1;
            state.revision = self.last_revision;
        }
    }

    pub fn end_gesture(&mut self) {
        self.gesture = None;
    }

    /// Ends the last edit's gesture, unless that is the one still under way.
    pub fn end_gesture_unless(&mut self, under_way: Option<u64>) {
        if self.gesture != under_way {
            self.end_gesture();
        }
    }

    /// Leaves no trace of the gesture that is under way.
    pub fn take_gesture_back(&mut self) {
        if self.gesture.take().is_some()
            && let Some(state) = self.done.pop_back()
        {
            self.now = state;
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    pub fn undo(&mut self) {
        self.end_gesture();
        if let Some(state) = self.done.pop_back() {
            self.undone.push(std::mem::replace(&mut self.now, state));
        }
    }

    pub fn redo(&mut self) {
        self.end_gesture();
        if let Some(state) = self.undone.pop() {
            self.done.push_back(std::mem::replace(&mut self.now, state));
        }
    }
}

impl Project {
    /// Whether a method would be given the same problem by both: names, colours and the image do not count.
    pub fn poses_same_problem(&self, other: &Self) -> bool {
        let same_locks = self
            .clients
            .iter()
            .map(|c| c.vehicle)
            .eq(other.clients.iter().map(|c| c.vehicle));
        !outdates_plans(self, other)
            && same_locks
            && self.rules == other.rules
            && self.locked_routes() == other.locked_routes()
    }
}

/// Whether two lists differ only in what `essence` leaves out.
fn are_alike<T: Clone + PartialEq>(old: &[T], new: &[T], essence: impl Fn(T) -> T) -> bool {
    let is_alike =
        |(old, new): (&T, &T)| old == new || essence(old.clone()) == essence(new.clone());
    old.len() == new.len() && old.iter().zip(new).all(is_alike)
}

/// What does not count is blanked, so that a new field counts without being listed here.
fn outdates_plans(old: &Project, new: &Project) -> bool {
    let client = |client| Client {
        label: String::new(),
        name: String::new(),
        address: String::new(),
        phone: String::new(),
        notes: String::new(),
        doubt: None,
        order: String::new(),
        contact: String::new(),
        cells: Arc::default(),
        fate: Default::default(),
        vehicle: None,
        ..client
    };
    let depot = |depot| Depot {
        name: String::new(),
        ..depot
    };
    let vehicles = |vehicles| VehicleType {
        name: String::new(),
        drivers: Vec::new(),
        ..vehicles
    };
    let district = |district| District {
        name: String::new(),
        colour: 0,
        ..district
    };
    // A plan is for one occasion, and another aim does not make it less true.
    let rules = Rules {
        occasion: new.rules.occasion,
        objective: new.rules.objective,
        keep_districts: new.rules.keep_districts,
        even_out: new.rules.even_out,
        evenness: new.rules.evenness,
        use_every_vehicle: new.rules.use_every_vehicle,
        ..old.rules.clone()
    };
    let streets = |project: &Project| project.streets.as_ref().map(Arc::as_ptr);
    let same_clients =
        Arc::ptr_eq(&old.clients, &new.clients) || are_alike(&old.clients, &new.clients, client);
    let same_districts =
        !new.rules.keep_districts || are_alike(&old.districts, &new.districts, district);
    let is_same = same_clients
        && same_districts
        && are_alike(&old.depots, &new.depots, depot)
        && are_alike(&old.fleet, &new.fleet, vehicles)
        && old.vehicles_off() == new.vehicles_off()
        && rules == new.rules
        && old.frame == new.frame
        && old.travel == new.travel
        && streets(old) == streets(new);
    !is_same
}
