//! The command `methods`.

use crate::solve::{METHODS, Method};
use crate::words::tr;
use serde_json::{Value, json};

fn most_stops(method: &Method) -> Option<usize> {
    (method.most_stops != Method::ANY_SIZE).then_some(method.most_stops)
}

pub fn as_json() -> Value {
    let entries = METHODS.iter().map(|method| {
        let parameters = method.params.iter().map(|param| {
            json!({
                "key": param.key,
                "default": param.default_text(),
                "range": param.range_text().to_string(),
                "help": param.help.to_string(),
            })
        });
        json!({
            "name": method.name,
            "summary": method.summary.to_string(),
            "improves": method.improves(),
            "most_stops": most_stops(method),
            "parameters": parameters.collect::<Value>(),
        })
    });
    entries.collect()
}

pub fn as_text() -> String {
    let mut text = String::new();
    for method in METHODS {
        let summary = match most_stops(method) {
            Some(most) => tr!("cli-method-limited", summary = method.summary, stops = most),
            None => method.summary.to_string(),
        };
        text += &format!("{:19} {summary}\n", method.name);
        for param in method.params {
            let setting = format!("{}={}", param.key, param.default_text());
            let help = tr!(
                "cli-parameter",
                help = param.help,
                range = param.range_text()
            );
            text += &format!("    --set {setting:22} {help}\n");
        }
    }
    text
}
