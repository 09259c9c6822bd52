//! What the pointer does on the map.

pub mod adjust;
mod district;
mod measure;
mod route;
mod select;
mod street;

use super::{
    desk::{Desk, Selection},
    icons,
    map::Canvas,
    theme::REACH,
    widgets,
};
use crate::model::{Client, ClientId, Point, VehicleId};
use egui::{CursorIcon, PointerButton, Pos2, Response, Ui};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tool {
    #[default]
    Select,
    Depot,
    Client,
    District,
    Route,
    Adjust,
    Street,
    Measure,
    /// Pins the image by control points.
    Align,
    /// Gives one client its position.
    Place(ClientId),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum DistrictMode {
    #[default]
    Draw,
    Split,
    Paint,
}

#[derive(Default)]
pub struct Tools {
    pub current: Tool,
    pub district_mode: DistrictMode,
    /// World points clicked so far, for whichever tool collects some.
    points: Vec<Point>,
    grip: Option<select::Grip>,
    edits_streets: bool,
    one_way: bool,
    /// The vehicle whose route is being clicked in.
    vehicle: Option<VehicleId>,
    typed_length: Option<f64>,
    /// Where the pointer is, in the world.
    pub pointer: Option<Point>,
}

impl Tool {
    pub const IN_TOOLBAR: [Self; 8] = [
        Self::Select,
        Self::Depot,
        Self::Client,
        Self::District,
        Self::Route,
        Self::Adjust,
        Self::Street,
        Self::Measure,
    ];

    pub fn look(self) -> (&'static str, &'static str) {
        match self {
            Self::Select => (icons::CURSOR, "Select and move"),
            Self::Depot => (icons::WAREHOUSE, "Place the depot"),
            Self::Client | Self::Place(_) => (icons::MAP_PIN_PLUS, "Place clients"),
            Self::District => (icons::POLYGON, "Draw districts"),
            Self::Route => (icons::PATH, "Click a route in"),
            Self::Adjust => (icons::HAND_GRABBING, "Adjust routes"),
            Self::Street => (icons::ROAD_HORIZON, "Trace or close streets"),
            Self::Measure => (icons::RULER, "Measure"),
            Self::Align => (icons::CROSSHAIR, "By control points"),
        }
    }
}

impl Tools {
    pub fn pick(&mut self, tool: Tool) {
        *self = Self {
            current: tool,
            district_mode: self.district_mode,
            edits_streets: self.edits_streets,
            pointer: self.pointer,
            ..Self::default()
        };
    }

    /// What the tool does, and its keys.
    pub fn hint(&self) -> &'static str {
        match (self.current, self.district_mode) {
            (Tool::Select, _) => {
                "Click to select; Shift+drag for a box. Drag a client, a depot or a selected district's corner to move it."
            }
            (Tool::Depot, _) => "Click to place the depot. Shift+click adds another.",
            (Tool::Client, _) => "Click to add a client.",
            (Tool::District, DistrictMode::Draw) => {
                "Click corners and finish with Enter or on the first one, or drag to draw freehand."
            }
            (Tool::District, DistrictMode::Split) => {
                "Drag a line across a district, or click along it and press Enter."
            }
            (Tool::District, DistrictMode::Paint) => {
                "Select a district, then drag over clients to put them in it."
            }
            (Tool::Route, _) => {
                "Click clients in the order that they are visited. Enter goes on to the next vehicle."
            }
            (Tool::Adjust, _) => {
                "Drag a stop onto any route to move it there. Click a stop or a route for details."
            }
            (Tool::Street, _) if self.edits_streets => {
                "Click a street to close it, make it one-way or type its length."
            }
            (Tool::Street, _) => {
                "Click along a street; clicks snap to junctions and streets. Enter ends it."
            }
            (Tool::Measure, _) => {
                "Click two points. To set the scale, type how far apart they really are."
            }
            (Tool::Align, _) => {
                "Click a spot on the image, then where it belongs. Two pairs place the image; three also correct its shape."
            }
            (Tool::Place(_), _) => "Click where this client is.",
        }
    }
}

/// The pointer's doings in one frame.
pub struct Gesture<'a> {
    canvas: &'a Canvas,
    response: &'a Response,
    /// On the screen.
    at: Option<Pos2>,
    click: Option<Pos2>,
    /// Where the button went down, in the frame in which a drag begins.
    drag_start: Option<Pos2>,
    is_dragging: bool,
    drag_ended: bool,
    shift: bool,
    /// Enter, or a double click.
    finish: bool,
}

impl Desk {
    pub(super) fn use_tool(&mut self, canvas: &Canvas, response: &Response) {
        let (modifiers, origin, enter) = self.ctx.input(|input| {
            (
                input.modifiers,
                input.pointer.press_origin(),
                input.key_pressed(egui::Key::Enter),
            )
        });
        let at = response.interact_pointer_pos().or(response.hover_pos());
        let is_free = self
            .ctx
            .memory(|memory| memory.focused().is_none() && memory.top_modal_layer().is_none());
        let gesture = Gesture {
            canvas,
            response,
            at,
            click: at.filter(|_| response.clicked()),
            drag_start: origin.filter(|_| response.drag_started_by(PointerButton::Primary)),
            is_dragging: response.dragged_by(PointerButton::Primary),
            drag_ended: response.drag_stopped_by(PointerButton::Primary),
            shift: modifiers.shift || modifiers.command,
            finish: enter && is_free,
        };
        self.tools.pointer = at.map(|at| canvas.world(at));
        let tool = self.tools.current;
        if at.is_some() && !matches!(tool, Tool::Select | Tool::Adjust) {
            self.ctx.set_cursor_icon(CursorIcon::Crosshair);
        }
        let has_own_drag = matches!(tool, Tool::Select | Tool::Adjust | Tool::District);
        if gesture.is_dragging && !has_own_drag {
            self.view.camera.pan(response.drag_delta());
        }
        match tool {
            Tool::Select | Tool::Adjust => self.select(&gesture),
            Tool::District => self.shape_district(&gesture),
            Tool::Route => self.click_route(&gesture),
            Tool::Street => self.trace_street(&gesture),
            Tool::Measure => self.measure(&gesture),
            Tool::Align => self.align(&gesture),
            Tool::Depot | Tool::Client | Tool::Place(_) => gesture
                .click
                .into_iter()
                .for_each(|at| self.put(canvas.world(at), gesture.shift)),
        }
        self.context_menu(&gesture);
    }

    fn put(&mut self, position: Point, another: bool) {
        match self.tools.current {
            Tool::Depot => {
                let id = self.edit(|project| match &mut project.depots[..] {
                    [only] if !another => {
                        only.position = position;
                        only.id
                    }
                    _ => project.add_depot_at(position),
                });
                self.selection = Selection::Depot(id);
                self.tools.pick(if self.project().clients.is_empty() {
                    Tool::Client
                } else {
                    Tool::Select
                });
            }
            Tool::Place(id) => {
                self.edit(|project| {
                    project
                        .client_mut(id)
                        .into_iter()
                        .for_each(|client| client.position = Some(position))
                });
                self.view.doubtful.retain(|(doubted, _)| *doubted != id);
                self.selection = Selection::client(id);
                self.tools.pick(Tool::Select);
            }
            _ => {
                let id = self.edit(|project| {
                    project.add_client(Client {
                        label: project.fresh_label(),
                        position: Some(position),
                        weight: 1.0,
                        ..Client::default()
                    })
                });
                self.selection = Selection::client(id);
            }
        }
    }

    /// Backs out by one step: of what is being drawn, of the selection, of the tool.
    pub(super) fn escape(&mut self) {
        let tools = &mut self.tools;
        if !tools.points.is_empty() || tools.grip.is_some() {
            tools.pick(tools.current);
        } else if self.selection != Selection::Nothing
            && matches!(tools.current, Tool::Select | Tool::Adjust)
        {
            self.selection = Selection::Nothing;
        } else {
            tools.pick(Tool::Select);
        }
    }

    pub(super) fn tool_has_options(&self) -> bool {
        matches!(
            self.tools.current,
            Tool::District
                | Tool::Route
                | Tool::Street
                | Tool::Measure
                | Tool::Align
                | Tool::Place(_)
        )
    }

    pub(super) fn tool_options(&mut self, ui: &mut Ui) {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        match self.tools.current {
            Tool::District => {
                let modes = [
                    (DistrictMode::Draw, "Draw"),
                    (DistrictMode::Split, "Split"),
                    (DistrictMode::Paint, "Paint clients"),
                ];
                widgets::segmented(ui, &mut self.tools.district_mode, &modes);
            }
            Tool::Route => self.route_options(ui),
            Tool::Street => {
                widgets::segmented(
                    ui,
                    &mut self.tools.edits_streets,
                    &[(false, "Trace"), (true, "Edit or close")],
                );
                if !self.tools.edits_streets {
                    ui.checkbox(&mut self.tools.one_way, "One-way");
                }
            }
            Tool::Measure => self.measure_options(ui),
            Tool::Align => self.align_options(ui),
            Tool::Place(id) => {
                _ = ui.label(format!(
                    "  Click where {} is  ",
                    self.project().client(id).map_or("it", Client::title)
                ))
            }
            _ => {}
        }
    }

    /// The client nearest to a point of the screen, if it is within reach. Those that are due come first.
    fn client_at(&self, canvas: &Canvas, at: Pos2) -> Option<ClientId> {
        let project = self.document.history.project();
        let near = project
            .clients
            .iter()
            .filter_map(|client| {
                Some((
                    canvas.screen_from_world(client.position?).distance(at),
                    client,
                ))
            })
            .filter(|(gap, _)| *gap <= REACH);
        near.min_by_key(|(gap, client)| {
            (gap + if client.is_due(project.rules.occasion) {
                0.0
            } else {
                4.0
            })
            .to_bits()
        })
        .map(|(_, client)| client.id)
    }
}

impl Gesture<'_> {
    /// Shows the points clicked so far, joined on to the pointer.
    fn sketch(&self, points: &[Point], to_pointer: bool) {
        let (canvas, colours) = (self.canvas, self.canvas.colours);
        let corners: Vec<_> = points
            .iter()
            .map(|&p| canvas.screen_from_world(p))
            .collect();
        let line: Vec<_> = corners
            .iter()
            .copied()
            .chain(self.at.filter(|_| to_pointer))
            .collect();
        let mut batch = canvas.batch();
        batch.line(&line, 4.5, colours.casing);
        batch.line(&line, 2.0, colours.accent);
        batch.finish();
        corners
            .iter()
            .filter(|_| !self.is_dragging)
            .for_each(|&corner| handle(canvas, corner, 4.0));
    }
}

fn handle(canvas: &Canvas, at: Pos2, radius: f32) {
    canvas.painter.circle(
        at,
        radius,
        canvas.colours.panel,
        (1.6, canvas.colours.accent),
    );
}
