//! Walking through XML, and writing text into it.

use super::{Fault, limits};
use crate::words::{label, msg};
use quick_xml::{
    XmlVersion,
    events::{BytesStart, Event},
};
use std::io::BufRead;

/// No sound file has one tag or text this long, but a small archive could unpack into one.
const LONGEST_ITEM: u64 = 32 << 20;

pub enum Item<'a> {
    Open(Tag<'a>),
    /// An element's name, and the text that it ends with.
    Close(&'a str, &'a str),
}

pub struct Tag<'a>(&'a BytesStart<'a>);

impl Tag<'_> {
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub fn get(&self, name: &str) -> Option<std::borrow::Cow<'_, str>> {
        let mut attributes = self.0.attributes();
        let found = attributes
            .with_checks(false)
            .flatten()
            .find(|attribute| attribute.key.local_name().into_inner() == name)?;
        found.normalized_value(XmlVersion::Implicit1_0).ok()
    }

    pub fn number<T: std::str::FromStr>(&self, name: &str) -> Option<T> {
        self.get(name)?.trim().parse().ok()
    }
}

/// Calls `visit` for each element. Faults, its own included, get the number of the line.
pub fn walk(
    input: impl BufRead,
    mut visit: impl FnMut(Item) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let mut reader = quick_xml::Reader::from_reader(input.take(LONGEST_ITEM));
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let mut text = String::new();
    let mut depth = 0;
    let mut line = 1;
    loop {
        line += buffer.drain(..).filter(|&byte| byte == b'\n').count();
        reader.get_mut().set_limit(LONGEST_ITEM);
        let step = match reader.read_event_into(&mut buffer) {
            Err(error) => Err(Fault::new(msg!(
                "read-xml-damaged",
                error = error.to_string()
            ))),
            Ok(Event::Eof) if depth == 0 => return Ok(()),
            Ok(Event::Eof) => Err(Fault::new(msg!("read-cut-short"))),
            Ok(Event::Start(tag)) => {
                depth += 1;
                text.clear();
                limits::check(depth, limits::NESTING, label!("read-limit-nesting"))
                    .and_then(|()| visit(Item::Open(Tag(&tag))))
            }
            Ok(Event::End(tag)) => {
                depth = depth.saturating_sub(1);
                visit(Item::Close(
                    tag.local_name().into_inner(),
                    std::mem::take(&mut text).trim(),
                ))
            }
            Ok(other) => {
                match other {
                    Event::Text(part) => text += &part.xml10_content(),
                    Event::CData(part) => text += &part.xml10_content(),
                    Event::GeneralRef(name) => {
                        text += &quick_xml::escape::unescape(&format!("&{};", name.xml10_content()))
                            .unwrap_or_default()
                    }
                    _ => {}
                }
                limits::check(
                    text.len(),
                    LONGEST_ITEM as usize - 1,
                    label!("read-limit-element"),
                )
            }
        };
        step.map_err(|fault| Fault::on_line(line, fault.cause))?;
    }
}

/// Text that is safe in an element or an attribute. XML has no way to write control characters.
pub fn escape(text: &str) -> String {
    let legal = |c: char| {
        if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') {
            ' '
        } else {
            c
        }
    };
    quick_xml::escape::escape(text.chars().map(legal).collect::<String>()).into_owned()
}
