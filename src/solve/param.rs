//! A value by which a method can be tuned.

use crate::words::{Label, Message, msg};

#[derive(Debug)]
pub struct Param {
    pub key: &'static str,
    pub help: Label,
    pub setting: Setting,
}

#[derive(Debug)]
pub enum Setting {
    Number {
        default: f64,
        min: f64,
        max: f64,
        whole: bool,
    },
    /// The first is the default.
    Choice(&'static [&'static str]),
}

impl Param {
    pub const fn number(key: &'static str, default: f64, min: f64, max: f64, help: Label) -> Self {
        Self {
            key,
            help,
            setting: Setting::Number {
                default,
                min,
                max,
                whole: false,
            },
        }
    }

    pub const fn count(key: &'static str, default: u32, min: u32, max: u32, help: Label) -> Self {
        Self {
            key,
            help,
            setting: Setting::Number {
                default: default as f64,
                min: min as f64,
                max: max as f64,
                whole: true,
            },
        }
    }

    pub const fn choice(key: &'static str, options: &'static [&'static str], help: Label) -> Self {
        Self {
            key,
            help,
            setting: Setting::Choice(options),
        }
    }

    pub fn default_text(&self) -> String {
        match self.setting {
            Setting::Number { default, .. } => default.to_string(),
            Setting::Choice(options) => options[0].into(),
        }
    }

    pub fn range_text(&self) -> Message {
        match self.setting {
            Setting::Number {
                min,
                max,
                whole: true,
                ..
            } => msg!("range-whole", least = min as i64, most = max as i64),
            Setting::Number { min, max, .. } => msg!(
                "range-number",
                least = min.to_string(),
                most = max.to_string()
            ),
            Setting::Choice(options) => options[1..]
                .iter()
                .fold(Message::verbatim(options[0]), |first, &second| {
                    msg!("range-either", first = first, second = second)
                }),
        }
    }

    /// The value that `text` stands for, a choice being its index; `None` if it is out of range.
    pub fn parse(&self, text: &str) -> Option<f64> {
        match self.setting {
            Setting::Number {
                min, max, whole, ..
            } => text
                .parse()
                .ok()
                .filter(|v: &f64| (min..=max).contains(v) && (!whole || v.fract() == 0.0)),
            Setting::Choice(options) => {
                let text = match text {
                    "true" | "yes" => "on",
                    "false" | "no" => "off",
                    other => other,
                };
                options
                    .iter()
                    .position(|&option| option == text)
                    .map(|index| index as f64)
            }
        }
    }
}
