//! Tables, which run on from page to page.

use super::pages::{BODY, CAPTION, MARGIN, Pages};
use super::wrap::wrap;
use crate::files::drawing::{FAINT_INK, INK, Svg, Type};
use crate::model::Point;
use crate::palette::Rgb;
use crate::words::Label;

const LINE: f64 = 10.5;
/// Before the first column, for the bullet.
const INDENT: f64 = 16.0;
const GUTTER: f64 = 6.0;
const BAND: Rgb = [0xee, 0xf0, 0xf3];
/// So that a row cannot outgrow a page.
const MOST_LINES: usize = 50;
const MOST_LEAD_IN_LINES: usize = 12;

pub struct Column {
    heading: Label,
    /// Against the other columns' shares.
    share: f64,
    is_flush_right: bool,
}

#[derive(Default)]
pub struct Row {
    pub bullet: Bullet,
    /// A line in small type above it, across all columns.
    pub lead_in: String,
    /// Each may hold line breaks.
    pub cells: Vec<String>,
    /// What a tap on the row opens.
    pub link: Option<String>,
    /// Two lines high at least, to be written in.
    pub is_tall: bool,
}

/// What starts a row.
#[derive(Default)]
pub enum Bullet {
    #[default]
    None,
    Swatch(Rgb),
    TickBox,
    /// Shades the row, which is not a stop.
    Band,
}

/// A cell's text, broken to its column's width.
struct Cell {
    lines: Vec<String>,
    width: f64,
    is_flush_right: bool,
}

impl Column {
    pub const fn text(heading: Label, share: f64) -> Self {
        Self {
            heading,
            share,
            is_flush_right: false,
        }
    }

    pub const fn figure(heading: Label, share: f64) -> Self {
        Self {
            heading,
            share,
            is_flush_right: true,
        }
    }
}

fn height_of(cells: &[Cell]) -> f64 {
    let lines = cells.iter().map(|cell| cell.lines.len()).max();
    6.0 + LINE * lines.unwrap_or(1) as f64
}

impl Pages {
    /// Its heading is repeated on every page. Without rows, nothing is drawn.
    pub fn table(&mut self, columns: &[Column], rows: impl IntoIterator<Item = Row>) {
        let bold = CAPTION.bold();
        let headings: Vec<_> = columns
            .iter()
            .map(|column| column.heading.to_string())
            .collect();
        let headings = self.lay_out(columns, &headings, bold);
        let mut is_empty = true;
        for row in rows {
            let cells = self.lay_out(columns, &row.cells, BODY);
            let least = if row.is_tall { 6.0 + 2.0 * LINE } else { 0.0 };
            let height = height_of(&cells).max(least);
            let with_heading = if is_empty { height_of(&headings) } else { 0.0 };
            let lead_in = self.lay_out_lead_in(&row.lead_in);
            let above = LINE * lead_in.len() as f64;
            if self.need(height + with_heading + above) || is_empty {
                self.cells(&headings, height_of(&headings), bold);
            }
            is_empty = false;
            for line in &lead_in {
                self.y += LINE;
                let at = Point::new(MARGIN + INDENT, self.y - 1.5);
                self.page.text(at, line, CAPTION);
            }
            self.bullet(&row.bullet, height);
            if let Some(address) = row.link {
                self.link(
                    Point::new(MARGIN, self.y),
                    Point::new(self.width(), height),
                    address,
                );
            }
            self.cells(&cells, height, BODY);
        }
        if !is_empty {
            self.y += 12.0;
        }
    }

    fn lay_out_lead_in(&self, text: &str) -> Vec<String> {
        if text.is_empty() {
            return Vec::new();
        }
        let lines = wrap(text, self.width() - INDENT, CAPTION);
        lines.into_iter().take(MOST_LEAD_IN_LINES).collect()
    }

    fn lay_out(&self, columns: &[Column], texts: &[String], style: Type) -> Vec<Cell> {
        let shares: f64 = columns.iter().map(|column| column.share).sum();
        let cell = |(column, text): (&Column, &String)| {
            let width = (self.width() - INDENT) * column.share / shares;
            let lines = text
                .split('\n')
                .flat_map(|line| wrap(line, width - GUTTER, style));
            Cell {
                lines: lines.take(MOST_LINES).collect(),
                width,
                is_flush_right: column.is_flush_right,
            }
        };
        columns.iter().zip(texts).map(cell).collect()
    }

    fn bullet(&mut self, bullet: &Bullet, height: f64) {
        let corner = Point::new(MARGIN + 1.0, self.y + 3.8);
        match *bullet {
            Bullet::None => {}
            Bullet::Swatch(colour) => self.page.rect(corner, Point::new(9.0, 9.0), colour),
            Bullet::TickBox => {
                let square = format!("M{} {}h9v9h-9Z", corner.x, corner.y);
                self.page.stroke(&square, INK, 0.7, 1.0);
            }
            Bullet::Band => {
                let size = Point::new(self.width(), height - 0.3);
                self.page.rect(Point::new(MARGIN, self.y + 0.3), size, BAND);
            }
        }
    }

    fn cells(&mut self, cells: &[Cell], height: f64, style: Type) {
        let mut left = MARGIN + INDENT;
        for cell in cells {
            let mut at = Point::new(left, self.y + 11.5);
            let mut style = style;
            if cell.is_flush_right {
                at.x += cell.width - GUTTER;
                style = style.anchored("end");
            }
            for line in cell.lines.iter().filter(|line| !line.is_empty()) {
                self.page.text(at, line, style);
                at.y += LINE;
            }
            left += cell.width;
        }
        self.y += height;
        let ends = [MARGIN, MARGIN + self.width()].map(|x| Point::new(x, self.y));
        self.page
            .stroke(&Svg::path_data(ends), FAINT_INK, 0.4, 0.45);
    }
}
