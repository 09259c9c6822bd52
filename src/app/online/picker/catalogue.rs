//! The regions to choose from, and which of them to offer first.

use crate::model::Point;
use crate::online::{self, Cover, Failure, Kept, Online, Region};
use crate::progress::Progress;

pub struct Catalogue {
    /// By name.
    pub regions: Vec<Region>,
    /// Those that hold any of the places, the best first.
    pub covers: Vec<Cover>,
    kept: Vec<Kept>,
    /// Why only kept regions are listed.
    pub failure: Option<Failure>,
}

impl Catalogue {
    pub fn load(online: &Online, places: &[Point], progress: &Progress) -> Self {
        let extracts = online.extracts();
        let mut regions = Vec::new();
        let mut failure = None;
        if online.is_allowed() {
            match extracts.regions(progress) {
                Ok(all) => regions = all,
                Err(cause) => failure = Some(cause),
            }
        }
        let kept = extracts.kept();
        for region in kept.iter().map(|kept| &kept.offer.region) {
            if regions.iter().all(|other| other.id != region.id) {
                regions.push(region.clone());
            }
        }
        regions.sort_by(|a, b| a.name.cmp(&b.name));
        Self {
            covers: online::ranked(&regions, places),
            regions,
            kept,
            failure,
        }
    }

    /// A region's whole extract, or else its unfinished download.
    pub fn kept(&self, region: usize, is_whole: bool) -> Option<&Kept> {
        let id = &self.regions[region].id;
        let mut kept = self.kept.iter();
        kept.find(|kept| kept.offer.region.id == *id && kept.is_whole == is_whole)
    }

    pub fn is_kept(&self, region: usize) -> bool {
        self.kept(region, true).is_some()
    }

    pub fn places_in(&self, region: usize) -> usize {
        let cover = self.covers.iter().find(|cover| cover.region == region);
        cover.map_or(0, |cover| cover.places)
    }

    /// Of those that hold most places, one that needs no download, or else the smallest. Without
    /// places, a region that is named after the list's town, or one that is kept.
    pub fn best(&self, town: Option<&String>) -> Option<usize> {
        if let Some(smallest) = self.covers.first() {
            let is_as_good = |cover: &&Cover| cover.places == smallest.places;
            let mut as_good = self.covers.iter().take_while(is_as_good);
            let kept = as_good.find(|cover| self.is_kept(cover.region));
            return Some(kept.unwrap_or(smallest).region);
        }
        let all = || 0..self.regions.len();
        all()
            .find(|&region| town.is_some_and(|town| self.regions[region].is_called(town)))
            .or_else(|| all().find(|&region| self.is_kept(region)))
    }

    /// The regions that fit what is typed. With nothing typed, those that hold places, or else all.
    pub fn listed(&self, typed: &str) -> Vec<usize> {
        if typed.trim().is_empty() && !self.covers.is_empty() {
            return self.covers.iter().map(|cover| cover.region).collect();
        }
        let mut listed: Vec<usize> = (0..self.regions.len()).collect();
        listed.retain(|&region| self.regions[region].matches(typed));
        listed.sort_by_key(|&region| {
            let is_exact = self.regions[region].is_called(typed);
            (!is_exact, !self.is_kept(region))
        });
        listed
    }
}
