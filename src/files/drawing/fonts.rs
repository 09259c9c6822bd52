//! The fonts that pictures and sheets are set in.

use crate::palette;
use resvg::usvg::fontdb::Database;
use std::sync::{Arc, LazyLock};

static OURS: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut fonts = Database::new();
    fonts.load_font_data(palette::FONT.to_vec());
    fonts.load_font_data(palette::BOLD_FONT.to_vec());
    Arc::new(fonts)
});

static WITH_THE_SYSTEMS: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut fonts = Database::clone(&OURS);
    fonts.load_system_fonts();
    Arc::new(fonts)
});

/// Scripts beyond Latin, Greek and Cyrillic need the system's fonts, which are slow to list.
pub fn for_text(text: &str) -> Arc<Database> {
    let is_ours = |letter| matches!(letter, '\0'..='\u{52f}' | '\u{1e00}'..'\u{2300}');
    if text.chars().all(is_ours) {
        OURS.clone()
    } else {
        WITH_THE_SYSTEMS.clone()
    }
}
