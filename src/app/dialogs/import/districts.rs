//! The preview of districts in a projection, which can be checked and chosen.

use super::{findings, grid::ProjectionField, sketch::Sketch};
use crate::app::{
    jobs::Derived,
    modal::{Answer, CANCEL, buttons},
    theme::colours,
    widgets,
};
use crate::files::{Content, Fault, Outlines, crs::Crs};
use crate::model::{Frame, Project};
use crate::planning::{absorb, shares_the_grid};
use crate::words::{List, Message, label, tr};
use egui::{Ui, vec2};
use std::sync::Arc;

pub struct DistrictsPreview {
    outlines: Arc<Outlines>,
    projection: ProjectionField,
    outcome: Derived<Option<Crs>, Outcome>,
}

struct Outcome {
    sketch: Sketch,
    /// Why they cannot be put on Earth.
    fault: Option<Fault>,
}

impl DistrictsPreview {
    pub fn new(outlines: Outlines) -> Self {
        Self {
            projection: ProjectionField::holding(outlines.crs.clone()),
            outlines: Arc::new(outlines),
            outcome: Derived::default(),
        }
    }

    pub fn apply(self, project: &mut Project) -> Result<Vec<Message>, Fault> {
        let outlines = Outlines {
            crs: self.projection.crs().cloned(),
            notes: Vec::new(),
            ..Arc::unwrap_or_clone(self.outlines)
        };
        absorb(project, Content::Outlines(outlines))
    }

    pub fn ui(&mut self, ui: &mut Ui, project: &Project) -> Option<Answer> {
        let crs = self.projection.crs().cloned();
        self.outcome.follow(ui.ctx(), crs.clone(), || {
            let outlines = self.outlines.clone();
            let crs = crs.clone();
            move |_: &_| {
                Outcome::of(&Outlines {
                    crs,
                    ..(*outlines).clone()
                })
            }
        });
        let outcome = self.outcome.latest();
        let fault = outcome.as_ref().and_then(|outcome| outcome.fault.as_ref());
        ui.add_space(4.0);
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                ui.set_width(360.0);
                let blank = Sketch::default();
                outcome
                    .as_ref()
                    .map_or(&blank, |outcome| &outcome.sketch)
                    .ui(ui, vec2(360.0, 280.0), project);
            });
            ui.add_space(8.0);
            ui.vertical(|ui| self.about(ui, fault, project));
        });
        let is_ready = self.outcome.current(&crs).is_some() && fault.is_none();
        let obstacle = (!is_ready).then_some(label!("import-obstacle-projection"));
        buttons(ui, label!("import-districts"), obstacle, &[CANCEL])
    }

    /// Whether there is anything to check: districts in plain degrees, or on the project's own grid, need no preview.
    pub fn is_needed(outlines: &Outlines, project: &Project) -> bool {
        let is_projected = outlines
            .crs
            .as_ref()
            .is_some_and(|crs| !crs.is_in_degrees());
        (is_projected || outlines.lack_a_crs()) && !shares_the_grid(project, outlines)
    }

    fn about(&mut self, ui: &mut Ui, fault: Option<&Fault>, project: &Project) {
        let districts = &self.outlines.districts;
        findings::title(ui, tr!("import-districts-count", count = districts.len()));
        let names = districts
            .iter()
            .map(|district| district.name.chars().take(30).collect::<String>());
        widgets::hint(
            ui,
            List::of(names.filter(|name| !name.is_empty())).to_string(),
        );
        widgets::section(ui, tr!("import-projection"));
        self.projection.ui(ui, project);
        for message in fault
            .map(|fault| &fault.cause)
            .into_iter()
            .chain(&self.outlines.notes)
        {
            widgets::callout(
                ui,
                colours(ui).warning,
                findings::sentence(message.to_string()),
            );
        }
    }
}

impl Outcome {
    fn of(outlines: &Outlines) -> Self {
        match outlines.on_earth() {
            Ok(districts) => Self {
                sketch: Sketch::of_districts(&districts, Frame::Earth),
                fault: None,
            },
            Err(fault) => Self {
                sketch: Sketch::of_districts(&outlines.as_written(), Frame::default()),
                fault: Some(fault),
            },
        }
    }
}
