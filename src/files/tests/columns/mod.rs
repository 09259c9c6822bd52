//! What columns are taken as, how their numbers are read, and what is said about it.

mod doubts;
mod meanings;
mod notation;

use crate::files::list::{ClientList, Layout, Remedy, Sheet, delimited};
use crate::model::Client;

pub fn sheet(text: &str) -> Sheet {
    delimited::parse(text).unwrap()
}

fn read(text: &str) -> ClientList {
    let sheet = sheet(text);
    ClientList::preview(&sheet, &Layout::guess(&sheet)).unwrap()
}

/// A list on Earth with further columns, whose rows have `|` between them.
fn town(headings: &str, rows: &str) -> String {
    let row =
        |(index, cells): (usize, &str)| format!("c{index},50.0{index}1,10.0{index}2,{cells}\n");
    format!(
        "id,lat,lon,{headings}\n{}",
        rows.split('|').enumerate().map(row).collect::<String>()
    )
}

fn each<T>(list: &ClientList, value: impl Fn(&Client) -> T) -> Vec<T> {
    list.clients().map(value).collect()
}

fn remedies(list: &ClientList) -> Vec<Remedy> {
    list.doubts
        .iter()
        .filter_map(|doubt| doubt.remedy.clone())
        .collect()
}

/// `expected` is "field=heading, ...", in the file's order, without the id and the position.
#[track_caller]
fn assert_taken(headings: &str, rows: &str, expected: &str) {
    let list = read(&town(headings, rows));
    let columns = list.columns_in_order().into_iter().skip(3);
    let taken: Vec<String> = columns
        .map(|(field, column)| format!("{}={}", field.key(), column.name))
        .collect();
    assert_eq!(taken.join(", "), expected);
}
