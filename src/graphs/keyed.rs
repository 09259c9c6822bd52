//! Sorting and comparing by a float, at the speed of integers.

/// An item and its key in one integer, which compares in one instruction. Floats that are not
/// negative order as their bits do, and negative ones come before them in some order.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Keyed(i64);

impl Keyed {
    /// Comes after every other.
    pub const NONE: Self = Self(i64::MAX);

    #[inline]
    pub fn new(key: f32, item: u32) -> Self {
        Self((i64::from(key.to_bits() as i32) << 32) | i64::from(item))
    }

    #[inline]
    pub fn key(self) -> f32 {
        f32::from_bits((self.0 >> 32) as u32)
    }

    #[inline]
    pub fn item(self) -> u32 {
        self.0 as u32
    }
}
