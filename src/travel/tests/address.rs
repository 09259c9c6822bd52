use crate::model::Point;
use crate::model::streets::{House, Streets};
use crate::travel::address::{Gazetteer, Match};
use crate::words::msg;

#[test]
fn addresses_match_whatever_their_case_accents_and_short_forms() {
    let house = |(street, number, x): (u32, u32, f64)| House {
        street,
        number,
        position: Point::new(x, 0.0),
        ..House::default()
    };
    let names = [
        "Avenida São João",
        "Hauptstraße",
        "Mill Street",
        "Rua 24 de Outubro",
    ]
    .map(String::from)
    .into();
    let gazetteer = Gazetteer::new(&Streets {
        names,
        houses: [
            (0, 10, 1.0),
            (0, 30, 3.0),
            (1, 5, 5.0),
            (2, 12, 7.0),
            (3, 8, 9.0),
        ]
        .map(house)
        .into(),
        ..Streets::default()
    });
    for (address, x) in [
        ("AV. SAO JOAO, 10", 1.0),
        ("Hauptstr. 5a, Köln", 5.0),
        ("12 mill st, Leeds", 7.0),
        ("R. 24 de Outubro 8", 9.0),
        ("São João 30", 3.0),
    ] {
        assert_eq!(
            gazetteer.find(address),
            Match::Sure(Point::new(x, 0.0)),
            "{address}"
        );
    }
    assert_eq!(
        gazetteer.find("Av São João 20"),
        Match::Doubtful(
            Point::new(2.0, 0.0),
            msg!("address-estimated", low = 10, high = 30)
        )
    );
    assert_eq!(
        gazetteer.find("Av Sao Joaoo 10"),
        Match::Doubtful(
            Point::new(1.0, 0.0),
            msg!("address-taken-to-be", street = "Avenida São João")
        )
    );
    assert_eq!(gazetteer.find("1 Nowhere Lane"), Match::Failed);
}
