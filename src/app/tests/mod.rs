//! The window, driven by clicks and keys and found by its labels.

mod addresses;
mod classroom;
mod comparing;
mod dialogs;
mod editing;
mod fields;
mod filing;
mod languages;
mod morning;
mod online;
mod planning;
mod printing;
mod recovery;
mod rules;
mod streets;
mod words;

use super::App;
use crate::model::{Point, Project};
use egui::{Event, Key, Modifiers, PointerButton, Pos2, Role};
use egui_kittest::{
    Harness,
    kittest::{By, NodeT, Queryable},
};
use std::{
    path::PathBuf,
    sync::Arc,
    time::{Duration, Instant},
};

struct User {
    window: Harness<'static, App>,
    folder: Arc<tempfile::TempDir>,
}

impl User {
    fn new() -> Self {
        Self::in_folder(Arc::new(tempfile::tempdir().unwrap()))
    }

    fn in_folder(folder: Arc<tempfile::TempDir>) -> Self {
        let recovery = folder.path().join("recovery");
        let builder = Harness::builder()
            .with_size([1500.0, 1000.0])
            .with_step_dt(0.2);
        let mut user = Self {
            window: builder.build_eframe(|creation| App {
                has_file_dialog: false,
                viewer: |path| std::fs::remove_dir_all(path.parent().unwrap()),
                ..App::new(&creation.egui_ctx, Some(recovery))
            }),
            folder,
        };
        user.settle();
        user
    }

    /// Starts with a project that has no unsaved changes.
    fn with(project: Project) -> Self {
        let mut user = Self::new();
        user.window.state_mut().start_with(project, None);
        user.window.state_mut().desk.optimiser.seconds = Some(0.3);
        user.settle();
        user
    }

    fn app(&self) -> &App {
        self.window.state()
    }

    fn project(&self) -> Arc<Project> {
        self.app().project()
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    #[track_caller]
    fn wait_until(&mut self, done: impl Fn(&Self) -> bool) {
        let began = Instant::now();
        self.window.step();
        while !done(self) {
            assert!(began.elapsed() < Duration::from_secs(60), "waited in vain");
            std::thread::sleep(Duration::from_millis(2));
            self.window.step();
        }
        self.window.run_steps(2);
    }

    /// Waits for jobs and for the analysis, but not for a run.
    fn settle(&mut self) {
        self.window.run_steps(2);
        self.wait_until(|user| {
            let App { job, desk, .. } = user.app();
            job.is_none() && (!desk.is_open || desk.analysis.current(&desk.revision()).is_some())
        });
    }

    fn sees(&self, text: &str) -> bool {
        self.window
            .query_all_by_label_contains(text)
            .next()
            .is_some()
    }

    /// Every text on the screen, also those that are no control's name.
    fn painted(&self) -> Vec<String> {
        let mut shapes: Vec<_> = self
            .window
            .output()
            .shapes
            .iter()
            .map(|clipped| &clipped.shape)
            .collect();
        let mut texts = Vec::new();
        while let Some(shape) = shapes.pop() {
            match shape {
                egui::Shape::Text(text) => texts.push(text.galley.text().into()),
                egui::Shape::Vec(parts) => shapes.extend(parts),
                _ => {}
            }
        }
        texts
    }

    fn paints(&self, text: &str) -> bool {
        self.painted().iter().any(|painted| painted.contains(text))
    }

    /// The last control of that name, which is the one on top.
    #[track_caller]
    fn control(&self, name: &'static str) -> egui_kittest::Node<'_> {
        let mut controls = self
            .window
            .query_all(By::new().label(name))
            .filter(|node| node.accesskit_node().role() != Role::Label);
        controls
            .next_back()
            .unwrap_or_else(|| panic!("there is no control called {name}"))
    }

    #[track_caller]
    fn click(&mut self, name: &'static str) {
        self.wait_until(|user| !user.control(name).accesskit_node().is_disabled());
        self.control(name).scroll_to_me();
        self.window.run_steps(3);
        self.control(name).click();
        self.settle();
    }

    #[track_caller]
    fn choose(&mut self, list: &'static str, entry: &'static str) {
        self.click(list);
        self.click(entry);
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.window.key_press_modifiers(modifiers, key);
        self.settle();
    }

    #[track_caller]
    fn fill(&mut self, field: &'static str, text: &str) {
        self.control(field).focus();
        self.window.run_steps(2);
        self.window.key_press_modifiers(Modifiers::COMMAND, Key::A);
        self.window.event(Event::Text(text.into()));
        self.press(Modifiers::NONE, Key::Enter);
    }

    /// Like `fill`, but a key in each frame, and the field is not left.
    #[track_caller]
    fn type_into(&mut self, field: &'static str, text: &str) {
        self.control(field).focus();
        self.window.run_steps(2);
        self.window.key_press_modifiers(Modifiers::COMMAND, Key::A);
        for character in text.chars() {
            self.window.event(Event::Text(character.into()));
            self.settle();
        }
    }

    #[track_caller]
    fn is_enabled(&self, name: &'static str) -> bool {
        !self.control(name).accesskit_node().is_disabled()
    }

    fn open(&mut self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), bytes).unwrap();
        self.press(Modifiers::COMMAND, Key::O);
        self.answer_path(name);
    }

    fn answer_path(&mut self, name: &str) {
        self.fill("Path", &self.path(name).to_string_lossy());
    }

    fn optimise(&mut self) {
        self.click("Optimise");
        self.wait_until(|user| !user.app().desk.optimiser.is_busy());
        self.settle();
    }

    /// Where a world point is on the map.
    fn spot(&self, world: impl Into<Point>) -> Pos2 {
        self.app().desk.view.camera.screen(
            self.control("Map").rect(),
            self.project().frame.flat_from_world(world.into()),
        )
    }

    /// Presses at the first point, moves through the others, and lets go. One point makes a click.
    fn stroke(&mut self, modifiers: Modifiers, points: &[Pos2]) {
        let button = |pos, pressed| Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed,
            modifiers,
        };
        let mut events = vec![Event::PointerMoved(points[0]), button(points[0], true)];
        for &at in &points[1..] {
            // The second lets the window answer the first.
            events.extend([Event::PointerMoved(at), Event::PointerMoved(at)]);
        }
        events.push(button(points[points.len() - 1], false));
        for event in events {
            self.window.event_modifiers(event, modifiers);
        }
        self.settle();
    }

    /// Presses and lets go within one frame, as a touchpad does.
    fn click_at(&mut self, pos: Pos2, button: PointerButton) {
        self.window.event(Event::PointerMoved(pos));
        self.window.run_steps(2);
        let events = [true, false].map(|pressed| Event::PointerButton {
            pos,
            button,
            pressed,
            modifiers: Modifiers::NONE,
        });
        self.window.input_mut().events.extend(events);
        self.settle();
    }

    fn drag(&mut self, points: &[(f64, f64)]) {
        self.stroke(
            Modifiers::NONE,
            &points
                .iter()
                .map(|&point| self.spot(point))
                .collect::<Vec<_>>(),
        );
    }

    fn tap(&mut self, points: &[(f64, f64)]) {
        for &point in points {
            self.drag(&[point]);
        }
    }

    /// The current plan's routes, each as its clients' labels run together.
    fn routes(&self) -> Vec<String> {
        let project = self.project();
        project
            .plan()
            .unwrap()
            .routes
            .iter()
            .map(|route| {
                route
                    .stops
                    .iter()
                    .map(|&id| &*project.client(id).unwrap().label)
                    .collect()
            })
            .collect()
    }
}

/// Clients 1 to 3 to the east of the depot and 4 to 6 to the west, three to a vehicle.
fn two_wings() -> Project {
    let mut project = crate::generate::plain(&[
        (20.0, -20.0),
        (40.0, 0.0),
        (20.0, 20.0),
        (-20.0, 20.0),
        (-40.0, 0.0),
        (-20.0, -20.0),
    ]);
    project.fleet[0].weight = Some(3.0);
    project
}

#[test]
fn every_control_has_a_name_and_an_idle_window_asks_for_no_repaint() {
    let mut user = User::new();
    user.click("River town");
    for place in [
        "1 Map",
        "2 Clients",
        "3 Fleet",
        "4 Districts",
        "Make districts…",
        "5 Routes",
        "Client table",
        "Timeline",
        "Classroom",
    ] {
        user.click(place);
        let roles = [
            Role::Button,
            Role::TextInput,
            Role::ComboBox,
            Role::CheckBox,
            Role::Slider,
            Role::RadioButton,
        ];
        let nameless = user.window.query_all_by(|node| {
            roles.contains(&node.role())
                && node
                    .label()
                    .is_none_or(|label| !label.contains(char::is_alphanumeric))
        });
        assert_eq!(
            nameless.map(|node| format!("{node:?}")).collect::<Vec<_>>(),
            [""; 0],
            "{place}"
        );
    }
    user.click("Plan");
    user.window.remove_cursor();
    user.wait_until(|user| {
        user.window.output().viewport_output[&egui::ViewportId::ROOT].repaint_delay == Duration::MAX
    });
}

#[test]
fn a_panic_ends_its_job_with_a_message_and_the_window_lives_on() {
    let mut user = User::with(two_wings());
    user.window.state_mut().start_job(
        crate::words::Message::verbatim("Reading"),
        |_| -> fn(&mut App) { panic!("on purpose") },
    );
    user.settle();
    assert!(user.sees("Reading failed: an error inside Malote (on purpose)"));
    user.optimise();
    assert_eq!(user.routes().len(), 2);
}
