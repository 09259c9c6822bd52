use super::{assert_refused, open};
use crate::model::{Hours, Point, Weekdays};

const CLEAN: &str = "id,name,type,lat,lon,demand,stop time,window start,window end
00,Armazém,depot,-30.5,-51.25,0,0,,
01,Café São João,client,-30.525,-51.2625,1234.5,2.5,9:00,14:30
02,Müller,client,-30.51,-51.23,3,4,9:30,12:00
";

#[track_caller]
fn assert_same_as_clean(name: &str, bytes: impl AsRef<[u8]>) {
    let ((clean, _), (project, _)) = (
        open("clean.csv", CLEAN).unwrap(),
        open(name, bytes).unwrap(),
    );
    let snapped = |p: Point| Point::new((p.x * 1e7).round(), (p.y * 1e7).round());
    let facts = |project: &crate::model::Project| {
        project
            .clients
            .iter()
            .map(|c| crate::model::Client {
                position: c.position.map(snapped),
                cells: Default::default(),
                ..c.clone()
            })
            .collect::<Vec<_>>()
    };
    assert_eq!(
        (facts(&project), &project.depots),
        (facts(&clean), &clean.depots)
    );
}

#[test]
fn the_clean_list_reads_as_written() {
    let (project, warnings) = open("clean.csv", CLEAN).unwrap();
    let client = &project.clients[0];
    assert_eq!(
        (&*client.label, &*client.name, client.position),
        ("01", "Café São João", Some(Point::new(-51.2625, -30.525)))
    );
    assert_eq!(
        (
            client.weight,
            client.stop_time,
            client.window,
            warnings.len()
        ),
        (1234.5, Some(2.5), Hours::new(540.0, 870.0), 0)
    );
}

#[test]
fn encodings_separators_and_line_ends_make_no_difference() {
    let utf16 = |order: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{CLEAN}")
            .encode_utf16()
            .flat_map(order)
            .collect::<Vec<_>>()
    };
    for bytes in [
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        encoding_rs::WINDOWS_1252.encode(CLEAN).0.into(),
    ] {
        assert_same_as_clean("a.csv", bytes);
    }
    for text in [
        format!("\u{feff}{CLEAN}"),
        format!("{CLEAN}Total,,,-91.5,-153.7,1237.5\n"),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " , "),
        CLEAN
            .replace(',', ";")
            .replace('.', ",")
            .replace("1234", "1.234"),
        CLEAN.replace("1234.5", "\"1,234.5\""),
        format!("sep=|\n{}", CLEAN.replace(',', "|")),
        format!(
            "Clients of May, 2026\n\n{}",
            CLEAN.replace('\n', "\n,,\n\n")
        ),
        CLEAN.split_once('\n').unwrap().1.into(),
    ] {
        assert_same_as_clean("a.csv", text);
    }
}

#[test]
fn a_last_client_called_total_is_kept() {
    let (project, warnings) = open(
        "a.csv",
        format!("{CLEAN}Total,,client,-30.52,-51.24,1,1,,\n"),
    )
    .unwrap();
    assert_eq!((&*project.clients[2].label, warnings.len()), ("Total", 0));
}

#[test]
fn headings_may_be_in_five_languages_with_prefixes_and_units() {
    for header in [
        "ID,NAME,Type,Latitude,Longitude,Weight (kg),ServiceTime,ready_time,due_date",
        "Código,Nome,Tipo,local_lat,local_lng,Peso (kg),Tempo de parada,Início da janela,Fim da janela",
        "id,Nombre,Tipo,Latitud,Longitud,Demanda,Tiempo de servicio,Hora apertura,Hora cierre",
        "Nr,Name,Typ,Breitengrad,Längengrad,Gewicht [kg],Haltezeit,Von,Bis",
        "Identifiant,Nom,Type,Latitude,Longitude,Poids,Temps d'arrêt,Début,Fin",
    ] {
        assert_same_as_clean(
            "a.csv",
            format!("{header}\n{}", CLEAN.split_once('\n').unwrap().1),
        );
    }
}

#[test]
fn positions_and_times_may_be_written_in_any_usual_way() {
    let with = |header: &str, places: [&str; 3]| {
        [
            "lat,lon",
            "-30.5,-51.25",
            "-30.525,-51.2625",
            "-30.51,-51.23",
        ]
        .into_iter()
        .zip([header].into_iter().chain(places))
        .fold(CLEAN.to_owned(), |text, (old, new)| {
            text.replacen(old, new, 1)
        })
    };
    for text in [
        with(
            "lon,lat",
            ["-51.25,-30.5", "-51.2625,-30.525", "-51.23,-30.51"],
        ),
        with(
            "lat,lon",
            ["30.5 S,51.25 W", "S30.525,W51.2625", "30.51°S,51.23°O"],
        ),
        with(
            "lat,lon",
            [
                "30°30'S,51°15'W",
                "30°31′30″S,51°15′45″W",
                "-30 30 36,-51 13 48",
            ],
        ),
        with(
            "lat,lon",
            [
                "-30500000,-51250000",
                "-30525000,-51262500",
                "-30510000,-51230000",
            ],
        ),
        with(
            "coordinates",
            ["\"-30.5, -51.25\"", "-30.525 -51.2625", "51.23W; 30.51S"],
        ),
        with(
            "geometry",
            [
                "POINT(-51.25 -30.5)",
                "POINT (-51.2625 -30.525)",
                "point(-51.23 -30.51)",
            ],
        ),
        CLEAN
            .replace("9:00,14:30", "09:00:00,2:30 PM")
            .replace("9:30,12:00", "9h30,12h"),
        CLEAN
            .replace("9:00,14:30", "0900,1430")
            .replace("9:30,12:00", "0930,1200"),
        CLEAN
            .replace("9:00,14:30", "540,870")
            .replace("9:30,12:00", "570,720"),
        CLEAN
            .replace("9:00,14:30", "0.375,0.604167")
            .replace("9:30,12:00", "0.395833,0.5"),
    ] {
        assert_same_as_clean("a.csv", text);
    }
}

#[test]
fn spreadsheets_and_geographic_files_read_like_the_csv() {
    let rows: Vec<Vec<_>> = CLEAN
        .lines()
        .map(|line| line.split(',').collect())
        .collect();
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "Notes").unwrap();
    let (sheet, clock) = (
        workbook.add_worksheet(),
        rust_xlsxwriter::Format::new().set_num_format("hh:mm"),
    );
    for (row, column, cell) in rows.iter().zip(2..).flat_map(|(cells, row)| {
        cells
            .iter()
            .zip(1..)
            .map(move |(cell, column)| (row, column, *cell))
    }) {
        match (
            cell.parse::<f64>().ok().filter(|_| column > 1),
            cell.split_once(':'),
        ) {
            (Some(number), _) => sheet.write(row, column, number),
            (_, Some((hours, minutes))) => sheet.write_with_format(
                row,
                column,
                (hours.parse::<f64>().unwrap() * 60.0 + minutes.parse::<f64>().unwrap()) / 1440.0,
                &clock,
            ),
            _ => sheet.write(row, column, cell),
        }
        .unwrap();
    }
    assert_same_as_clean("a.xlsx", workbook.save_to_buffer().unwrap());
    assert_same_as_clean(
        "a.ods",
        include_bytes!("../../../tests/fixtures/clients.ods"),
    );
    assert_same_as_clean(
        "a.xls",
        include_bytes!("../../../tests/fixtures/clients.xls"),
    );

    let properties = |row: &Vec<&'static str>| {
        rows[0]
            .iter()
            .copied()
            .zip(row.clone())
            .filter(|(key, _)| !["lat", "lon"].contains(key))
            .collect::<std::collections::BTreeMap<_, _>>()
    };
    let feature = |row: &Vec<&'static str>| {
        format!(
            r#"{{"type":"Feature","geometry":{{"type":"Point","coordinates":[{},{}]}},"properties":{}}}"#,
            row[4],
            row[3],
            serde_json::json!(properties(row))
        )
    };
    assert_same_as_clean(
        "a.geojson",
        format!(
            r#"{{"type":"FeatureCollection","features":[{}]}}"#,
            rows[1..].iter().map(feature).collect::<Vec<_>>().join(",")
        ),
    );
    let placemark = |row: &Vec<&'static str>| {
        let data: String = properties(row)
            .iter()
            .map(|(key, value)| format!(r#"<Data name="{key}"><value>{value}</value></Data>"#))
            .collect();
        format!(
            "<Placemark><ExtendedData>{data}</ExtendedData><Point><coordinates>{},{},0</coordinates></Point></Placemark>",
            row[4], row[3]
        )
    };
    assert_same_as_clean(
        "a.kml",
        format!(
            "<kml><Document><name>List</name>{}</Document></kml>",
            rows[1..].iter().map(placemark).collect::<String>()
        ),
    );
    let (project, _) = open(
        "a.gpx",
        r#"<gpx><wpt lat="1.5" lon="2.5"><name>A &amp; B</name></wpt></gpx>"#,
    )
    .unwrap();
    assert_eq!(
        (&*project.clients[0].name, project.clients[0].position),
        ("A & B", Some(Point::new(2.5, 1.5)))
    );
}

#[test]
fn a_span_of_hours_is_read_as_people_mean_it() {
    for (text, from, to) in [
        ("8-17", 480, 1020),
        ("9-12h", 540, 720),
        ("2-4 pm", 840, 960),
        ("9:00-4:00 PM", 540, 960),
        ("9.30 - 12", 570, 720),
        ("10-600", 10, 600),
    ] {
        assert_eq!(
            crate::files::list::parse_hours(text),
            Some(Hours::new(from.into(), to.into())),
            "{text}"
        );
    }
}

#[test]
fn outlines_come_from_geojson_and_kml() {
    let geojson = r#"{"type":"Feature","properties":{"name":"North"},"geometry":{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,0]]]}}"#;
    let kml = "<kml><Placemark><name>North</name><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>";
    for (project, _) in [
        open("a.geojson", geojson).unwrap(),
        open("a.kml", kml).unwrap(),
    ] {
        assert_eq!(
            (
                &*project.districts[0].name,
                project.districts[0].outline[0].len()
            ),
            ("North", 3)
        );
    }
}

#[test]
fn whatever_is_doubtful_is_reported_with_its_line() {
    let sound: String = (10..30)
        .map(|id| format!("{id},-30.0{id},-51.1{id},,,\n"))
        .collect();
    let text = format!(
        "id,lat,lon,window start,window end,widnow\n1,-30.01,-51.1,10:00,9:00,x\n1,-30.02,-51.1\n\n3,NaN,NaN\n4,0,0\n5,-51.1,-30.01\n6,48.1,11.5\n{sound}"
    );
    let (project, warnings) = open("a.csv", text).unwrap();
    assert_eq!((project.clients.len(), project.places().count()), (26, 24));
    assert_eq!(
        warnings,
        [
            "ids that repeat an earlier one were given a suffix, as in 7-2: line 3 (id 1-2)",
            "the window ends before it starts, and was taken to run past midnight: line 2 (id 1)",
            "no position is given (empty or NaN): line 5 (id 3)",
            "the position 0, 0 was taken to mean none: line 6 (id 4)",
            "the two coordinates look swapped: line 7 (id 5)",
            "the position is far from all the others: line 8 (id 6)",
            "columns not used for planning, but kept: widnow",
        ]
    );
}

#[test]
fn a_malformed_list_is_refused_with_its_line_and_cause() {
    assert_refused(
        "a.csv",
        "x,y\n1,2\n\n3,abc\n",
        "line 4: \"abc\" in column y is not a number",
    );
    assert_refused(
        "a.csv",
        "x,y,demand\n1,2,-3\n",
        "line 2: \"-3\" in column demand may not be negative",
    );
    assert_refused("a.csv", "x,y,demand\n1,2,NaN\n", "line 2: \"NaN\"");
    assert_refused(
        "a.csv",
        "x,y,demand\n1,2,\"1,234\"\n",
        "decimal comma or a thousands separator",
    );
    assert_refused(
        "a.csv",
        "x,y,window start\n1,2,25:70\n",
        "line 2: \"25:70\" in column window start is not a time",
    );
    assert_refused(
        "a.csv",
        "name,x,y\nA,1,2\n\"B,3,4\nC,5,6\n",
        "line 3: a quotation mark opens here",
    );
    assert_refused("a.csv", "x,y\n1,2\n3,4,5\n", "line 3: it has 3 cells");
    assert_refused(
        "a.csv",
        "lat,lon\n139.7,35.6\n",
        "line 2: the latitudes in column lat are out of range; latitude and longitude may be swapped",
    );
    assert_refused(
        "a.csv",
        "foo,bar\n1,2\n",
        "no columns of coordinates were found among foo, bar",
    );
}

#[test]
fn weekdays_and_todays_routes_come_with_the_list() {
    let (project, _) = open(
        "a.csv",
        "id x y days route sequence\na 1 1 Mon-Wed 7 2\nb 2 2 seg,sex 7 1\nc 3 3 daily 10 1\n",
    )
    .unwrap();
    assert_eq!(
        project
            .clients
            .iter()
            .map(|client| client.days)
            .collect::<Vec<_>>(),
        [Weekdays(0b111), Weekdays(0b10001), Weekdays::default()]
    );
    let labels = |route: &crate::model::PlannedRoute| {
        route
            .stops
            .iter()
            .map(|&id| &*project.client(id).unwrap().label)
            .collect::<String>()
    };
    assert_eq!(
        project
            .plan()
            .unwrap()
            .routes
            .iter()
            .map(labels)
            .collect::<Vec<_>>(),
        ["ba", "c"]
    );
}
