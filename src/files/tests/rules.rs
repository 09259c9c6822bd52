//! The columns for collections, pairs, skills, priorities and several windows.

use super::{columns::sheet, open};
use crate::files::list::{ClientList, Field, Layout, Notation};
use crate::model::{Client, Goods, Hours, Point, Project};

fn project(text: &str) -> Project {
    open("a.csv", text).unwrap().0
}

/// "pickup > delivery: weight" for each pair.
fn pairs(project: &Project) -> Vec<String> {
    let describe = |delivery: &Client| {
        let pickup = project.client(delivery.pickup?)?;
        assert_eq!((pickup.weight, pickup.collect), (0.0, Goods::default()));
        Some(format!(
            "{} > {}: {}",
            pickup.label, delivery.label, delivery.weight
        ))
    };
    project.clients.iter().filter_map(describe).collect()
}

#[test]
fn what_is_brought_and_what_is_collected_are_told_apart() {
    for headings in [
        "weight,volume,parcels,pickup weight,pickup volume,packages_pickup",
        "Peso (kg),Volume,Volumes,Peso da coleta,Volume da coleta,Volumes coleta",
        "delivery,m3,number of parcels,pickup,volume to collect,parcels to collect",
    ] {
        let client = &project(&format!("x,y,{headings}\n1,2,10,0.5,3,4,0.25,2\n")).clients[0];
        assert_eq!(
            (client.weight, client.volume, client.parcels),
            (10.0, 0.5, 3),
            "{headings}"
        );
        assert_eq!(
            client.collect,
            Goods {
                weight: 4.0,
                volume: 0.25,
                parcels: 2
            },
            "{headings}"
        );
    }
    let by_type = project("x,y,stop type,weight\n1,2,Pickup,7\n3,4,delivery,5\n");
    let amounts: Vec<_> = by_type
        .clients
        .iter()
        .map(|client| (client.weight, client.collect.weight))
        .collect();
    assert_eq!(amounts, [(0.0, 7.0), (5.0, 0.0)]);
}

#[test]
fn a_pair_may_be_one_row_or_two() {
    let in_one_row = project(
        "id,pickup_lat,pickup_lon,delivery_lat,delivery_lon,weight,pickup window end,window end\n\
         a,50.1,10.1,50.2,10.2,7,9:00,12:00\nb,50.3,10.3,50.4,10.4,5,,\nc,,,50.5,10.5,3,,\n",
    );
    assert_eq!(pairs(&in_one_row), ["a-pickup > a: 7", "b-pickup > b: 5"]);
    let stops: Vec<_> = in_one_row
        .clients
        .iter()
        .map(|client| (client.position.unwrap(), client.window.to))
        .collect();
    assert_eq!(
        stops[..2],
        [
            (Point::new(10.1, 50.1), Some(540.0)),
            (Point::new(10.2, 50.2), Some(720.0))
        ]
    );
    for text in [
        "id,x,y,weight,pickup id\nto,1,2,7,from\nfrom,3,4,,\nplain,5,6,1,\n",
        "id,x,y,weight,pair\nfrom,1,2,7,P1\nto,3,4,,P1\nplain,5,6,1,\n",
        "id,x,y,weight,pair,type\nto,1,2,7,1,delivery\nfrom,3,4,7,1,pickup\n",
    ] {
        assert_eq!(pairs(&project(text)), ["from > to: 7"], "{text}");
    }
}

#[test]
fn one_origin_for_all_makes_no_pairs() {
    let project = project("origin lat,origin lon,lat,lon\n50,10,50.1,10.1\n50,10,50.2,10.2\n");
    assert_eq!(
        project.places().collect::<Vec<_>>(),
        [Point::new(10.1, 50.1), Point::new(10.2, 50.2)]
    );
}

#[test]
fn a_row_whose_pickup_is_missing_or_taken_is_named() {
    let (project, warnings) = open(
        "a.csv",
        "id,x,y,pickup id\np,1,2,\na,3,4,p\nb,5,6,p\nc,7,8,lost\n",
    )
    .unwrap();
    assert_eq!(pairs(&project), ["p > a: 0"]);
    assert_eq!(project.clients.len(), 2);
    assert!(
        warnings[0].starts_with("line 4: \"p\"") && warnings[1].starts_with("line 5: \"lost\""),
        "{warnings:?}"
    );
}

#[test]
fn several_windows_may_stand_in_one_cell_or_in_further_columns() {
    for (headings, cells) in [
        ("window", "8:00-12:00 14:00-18:00"),
        ("window", "\"14:00 - 18:00, 8:00 - 12:00\""),
        ("horario", "8-12 y 14-18"),
        ("window", "8-12 pm / 2-6 pm"),
        ("window 1,window 2", "8:00-12:00,14:00-18:00"),
        ("open 1,close 1,open 2,close 2", "8:00,12:00,14:00,18:00"),
        ("tw_start,tw_end,tw_start2,tw_end2", "800,1200,1400,1800"),
    ] {
        let windows: Vec<Hours> = project(&format!("lat,lon,{headings}\n50.1,10.1,{cells}\n"))
            .clients[0]
            .windows()
            .collect();
        assert_eq!(
            windows,
            [Hours::new(480.0, 720.0), Hours::new(840.0, 1080.0)],
            "{cells}"
        );
    }
}

#[test]
fn a_window_may_run_past_midnight() {
    for (headings, cells) in [
        ("window", "22:00-02:00"),
        ("from,to", "2031-03-03 22:00,2031-03-04 02:00"),
    ] {
        let (project, warnings) =
            open("a.csv", format!("lat,lon,{headings}\n50.1,10.1,{cells}\n")).unwrap();
        assert_eq!(project.clients[0].window, Hours::new(1320.0, 120.0));
        assert_eq!(warnings, [""; 0]);
    }
}

#[test]
fn skills_priorities_prizes_and_the_time_when_goods_are_ready_are_read() {
    let project = project(
        "x,y,skills,Prioridade,prize,release time,ready time\n1,2,cold; tail lift,Alta,25.5,10:30,9:00\n3,4,,baixa,0,,\n",
    );
    let [first, second] = &project.clients[..] else {
        panic!("two clients")
    };
    assert_eq!(
        first.skills.iter().collect::<Vec<_>>(),
        ["cold", "tail lift"]
    );
    assert_eq!(
        (first.priority, first.prize, first.ready, first.window.from),
        (5, Some(25.5), Some(630.0), Some(540.0))
    );
    assert_eq!(
        (
            second.skills.len(),
            second.priority,
            second.prize,
            second.ready
        ),
        (0, 0, None, None)
    );
}

#[test]
fn numbered_priorities_can_count_either_way() {
    let sheet = sheet("x,y,priority\n1,2,1\n3,4,3\n5,6,\n");
    let mut layout = Layout::guess(&sheet);
    let read = |layout: &Layout| {
        let list = ClientList::read(&sheet, layout).unwrap();
        (
            list.clients()
                .map(|client| client.priority)
                .collect::<Vec<_>>(),
            list.doubts.len(),
        )
    };
    assert_eq!(read(&layout), (vec![1, 3, 0], 1));
    layout.set_notation(Field::Priority, Notation::OneFirst);
    assert_eq!(read(&layout), (vec![3, 1, 0], 0));
}
