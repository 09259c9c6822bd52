//! The shows of the pages that are out of view, so that turning back finds the class's results.

use super::show::Show;
use crate::lessons::Page;

const MOST_BYTES: usize = 192 << 20;

struct Kept {
    index: usize,
    /// As it was when the show was put away.
    page: Page,
    show: Show,
}

/// At most one for each page, the oldest first.
#[derive(Default)]
pub struct Shelf(Vec<Kept>);

impl Shelf {
    pub fn put(&mut self, index: usize, page: Page, mut show: Show) {
        show.rest();
        self.0.retain(|kept| kept.index != index);
        self.0.push(Kept { index, page, show });
        self.trim(MOST_BYTES);
    }

    /// Unless the page has been set another task since, or another page has taken its place.
    pub fn take(&mut self, index: usize, page: &Page) -> Option<Show> {
        let place = self.0.iter().position(|kept| kept.index == index)?;
        let mut kept = self.0.remove(place);
        kept.show.follows(&kept.page, page).then_some(kept.show)
    }

    /// Drops the oldest recorded runs. Answers and trials weigh next to nothing, and stay.
    fn trim(&mut self, most_bytes: usize) {
        let mut bytes: usize = self.0.iter().map(|kept| kept.show.bytes()).sum();
        self.0.retain(|kept| {
            let own = kept.show.bytes();
            if bytes <= most_bytes || own == 0 {
                return true;
            }
            bytes -= own;
            false
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lessons::{Activity, Exercise};

    fn page(activity: Activity) -> Page {
        Page {
            activity,
            ..Page::default()
        }
    }

    #[test]
    fn the_oldest_run_makes_room_and_answers_stay() {
        let sweep = page(Activity::Sweep { angle: 0.0 });
        let pages = [
            page(Activity::Exercise(Exercise::DrawTour)),
            sweep.clone(),
            sweep,
        ];
        let mut shelf = Shelf::default();
        for (index, page) in pages.iter().enumerate() {
            shelf.put(index, page.clone(), Show::of(page));
        }
        shelf.trim(Show::of(&pages[2]).bytes());
        let are_kept = [0, 1, 2].map(|index| shelf.take(index, &pages[index]).is_some());
        assert_eq!(are_kept, [true, false, true]);
    }

    #[test]
    fn a_show_is_not_given_to_a_page_with_another_task() {
        let mut page = page(Activity::Race);
        let mut shelf = Shelf::default();
        shelf.put(0, page.clone(), Show::of(&page));
        page.seed += 1;
        assert!(shelf.take(0, &page).is_none());
    }
}
