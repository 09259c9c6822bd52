//! One driver's pages as they will be printed, drawn in the background.

use crate::app::{handout::Handout, jobs::Derived, theme::colours, widgets};
use crate::files::{Fault, export::sheet_pages};
use crate::model::{Printing, VehicleId};
use crate::progress::Progress;
use crate::words::{label, msg};
use egui::{ColorImage, TextureHandle, TextureOptions, Ui};

/// Pixels to a point of the page, at one pixel to a point of the screen.
const SHARPNESS: f32 = 1.3;
const MOST_PAGES: usize = 10;

#[derive(Default)]
pub struct Preview {
    pages: Derived<(Printing, Option<VehicleId>), Result<Pages, Fault>>,
}

struct Pages {
    first: Vec<TextureHandle>,
    count: usize,
}

impl Preview {
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        handout: &Handout,
        printing: &Printing,
        vehicle: Option<VehicleId>,
    ) {
        let key = (printing.clone(), vehicle);
        self.pages.follow(ui.ctx(), key.clone(), || {
            let ctx = ui.ctx().clone();
            let handout = handout.clone();
            let printing = printing.clone();
            move |progress: &Progress| draw(&ctx, &handout.printed_as(&printing), vehicle, progress)
        });
        if let Some(cause) = &self.pages.failure {
            return widgets::callout(ui, colours(ui).bad, cause);
        }
        let pages = self.pages.latest();
        let pages = match pages.as_deref() {
            Some(Ok(pages)) => pages,
            Some(Err(fault)) => return widgets::callout(ui, colours(ui).bad, fault),
            None => return widgets::empty(ui, label!("sheets-making")),
        };
        if self.pages.current(&key).is_none() {
            ui.multiply_opacity(0.4);
        }
        let width = ui.available_width() - 4.0;
        for (index, page) in pages.first.iter().enumerate() {
            let name = msg!("sheets-page", page = index + 1, pages = pages.count);
            let picture = egui::Image::new(page)
                .fit_to_exact_size(egui::vec2(width, width / page.aspect_ratio()))
                .alt_text(name.to_string());
            let rect = ui.add(picture).rect;
            let edge = (1.0, colours(ui).border);
            ui.painter()
                .rect_stroke(rect, 0, edge, egui::StrokeKind::Inside);
        }
        if pages.count > pages.first.len() {
            widgets::hint(
                ui,
                msg!("sheets-more-pages", count = pages.count - pages.first.len()),
            );
        }
    }
}

fn draw(
    ctx: &egui::Context,
    handout: &Handout,
    vehicle: Option<VehicleId>,
    progress: &Progress,
) -> Result<Pages, Fault> {
    let drawings = handout.export(|export| sheet_pages(export, vehicle))?;
    let scale = (SHARPNESS * ctx.pixels_per_point()).min(2.4);
    let mut first = Vec::new();
    for drawing in drawings.iter().take(MOST_PAGES) {
        if progress.is_cancelled() {
            break;
        }
        let pixels = drawing.pixels(scale)?;
        let size = [pixels.width(), pixels.height()].map(|side| side as usize);
        let image = ColorImage::from_rgba_premultiplied(size, &pixels);
        first.push(ctx.load_texture("page", image, TextureOptions::LINEAR));
    }
    Ok(Pages {
        first,
        count: drawings.len(),
    })
}
