//! Fills pages from the top with headings, figures and pictures. Lengths are in points.

use super::wrap::{shorten, wrap};
use crate::files::{
    Fault,
    drawing::{FAINT_INK, INK, Svg, Type},
};
use crate::model::{Bounds, Paper, Point};
use crate::palette::Rgb;
use crate::words::{Label, msg, tr};
use krilla::action::{Action, LinkAction};
use krilla::annotation::{Annotation, LinkAnnotation, Target};
use krilla::geom::{Rect, Size};
use krilla::{Document, page::PageSettings};
use krilla_svg::{SurfaceExt, SvgSettings};

pub const MARGIN: f64 = 36.0;
pub const BODY: Type = Type::new(8.5);
pub const CAPTION: Type = Type::new(7.5).in_colour(FAINT_INK);

/// The pages of one section.
pub struct Pages {
    title: String,
    full: Vec<Svg>,
    /// The one being filled.
    pub page: Svg,
    /// How far down it is filled.
    pub y: f64,
    links: Vec<Link>,
}

struct Link {
    page: usize,
    area: Bounds,
    address: String,
}

impl Pages {
    pub fn new(paper: Paper, title: &str, subtitle: &str, colour: Rgb) -> Self {
        let mut page = match paper {
            Paper::A4 => Svg::new(595.0, 842.0),
            Paper::Letter => Svg::new(612.0, 792.0),
        };
        let corner = Point::new(MARGIN, MARGIN);
        let room = page.size.x - 2.0 * MARGIN - 13.0;
        let large = Type::new(19.0).bold();
        let faint = Type::new(10.0).in_colour(FAINT_INK);
        page.rect(corner, Point::new(5.0, 36.0), colour);
        page.text(
            corner + Point::new(13.0, 17.0),
            &shorten(title, room, large),
            large,
        );
        page.text(
            corner + Point::new(13.0, 33.0),
            &shorten(subtitle, room, faint),
            faint,
        );
        Self {
            title: shorten(title, room / 2.0, CAPTION),
            full: Vec::new(),
            page,
            y: MARGIN + 50.0,
            links: Vec::new(),
        }
    }

    /// Between the margins.
    pub fn width(&self) -> f64 {
        self.page.size.x - 2.0 * MARGIN
    }

    /// Starts a new page unless there is this much room. Returns whether it did.
    pub fn need(&mut self, height: f64) -> bool {
        let is_full = self.y + height > self.page.size.y - MARGIN - 4.0;
        if is_full {
            self.turn();
        }
        is_full
    }

    pub fn turn(&mut self) {
        let fresh = Svg::new(self.page.size.x, self.page.size.y);
        self.full.push(std::mem::replace(&mut self.page, fresh));
        self.y = MARGIN;
    }

    /// Makes part of this page open an address when it is tapped.
    pub fn link(&mut self, corner: Point, size: Point, address: String) {
        self.links.push(Link {
            page: self.full.len(),
            area: Bounds {
                min: corner,
                max: corner + size,
            },
            address,
        });
    }

    /// Keeps to one page with the next `height` points.
    pub fn heading(&mut self, text: &str, height: f64) {
        self.need(height + 20.0);
        self.paragraph(text, Type::new(10.0).bold());
    }

    /// Has `draw` fill the page's width, given a corner and a size.
    pub fn picture(
        &mut self,
        height: f64,
        draw: impl FnOnce(&mut Svg, Point, Point) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        self.need(height);
        let corner = Point::new(MARGIN, self.y);
        let size = Point::new(self.width(), height);
        self.y += height + 8.0;
        draw(&mut self.page, corner, size)
    }

    pub fn figures(&mut self, figures: &[(Label, String)]) {
        let faint = Type::new(8.0).in_colour(FAINT_INK);
        let large = Type::new(14.0).bold();
        let mut x = MARGIN;
        for (caption, value) in figures {
            let caption = caption.to_string();
            self.page.text(Point::new(x, self.y + 8.0), &caption, faint);
            self.page.text(Point::new(x, self.y + 24.0), value, large);
            x += self.width() / figures.len() as f64;
        }
        self.y += 36.0;
    }

    pub fn paragraph(&mut self, text: &str, style: Type) {
        let height = style.size * 1.4;
        for line in wrap(text, self.width(), style) {
            self.need(height);
            self.y += height;
            self.page
                .text(Point::new(MARGIN, self.y - 3.0), &line, style);
        }
        self.y += 4.0;
    }

    /// Lines to write on, side by side.
    pub fn blanks(&mut self, captions: &[Label]) {
        self.need(30.0);
        self.y += 20.0;
        let width = self.width() / captions.len() as f64;
        let mut start = Point::new(MARGIN, self.y);
        for caption in captions {
            let line = Svg::path_data([start, start + Point::new(width - 16.0, 0.0)]);
            self.page.stroke(&line, INK, 0.5, 1.0);
            self.page
                .text(start + Point::new(0.0, 9.0), &caption.to_string(), CAPTION);
            start.x += width;
        }
        self.y += 22.0;
    }

    /// The pages with their footers.
    pub fn numbered(self) -> Vec<Svg> {
        let at = self.page.size - Point::new(MARGIN, 24.0);
        let mut pages = self.full;
        pages.push(self.page);
        let count = pages.len();
        for (index, page) in pages.iter_mut().enumerate() {
            let footer = tr!(
                "sheet-footer",
                title = &self.title,
                page = index + 1,
                pages = count
            );
            page.text(at, &footer, CAPTION.anchored("end"));
        }
        pages
    }

    pub fn print(mut self, document: &mut Document) -> Result<(), Fault> {
        let size = Size::from_wh(self.page.size.x as f32, self.page.size.y as f32)
            .ok_or_else(|| Fault::new(msg!("export-no-size")))?;
        let mut links = std::mem::take(&mut self.links).into_iter().peekable();
        for (index, svg) in self.numbered().iter().enumerate() {
            let mut page = document.start_page_with(PageSettings::new(size));
            page.surface()
                .draw_svg(&svg.tree()?, size, SvgSettings::default());
            while let Some(link) = links.next_if(|link| link.page == index) {
                if let Some(annotation) = link.annotation() {
                    page.add_annotation(annotation);
                }
            }
        }
        Ok(())
    }
}

impl Link {
    fn annotation(self) -> Option<Annotation> {
        let Bounds { min, max } = self.area;
        let area = Rect::from_ltrb(min.x as f32, min.y as f32, max.x as f32, max.y as f32)?;
        let target = Target::Action(Action::Link(LinkAction::new(self.address)));
        Some(Annotation::new_link(
            LinkAnnotation::new(area, target),
            None,
        ))
    }
}
