//! Choosing a method and its parameters, from the registry.

use super::widgets;
use crate::solve::{METHODS, Method, Param, Setting, Settings};
use crate::words::tr;
use egui::Ui;
use std::collections::BTreeMap;

#[derive(Clone)]
pub struct Choice {
    pub method: &'static Method,
    /// Those that differ from the defaults.
    pub values: BTreeMap<String, String>,
}

impl Default for Choice {
    fn default() -> Self {
        Self {
            method: METHODS[0],
            values: BTreeMap::new(),
        }
    }
}

impl Choice {
    pub fn of(name: &str, values: &[(&str, &str)]) -> Self {
        Self {
            method: crate::solve::method(name).unwrap_or(METHODS[0]),
            values: values
                .iter()
                .map(|&(key, value)| (key.into(), value.into()))
                .collect(),
        }
    }

    pub fn settings(&self) -> Settings {
        Settings {
            method: self.method.name.into(),
            values: self.values.clone(),
            ..Settings::default()
        }
    }

    /// The method's title, with any parameters changed.
    pub fn title(&self) -> String {
        self.values
            .iter()
            .fold(self.method.title.into(), |title, (key, value)| {
                tr!(
                    "method-with-setting",
                    method = title,
                    key = key,
                    value = value
                )
            })
    }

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
            &tr!("method-picker"),
        )
        .on_hover_text(self.method.summary.to_string())
    }

    /// A control for each parameter. Returns the one that changed, with its value.
    pub fn form(&mut self, ui: &mut Ui) -> Option<(&'static str, f64)> {
        let mut changed = None;
        for param in self.method.params {
            let old = self
                .values
                .get(param.key)
                .cloned()
                .unwrap_or_else(|| param.default_text());
            let mut text = old.clone();
            widgets::row(ui, param.key, |ui| control(ui, param, &mut text))
                .on_hover_text(param.help.to_string());
            if let Some(value) = param.parse(&text)
                && text != old
            {
                changed = Some((param.key, value));
                if text == param.default_text() {
                    self.values.remove(param.key);
                } else {
                    self.values.insert(param.key.into(), text);
                }
            }
        }
        changed
    }
}

fn control(ui: &mut Ui, param: &Param, text: &mut String) -> egui::Response {
    match param.setting {
        Setting::Choice(options) => widgets::choose(
            ui,
            param.key,
            text,
            options.iter().map(|&option| option.to_owned()),
            String::clone,
        ),
        Setting::Number {
            min, max, whole, ..
        } => {
            let mut value = param.parse(text).unwrap_or(min);
            ui.spacing_mut().slider_width = (ui.available_width() - 56.0).clamp(50.0, 160.0);
            let response = ui.add(
                egui::Slider::new(&mut value, min..=max)
                    .logarithmic(whole && min > 0.0)
                    .fixed_decimals(if whole { 0 } else { 2 }),
            );
            if response.changed() {
                *text = crate::model::units::number(value, if whole { 0 } else { 2 });
            }
            response
        }
    }
}
