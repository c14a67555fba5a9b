//! New layouts, and new automata over the same letters.

use std::sync::Arc;

use foata_core::Draft;
use foata_formats::{Project, syntax};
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
    /// The automaton of this expression.
    Expression(String),
}

impl Redrawing {
    /// `None` if the automaton stays as it is.
    fn new_draft(&self, draft: &Draft) -> Outcome<Option<Draft>> {
        let new = match self {
            Self::Tidy => return Ok(None),
            Self::Determinise => foata_core::determinise(draft).map_err(JobError::failed)?,
            Self::Minimise => foata_core::minimise(draft).map_err(JobError::failed)?,
            Self::Expression(text) => {
                let expression = syntax::read_expression(draft, text).map_err(JobError::failed)?;
                expression.compile(draft).map_err(JobError::failed)?
            }
        };
        Ok(Some(new))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Redraw {
    pub project: Parcel,
    pub redrawing: Redrawing,
}

impl Job for Redraw {
    type Reply = Parcel;

    fn run(self, _: Context<'_>) -> Outcome<Parcel> {
        let mut project = unpack(&self.project)?;
        if let Some(draft) = self.redrawing.new_draft(&project.draft)? {
            // What was opened past the limits may still be made smaller.
            if page_limits::check_automaton(&project.draft).is_ok() {
                page_limits::check_automaton(&draft).map_err(JobError::Failed)?;
            }
            project.draft = Arc::new(draft);
            project.family = None;
        }
        Ok(laid_out_afresh(project))
    }
}

/// Gives a project that came without positions its first layout.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub project: Parcel,
}

impl Job for Place {
    type Reply = Parcel;

    fn run(self, _: Context<'_>) -> Outcome<Parcel> {
        Ok(laid_out_afresh(unpack(&self.project)?))
    }
}

fn laid_out_afresh(mut project: Project) -> Parcel {
    project.positions.clear();
    project.bends.clear();
    project.lay_out();
    Parcel::of(&project)
}
