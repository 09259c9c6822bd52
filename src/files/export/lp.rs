//! A tour problem as the integer program of Miller, Tucker and Zemlin (1960), in CPLEX's LP format.

use super::Export;
use crate::words::{msg, tr};
use crate::{files::Fault, travel::UNREACHABLE};

const MOST_STOPS: usize = 1000;
const TERMS_PER_LINE: usize = 8;

/// Between places numbered from 1, the depot first.
struct Arc {
    from: usize,
    to: usize,
    length: f64,
}

impl Arc {
    fn variable(&self) -> String {
        format!("x_{}_{}", self.from, self.to)
    }
}

pub fn mtz(export: Export) -> Result<Vec<u8>, Fault> {
    let problem = &export.scenario.problem;
    let Some(vehicle_type) = problem.single_tour() else {
        return Err(Fault::new(msg!("export-lp-is-one-tour")));
    };
    if !(1..=MOST_STOPS).contains(&problem.stops().len()) {
        return Err(Fault::new(msg!("export-lp-size", most = MOST_STOPS)));
    }
    let vehicle = problem.vehicle(vehicle_type);
    let mut nodes = vec![vehicle.spec.depot];
    nodes.extend(problem.stops());
    let mut arcs = Vec::new();
    for (&start, from) in nodes.iter().zip(1..) {
        for (&end, to) in nodes.iter().zip(1..) {
            let (length, _) = vehicle.leg(start, end);
            if from != to && length < UNREACHABLE {
                arcs.push(Arc { from, to, length });
            }
        }
    }
    Ok(model(nodes.len(), &arcs).into())
}

fn model(places: usize, arcs: &[Arc]) -> String {
    let mut lengths = Vec::new();
    let mut leaving = vec![Vec::new(); places + 1];
    let mut entering = vec![Vec::new(); places + 1];
    for arc in arcs {
        lengths.push(format!("{} {}", arc.length, arc.variable()));
        leaving[arc.from].push(arc.variable());
        entering[arc.to].push(arc.variable());
    }

    let mut text = format!("\\ {}\n", tr!("export-lp-remark"));
    text += &format!("Minimize\n length: {}\nSubject To\n", sum(&lengths));
    for place in 1..=places {
        text += &format!(" leave_{place}: {} = 1\n", sum(&leaving[place]));
        text += &format!(" enter_{place}: {} = 1\n", sum(&entering[place]));
    }
    for arc in arcs.iter().filter(|arc| arc.from > 1 && arc.to > 1) {
        let Arc { from, to, .. } = arc;
        let term = format!("{} {}", places - 1, arc.variable());
        let most = places - 2;
        text += &format!(" order_{from}_{to}: u_{from} - u_{to} + {term} <= {most}\n");
    }
    text += "Bounds\n";
    for place in 2..=places {
        text += &format!(" 2 <= u_{place} <= {places}\n");
    }
    text += "Binary\n";
    for arc in arcs {
        text += &format!(" {}\n", arc.variable());
    }
    text + "End\n"
}

fn sum(terms: &[String]) -> String {
    let lines = terms.chunks(TERMS_PER_LINE).map(|line| line.join(" + "));
    Vec::from_iter(lines).join("\n  + ")
}
