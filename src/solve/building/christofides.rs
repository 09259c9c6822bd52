//! Christofides (1976): at most half as long again as the shortest tour, where costs are a metric.

use super::insertion::Outsider;
use crate::graphs::{cheapest_perfect_matching, euler_circuits};
use crate::solve::{
    Family, Method, Role, Step,
    cities::{Cities, least},
    run::Run,
    tours::tour_each,
    working::{Table, edge, shortlist},
};
use crate::words::{
    Blank::{Length, Node},
    label, msg,
};

pub const METHOD: Method = Method {
    name: "christofides",
    title: label!("method-christofides"),
    summary: label!("method-christofides-summary"),
    family: Family::Building,
    params: &[],
    most_stops: 3000,
    run: |problem, run| {
        tour_each(problem, run, |cities, run| {
            build(cities, run).unwrap_or_else(|| (0..cities.len()).collect())
        })
    },
};

/// `None` if stopped.
fn build(cities: &Cities, run: &Run) -> Option<Vec<usize>> {
    let tree = spanning_tree(cities, run)?;
    let matching = match_odd_cities(cities, &tree, run)?;
    let scaffold = |step: Step| {
        step.marking(Role::First, tree.clone())
            .marking(Role::Second, matching.clone())
            .legend(label!("mark-tree"), Some(label!("mark-matching")))
    };
    let odd = 2 * matching.len();
    let total =
        |edges: &[(usize, usize)]| Length(edges.iter().map(|&(a, b)| cities.apart(a, b)).sum());
    run.show(|| {
        scaffold(Step::saying(msg!("step-matching", count = odd)))
            .table(lengths(cities, matching.iter().copied().take(30), None))
            .sum(msg!(
                "sum-christofides",
                tree = total(&tree),
                matching = total(&matching)
            ))
    });

    let edges = [&tree[..], &matching].concat();
    let mut tour = vec![0];
    let mut seen = vec![false; cities.len()];
    let mut skipped = false;
    seen[0] = true;
    for (edge, forward) in euler_circuits(cities.len(), &edges, false, 0).concat() {
        let city = if forward {
            edges[edge].1
        } else {
            edges[edge].0
        };
        if std::mem::replace(&mut seen[city], true) {
            skipped = true;
            continue;
        }
        let last = tour[tour.len() - 1];
        let caption = if std::mem::take(&mut skipped) {
            msg!("step-shortcut", from = Node(last), to = Node(city))
        } else {
            msg!("step-walk", from = Node(last), to = Node(city))
        };
        run.show(|| {
            let so_far = tour.windows(2).map(|leg| cities.cost(leg[0], leg[1])).sum();
            let leg = cities.cost(last, city);
            scaffold(Step::saying(caption))
                .sum(msg!(
                    "sum-path",
                    before = Length(so_far),
                    leg = Length(leg),
                    after = Length(so_far + leg)
                ))
                .path(&tour)
                .marking(Role::Added, [(last, city)])
        });
        tour.push(city);
    }
    let backwards = tour.iter().rev().copied().collect();
    least([tour, backwards], |order| cities.length(order))
}

/// The edge that leads to the city `taken` is marked.
fn lengths(
    cities: &Cities,
    edges: impl Iterator<Item = (usize, usize)>,
    taken: Option<usize>,
) -> Table {
    let mut table = Table::new([label!("column-edge"), label!("column-length")]);
    for (a, b) in edges {
        table.add(
            taken == Some(b),
            [edge(a, b), Length(cities.apart(a, b)).into()],
        );
    }
    table
}

/// Prim's method.
fn spanning_tree(cities: &Cities, run: &Run) -> Option<Vec<(usize, usize)>> {
    let mut outside: Vec<_> = (1..cities.len())
        .map(|city| Outsider::new(cities, city, 0))
        .collect();
    let mut tree = Vec::new();
    while let Some(at) = least(0..outside.len(), |&at| outside[at].gap) {
        if !run.going() {
            return None;
        }
        let newcomer = outside.swap_remove(at);
        let Outsider { city, anchor, .. } = newcomer;
        run.show(|| {
            let step = Step::saying(msg!("step-tree", from = Node(anchor), to = Node(city)));
            let rivals = shortlist([&newcomer].into_iter().chain(&outside), |other| other.gap);
            let ways_out = rivals.iter().map(|other| (other.anchor, other.city));
            step.table(lengths(cities, ways_out, Some(city)))
                .marking(Role::First, tree.clone())
                .marking(Role::Added, [(anchor, city)])
                .legend(label!("mark-tree"), None)
        });
        tree.push((anchor, city));
        for other in &mut outside {
            other.meet(cities, city);
        }
    }
    Some(tree)
}

fn match_odd_cities(
    cities: &Cities,
    tree: &[(usize, usize)],
    run: &Run,
) -> Option<Vec<(usize, usize)>> {
    let mut is_odd = vec![false; cities.len()];
    for city in tree.iter().flat_map(|&(a, b)| [a, b]) {
        is_odd[city] = !is_odd[city];
    }
    let odd: Vec<_> = (0..cities.len()).filter(|&city| is_odd[city]).collect();
    let pairs = (0..odd.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
    let edges: Vec<_> = pairs
        .map(|(a, b)| {
            (
                a,
                b,
                (cities.apart(odd[a], odd[b]) / cities.epsilon).round() as i64,
            )
        })
        .collect();
    let mate = cheapest_perfect_matching(odd.len(), &edges, || run.going())?;
    Some(
        (0..odd.len())
            .filter(|&a| a < mate[a])
            .map(|a| (odd[a], odd[mate[a]]))
            .collect(),
    )
}
