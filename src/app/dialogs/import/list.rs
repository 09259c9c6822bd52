//! The preview of a client list.

use super::{
    bad_cells,
    choices::Choices,
    columns,
    findings::{self, Reading},
    grid::GridForm,
    intake::{self, IntakeForm, Overlap, Use},
    sketch::Sketch,
};
use crate::app::{
    jobs::Derived,
    modal::{Answer, CANCEL, buttons},
    theme::colours,
};
use crate::files::{
    Content, Fault,
    list::{ClientList, Doubt, Field, Grid, Layout, Remedy, Sheet},
};
use crate::model::{Date, Project};
use crate::planning::{
    absorb,
    orders::{Intake, take_orders},
};
use crate::words::{Message, tr};
use egui::{ScrollArea, Ui, vec2};
use std::sync::Arc;

const MAP_WIDTH: f32 = 240.0;
const READINGS_WIDTH: f32 = 484.0;
/// Of the window's height, what everything but the lower part takes.
const HEIGHT_OF_THE_REST: f32 = 460.0;

pub struct ListPreview {
    sheets: Arc<Vec<Sheet>>,
    choices: Choices,
    grid: GridForm,
    intake: IntakeForm,
    /// The project has read a list with these columns before.
    pub is_known: bool,
    outcome: Derived<Choices, Result<Outcome, Doubt>>,
    /// A column to scroll to.
    reveal: Option<usize>,
}

/// The list as the choices make it.
struct Outcome {
    sheet: usize,
    list: ClientList,
    clients: usize,
    readings: Vec<Reading>,
    sketch: Sketch,
    overlap: Overlap,
    removal: Option<Message>,
}

impl Outcome {
    fn of(sheets: &[Sheet], choices: &Choices, project: &Project) -> Result<Self, Doubt> {
        let mut list = read(&choices.corrected(sheets), &choices.layout)?;
        list.doubts.splice(0..0, list.against_fleet(&project.fleet));
        Ok(Self {
            sheet: choices.sheet,
            clients: list.clients().count(),
            readings: findings::readings(&list),
            sketch: Sketch::of_list(&list),
            overlap: Overlap::of(project, &list),
            removal: intake::removal_warning(project, &list),
            list,
        })
    }
}

/// Of several dates, the one to plan is the first that is not over, unless she chooses.
fn read(sheet: &Sheet, layout: &Layout) -> Result<ClientList, Doubt> {
    let list = ClientList::preview(sheet, layout)?;
    let next = list
        .dates
        .range(Date::today()..)
        .next()
        .map(|(&date, _)| date);
    if layout.date.is_some() || next.is_none() || next == list.date {
        return Ok(list);
    }
    let layout = Layout {
        date: next,
        ..layout.clone()
    };
    ClientList::preview(sheet, &layout)
}

impl ListPreview {
    pub fn new(sheet: Sheet, project: &Project) -> Self {
        let sheets = sheet.with_others();
        let known = Layout::recall_among(&sheets, &project.layouts);
        let is_known = known.is_some();
        let choices = match known {
            Some((sheet, layout)) => Choices {
                sheet,
                layout,
                corrections: Default::default(),
            },
            None => Choices::guess(&sheets, 0),
        };
        Self {
            grid: GridForm::holding(&choices.layout.grid),
            choices,
            sheets: Arc::new(sheets),
            intake: IntakeForm::new(project),
            is_known,
            outcome: Derived::default(),
            reveal: None,
        }
    }

    fn overlap(&self) -> Overlap {
        match self.outcome.latest().as_deref() {
            Some(Ok(outcome)) => outcome.overlap,
            _ => Overlap::default(),
        }
    }

    fn use_in(&self, project: &Project) -> Use {
        self.intake
            .use_of(project, &self.choices.layout, self.overlap())
    }

    pub fn apply(self, project: &mut Project) -> Result<Vec<Message>, Fault> {
        let sheet = self.choices.corrected(&self.sheets);
        let layout = &self.choices.layout;
        let Use::Orders(intake) = self.use_in(project) else {
            let routes = ClientList::read_routes(&sheet, layout)?;
            return absorb(project, Content::Routes(routes));
        };
        let list = read(&sheet, layout).map_err(|doubt| Fault::new(doubt.message))?;
        // The list's own doubts have just been shown.
        take_orders(project, &list, self.intake.arrival(intake))
    }

    pub fn ui(&mut self, ui: &mut Ui, project: &Project) -> Option<Answer> {
        let sheets = self.sheets.clone();
        let shown = self.choices.clone();
        self.outcome.follow(ui.ctx(), shown.clone(), || {
            let sheets = sheets.clone();
            let choices = shown.clone();
            let project = project.clone();
            move |_: &_| Outcome::of(&sheets, &choices, &project)
        });
        let latest = self.outcome.latest();
        let refusal = latest.as_deref().and_then(|result| result.as_ref().err());
        let outcome = latest.as_deref().and_then(|result| result.as_ref().ok());
        self.choices
            .ui(ui, &sheets, outcome.map(|outcome| &outcome.list));
        // Until the next is ready, the last outcome may be that of another sheet.
        let outcome = outcome.filter(|outcome| outcome.sheet == self.choices.sheet);
        let sheet = &sheets[self.choices.sheet];
        ui.add_space(4.0);
        let flaws = outcome.map_or(&[][..], |outcome| &outcome.list.flaws);
        ui.scope(|ui| columns::ui(ui, sheet, &mut self.choices, flaws, self.reveal.take()));
        ui.separator();
        let height = (ui.ctx().content_rect().height() - HEIGHT_OF_THE_REST).clamp(140.0, 340.0);
        // On a narrow screen the readings give way, and scroll.
        let readings_width = READINGS_WIDTH.min((ui.available_width() - MAP_WIDTH) * 0.57);
        ui.horizontal_top(|ui| {
            part(ui, "map", MAP_WIDTH, height, |ui| {
                self.map(ui, outcome, refusal, project)
            });
            part(ui, "readings", readings_width, height, |ui| {
                self.readings(ui, sheet, outcome)
            });
            part(ui, "findings", ui.available_width(), height, |ui| {
                self.findings(ui, sheet, outcome, refusal)
            });
        });
        if self.choices != shown {
            self.forget_a_lost_date(&shown);
            ui.ctx().request_repaint();
        }
        ui.separator();
        let overlap = self.overlap();
        let removal = outcome.and_then(|outcome| outcome.removal.as_ref());
        self.intake
            .ui(ui, project, &self.choices.layout, overlap, removal);
        self.buttons(ui, project)
    }

    /// A date that she chose may be gone once other columns are read.
    fn forget_a_lost_date(&mut self, before: &Choices) {
        let layout = &mut self.choices.layout;
        let dated = [
            Field::Date,
            Field::WindowStart,
            Field::WindowEnd,
            Field::Window,
        ];
        let has_moved = dated
            .iter()
            .any(|&field| layout.column(field) != before.layout.column(field));
        if has_moved || layout.skip_hidden != before.layout.skip_hidden {
            layout.date = None;
        }
    }

    fn map(
        &mut self,
        ui: &mut Ui,
        outcome: Option<&Outcome>,
        refusal: Option<&Doubt>,
        project: &Project,
    ) {
        let needs_a_grid = refusal.is_some_and(|doubt| doubt.remedy == Some(Remedy::ChooseGrid));
        if needs_a_grid || outcome.is_some_and(|outcome| outcome.list.is_on_a_grid) {
            self.grid.ui(ui, project);
            self.choices.layout.grid = self.grid.grid().unwrap_or(Grid::Plain);
        } else if outcome.is_some() {
            self.grid = GridForm::default();
            self.choices.layout.grid = Grid::Plain;
        }
        let blank = Sketch::default();
        outcome.map_or(&blank, |outcome| &outcome.sketch).ui(
            ui,
            vec2(ui.available_width(), 190.0),
            project,
        );
        let layout = &self.choices.layout;
        let swap = match layout.grid {
            Grid::Projected(_) if layout.has(Field::X) => tr!("import-swap-grid"),
            _ if layout.has(Field::Latitude) && layout.has(Field::Longitude) => tr!("import-swap"),
            _ => return,
        };
        if ui.button(swap).clicked() {
            self.choices.apply(&Remedy::Swap);
        }
    }

    fn readings(&mut self, ui: &mut Ui, sheet: &Sheet, outcome: Option<&Outcome>) {
        let Some(outcome) = outcome else { return };
        let depots = outcome.list.entries.len() - outcome.clients;
        findings::title(
            ui,
            tr!("import-counts", clients = outcome.clients, depots = depots),
        );
        self.reveal = findings::readings_ui(ui, &outcome.readings, sheet, &mut self.choices.layout);
    }

    fn findings(
        &mut self,
        ui: &mut Ui,
        sheet: &Sheet,
        outcome: Option<&Outcome>,
        refusal: Option<&Doubt>,
    ) {
        findings::title(ui, tr!("import-to-check"));
        let mut doubts = Vec::new();
        match (outcome, refusal) {
            (Some(Outcome { list, .. }), _) => {
                ui.push_id("bad cells", |ui| {
                    bad_cells::ui(ui, sheet, list, &mut self.choices)
                });
                if self.choices.corrections.is_empty()
                    && list.flaws.is_empty()
                    && list.doubts.iter().all(|doubt| doubt.is_remark)
                {
                    findings::all_well(ui);
                }
                doubts.extend(
                    list.doubts
                        .iter()
                        .map(|doubt| (doubt.clone(), colours(ui).warning)),
                );
            }
            (None, Some(refusal)) => {
                doubts.push((refusal.clone(), colours(ui).bad));
                doubts.extend(
                    self.choices
                        .layout
                        .offers_as_doubts(sheet)
                        .into_iter()
                        .map(|offer| (offer, colours(ui).warning)),
                );
            }
            (None, None) => _ = ui.spinner(),
        }
        for (doubt, colour) in doubts {
            if findings::doubt_ui(ui, &doubt, colour)
                && let Some(remedy) = &doubt.remedy
            {
                self.choices.apply(remedy);
            }
        }
    }

    fn buttons(&self, ui: &mut Ui, project: &Project) -> Option<Answer> {
        let latest = self.outcome.latest();
        let list = latest
            .as_deref()
            .and_then(|result| result.as_ref().ok())
            .map(|outcome| &outcome.list);
        let is_current = self.outcome.current(&self.choices).is_some();
        let obstacle = match list {
            _ if self.grid.grid().is_none() => Some(tr!("import-obstacle-projection")),
            Some(list) if is_current && !list.entries.is_empty() => None,
            _ => Some(tr!("import-obstacle")),
        };
        let afresh = tr!("import-afresh");
        let cancel = CANCEL.1.to_string();
        let mut others = vec![(Answer::Cancel, cancel.as_str())];
        if obstacle.is_none() && !project.clients.is_empty() {
            others.insert(0, (Answer::Other, &afresh));
        }
        let Use::Orders(intake) = self.use_in(project) else {
            return buttons(ui, tr!("import-routes").as_str(), None, &others);
        };
        let is_set_up =
            !project.depots.is_empty() && self.intake.is_new_day(project, self.overlap());
        let action = match intake {
            _ if project.clients.is_empty() => tr!("import-go"),
            Intake::Replace if is_set_up => tr!("import-replace-and-optimise"),
            Intake::Replace => tr!("import-replace"),
            Intake::Add => tr!("import-add"),
            Intake::Update => tr!("import-update"),
        };
        let yes = match list.map_or(0, |list| list.left_out) {
            0 => action,
            count => tr!("import-without", action = action, count = count),
        };
        buttons(ui, yes.as_str(), obstacle.as_deref(), &others)
    }
}

/// One of the three parts side by side, which scrolls by itself.
fn part(ui: &mut Ui, name: &str, width: f32, height: f32, contents: impl FnOnce(&mut Ui)) {
    ui.allocate_ui_with_layout(
        vec2(width, height),
        egui::Layout::top_down(egui::Align::Min),
        |ui| {
            ui.style_mut().spacing.scroll = egui::style::ScrollStyle::solid();
            let area = ScrollArea::new([name == "readings", true])
                .id_salt(name)
                .auto_shrink(false);
            area.max_height(height)
                .min_scrolled_height(height)
                .show(ui, contents);
        },
    );
}
