//! Each result of the checks, with its witness and its repairs, as plain data.

mod bags;
mod dead_ends;
mod diamond;
mod fairness;
mod faults;
mod product;
mod remarks;
mod witness;

use foata_core::{Analysis, BuildError, Draft, Recipe};
use foata_scene::notation::Names;
pub use product::CheckedParts;
pub use remarks::TestResults;

use crate::model::lessons::{Taught, Topic};
use crate::model::{Action, Independence, Shared, Spotlight};

/// A draft that has been checked, and what the findings about it depend on.
#[derive(Clone, PartialEq)]
pub struct Checked {
    pub draft: Shared<Draft>,
    pub analysis: Shared<Analysis>,
    /// If they have no product, the draft has no states and the analysis says nothing.
    pub parts: Option<CheckedParts>,
    /// Whether the Parts tab is on show, where no other panel spells out what blocks the run.
    pub is_beside_parts: bool,
    pub taught: Taught,
    pub independence: Independence,
    pub recipe: Recipe,
    /// Why the recipe gives no automaton.
    pub build_error: Option<BuildError>,
    pub spotlight: Option<Spotlight>,
    /// Whether the Processes panel shows who takes part in which letter.
    pub is_grid_shown: bool,
    pub tests: TestResults,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Status {
    Holds,
    Note,
    Fails,
    /// There is no automaton because of it.
    Blocks,
}

pub(super) struct Finding {
    pub status: Status,
    pub title: String,
    /// The glossary's entry for the title.
    pub term: Option<&'static str>,
    pub detail: String,
    pub offers: Vec<Offer>,
}

/// Something that the user can do about a finding.
pub(super) enum Offer {
    Button {
        label: String,
        action: Action,
        weight: Weight,
    },
    /// Lights a witness on the drawing, or puts it out.
    Show {
        spotlight: Spotlight,
        is_shown: bool,
    },
    /// A list of the states, to make one of them initial.
    ChooseInitial,
    /// The same, to make one of them accepting.
    ChooseAccepting,
    /// A form that asks for a k.
    Restrict {
        suggested_k: usize,
    },
}

/// How much a button stands out.
#[derive(Clone, Copy)]
pub(super) enum Weight {
    Primary,
    Usual,
    Link,
}

impl Finding {
    fn new(status: Status, title: impl Into<String>, detail: impl Into<String>) -> Self {
        Self { status, title: title.into(), term: None, detail: detail.into(), offers: Vec::new() }
    }

    fn about(self, term: &'static str) -> Self {
        Self { term: Some(term), ..self }
    }

    fn offering(self, offers: Vec<Offer>) -> Self {
        Self { offers, ..self }
    }
}

impl Offer {
    fn primary(label: impl Into<String>, action: Action) -> Self {
        Self::Button { label: label.into(), action, weight: Weight::Primary }
    }

    fn button(label: impl Into<String>, action: Action) -> Self {
        Self::Button { label: label.into(), action, weight: Weight::Usual }
    }

    fn link(label: impl Into<String>, action: Action) -> Self {
        Self::Button { label: label.into(), action, weight: Weight::Link }
    }
}

impl Checked {
    pub(super) fn names(&self) -> Names<'_> {
        Names::pretty(&self.draft)
    }

    pub(super) fn findings(&self) -> Vec<Finding> {
        let mut findings = self.all_findings();
        if self.taught.is_lesson() {
            findings.retain(|finding| finding.status == Status::Blocks || self.is_taught(finding));
            // A repair would do the learner's task.
            for finding in &mut findings {
                finding.offers.retain(|offer| matches!(offer, Offer::Show { .. }));
            }
        }
        findings
    }

    fn is_taught(&self, finding: &Finding) -> bool {
        match finding.term {
            Some(diamond::TERM) => true,
            Some(fairness::TERM) => self.taught.has(Topic::Fairness),
            Some(bags::TERM) => self.taught.has(Topic::Bags),
            _ => false,
        }
    }

    fn all_findings(&self) -> Vec<Finding> {
        let analysis = &self.analysis;
        let mut all = Vec::new();
        let mut multiplied = None;
        match &self.parts {
            Some(CheckedParts { network, product: Err(error) }) => {
                return vec![product::no_product(self, network, *error)];
            }
            Some(CheckedParts { network, product: Ok(product) }) => {
                all.push(product::size(self, product));
                multiplied = Some((network, product));
            }
            None if analysis.faults.is_empty() => {
                all.push(Finding::new(Status::Holds, "Deterministic", ""));
            }
            None => {}
        }
        for fault in &analysis.faults {
            let by_part = multiplied.and_then(|(parts, it)| product::fault(self, parts, it, fault));
            all.push(by_part.unwrap_or_else(|| faults::fault(self, fault)));
        }
        // Of a language without a word, every check would hold.
        if let Some(finding) = remarks::nothing_accepted(self) {
            all.retain(|other| other.status != Status::Holds || self.parts.is_some());
            all.push(finding);
            return all;
        }
        if analysis.faults.is_empty() {
            all.push(diamond::diamond(self));
        }
        if let Some(fairness) = &analysis.fairness {
            all.push(fairness::fairness(self, fairness));
        }
        if let Some(finding) = bags::bags(self) {
            all.push(finding);
        }
        match self.build_error {
            // The findings above tell of these.
            None | Some(BuildError::Unfair | BuildError::BadBags) => {}
            Some(error) => all.push(remarks::refused_recipe(self, error)),
        }
        all.extend(dead_ends::dead_ends(self));
        if let Some(finding) = remarks::useless_states(self) {
            all.push(finding);
        }
        if self.tests.total > 0 {
            all.push(remarks::test_words(self.tests));
        }
        all
    }
}
