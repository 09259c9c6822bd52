//! House numbers on nodes, buildings and interpolation lines.

use super::Names;
use crate::files::osm::areas::Rings;
use crate::files::osm::elements::{Member, rounded, with_role};
use crate::files::osm::tags::Tags;
use crate::model::Point;
use crate::model::gazetteer::{House, Interpolation};
use std::collections::{HashMap, HashSet};

/// A wider "range" is a number and a flat, or a block and a house.
const WIDEST_RANGE: u32 = 20;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Element {
    Node(i64),
    Way(i64),
}

enum Site {
    Node(Point),
    Corners(Box<[i64]>),
    /// A building with a courtyard, by the ways round it.
    Ways(Box<[i64]>),
}

/// A house whose street and position may be known only when the whole file is read.
struct Pending {
    element: Option<Element>,
    street: Option<u32>,
    house: House,
    site: Site,
}

struct PendingLine {
    nodes: Vec<i64>,
    street: Option<u32>,
    step: u32,
}

#[derive(Default)]
pub struct Houses {
    pending: Vec<Pending>,
    lines: Vec<PendingLine>,
    /// Buildings with a number and no street.
    streetless: HashSet<i64>,
    /// The streets that relations give their houses.
    associated: HashMap<Element, u32>,
}

impl Houses {
    pub fn node(&mut self, id: i64, position: Point, tags: &Tags, names: &mut Names) {
        let site = || Site::Node(position);
        self.add(Some(Element::Node(id)), site, tags, names);
    }

    pub fn way(&mut self, id: i64, nodes: &[i64], tags: &Tags, names: &mut Names) {
        // An outline names its first corner twice.
        let corners = match nodes {
            [first, .., last] if first == last => &nodes[1..],
            _ => nodes,
        };
        let site = || Site::Corners(corners.into());
        self.add(Some(Element::Way(id)), site, tags, names);

        let step = match tags.get("addr:interpolation") {
            Some("odd" | "even") => Some(2),
            Some("all") => Some(1),
            other => other.and_then(|step| step.parse().ok()),
        };
        if let Some(step) = step {
            self.lines.push(PendingLine {
                nodes: nodes.to_vec(),
                street: tags.get("addr:street").map(|name| names.number(name)),
                step,
            });
        }
    }

    pub fn relation(&mut self, members: &[Member], tags: &Tags, names: &mut Names) {
        if !tags.is("type", &["associatedStreet", "street"]) {
            let site = || Site::Ways(with_role(members, "outer", true).into());
            return self.add(None, site, tags, names);
        }
        let Some(name) = tags.get("name") else { return };
        let street = names.number(name);
        for member in members {
            if matches!(member.role.as_str(), "house" | "address") {
                let element = if member.is_way {
                    Element::Way(member.id)
                } else {
                    Element::Node(member.id)
                };
                self.associated.insert(element, street);
            }
        }
    }

    /// Whether a building waits for a relation to give it a street.
    pub fn lacks_street(&self, way: i64) -> bool {
        self.streetless.contains(&way)
    }

    fn add(
        &mut self,
        element: Option<Element>,
        site: impl Fn() -> Site,
        tags: &Tags,
        names: &mut Names,
    ) {
        let Some(written) = tags.get("addr:housenumber") else {
            return;
        };
        let mut name = |keys: &[&str]| {
            let value = keys.iter().find_map(|key| tags.get(key))?;
            Some(names.number(value))
        };
        let street = name(&["addr:street", "addr:place"]);
        if let (None, Some(Element::Way(id))) = (street, element) {
            self.streetless.insert(id);
        }
        let pattern = House {
            town: name(&["addr:city", "addr:town", "addr:village"]),
            neighbourhood: name(&["addr:suburb", "addr:neighbourhood", "addr:hamlet"]),
            postcode: name(&["addr:postcode"]),
            ..House::default()
        };
        for (number, letter) in numbers(written) {
            self.pending.push(Pending {
                element,
                street,
                house: House {
                    number,
                    letter,
                    ..pattern
                },
                site: site(),
            });
        }
    }

    pub fn resolve(&self, rings: &Rings) -> (Vec<House>, Vec<Interpolation>) {
        let mut on_lines: HashMap<i64, Option<&Pending>> = HashMap::new();
        for line in &self.lines {
            on_lines.extend(line.nodes.iter().map(|&node| (node, None)));
        }
        let mut houses = Vec::new();
        for pending in &self.pending {
            if let Some(Element::Node(id)) = pending.element
                && let Some(slot) = on_lines.get_mut(&id)
            {
                *slot = Some(pending);
            }
            if let Some(street) = self.street_of(pending)
                && let Some(position) = pending.site.position(rings)
            {
                houses.push(House {
                    street,
                    position,
                    ..pending.house
                });
            }
        }
        let interpolations = self
            .lines
            .iter()
            .flat_map(|line| self.interpolations(line, &on_lines, rings))
            .collect();
        (houses, interpolations)
    }

    fn street_of(&self, pending: &Pending) -> Option<u32> {
        pending
            .street
            .or_else(|| self.associated.get(&pending.element?).copied())
    }

    /// One for each piece of the line between two numbered nodes.
    fn interpolations(
        &self,
        line: &PendingLine,
        on_lines: &HashMap<i64, Option<&Pending>>,
        rings: &Rings,
    ) -> Vec<Interpolation> {
        let numbered: Vec<(usize, &Pending)> = line
            .nodes
            .iter()
            .enumerate()
            .filter_map(|(at, node)| Some((at, on_lines[node]?)))
            .collect();
        let mut found = Vec::new();
        for &[(start, from), (end, to)] in numbered.array_windows() {
            let Some(street) = self.street_of(from).or(line.street) else {
                continue;
            };
            let mut points = rings.nodes.positions(&line.nodes[start..=end]);
            if from.house.number > to.house.number {
                points.reverse();
            }
            found.push(Interpolation {
                street,
                first: from.house.number.min(to.house.number),
                last: from.house.number.max(to.house.number),
                step: line.step,
                line: points,
            });
        }
        found.retain(Interpolation::is_sound);
        found
    }
}

impl Site {
    fn position(&self, rings: &Rings) -> Option<Point> {
        let corners = match self {
            Self::Node(position) => return Some(*position),
            Self::Corners(nodes) => rings.nodes.positions(nodes),
            Self::Ways(ways) => ways
                .iter()
                .filter_map(|way| rings.edges.get(way))
                .flat_map(|nodes| rings.nodes.positions(nodes))
                .collect(),
        };
        Point::mean(corners).map(rounded)
    }
}

/// The numbers, each with its letter, that `12`, `12b`, `3;5`, `4-8` or `1.109` stands for.
fn numbers(written: &str) -> Vec<(u32, Option<char>)> {
    let mut all = Vec::new();
    for item in written.split([';', ',']) {
        let Some((first, rest)) = leading_number(item.trim()) else {
            continue;
        };
        let rest = rest.trim_start();
        let last = rest
            .strip_prefix(['-', '–'])
            .and_then(|rest| leading_number(rest.trim_start()));
        match last {
            Some((last, _)) if last > first && last - first <= WIDEST_RANGE => {
                let step = if (last - first) % 2 == 0 { 2 } else { 1 };
                all.extend((first..=last).step_by(step).map(|number| (number, None)));
            }
            _ => {
                let letter = rest.chars().next().filter(char::is_ascii_alphabetic);
                all.push((first, letter.map(|letter| letter.to_ascii_lowercase())));
            }
        }
    }
    all
}

fn leading_number(text: &str) -> Option<(u32, &str)> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let mut end = digits(text);
    if text[end..].strip_prefix('.').map(digits) == Some(3) {
        end += 4;
    }
    let number = text[..end].replace('.', "").parse().ok()?;
    Some((number, &text[end..]))
}
