//! Gathering automata into a network, with a process for each.

use std::sync::Arc;

use foata_core::network::{Network, Part};
use foata_core::{Draft, State};
use foata_scene::notation::{count, list};

use super::text::cited;
use super::{Opened, unambiguous};
use crate::{Error, Layout, Project, parts, syntax};

/// The parts so far, and what there is to say about them.
#[derive(Default)]
pub(super) struct Gathering {
    project: Project,
    notices: Vec<String>,
}

/// One network, with a part for each of the `files` and a process for each part. A file comes with
/// its name, which its part takes if it has no title. One that has parts gives them all.
///
/// # Errors
///
/// If there would be too many parts or letters.
pub fn combine(files: Vec<(String, Opened)>) -> Result<Opened, Error> {
    let mut gathering = Gathering::default();
    for (file, opened) in files {
        let name = match opened.project.title.trim() {
            "" => stem(&file).to_owned(),
            title => title.to_owned(),
        };
        gathering.add_opened(&name, opened).map_err(|error| Error(format!("{file}: {error}")))?;
    }
    Ok(gathering.finish())
}

/// `models/m1.gen` without its folder and its ending.
fn stem(path: &str) -> &str {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    if stem.is_empty() { "part" } else { stem }
}

impl Gathering {
    pub(super) fn add_opened(&mut self, name: &str, opened: Opened) -> Result<(), Error> {
        let Opened { project, notices, .. } = opened;
        let about = |notice: &String| format!("In {}: {notice}", cited(name));
        self.notices.extend(notices.iter().map(about));
        match &project.network {
            Some(network) if network.accepting_together.is_none() => {
                for (part, layout) in network.parts.iter().zip(&project.part_layouts) {
                    self.project.add_part(part.clone(), &project.draft, layout.clone())?;
                }
                Ok(())
            }
            // Tuples that accept together cannot be told part by part, so they make one.
            _ => {
                let flat = project.flatten(&mut |_| ())?;
                let mut part = Part::of(name, &flat.draft);
                part.listed = part.refused();
                self.project.add_part(part, &flat.draft, Layout::of(&flat))
            }
        }
    }

    /// Adds an automaton whose letters may end in a tag, as `c¹` does.
    pub(super) fn add_tagged(&mut self, name: &str, labelled: &Draft) -> Result<(), Error> {
        let mut over = Draft::default();
        let mut meanings = Vec::new();
        for label in &labelled.letters {
            let (letter, tag) = syntax::split_tag(label);
            meanings.push((over.intern_letter(letter), tag));
        }
        let mut part = Part::of(name, labelled);
        part.listed.clear();
        for arrow in &mut part.arrows {
            if let Some(label) = arrow.letter {
                let (letter, tag) = meanings[label.index()];
                arrow.letter = Some(letter);
                arrow.tag = tag;
            }
        }
        self.add(part, &over)
    }

    pub(super) fn add(&mut self, part: Part, over: &Draft) -> Result<(), Error> {
        self.project.add_part(part, over, Layout::default())
    }

    pub(super) fn parts(&self) -> &[Part] {
        self.project.network.as_ref().map_or(&[], |network| &network.parts)
    }

    /// Makes exactly these `tuples` accept. Where each part can say so for itself, it does.
    pub(super) fn accept(&mut self, mut tuples: Vec<Vec<State>>) {
        let Some(network) = &mut self.project.network else { return };
        let Network { parts, accepting_together, .. } = Arc::make_mut(network);
        tuples.sort_unstable();
        tuples.dedup();
        let mut combinations: usize = 1;
        for (index, part) in parts.iter_mut().enumerate() {
            clear_accepting(part);
            for tuple in &tuples {
                part.states[tuple[index].index()].accepting = true;
            }
            let accepting = part.states.iter().filter(|state| state.accepting).count();
            combinations = combinations.saturating_mul(accepting);
        }
        if combinations != tuples.len() {
            parts.iter_mut().for_each(clear_accepting);
            *accepting_together = Some(tuples);
        }
    }

    pub(super) fn finish(mut self) -> Opened {
        let names: Vec<String> = self.parts().iter().map(|part| cited(&part.name)).collect();
        let summary = format!(
            "This is a network of {}, {}. Parts move together on the letters they share, and each \
             was given a process.",
            count(names.len(), "part"),
            list(&names),
        );
        self.notices.insert(0, summary);
        parts::sort_letters(&mut self.project);
        self.project.give_each_part_a_process();
        unambiguous(self.project, self.notices)
    }
}

fn clear_accepting(part: &mut Part) {
    for state in &mut part.states {
        state.accepting = false;
    }
}
