//! Addresses in the window: the next step for a list of them, their review, the address book and the search box.

mod book;
mod case;
mod finder;
mod next_step;
mod pin;
mod review;
mod run;
mod search;

pub use book::ui as book;
pub use next_step::{offer_depot_search, suggest, waits_for_streets};

use super::{camera::Camera, canvas::Canvas, commands::Commands, scene::Scene, tool::Tool};
use egui::{Response, Ui};

#[derive(Default)]
pub struct Addresses {
    finder: finder::Finder,
    review: review::Review,
    search: search::Search,
}

impl Addresses {
    /// Shows the review in place of the Clients step, if one is under way. Returns whether it did.
    pub fn review(&mut self, ui: &mut Ui, scene: &Scene, commands: &mut Commands) -> bool {
        let Tool::Review(id) = scene.tool else {
            return false;
        };
        self.review.ui(ui, scene, id, commands);
        true
    }

    /// The search box, and during a review the pin and its candidates.
    pub fn over_map(
        &mut self,
        ui: &mut Ui,
        (canvas, response): (&Canvas, &Response),
        scene: &Scene,
        camera: &mut Camera,
        commands: &mut Commands,
    ) {
        if let Tool::Review(id) = scene.tool {
            let gazetteer = self.finder.follow(ui.ctx(), &scene.project);
            self.review
                .follow(ui.ctx(), scene, id, gazetteer, camera, commands);
            pin::work(
                ui,
                (canvas, response),
                scene,
                id,
                &mut self.review,
                commands,
            );
        } else {
            self.review = review::Review::default();
        }
        self.search.mark(canvas, response);
        self.search
            .ui(ui, scene, &mut self.finder, camera, commands);
    }
}
