//! A set of routes that is quick to make and to walk.

/// Routes whose slots are 128 apart share a bit, and so are in or out together: trying a route
/// needlessly costs less than telling them apart.
#[derive(Clone, Copy, Default)]
pub struct RouteSet(u128);

/// The members among 64 slots in a row, in rising order.
#[derive(Clone, Copy)]
pub struct Slots {
    first: usize,
    bits: u64,
}

impl RouteSet {
    /// Looking a bit up is quicker than shifting one across two words.
    const BITS: &[u128; 128] = &{
        let mut bits = [0; 128];
        let mut slot = 0;
        while slot < 128 {
            bits[slot] = 1 << slot;
            slot += 1;
        }
        bits
    };

    #[inline(always)]
    pub fn insert(&mut self, slot: usize) {
        self.0 |= Self::BITS[slot % 128];
    }

    pub fn complement(self) -> Self {
        Self(!self.0)
    }

    /// Its members below `count`, a block at a time.
    #[inline]
    pub fn iter(self, count: usize) -> impl Iterator<Item = Slots> {
        (0..count).step_by(64).map(move |first| {
            let block = (self.0 >> (first % 128)) as u64;
            let beyond_count = (first + 64).saturating_sub(count);
            Slots {
                first,
                bits: block & (u64::MAX >> beyond_count),
            }
        })
    }
}

impl Slots {
    /// Like `filter`, but with no branch on a test whose outcome cannot be predicted.
    #[inline]
    pub fn that(self, test: impl Fn(usize) -> bool) -> Self {
        let mut bits = 0;
        for slot in self {
            bits |= u64::from(test(slot)) << (slot - self.first);
        }
        Self { bits, ..self }
    }
}

impl Iterator for Slots {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        if self.bits == 0 {
            return None;
        }
        let lowest = self.bits.trailing_zeros() as usize;
        self.bits &= self.bits - 1;
        Some(self.first + lowest)
    }
}

#[cfg(test)]
mod tests {
    use super::RouteSet;

    #[test]
    fn a_set_and_its_complement_cover_every_slot_once() {
        let mut set = RouteSet::default();
        set.insert(3);
        set.insert(70);
        let members: Vec<usize> = set.iter(140).flatten().collect();
        assert_eq!(members, [3, 70, 131]);
        let others = set.complement().iter(140).flatten();
        assert!(others.eq((0..140).filter(|slot| !members.contains(slot))));
        let even = set
            .iter(140)
            .flat_map(|block| block.that(|slot| slot % 2 == 0));
        assert!(even.eq([70]));
    }
}
