//! Writes the plan on screen out, or prints it.

use super::{file_name, spool};
use crate::app::{
    App,
    dialogs::{Dialog, Sheets},
    handout::Handout,
};
use crate::model::HandedOut;
use crate::words::{label, msg};
use std::path::PathBuf;

impl App {
    /// Does `work` in the background on the plan on screen, and then what that returns.
    fn with_handout<S>(&mut self, work: impl FnOnce(Handout) -> S + Send + 'static)
    where
        S: FnOnce(&mut Self) + Send + 'static,
    {
        let baseline = self.desk.baseline().map(|shown| shown.id);
        self.with_scenario(label!("summary-measuring"), move |scenario, _| {
            work(Handout::new(scenario, baseline))
        });
    }

    pub(in crate::app) fn preview_sheets(&mut self) {
        self.with_handout(|handout| {
            let sheets = Box::new(Sheets::new(handout));
            move |app: &mut Self| app.dialog = Some(Dialog::Sheets(sheets))
        });
    }

    pub(in crate::app) fn export(&mut self, path: PathBuf) {
        self.with_handout(|handout| move |app: &mut Self| app.write_handout(handout, path));
    }

    pub(in crate::app) fn write_handout(&mut self, handout: Handout, path: PathBuf) {
        self.start_job(msg!("filing-writing", file = file_name(&path)), move |_| {
            let result = handout.write(&path);
            move |app: &mut Self| match result {
                Ok(sheets) => {
                    app.note_handed_out(&sheets);
                    let news = msg!("filing-written", path = path.as_path());
                    app.desk.notices.tell(news);
                }
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    /// The system's PDF viewer knows the printers.
    pub(in crate::app) fn print(&mut self, handout: Handout) {
        let viewer = self.viewer;
        self.start_job(label!("sheets-making"), move |_| {
            let result = spool::fresh_pdf(&std::env::temp_dir())
                .and_then(|path| Ok((handout.write(&path)?, path)));
            let is_shown = result.as_ref().is_ok_and(|(_, path)| viewer(path).is_ok());
            move |app: &mut Self| {
                let (sheets, path) = match result {
                    Ok(written) => written,
                    Err(error) => return app.desk.notices.error(error),
                };
                app.note_handed_out(&sheets);
                let notices = &mut app.desk.notices;
                if is_shown {
                    notices.tell(label!("sheets-opened"));
                } else {
                    notices.warn(msg!("sheets-no-viewer", path = path.as_path()));
                }
            }
        });
    }

    fn note_handed_out(&mut self, sheets: &[HandedOut]) {
        if !sheets.is_empty() {
            let history = &mut self.desk.document.history;
            history.amend(|project| project.hand_out(sheets));
        }
    }
}
