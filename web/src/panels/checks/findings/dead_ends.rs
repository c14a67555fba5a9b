//! Runs that are doomed or stuck.

use foata_core::{DeadEnd, DeadEndKind};
use foata_scene::explain;

use super::{Checked, Finding, Offer, Status};
use crate::model::{Action, Spotlight};

pub(super) fn dead_ends(checked: &Checked) -> Vec<Finding> {
    let analysis = &checked.analysis;
    // Every run of an empty language is doomed, which has a finding of its own.
    if analysis.useless.len() == checked.draft.states.len() {
        return Vec::new();
    }
    let ends = [(&analysis.doomed, Spotlight::Doomed), (&analysis.stuck, Spotlight::Stuck)];
    let found = ends.into_iter().filter_map(|(end, spotlight)| Some((end.as_ref()?, spotlight)));
    found.map(|(end, spotlight)| dead_end(checked, end, spotlight)).collect()
}

fn dead_end(checked: &Checked, end: &DeadEnd, spotlight: Spotlight) -> Finding {
    let (title, term) = match end.kind {
        DeadEndKind::Doomed => ("A doomed run", "doomed"),
        DeadEndKind::EndOfLanguage => ("Finite language", "deadlock"),
        _ => ("A deadlock", "deadlock"),
    };
    let offers = vec![
        Offer::Show { spotlight, is_shown: checked.spotlight == Some(spotlight) },
        Offer::link("run it", Action::Load(end.walk.letters.clone())),
    ];
    let detail = explain::dead_end(checked.names(), end);
    Finding::new(Status::Note, title, detail).about(term).offering(offers)
}
