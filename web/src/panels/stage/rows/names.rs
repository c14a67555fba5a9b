//! Making room for the names in the rows' heads, and telling them apart where there is none.

use foata_core::{Letter, Process, limits};
use foata_scene::geometry::text_width;
use foata_scene::notation::{ISOLATES, Names, pretty};
use yew::prelude::*;

use crate::ui::text;

/// Cutting a shorter beginning than this gains nothing.
const SHORTEST: usize = 5;

pub struct RowNames {
    pub(super) processes: Vec<String>,
    /// The first few and the last stand for all, as there may be a million.
    pub(super) states: Vec<String>,
    has_long_letters: bool,
}

impl RowNames {
    pub fn of(names: Names) -> Self {
        let draft = names.draft;
        let is_abbreviated = |letter| names.letter(letter) != names.in_full().letter(letter);
        let sample = draft.states.iter().take(limits::DRAWN_STATES).chain(draft.states.last());
        Self {
            processes: Process::all(draft.processes.len()).map(|it| names.process(it)).collect(),
            states: sample.map(|state| pretty(&state.name)).collect(),
            has_long_letters: Letter::all(draft.letters.len()).any(is_abbreviated),
        }
    }

    /// The width that a process's name would like. The styles give less in a row short of room.
    pub fn name_width(&self) -> f64 {
        /// The type is 18 pixels high, and bold.
        const TYPE: f64 = 19.0;
        const PADDING: f64 = 16.0;
        const NARROWEST: f64 = 42.0;
        const WIDEST: f64 = 220.0;
        (widest(&self.processes, TYPE) + PADDING).clamp(NARROWEST, WIDEST)
    }

    /// The width that a state's box would like.
    pub fn box_width(&self) -> f64 {
        const TYPE: f64 = 16.5;
        const PADDING: f64 = 24.0;
        const NARROWEST: f64 = 54.0;
        const WIDEST: f64 = 400.0;
        /// Long letters need the room more.
        const WIDEST_BESIDE_LONG_LETTERS: f64 = 130.0;
        let limit = if self.has_long_letters { WIDEST_BESIDE_LONG_LETTERS } else { WIDEST };
        (widest(&self.states, TYPE) + PADDING).clamp(NARROWEST, limit)
    }
}

fn widest(names: &[String], size: f64) -> f64 {
    names.iter().map(|name| text_width(name, size)).fold(0.0, f64::max)
}

/// `name` in two parts, so that where it does not fit, the beginning that it shares with one of
/// `all` is cut short before the rest, which tells it apart.
pub(super) fn distinctive(name: &str, all: &[String]) -> Html {
    // Each part is a box of its own, which isolates it.
    let name = name.trim_matches(ISOLATES);
    let (shared, own) = name.split_at(shared_bytes(name, all));
    html! {
        <>
            if !shared.is_empty() {
                <span class="shared">{ text(shared) }</span>
            }
            <span class="own">{ text(own) }</span>
        </>
    }
}

/// The length of the beginning of `name` that is worth cutting short.
fn shared_bytes(name: &str, all: &[String]) -> usize {
    if name.chars().count() <= SHORTEST {
        return 0;
    }
    let others = all.iter().filter(|other| *other != name);
    let length = others.map(|other| common_chars(name, other)).max().unwrap_or(0);
    let shared: String = name.chars().take(length).collect();
    // A word that has only just begun stays whole: "waiting_for_" and "reply".
    let words = shared.trim_end_matches(char::is_alphanumeric);
    let shared = if shared.len() - words.len() < SHORTEST { words } else { &shared };
    if shared.chars().count() < SHORTEST { 0 } else { shared.len() }
}

fn common_chars(one: &str, other: &str) -> usize {
    one.chars().zip(other.chars()).take_while(|(a, b)| a == b).count()
}
