//! The printable PDF: an overview, then each driver's map and stops. Pages are A4.

use super::Export;
use crate::files::{
    Fault,
    drawing::{ALARM, Backdrop, FAINT_INK, INK, MapView, Svg, Type},
};
use crate::model::{
    Point,
    text::counted,
    units::{number, percent},
};
use crate::palette::{self, Rgb};
use crate::problem::compare::Comparison;
use krilla::{Document, geom::Size, page::PageSettings};
use krilla_svg::{SurfaceExt, SvgSettings};

const PAGE: Point = Point::new(595.0, 842.0);
const MARGIN: f64 = 36.0;
const WIDTH: f64 = PAGE.x - 2.0 * MARGIN;
const BODY: Type = Type::new(8.5);
const LINE: f64 = 10.5;

/// A heading, a width, and whether it is set flush right.
type Column = (&'static str, f64, bool);

/// What starts a row.
enum Bullet {
    None,
    Swatch(Rgb),
    TickBox,
}

/// The pages of one section, filled from the top.
struct Pages {
    title: String,
    pages: Vec<Svg>,
    y: f64,
}

/// Breaks text into lines that fit, going by the letters' rough widths.
fn wrap(text: &str, width: f64) -> Vec<String> {
    let measure = |text: &str| {
        text.chars()
            .map(|c| {
                if " .,:;'il1()".contains(c) {
                    0.33
                } else if c.is_uppercase() || c > '\u{52f}' {
                    0.72
                } else {
                    0.58
                }
            })
            .sum::<f64>()
            * BODY.size
    };
    let mut lines = vec![String::new()];
    for word in text.split_whitespace() {
        for piece in word
            .chars()
            .collect::<Vec<_>>()
            .chunks((width / BODY.size / 0.6) as usize)
            .map(String::from_iter)
        {
            match lines
                .last_mut()
                .filter(|line| line.is_empty() || measure(line) + measure(&piece) + 3.0 <= width)
            {
                Some(line) => *line = format!("{line} {piece}").trim_start().into(),
                None => lines.push(piece),
            }
        }
    }
    lines.truncate(6);
    lines
}

impl Pages {
    fn new(title: &str, subtitle: &str, colour: Rgb) -> Self {
        let mut page = Svg::new(PAGE.x, PAGE.y);
        page.rect(Point::new(MARGIN, MARGIN), Point::new(5.0, 36.0), colour);
        page.text(
            Point::new(MARGIN + 13.0, MARGIN + 17.0),
            title,
            Type::new(19.0).bold(),
        );
        page.text(
            Point::new(MARGIN + 13.0, MARGIN + 33.0),
            subtitle,
            Type::new(10.0).in_colour(FAINT_INK),
        );
        Self {
            title: title.into(),
            pages: vec![page],
            y: MARGIN + 50.0,
        }
    }

    fn page(&mut self) -> &mut Svg {
        let last = self.pages.len() - 1;
        &mut self.pages[last]
    }

    /// Starts a new page unless there is this much room. Returns whether it did.
    fn need(&mut self, height: f64) -> bool {
        let is_full = self.y + height > PAGE.y - MARGIN - 8.0;
        if is_full {
            self.pages.push(Svg::new(PAGE.x, PAGE.y));
            self.y = MARGIN;
        }
        is_full
    }

    fn figures(&mut self, figures: &[(&str, String)]) {
        let y = self.y;
        for ((caption, value), index) in figures.iter().zip(0..) {
            let x = MARGIN + f64::from(index) * WIDTH / figures.len() as f64;
            self.page().text(
                Point::new(x, y + 8.0),
                caption,
                Type::new(8.0).in_colour(FAINT_INK),
            );
            self.page()
                .text(Point::new(x, y + 24.0), value, Type::new(14.0).bold());
        }
        self.y += 36.0;
    }

    fn paragraph(&mut self, text: &str, style: Type) {
        for line in wrap(text, WIDTH * BODY.size / style.size) {
            self.need(style.size * 1.4);
            self.y += style.size * 1.4;
            let at = Point::new(MARGIN, self.y - 3.0);
            self.page().text(at, &line, style);
        }
        self.y += 4.0;
    }

    fn cells(&mut self, columns: &[Column], cells: &[Vec<String>], style: Type) {
        let (mut x, y) = (MARGIN + 16.0, self.y);
        for (&(_, width, flush_right), lines) in columns.iter().zip(cells) {
            let (at, style) = if flush_right {
                (x + width - 7.0, style.anchored("end"))
            } else {
                (x, style)
            };
            lines
                .iter()
                .zip(0..)
                .filter(|(line, _)| !line.is_empty())
                .for_each(|(line, n)| {
                    self.page()
                        .text(Point::new(at, y + 11.5 + LINE * f64::from(n)), line, style)
                });
            x += width;
        }
        self.y += 6.0 + LINE * cells.iter().map(Vec::len).max().unwrap_or(1) as f64;
        let rule = Svg::path_data([
            Point::new(MARGIN, self.y),
            Point::new(MARGIN + WIDTH, self.y),
        ]);
        self.page().stroke(&rule, FAINT_INK, 0.4, 0.45);
    }

    fn table(&mut self, columns: &[Column], rows: impl Iterator<Item = (Bullet, Vec<String>)>) {
        let header: Vec<_> = columns
            .iter()
            .map(|column| vec![column.0.to_owned()])
            .collect();
        let mut rows = rows.peekable();
        self.need(if rows.peek().is_some() { 50.0 } else { 0.0 });
        for (index, (bullet, cells)) in rows.enumerate() {
            let cells: Vec<_> = cells
                .iter()
                .zip(columns)
                .map(|(text, column)| {
                    if column.2 {
                        vec![text.clone()]
                    } else {
                        wrap(text, column.1 - 6.0)
                    }
                })
                .collect();
            if self.need(6.0 + LINE * cells.iter().map(Vec::len).max().unwrap_or(1) as f64)
                || index == 0
            {
                self.cells(columns, &header, Type::new(7.5).bold().in_colour(FAINT_INK));
            }
            let corner = Point::new(MARGIN + 1.0, self.y + 3.8);
            match bullet {
                Bullet::None => {}
                Bullet::Swatch(colour) => self.page().rect(corner, Point::new(9.0, 9.0), colour),
                Bullet::TickBox => self.page().stroke(
                    &format!("M{} {}h9v9h-9Z", corner.x, corner.y),
                    INK,
                    0.7,
                    1.0,
                ),
            }
            self.cells(columns, &cells, BODY);
        }
        self.y += 12.0;
    }

    fn print(self, document: &mut Document) -> Result<(), Fault> {
        let (count, size) = (
            self.pages.len(),
            Size::from_wh(PAGE.x as f32, PAGE.y as f32)
                .ok_or_else(|| Fault::new("the page has no size"))?,
        );
        for (mut svg, number) in self.pages.into_iter().zip(1..) {
            let footer = format!("{} · page {number} of {count}", self.title);
            svg.text(
                Point::new(PAGE.x - MARGIN, PAGE.y - 24.0),
                &footer,
                Type::new(7.5).in_colour(FAINT_INK).anchored("end"),
            );
            let mut page = document.start_page_with(PageSettings::new(size));
            page.surface()
                .draw_svg(&svg.tree()?, size, SvgSettings::default());
        }
        Ok(())
    }
}

pub fn pdf(export: Export) -> Result<Vec<u8>, Fault> {
    let (mut document, backdrop) = (Document::new(), Backdrop::of(&export.scenario.project));
    overview(export, &backdrop)?.print(&mut document)?;
    for route in 0..export.scored.routes.len() {
        driver(export, route, &backdrop)?.print(&mut document)?;
    }
    document
        .finish()
        .map_err(|error| Fault::new(format!("the PDF could not be made ({error:?})")))
}

fn overview(export: Export, backdrop: &Backdrop) -> Result<Pages, Fault> {
    let Export {
        scenario, scored, ..
    } = export;
    let (project, report, units) = (&scenario.project, &scored.report, scenario.units());
    let mut pages = Pages::new(&export.title(), export.name, INK);
    pages.figures(&[
        ("Routes", report.vehicles.to_string()),
        ("Stops", scored.plan.served().to_string()),
        ("Distance", units.distance(report.distance)),
        ("Time on the road", units.duration(report.duration)),
        ("Cost", number(report.cost, 2)),
    ]);
    if let Some((name, baseline)) = export.baseline {
        let total = Comparison::total(&baseline.report, report);
        let ((distance, money), way) = (
            total.monthly(project.runs_per_month),
            if total.saving() >= 0.0 {
                "shorter"
            } else {
                "longer"
            },
        );
        pages.paragraph(
            &format!(
                "{} {way} than {name} ({}, {})",
                percent(total.saving().abs()),
                units.distance(total.before.distance),
                counted(total.before.vehicles, "route")
            ),
            Type::new(11.0).bold(),
        );
        pages.paragraph(
            &format!(
                "At {} runs a month, that saves {} and {} in cost.",
                number(project.runs_per_month, 1),
                units.distance(distance),
                number(money, 2)
            ),
            Type::new(9.5),
        );
    }
    let corner = Point::new(MARGIN, pages.y + 4.0);
    export.draw_all_routes(pages.page(), backdrop, corner, Point::new(WIDTH, 370.0))?;
    pages.y += 384.0;
    let columns = [
        ("Vehicle", 137.0, false),
        ("Stops", 50.0, true),
        ("Distance", 70.0, true),
        ("Load", 70.0, true),
        ("Leaves", 60.0, true),
        ("Returns", 60.0, true),
        ("Cost", 67.0, true),
    ];
    pages.table(
        &columns,
        scored.each().map(|(route, r)| {
            let cells = [
                project.vehicle_name(route.vehicle),
                r.visits.len().to_string(),
                units.distance(r.distance),
                units.weight(r.load.weight),
                units.time(r.leaves),
                units.time(r.returns),
                format!("{:.2}", r.cost),
            ];
            (
                Bullet::Swatch(palette::route(scenario.colour(route))),
                cells.into(),
            )
        }),
    );
    let by_district = export
        .baseline
        .filter(|_| !project.districts.is_empty())
        .map(|(_, baseline)| scenario.compare(&baseline.report, report));
    let columns = [
        ("District", 137.0, false),
        ("Before", 90.0, true),
        ("Now", 90.0, true),
        ("Saving", 90.0, true),
        ("Saved a month", 107.0, true),
    ];
    pages.table(
        &columns,
        by_district.into_iter().flatten().map(|row| {
            let [before, now, monthly] = [
                row.before.distance,
                row.after.distance,
                row.monthly(project.runs_per_month).0,
            ]
            .map(|distance| units.distance(distance));
            (
                Bullet::None,
                vec![
                    row.name.clone(),
                    before,
                    now,
                    percent(row.saving()),
                    monthly,
                ],
            )
        }),
    );
    let left_out = export
        .left_out()
        .map(|(client, why)| (Bullet::None, vec![client.title().to_owned(), why]));
    pages.table(
        &[("Not served", 150.0, false), ("Why", 357.0, false)],
        left_out,
    );
    Ok(pages)
}

fn driver(export: Export, index: usize, backdrop: &Backdrop) -> Result<Pages, Fault> {
    let Export {
        scenario, scored, ..
    } = export;
    let (route, indexed, report, units) = (
        &scored.routes[index],
        &scored.plan.routes[index],
        &scored.report.routes[index],
        scenario.units(),
    );
    let colour = palette::route(scenario.colour(route));
    let mut pages = Pages::new(
        &scenario.project.vehicle_name(route.vehicle),
        &export.title(),
        colour,
    );
    pages.figures(&[
        ("Leave", units.time(report.leaves)),
        ("Back", units.time(report.returns)),
        ("Stops", report.visits.len().to_string()),
        ("Distance", units.distance(report.distance)),
        ("Load", units.weight(report.load.weight)),
    ]);
    report.broken.iter().take(6).for_each(|&broken| {
        pages.paragraph(
            &format!("Warning: {}.", scenario.describe(broken)),
            BODY.in_colour(ALARM),
        )
    });
    let line = scenario.line(indexed);
    let view = MapView::fitting(
        scenario,
        line.iter().copied(),
        Point::new(MARGIN, pages.y),
        Point::new(WIDTH, 330.0),
    );
    view.draw(pages.page(), backdrop, |svg| {
        view.line(svg, &line, colour, 1.8);
        view.stops(
            svg,
            indexed,
            colour,
            if indexed.stops.len() <= 150 { 5.2 } else { 1.8 },
            indexed.stops.len() <= 150,
        );
    })?;
    pages.y += 338.0;
    let columns = [
        ("No.", 28.0, true),
        ("Arrive", 38.0, false),
        ("Client", 165.0, false),
        ("Address", 162.0, false),
        ("Window", 66.0, false),
        ("Load", 55.0, true),
    ];
    pages.table(
        &columns,
        report
            .visits
            .iter()
            .zip(1..)
            .map(|(visit, number): (_, usize)| {
                let client = scenario.client(visit.node);
                let name = if client.name.is_empty() {
                    client.label.clone()
                } else {
                    format!("{} ({})", client.name, client.label)
                };
                (
                    Bullet::TickBox,
                    vec![
                        number.to_string(),
                        units.time(visit.arrival),
                        name,
                        client.address.clone(),
                        units.hours(client.window),
                        units.weight(client.weight),
                    ],
                )
            }),
    );
    Ok(pages)
}
