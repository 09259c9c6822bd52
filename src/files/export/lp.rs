//! A tour problem as the integer program of Miller, Tucker and Zemlin (1960), in CPLEX's LP format.

use super::Export;
use crate::{files::Fault, travel::UNREACHABLE};

const MOST_STOPS: usize = 1000;

pub fn mtz(Export { scenario, .. }: Export) -> Result<Vec<u8>, Fault> {
    let problem = &scenario.problem;
    let vehicle_type = problem.single_tour().ok_or_else(|| {
        Fault::new(
            "the model is for one tour, without windows or a load that needs several vehicles",
        )
    })?;
    if !(1..=MOST_STOPS).contains(&problem.stops().len()) {
        return Err(Fault::new(format!(
            "the model is written for 1 to {MOST_STOPS} stops"
        )));
    }
    let vehicle = problem.vehicle(vehicle_type);
    let nodes: Vec<_> = [vehicle.spec.depot]
        .into_iter()
        .chain(problem.stops())
        .collect();
    let (n, cost) = (nodes.len(), |i: usize, j: usize| {
        vehicle.leg(nodes[i - 1], nodes[j - 1]).0
    });
    let exists = |&(i, j): &(usize, usize)| i != j && cost(i, j) < UNREACHABLE;
    let arcs = || {
        (1..=n)
            .flat_map(|i| (1..=n).map(move |j| (i, j)))
            .filter(exists)
    };
    let sum = |terms: Vec<String>| {
        terms
            .chunks(8)
            .map(|line| line.join(" + "))
            .collect::<Vec<_>>()
            .join("\n  + ")
    };
    let x = |(i, j): (usize, usize)| format!("x_{i}_{j}");

    let mut lines = vec![
        "\\ x_i_j is 1 if the tour goes from place i to j, and u_i is i's position on it. Place 1 is the depot."
            .to_owned(),
        "Minimize".into(),
    ];
    lines.push(format!(
        " length: {}\nSubject To",
        sum(arcs()
            .map(|(i, j)| format!("{} {}", cost(i, j), x((i, j))))
            .collect())
    ));
    for place in 1..=n {
        lines.push(format!(
            " leave_{place}: {} = 1",
            sum((1..=n).map(|j| (place, j)).filter(exists).map(x).collect())
        ));
        lines.push(format!(
            " enter_{place}: {} = 1",
            sum((1..=n).map(|i| (i, place)).filter(exists).map(x).collect())
        ));
    }
    lines.extend(arcs().filter(|&(i, j)| i > 1 && j > 1).map(|(i, j)| {
        format!(
            " order_{i}_{j}: u_{i} - u_{j} + {} {} <= {}",
            n - 1,
            x((i, j)),
            n - 2
        )
    }));
    lines.push("Bounds".into());
    lines.extend((2..=n).map(|i| format!(" 2 <= u_{i} <= {n}")));
    lines.push("Binary".into());
    lines.extend(arcs().map(|arc| format!(" {}", x(arc))));
    Ok((lines.join("\n") + "\nEnd\n").into())
}
