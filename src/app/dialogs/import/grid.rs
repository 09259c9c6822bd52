//! The choice of what x and y are: plain numbers, lengths, or a projection.

use super::{findings::sentence, keep_enter};
use crate::app::{theme::colours, widgets};
use crate::files::{crs::Crs, list::Grid};
use crate::model::{Point, Project};
use crate::words::{Label, Message, label, tr};
use egui::Ui;

#[derive(Clone, Copy, Default, PartialEq)]
enum Kind {
    #[default]
    Plain,
    Metres,
    Kilometres,
    Feet,
    Projected,
}

impl Kind {
    const ALL: [Self; 5] = [
        Self::Plain,
        Self::Metres,
        Self::Kilometres,
        Self::Feet,
        Self::Projected,
    ];

    fn title(self) -> Label {
        match self {
            Self::Plain => label!("import-grid-plain"),
            Self::Metres => label!("import-grid-metres"),
            Self::Kilometres => label!("import-grid-kilometres"),
            Self::Feet => label!("import-grid-feet"),
            Self::Projected => label!("import-grid-projected"),
        }
    }
}

#[derive(Default)]
pub struct GridForm {
    kind: Kind,
    projection: ProjectionField,
}

impl GridForm {
    pub fn holding(grid: &Grid) -> Self {
        let mut form = Self::default();
        if let Grid::Projected(crs) = grid {
            form.projection = ProjectionField::holding(Some(crs.clone()));
        }
        for kind in Kind::ALL {
            form.kind = kind;
            if form.grid().as_ref() == Some(grid) {
                return form;
            }
        }
        Self::default()
    }

    /// `None` while the projection that she is typing is not one.
    pub fn grid(&self) -> Option<Grid> {
        Some(match self.kind {
            Kind::Plain => Grid::Plain,
            Kind::Metres => Grid::Scaled(1.0),
            Kind::Kilometres => Grid::Scaled(1000.0),
            Kind::Feet => Grid::Scaled(0.3048),
            Kind::Projected => Grid::Projected(self.projection.crs()?.clone()),
        })
    }

    pub fn ui(&mut self, ui: &mut Ui, project: &Project) {
        ui.horizontal(|ui| {
            let title = tr!("import-grid");
            ui.weak(&title);
            widgets::choose(ui, &title, &mut self.kind, Kind::ALL, |kind| {
                kind.title().to_string()
            });
        });
        if self.kind == Kind::Projected {
            self.projection.ui(ui, project);
        }
    }
}

#[derive(Default)]
pub struct ProjectionField {
    text: String,
    /// `None` while the field is empty.
    parsed: Option<Result<Crs, Message>>,
}

impl ProjectionField {
    pub fn holding(crs: Option<Crs>) -> Self {
        Self {
            text: crs.as_ref().map(|crs| crs.name.clone()).unwrap_or_default(),
            parsed: crs.map(Ok),
        }
    }

    pub fn crs(&self) -> Option<&Crs> {
        self.parsed.as_ref()?.as_ref().ok()
    }

    pub fn ui(&mut self, ui: &mut Ui, project: &Project) {
        let field = widgets::text(ui, &mut self.text, tr!("import-projection-hint"));
        keep_enter(ui, &field);
        let field = widgets::named(field, egui::Role::TextInput, tr!("import-projection"));
        if field.changed() {
            self.parsed = (!self.text.trim().is_empty()).then(|| Crs::parse(&self.text));
        }
        match &self.parsed {
            Some(Ok(_)) => return,
            Some(Err(cause)) if !field.has_focus() => {
                widgets::callout(ui, colours(ui).bad, sentence(cause.to_string()))
            }
            _ => _ = widgets::hint(ui, tr!("import-projection-help")),
        }
        if let Some(place) = place_on_earth(project)
            && ui.button(tr!("import-projection-nearby")).clicked()
        {
            *self = Self::holding(Crs::utm_at(place).ok());
        }
    }
}

/// Somewhere in the project, if that is on Earth.
pub fn place_on_earth(project: &Project) -> Option<Point> {
    if project.frame != crate::model::Frame::Earth {
        return None;
    }
    let junction = || project.streets.as_ref()?.junctions.first().copied();
    project.places().next().or_else(junction)
}
