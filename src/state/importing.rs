//! Which data dialog is open.

use std::rc::Rc;

use crate::fault::{Faults, Place};
use crate::tables::import::File;
use crate::tables::{Area, Kind, Tables};

/// What the page's data bar is about.
#[derive(Clone, Default, PartialEq)]
pub struct Subject {
    pub area: Area,
    pub faults: Rc<Faults>,
    /// The tables that the faults were found in.
    pub tables: Tables,
}

pub enum Request {
    Subject(Subject),
    /// Adds files to those being previewed, with the faults of any that could not be read.
    Files(Vec<File>, Faults),
    ClosePreview,
    Grid(Option<(Kind, Place)>),
    Form(Option<Kind>),
    PasteBox(bool),
}

#[derive(Clone, Default)]
pub struct Dialogs {
    pub subject: Subject,
    pub preview: Option<(Vec<File>, Faults)>,
    pub grid: Option<(Kind, Place)>,
    pub form: Option<Kind>,
    pub paste_box: bool,
}

impl Dialogs {
    pub fn after(mut self, request: Request) -> Self {
        match request {
            Request::Subject(subject) => self.subject = subject,
            Request::Files(new, refused) => {
                let (mut files, _) = self.preview.take().unwrap_or_default();
                // A file that comes again has been mended.
                files.retain(|file| new.iter().all(|other| other.name != file.name));
                files.extend(new);
                self.preview = Some((files, refused));
                self.paste_box = false;
            }
            Request::ClosePreview => self.preview = None,
            Request::Grid(grid) => self.grid = grid,
            Request::Form(form) => self.form = form,
            Request::PasteBox(open) => self.paste_box = open,
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(name: &str, text: &str) -> File {
        File { name: name.into(), bytes: text.as_bytes().to_vec().into() }
    }

    #[test]
    fn a_mended_file_takes_the_place_of_its_namesake_in_the_preview() {
        let requests = [
            Request::PasteBox(true),
            Request::Files(vec![file("a", "bad"), file("b", "")], Faults::new()),
            Request::Files(vec![file("a", "good")], Faults::new()),
        ];
        let dialogs = requests.into_iter().fold(Dialogs::default(), Dialogs::after);
        assert!(dialogs.preview.unwrap().0 == [file("b", ""), file("a", "good")]);
        assert!(!dialogs.paste_box);
    }
}
