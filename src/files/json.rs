//! JSON values as text.

use serde_json::Value;

/// A value as it would stand in a cell.
pub fn plain(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        // Two times in a list are a window.
        Value::Array(items)
            if items.len() == 2
                && items
                    .iter()
                    .all(|item| item.as_str().is_some_and(|text| text.contains(':'))) =>
        {
            format!("{} - {}", plain(&items[0]), plain(&items[1]))
        }
        Value::Array(items) if items.first().is_some_and(Value::is_array) => items
            .iter()
            .map(|item| format!("[{}]", plain(item)))
            .collect::<Vec<_>>()
            .join(" "),
        Value::Array(items) => items.iter().map(plain).collect::<Vec<_>>().join(", "),
        other => other.to_string(),
    }
}
