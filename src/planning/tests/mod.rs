mod orders;
mod revising;

use super::{
    districts::{self, Draft},
    *,
};
use crate::files::{Content, image::Georeference};
use crate::generate::{self, freeze, plain};
use crate::model::{Affine, Frame, MapImage, Membership, Point, Project};
use crate::samples::points::Pattern;
use crate::solve::{
    Unwatched,
    districts::{Scheme, Sweep},
};

const SCHEMES: [Scheme; 4] = [
    Scheme::Sweep(Sweep {
        start: 200.0,
        clockwise: true,
    }),
    Scheme::GiantTour,
    Scheme::Genetic {
        least: None,
        most: None,
    },
    Scheme::Balanced,
];

fn town(count: usize) -> Project {
    plain(
        &Pattern::Uniform
            .points(count, 5)
            .into_iter()
            .map(|p| (p.x / 10.0 - 6.0, p.y / 10.0 - 5.0))
            .collect::<Vec<_>>(),
    )
}

fn draft(project: &Project, scheme: Scheme, count: Option<usize>) -> Vec<Draft> {
    districts::draft(
        &freeze(project.clone()),
        scheme,
        count,
        (60.0, 1),
        &Unwatched,
    )
}

fn sizes(project: &Project) -> Vec<usize> {
    (0..project.districts.len())
        .map(|index| {
            project
                .memberships()
                .into_iter()
                .filter(|&membership| membership == Membership::In(index))
                .count()
        })
        .collect()
}

#[test]
fn every_scheme_puts_every_client_in_exactly_one_district_whatever_the_shape() {
    for (seed, scheme) in (0..30).flat_map(|seed| SCHEMES.map(|scheme| (seed, scheme))) {
        let mut project = generate::project(seed);
        let drafts = draft(&project, scheme, (seed % 2 == 0).then_some(3));
        districts::adopt(&mut project, &drafts);
        assert_eq!(
            sizes(&project),
            drafts
                .iter()
                .map(|draft| draft.clients.len())
                .collect::<Vec<_>>(),
            "{scheme:?} on seed {seed}"
        );
        assert_eq!(sizes(&project).iter().sum::<usize>(), project.clients.len());
    }
}

#[test]
fn outlines_alone_hold_their_clients_and_balanced_districts_are_even() {
    for scheme in [SCHEMES[0], SCHEMES[2], SCHEMES[3]] {
        let mut project = town(150);
        let drafts = draft(&project, scheme, Some(5));
        districts::adopt(&mut project, &drafts);
        assert!(
            drafts.len() == 5
                && project
                    .clients
                    .iter()
                    .all(|client| client.district.is_none()),
            "{scheme:?}"
        );
        let minutes = drafts.iter().map(|draft| draft.estimate.work());
        assert!(
            scheme != Scheme::Balanced
                || minutes.clone().fold(0.0, f64::max) < 1.08 * minutes.fold(f64::MAX, f64::min)
        );
    }
}

#[test]
fn a_sweep_crosses_zero_degrees_and_closes_at_each_limit() {
    let mut project = plain(
        &[350.0f64, 355.0, 5.0, 10.0, 170.0, 180.0]
            .map(|degrees| Point::polar(10.0, degrees.to_radians()).into()),
    );
    let labels = |project: &Project, start, clockwise| {
        let drafts = draft(project, Scheme::Sweep(Sweep { start, clockwise }), None);
        drafts
            .iter()
            .map(|draft| {
                draft
                    .clients
                    .iter()
                    .map(|&id| &*project.client(id).unwrap().label)
                    .collect::<String>()
            })
            .collect::<Vec<_>>()
    };
    project.fleet[0].weight = Some(4.0);
    assert_eq!(labels(&project, 340.0, false), ["1234", "56"]);
    assert_eq!(labels(&project, 7.0, true), ["3216", "54"]);
    project.fleet[0].max_stops = Some(3);
    assert_eq!(labels(&project, 340.0, false), ["123", "456"]);
    project.fleet[0].max_duration = Some(35.0);
    assert_eq!(labels(&project, 340.0, false), ["123", "4", "56"]);
}

#[test]
fn genetic_districts_keep_their_least_and_most() {
    let drafts = draft(
        &town(100),
        Scheme::Genetic {
            least: Some(18),
            most: Some(22),
        },
        None,
    );
    assert!(
        drafts.len() == 5
            && drafts
                .iter()
                .all(|draft| (18..=22).contains(&draft.clients.len()))
    );
}

#[test]
fn splitting_and_merging_keep_every_client() {
    let mut project = town(80);
    let drafts = draft(&project, Scheme::Balanced, Some(1));
    districts::adopt(&mut project, &drafts);
    let (id, west) = (
        project.districts[0].id,
        project
            .clients
            .iter()
            .filter(|client| client.position.unwrap().x < 0.005)
            .count(),
    );
    assert!(!districts::split(
        &mut project,
        id,
        &[Point::new(90.0, 0.0), Point::new(90.0, 1.0)]
    ));
    assert!(districts::split(
        &mut project,
        id,
        &[Point::new(0.005, -1.0), Point::new(0.005, 1.0)]
    ));
    assert!(sizes(&project) == [west, 80 - west] || sizes(&project) == [80 - west, west]);
    let other = project.districts[1].id;
    districts::merge(&mut project, id, other);
    assert_eq!(
        (sizes(&project), project.districts[0].outline.len()),
        (vec![80], 1)
    );
}

#[test]
fn an_image_is_placed_by_a_world_file_its_corners_or_control_points() {
    let image = MapImage::new("map.png".into(), None, [200, 100]);
    let corner = |project: &Project, index: usize| {
        project
            .frame
            .world_from_flat(project.image.as_ref().unwrap().flat_corners()[index])
    };
    let mut project = Project::default();
    let world = Affine {
        origin: Point::new(15.0, 46.0),
        x_step: Point::new(0.001, 0.0),
        y_step: Point::new(0.0, -0.001),
    };
    let world = Georeference {
        map_from_pixel: world,
        crs: None,
    };
    absorb(&mut project, Content::Image(image.clone(), Some(world))).unwrap();
    assert!(
        project.frame == Frame::Earth
            && corner(&project, 2).distance(Point::new(15.2, 45.9)) < 1e-9
    );

    pin_corners(&mut project, (-30.0, -51.3), (-30.1, -51.1)).unwrap();
    assert!(corner(&project, 3).distance(Point::new(-51.3, -30.1)) < 1e-9);
    assert!(pin_corners(&mut project, (-30.1, -51.1), (-30.0, -51.3)).is_err());

    let mut turned = image;
    assert!(turned.pin(&[
        (Point::new(0.0, 0.0), Point::new(5.0, 5.0)),
        (Point::new(200.0, 0.0), Point::new(5.0, 25.0))
    ]));
    assert!(turned.flat_corners()[3].distance(Point::new(15.0, 5.0)) < 1e-9);
    assert!(!turned.pin(&[0.0, 1.0, 2.0].map(|x| (Point::new(x, 0.0), Point::new(x, x)))));
}

#[test]
fn any_run_of_edits_undone_is_the_identity() {
    use rand::{RngExt, SeedableRng};
    for seed in 6..40 {
        let (mut history, random) = (
            crate::model::History::default(),
            &mut crate::solve::Random::seed_from_u64(seed),
        );
        history.reset(generate::project(seed));
        let mut states = vec![(**history.project()).clone()];
        for _ in 0..25 {
            let choice = random.random_range(0..6);
            history.edit(None, |project| match choice {
                0 => project.remove_clients(
                    &project
                        .clients
                        .first()
                        .map(|client| client.id)
                        .into_iter()
                        .collect(),
                ),
                1 => _ = project.add_client(Default::default()),
                2 => project.remove_districts(|_| true),
                3 => _ = project.add_plan("Plan", Vec::new(), true),
                4 => _ = project.streets_mut().add_junction(Point::default()),
                _ => project
                    .clients_mut()
                    .iter_mut()
                    .for_each(|client| client.weight += 1.0),
            });
            states.push((**history.project()).clone());
        }
        for state in states.iter().rev() {
            assert_eq!(**history.project(), *state);
            history.undo();
        }
        (0..25).for_each(|_| history.redo());
        assert_eq!(**history.project(), states[25]);
    }
}

#[test]
fn a_sweep_with_a_district_for_each_vehicle_suits_a_mixed_fleet() {
    let around = |index: u32| {
        let at = Point::polar(10.0, f64::from(index) / 20.0);
        (at.x, at.y)
    };
    let mut project = plain(&(0..124).map(around).collect::<Vec<_>>());
    for (client, weight) in project.clients_mut().iter_mut().zip((1..=9).cycle()) {
        client.weight = f64::from(weight);
    }
    project.fleet[0].count = Some(4);
    project.fleet[0].weight = Some(150.0);
    project.add_vehicle_type(crate::model::VehicleType {
        count: Some(5),
        weight: Some(40.0),
        ..Default::default()
    });
    let drafts = draft(&project, Scheme::Sweep(Sweep::default()), Some(9));
    assert_eq!(drafts.len(), 9);
    let clients: usize = drafts.iter().map(|draft| draft.clients.len()).sum();
    assert_eq!(clients, 124);
    for draft in drafts {
        assert!(draft.vehicle.is_some());
        assert_eq!(draft.estimate.broken, []);
    }
}

#[test]
fn swept_districts_stay_equal_if_the_vans_can_take_the_heavy_ones() {
    let mut project = plain(&[(10.0, 1.0), (10.0, 2.0), (-10.0, 2.0), (-10.0, 1.0)]);
    project.clients_mut()[0].weight = 100.0;
    project.fleet[0].count = Some(1);
    project.fleet[0].weight = Some(150.0);
    project.add_vehicle_type(crate::model::VehicleType {
        count: Some(1),
        weight: Some(40.0),
        ..Default::default()
    });
    let drafts = draft(&project, Scheme::Sweep(Sweep::default()), Some(2));
    let sizes: Vec<usize> = drafts.iter().map(|draft| draft.clients.len()).collect();
    assert_eq!(sizes, [2, 2]);
}
