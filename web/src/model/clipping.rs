//! A part of a drawing on the clipboard.

use std::rc::Rc;

use foata_formats::{Project, file};

use super::drawing::Drawing;

/// On the clipboard a clipping is the file of a project with this title. Released pages write and
/// read it, so it never changes.
const TITLE: &str = "Foata selection";
/// No clipping has a longer text, so a longer one need not be read to tell.
const MOST_BYTES: usize = 2_000_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Clipping {
    pub part: Rc<Drawing>,
}

impl Clipping {
    /// `None` for any other text, a whole project's included.
    pub fn read(text: &str) -> Option<Self> {
        if text.len() > MOST_BYTES || !text.contains(TITLE) {
            return None;
        }
        let mut project = file::read_without_product(text).ok()?;
        if project.title != TITLE {
            return None;
        }
        Some(Self { part: Rc::new(Drawing::take_from(&mut project)) })
    }

    pub fn write(&self) -> String {
        let mut project = Project::default();
        project.title = TITLE.into();
        Drawing::clone(&self.part).put_into(&mut project);
        file::write_compact(&project)
    }
}

#[test]
fn only_the_released_title_marks_a_clipping() {
    let text = r#"{"version":1,"title":"Foata selection","transitions":[["p","a","q"]]}"#;
    let clipping = Clipping::read(text).unwrap();
    assert_eq!(file::read(&clipping.write()).unwrap(), file::read(text).unwrap());
    assert_eq!(Clipping::read(&text.replace("selection", "selections")), None);
}
