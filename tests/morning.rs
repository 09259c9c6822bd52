//! Day after day from the command line, and her own rows there and back.

mod common;

use common::{malote, plan, served};
use serde_json::json;
use std::{collections::HashMap, fs};
use tempfile::TempDir;

/// Invented.
const MONDAY: &str = "Código;Cliente;Nº pedido;Contato;Rua;Número;Cidade;Latitude;Longitude;Peso (g);Horário;Telefone;Obs;Portão;Valor
DEP;Depósito;;;Rua A;1;Vila;-30,0000;-51,0000;;;;;;
007;Ana;P-1;Rita;Rua B;12;Vila;-30,0100;-51,0000;1500;9:00-12:00;051 111;=1+1;0042;10,50
008;Beto;P-2;;Rua C;34;Vila;-30,0110;-51,0010;2500;;051 222;;;7
009;Caio;P-3;;Rua D;56;Vila;-29,9900;-51,0000;500;;051 333;tocar;B;
010;Dora;P-4;;Rua E;78;Vila;-29,9890;-51,0010;700;;;;;
";
const QUICK: &str = "--iterations 200 --threads 1";

fn set_up() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("monday.csv"), MONDAY).unwrap();
    let options = "--vehicles 3 --max-stops 3 --date 2031-03-03 -o p.malote -o monday.json";
    let run = malote(
        folder.path(),
        &format!("solve monday.csv {QUICK} {options}"),
    );
    assert_eq!(run.code, 0, "{}", run.err);
    folder
}

fn rows(folder: &TempDir, name: &str) -> Vec<HashMap<String, String>> {
    let mut reader = csv::Reader::from_path(folder.path().join(name)).unwrap();
    reader.deserialize().map(Result::unwrap).collect()
}

fn headings(folder: &TempDir, name: &str) -> String {
    let text = fs::read_to_string(folder.path().join(name)).unwrap();
    text.lines()
        .next()
        .unwrap()
        .trim_start_matches('\u{feff}')
        .into()
}

#[test]
fn her_columns_are_recognised_and_come_back_as_she_wrote_them() {
    let folder = set_up();
    let first = plan(
        folder.path(),
        &format!("solve monday.csv {QUICK} --max-stops 3 --own-rows -o own.csv -o own.xlsx"),
    );
    for (field, heading) in [
        ("id", "Código"),
        ("order-number", "Nº pedido"),
        ("contact", "Contato"),
    ] {
        assert_eq!(first["columns"][field], heading);
    }
    let hers = MONDAY.lines().next().unwrap().replace(';', ",");
    assert_eq!(
        headings(&folder, "own.csv"),
        format!("route,driver,sequence,arrival,{hers},note")
    );
    let own = rows(&folder, "own.csv");
    let ana = own.iter().find(|row| row["Código"] == "007").unwrap();
    let cells =
        ["Peso (g)", "Latitude", "Horário", "Portão", "Valor", "Obs"].map(|each| &ana[each]);
    assert_eq!(
        cells,
        ["1500", "-30,0100", "9:00-12:00", "0042", "10,50", "'=1+1"]
    );

    malote(
        folder.path(),
        &format!("solve monday.csv {QUICK} --max-stops 3 -o fixed.csv"),
    );
    assert!(
        headings(&folder, "fixed.csv")
            .starts_with("route,sequence,id,name,address,lat,lon,demand,")
    );
    assert!(headings(&folder, "fixed.csv").ends_with(&hers));
    for name in ["own.csv", "own.xlsx", "fixed.csv"] {
        let again = plan(
            folder.path(),
            &format!("check {name} {name} --depot -30,-51 -o again.csv"),
        );
        assert_eq!(again["distance"], first["distance"], "{name}");
        for index in 0..2 {
            for key in ["stops", "load", "leaves"] {
                assert_eq!(
                    again["routes"][index][key], first["routes"][index][key],
                    "{name}"
                );
            }
        }
        let again = rows(&folder, "again.csv");
        let ana = again.iter().find(|row| row["id"] == "007").unwrap();
        assert_eq!(
            [&ana["address"], &ana["Portão"]],
            ["Rua B, 12, Vila", "0042"],
            "{name}"
        );
    }
}

#[test]
fn a_set_up_gives_the_next_list_its_fleet_and_keeps_the_day_before() {
    let folder = set_up();
    let tuesday = MONDAY
        .replace("-30,01", "-30,02")
        .replace("Rua ", "Avenida ");
    fs::write(folder.path().join("tuesday.csv"), tuesday).unwrap();
    let options = "--setup p.malote --date 2031-03-04 -o p.malote";
    let made = plan(
        folder.path(),
        &format!("solve tuesday.csv {QUICK} {options}"),
    );
    assert_eq!(
        (&made["date"], &made["vehicles"], served(&made)),
        (&json!("2031-03-04"), &json!(2), 4)
    );

    let days = plan(folder.path(), "days p.malote");
    assert_eq!(
        [&days[0]["from"], &days[1]["from"]],
        ["2031-03-03", "2031-03-04"]
    );
    let month = &plan(folder.path(), "days p.malote --by month")[0];
    assert_eq!((&month["days"], &month["orders"]), (&json!(2), &json!(8)));

    let run = malote(
        folder.path(),
        "days p.malote --date 2031-03-03 -o again.json",
    );
    assert_eq!(run.code, 0, "{}", run.err);
    let routes = |name| {
        let text = fs::read_to_string(folder.path().join(name)).unwrap();
        serde_json::from_str::<serde_json::Value>(&text).unwrap()["routes"].clone()
    };
    assert_eq!(routes("again.json"), routes("monday.json"));
    let run = malote(
        folder.path(),
        "days p.malote --date 2031-03-09 -o again.json",
    );
    assert!(
        run.code == 1 && run.err.contains("no plan for 2031-03-09"),
        "{}",
        run.err
    );
}

#[test]
fn a_late_order_and_a_cancellation_change_only_their_drivers_route() {
    let folder = set_up();
    let later = MONDAY.replace("010;Dora;P-4;;Rua E;78", "011;Eva;P-5;;Rua F;90");
    fs::write(folder.path().join("later.csv"), later).unwrap();
    for source in [
        "--setup p.malote --date 2031-03-03",
        "--start monday.json --max-stops 3",
    ] {
        for keep in ["drivers", "order"] {
            let revised = plan(
                folder.path(),
                &format!("solve later.csv {QUICK} {source} --keep {keep}"),
            );
            let changes = &revised["changes"];
            assert_eq!(
                [&changes["added"], &changes["dropped"]],
                [&json!(["011"]), &json!(["010"])]
            );
            assert_eq!(changes["moved"], json!([]));
            assert_eq!(changes["vehicles"].as_array().unwrap().len(), 1);
        }
    }
    assert_eq!(
        malote(folder.path(), "solve later.csv --keep order").code,
        2
    );
}

#[test]
fn a_name_that_is_not_there_is_a_wrong_use() {
    let folder = set_up();
    for (option, says) in [
        ("--off Zed", "no vehicle or driver called Zed"),
        ("--driver Zed -o a.pdf", "no vehicle or driver called Zed"),
        ("--print-column Door", "it has Portão, Valor"),
    ] {
        let run = malote(folder.path(), &format!("solve p.malote {QUICK} {option}"));
        assert!(run.code == 2 && run.err.contains(says), "{}", run.err);
    }
    let run = malote(folder.path(), "solve monday.csv --setup monday.csv");
    assert!(
        run.code == 1 && run.err.contains("not a project"),
        "{}",
        run.err
    );
}
