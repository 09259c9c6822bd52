//! Towns, neighbourhoods and postcodes.

use super::{Map, at, villages};
use crate::addresses::SuggestionKind;
use crate::model::address::Doubt;
use crate::model::gazetteer::LocalityKind::{City, Region, Suburb, Town, Village};

#[test]
fn a_town_or_a_postcode_tells_two_streets_of_one_name_apart() {
    let map = villages().done();
    map.check_sure(
        &["Church Lane 9, 11111 Westham", "9 Church Lane Westham"],
        (9.0, 0.0),
    );
    let eastby = [
        "Church Lane, 9, 22222",
        "Eastby, Church Lane 9",
        "9 Church Ln, Eastby, England",
    ];
    map.check_sure(&eastby, (4009.0, 0.0));
    let names: Vec<_> = map
        .find("Church Lane 9")
        .into_iter()
        .map(|found| found.name)
        .collect();
    assert_eq!(names, ["Church Lane 9, Westham", "Church Lane 9, Eastby"]);
    map.check("Church Lane 9", (9.0, 0.0), Some(Doubt::Ambiguous));
}

#[test]
fn a_house_in_another_town_is_never_sure() {
    let map = villages().street("Mill Road", (0.0, 200.0), &[3]).done();
    let unknown = |place: &str| Some(Doubt::UnknownPlace(place.into()));
    map.check(
        "Mill Road 3, Eastby",
        (3.0, 200.0),
        Some(Doubt::NotIn("Eastby".into())),
    );
    map.check(
        "Mill Road 3, 22222",
        (3.0, 200.0),
        Some(Doubt::NotIn("22222".into())),
    );
    map.check("Mill Road 3, Far Hills", (3.0, 200.0), unknown("Far Hills"));
    map.check("Mill Road 3, New Westham", (3.0, 200.0), unknown("New"));
    map.check_sure(
        &["Mill Road 3", "Mill Road 3, ring twice, Westham"],
        (3.0, 200.0),
    );
}

#[test]
fn a_street_without_numbers_may_be_the_one_that_is_meant() {
    let map = Map::default()
        .street("Mill Road", (0.0, 0.0), &[3])
        .street("Mill Road", (5000.0, 0.0), &[])
        .place(Village, "Westham", (0.0, 0.0))
        .place(Village, "Eastby", (5000.0, 0.0))
        .done();
    map.check("Mill Road 3", (3.0, 0.0), Some(Doubt::Ambiguous));
    map.check(
        "Mill Road 3, Eastby",
        (5200.0, 0.0),
        Some(Doubt::NoNumbersMapped),
    );
}

#[test]
fn neighbourhoods_part_a_city_and_a_state_is_no_town() {
    let map = Map::default()
        .street("Rua A", (0.0, 0.0), &[10])
        .street("Rua A", (3000.0, 0.0), &[10])
        .place(City, "Campinas", (1000.0, 0.0))
        .place(City, "São Paulo", (90_000.0, 0.0))
        .place(Region, "São Paulo", (0.0, 0.0))
        .place(Suburb, "Centro", (0.0, 300.0))
        .place(Suburb, "Jardim Aurora", (3000.0, 300.0))
        .done();
    map.check_sure(
        &["Rua A, 10 - Jd. Aurora, Campinas - São Paulo"],
        (3010.0, 0.0),
    );
    map.check("Rua A, 10, Campinas", (10.0, 0.0), Some(Doubt::Ambiguous));
    assert_eq!(
        map.area_of("Rua Z 1, Centro, Campinas").unwrap().name,
        "Centro"
    );
}

#[test]
fn a_boundary_overrules_the_nearest_centre() {
    let mut map = Map::default()
        .street("Mill Road", (0.0, 0.0), &[3])
        .street("Mill Road", (2000.0, 0.0), &[3])
        .place(Town, "Westham", (1500.0, 0.0))
        .place(Town, "Westham", (0.0, 0.0));
    let corners = [
        (-500.0, -500.0),
        (1600.0, -500.0),
        (1600.0, 500.0),
        (-500.0, 500.0),
    ];
    map.network.localities[1].boundary = vec![corners.map(|(x, y)| at(x, y)).into()];
    map.done().check_sure(&["Mill Road 3, Westham"], (3.0, 0.0));
}

#[test]
fn a_towns_name_is_not_taken_for_the_street_named_after_it() {
    let map = villages().street("Westham Road", (0.0, 200.0), &[3]).done();
    assert_eq!(map.find("Nowhere Road 3, Westham"), []);
    assert_eq!(map.find("Nowhere Road, 3, Westham"), []);
}

#[test]
fn the_beginning_of_a_name_suggests_it() {
    let map = villages().done();
    let suggested = |text: &str| -> Vec<_> {
        map.suggest(text)
            .into_iter()
            .map(|each| (each.kind, each.name))
            .collect()
    };
    assert_eq!(suggested("east"), [(SuggestionKind::Town, "Eastby".into())]);
    assert_eq!(
        suggested("val"),
        [(SuggestionKind::Street, "Valley Road, Westham".into())]
    );
    assert_eq!(suggested("church l").len(), 2);
    assert_eq!(
        suggested("church lane 1 eastby")[0].1,
        "Church Lane 1, Eastby"
    );
}

#[test]
fn a_town_that_only_a_few_houses_name_reaches_as_far_as_no_other_does() {
    let city = || {
        Map::default()
            .street("Church Lane", (0.0, 0.0), &[1])
            .tagged("Westham", "11111")
            .street("Mill Road", (8000.0, 0.0), &[3])
    };
    let address = "Mill Road 3, Westham";
    city().done().check_sure(&[address], (8003.0, 0.0));

    let by_centre = city().place(Village, "Eastby", (8000.0, 500.0));
    let by_houses = city()
        .street("High Street", (7000.0, 0.0), &[1])
        .tagged("Eastby", "22222");
    for map in [by_centre, by_houses] {
        let doubt = Doubt::NotIn("Westham".into());
        map.done().check(address, (8003.0, 0.0), Some(doubt));
    }
}
