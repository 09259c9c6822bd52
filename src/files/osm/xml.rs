//! The XML form, as osmium, Osmosis, JOSM, the website and Overpass write it.

use super::extract::{Extract, Member};
use super::tags::Tags;
use crate::files::Fault;
use crate::files::xml::{Item, Tag, walk};
use crate::model::Point;
use crate::words::msg;

/// The node, way or relation being read.
#[derive(Default)]
struct Element {
    kind: String,
    id: i64,
    version: Option<u64>,
    is_deleted: bool,
    position: Option<Point>,
    tags: Vec<(String, String)>,
    nodes: Vec<i64>,
    located: Vec<(i64, Point)>,
    members: Vec<Member>,
}

struct Reader<'a> {
    extract: &'a mut Extract,
    has_root: bool,
    element: Element,
}

pub fn read(input: impl std::io::BufRead, extract: &mut Extract) -> Result<(), Fault> {
    let mut reader = Reader {
        extract,
        has_root: false,
        element: Element::default(),
    };
    walk(input, |item| match item {
        Item::Open(tag) if reader.has_root => reader.open(&tag),
        Item::Open(tag) => reader.open_root(&tag),
        Item::Close(name, text) => reader.close(name, text),
    })?;
    if reader.has_root {
        Ok(())
    } else {
        Err(Fault::new(msg!("osm-foreign")))
    }
}

impl Reader<'_> {
    fn open_root(&mut self, tag: &Tag) -> Result<(), Fault> {
        self.has_root = true;
        match tag.name() {
            "osm" => Ok(()),
            "osmChange" => Err(Fault::new(msg!("osm-changes"))),
            "html" => Err(Fault::new(msg!("osm-web-page"))),
            _ => Err(Fault::new(msg!("osm-foreign"))),
        }
    }

    fn open(&mut self, tag: &Tag) -> Result<(), Fault> {
        let text = |name: &str| tag.get(name).unwrap_or_default().into_owned();
        match tag.name() {
            "node" | "way" | "relation" => self.begin(tag)?,
            "action" => return Err(Fault::new(msg!("osm-changes"))),
            "tag" => self.element.tags.push((text("k"), text("v"))),
            "nd" => self.way_node(tag)?,
            "member" if text("type") != "relation" => self.element.members.push(Member {
                id: number(tag, "ref")?,
                is_way: text("type") == "way",
                role: text("role"),
            }),
            _ => {}
        }
        Ok(())
    }

    fn begin(&mut self, tag: &Tag) -> Result<(), Fault> {
        let is = |name: &str, value: &str| tag.get(name).is_some_and(|other| other == value);
        let next = Element {
            kind: tag.name().into(),
            id: number(tag, "id")?,
            version: tag.number("version"),
            is_deleted: is("action", "delete") || is("visible", "false"),
            position: position(tag),
            ..Element::default()
        };
        let last = &self.element;
        let is_another_version = last.version.zip(next.version).is_some_and(|(a, b)| a != b);
        if last.id == next.id && last.kind == next.kind && is_another_version {
            return Err(Fault::new(msg!("osm-history")));
        }
        self.element = next;
        Ok(())
    }

    /// Overpass's `out geom` writes positions here, and in relations no ids.
    fn way_node(&mut self, tag: &Tag) -> Result<(), Fault> {
        let position = position(tag);
        let id = match (tag.get("ref"), position) {
            (Some(_), _) => number(tag, "ref")?,
            (None, Some(position)) => id_for(position),
            // It lies outside the box that was asked for.
            (None, None) => i64::MAX,
        };
        self.element.nodes.push(id);
        self.element
            .located
            .extend(position.map(|position| (id, position)));
        Ok(())
    }

    fn close(&mut self, name: &str, text: &str) -> Result<(), Fault> {
        // A server that gives up still closes the file properly, after saying so.
        if name == "error" || (name == "remark" && text.contains("error")) {
            let remark: String = text.chars().take(200).collect();
            return Err(Fault::new(msg!("osm-server-gave-up", remark = remark)));
        }
        let element = &mut self.element;
        if element.is_deleted || !matches!(name, "node" | "way" | "member" | "relation") {
            return Ok(());
        }
        let nodes = std::mem::take(&mut element.nodes);
        let located = std::mem::take(&mut element.located);
        let tags = Tags(
            element
                .tags
                .iter()
                .map(|(key, value)| (key.as_str(), value.as_str()))
                .collect(),
        );
        match name {
            "node" => {
                let position = element
                    .position
                    .ok_or_else(|| Fault::new(msg!("osm-bad-position", element = name)))?;
                self.extract.node(element.id, position, &tags)
            }
            "way" => self.extract.way(element.id, nodes, &located, &tags),
            "member" => match element.members.last() {
                Some(member) if !nodes.is_empty() => {
                    self.extract
                        .way(member.id, nodes, &located, &Tags(Vec::new()))
                }
                _ => Ok(()),
            },
            _ => {
                self.extract
                    .relation(std::mem::take(&mut element.members), &tags);
                Ok(())
            }
        }
    }
}

fn number(tag: &Tag, attribute: &str) -> Result<i64, Fault> {
    tag.number(attribute).ok_or_else(|| {
        Fault::new(msg!(
            "osm-bad-attribute",
            element = tag.name(),
            attribute = attribute
        ))
    })
}

fn position(tag: &Tag) -> Option<Point> {
    Some(Point::new(tag.number("lon")?, tag.number("lat")?))
}

/// An id for a node that has none: the same for the same position, and far below any real one.
fn id_for(position: Point) -> i64 {
    let column = ((position.x.clamp(-180.0, 180.0) + 180.0) * 1e7).round() as i64;
    let row = ((position.y.clamp(-90.0, 90.0) + 90.0) * 1e7).round() as i64;
    i64::MIN + column * 1_800_000_001 + row
}
