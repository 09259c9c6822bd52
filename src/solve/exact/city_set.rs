//! A set of up to 32 cities in one word.

#[derive(Clone, Copy, Default)]
pub struct CitySet(u32);

impl CitySet {
    pub const CAPACITY: usize = 32;

    pub fn len(self) -> u32 {
        self.0.count_ones()
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn remove(&mut self, city: usize) {
        self.0 &= !(1 << city);
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn difference(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// In rising order.
    pub fn iter(self) -> impl Iterator<Item = usize> {
        (0..Self::CAPACITY).filter(move |city| self.0 & (1 << city) != 0)
    }
}

impl FromIterator<usize> for CitySet {
    fn from_iter<I: IntoIterator<Item = usize>>(cities: I) -> Self {
        Self(cities.into_iter().fold(0, |bits, city| bits | (1 << city)))
    }
}
