//! Names towns in a line that must stay short.

const MOST_NAMED: usize = 3;

pub fn first_few(towns: &[String]) -> String {
    let named = towns[..towns.len().min(MOST_NAMED)].join(", ");
    if towns.len() > MOST_NAMED {
        return named + "…";
    }
    named
}
