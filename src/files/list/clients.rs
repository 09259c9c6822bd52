//! A sheet's clients, before they join a project.

use super::{
    column::Columns,
    doubt::{Doubt, Flaw},
    entry::Entry,
    sheet::RowKind,
};
use crate::files::routes::{GivenRoute, RouteList};
use crate::model::{Client, Date, Frame, KnownLayout, OwnColumn};
use crate::words::{Message, msg};
use std::collections::BTreeMap;

/// Bad cells beyond these are named by their rows alone.
const MOST_FLAWS_DESCRIBED: usize = 20;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ClientList {
    /// `None` if the list has no coordinates.
    pub frame: Option<Frame>,
    /// Whether its coordinates are written as x and y, which a scale or a projection may explain.
    pub is_on_a_grid: bool,
    /// The rows that could be read. In a list with dates, those of one day.
    pub entries: Vec<Entry>,
    pub kind: RowKind,
    /// How each field was read.
    pub columns: Columns,
    /// All its columns, by which the clients have their cells.
    pub own_columns: Vec<OwnColumn>,
    pub layout: KnownLayout,
    /// The cells whose rows are left out.
    pub flaws: Vec<Flaw>,
    /// How many rows they are in.
    pub left_out: usize,
    /// Whether what could be read is a fair part of the list, and not the chance survivors of a wrong column.
    pub is_sound: bool,
    pub doubts: Vec<Doubt>,
    /// How many rows each date has.
    pub dates: BTreeMap<Date, usize>,
    /// The one of them that `entries` holds.
    pub date: Option<Date>,
    /// The rows of the other dates.
    pub other_entries: Vec<Entry>,
}

impl ClientList {
    /// Without the depots.
    pub fn clients(&self) -> impl Iterator<Item = &Client> + Clone {
        self.entries
            .iter()
            .filter(|entry| !entry.is_depot)
            .map(|entry| &entry.client)
    }

    /// Names every row with a bad cell, in words for the command line.
    pub fn describe_flaws(&self) -> Vec<Message> {
        let (first, rest) = self
            .flaws
            .split_at(self.flaws.len().min(MOST_FLAWS_DESCRIBED));
        let describe = |flaw: &Flaw| {
            msg!(
                "fault-at",
                place = flaw.place.clone(),
                cause = flaw.doubt.with_option()
            )
        };
        let mut messages: Vec<Message> = first.iter().map(describe).collect();
        if !rest.is_empty() {
            let mut places: Vec<String> = rest.iter().map(|flaw| flaw.place.to_string()).collect();
            places.dedup();
            messages.push(msg!("list-more-flaws", places = places.join(", ")));
        }
        messages
    }

    /// Everything that the user should know, in words for the command line.
    pub fn warnings(&self) -> Vec<Message> {
        let flaws = self
            .describe_flaws()
            .into_iter()
            .map(|flaw| msg!("list-row-left-out", flaw = flaw));
        flaws
            .chain(self.doubts.iter().map(Doubt::with_option))
            .collect()
    }

    /// The routes that its route and sequence columns give.
    pub fn routes(&self) -> RouteList {
        let mut on_routes: Vec<&Entry> = self
            .entries
            .iter()
            .filter(|entry| !entry.route.is_empty())
            .collect();
        // The shorter name first puts route 9 before route 10.
        on_routes.sort_by(|a, b| {
            let by_route = a
                .route
                .len()
                .cmp(&b.route.len())
                .then(a.route.cmp(&b.route));
            by_route.then(a.sequence.total_cmp(&b.sequence))
        });
        let stop = |entry: &&Entry| {
            (
                entry.client.label.clone(),
                self.kind.place(entry.number).into(),
            )
        };
        let route = |stops: &[&Entry]| GivenRoute {
            vehicle: stops[0].route.clone(),
            stops: stops.iter().map(stop).collect(),
            reloads_before: (1..stops.len())
                .filter(|&index| stops[index].trip != stops[index - 1].trip)
                .collect(),
        };
        RouteList {
            routes: on_routes
                .chunk_by(|a, b| a.route == b.route)
                .map(route)
                .collect(),
            ..RouteList::default()
        }
    }
}
