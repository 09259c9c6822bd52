//! Draws a step: the points, the tour so far, what changed, the trails and the ants.

use super::{Classroom, Mode, Pointer, recording::Frame};
use crate::app::{
    map::{self, Canvas, overlay, routes::strokes},
    theme,
    worker::Moment,
};

use crate::model::{Bounds, Client, Point, text::counted};

use crate::problem::Scenario;
use crate::solve::Role;
use egui::{Color32, FontId, Pos2, Rect, Ui, vec2};

/// How long ants take over their walk when the run is stepped by hand.
const STROLL_SECONDS: f32 = 2.5;
const STRIP_HEIGHT: f32 = 24.0;

/// An index into the route colours for each role.
pub fn role_colour(role: Role) -> usize {
    [2, 1, 5, 3][role as usize]
}

impl Classroom {
    pub(super) fn frame(&self) -> Option<&Frame> {
        let frames = &self.runs.first()?.frames;
        self.cursor
            .and_then(|index| frames.get(index))
            .or(frames.last())
    }

    pub(super) fn stage(&mut self, ui: &mut Ui, scenario: &Scenario) {
        let (mut whole, moment) = (
            ui.max_rect(),
            self.frame()
                .map(|frame| frame.moment.clone())
                .filter(|_| self.mode == Mode::Watch),
        );
        if self.mode == Mode::Watch {
            // The strip is there even when empty, so that the points stay put from step to step.
            let (rest, strip) = whole.split_top_bottom_at_y(whole.bottom() - STRIP_HEIGHT);
            legend(ui, strip, moment.as_deref());
            whole = rest;
        }
        let count = if self.mode == Mode::Race {
            self.choices.len()
        } else {
            moment
                .as_ref()
                .map_or(1, |moment| moment.heats.len().max(1))
        };
        let rows = if count > 2 || (count == 2 && whole.height() > whole.width() * 0.8) {
            2
        } else {
            1
        };
        let size = vec2(
            whole.width() / count.div_ceil(rows) as f32,
            whole.height() / rows as f32,
        );
        ui.painter()
            .rect_filled(whole, 0, theme::colours(ui).border);
        for pane in 0..count {
            let cell = vec2(
                (pane % count.div_ceil(rows)) as f32,
                (pane / count.div_ceil(rows)) as f32,
            );
            let mut rect = Rect::from_min_size(whole.min + cell * size, size);
            if count > 1 {
                let (strip, rest) = rect
                    .shrink(1.0)
                    .split_top_bottom_at_y(rect.top() + STRIP_HEIGHT);
                title(ui, strip, self.title(scenario, moment.as_deref(), pane));
                rect = rest;
            }
            let extent = || {
                Bounds::of(scenario.problem.nodes.iter().map(|node| node.at)).unwrap_or(Bounds {
                    min: Point::default(),
                    max: Point::default(),
                })
            };
            let (mut canvas, response) = Canvas::new(
                ui,
                rect,
                if pane == 0 {
                    "Stage"
                } else {
                    ["Stage 2", "Stage 3", "Stage 4"][pane - 1]
                },
                &mut self.camera,
                scenario.project.frame,
                extent,
            );
            canvas.weight = if self.projector { 1.4 } else { 1.0 };
            canvas.ground(true);
            self.draw_pane(&canvas, scenario, moment.as_deref(), pane);
            let radius = map::dot_radius(&canvas, &scenario.places).min(5.0) * canvas.weight;
            draw_points(&canvas, scenario, radius);
            moment
                .as_ref()
                .inspect(|moment| self.draw_ants(&canvas, scenario, moment, pane, radius));
            if let Some((_, node)) = self.selected.filter(|&(clicked, _)| clicked == pane) {
                let at = canvas.screen(scenario.problem.nodes[node].at);
                canvas
                    .painter
                    .circle_stroke(at, radius + 7.0, (2.5, canvas.colours.accent));
                moment
                    .as_ref()
                    .inspect(|moment| self.draw_odds(&canvas, scenario, moment));
            }
            if response.dragged_by(egui::PointerButton::Primary) {
                self.camera.pan(response.drag_delta());
            }
            response
                .interact_pointer_pos()
                .filter(|_| response.clicked())
                .into_iter()
                .for_each(|at| self.click(&canvas, scenario, pane, at));
        }
    }

    /// What one of several panes shows, and its figures.
    fn title(&self, scenario: &Scenario, moment: Option<&Moment>, pane: usize) -> (String, String) {
        if let Some(heat) = moment.and_then(|moment| moment.heats.get(pane)) {
            return (heat.name.into(), String::new());
        }
        let figures = self
            .runs
            .get(pane)
            .and_then(|run| run.best.as_ref())
            .map(|(_, report)| {
                let length = scenario.units().distance(report.distance);
                if report.vehicles == 1 {
                    length
                } else {
                    format!("{}, {length}", counted(report.vehicles, "route"))
                }
            });
        (self.choices[pane].title(), figures.unwrap_or_default())
    }

    fn draw_pane(
        &self,
        canvas: &Canvas,
        scenario: &Scenario,
        moment: Option<&Moment>,
        pane: usize,
    ) {
        let line = |nodes: &[usize]| {
            canvas.trace(nodes.iter().map(|&node| scenario.problem.nodes[node].at))
        };
        let draw_lines = |lines: &[Vec<usize>], colour: &dyn Fn(usize) -> Color32, width: f32| {
            strokes(
                canvas,
                &lines
                    .iter()
                    .enumerate()
                    .map(|(index, nodes)| (line(nodes), colour(index)))
                    .collect::<Vec<_>>(),
                width,
            );
        };
        let (circuits, colours) = (
            |plan: &crate::problem::Plan| {
                plan.routes
                    .iter()
                    .map(|route| scenario.problem.circuit(route))
                    .collect::<Vec<_>>()
            },
            canvas.colours,
        );
        if self.mode == Mode::Race {
            let best = self.runs.get(pane).and_then(|run| run.best.as_ref());
            best.inspect(|(plan, _)| {
                draw_lines(
                    &circuits(plan),
                    &|route| colours.route(if plan.routes.len() == 1 { pane } else { route }),
                    2.0,
                )
            });
            return;
        }
        let Some(Moment { step, heats }) = moment else {
            draw_lines(
                &circuits(&self.on_screen),
                &|route| colours.route(route),
                2.4,
            );
            return;
        };
        let heat = heats
            .get(pane)
            .inspect(|heat| heat.draw(canvas, |node| scenario.problem.nodes[node].at));
        let mut batch = canvas.batch();
        for (mark, width) in step.marks.iter().filter_map(|mark| {
            Some((
                mark,
                [None, None, Some(9.0), Some(5.5)][mark.role as usize]?,
            ))
        }) {
            let width = if step.lines.is_empty() {
                width / 2.2
            } else {
                width
            };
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
            None if step.marks.is_empty() => {
                draw_lines(&step.lines, &|route| colours.route(route), 2.4)
            }
            None => draw_lines(&step.lines, &|_| colours.route(0), 2.0),
        }
        for mark in &step.marks {
            let (ends, colour) = (
                line(&[mark.from, mark.to]),
                colours.route(role_colour(mark.role)),
            );
            match mark.role {
                Role::Removed => canvas.dashed(&ends, 2.6, colour),
                Role::Added => strokes(canvas, &[(ends, colour)], 4.2),
                Role::First | Role::Second => {}
            }
        }
    }

    fn draw_ants(
        &self,
        canvas: &Canvas,
        scenario: &Scenario,
        moment: &Moment,
        colony: usize,
        dot_radius: f32,
    ) {
        let at = |node: usize| canvas.screen(scenario.problem.nodes[node].at);
        let lasts = if self.is_playing() {
            self.delay().as_secs_f32()
        } else {
            STROLL_SECONDS
        };
        let Some(share) = self
            .runs
            .first()
            .map(|run| run.arrived.elapsed().as_secs_f32() / lasts)
            .filter(|&share| share < 1.0 && lasts > 0.1 && self.cursor.is_none())
        else {
            return;
        };
        for (index, walk) in moment
            .step
            .colonies
            .get(colony)
            .into_iter()
            .flat_map(|colony| colony.walks.iter().enumerate())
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
                (to - from).normalized() * (0.26 * dot_radius).max(0.8),
                canvas.colours.route(0),
            );
            canvas.painter.ctx().request_repaint();
        }
    }

    fn click(&mut self, canvas: &Canvas, scenario: &Scenario, pane: usize, at: Pos2) {
        let gaps = scenario
            .problem
            .nodes
            .iter()
            .map(|node| canvas.screen(node.at).distance(at))
            .enumerate();
        let node = gaps
            .filter(|(_, gap)| *gap <= 2.0 * theme::REACH)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(node, _)| node);
        match self.pointer {
            Pointer::Inspect => self.selected = node.map(|node| (pane, node)),
            Pointer::DrawTour => node
                .into_iter()
                .for_each(|node| self.draw_to(node, scenario)),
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
}

/// In a narrow pane the name is cut short, and the figures stay whole.
fn title(ui: &mut Ui, strip: Rect, (name, figures): (String, String)) {
    ui.painter().rect_filled(strip, 0, theme::colours(ui).panel);
    let label = |text| egui::Label::new(egui::RichText::new(text).font(theme::bold(12.5)));
    let row = egui::UiBuilder::new().max_rect(strip.shrink2(vec2(8.0, 0.0)));
    egui::Sides::new()
        .height(strip.height())
        .shrink_left()
        .truncate()
        .show(
            &mut ui.new_child(row),
            |ui| ui.add(label(name)),
            |ui| ui.add(label(figures)),
        );
}

fn draw_points(canvas: &Canvas, scenario: &Scenario, radius: f32) {
    let (colours, at) = (canvas.colours, |node: usize| {
        canvas.screen(scenario.problem.nodes[node].at)
    });
    // Crowded dots would hide the tour behind their rims.
    let rim = if radius < 3.0 { 0.0 } else { 1.2 };
    for node in scenario.problem.stops() {
        canvas.painter.circle(
            at(node),
            radius.max(1.6),
            colours.text,
            (rim, colours.casing),
        );
    }
    for node in scenario
        .problem
        .stops()
        .filter(|_| radius >= 3.6 * canvas.weight.sqrt() && scenario.places.len() <= 120)
    {
        let text = canvas.painter.layout_no_wrap(
            scenario.label(node).into(),
            FontId::proportional(11.5),
            colours.text,
        );
        let corner = at(node) + vec2(radius, -radius * 0.6 - text.size().y);
        let plate = Rect::from_min_size(corner, text.size()).expand2(vec2(1.5, -1.0));
        canvas
            .painter
            .rect_filled(plate, 4, colours.surface.gamma_multiply(0.85));
        canvas.painter.galley(corner, text, colours.text);
    }
    (0..scenario.problem.depots).for_each(|depot| map::depot_mark(canvas, at(depot)));
}

pub fn ant(painter: &egui::Painter, at: Pos2, heading: egui::Vec2, colour: Color32) {
    for (offset, radius) in [(-5.0, 3.4), (0.0, 2.2), (4.0, 2.5)] {
        painter.circle_filled(
            at + heading * offset,
            radius * heading.length().max(0.8),
            colour,
        );
    }
    [-3.0, 0.0, 3.0].into_iter().for_each(|splay| {
        _ = painter.line_segment(
            [
                at + heading.rot90() * 5.0 + heading * splay,
                at - heading.rot90() * 5.0 - heading * splay,
            ],
            (0.8, colour),
        )
    });
}

fn legend(ui: &mut Ui, strip: Rect, moment: Option<&Moment>) {
    let colours = theme::colours(ui);
    ui.painter().rect_filled(strip, 0, colours.ground(true));
    let row = egui::UiBuilder::new().max_rect(strip.shrink2(vec2(12.0, 3.0)));
    let mut row = ui.new_child(row.layout(egui::Layout::left_to_right(egui::Align::Min)));
    for (colour, name) in moment.into_iter().flat_map(|moment| keys(moment, colours)) {
        overlay::key(&mut row, colour, &format!("{name} "));
    }
}

/// What the colours of a step's lines mean.
fn keys(Moment { step, heats }: &Moment, colours: theme::Colours) -> Vec<(Color32, String)> {
    let roles = [Role::Added, Role::Removed, Role::First, Role::Second];
    let marked = roles
        .into_iter()
        .filter(|&role| step.marks.iter().any(|mark| mark.role == role));
    let over_trails = [
        (colours.route(5), "Best so far".into()),
        (colours.text, "First ant's walk".into()),
    ];
    let over_trails = over_trails.into_iter().filter(|_| !heats.is_empty());
    marked
        .filter_map(|role| Some((colours.route(role_colour(role)), step.meaning(role)?.into())))
        .chain(over_trails)
        .collect()
}
