//! A tour in an array, changed by reversals that can be taken back.

pub struct Ring {
    order: Vec<u32>,
    position: Vec<u32>,
    /// The tour runs down the array instead of up it.
    backwards: bool,
    journal: Vec<(usize, usize)>,
}

impl Ring {
    pub fn new(order: &[usize]) -> Self {
        let mut position = vec![0; order.len()];
        for (at, &city) in (0..).zip(order) {
            position[city] = at;
        }
        Self {
            order: order.iter().map(|&city| city as u32).collect(),
            position,
            backwards: false,
            journal: Vec::new(),
        }
    }

    pub fn order(&self) -> Vec<usize> {
        let cities = self.order.iter().map(|&city| city as usize);
        if self.backwards {
            cities.rev().collect()
        } else {
            cities.collect()
        }
    }

    /// The city after `city` if `ahead`, else the one before.
    #[inline]
    pub fn beside(&self, city: usize, ahead: bool) -> usize {
        let at = self.position[city] as usize;
        let last = self.order.len() - 1;
        let up = if at == last { 0 } else { at + 1 };
        let down = if at == 0 { last } else { at - 1 };
        self.order[if ahead != self.backwards { up } else { down }] as usize
    }

    /// The city some steps after another.
    pub fn ahead_of(&self, city: usize, steps: usize) -> usize {
        let len = self.order.len();
        let offset = if self.backwards { len - steps } else { steps };
        self.order[(self.position[city] as usize + offset) % len] as usize
    }

    /// Whether `b` is met on the way from `a` to `c`, both included, going `ahead` or back.
    #[inline]
    pub fn between(&self, a: usize, b: usize, c: usize, ahead: bool) -> bool {
        let (a, c) = if ahead != self.backwards {
            (a, c)
        } else {
            (c, a)
        };
        let [a, b, c] = [a, b, c].map(|city| self.position[city]);
        b.wrapping_sub(a) <= c.wrapping_sub(a)
    }

    /// Replaces edges `a`-`b` and `c`-`d` by `a`-`c` and `b`-`d`, where `d` is to `c` as `b` is to `a`.
    /// The segment from `b` to `c` changes direction, and the rest keeps its own.
    pub fn exchange(&mut self, a: usize, b: usize, c: usize) {
        let (first, last) = if self.beside(a, true) == b {
            (b, c)
        } else {
            (c, b)
        };
        self.journal.push((last, first));
        self.reverse(first, last);
    }

    fn reverse(&mut self, first: usize, last: usize) {
        let len = self.order.len();
        let (first, last) = if self.backwards {
            (last, first)
        } else {
            (first, last)
        };
        let mut low = self.position[first] as usize;
        let mut high = self.position[last] as usize;
        let mut count = (high + len - low) % len + 1;
        if 2 * count > len {
            // Reversing everything else, and reading the array the other way, gives the same tour for less.
            (low, high) = ((high + 1) % len, (low + len - 1) % len);
            count = len - count;
            self.backwards = !self.backwards;
        }
        for _ in 0..count / 2 {
            self.order.swap(low, high);
            self.position[self.order[low] as usize] = low as u32;
            self.position[self.order[high] as usize] = high as u32;
            low = if low + 1 == len { 0 } else { low + 1 };
            high = if high == 0 { len - 1 } else { high - 1 };
        }
    }

    /// Names the present tour, for `rewind`.
    pub fn moment(&self) -> usize {
        self.journal.len()
    }

    pub fn rewind(&mut self, moment: usize) {
        while self.journal.len() > moment
            && let Some((first, last)) = self.journal.pop()
        {
            self.reverse(first, last);
        }
    }

    pub fn forget(&mut self) {
        self.journal.clear();
    }
}
