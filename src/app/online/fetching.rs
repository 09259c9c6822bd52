//! The jobs that download an extract, and cut it into the project.

use crate::app::App;
use crate::model::{gazetteer::LocalityKind, streets::Streets};
use crate::online::{Kept, Offer, Region, megabytes};
use crate::planning::coverage::{self, Wanted};
use crate::words::msg;

impl App {
    pub(super) fn download(
        &mut self,
        offer: Offer,
        then: impl FnOnce(&mut Self, Kept) + Send + 'static,
    ) {
        let extracts = self.desk.online.extracts();
        let name = offer.region.name.clone();
        let size = megabytes(offer.bytes);
        let title = msg!("extracts-downloading", region = &name, size = size);
        self.start_job(title, move |progress| {
            let kept = extracts.download(&offer, progress);
            let is_begun = |kept: &Kept| !kept.is_whole && kept.offer.is_same_file(&offer);
            let begun = extracts.kept().into_iter().find(is_begun);
            move |app: &mut Self| match kept {
                Ok(kept) => then(app, kept),
                Err(failure) => {
                    let cause = failure.message();
                    let text = match begun.map(|begun| megabytes(begun.bytes)) {
                        Some(size) => msg!("extracts-broken-off", cause = cause, size = size),
                        None => msg!("extracts-failed", region = name, cause = cause),
                    };
                    app.desk.notices.error(text);
                }
            }
        });
    }

    pub(super) fn cut_streets(&mut self, kept: Kept, wanted: Wanted) {
        let name = kept.offer.region.name;
        self.start_job(msg!("extracts-reading", region = &name), move |progress| {
            let cut = wanted.cut(&kept.path, progress);
            move |app: &mut Self| match cut {
                Ok((streets, mut warnings)) => app.take(kept.path, false, move |project| {
                    if project.name.is_empty() {
                        project.name = main_town(&streets).unwrap_or(name);
                    }
                    warnings.extend(coverage::replace_streets(project, streets)?);
                    Ok(warnings)
                }),
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    /// Fetches a newer extract, if there is one, and goes back to the settings. No project changes.
    pub(in crate::app) fn update_extract(&mut self, old: Kept) {
        let extracts = self.desk.online.extracts();
        let region: Region = old.offer.region.clone();
        self.start_job(
            msg!("extracts-asking", host = extracts.host()),
            move |progress| {
                let offer = extracts.offer(&region, progress);
                move |app: &mut Self| match offer {
                    Ok(offer) if old.is_whole && offer.is_same_file(&old.offer) => {
                        let text = msg!("extracts-up-to-date", region = region.name);
                        app.desk.notices.tell(text);
                        app.open_settings();
                    }
                    Ok(offer) => app.download(offer, move |app, kept| {
                        let date = kept.offer.date().written();
                        let text = msg!("extracts-updated", region = region.name, date = date);
                        app.desk.notices.tell(text);
                        app.open_settings();
                    }),
                    Err(failure) => {
                        let cause = failure.message();
                        let text =
                            msg!("extracts-not-updated", region = region.name, cause = cause);
                        app.desk.notices.error(text);
                    }
                }
            },
        );
    }
}

/// The city nearest to the middle, or else the town, and so on down.
fn main_town(streets: &Streets) -> Option<String> {
    let middle = streets.extract?.centre();
    let towns = streets.localities.iter().filter(|place| {
        matches!(
            place.kind,
            LocalityKind::City | LocalityKind::Town | LocalityKind::Village
        )
    });
    let town = towns.min_by(|a, b| {
        let nearer = a
            .centre
            .distance(middle)
            .total_cmp(&b.centre.distance(middle));
        a.kind.cmp(&b.kind).then(nearer)
    });
    town.map(|town| town.name.clone())
}
