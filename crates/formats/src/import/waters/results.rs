//! The products and supervisors that Supremica has computed and saved beside a module's own
//! components. They share letters with all of those, so as parts they undo the concurrency.

use std::collections::BTreeSet;

use foata_scene::notation::list;
use rustc_hash::FxHashSet;

use super::Component;
use crate::import::text::cited;
use crate::import::xml::descendants;
use crate::import::{Choices, Offer, Opened};

/// The names of the saved results.
pub(super) struct SavedResults(BTreeSet<String>);

/// A result is named after other components, as `A||B` and `sup(A||B)` are, or is empty, as the
/// supervisor of an unsolvable problem is. If nothing else is there, they are the model.
pub(super) fn find(components: &[Component]) -> SavedResults {
    let names: FxHashSet<&str> = components.iter().map(|it| it.name.as_str()).collect();
    let mut saved = BTreeSet::new();
    for Component { name, element } in components {
        let is_empty = descendants(*element, "SimpleNode").next().is_none();
        if is_empty || is_named_after_others(name, &names) {
            saved.insert(name.clone());
        }
    }
    if saved.len() == names.len() {
        saved.clear();
    }
    SavedResults(saved)
}

fn is_named_after_others(name: &str, names: &FxHashSet<&str>) -> bool {
    let is_other = |text: &str| text != name && names.contains(text);
    let is_operand = |text: &str| is_other(text) || text.split(['(', ')']).any(is_other);
    (name.contains("||") || name.starts_with("sup(")) && name.split("||").all(is_operand)
}

impl SavedResults {
    pub(super) fn contains(&self, name: &str) -> bool {
        self.0.contains(name)
    }

    /// Says whether they were read, and offers the opposite.
    pub(super) fn describe(&self, choices: &Choices, opened: &mut Opened) {
        if self.0.is_empty() {
            return;
        }
        let names: Vec<String> = self.0.iter().map(|name| cited(name)).collect();
        let names = list(&names);
        let label = if choices.without_saved_results {
            opened.notices.push(format!("Left out as results that Supremica saved: {names}."));
            "Read every component instead"
        } else {
            opened.notices.push(format!(
                "Supremica seems to have computed {names} from the other components. As a part, \
                 a saved result shares their letters and so can remove their concurrency."
            ));
            "Leave out the saved results instead"
        };
        let other =
            Choices { without_saved_results: !choices.without_saved_results, ..choices.clone() };
        opened.offers.push(Offer { label: label.into(), choices: other });
    }
}
