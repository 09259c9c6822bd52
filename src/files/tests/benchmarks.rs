use super::{assert_refused, open};
use crate::generate::freeze;

fn first_distances(text: &str) -> Vec<f64> {
    let problem = freeze(open("a.tsp", text).unwrap().0).problem;
    (0..problem.nodes.len())
        .flat_map(|a| (0..a).map(move |b| (a, b)))
        .map(|(a, b)| problem.distance(a, b))
        .collect()
}

#[test]
fn every_weight_type_measures_as_tsplib_says() {
    let between = |kind: &str, nodes: &str| {
        first_distances(&format!(
            "DIMENSION:2\nEDGE_WEIGHT_TYPE : {kind}\nNODE_COORD_SECTION\n{nodes}"
        ))[0]
    };
    let kinds = ["EUC_2D", "CEIL_2D", "MAN_2D", "MAX_2D", "ATT"];
    assert_eq!(
        kinds.map(|kind| between(kind, "1 0 0\n2 10 20")),
        [22.0, 23.0, 30.0, 20.0, 8.0]
    );
    assert_eq!(between("EUC_3D", "1 0 0 0\n2 1 2 2"), 3.0);
    // One degree and fifty minutes along the equator; rounding 1.50 to two degrees would give less.
    assert_eq!(between("GEO", "1 0 0\n2 0 1.50"), 205.0);
}

#[test]
fn every_table_layout_gives_the_same_distances_and_a_layout_to_draw() {
    for (format, numbers) in [
        ("FULL_MATRIX", "0 3 4 6 3 0 5 7\n4 5 0 8 6 7 8 0"),
        ("UPPER_ROW", "3 4 6 5 7 8"),
        ("LOWER_ROW", "3 4 5 6 7 8"),
        ("UPPER_COL", "3 4 5 6 7 8"),
        ("LOWER_COL", "3 4 6 5 7 8"),
        ("UPPER_DIAG_ROW", "0 3 4 6 0 5 7 0 8 0"),
        ("LOWER_DIAG_ROW", "0 3 0 4 5 0 6 7 8 0"),
        ("UPPER_DIAG_COL", "0 3 0 4 5 0 6 7 8 0"),
        ("LOWER_DIAG_COL", "0 3 4 6 0 5 7 0 8 0"),
    ] {
        let text = format!(
            "EDGE_WEIGHT_SECTION:\n{numbers}\nEDGE_WEIGHT_FORMAT:\t{format} \nTYPE: TSP (a remark)\nDIMENSION : 4\nEDGE_WEIGHT_TYPE: EXPLICIT"
        );
        assert_eq!(
            first_distances(&text),
            [3.0, 4.0, 5.0, 6.0, 7.0, 8.0],
            "{format}"
        );
        let points: Vec<_> = open("a.tsp", text).unwrap().0.places().collect();
        assert!(points[0].distance(points[1]) < points[2].distance(points[3]));
    }
}

#[test]
fn depots_and_mixed_fleets_are_read() {
    let text = "TYPE: MDVRPTW\nDIMENSION: 3\nVEHICLES: 3\nDISTANCE: 90\nNODE_COORD_SECTION\n1 0 0\n2 5 0\n3 9 0\nCAPACITY_SECTION\n1 5\n2 5\n3 8\nVEHICLES_DEPOT_SECTION\n1 1\n2 1\n3 2\nDEPOT_SECTION\n1\n2\n-1\nEOF";
    let kinds = freeze(open("a.vrp", text).unwrap().0).problem.vehicle_types;
    assert_eq!(
        kinds
            .iter()
            .map(|kind| (kind.depot, kind.weight, kind.max_duration))
            .collect::<Vec<_>>(),
        [(0, 5.0, 90.0), (1, 8.0, 90.0)]
    );
}

#[test]
fn solomon_files_are_known_by_their_content() {
    let (project, _) = open("a.txt", "R1\n\nVEHICLE\nNUMBER CAPACITY\n 25 200\n\nCUSTOMER\nCUST NO. XCOORD.\n 0 35 35 0 0 230 0\n 1 41 49 10 161 171 10\n").unwrap();
    assert_eq!(
        (
            project.fleet[0].count,
            project.depots[0].hours.to,
            project.clients[0].window.from,
            project.clients[0].stop_time
        ),
        (Some(25), Some(230.0), Some(161.0), Some(10.0))
    );
}

#[test]
fn what_is_wrong_or_unsupported_is_named_with_its_line() {
    let head = "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n";
    assert_refused(
        "a.vrp",
        format!("{head}2 1 1\nPICKUP_AND_DELIVERY_SECTION\n1 0\n"),
        "line 6: PICKUP_AND_DELIVERY_SECTION is not supported",
    );
    assert_refused(
        "a.tsp",
        format!("{head}2 1 x\n"),
        "line 5: \"x\" is not a number",
    );
    assert_refused(
        "a.tsp",
        format!("{head}1 1 1\n"),
        "line 5: the number 1 is repeated",
    );
    assert_refused("a.tsp", head, "has 1 row, but the file declares 2");
    assert_refused(
        "a.tsp",
        head.replace("EUC_2D", "XRAY1"),
        "line 2: EDGE_WEIGHT_TYPE XRAY1 is not supported",
    );
    assert_refused(
        "a.txt",
        "R1\nVEHICLE\n25 200\nCUSTOMER\n0 35 35 0 0 230 0\n1 41 49 10\n",
        "line 6: a customer needs 7 numbers",
    );
}
