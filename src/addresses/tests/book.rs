//! The address book.

use super::{Map, villages};
use crate::model::address::Doubt;

#[test]
fn a_confirmed_house_overrules_the_map_however_it_is_written() {
    let map = villages()
        .confirmed("Church Lane 9, Eastby", (4050.0, 80.0))
        .done();
    map.check_sure(&["Flat 1, 9 Church Ln, 22222 Eastby"], (4050.0, 80.0));
    map.check_sure(&["Church Lane 9, Westham"], (9.0, 0.0));
    assert_eq!(map.find("Church Lane 9")[0].doubt, Some(Doubt::Ambiguous));
}

#[test]
fn confirmed_houses_number_a_street_that_the_map_has_no_numbers_for() {
    let map = villages()
        .confirmed("Valley Rd 10", (500.0, 0.0))
        .confirmed("Valley Rd 30", (700.0, 0.0))
        .done();
    map.check(
        "20 Valley Road",
        (600.0, 0.0),
        Some(Doubt::Between([10, 30])),
    );
}

#[test]
fn a_book_needs_no_map_and_keeps_its_towns_apart() {
    let book = Map::default()
        .confirmed(
            "Rua 7 de Abril, 150, Centro, 90010-150 Porto Alegre",
            (0.0, 0.0),
        )
        .done();
    let addresses = [
        "R. Sete de Abril 150 ap 3, Porto Alegre",
        "Rua 7 de Abril 150, 90010150",
    ];
    book.check_sure(&addresses, (0.0, 0.0));
    let elsewhere = Some(Doubt::UnknownPlace("Canoas".into()));
    book.check("Rua 7 de Abril, 150, Centro, Canoas", (0.0, 0.0), elsewhere);
}

#[test]
fn a_confirmed_misspelling_does_not_hide_the_street() {
    let map = Map::default()
        .street("Alder Street", (0.0, 0.0), &[4, 48])
        .confirmed("48 Aldre Street", (48.0, 0.0))
        .done();
    map.check_sure(&["48 Aldre Street"], (48.0, 0.0));
    map.check(
        "4 Aldre Street",
        (4.0, 0.0),
        Some(Doubt::TakenToBe("Alder Street".into())),
    );
}
