//! The check of ids and arguments that runs while compiling.

use std::cmp::Ordering;

/// Each id of the English catalogue with the names of its arguments, sorted by id.
pub(super) const SIGNATURES: &[(&str, &[&str])] =
    include!(concat!(env!("OUT_DIR"), "/signatures.rs"));

pub const fn arguments(id: &str) -> Option<&'static [&'static str]> {
    let mut low = 0;
    let mut high = SIGNATURES.len();
    while low < high {
        let middle = low.midpoint(high);
        match compare(id, SIGNATURES[middle].0) {
            Ordering::Less => high = middle,
            Ordering::Greater => low = middle + 1,
            Ordering::Equal => return Some(SIGNATURES[middle].1),
        }
    }
    None
}

/// Whether the names are the same, in any order.
pub const fn are_same(wanted: &[&str], given: &[&str]) -> bool {
    let mut index = 0;
    while index < wanted.len() {
        if !contains(given, wanted[index]) {
            return false;
        }
        index += 1;
    }
    wanted.len() == given.len()
}

const fn contains(names: &[&str], name: &str) -> bool {
    match names {
        [] => false,
        [first, rest @ ..] => compare(first, name).is_eq() || contains(rest, name),
    }
}

/// `str::cmp` cannot be called in a constant.
const fn compare(a: &str, b: &str) -> Ordering {
    let mut a = a.as_bytes();
    let mut b = b.as_bytes();
    loop {
        match (a, b) {
            ([], []) => return Ordering::Equal,
            ([], _) => return Ordering::Less,
            (_, []) => return Ordering::Greater,
            ([x, ..], [y, ..]) if *x < *y => return Ordering::Less,
            ([x, ..], [y, ..]) if *x > *y => return Ordering::Greater,
            ([_, rest_of_a @ ..], [_, rest_of_b @ ..]) => {
                a = rest_of_a;
                b = rest_of_b;
            }
        }
    }
}
