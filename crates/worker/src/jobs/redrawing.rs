//! New layouts, and new automata in place of old ones.

use std::sync::Arc;

use foata_core::Draft;
use foata_formats::Project;
use foata_formats::syntax::{self, Spelling};
use serde::{Deserialize, Serialize};

use crate::parcel::Parcel;
use crate::subject::unpack;
use crate::{Context, Job, JobError, Outcome, page_limits};

/// What to draw in place of an automaton.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Redrawing {
    /// The same one.
    Tidy,
    Determinise,
    Minimise,
    /// The automaton of this expression, with any letters that it brings.
    Expression {
        text: String,
        spelling: Spelling,
    },
    /// The product of its parts.
    Flatten,
}

/// Where the new drawing is to go. The worker only hands it back.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Target {
    Whole,
    Part(usize),
    /// A part that is to have this name.
    NewPart(String),
}

impl Redrawing {
    /// `None` if the automaton stays as it is.
    fn new_draft(&self, project: &Project) -> Outcome<Option<Arc<Draft>>> {
        let draft = &project.draft;
        let new = match self {
            Self::Tidy => return Ok(None),
            Self::Flatten => {
                return Ok(Some(project.flatten(&mut |_| ()).map_err(JobError::failed)?.draft));
            }
            Self::Determinise => foata_core::determinise(draft).map_err(JobError::failed)?,
            Self::Minimise => foata_core::minimise(draft).map_err(JobError::failed)?,
            Self::Expression { text, spelling } => {
                let mut over = draft.without_states();
                let new = syntax::new_letters(draft, text, *spelling).map_err(JobError::failed)?;
                over.letters.extend(new);
                let expression = syntax::read_expression(&over, text).map_err(JobError::failed)?;
                expression.compile(&over).map_err(JobError::failed)?
            }
        };
        Ok(Some(Arc::new(new)))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Redraw {
    /// For a part, this is the part alone.
    pub project: Parcel,
    pub redrawing: Redrawing,
    pub target: Target,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Redrawn {
    /// A project with nothing but the new drawing.
    pub drawing: Parcel,
    pub redrawing: Redrawing,
    pub target: Target,
}

impl Job for Redraw {
    type Reply = Redrawn;

    fn run(self, _: Context<'_>) -> Outcome<Redrawn> {
        let project = unpack(&self.project)?;
        let mut drawn = Project::default();
        drawn.draft = project.draft.clone();
        if let Some(draft) = self.redrawing.new_draft(&project)? {
            // What was opened past the limits may still be made smaller.
            if page_limits::check_automaton(&project.draft).is_ok() {
                page_limits::check_automaton(&draft).map_err(JobError::Failed)?;
            }
            drawn.draft = draft;
        }
        drawn.lay_out();
        Ok(Redrawn { drawing: Parcel::of(&drawn), redrawing: self.redrawing, target: self.target })
    }
}

/// Lays out whatever came without positions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub project: Parcel,
}

impl Job for Place {
    type Reply = Parcel;

    fn run(self, _: Context<'_>) -> Outcome<Parcel> {
        let mut project = unpack(&self.project)?;
        project.lay_out();
        Ok(Parcel::of(&project))
    }
}
