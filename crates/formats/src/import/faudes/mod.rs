//! libFAUDES's generators, in its own token format or in its XML. The language is the marked one.

mod generator;
mod outline;
mod tokens;

use tokens::Items;

use super::budget::{self, Budget};
use super::network::Gathering;
use super::{Opened, xml};
use crate::Error;

/// Whether the first element of `text`, after any comments, holds generators.
pub(super) fn starts_a_generator(text: &str) -> bool {
    let Ok(rest) = Items::of_file(text).skip_comments() else { return false };
    rest.starts_with('<') && xml::root_name(rest).is_some_and(outline::holds_generators)
}

pub(super) fn read(text: &str) -> Result<Opened, Error> {
    let generators = outline::generators(text)?;
    let mut states: usize = 0;
    for generator in &generators {
        states = states.saturating_add(generator.states_in_ranges(text)?);
        budget::check_states(states)?;
    }
    let mut budget = Budget::default();
    match &generators[..] {
        [] => Err(Error("this libFAUDES file has no <Generator> in it".into())),
        [only] => generator::read(text, only, &mut budget),
        _ => {
            let mut gathering = Gathering::default();
            for outline in &generators {
                let name = if outline.name.is_empty() { "generator" } else { &outline.name };
                gathering.add_opened(name, generator::read(text, outline, &mut budget)?)?;
            }
            Ok(gathering.finish())
        }
    }
}
