//! The XML form.

use super::{
    assemble::{Extract, Member},
    tags::Tags,
};
use crate::files::{
    Fault,
    xml::{Item, walk},
};
use crate::model::Point;
use crate::words::msg;

pub fn read(input: impl std::io::BufRead, extract: &mut Extract) -> Result<(), Fault> {
    let (mut is_osm, mut id, mut deleted, mut position) = (false, 0, false, Point::default());
    let (mut tags, mut nodes, mut members) =
        (Vec::<(String, String)>::new(), Vec::new(), Vec::new());
    let foreign = || Fault::new(msg!("osm-foreign"));
    walk(input, |item| {
        match item {
            Item::Open(tag) if !is_osm => {
                is_osm = Some(tag.name() == "osm")
                    .filter(|&is_osm| is_osm)
                    .ok_or_else(foreign)?
            }
            Item::Open(tag) => {
                let missing = |name: &str| {
                    Fault::new(msg!(
                        "osm-bad-attribute",
                        element = tag.name(),
                        attribute = name
                    ))
                };
                let text = |name: &str| tag.get(name).unwrap_or_default().into_owned();
                match tag.name() {
                    name @ ("node" | "way" | "relation") => {
                        id = tag.number("id").ok_or_else(|| missing("id"))?;
                        deleted = text("action") == "delete" || text("visible") == "false";
                        (tags, nodes, members) = Default::default();
                        if name == "node" && !deleted {
                            position = tag
                                .number("lon")
                                .zip(tag.number("lat"))
                                .ok_or_else(|| {
                                    Fault::new(msg!("osm-bad-position", element = name))
                                })?
                                .into();
                        }
                    }
                    "tag" => tags.push((text("k"), text("v"))),
                    "nd" => nodes.push(tag.number("ref").ok_or_else(|| missing("ref"))?),
                    "member" if text("type") != "relation" => {
                        members.push(Member {
                            id: tag.number("ref").ok_or_else(|| missing("ref"))?,
                            is_way: text("type") == "way",
                            role: text("role"),
                        });
                    }
                    _ => {}
                }
            }
            Item::Close(name @ ("node" | "way" | "relation"), _) if !deleted => {
                let tags = Tags(
                    tags.iter()
                        .map(|(key, value)| (key.as_str(), value.as_str()))
                        .collect(),
                );
                match name {
                    "node" => extract.node(id, position, &tags)?,
                    "way" => extract.way(id, std::mem::take(&mut nodes), &tags),
                    _ => extract.relation(&members, &tags),
                }
            }
            Item::Close(..) => {}
        }
        Ok(())
    })?;
    if is_osm { Ok(()) } else { Err(foreign()) }
}
