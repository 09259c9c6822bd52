//! What a watched run looks like: its slide, its ants, and the panel beside it.

use super::beats::{self, Beat, Sight};
use super::picture::Picture;
use super::{
    asking::Pointer,
    charts,
    context::Context,
    front, genes,
    player::{self, Player},
    plots,
    stage::Ant,
    working,
};
use crate::app::widgets;
use crate::files::drawing::slide::Slide;
use crate::lessons::{Activity, Page, View, reference::Reference};
use crate::solve::{Family, code};
use crate::words::{Blank::Length, Message, label, msg};
use egui::Ui;

/// How long ants take over their walk when the run is stepped by hand.
const STROLL_SECONDS: f64 = 2.5;
const MOVE_SECONDS: f64 = 0.4;

impl Player {
    pub fn slide(&self, page: &Page, pointer: Pointer) -> Slide {
        let scenario = &page.points.scenario;
        let mut picture = Picture::new(scenario);
        let caption = if let Some((plan, report)) = self
            .picked
            .and_then(|index| self.recording.front.get(index))
        {
            picture.plan(plan, 0);
            front::caption(report, scenario)
        } else if let Some(sight) = self.sight() {
            picture.sight(sight);
            sight.caption()
        } else {
            let start = if pointer == Pointer::DrawTour {
                Some(&page.start)
            } else {
                self.start.as_ref()
            };
            if let Some(start) = start {
                picture.plan(start, 0);
            }
            self.opening(page, pointer)
        };
        picture.finish(scenario.caption(&caption))
    }

    fn opening(&self, page: &Page, pointer: Pointer) -> Message {
        let problem = page.points.problem();
        let method = page.method().method;
        let start = match pointer {
            Pointer::EditPoints => return msg!("opening-edit-points"),
            Pointer::DrawTour if page.start.served() == 0 => return msg!("draw-ask"),
            Pointer::DrawTour => Some(&page.start),
            Pointer::Inspect => self.start.as_ref(),
        };
        match start {
            Some(start) => msg!(
                "opening-tour",
                served = start.served(),
                stops = problem.stops().len(),
                length = Length(problem.evaluate(start).distance)
            ),
            None if page.activity != Activity::Watch => msg!("opening-sweep"),
            None if method.family == Family::Ants => msg!("opening-ants"),
            None if method.name == "nn" && !problem.has_windows() => msg!("opening-nearest"),
            None => msg!("opening-method", summary = method.summary),
        }
    }

    pub fn ants(&self, ctx: &egui::Context, page: &Page) -> Vec<Ant> {
        let Some(sight) = self.sight() else {
            return Vec::new();
        };
        let elapsed = ctx.input(|input| input.time) - self.moved_at;
        let lasts = if self.is_playing() {
            player::delay(page.speed).unwrap_or(0.0)
        } else {
            STROLL_SECONDS
        };
        if let (Beat::Move(_), Some(decision)) = (sight.beat, sight.decision()) {
            let share = (elapsed / lasts.clamp(0.01, MOVE_SECONDS)).clamp(0.0, 1.0) as f32;
            if share < 1.0 {
                ctx.request_repaint();
            }
            // It stops short of the stop, which it would hide.
            return vec![Ant {
                pane: sight.colony,
                from: decision.at,
                to: decision.chosen,
                share: 0.6 * share,
            }];
        }
        let share = (elapsed / lasts) as f32;
        if page.in_detail || lasts < 0.1 || !(0.0..1.0).contains(&share) {
            return Vec::new();
        }
        let mut ants = Vec::new();
        for (pane, colony) in sight.step().colonies.iter().enumerate() {
            for walk in &colony.walks {
                let along = share * (walk.len() - 1) as f32;
                if let Some(&[from, to]) = walk.get(along as usize..along as usize + 2) {
                    ants.push(Ant {
                        pane,
                        from,
                        to,
                        share: along.fract(),
                    });
                }
                ctx.request_repaint();
            }
        }
        ants
    }

    pub fn side(&mut self, ui: &mut Ui, context: Context, view: &mut View) {
        let page = context.page;
        let best = match (self.sight(), &self.start) {
            (Some(sight), _) => sight.standing().and_then(|frame| frame.best),
            (None, Some(start)) => {
                let report = page.points.problem().evaluate(start);
                report.is_feasible().then(|| Reference::of(&report))
            }
            (None, None) => None,
        };
        charts::figures(ui, context, best);
        let has_ants =
            page.activity == Activity::Watch && page.method().method.family == Family::Ants;
        let views = [
            (View::Working, label!("view-working")),
            (View::Plots, label!("view-plots")),
            (View::Matrix, label!("view-matrix")),
        ];
        widgets::segmented(ui, view, &views[..if has_ants { 3 } else { 2 }]);
        match *view {
            View::Matrix if has_ants => self.matrices(ui),
            View::Plots => {
                let room = ui.clip_rect().bottom() - ui.cursor().top();
                if self.recording.front.is_empty() {
                    plots::all(ui, &self.recording, self.frame_index(), context, room);
                } else if let Some(picked) =
                    front::plot(ui, &self.recording.front, self.picked, room)
                {
                    self.scrub_to(self.recording.frames.len().checked_sub(1));
                    self.picked = Some(picked);
                }
            }
            View::Working | View::Matrix => {
                self.working(ui, page, has_ants);
                let room = ui.clip_rect().bottom() - ui.cursor().top();
                plots::if_room(ui, &self.recording, self.frame_index(), context, room);
            }
        }
    }

    fn working(&self, ui: &mut Ui, page: &Page, has_ants: bool) {
        let scenario = &page.points.scenario;
        let lines = if page.activity == Activity::Watch {
            code::of(page.method().method)
        } else {
            code::SWEEP
        };
        let sight = self.sight();
        working::code(ui, lines, sight.map(Sight::caption).as_ref());
        let Some(sight) = sight else { return };
        if let Some(decision) = sight.decision()
            && !matches!(sight.beat, Beat::Move(_) | Beat::Evaporation)
        {
            ui.label(widgets::bold(
                scenario.caption(&beats::choice_caption(decision)),
                13.0,
            ));
        }
        let own = &sight.step().working;
        if sight.beat == Beat::Whole {
            working::ui(ui, scenario, own);
        }
        for part in sight.formulas() {
            working::ui(ui, scenario, &part);
        }
        let current = match sight.beat {
            Beat::Genome(index) => Some(index),
            _ => None,
        };
        genes::ui(ui, scenario, &own.genomes, current);
        super::tree::ui(ui, scenario, &own.tree);
        if has_ants && sight.trails().is_some() && sight.decision().is_none() {
            widgets::hint(
                ui,
                if self.selected.is_some() {
                    label!("odds-no-choice")
                } else {
                    label!("odds-click")
                },
            );
        }
    }

    fn matrices(&self, ui: &mut Ui) {
        let heats = self
            .sight()
            .and_then(Sight::standing)
            .map_or(&[][..], |frame| &frame.moment.heats);
        let Some(first) = heats.first() else {
            widgets::hint(ui, label!("trails-equal"));
            return;
        };
        let room =
            (ui.clip_rect().bottom() - ui.cursor().top() - 100.0) / heats.len() as f32 - 30.0;
        for heat in heats {
            widgets::section(ui, heat.name);
            heat.matrix(ui, room.max(120.0).min(ui.available_width()));
        }
        first.legend(ui);
        widgets::hint(ui, label!("heat-matrix-help"));
    }
}
