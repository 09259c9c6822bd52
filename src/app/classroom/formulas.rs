//! The ants' formulas, with the numbers of one choice or one trail in them.

use crate::solve::working::{Table, Working, edge};
use crate::solve::{Change, Decision, Prospect, Rule, Trails};
use crate::words::{
    Blank::{Figure, Length, Node, Share},
    Value, label, msg,
};

/// The likeliest few, with the way to `node` always among them.
pub fn ways(decision: &Decision, node: usize) -> Vec<&Prospect> {
    let mut ways: Vec<_> = decision.prospects.iter().collect();
    // A line for "1 more" could as well hold that one.
    if ways.len() == Table::MOST_CANDIDATES + 1 {
        return ways;
    }
    if let Some(index) = ways.iter().position(|way| way.node == node)
        && index >= Table::MOST_CANDIDATES
    {
        ways.swap(Table::MOST_CANDIDATES - 1, index);
    }
    ways.truncate(Table::MOST_CANDIDATES);
    ways
}

/// A table of the ways, and how the chance of the one to `node` comes about.
pub fn choice(decision: &Decision, node: usize, trails: Option<&Trails>) -> Working {
    let ways = ways(decision, node);
    let mut table = Table::new([
        label!("column-to"),
        label!("column-pheromone"),
        label!("column-nearness"),
        label!("column-weight"),
        label!("column-chance"),
    ]);
    for way in &ways {
        let cells = [
            Node(way.node),
            Figure(way.pheromone),
            Figure(way.nearness),
            Figure(way.weight),
            Share(way.probability),
        ];
        table.add(way.node == node, cells.map(Value::from));
    }
    if decision.ways > ways.len() {
        let weight = decision.total - ways.iter().map(|way| way.weight).sum::<f64>();
        let chance = 1.0 - ways.iter().map(|way| way.probability).sum::<f64>();
        let others = msg!("column-others", count = decision.ways - ways.len());
        table.add(
            false,
            [
                others.into(),
                "".into(),
                "".into(),
                Figure(weight.max(0.0)).into(),
                Share(chance.max(0.0)).into(),
            ],
        );
    }
    let mut working = Working {
        table: Some(table),
        ..Working::default()
    };
    let Some(way) = ways.iter().find(|way| way.node == node) else {
        return working;
    };

    let Rule { alpha, beta, q0 } = decision.rule;
    let [pheromone, nearness, weight, total] =
        [way.pheromone, way.nearness, way.weight, decision.total].map(Figure);
    let chance = Share(way.probability);
    let sums = &mut working.sums;
    if let Some(trails) = trails {
        sums.push(match trails.yardstick {
            Some(yardstick) => {
                let leg = yardstick / trails.nodes.len() as f64;
                msg!(
                    "sum-nearness",
                    leg = Length(leg),
                    distance = Length(leg / way.nearness),
                    nearness = nearness
                )
            }
            None => msg!("sum-nearness-fleet"),
        });
    }
    sums.push(msg!(
        "sum-weight",
        pheromone = pheromone,
        nearness = nearness,
        alpha = Figure(alpha),
        beta = Figure(beta),
        weight = weight
    ));
    let rest = Figure(1.0 - q0);
    sums.push(if q0 == 0.0 {
        msg!(
            "sum-chance",
            weight = weight,
            total = total,
            chance = chance
        )
    } else if decision.prospects[0].node == node {
        msg!(
            "sum-chance-strongest",
            q = Figure(q0),
            rest = rest,
            weight = weight,
            total = total,
            chance = chance
        )
    } else {
        msg!(
            "sum-chance-weaker",
            rest = rest,
            weight = weight,
            total = total,
            chance = chance
        )
    });
    if let Some(trails) = trails
        && trails.update.is_selective
    {
        let rho = trails.update.rho;
        let after = (1.0 - rho) * way.pheromone + rho * trails.initial;
        sums.push(msg!(
            "sum-wear",
            rho = Figure(rho),
            before = pheromone,
            initial = Figure(trails.initial),
            after = Figure(after)
        ));
    }
    working
}

pub fn evaporation(trails: &Trails, change: &Change) -> Working {
    let rho = trails.update.rho;
    let sum = msg!(
        "sum-evaporation",
        edge = edge(change.from, change.to),
        rho = Figure(rho),
        before = Figure(change.before),
        after = Figure((1.0 - rho) * change.before)
    );
    Working {
        sums: vec![sum],
        ..Working::default()
    }
}

/// What the end of an iteration did to one trail.
pub fn update(trails: &Trails, change: &Change) -> Working {
    let rho = trails.update.rho;
    let after = Figure(change.after);
    let relative = match trails.yardstick {
        Some(yardstick) => msg!("sum-relative", yardstick = Length(yardstick)),
        None => msg!("sum-relative-fleet"),
    };
    if trails.update.is_selective {
        let length = change
            .deposits
            .first()
            .map_or(1.0, |deposit| deposit.length);
        let sum = msg!(
            "sum-reinforce",
            edge = edge(change.from, change.to),
            rho = Figure(rho),
            before = Figure(change.before),
            length = Figure(length),
            after = after
        );
        return Working {
            sums: vec![sum, relative],
            ..Working::default()
        };
    }
    let mut working = evaporation(trails, change);
    let terms = change.deposits.iter().map(|deposit| {
        Value::from(msg!(
            "sum-share",
            weight = Figure(deposit.weight),
            length = Figure(deposit.length)
        ))
    });
    let laid: f64 = change
        .deposits
        .iter()
        .map(|deposit| deposit.weight / deposit.length)
        .sum();
    working.sums.push(match change.deposits.len() {
        0 => msg!("sum-no-deposit"),
        count @ 13.. => msg!("sum-many-deposits", count = count, laid = Figure(laid)),
        _ => msg!("sum-deposits", terms = added(terms), laid = Figure(laid)),
    });
    working.sums.push(msg!(
        "sum-new-trail",
        kept = Figure((1.0 - rho) * change.before),
        laid = Figure(laid),
        after = after
    ));
    working.sums.push(relative);
    working
}

fn added(terms: impl Iterator<Item = Value>) -> Value {
    terms
        .reduce(|first, second| msg!("sum-plus", first = first, second = second).into())
        .unwrap_or(Value::Count(0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lessons::{Page, runs};
    use crate::solve::{Choice, Unwatched};

    fn colonies(method: &str, values: &[(&str, &str)]) -> Vec<Trails> {
        let page = Page {
            iterations: 5,
            ..Page::default()
        };
        let settings = page.settings(&Choice::of(method, values));
        let (_, steps) =
            runs::record(page.points.problem(), &settings, &Unwatched, |_| {}).unwrap();
        steps.into_iter().flat_map(|step| step.colonies).collect()
    }

    #[test]
    fn the_figures_shown_lead_to_the_pheromone_that_the_colony_has() {
        for (method, values) in [
            ("as", &[][..]),
            ("as", &[("variant", "elitist")]),
            ("as", &[("variant", "rank")]),
            ("acs", &[]),
        ] {
            for trails in colonies(method, values) {
                assert!(!trails.update.changes.is_empty());
                for change in &trails.update.changes {
                    let laid: f64 = change
                        .deposits
                        .iter()
                        .map(|deposit| deposit.weight / deposit.length)
                        .sum();
                    let by_hand = (1.0 - trails.update.rho) * change.before + laid;
                    let real = trails.pheromone[change.from * trails.nodes.len() + change.to];
                    assert!((by_hand / f64::from(real) - 1.0).abs() < 1e-6, "{method}");
                    assert!((by_hand / change.after - 1.0).abs() < 1e-9, "{method}");
                }
            }
        }
    }

    #[test]
    fn the_nearness_shown_follows_from_the_distance() {
        let page = Page::default();
        let trails = &colonies("as", &[])[0];
        let leg = trails.yardstick.unwrap() / 30.0;
        for decision in &trails.decisions {
            for way in &decision.prospects {
                let distance = page.points.problem().distance(decision.at, way.node);
                assert!((leg / distance / way.nearness - 1.0).abs() < 1e-9);
            }
        }
    }

    #[test]
    fn an_unlikely_way_is_moved_into_view() {
        let decision = &colonies("as", &[])[0].decisions[0];
        let unlikely = decision.prospects[9].node;
        let shown = ways(decision, unlikely);
        assert_eq!(shown.len(), 5);
        assert_eq!(
            (shown[0], shown[4].node),
            (&decision.prospects[0], unlikely)
        );
    }
}
