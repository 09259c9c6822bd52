//! Choosing a method and its parameters, from the registry.

pub mod names;

use super::{theme, widgets};
pub use crate::solve::Choice;
use crate::solve::{METHODS, Param, Setting};
use crate::words::tr;
use egui::Ui;
use std::collections::BTreeMap;

impl Choice {
    pub fn picker(&mut self, ui: &mut Ui, width: f32) -> egui::Response {
        let list = egui::ComboBox::from_id_salt("method")
            .selected_text(self.method.title.to_string())
            .width(width)
            .truncate()
            .icon(widgets::chevron);
        let entries = |ui: &mut Ui| {
            let spacing = ui.spacing_mut();
            spacing.item_spacing.y = 0.0;
            spacing.interact_size.y = 21.0;
            spacing.button_padding.y = 2.0;
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            for family in METHODS.chunk_by(|a, b| a.family == b.family) {
                ui.add_space(4.0);
                ui.label(egui::RichText::new(family[0].family.name()).small().weak());
                for &method in family {
                    if ui
                        .selectable_label(method.name == self.method.name, method.title.to_string())
                        .on_hover_text(method.summary.to_string())
                        .clicked()
                    {
                        *self = Self {
                            method,
                            values: BTreeMap::new(),
                        };
                    }
                }
            }
        };
        widgets::named(
            list.show_ui(ui, entries).response,
            egui::Role::ComboBox,
            tr!("method-picker"),
        )
        .on_hover_text(self.method.summary.to_string())
    }

    /// A control for each parameter.
    pub fn form(&mut self, ui: &mut Ui) {
        self.form_without(ui, &[]);
    }

    pub fn form_without(&mut self, ui: &mut Ui, hidden: &[&str]) {
        for param in self
            .method
            .params
            .iter()
            .filter(|param| !hidden.contains(&param.key))
        {
            let old = self
                .values
                .get(param.key)
                .cloned()
                .unwrap_or_else(|| param.default_text());
            let mut text = old.clone();
            row(ui, param, &mut text);
            if text != old && param.parse(&text).is_some() {
                if text == param.default_text() {
                    self.values.remove(param.key);
                } else {
                    self.values.insert(param.key.into(), text);
                }
            }
        }
    }
}

/// The help shows over the name as well as over the control.
fn row(ui: &mut Ui, param: &Param, text: &mut String) {
    let size = egui::vec2(theme::LABEL_WIDTH, theme::CONTROL_HEIGHT);
    let name = egui::Rect::from_min_size(ui.cursor().min, size);
    let control = widgets::row(ui, names::explained(param.key), |ui| {
        control(ui, param, text)
    });
    ui.interact(name, control.id.with("name"), egui::Sense::hover())
        .on_hover_text(param.help.to_string());
    control.on_hover_text(param.help.to_string());
}

fn control(ui: &mut Ui, param: &Param, text: &mut String) -> egui::Response {
    match param.setting {
        Setting::Choice(options) => widgets::choose(
            ui,
            names::explained(param.key),
            text,
            options.iter().map(|&option| option.to_owned()),
            |option| names::value(option),
        ),
        Setting::Number {
            min, max, whole, ..
        } => {
            let mut value = param.parse(text).unwrap_or(min);
            ui.spacing_mut().slider_width = (ui.available_width() - 56.0).clamp(50.0, 160.0);
            let response = ui.add(
                egui::Slider::new(&mut value, min..=max)
                    .custom_parser(|text| widgets::Unit::Plain.read(text))
                    .logarithmic(whole && min > 0.0)
                    .fixed_decimals(if whole { 0 } else { 2 }),
            );
            if response.changed() {
                *text = crate::model::units::portable(value, if whole { 0 } else { 2 });
            }
            response
        }
    }
}
