//! A map from clients that is quick enough to ask about each of them in every frame.

use crate::model::ClientId;
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

pub type ByClient<T> = HashMap<ClientId, T, BuildHasherDefault<IdHasher>>;

/// Ids are given out in order, so they need no scrambling, and neighbours stay together in memory.
#[derive(Default)]
pub struct IdHasher(u64);

impl Hasher for IdHasher {
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = self.0 << 8 | u64::from(byte);
        }
    }

    fn write_u32(&mut self, id: u32) {
        self.0 = id.into();
    }

    fn finish(&self) -> u64 {
        // The table tells the entries of a bucket apart by the top seven bits.
        self.0 | self.0 << 57
    }
}
