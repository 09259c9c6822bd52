//! Convex hull insertion (Stewart, 1977). A shortest tour in the plane visits the hull's corners in order.

use super::insertion::insertion_step;
use crate::model::Point;
use crate::solve::{
    Family, Method, Step,
    cities::{Cities, least},
    run::Run,
    step::edges,
    tours::tour_each,
    working::{Table, edge, shortlist},
};
use crate::words::{
    Blank::{Figure, Length, Node},
    label, msg,
};

pub const METHOD: Method = Method {
    name: "convex-hull",
    title: label!("method-convex-hull"),
    summary: label!("method-convex-hull-summary"),
    family: Family::Building,
    params: &[],
    most_stops: 5000,
    run: |problem, run| tour_each(problem, run, build),
};

fn build(cities: &Cities, run: &Run) -> Vec<usize> {
    let mut tour = hull(&cities.points);
    run.show(|| Step::saying(msg!("step-hull")).tour(&tour));
    let cheapest = |city: usize, edges: &mut dyn Iterator<Item = (usize, usize)>| {
        least(edges, |&(a, b)| cities.detour(a, city, b)).unwrap_or_default()
    };
    let inner = (0..cities.len()).filter(|city| !tour.contains(city));
    let mut outside: Vec<_> = inner
        .map(|city| (city, cheapest(city, &mut edges(&tour))))
        .collect();
    let ratio = |&(city, (a, b)): &(usize, (usize, usize))| {
        (cities.cost(a, city) + cities.cost(city, b)) / cities.cost(a, b).max(cities.epsilon)
    };
    while let Some(at) = least(0..outside.len(), |&at| ratio(&outside[at]))
        && run.going()
    {
        let (city, (a, b)) = outside.swap_remove(at);
        let place = tour.iter().position(|&other| other == a);
        tour.insert(place.map_or(0, |at| at + 1), city);
        run.show(|| {
            let detour = Length(cities.detour(a, city, b));
            let caption = msg!(
                "step-hull-insert",
                stop = Node(city),
                before = Node(a),
                after = Node(b),
                detour = detour
            );
            let mut table = Table::new([
                label!("column-stop"),
                label!("column-cheapest-edge"),
                label!("column-ratio"),
            ]);
            let rivals = [(city, (a, b))].into_iter().chain(outside.iter().copied());
            for rival @ (other, (from, to)) in shortlist(rivals, ratio) {
                table.add(
                    other == city,
                    [
                        Node(other).into(),
                        edge(from, to),
                        Figure(ratio(&rival)).into(),
                    ],
                );
            }
            let sum = msg!(
                "sum-ratio",
                first = Length(cities.cost(a, city)),
                second = Length(cities.cost(city, b)),
                old = Length(cities.cost(a, b)),
                ratio = Figure(ratio(&(city, (a, b))))
            );
            insertion_step(cities, caption, &tour, [a, city, b])
                .table(table)
                .sum(sum)
        });
        for (other, edge) in &mut outside {
            *edge = if *edge == (a, b) {
                cheapest(*other, &mut edges(&tour))
            } else {
                cheapest(*other, &mut [*edge, (a, city), (city, b)].into_iter())
            };
        }
    }
    tour.extend(outside.iter().map(|other| other.0));
    tour
}

/// The indices of the hull's corners, anticlockwise, by Andrew's monotone chain.
fn hull(points: &[Point]) -> Vec<usize> {
    let mut sorted: Vec<_> = (0..points.len()).collect();
    sorted.sort_by(|&a, &b| {
        points[a]
            .x
            .total_cmp(&points[b].x)
            .then(points[a].y.total_cmp(&points[b].y))
    });
    let mut corners = Vec::new();
    for _ in ["lower", "upper"] {
        let mut chain: Vec<usize> = Vec::new();
        for &next in &sorted {
            while let [.., a, b] = chain[..]
                && (points[b] - points[a]).cross(points[next] - points[a]) <= 0.0
            {
                chain.pop();
            }
            chain.push(next);
        }
        chain.pop();
        // Rounding can put a nearly straight corner on both chains.
        chain.retain(|corner| !corners.contains(corner));
        corners.extend(chain);
        sorted.reverse();
    }
    corners
}
