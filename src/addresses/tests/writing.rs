//! Streets and numbers as people write them.

use super::{Map, at};
use crate::addresses::Gazetteer;
use crate::model::address::Doubt;
use crate::model::gazetteer::{Alias, House, Interpolation};
use proptest::prelude::*;

fn town() -> Gazetteer {
    Map::default()
        .street("Alder Street", (0.0, 0.0), &[1, 2, 4, 17, 48, 109, 1109])
        .street("Rua 7 de Abril", (0.0, 500.0), &[7, 150])
        .street("Avenida São João", (0.0, 1000.0), &[10, 30, 330])
        .street("Mühlenstraße", (0.0, 1500.0), &[5])
        .street("Rua Vinte e Quatro de Outubro", (0.0, 2000.0), &[8])
        .street("Fifth Avenue", (0.0, 2500.0), &[12])
        .street("Boulevard Albert 1er", (0.0, 3000.0), &[3])
        .street("Rua General Lima e Silva", (0.0, 3500.0), &[20])
        .street("Mannerheimintie", (0.0, 4000.0), &[5])
        .street("Saint John's Road", (0.0, 4500.0), &[10])
        .street("Calle Dos de Mayo", (0.0, 5000.0), &[6])
        .done()
}

#[test]
fn flats_floors_and_units_are_not_the_house() {
    let addresses = [
        "48 Alder Street",
        "Flat 2, 48 Alder Street",
        "48 Alder Street Apt 4",
        "48 Alder Street, Apt 4",
        "Unit 17 48 Alder Street",
        "48 Alder St #4",
        "2/48 Alder St",
        "4-48 Alder St",
        "48-50 Alder Street",
        "48b Alder Street",
        "48, Alder Street, 17",
        "2nd floor, 48 Alder Street",
        "Alder Street 48 A 17",
        "Alder Street, nº 48, 4º izq",
        "Alder Street, apto 2, 48",
        "Alder Street 48/2",
        "48, Alder Street 00100",
        "Smith & Sons, 48 Alder Street",
    ];
    town().check_sure(&addresses, (48.0, 0.0));
}

#[test]
fn a_house_number_may_have_a_thousands_mark() {
    let addresses = [
        "Alder Street, 1.109",
        "1,109 Alder Street",
        "Alder Street, 1109",
    ];
    town().check_sure(&addresses, (1109.0, 0.0));
}

#[test]
fn case_accents_types_and_titles_do_not_matter() {
    let town = town();
    town.check_sure(
        &[
            "AV. SAO JOAO, 10",
            "São João 10",
            "Ten São João Ave",
            "av s. joão n 10",
        ],
        (10.0, 1000.0),
    );
    town.check_sure(
        &["Muehlenstr. 5a", "Mühlen Strasse 5", "muhlenstr.5"],
        (5.0, 1500.0),
    );
    town.check_sure(
        &["R. Gen. Lima e Silva, 20", "Lima e Silva 20"],
        (20.0, 3500.0),
    );
    town.check_sure(&["Mannerheimint. 5", "mannerheimintie5"], (5.0, 4000.0));
    town.check_sure(&["10 St Johns Rd", "10 St. John's Road"], (10.0, 4500.0));
}

#[test]
fn numbers_in_names_are_the_same_in_digits_and_in_words() {
    let town = town();
    town.check_sure(
        &["Rua Sete de Abril 150", "R. 7 de Abril, 150"],
        (150.0, 500.0),
    );
    town.check_sure(
        &["Rua 24 de Outubro 8", "Rua XXIV de Outubro, 8"],
        (8.0, 2000.0),
    );
    town.check_sure(&["12 5th Ave", "12 Fifth Avenue"], (12.0, 2500.0));
    town.check_sure(
        &["3 bd Albert Ier", "3, boulevard Albert Premier"],
        (3.0, 3000.0),
    );
    town.check_sure(&["C/ 2 de Mayo, 6"], (6.0, 5000.0));
}

#[test]
fn another_spelling_is_a_guess() {
    let town = town();
    for address in [
        "48 Aldre Street",
        "48 Alder Road",
        "Alder Stret 48",
        "48 Old Alder Street",
    ] {
        let found = town.find(address);
        assert_eq!(
            found[0].doubt,
            Some(Doubt::TakenToBe("Alder Street".into())),
            "{address}"
        );
    }
    let guess = Doubt::TakenToBe("Rua General Lima e Silva".into());
    town.check("Rua Silva 20", (20.0, 3500.0), Some(guess));
    for address in ["1 Nowhere Lane", "Rua 8 de Abril 150", "", "7", "Street"] {
        assert_eq!(town.find(address), [], "{address}");
    }
}

#[test]
fn a_missing_number_is_sure_only_between_close_neighbours() {
    let town = town();
    town.check("Av São João 20", (20.0, 1000.0), None);
    town.check(
        "Av São João 100",
        (100.0, 1000.0),
        Some(Doubt::Between([30, 330])),
    );
    town.check(
        "Av São João 21",
        (21.0, 1000.0),
        Some(Doubt::Between([10, 30])),
    );
    town.check(
        "Av São João 400",
        (330.0, 1000.0),
        Some(Doubt::NearestNumber(330)),
    );
    for address in ["Av São João", "Av São João s/n", "Av São João, 90010-150"] {
        town.check(address, (200.0, 1000.0), Some(Doubt::NoNumber));
    }
}

#[test]
fn a_type_left_out_is_sure_only_if_one_street_has_the_name() {
    let town = Map::default()
        .street("Mill Street", (0.0, 0.0), &[5])
        .street("Mill Road", (0.0, 100.0), &[])
        .done();
    town.check("5 Mill Street", (5.0, 0.0), None);
    town.check("5 Mill", (5.0, 0.0), Some(Doubt::Ambiguous));
    town.check("5 Mill Road", (200.0, 100.0), Some(Doubt::NoNumbersMapped));
}

#[test]
fn letters_interpolation_lines_and_other_names_count() {
    let mut map = Map::default().street("Mill Street", (0.0, 0.0), &[5]);
    let name = map.name("Kvarngatan");
    map.network.aliases.push(Alias { street: 0, name });
    map.network.houses.push(House {
        number: 5,
        letter: Some('b'),
        position: at(5.0, 60.0),
        ..House::default()
    });
    map.network.interpolations.push(Interpolation {
        street: 0,
        first: 10,
        last: 50,
        step: 2,
        line: vec![at(100.0, 10.0), at(200.0, 10.0), at(200.0, 110.0)],
    });
    let town = map.done();
    town.check_sure(
        &["Mill Street 5", "Mill Street 5c", "Kvarngatan 5"],
        (5.0, 0.0),
    );
    town.check_sure(&["Mill Street 5 B", "5 bis Mill Street"], (5.0, 60.0));
    town.check_sure(&["Mill Street 40"], (200.0, 60.0));
}

#[test]
fn any_text_is_answered_and_only_the_first_candidate_is_sure() {
    let town = town();
    let word =
        "(Alder|Street|rua|7|48|1\\.109|b|apt|º|ª|st|de|dos|vinte|e|x|str|straße|s/n|ﬁ|\\PC{0,3})";
    let text = proptest::string::string_regex(&format!("({word}[ ,/.-]{{0,2}}){{0,9}}")).unwrap();
    let mut runner = proptest::test_runner::TestRunner::deterministic();
    let check = |text: String| {
        prop_assert!(
            town.find(&text)
                .iter()
                .skip(1)
                .all(|other| other.doubt.is_some())
        );
        town.suggest(&text);
        town.area_of(&text);
        crate::addresses::town_of(&text);
        let book = Map::default().confirmed(&text, (1.0, 2.0)).done();
        prop_assert!(
            book.find(&text)
                .iter()
                .all(|found| found.position == at(1.0, 2.0))
        );
        Ok(())
    };
    runner.run(&text, check).unwrap();
}
