//! Pairs as Li and Lim write them, and LKH after them: each half names the other.

use crate::files::Fault;
use crate::model::Project;
use crate::words::msg;
use std::collections::HashMap;

pub struct Half {
    pub label: String,
    /// Negative at a delivery.
    pub amount: f64,
    /// At a delivery, the number of its pickup; otherwise zero.
    pub pickup: f64,
    /// At a pickup, the number of its delivery; otherwise zero.
    pub delivery: f64,
    pub line: usize,
}

/// Ties the project's clients together. Each of them must be half of a pair, unless there are no halves.
pub fn link(project: &mut Project, halves: &[Half]) -> Result<(), Fault> {
    let by_label: HashMap<_, _> = halves
        .iter()
        .map(|half| (half.label.as_str(), half))
        .collect();
    let ids = project
        .clients
        .iter()
        .map(|client| (client.label.clone(), client.id));
    let ids: HashMap<_, _> = ids.collect();
    for client in project.clients_mut() {
        let Some(&half) = by_label.get(client.label.as_str()) else {
            continue;
        };
        let other = by_label.get(half.pickup.max(half.delivery).to_string().as_str());
        match other.and_then(|other| Some((other, *ids.get(&other.label)?))) {
            Some((delivery, _)) if belong_together(half, delivery) => {}
            Some((pickup, id)) if belong_together(pickup, half) => {
                client.pickup = Some(id);
                client.weight = pickup.amount;
            }
            _ => {
                return Err(Fault::on_line(
                    half.line,
                    msg!("benchmark-half-a-pair", id = &half.label),
                ));
            }
        }
    }
    Ok(())
}

fn belong_together(pickup: &Half, delivery: &Half) -> bool {
    let name_each_other = pickup.delivery.to_string() == delivery.label
        && delivery.pickup.to_string() == pickup.label;
    let name_no_more = pickup.pickup == 0.0 && delivery.delivery == 0.0;
    name_each_other && name_no_more && pickup.amount >= 0.0 && delivery.amount == -pickup.amount
}
