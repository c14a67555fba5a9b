//! The sizes up to which the page stays quick and fits a phone's memory. They are lower than
//! [`foata_core::limits`], so a file or a link past them can still be opened on request.

use foata_core::Draft;
use foata_formats::Project;
use foata_scene::notation::grouped;

const FILE_MEGABYTES: usize = 12;
const STATES: usize = 200_000;
/// Ten philosophers have nearly this many.
const TRANSITIONS: usize = 800_000;
/// Parts travel as the text of their file, and are copied at each edit.
const PART_STATES: usize = 20_000;
const PART_ARROWS: usize = 50_000;
const TEST_WORDS: usize = 2_000;
/// Characters in a name, or in the title.
const NAME: usize = 1_000;
/// Only the page itself can turn an SVG into pixels, and it cannot be interrupted.
const SHAPES: usize = 3_000;

pub fn check_file(bytes: usize) -> Result<(), String> {
    let megabytes = bytes.div_ceil(1 << 20);
    if megabytes > FILE_MEGABYTES {
        return Err(format!("it has {megabytes} MB, and the page’s limit is {FILE_MEGABYTES} MB"));
    }
    Ok(())
}

/// Checks an SVG that is to become a PNG.
pub fn check_picture(svg: &str) -> Result<(), String> {
    check(svg.matches('<').count() - svg.matches("</").count(), "shapes", SHAPES)
}

pub fn check_project(project: &Project) -> Result<(), String> {
    let Project { title, draft, words, network, exercise, .. } = project;
    check_automaton(draft)?;
    let parts = network.as_ref().map_or(&[][..], |network| &network.parts);
    check(parts.iter().map(|part| part.states.len()).sum(), "states in its parts", PART_STATES)?;
    check(parts.iter().map(|part| part.arrows.len()).sum(), "arrows in its parts", PART_ARROWS)?;
    if let Some(exercise) = exercise {
        check_project(&exercise.reference)?;
    }
    check(words.accept.len() + words.reject.len(), "test words", TEST_WORDS)?;
    let states = draft.states.iter().chain(parts.iter().flat_map(|part| &part.states));
    let states = states.map(|state| &state.name).chain(parts.iter().map(|part| &part.name));
    let processes = draft.processes.iter().map(|process| &process.name);
    let names = states.chain(processes).chain(&draft.letters).chain([title]);
    let longest = names.map(|name| name.chars().count()).max();
    check(longest.unwrap_or(0), "characters in one name", NAME)
}

pub(crate) fn check_automaton(draft: &Draft) -> Result<(), String> {
    check(draft.states.len(), "states", STATES)?;
    check(draft.transitions.len(), "transitions", TRANSITIONS)
}

fn check(count: usize, what: &str, limit: usize) -> Result<(), String> {
    if count <= limit {
        return Ok(());
    }
    Err(format!("it has {} {what}, and the page’s limit is {}", grouped(count), grouped(limit)))
}
