//! Lays headings, figures and tables out on A4 pages, in points.

use super::wrap::wrap;
use crate::files::{
    Fault,
    drawing::{FAINT_INK, INK, Svg, Type},
};
use crate::model::Point;
use crate::palette::Rgb;
use crate::words::{Label, msg, tr};
use krilla::{Document, geom::Size, page::PageSettings};
use krilla_svg::{SurfaceExt, SvgSettings};

const PAGE: Point = Point::new(595.0, 842.0);
const MARGIN: f64 = 36.0;
const WIDTH: f64 = PAGE.x - 2.0 * MARGIN;
pub const BODY: Type = Type::new(8.5);
const HEADING: Type = Type::new(7.5).bold().in_colour(FAINT_INK);
const BAND: Rgb = [0xee, 0xf0, 0xf3];
const LINE: f64 = 10.5;

pub struct Column {
    heading: Label,
    width: f64,
    is_flush_right: bool,
}

pub struct Row {
    pub bullet: Bullet,
    pub cells: Vec<String>,
}

/// What starts a row.
pub enum Bullet {
    None,
    Swatch(Rgb),
    TickBox,
    /// Shades the row, which is not a stop.
    Band,
}

/// The pages of one section, filled from the top.
pub struct Pages {
    title: String,
    full: Vec<Svg>,
    page: Svg,
    y: f64,
}

impl Column {
    pub const fn text(heading: Label, width: f64) -> Self {
        Self {
            heading,
            width,
            is_flush_right: false,
        }
    }

    pub const fn figure(heading: Label, width: f64) -> Self {
        Self {
            heading,
            width,
            is_flush_right: true,
        }
    }

    fn lines(&self, text: &str) -> Vec<String> {
        if self.is_flush_right {
            vec![text.into()]
        } else {
            text.split('\n')
                .flat_map(|line| wrap(line, self.width - 6.0, BODY.size))
                .collect()
        }
    }
}

fn height_of(cells: &[Vec<String>]) -> f64 {
    6.0 + LINE * cells.iter().map(Vec::len).max().unwrap_or(1) as f64
}

impl Pages {
    pub fn new(title: &str, subtitle: &str, colour: Rgb) -> Self {
        let mut page = Svg::new(PAGE.x, PAGE.y);
        let corner = Point::new(MARGIN, MARGIN);
        page.rect(corner, Point::new(5.0, 36.0), colour);
        page.text(
            corner + Point::new(13.0, 17.0),
            title,
            Type::new(19.0).bold(),
        );
        let faint = Type::new(10.0).in_colour(FAINT_INK);
        page.text(corner + Point::new(13.0, 33.0), subtitle, faint);
        Self {
            title: title.into(),
            full: Vec::new(),
            page,
            y: MARGIN + 50.0,
        }
    }

    /// Starts a new page unless there is this much room. Returns whether it did.
    fn need(&mut self, height: f64) -> bool {
        let is_full = self.y + height > PAGE.y - MARGIN - 8.0;
        if is_full {
            let fresh = Svg::new(PAGE.x, PAGE.y);
            self.full.push(std::mem::replace(&mut self.page, fresh));
            self.y = MARGIN;
        }
        is_full
    }

    /// Has `draw` fill the page's width, given a corner and a size.
    pub fn picture(
        &mut self,
        height: f64,
        draw: impl FnOnce(&mut Svg, Point, Point) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        self.need(height);
        let corner = Point::new(MARGIN, self.y);
        self.y += height + 8.0;
        draw(&mut self.page, corner, Point::new(WIDTH, height))
    }

    pub fn figures(&mut self, figures: &[(Label, String)]) {
        let faint = Type::new(8.0).in_colour(FAINT_INK);
        let large = Type::new(14.0).bold();
        let mut x = MARGIN;
        for (caption, value) in figures {
            let caption = caption.to_string();
            self.page.text(Point::new(x, self.y + 8.0), &caption, faint);
            self.page.text(Point::new(x, self.y + 24.0), value, large);
            x += WIDTH / figures.len() as f64;
        }
        self.y += 36.0;
    }

    pub fn paragraph(&mut self, text: &str, style: Type) {
        let height = style.size * 1.4;
        for line in wrap(text, WIDTH, style.size) {
            self.need(height);
            self.y += height;
            self.page
                .text(Point::new(MARGIN, self.y - 3.0), &line, style);
        }
        self.y += 4.0;
    }

    /// Its heading is repeated on every page. Without rows, nothing is drawn.
    pub fn table(&mut self, columns: &[Column], rows: impl IntoIterator<Item = Row>) {
        let headings = columns
            .iter()
            .map(|column| vec![column.heading.to_string()]);
        let headings: Vec<_> = headings.collect();
        for (index, row) in rows.into_iter().enumerate() {
            let cells = columns.iter().zip(&row.cells);
            let cells: Vec<_> = cells.map(|(column, text)| column.lines(text)).collect();
            let is_first = index == 0;
            let with_heading = if is_first { height_of(&headings) } else { 0.0 };
            if self.need(height_of(&cells) + with_heading) || is_first {
                self.cells(columns, &headings, HEADING);
            }
            self.bullet(&row.bullet, height_of(&cells));
            self.cells(columns, &cells, BODY);
        }
        self.y += 12.0;
    }

    fn bullet(&mut self, bullet: &Bullet, height: f64) {
        let corner = Point::new(MARGIN + 1.0, self.y + 3.8);
        match *bullet {
            Bullet::None => {}
            Bullet::Band => self.page.rect(
                Point::new(MARGIN, self.y + 0.3),
                Point::new(WIDTH, height - 0.3),
                BAND,
            ),
            Bullet::Swatch(colour) => self.page.rect(corner, Point::new(9.0, 9.0), colour),
            Bullet::TickBox => {
                let square = format!("M{} {}h9v9h-9Z", corner.x, corner.y);
                self.page.stroke(&square, INK, 0.7, 1.0);
            }
        }
    }

    fn cells(&mut self, columns: &[Column], cells: &[Vec<String>], style: Type) {
        let mut left = MARGIN + 16.0;
        for (column, lines) in columns.iter().zip(cells) {
            let mut at = Point::new(left, self.y + 11.5);
            let mut style = style;
            if column.is_flush_right {
                at.x += column.width - 7.0;
                style = style.anchored("end");
            }
            for line in lines.iter().filter(|line| !line.is_empty()) {
                self.page.text(at, line, style);
                at.y += LINE;
            }
            left += column.width;
        }
        self.y += height_of(cells);
        let rule = Svg::path_data([MARGIN, MARGIN + WIDTH].map(|x| Point::new(x, self.y)));
        self.page.stroke(&rule, FAINT_INK, 0.4, 0.45);
    }

    /// The pages with their footers.
    pub fn numbered(self) -> Vec<Svg> {
        let mut pages = self.full;
        pages.push(self.page);
        let count = pages.len();
        let at = Point::new(PAGE.x - MARGIN, PAGE.y - 24.0);
        let style = Type::new(7.5).in_colour(FAINT_INK).anchored("end");
        for (index, page) in pages.iter_mut().enumerate() {
            let footer = tr!(
                "sheet-footer",
                title = &self.title,
                page = index + 1,
                pages = count
            );
            page.text(at, &footer, style);
        }
        pages
    }

    pub fn print(self, document: &mut Document) -> Result<(), Fault> {
        let size = Size::from_wh(PAGE.x as f32, PAGE.y as f32)
            .ok_or_else(|| Fault::new(msg!("export-no-size")))?;
        for svg in self.numbered() {
            let mut page = document.start_page_with(PageSettings::new(size));
            page.surface()
                .draw_svg(&svg.tree()?, size, SvgSettings::default());
        }
        Ok(())
    }
}
