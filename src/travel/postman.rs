//! The letter carrier's round: the shortest closed walk over every street of an area.
//!
//! One-way streets are balanced by a minimum-cost flow, in which each two-way street may be taken once for free;
//! the two-way streets left over are made even by a minimum-weight matching (Frederickson, 1979). With streets of
//! only one sort that is optimal (Edmonds and Johnson, 1973); with a mix it is a heuristic.

use super::{Router, lane::Lane};
use crate::graphs::{FlowArc, UnionFind, cheapest_flow, cheapest_perfect_matching, euler_circuits};
use crate::model::{
    Point,
    streets::{Class, Streets},
};
use crate::progress::Progress;
use crate::words::{Label, label};
use std::{cmp::Reverse, collections::BinaryHeap};

#[derive(Clone, Debug, PartialEq)]
pub struct Pass {
    pub street: usize,
    pub line: Vec<Point>,
    pub length: f64,
    /// Nothing is delivered on this pass: the street was done before, or is only a way through.
    pub repeat: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Round {
    pub passes: Vec<Pass>,
    pub optimal: bool,
    /// Streets of the area that cannot be both entered and left.
    pub cut_off: usize,
}

impl Round {
    pub fn length(&self) -> f64 {
        self.passes.iter().map(|pass| pass.length).sum()
    }

    pub fn repeated(&self) -> f64 {
        self.passes
            .iter()
            .filter(|pass| pass.repeat)
            .fold(0.0, |sum, pass| sum + pass.length)
    }

    pub fn guarantee(&self) -> Label {
        if self.optimal {
            label!("postman-proven")
        } else {
            label!("postman-heuristic")
        }
    }
}

/// A street of the main network. Its lane is the only one allowed, unless it is two-way.
#[derive(Clone, Copy)]
struct Link {
    lane: Lane,
    from: usize,
    to: usize,
    two_way: bool,
    cost: i64,
}

impl Link {
    fn reversed(self) -> Self {
        Self {
            lane: self.lane.reversed(),
            from: self.to,
            to: self.from,
            ..self
        }
    }

    fn directions(self) -> impl Iterator<Item = Self> {
        [self, self.reversed()]
            .into_iter()
            .take(1 + usize::from(self.two_way))
    }
}

/// The round over the streets whose middle is `inside`, from the junction nearest to `start`. Paths, service roads,
/// motorways and tunnels are only ways through. `None` if there is no such street, or if cancelled.
pub fn round(
    router: &Router,
    inside: impl Fn(Point) -> bool,
    start: Option<Point>,
    progress: &Progress,
) -> Option<Round> {
    let network = &*router.network;
    let frame = router.frame;

    let wanted = |index: usize| {
        let street = &network.streets[index];
        let open = Lane::both(index)
            .iter()
            .any(|&lane| router.lanes.is_open(lane));
        let has_doors = (Class::Local..Class::Motorway).contains(&street.class) && !street.tunnel;
        open && has_doors
            && network
                .part(street, frame, 0.5, 0.5)
                .first()
                .is_some_and(|&middle| inside(middle))
    };
    let mut due: Vec<_> = (0..network.streets.len()).map(wanted).collect();
    let mut links: Vec<_> = (0..network.streets.len())
        .filter_map(|index| link(router, index))
        .collect();
    let positions = part_at_barriers(router, &mut links);
    let junctions = positions.len();
    let required: Vec<_> = links
        .iter()
        .copied()
        .filter(|link| due[link.lane.street()])
        .collect();
    let cut_off = due.iter().filter(|&&due| due).count() - required.len();
    let going = || !progress.is_cancelled();

    let (mut walk, loose) = balance(junctions, &links, &required, going)?;
    progress.set(0.4);
    walk.extend(make_even(junctions, &links, loose, going)?);
    progress.set(0.8);
    let gap =
        |junction: usize| start.map_or(0.0, |start| frame.distance(start, positions[junction]));
    let start = required
        .iter()
        .map(|link| link.from)
        .min_by(|&a, &b| gap(a).total_cmp(&gap(b)))?;
    let was_connected = !connect(junctions, &links, &mut walk, start);
    let optimal = was_connected
        && (required.iter().all(|link| !link.two_way) || links.iter().all(|link| link.two_way));

    let ends: Vec<_> = walk.iter().map(|link| (link.from, link.to)).collect();
    let pass = |(index, _): (usize, bool)| pass(network, router, walk[index].lane, &mut due);
    let passes = euler_circuits(junctions, &ends, true, start)
        .concat()
        .into_iter()
        .map(pass)
        .collect();
    Some(Round {
        passes,
        optimal,
        cut_off,
    })
}

fn link(router: &Router, street: usize) -> Option<Link> {
    let network = &router.network;
    let mut lanes = Lane::both(street)
        .into_iter()
        .filter(|&lane| router.graph.is_connected(lane));
    let lane = lanes.next()?;
    let cost = (network.length(&network.streets[street], router.frame) * 1000.0)
        .round()
        .min(1e13) as i64;
    Some(Link {
        lane,
        from: lane.start(network) as usize,
        to: lane.end(network) as usize,
        two_way: lanes.next().is_some(),
        cost,
    })
}

/// Gives each street at a barrier an end of its own. Returns the positions of all ends.
fn part_at_barriers(router: &Router, links: &mut [Link]) -> Vec<Point> {
    let mut positions = router.network.junctions.clone();
    for end in links
        .iter_mut()
        .flat_map(|link| [&mut link.from, &mut link.to])
    {
        if router.lanes.is_barrier(*end as u32) {
            positions.push(positions[*end]);
            *end = positions.len() - 1;
        }
    }
    positions
}

fn pass(network: &Streets, router: &Router, lane: Lane, due: &mut [bool]) -> Pass {
    let street = &network.streets[lane.street()];
    let repeat = !std::mem::take(&mut due[lane.street()]);
    Pass {
        street: lane.street(),
        line: lane.line(network),
        length: network.length(street, router.frame),
        repeat,
    }
}

/// Passes that enter every junction as often as they leave it, and the two-way streets that they leave undone.
fn balance(
    junctions: usize,
    links: &[Link],
    required: &[Link],
    going: impl Fn() -> bool,
) -> Option<(Vec<Link>, Vec<Link>)> {
    let (two_way, mut walk): (Vec<Link>, Vec<Link>) =
        required.iter().partition(|link| link.two_way);
    let mut surplus = vec![0; junctions];
    for link in &walk {
        surplus[link.from] -= 1;
        surplus[link.to] += 1;
    }
    let free = 2 * two_way.len();
    let choices: Vec<_> = two_way
        .iter()
        .chain(links)
        .flat_map(|link| link.directions())
        .collect();
    let arc = |(index, link): (usize, &Link)| {
        let (cost, capacity) = if index < free {
            (0, 1)
        } else {
            (link.cost, u32::MAX)
        };
        FlowArc {
            tail: link.from,
            head: link.to,
            cost,
            capacity,
        }
    };
    let mut flow = cheapest_flow(
        &choices.iter().enumerate().map(arc).collect::<Vec<_>>(),
        surplus,
        going,
    )?;
    let mut loose = Vec::new();
    for (link, both_ways) in two_way.into_iter().zip(flow.chunks_mut(2)) {
        if both_ways[0] == both_ways[1] {
            both_ways.fill(0);
            loose.push(link);
        }
    }
    walk.extend(
        choices
            .into_iter()
            .zip(flow)
            .flat_map(|(link, times)| std::iter::repeat_n(link, times as usize)),
    );
    Some((walk, loose))
}

/// Closed walks over `loose`, with the cheapest two-way streets added that make every junction even.
fn make_even(
    junctions: usize,
    links: &[Link],
    mut loose: Vec<Link>,
    going: impl Fn() -> bool,
) -> Option<Vec<Link>> {
    // Each end of a street is a vertex. Ends matched along their street add it; the others pair off for free
    // within their junction, which has one more vertex if its parity needs it.
    let links: Vec<_> = links
        .iter()
        .filter(|link| link.two_way && link.from != link.to)
        .collect();
    let mut ports = vec![Vec::new(); junctions];
    let mut odd = vec![false; junctions];
    for link in &loose {
        odd[link.from] = !odd[link.from];
        odd[link.to] = !odd[link.to];
    }
    let mut edges = Vec::new();
    for (index, link) in links.iter().enumerate() {
        ports[link.from].push(2 * index);
        ports[link.to].push(2 * index + 1);
        edges.push((2 * index, 2 * index + 1, link.cost));
    }
    let mut vertices = 2 * links.len();
    for (ports, odd) in ports.iter_mut().zip(odd) {
        if (ports.len() % 2 == 1) != odd {
            ports.push(vertices);
            vertices += 1;
        }
        for (at, &a) in ports.iter().enumerate() {
            edges.extend(ports[..at].iter().map(|&b| (a, b, 0)));
        }
    }
    let mate = cheapest_perfect_matching(vertices, &edges, going)?;
    loose.extend(
        (0..links.len())
            .filter(|index| mate[2 * index] == 2 * index + 1)
            .map(|index| *links[index]),
    );
    let ends: Vec<_> = loose.iter().map(|link| (link.from, link.to)).collect();
    let steps = euler_circuits(junctions, &ends, false, 0).concat();
    Some(
        steps
            .into_iter()
            .map(|(index, forward)| {
                if forward {
                    loose[index]
                } else {
                    loose[index].reversed()
                }
            })
            .collect(),
    )
}

/// Joins the separate parts of a walk to the one at `start`, each by a way there and back. Returns whether any was.
fn connect(junctions: usize, links: &[Link], walk: &mut Vec<Link>, start: usize) -> bool {
    let mut leaving = vec![Vec::new(); junctions];
    for link in links.iter().flat_map(|link| link.directions()) {
        leaving[link.from].push(link);
    }
    let original = walk.len();
    loop {
        let mut parts = UnionFind::new(junctions);
        let mut on_walk = vec![false; junctions];
        for link in walk.iter() {
            parts.join(link.from, link.to);
            on_walk[link.from] = true;
        }
        let joined: Vec<_> = (0..junctions)
            .map(|junction| parts.find(junction) == parts.find(start))
            .collect();
        let sources = (0..junctions).filter(|&junction| joined[junction]);
        let there = shortest_way(&leaving, sources, |junction| {
            on_walk[junction] && !joined[junction]
        });
        let Some((first, last)) = there.first().zip(there.last()) else {
            return walk.len() > original;
        };
        walk.extend(shortest_way(&leaving, [last.to], |junction| {
            junction == first.from
        }));
        walk.extend(there);
    }
}

fn shortest_way(
    leaving: &[Vec<Link>],
    sources: impl IntoIterator<Item = usize>,
    is_goal: impl Fn(usize) -> bool,
) -> Vec<Link> {
    let mut best = vec![i64::MAX; leaving.len()];
    let mut came_by: Vec<Option<Link>> = vec![None; leaving.len()];
    let mut queue = BinaryHeap::new();
    for source in sources {
        best[source] = 0;
        queue.push(Reverse((0, source)));
    }
    while let Some(Reverse((cost, junction))) = queue.pop() {
        if is_goal(junction) {
            let mut way: Vec<_> =
                std::iter::successors(came_by[junction], |link| came_by[link.from]).collect();
            way.reverse();
            return way;
        }
        for &link in &leaving[junction] {
            if cost + link.cost < best[link.to] {
                best[link.to] = cost + link.cost;
                came_by[link.to] = Some(link);
                queue.push(Reverse((cost + link.cost, link.to)));
            }
        }
    }
    Vec::new()
}
