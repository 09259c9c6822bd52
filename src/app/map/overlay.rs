//! What floats over the map: tools, zoom buttons and legends.

use crate::app::{
    analysis::Shown,
    command::Command,
    desk::{Comparing, Desk},
    icons,
    theme::{self, colours},
    tools::Tool,
    widgets,
};
use crate::model::text::counted;
use egui::{Align2, Pos2, Rect, RichText, Ui, vec2};

/// A small panel with one of its corners at `at`.
pub fn float<T>(
    ui: &Ui,
    name: &str,
    (pivot, at): (Align2, Pos2),
    contents: impl FnOnce(&mut Ui) -> T,
) -> egui::InnerResponse<T> {
    let area = egui::Area::new(egui::Id::unique(name))
        .order(egui::Order::Middle)
        .pivot(pivot)
        .fixed_pos(at)
        .fade_in(false)
        .constrain_to(ui.max_rect());
    area.show(ui.ctx(), |ui| {
        theme::floating_frame(ui).show(ui, contents).inner
    })
}

pub fn caption(ui: &Ui, pane: Rect, plan: &Shown) {
    let (report, units) = (&plan.scored.report, plan.scenario.units());
    float(
        ui,
        &format!("caption {}", pane.left() > ui.max_rect().left() + 1.0),
        (
            Align2::CENTER_BOTTOM,
            pane.center_bottom() - vec2(0.0, 40.0),
        ),
        |ui| {
            ui.horizontal(|ui| {
                ui.add_space(6.0);
                ui.label(RichText::new(&plan.name).font(theme::bold(13.0)));
                ui.label(format!(
                    "{} · {} ",
                    units.distance(report.distance),
                    counted(report.vehicles, "route")
                ));
            });
        },
    );
}

pub fn ui(ui: &mut Ui, desk: &mut Desk, rect: Rect) {
    let tools = float(
        ui,
        "tools",
        (Align2::LEFT_TOP, rect.min + vec2(10.0, 10.0)),
        |ui| {
            ui.horizontal(|ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                Tool::IN_TOOLBAR.into_iter().for_each(|tool| {
                    _ = Command::Tool(tool).icon(ui, desk, desk.tools.current == tool)
                });
            });
        },
    );
    if desk.tool_has_options() {
        float(
            ui,
            "tool options",
            (
                Align2::LEFT_TOP,
                tools.response.rect.left_bottom() + vec2(0.0, 6.0),
            ),
            |ui| ui.horizontal(|ui| desk.tool_options(ui)),
        );
    }
    float(
        ui,
        "zoom",
        (Align2::RIGHT_BOTTOM, rect.max - vec2(10.0, 28.0)),
        |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            [Command::ZoomIn, Command::ZoomOut, Command::Fit]
                .into_iter()
                .for_each(|command| _ = command.icon(ui, desk, false));
        },
    );
    let round = desk
        .view
        .round
        .as_ref()
        .is_some_and(|(revision, _)| *revision == desk.revision());
    let overlaid = desk
        .shown()
        .zip(desk.baseline())
        .filter(|_| desk.view.comparing == Comparing::Overlaid);
    if round || overlaid.is_some() || desk.heat().is_some() {
        float(
            ui,
            "legend",
            (Align2::RIGHT_TOP, rect.right_top() + vec2(-10.0, 10.0)),
            |ui| {
                egui::Frame::new()
                    .inner_margin(6)
                    .show(ui, |ui| match overlaid {
                        _ if round => round_legend(ui, desk),
                        Some((plan, other)) => {
                            key(ui, colours(ui).route(0), &format!("Only in {}", plan.name));
                            key(
                                ui,
                                colours(ui).route(1),
                                &format!("Only in {} (dashed)", other.name),
                            );
                            key(ui, colours(ui).faint, "In both");
                        }
                        None => desk
                            .heat()
                            .into_iter()
                            .for_each(|(moment, _, colony)| moment.heats[colony].legend(ui)),
                    });
            },
        );
    }
}

pub fn key(ui: &mut Ui, colour: egui::Color32, text: &str) {
    ui.spacing_mut().interact_size.y = 14.0;
    ui.horizontal(|ui| {
        widgets::swatch(ui, colour);
        ui.add(egui::Label::new(RichText::new(text).size(12.0)).extend());
    });
}

fn round_legend(ui: &mut Ui, desk: &mut Desk) {
    let (Some((_, round)), units) = (&desk.view.round, desk.units()) else {
        return;
    };
    ui.set_width(220.0);
    ui.label(
        RichText::new(format!("A round of {}", units.distance(round.length())))
            .font(theme::bold(13.0)),
    );
    key(
        ui,
        colours(ui).route(0),
        &format!(
            "Delivering: {}",
            units.distance(round.length() - round.repeated())
        ),
    );
    key(
        ui,
        colours(ui).route(1),
        &format!("Repeated: {}", units.distance(round.repeated())),
    );
    widgets::hint(ui, format!("It is {}.", round.guarantee()));
    if round.cut_off > 0 {
        widgets::callout(
            ui,
            colours(ui).warning,
            format!(
                "{} cannot be both entered and left.",
                counted(round.cut_off, "street")
            ),
        );
    }
    if widgets::button(ui, icons::X, "Hide the round").clicked() {
        desk.view.round = None;
    }
}
