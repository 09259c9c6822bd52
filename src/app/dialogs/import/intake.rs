//! What a list is to do to the orders that are there, and for which day.

use crate::app::{theme::colours, widgets};
use crate::files::list::{ClientList, Field, Layout};
use crate::model::{Date, Project};
use crate::planning::days;
use crate::planning::orders::{self, Arrival, Intake};
use crate::words::{List, Message, label, msg};
use egui::Ui;

const MOST_NAMED: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Orders(Intake),
    /// Only as routes for the orders that are there.
    Routes,
}

pub struct IntakeForm {
    /// `None` until she chooses.
    chosen: Option<Use>,
    pub date: Option<Date>,
    carries_over: bool,
    unserved: usize,
}

/// How a list stands to the project's orders.
#[derive(Clone, Copy, Default)]
pub struct Overlap {
    is_all_known: bool,
    /// It would be a correction, if it were for the same day.
    is_mostly_same: bool,
    is_much_shorter: bool,
    has_other_dates: bool,
    date: Option<Date>,
}

impl Overlap {
    pub fn of(project: &Project, list: &ClientList) -> Self {
        Self {
            is_all_known: orders::has_all_of(project, list),
            is_mostly_same: orders::is_correction(project, list, project.date),
            is_much_shorter: 4 * list.clients().count() < project.clients.len(),
            has_other_dates: !list.other_entries.is_empty(),
            date: list.date,
        }
    }
}

/// Says which orders a list would remove, as a newer version of the day's.
pub fn removal_warning(project: &Project, list: &ClientList) -> Option<Message> {
    let dropped = orders::dropped_by(project, list);
    if dropped.is_empty() {
        return None;
    }
    let names = List::naming(MOST_NAMED, dropped.iter().map(|client| client.title()));
    Some(msg!(
        "intake-removes",
        count = dropped.len(),
        orders = names
    ))
}

impl IntakeForm {
    pub fn new(project: &Project) -> Self {
        // She may be working ahead, on tomorrow.
        let today = Date::today();
        Self {
            chosen: None,
            date: Some(project.date.map_or(today, |date| date.max(today))),
            carries_over: true,
            unserved: days::unserved(project).len(),
        }
    }

    fn is_same_day(&self, project: &Project, overlap: Overlap) -> bool {
        overlap.date.or(self.date) == project.date
    }

    /// Her choice, or else the likeliest.
    pub fn use_of(&self, project: &Project, layout: &Layout, overlap: Overlap) -> Use {
        if project.clients.is_empty() {
            return Use::Orders(Intake::Replace);
        }
        let is_same_day = self.is_same_day(project, overlap);
        let is_for_today = is_same_day || project.date.is_none();
        match self.chosen {
            Some(chosen) if options(layout).contains(&chosen) => chosen,
            _ if layout.is_routes()
                && (!layout.locates() || (overlap.is_all_known && is_for_today)) =>
            {
                Use::Routes
            }
            _ if layout.has(Field::Id) && !layout.locates() => Use::Orders(Intake::Update),
            // A few rows in the middle of the day are late orders.
            _ if is_same_day && overlap.is_much_shorter => Use::Orders(Intake::Add),
            _ => Use::Orders(Intake::Replace),
        }
    }

    pub fn arrival(&self, intake: Intake) -> Arrival {
        Arrival {
            intake,
            date: self.date,
            carries_over: self.carries_over,
        }
    }

    /// Whether the list would begin another day's work.
    pub fn is_new_day(&self, project: &Project, overlap: Overlap) -> bool {
        !(self.is_same_day(project, overlap) && overlap.is_mostly_same)
    }

    pub fn ui(
        &mut self,
        ui: &mut Ui,
        project: &Project,
        layout: &Layout,
        overlap: Overlap,
        removal: Option<&Message>,
    ) {
        let current = self.use_of(project, layout, overlap);
        let replaces = current == Use::Orders(Intake::Replace);
        ui.horizontal_wrapped(|ui| {
            if !project.clients.is_empty() {
                let mut chosen = current;
                let named: Vec<_> = options(layout)
                    .into_iter()
                    .map(|each| (each, name(each)))
                    .collect();
                widgets::segmented(ui, &mut chosen, &named);
                if chosen != current {
                    self.chosen = Some(chosen);
                }
            }
            if replaces && overlap.date.is_none() {
                ui.weak(label!("intake-date"));
                let field = widgets::date(ui, &mut self.date);
                super::keep_enter(ui, &field);
            }
            if replaces && overlap.has_other_dates {
                ui.weak(label!("intake-other-dates"));
            }
            if replaces && self.unserved > 0 && self.is_new_day(project, overlap) {
                let text = msg!("intake-carry-over", count = self.unserved);
                ui.checkbox(&mut self.carries_over, text.to_string());
            }
        });
        if let Some(removal) = removal
            && replaces
            && !self.is_new_day(project, overlap)
        {
            widgets::callout(ui, colours(ui).warning, removal);
        } else if !project.clients.is_empty() {
            widgets::hint(ui, self.consequence(project, current, overlap));
        }
    }

    fn consequence(&self, project: &Project, chosen: Use, overlap: Overlap) -> Message {
        match chosen {
            Use::Routes => msg!("intake-routes-hint"),
            Use::Orders(Intake::Add) => msg!("intake-add-hint", count = project.clients.len()),
            Use::Orders(Intake::Update) => msg!("intake-update-hint"),
            Use::Orders(Intake::Replace) if !self.is_new_day(project, overlap) => {
                msg!("intake-correction-hint")
            }
            Use::Orders(Intake::Replace)
                if self.is_same_day(project, overlap) && project.plans.is_empty() =>
            {
                msg!("intake-instead-hint", count = project.clients.len())
            }
            Use::Orders(Intake::Replace) => {
                msg!("intake-replace-hint", count = project.clients.len())
            }
        }
    }
}

fn options(layout: &Layout) -> Vec<Use> {
    let mut options = vec![Use::Orders(Intake::Replace), Use::Orders(Intake::Add)];
    if layout.has(Field::Id) {
        options.push(Use::Orders(Intake::Update));
    }
    if layout.is_routes() {
        options.push(Use::Routes);
    }
    options
}

fn name(option: Use) -> Message {
    match option {
        Use::Orders(Intake::Replace) => msg!("intake-replace"),
        Use::Orders(Intake::Add) => msg!("intake-add"),
        Use::Orders(Intake::Update) => msg!("intake-update"),
        Use::Routes => msg!("intake-routes"),
    }
}
