//! `--get-streets` and the command `extracts`. Nothing else on the command line fetches streets.

use super::console::{self, Failure, print};
use crate::model::{Point, Project};
use crate::online::{self, Extracts, Kept, Online, Region, megabytes};
use crate::planning::coverage::{self, Wanted};
use crate::progress::Progress;
use crate::words::{List, msg, tr};
use clap::{Args, Subcommand};
use indicatif::{ProgressBar, ProgressStyle};
use std::time::Duration;

const BAR_STEPS: u64 = 1000;

#[derive(Args)]
pub struct ExtractsCommand {
    #[command(subcommand)]
    task: Option<Task>,
}

#[derive(Subcommand)]
enum Task {
    #[command(about = tr!("help-extracts-find"))]
    Find {
        #[arg(help = tr!("help-extracts-name"))]
        name: String,
    },
    #[command(about = tr!("help-extracts-get"))]
    Get {
        #[arg(help = tr!("help-extracts-region"))]
        region: String,
    },
    #[command(about = tr!("help-extracts-delete"))]
    Delete {
        #[arg(help = tr!("help-extracts-region"))]
        region: String,
    },
}

impl From<online::Failure> for Failure {
    fn from(failure: online::Failure) -> Self {
        Self::Input(failure.message())
    }
}

impl ExtractsCommand {
    pub fn run(&self) -> Result<(), Failure> {
        let extracts = Online::of_user()?.extracts();
        let progress = Progress::default();
        match &self.task {
            None => {
                for kept in extracts.kept() {
                    print(format!(
                        "{}\t{}\n",
                        kept.offer.region.id,
                        kept.description()
                    ))?;
                }
            }
            Some(Task::Find { name }) => {
                let regions = extracts.regions(&progress)?;
                for region in regions.iter().filter(|region| region.matches(name)) {
                    print(format!(
                        "{}\t{}\t{}\n",
                        region.id, region.name, region.parent
                    ))?;
                }
            }
            Some(Task::Get { region }) => {
                let regions = extracts.regions(&progress)?;
                let kept = download(&extracts, called(&regions, region)?)?;
                print(format!("{}\n", kept.path.display()))?;
            }
            Some(Task::Delete { region }) => {
                let mut regions = regions_of(&extracts.kept());
                regions.dedup_by(|a, b| a.id == b.id);
                extracts.delete(called(&regions, region)?)?;
            }
        }
        Ok(())
    }
}

/// Gives a project the streets that it lacks, from the region named or the smallest that will do.
pub fn get_streets(
    project: &mut Project,
    region: Option<&str>,
    depot: Option<Point>,
) -> Result<(), Failure> {
    if !coverage::suits(project) {
        return Err(Failure::Input(msg!("get-streets-needs-earth")));
    }
    let mut wanted = Wanted::of(project);
    wanted.places.extend(depot);
    if region.is_none() && wanted.is_held() && coverage::towns_outside(project).is_empty() {
        return Ok(());
    }
    let extracts = Online::of_user()?.extracts();
    let kept = match region {
        Some(name) => extract_called(&extracts, name)?,
        None => extract_covering(&extracts, &wanted.places)?,
    };
    let inside = kept.offer.region.holding(&wanted.places);
    if inside.len() < wanted.places.len() {
        let count = wanted.places.len() - inside.len();
        console::warn([msg!("get-streets-beyond", count = count)]);
    }
    wanted.places = inside;
    console::tell(kept.description());
    let (streets, warnings) = with_bar(|progress| wanted.cut(&kept.path, progress))?;
    console::warn(warnings);
    let warnings = coverage::replace_streets(project, streets);
    console::warn(warnings.map_err(|fault| fault.in_file(&kept.path))?);
    Ok(())
}

fn regions_of(kept: &[Kept]) -> Vec<Region> {
    kept.iter().map(|kept| kept.offer.region.clone()).collect()
}

fn whole(extracts: &Extracts) -> Vec<Kept> {
    let mut kept = extracts.kept();
    kept.retain(|kept| kept.is_whole);
    kept
}

fn extract_called(extracts: &Extracts, name: &str) -> Result<Kept, Failure> {
    let mut kept = whole(extracts).into_iter();
    if let Some(kept) = kept.find(|kept| kept.offer.region.is_called(name)) {
        return Ok(kept);
    }
    let regions = extracts.regions(&Progress::default())?;
    download(extracts, called(&regions, name)?)
}

/// One that is kept and holds every place saves going online.
fn extract_covering(extracts: &Extracts, places: &[Point]) -> Result<Kept, Failure> {
    if places.is_empty() {
        return Err(Failure::Usage(msg!("cli-region-needed")));
    }
    let mut kept = whole(extracts);
    let best_kept = online::ranked(&regions_of(&kept), places).first().copied();
    if let Some(cover) = best_kept
        && cover.places == places.len()
    {
        return Ok(kept.swap_remove(cover.region));
    }
    let regions = extracts.regions(&Progress::default())?;
    match (online::ranked(&regions, places).first(), best_kept) {
        (Some(best), Some(cover)) if cover.places >= best.places => {
            Ok(kept.swap_remove(cover.region))
        }
        (Some(best), _) => download(extracts, &regions[best.region]),
        (None, _) => Err(Failure::Input(msg!("cli-region-none-covers"))),
    }
}

/// An id goes before a name, which two regions may share.
fn called<'a>(regions: &'a [Region], name: &str) -> Result<&'a Region, Failure> {
    if let Some(region) = regions.iter().find(|region| region.id == name) {
        return Ok(region);
    }
    let called: Vec<_> = regions
        .iter()
        .filter(|region| region.is_called(name))
        .collect();
    if let [region] = called[..] {
        return Ok(region);
    }
    let alike = regions.iter().filter(|region| region.matches(name));
    let ids = List::of(alike.map(|region| &region.id));
    Err(Failure::Usage(if ids.is_empty() {
        msg!("cli-region-unknown", name = name)
    } else {
        msg!("cli-region-unclear", name = name, ids = ids)
    }))
}

fn download(extracts: &Extracts, region: &Region) -> Result<Kept, Failure> {
    let offer = extracts.offer(region, &Progress::default())?;
    if whole(extracts)
        .iter()
        .any(|kept| kept.offer.is_same_file(&offer))
    {
        console::tell(msg!("extracts-up-to-date", region = &region.name));
    } else {
        let size = megabytes(offer.bytes);
        console::tell(msg!(
            "extracts-downloading",
            region = &region.name,
            size = size
        ));
    }
    Ok(with_bar(|progress| extracts.download(&offer, progress))?)
}

/// Shows the work's progress on a terminal, and nothing elsewhere.
fn with_bar<T>(work: impl FnOnce(&Progress) -> T) -> T {
    let progress = Progress::default();
    let style = ProgressStyle::with_template("{wide_bar} {percent} %");
    let bar = ProgressBar::new(BAR_STEPS)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let (working, ended) = std::sync::mpsc::channel::<()>();
    let progress = &progress;
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let tick = Duration::from_millis(200);
            while ended.recv_timeout(tick) == Err(std::sync::mpsc::RecvTimeoutError::Timeout) {
                bar.set_position((progress.share() * BAR_STEPS as f32) as u64);
            }
            bar.finish_and_clear();
        });
        let result = work(progress);
        drop(working);
        result
    })
}
