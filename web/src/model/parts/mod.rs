//! A project's parts as drawings, their product, and their run as they are drawn.

mod labels;
mod product;
mod trial;

use foata_formats::Project;
use foata_worker::parcel::Parcel;
pub use labels::labels_of;
pub(super) use labels::{drawing_of, put_drawing};
pub use product::ProductOnPage;
pub(super) use product::multiply_at_once;
use trial::Runnable;
pub(super) use trial::Runnables;
pub use trial::{MAX_TRIAL_LETTERS, Side, Trial};

use super::{Drawing, Shared};

/// One part as a canvas takes it.
#[derive(Clone, PartialEq)]
pub struct DrawnPart {
    pub name: String,
    pub drawing: Shared<Drawing>,
    /// The limit that keeps it off the canvas.
    pub past_limit: Option<super::DrawingLimit>,
}

impl DrawnPart {
    fn new(name: &str, drawing: Drawing, known: &[Self]) -> Self {
        // A drawing that is the same pointer as before need not be drawn again.
        match known.iter().find(|old| old.name == name && *old.drawing == drawing) {
            Some(old) => old.clone(),
            None => Self {
                name: name.to_owned(),
                past_limit: super::size::past_drawing_limit(&drawing.draft),
                drawing: Shared::new(drawing),
            },
        }
    }

    /// The parts of `project`, of which some may be `known` from before an edit.
    pub(super) fn all(project: &Project, known: &[Self]) -> Vec<Self> {
        let parts = project.network.iter().flat_map(|network| &network.parts).enumerate();
        parts
            .map(|(index, part)| Self::new(&part.name, drawing_of(project, index), known))
            .collect()
    }

    /// The same for a reference, whose one automaton counts as a part without a name.
    pub(super) fn of_reference(reference: &Project) -> Vec<Self> {
        match reference.network {
            Some(_) => Self::all(reference, &[]),
            None => vec![Self::new("", Drawing::of(reference), &[])],
        }
    }
}

/// Parts that are not the project's own, to be looked at and run.
pub struct DrawnNetwork {
    pub parts: Vec<DrawnPart>,
    runnable: Runnable,
}

impl DrawnNetwork {
    pub fn of(parcel: &Parcel) -> Option<Self> {
        let project = parcel.project().ok()?;
        Some(Self { parts: DrawnPart::all(&project, &[]), runnable: Runnable::of(&project) })
    }

    pub fn run(&self, word: &[String]) -> Side {
        self.runnable.run(word)
    }
}
