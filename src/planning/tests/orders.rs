//! One list after another, day after day.

use crate::files::list::{ClientList, Field, Layout, Notation, delimited};
use crate::files::project::{encode, parse};
use crate::model::{Date, Day, Fate, Frame, History, PlannedRoute, Point, Project};
use crate::planning::days::{self, Period};
use crate::planning::orders::{Arrival, Intake, take_orders};
use std::path::Path;

const MONDAY: &str = "id,name,x,y,weight,phone,Gate
depot,Depot,0,0,,,
a,Ann,1,0,1,111,north
b,Bob,2,0,2,222,south
c,Cy,3,0,3,333,
";

fn march(day: i32) -> Option<Date> {
    Date::new(2031, 3, day)
}

fn take(project: &mut Project, text: &str, intake: Intake, day: i32) -> Vec<String> {
    let sheets = [delimited::parse(text).unwrap()];
    let known = Layout::recall_among(&sheets, &project.layouts);
    let layout = known.map_or_else(|| Layout::guess(&sheets[0]), |(_, layout)| layout);
    let arrival = Arrival {
        intake,
        date: march(day),
        carries_over: true,
    };
    let list = ClientList::read(&sheets[0], &layout).unwrap();
    let warnings = take_orders(project, &list, arrival).unwrap();
    warnings.into_iter().map(String::from).collect()
}

fn plan(project: &mut Project, labels: &[&str]) {
    let id = |label: &&str| {
        project
            .clients
            .iter()
            .find(|c| c.label == *label)
            .unwrap()
            .id
    };
    let route = PlannedRoute::of_trips(
        project.fleet[0].vehicle(1),
        [labels.iter().map(id).collect()],
    );
    project.add_plan("Plan", vec![route], false);
}

/// Monday 3 March, on which c is left unserved.
fn monday() -> Project {
    let mut project = Project::in_frame(Frame::default());
    take(&mut project, MONDAY, Intake::Replace, 3);
    plan(&mut project, &["b", "a"]);
    project
}

fn labels(project: &Project) -> Vec<&str> {
    project
        .clients
        .iter()
        .map(|client| &*client.label)
        .collect()
}

fn route(project: &Project) -> Vec<&str> {
    let stops = &project.plan().unwrap().routes[0].stops;
    stops
        .iter()
        .map(|&id| &*project.client(id).unwrap().label)
        .collect()
}

#[test]
fn a_new_days_list_replaces_the_orders_and_yesterday_is_kept_whole() {
    let mut project = monday();
    project.fleet[0].weight = Some(50.0);
    project.add_district(vec![vec![
        Point::new(0.0, 0.0),
        Point::new(9.0, 0.0),
        Point::new(0.0, 9.0),
    ]]);
    let before = project.clone();
    let tuesday =
        "id,name,x,y,weight,phone,Gate\ndepot,Depot,0,0,,,\nc,Di,0,4,4,444,east\nd,Ed,0,5,5,555,\n";
    assert_eq!(take(&mut project, tuesday, Intake::Replace, 4), [""; 0]);

    assert_eq!(project.date, march(4));
    assert_eq!(labels(&project), ["c", "d", "c-2"]);
    assert_eq!(project.clients[2].name, "Cy");
    assert!(project.clients[2].mentions("2031-03-03"));
    assert!(project.plans.is_empty());
    assert_eq!(project.depots, before.depots);
    assert_eq!(project.fleet, before.fleet);
    assert_eq!(project.districts, before.districts);

    let project = parse(&encode(&project, Path::new("")).unwrap()).unwrap();
    let [day] = &project.days[..] else { panic!() };
    assert_eq!(
        (
            day.figures.orders,
            day.figures.carried_on,
            day.figures.distance
        ),
        (3, 1, 4.0)
    );
    let then = days::as_it_was(&project, day).unwrap();
    assert_eq!(then.clients[..2], before.clients[..2]);
    assert_eq!(then.clients[2].fate, Fate::CarriedOn);
    assert_eq!(then.plans, before.plans);
}

#[test]
fn a_newer_version_of_the_days_list_keeps_the_routes() {
    let mut project = monday();
    let newer = "id,name,x,y,weight\nb,Bob,2,0,9\nc,Cy,3,0,3\nd,Di,4,0,1\n";
    take(&mut project, newer, Intake::Replace, 3);
    assert_eq!(labels(&project), ["b", "c", "d"]);
    assert_eq!(route(&project), ["b"]);
    assert_eq!(project.clients[0].weight, 9.0);
    assert!(project.days.is_empty());

    let another = "id,name,x,y\nb,Fay,7,7\nc,Gus,8,8\n";
    take(&mut project, another, Intake::Replace, 3);
    assert_eq!(project.days.len(), 1);
}

#[test]
fn without_ids_an_order_is_known_by_its_name_and_place() {
    let mut project = Project::in_frame(Frame::default());
    take(
        &mut project,
        "name,x,y\nAnn,1,0\nBob,2,0\nCy,3,0\n",
        Intake::Replace,
        3,
    );
    plan(&mut project, &["3", "1", "2"]);
    take(
        &mut project,
        "name,x,y\nBob,2,0\nCy,3,0\nDi,4,0\n",
        Intake::Replace,
        3,
    );
    assert_eq!(labels(&project), ["1", "2", "3"]);
    assert_eq!(route(&project), ["2", "1"]);
    assert_eq!(project.clients[1].name, "Cy");
}

#[test]
fn updating_changes_only_what_the_list_has_columns_for() {
    let mut project = monday();
    take(
        &mut project,
        "id,phone,Gate\na,999,west\n",
        Intake::Update,
        3,
    );
    let ann = &project.clients[0];
    assert_eq!((&*ann.name, &*ann.phone, ann.weight), ("Ann", "999", 1.0));
    assert_eq!(ann.position, Some(Point::new(1.0, 0.0)));
    assert_eq!(*ann.cells, ["a", "Ann", "1", "0", "1", "999", "west"]);
    assert_eq!(route(&project), ["b", "a"]);

    let warnings = take(&mut project, "id,x,y\na,5,5\nz,6,6\n", Intake::Add, 3);
    assert_eq!(labels(&project), ["a", "b", "c", "a-2", "z"]);
    assert_eq!(warnings.len(), 1);
}

#[test]
fn her_choices_hold_for_the_next_list_even_with_its_columns_moved() {
    let sheet = delimited::parse("x,y,Carga,weight,notes\n1,2,500,7,\n3,4,250,8,\n").unwrap();
    let mut layout = Layout::guess(&sheet);
    layout.set(2, Some(Field::Weight));
    layout.set_notation(Field::Weight, Notation::Grams);
    let mut project = Project::default();
    crate::planning::absorb_list(&mut project, &ClientList::read(&sheet, &layout).unwrap())
        .unwrap();

    let moved = "Orders of Tuesday\nweight,Carga,y,x,notes\n7,1500,6,5,ring\n8,20,8,7,\n";
    take(&mut project, moved, Intake::Replace, 4);
    let first = &project.clients[0];
    assert_eq!((first.weight, &*first.notes), (1.5, "ring"));
    assert_eq!(first.position, Some(Point::new(5.0, 6.0)));

    let other = [delimited::parse("x,y,weight\n1,2,3\n").unwrap()];
    assert_eq!(Layout::recall_among(&other, &project.layouts), None);
}

#[test]
fn a_list_with_dates_is_planned_a_day_at_a_time() {
    let mut project = monday();
    let week = "id,x,y,delivery date\n1,1,1,2031-03-04\n2,2,2,2031-03-05\n3,3,3,2031-03-05\n4,4,4,2031-03-10\n";
    for _ in 0..2 {
        take(&mut project, week, Intake::Replace, 3);
        let dates: Vec<_> = project.days.iter().map(|day| day.date).collect();
        assert_eq!(dates, [march(3), march(5), march(10)]);
        assert_eq!(project.date, march(4));
    }
    plan(&mut project, &["1"]);
    days::take_up(&mut project, 1).unwrap();
    assert_eq!((project.date, labels(&project)), (march(5), vec!["2", "3"]));
    plan(&mut project, &["2", "3"]);
    days::take_up(&mut project, 2).unwrap();
    plan(&mut project, &["4"]);
    days::take_up(&mut project, 0).unwrap();
    assert_eq!(route(&project), ["b", "a"]);

    let kept = project.days.iter().map(|day| (day.date, day.figures));
    let weeks = days::totals(kept, Period::Week);
    let counts: Vec<_> = weeks
        .iter()
        .map(|(&from, total)| (Some(from), total.days))
        .collect();
    assert_eq!(counts, [(march(3), 2), (march(10), 1)]);
}

#[test]
fn a_driver_who_is_off_is_back_the_day_after() {
    let mut project = monday();
    let van = project.fleet[0].vehicle(1);
    project.set_off(van, true, march(4).unwrap());
    take(&mut project, "id,x,y\nd,0,5\ne,0,6\n", Intake::Replace, 4);
    assert!(project.is_off(van));
    assert!(
        !days::as_it_was(&project, &project.days[0])
            .unwrap()
            .is_off(van)
    );
    take(&mut project, "id,x,y\nf,0,7\ng,0,8\n", Intake::Replace, 5);
    assert!(!project.is_off(van));
}

#[test]
fn a_damaged_day_is_named_as_that_and_costs_no_other() {
    let mut project = monday();
    take(&mut project, "id,x,y\nd,0,5\ne,0,6\n", Intake::Replace, 4);
    let packed = &project.days[0].packed;
    for packed in [&packed[..packed.len() / 8 * 4], "not base64", ""] {
        let day = Day {
            packed: packed.to_owned().into(),
            ..Day::default()
        };
        let fault = days::as_it_was(&project, &day).unwrap_err();
        assert!(fault.to_string().contains("this day is damaged"), "{fault}");
    }
}

#[test]
fn an_edit_empties_the_cell_that_it_outdates() {
    let mut history = History::default();
    history.reset(monday());
    history.edit(None, |project| project.clients_mut()[0].weight = 8.0);
    assert_eq!(
        *history.project().clients[0].cells,
        ["a", "Ann", "1", "0", "", "111", "north"]
    );
}

#[test]
fn an_order_is_carried_over_once_and_counted_once() {
    let mut project = monday();
    project.clients_mut()[0].fate = Fate::NotDelivered;
    days::put_away(&mut project, march(4)).unwrap();
    assert_eq!(days::carry_over_from(&mut project, 0).unwrap(), 2);
    assert_eq!(labels(&project), ["a", "c"]);
    plan(&mut project, &["a", "c"]);

    days::put_away(&mut project, march(5)).unwrap();
    assert_eq!(days::carry_over_from(&mut project, 0).unwrap(), 0);
    let kept = project.days.iter().map(|day| (day.date, day.figures));
    let week = days::totals(kept, Period::Week)[&march(3).unwrap()].figures;
    assert_eq!((week.orders, week.unserved, week.carried_on), (3, 0, 2));
}

#[test]
fn a_day_is_not_outdated_by_a_later_day_off() {
    let mut project = monday();
    days::put_away(&mut project, march(4)).unwrap();
    project.set_off(project.fleet[0].vehicle(1), true, march(4).unwrap());
    days::take_up(&mut project, 0).unwrap();
    assert!(!project.plan().unwrap().outdated);
}
