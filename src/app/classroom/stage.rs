//! Draws a step: the points, the tour so far, what changed, the trails and the ants.

use super::{Classroom, Mode, Pointer, recording::Frame};
use crate::app::{
    map::{self, Canvas, overlay, routes::strokes},
    theme,
    worker::Moment,
};
use crate::files::{
    Fault,
    drawing::animation::{self, Slide, Stroke},
};
use crate::model::{Bounds, Client, Point, text::counted};
use crate::palette;
use crate::problem::Scenario;
use crate::solve::{Decision, Role, Step};
use egui::{Align2, Color32, FontId, Pos2, Rect, Ui, vec2};

/// How long ants take over their walk when the run is stepped by hand.
const STROLL_SECONDS: f32 = 2.5;
const MOST_SLIDES: usize = 70;

/// An index into the route colours for each role.
fn role_colour(role: Role) -> usize {
    [2, 1, 5, 3][role as usize]
}

impl Classroom {
    pub(super) fn frame(&self) -> Option<&Frame> {
        let frames = &self.runs.first()?.frames;
        self.cursor.and_then(|index| frames.get(index)).or(frames.last())
    }

    pub(super) fn stage(&mut self, ui: &mut Ui, scenario: &Scenario) {
        let (whole, moment) =
            (ui.max_rect(), self.frame().map(|frame| frame.moment.clone()).filter(|_| self.mode == Mode::Watch));
        let count = if self.mode == Mode::Race {
            self.choices.len()
        } else {
            moment.as_ref().map_or(1, |moment| moment.heats.len().max(1))
        };
        let rows = if count > 2 || (count == 2 && whole.height() > whole.width() * 0.8) { 2 } else { 1 };
        let size = vec2(whole.width() / count.div_ceil(rows) as f32, whole.height() / rows as f32);
        ui.painter().rect_filled(whole, 0, theme::colours(ui).border);
        for pane in 0..count {
            let cell = vec2((pane % count.div_ceil(rows)) as f32, (pane / count.div_ceil(rows)) as f32);
            let rect = Rect::from_min_size(whole.min + cell * size, size).shrink(if count > 1 { 1.0 } else { 0.0 });
            let extent = || {
                Bounds::of(scenario.problem.nodes.iter().map(|node| node.at))
                    .unwrap_or(Bounds { min: Point::default(), max: Point::default() })
            };
            let (mut canvas, response) = Canvas::new(
                ui,
                rect,
                if pane == 0 { "Stage" } else { ["Stage 2", "Stage 3", "Stage 4"][pane - 1] },
                &mut self.camera,
                scenario.project.frame,
                extent,
            );
            canvas.weight = if self.projector { 1.4 } else { 1.0 };
            canvas.ground(true);
            let caption = self.draw_pane(&canvas, scenario, moment.as_deref(), pane);
            self.draw_points(&canvas, scenario);
            if let Some(moment) = &moment {
                self.draw_ants(&canvas, scenario, moment, pane);
            }
            caption.filter(|_| count > 1).map(|text| {
                canvas.label(
                    rect.center_top() + vec2(0.0, 6.0),
                    Align2::CENTER_TOP,
                    &text,
                    theme::bold(12.5),
                    canvas.colours.text,
                )
            });
            if response.dragged_by(egui::PointerButton::Primary) {
                self.camera.pan(response.drag_delta());
            }
            response
                .interact_pointer_pos()
                .filter(|_| response.clicked())
                .into_iter()
                .for_each(|at| self.click(&canvas, scenario, at));
        }
        if let Some(step) = moment.as_ref().map(|moment| &moment.step).filter(|step| !step.marks.is_empty()) {
            overlay::float(ui, "roles", (Align2::LEFT_BOTTOM, whole.left_bottom() + vec2(10.0, -10.0)), |ui| {
                ui.horizontal(|ui| legend(ui, step))
            });
        }
    }

    /// Returns the pane's caption.
    fn draw_pane(&self, canvas: &Canvas, scenario: &Scenario, moment: Option<&Moment>, pane: usize) -> Option<String> {
        let line = |nodes: &[usize]| canvas.trace(nodes.iter().map(|&node| scenario.problem.nodes[node].at));
        let draw_lines = |lines: &[Vec<usize>], colour: &dyn Fn(usize) -> Color32, width: f32| {
            strokes(
                canvas,
                &lines.iter().enumerate().map(|(index, nodes)| (line(nodes), colour(index))).collect::<Vec<_>>(),
                width,
            );
        };
        let (circuits, colours) =
            (|plan: &crate::problem::Plan| Step::default().plan(&scenario.problem, plan).lines, canvas.colours);
        if self.mode == Mode::Race {
            let best = self.runs.get(pane).and_then(|run| run.best.as_ref());
            best.inspect(|(plan, _)| {
                draw_lines(
                    &circuits(plan),
                    &|route| colours.route(if plan.routes.len() == 1 { pane } else { route }),
                    2.0,
                )
            });
            let figures = best.map(|(_, report)| {
                format!(": {}, {}", counted(report.vehicles, "route"), scenario.units().distance(report.distance))
            });
            return Some(format!("{}{}", self.choices[pane].title(), figures.unwrap_or_default()));
        }
        let Some(Moment { step, heats }) = moment else {
            draw_lines(&circuits(&self.on_screen), &|route| colours.route(route), 2.4);
            return None;
        };
        let heat = heats.get(pane).inspect(|heat| heat.draw(canvas, |node| scenario.problem.nodes[node].at));
        let mut batch = canvas.batch();
        for (mark, width) in
            step.marks.iter().filter_map(|mark| Some((mark, [None, None, Some(9.0), Some(5.5)][mark.role as usize]?)))
        {
            let width = if step.lines.is_empty() { width / 2.2 } else { width };
            batch.line(
                &line(&[mark.from, mark.to]),
                width * canvas.weight,
                colours.route(role_colour(mark.role)).gamma_multiply(0.6),
            );
        }
        batch.finish();
        match heat {
            // Over pheromones the best plan is only a thread, so that both can be seen.
            Some(_) if pane > 0 => {}
            Some(_) => draw_lines(&step.lines, &|_| colours.route(5), 1.4),
            None if step.marks.is_empty() => draw_lines(&step.lines, &|route| colours.route(route), 2.4),
            None => draw_lines(&step.lines, &|_| colours.route(0), 2.0),
        }
        for mark in &step.marks {
            let (ends, colour) = (line(&[mark.from, mark.to]), colours.route(role_colour(mark.role)));
            match mark.role {
                Role::Removed => canvas.dashed(&ends, 2.6, colour),
                Role::Added => strokes(canvas, &[(ends, colour)], 4.2),
                Role::First | Role::Second => {}
            }
        }
        heat.map(|heat| heat.name.into())
    }

    fn draw_points(&self, canvas: &Canvas, scenario: &Scenario) {
        let (colours, radius) =
            (canvas.colours, map::dot_radius(canvas, &scenario.places).clamp(2.0, 5.0) * canvas.weight);
        for node in scenario.problem.stops() {
            let at = canvas.screen(scenario.problem.nodes[node].at);
            canvas.painter.circle(at, radius, colours.text, (1.2, colours.casing));
            if radius >= 3.6 && scenario.places.len() <= 120 {
                canvas.painter.text(
                    at + vec2(radius, -radius * 0.6),
                    Align2::LEFT_BOTTOM,
                    scenario.label(node),
                    FontId::proportional(11.5),
                    colours.faint,
                );
            }
        }
        (0..scenario.problem.depots)
            .for_each(|depot| map::depot_mark(canvas, canvas.screen(scenario.problem.nodes[depot].at)));
        self.node.inspect(|&node| {
            _ = canvas.painter.circle_stroke(
                canvas.screen(scenario.problem.nodes[node].at),
                radius + 7.0,
                (2.5, colours.accent),
            )
        });
    }

    /// The choice that the first ant of a colony made at the selected node.
    pub(super) fn decision<'a>(&self, moment: &'a Moment, colony: usize) -> Option<&'a Decision> {
        moment.step.colonies.get(colony)?.decisions.iter().find(|decision| Some(decision.at) == self.node)
    }

    fn draw_ants(&self, canvas: &Canvas, scenario: &Scenario, moment: &Moment, colony: usize) {
        let at = |node: usize| canvas.screen(scenario.problem.nodes[node].at);
        for (decision, way) in self
            .decision(moment, colony)
            .into_iter()
            .flat_map(|decision| decision.prospects.iter().take(5).map(move |way| (decision, way)))
        {
            canvas.dashed(&[at(decision.at), at(way.node)], 1.0 + 3.0 * way.probability as f32, canvas.colours.accent);
            canvas.label(
                at(way.node) + vec2(0.0, 8.0),
                Align2::CENTER_TOP,
                &format!("{:.0} %", 100.0 * way.probability),
                theme::bold(11.0),
                canvas.colours.accent,
            );
        }
        let lasts = if self.is_playing() { self.delay().as_secs_f32() } else { STROLL_SECONDS };
        let Some(share) = self
            .runs
            .first()
            .map(|run| run.arrived.elapsed().as_secs_f32() / lasts)
            .filter(|&share| share < 1.0 && lasts > 0.1 && self.cursor.is_none())
        else {
            return;
        };
        for (index, walk) in
            moment.step.colonies.get(colony).into_iter().flat_map(|colony| colony.walks.iter().enumerate())
        {
            let along = share * (walk.len() - 1) as f32;
            let (from, to) = (at(walk[along as usize]), at(walk[along as usize + 1]));
            if index == 0 {
                let so_far: Vec<_> = walk[..=along as usize]
                    .iter()
                    .map(|&node| at(node))
                    .chain([from.lerp(to, along.fract())])
                    .collect();
                canvas.dashed(&so_far, 1.2, canvas.colours.text);
            }
            ant(
                &canvas.painter,
                from.lerp(to, along.fract()),
                (to - from).normalized() * canvas.weight * 1.3,
                canvas.colours.route(0),
            );
            canvas.painter.ctx().request_repaint();
        }
    }

    fn click(&mut self, canvas: &Canvas, scenario: &Scenario, at: Pos2) {
        let gaps = scenario.problem.nodes.iter().map(|node| canvas.screen(node.at).distance(at)).enumerate();
        let node =
            gaps.filter(|(_, gap)| *gap <= 2.0 * theme::REACH).min_by(|a, b| a.1.total_cmp(&b.1)).map(|(node, _)| node);
        match self.pointer {
            Pointer::Inspect => self.node = node,
            Pointer::DrawTour => node.into_iter().for_each(|node| self.draw_to(node, scenario)),
            Pointer::AddPoint => {
                let (mut project, camera) = ((*scenario.project).clone(), self.camera);
                project.add_client(Client {
                    label: project.fresh_label(),
                    position: Some(canvas.world(at)),
                    ..Client::default()
                });
                self.pose(project);
                self.camera = camera;
            }
        }
    }

    /// The work of making the watched run into an animated GIF.
    pub fn gif(&self) -> impl FnOnce() -> Result<Vec<u8>, Fault> + Send + use<> {
        let (scenario, frames) =
            (self.scenario.clone(), self.runs.first().map(|run| run.frames.clone()).unwrap_or_default());
        move || {
            let scenario =
                scenario.filter(|_| !frames.is_empty()).ok_or_else(|| Fault::new("there is no run to save"))?;
            // Most happens early in a run, so the slides crowd there.
            let mut picked: Vec<_> = (0..MOST_SLIDES)
                .map(|slide| {
                    slide.max((frames.len() - 1) * slide.pow(2) / (MOST_SLIDES - 1).pow(2)).min(frames.len() - 1)
                })
                .collect();
            picked.dedup();
            let points: Vec<_> = scenario.problem.nodes.iter().map(|node| node.at).collect();
            animation::gif(
                &points,
                &picked.into_iter().map(|index| slide(&frames[index].moment, &scenario)).collect::<Vec<_>>(),
            )
        }
    }
}

pub fn ant(painter: &egui::Painter, at: Pos2, heading: egui::Vec2, colour: Color32) {
    for (offset, radius) in [(-5.0, 3.4), (0.0, 2.2), (4.0, 2.5)] {
        painter.circle_filled(at + heading * offset, radius * heading.length().max(1.0), colour);
    }
    [-3.0, 0.0, 3.0].into_iter().for_each(|splay| {
        _ = painter.line_segment(
            [at + heading.rot90() * 5.0 + heading * splay, at - heading.rot90() * 5.0 - heading * splay],
            (0.8, colour),
        )
    });
}

fn legend(ui: &mut Ui, step: &Step) {
    ui.add_space(4.0);
    for (role, name) in [
        (Role::Added, "Added"),
        (Role::Removed, "Removed"),
        (Role::First, step.legend[0]),
        (Role::Second, step.legend[1]),
    ] {
        if step.marks.iter().any(|mark| mark.role == role) {
            overlay::key(ui, theme::colours(ui).route(role_colour(role)), &format!("{name} "));
        }
    }
}

fn slide(Moment { step, heats }: &Moment, scenario: &Scenario) -> Slide {
    let stroke = |nodes: &[usize], colour, width: f32, opacity: f32| Stroke {
        points: nodes.to_vec(),
        colour,
        width: width.into(),
        opacity: opacity.into(),
    };
    let trails = heats.iter().take(1).flat_map(|heat| &heat.edges).map(|&(a, b, strength)| {
        stroke(&[a, b], palette::heat(strength, false), 0.6 + 6.0 * strength * strength, 0.15 + 0.85 * strength)
    });
    let is_plain = heats.is_empty() && step.marks.is_empty();
    let lines = step.lines.iter().enumerate().map(|(index, line)| {
        stroke(
            line,
            palette::route(if is_plain {
                index
            } else if heats.is_empty() {
                0
            } else {
                5
            }),
            if heats.is_empty() { 2.2 } else { 1.2 },
            1.0,
        )
    });
    let marks =
        step.marks.iter().map(|mark| stroke(&[mark.from, mark.to], palette::route(role_colour(mark.role)), 4.0, 0.7));
    Slide { strokes: trails.chain(marks).chain(lines).collect(), caption: step.text(|node| scenario.label(node)) }
}
