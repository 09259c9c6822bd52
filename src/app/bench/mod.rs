//! Times building frames, tessellation included, without a screen.

mod tile_server;

use super::{
    App,
    command::{Command, Scope},
    method_form::Choice,
    view::Tab,
};
use crate::model::{Client, Frame, Point, Project};
use crate::online::{Folders, Online, Settings};
use crate::samples::{SAMPLES, points::Pattern};
use std::sync::{Arc, atomic::Ordering};
use std::time::{Duration, Instant};

fn frame(app: &mut App) -> Duration {
    let ctx = app.ctx.clone();
    let began = Instant::now();
    let screen = egui::Rect::from_min_size(egui::Pos2::ZERO, egui::vec2(1920.0, 1080.0));
    let input = egui::RawInput {
        screen_rect: Some(screen),
        events: vec![egui::Event::PointerMoved(screen.center())],
        ..Default::default()
    };
    let mut output = ctx.run_ui(input, |ui| app.show(ui));
    output.textures_delta.clear();
    std::hint::black_box(ctx.tessellate(std::mem::take(&mut output.shapes), 1.0));
    began.elapsed()
}

/// Frames at about sixty a second, while panning.
fn measure(app: &mut App, name: &str) {
    let mut times = Vec::new();
    for count in 0..300 {
        std::thread::sleep(Duration::from_millis(12));
        if count > 60 {
            let across = if count % 2 == 0 { 3.0 } else { -3.0 };
            app.desk.view.camera.pan(egui::vec2(across, 0.0));
        }
        let time = frame(app);
        if count >= 100 {
            times.push(time);
        }
    }
    times.sort();
    println!(
        "{name}: median {:.2?}, nine in ten under {:.2?}",
        times[100], times[180]
    );
}

fn optimise(app: &mut App, method: &str, seconds: f64) {
    app.desk.optimiser.choice = Choice::of(method, &[]);
    app.desk.optimiser.seconds = Some(seconds);
    app.run(Command::Optimise(Scope::All));
}

/// How long until `done`, in frames that follow each other at once.
fn time_until(app: &mut App, done: impl Fn(&App) -> bool) -> Duration {
    let began = Instant::now();
    while !done(app) {
        frame(app);
    }
    began.elapsed()
}

/// Lets the run go on for a second, then times stopping it.
fn stop(app: &mut App) -> Duration {
    for _ in 0..60 {
        std::thread::sleep(Duration::from_millis(16));
        frame(app);
    }
    assert!(app.desk.optimiser.running.is_some());
    app.run(Command::Stop);
    time_until(app, |app| !app.desk.optimiser.is_busy())
}

/// A day's orders in a town ten kilometres across, on the online map.
fn with_tiles(app: &mut App) -> std::io::Result<()> {
    let folder = tempfile::tempdir()?;
    let (tile_server, served) = tile_server::start()?;
    let settings = Settings {
        may_go_online: Some(true),
        tile_server,
        ..Settings::default()
    };
    app.desk.online = Arc::new(Online::new(settings, Folders::under(folder.path())));
    let mut town = Project::in_frame(Frame::Earth);
    town.add_depot_at(Point::new(10.05, 50.05));
    town.fleet[0].max_stops = Some(60);
    for point in Pattern::Uniform.points(500, 1) {
        town.add_client(Client {
            label: town.fresh_label(),
            position: Some(Point::new(10.0, 50.0) + point * 0.001),
            ..Client::default()
        });
    }
    app.start_with(town, None);
    optimise(app, "auto", 1.0);
    time_until(app, |app| !app.desk.optimiser.is_busy());
    measure(app, "500 stops and their routes, on tiles");
    println!("tiles fetched: {}", served.load(Ordering::Relaxed));
    app.desk.online = Arc::new(Online::off());
    Ok(())
}

/// Prints the times for the sample town, for 30,000 stops, for a town on tiles, and for each of `files`.
pub fn frames(files: Vec<std::path::PathBuf>) {
    let mut app = App::new(&egui::Context::default(), None);
    app.start_with((SAMPLES[0].load)().unwrap_or_default(), None);
    optimise(&mut app, "macs", 60.0);
    measure(&mut app, "river town, solving, with pheromones");
    assert!(app.desk.optimiser.record.moment.is_some());
    println!("stopping macs: {:.0?}", stop(&mut app));
    for method in ["auto", "ga", "acs"] {
        optimise(&mut app, method, 60.0);
        println!("stopping {method}: {:.0?}", stop(&mut app));
    }

    let mut large = Pattern::Uniform.project(30_001, 1);
    large.fleet[0].count = None;
    large.fleet[0].max_stops = Some(100);
    app.start_with(large, None);
    optimise(&mut app, "auto", 60.0);
    println!(
        "30,000 stops, first plan: {:.2?}",
        time_until(&mut app, |app| !app
            .desk
            .optimiser
            .record
            .samples
            .is_empty())
    );
    println!("30,000 stops, stopping: {:.0?}", stop(&mut app));
    app.desk.view.tab = Some(Tab::Clients);
    measure(&mut app, "30,000 stops, their routes and the table");

    if let Err(error) = with_tiles(&mut app) {
        println!("with tiles: {error}");
    }

    for file in files {
        app.start_with(Default::default(), None);
        app.open(vec![file.clone()]);
        time_until(&mut app, |app| app.job.is_none() && app.to_open.is_empty());
        measure(
            &mut app,
            &file.file_name().unwrap_or_default().to_string_lossy(),
        );
    }
}
