//! Keeps pairs whole: a pickup and its delivery leave a route together.

use super::search::Search;
use crate::problem::Pair;

impl Search<'_> {
    /// Removes from the touched routes each half of a pair that has lost the other. The list of
    /// removed stops is left with the pickups alone.
    pub fn remove_broken_pairs(&mut self) {
        let data = self.data;
        if !data.uses.pairs {
            return;
        }
        for index in 0..self.touched.len() {
            let slot = self.touched[index];
            for position in (1..=self.routes[slot].len()).rev() {
                if !self.is_whole(slot, position) {
                    self.remove_all(slot, position..position + 1);
                }
            }
        }
        self.removed
            .retain(|&stop| !data.node(stop).is_pair_delivery());
    }

    fn is_whole(&self, slot: usize, position: usize) -> bool {
        let data = self.data;
        let nodes = &self.routes[slot].nodes;
        let is_on_trip = |&&node: &&u32| !data.is_depot(node);
        match data.node(nodes[position]).pair {
            None => true,
            Some(Pair::PickupFor(other) | Pair::DeliveryFrom(other))
                if self.slot_of(other as u32) != slot =>
            {
                false
            }
            Some(Pair::PickupFor(delivery)) => {
                let mut ahead = nodes[position..].iter().take_while(is_on_trip);
                ahead.any(|&node| node as usize == delivery)
            }
            Some(Pair::DeliveryFrom(pickup)) => {
                let mut behind = nodes[..position].iter().rev().take_while(is_on_trip);
                behind.any(|&node| node as usize == pickup)
            }
            Some(Pair::Incomplete) => false,
        }
    }

    /// Whether a route leaves a position with a pair's goods on board.
    pub fn carries_a_pair(&self, slot: usize, position: usize) -> bool {
        let data = self.data;
        if !data.uses.pairs {
            return false;
        }
        let mut on_board = 0;
        for &node in &self.routes[slot].stops()[..position] {
            match data.node(node).pair {
                Some(Pair::PickupFor(_)) => on_board += 1,
                Some(Pair::DeliveryFrom(_)) => on_board -= 1,
                Some(Pair::Incomplete) | None => {}
            }
        }
        on_board > 0
    }
}
