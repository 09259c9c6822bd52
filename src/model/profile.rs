//! How a vehicle gets about.

/// Decides which streets a vehicle may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Profile {
    #[default]
    Car,
    Bike,
    Foot,
    Motorcycle,
}

impl Profile {
    pub const ALL: [Self; 4] = [Self::Car, Self::Bike, Self::Foot, Self::Motorcycle];

    pub fn has_motor(self) -> bool {
        matches!(self, Self::Car | Self::Motorcycle)
    }

    /// Km/h in town.
    pub fn usual_speed(self) -> f64 {
        match self {
            Self::Car | Self::Motorcycle => 30.0,
            Self::Bike => 15.0,
            Self::Foot => 5.0,
        }
    }
}
