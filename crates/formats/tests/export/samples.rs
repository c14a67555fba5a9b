//! The projects and automata that are exported.

use std::sync::{Arc, LazyLock};

use foata_answers::{AutomatonFormat, numbered};
use foata_core::Draft;
use foata_core::whole::{Budget, Table};
use foata_formats::{Project, file, gallery};

pub const FAR_BEND: &str = include_str!("projects/far-bend.json");
pub const GREEK_NAMES: &str = include_str!("projects/greek-names.json");

pub fn project(text: &str) -> Project {
    file::read(text).unwrap()
}

/// Every example with its name. A family has its smallest size but one, which is quick to draw.
pub fn examples() -> Vec<(&'static str, Project)> {
    let mut examples = Vec::new();
    for example in gallery::EXAMPLES {
        let n = example.family().map(|(family, _)| {
            let (sizes, stride) = family.sizes();
            sizes.start() + stride
        });
        examples.push((example.name, example.open(n).unwrap()));
    }
    examples
}

/// The automaton that is synthesised for each example, with the example's name and draft.
static SYNTHESISED: LazyLock<Vec<(&str, Arc<Draft>, Table)>> = LazyLock::new(|| {
    let mut all = Vec::new();
    for (name, Project { draft, .. }) in examples() {
        // A small budget saves time, but would leave `gossip` half shrunk.
        let budget = if name == "gossip" { Budget::default() } else { Budget::states(50_000) };
        let answer = foata_answers::synthesise(&draft, None, budget, &mut |_| ()).unwrap();
        all.push((name, draft, answer.table));
    }
    all
});

/// Each example's name, and its synthesised automaton in this `format`.
pub fn synthesised(format: AutomatonFormat) -> Vec<(&'static str, String)> {
    let mut files = Vec::new();
    for (name, draft, table) in SYNTHESISED.iter() {
        files.push((*name, format.write(draft, table, &numbered(table.local_states())).unwrap()));
    }
    files
}
