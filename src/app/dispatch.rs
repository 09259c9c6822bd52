//! Carries commands out.

use super::{
    App, Workspace,
    command::Command,
    desk::{Selection, Step},
    dialogs::Dialog,
    filing::Purpose,
    tools::Tool,
};
use crate::model::{
    DistrictId, Frame, Prefer, Project,
    text::counted,
    units::{percent, signed},
};
use crate::problem::{Report, Scenario, compare::Comparison};
use crate::progress::Progress;
use crate::solve::{self, Settings};
use crate::travel::{Mode, Router, postman};
use std::sync::Arc;

impl App {
    pub(super) fn run(&mut self, command: Command) {
        if self.workspace == Workspace::Classroom && self.classroom.takes(command, &self.ctx) {
            return;
        }
        if command.obstacle(&self.desk).is_some() {
            return;
        }
        let desk = &mut self.desk;
        match command {
            Command::New => self.when_saved(|app| {
                app.start_with(
                    Project::in_frame(Frame::Plane {
                        metres_per_unit: Some(1.0),
                    }),
                    None,
                );
                app.desk.view.step = Some(Step::Map);
            }),
            Command::Sample(index) => self.when_saved(move |app| app.open_sample(index)),
            Command::Quit => self.when_saved(|app| {
                app.may_close = true;
                app.ctx.send_viewport_cmd(egui::ViewportCommand::Close);
            }),
            Command::Open => self.ask_for_path(Purpose::Open(&[])),
            Command::AddImage => self.ask_for_path(Purpose::Open(&["png"])),
            Command::AddStreets => self.ask_for_path(Purpose::Open(&["pbf"])),
            Command::AddClients => {
                self.ask_for_path(Purpose::Open(&["csv", "xlsx", "geojson", "kml", "vrp"]))
            }
            Command::AddOutlines => self.ask_for_path(Purpose::Open(&["geojson", "kml"])),
            Command::AddRoutes => self.ask_for_path(Purpose::Routes),
            Command::AddTable { minutes } => self.ask_for_path(Purpose::Table { minutes }),
            Command::LocateImage => self.ask_for_path(Purpose::LocateImage),
            Command::Save => self.save(None),
            Command::SaveAs => self.ask_for_path(Purpose::Save(None)),
            Command::Print => self.ask_for_path(Purpose::Export(0)),
            Command::Export(writer) => self.ask_for_path(Purpose::Export(writer)),
            Command::SaveGif => self.ask_for_path(Purpose::Gif),
            Command::SaveTrials => self.ask_for_path(Purpose::Trials),
            Command::Paste => self
                .ctx
                .send_viewport_cmd(egui::ViewportCommand::RequestPaste),
            Command::Undo => desk.document.history.undo(),
            Command::Redo => desk.document.history.redo(),
            Command::SelectAll => {
                desk.selection =
                    Selection::of(desk.project().clients.iter().map(|client| client.id))
            }
            Command::Delete => self.delete_selection(),
            Command::Escape => desk.escape(),
            Command::Fit => desk.view.camera.refit(),
            Command::ZoomIn => desk.view.camera.zoom(1.5),
            Command::ZoomOut => desk.view.camera.zoom(1.0 / 1.5),
            Command::ToggleTheme => self
                .ctx
                .set_theme(if self.ctx.theme() == egui::Theme::Dark {
                    egui::Theme::Light
                } else {
                    egui::Theme::Dark
                }),
            Command::Projector => {
                self.workspace = Workspace::Classroom;
                self.classroom.takes(command, &self.ctx);
            }
            Command::Show(workspace) => self.workspace = workspace,
            Command::Tool(tool) => desk.tools.pick(tool),
            Command::Optimise(scope) => desk.optimiser.wanted = Some(scope),
            Command::Pause => desk
                .optimiser
                .running
                .iter()
                .for_each(|run| run.worker.set_paused(!run.worker.is_paused())),
            Command::Step => desk
                .optimiser
                .running
                .iter()
                .for_each(|run| run.worker.step()),
            Command::Stop => {
                desk.optimiser.wanted = None;
                desk.optimiser
                    .running
                    .iter()
                    .for_each(|run| run.worker.stop());
            }
            Command::PlaceAddresses => self.place_addresses(),
            Command::PriceDistricts => self.price_districts(),
            Command::Postman(district) => self.find_round(district),
            Command::ImageCorners => self.dialog = Some(Dialog::Corners(Default::default())),
            Command::Shortcuts => self.dialog = Some(Dialog::Shortcuts),
            Command::About => self.dialog = Some(Dialog::About),
        }
    }

    fn delete_selection(&mut self) {
        let selection = std::mem::take(&mut self.desk.selection);
        self.desk.edit(|project| match selection {
            Selection::Nothing => {}
            Selection::Clients(clients) => project.remove_clients(&clients),
            Selection::Depot(id) => project.depots.retain(|depot| depot.id != id),
            Selection::District(id) => project.remove_districts(|other| other == id),
            Selection::Route(vehicle) => project
                .plan_mut()
                .into_iter()
                .for_each(|plan| plan.routes.retain(|route| route.vehicle != vehicle)),
            Selection::Street(index) => project.streets_mut().remove(index),
        });
    }

    fn place_addresses(&mut self) {
        let mut project = (*self.project()).clone();
        self.start_job("Finding addresses", move |_| {
            let placed = crate::planning::place_addresses(&mut project);
            move |app: &mut Self| {
                app.desk.edit(|old| *old = project);
                let found = counted(placed.sure + placed.doubtful.len(), "client");
                app.desk.notices.tell(format!(
                    "{found} placed, {} of them with doubt; {} not found.",
                    placed.doubtful.len(),
                    placed.failed.len()
                ));
                app.desk.view.doubtful.extend(placed.doubtful);
                app.desk.view.camera.refit();
            }
        });
    }

    /// Optimises twice, with the districts and without, for the same time each.
    fn price_districts(&mut self) {
        let (project, units) = (self.project(), self.desk.units());
        self.start_job(
            "Optimising with and without the districts",
            move |progress| {
                let optimise = |keep_districts: bool| -> Result<Report, String> {
                    let mut project = (*project).clone();
                    project.rules.keep_districts = keep_districts;
                    let problem = Scenario::with_cache(
                        Arc::new(project),
                        &mut Default::default(),
                        &Progress::default(),
                    )
                    .map_err(|error| error.to_string())?
                    .problem;
                    let settings = Settings {
                        seconds: Some(Settings::default().seconds_for(problem.stops().len()) / 2.0),
                        ..Settings::default()
                    };
                    let outcome = solve::solve(&problem, &settings, progress)
                        .map_err(|error| error.to_string())?;
                    progress.set(0.5);
                    Ok(problem.evaluate(&outcome.plan))
                };
                let verdict = optimise(false)
                    .and_then(|free| Ok((free, optimise(true)?)))
                    .map(|(free, kept)| {
                        let (total, more) =
                            (Comparison::total(&free, &kept), |a: usize, b: usize| {
                                a as f64 - b as f64
                            });
                        let distance =
                            signed(kept.distance - free.distance, |extra| units.distance(extra));
                        let counts = [
                            (more(kept.vehicles, free.vehicles), "vehicle"),
                            (
                                more(kept.unserved.len(), free.unserved.len()),
                                "unserved client",
                            ),
                        ];
                        let counts = counts.into_iter().filter(|(extra, _)| *extra != 0.0).map(
                            |(extra, noun)| {
                                format!(", {}", signed(extra, |size| counted(size as usize, noun)))
                            },
                        );
                        format!(
                            "Keeping the districts costs {distance} ({}){}.",
                            signed(-total.saving(), percent),
                            counts.collect::<String>()
                        )
                    });
                move |app: &mut Self| match verdict {
                    Ok(verdict) => app.desk.view.district_price = Some((project, verdict)),
                    Err(error) => app.desk.notices.error(error),
                }
            },
        );
    }

    fn find_round(&mut self, district: Option<DistrictId>) {
        let (project, revision) = (self.project(), self.desk.revision());
        self.start_job("Finding the letter carrier's round", move |progress| {
            let district = project
                .districts
                .iter()
                .find(|other| Some(other.id) == district);
            let vehicles = district
                .and_then(|district| project.vehicle_type(district.vehicle?.of))
                .or(project.fleet.first());
            let mode = Mode {
                profile: vehicles
                    .map(|vehicles| vehicles.profile)
                    .unwrap_or_default(),
                prefer: Prefer::Shortest,
                speed: None,
            };
            let router = Router::new(
                project.streets.clone().unwrap_or_default(),
                project.frame,
                mode,
            );
            let round = postman::round(
                &router,
                |p| district.is_none_or(|district| district.contains(p)),
                project.depots.first().map(|depot| depot.position),
                progress,
            );
            move |app: &mut Self| match round {
                Some(round) => {
                    app.desk.view.round = Some((revision, round));
                    app.desk.tools.pick(Tool::Select);
                }
                None => app.desk.notices.warn("There is no street to walk there."),
            }
        });
    }
}
