//! A presenter's remote, whose two keys must lead through a lesson however long its runs are.

use super::{Classroom, Move, bridges::Crossing, player::Player, show::Show};
use crate::lessons::Page;

/// Enough to explain a method by, before the rest is played.
const OPENING_STEPS: usize = 5;

/// Looks at the raw input, since the shortcut has consumed the key.
pub fn is_pressed(ctx: &egui::Context) -> bool {
    let is_its_key = |event: &egui::Event| {
        matches!(
            event,
            egui::Event::Key {
                key: egui::Key::PageDown | egui::Key::PageUp,
                pressed: true,
                ..
            }
        )
    };
    ctx.input(|input| input.raw.events.iter().any(is_its_key))
}

impl Classroom {
    /// `key` is what the arrow of the same direction would do.
    pub fn make_by_remote(&mut self, key: Move, ctx: &egui::Context) {
        self.keep_up();
        let step = match (&mut self.show, key) {
            (Show::Watch(player), Move::Forward) => run_on(player, &self.shown),
            (Show::Watch(player), Move::Back) => run_back(player),
            (Show::Bridges(crossing), Move::Forward) => cross_on(crossing),
            (Show::Bridges(crossing), Move::Back) => Some(cross_back(crossing)),
            _ => Some(key),
        };
        if let Some(step) = step {
            self.make(step, ctx);
        }
    }
}

/// Steps through the opening, plays the rest, hurries to the end, and turns the page. Returns what is left to do.
fn run_on(player: &mut Player, page: &Page) -> Option<Move> {
    if player.is_at_end() || player.is_hurrying() {
        return Some(Move::NextPage);
    }
    if player.is_playing() {
        player.hurry();
        return None;
    }
    let is_opening = match player.sight() {
        // A step that is taken apart is opening enough.
        Some(sight) if page.in_detail && sight.beats().len() > 1 => !sight.is_whole(),
        _ => player.steps_asked() < OPENING_STEPS,
    };
    Some(if is_opening {
        Move::Forward
    } else {
        Move::PlayOrPause
    })
}

/// Pauses, and from beyond the opening goes back to the start at once.
fn run_back(player: &mut Player) -> Option<Move> {
    if player.is_playing() {
        return Some(Move::PlayOrPause);
    }
    if player.steps_asked() <= OPENING_STEPS {
        return Some(Move::Back);
    }
    player.scrub_to(None);
    None
}

fn cross_on(crossing: &mut Crossing) -> Option<Move> {
    if crossing.is_playing {
        crossing.finish();
        return None;
    }
    if crossing.is_at_end() || crossing.seconds() < OPENING_STEPS {
        return Some(Move::Forward);
    }
    Some(Move::PlayOrPause)
}

fn cross_back(crossing: &Crossing) -> Move {
    if crossing.is_playing {
        return Move::PlayOrPause;
    }
    if crossing.seconds() <= OPENING_STEPS {
        Move::Back
    } else {
        Move::Again
    }
}
