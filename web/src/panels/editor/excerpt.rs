//! A small drawing of one state of a large automaton, between a few of its neighbours.

use std::sync::Arc;

use foata_core::{Draft, State, Transition};
use foata_formats::Point;
use foata_scene::geometry::{self, FONT};

use crate::model::Drawing;

/// The neighbours shown on each side.
const NEIGHBOURS: usize = 3;
/// They stand this far to the side, and further by the widest letter, up to a limit.
const COLUMN_GAP: i32 = 135;
const WIDEST_LETTER: f64 = 160.0;
const HALF_ROW: i32 = 29;

pub struct Excerpt {
    pub drawing: Drawing,
    /// What each of its states is in the whole automaton. The centre is the first.
    originals: Vec<State>,
}

impl Excerpt {
    /// The arrows that are `taken` are the first to be given room.
    pub fn around(centre: State, whole: &Draft, taken: &[(State, State)]) -> Self {
        let touching = by_importance(centre, whole, taken);
        let Columns { originals, left, right } = Columns::fill(centre, &touching);
        let draft = Draft {
            letters: whole.letters.clone(),
            states: originals.iter().map(|state| whole.states[state.index()].clone()).collect(),
            transitions: transitions_among(&originals, &touching),
            ..Draft::default()
        };
        let widths = whole.letters.iter().map(|name| geometry::text_width(name, FONT));
        let gap = COLUMN_GAP + widths.fold(0.0, f64::max).min(WIDEST_LETTER) as i32;
        let mut positions = vec![Point(0, 0); originals.len()];
        stack(&left, -gap, &mut positions);
        stack(&right, gap, &mut positions);
        let drawing = Drawing { draft: Arc::new(draft), positions, ..Drawing::default() };
        Self { drawing, originals }
    }

    pub fn original(&self, state: State) -> State {
        self.originals[state.index()]
    }
}

/// The transitions that touch `centre`: those taken, then the ways on, then the ways in.
fn by_importance<'a>(
    centre: State,
    whole: &'a Draft,
    taken: &[(State, State)],
) -> Vec<&'a Transition> {
    let mut ways_taken = Vec::new();
    let mut ways_on = Vec::new();
    let mut ways_in = Vec::new();
    for transition in whole.transitions.iter().filter(|t| t.from == centre || t.to == centre) {
        if taken.contains(&(transition.from, transition.to)) {
            ways_taken.push(transition);
        } else if transition.from == centre {
            ways_on.push(transition);
        } else {
            ways_in.push(transition);
        }
    }
    [ways_taken, ways_on, ways_in].concat()
}

/// The states that are shown, and those of each side by their numbers in the excerpt.
struct Columns {
    originals: Vec<State>,
    left: Vec<State>,
    right: Vec<State>,
}

impl Columns {
    /// Sources go on the left and targets on the right, or across if their own side is full.
    fn fill(centre: State, touching: &[&Transition]) -> Self {
        let mut originals = vec![centre];
        let mut left = Vec::new();
        let mut right = Vec::new();
        for transition in touching {
            let (neighbour, sides) = if transition.to == centre {
                (transition.from, [&mut left, &mut right])
            } else {
                (transition.to, [&mut right, &mut left])
            };
            if !originals.contains(&neighbour)
                && let Some(side) = sides.into_iter().find(|side| side.len() < NEIGHBOURS)
            {
                side.push(State::new(originals.len()));
                originals.push(neighbour);
            }
        }
        Self { originals, left, right }
    }
}

fn transitions_among(originals: &[State], touching: &[&Transition]) -> Vec<Transition> {
    let renumber = |state| originals.iter().position(|&other| other == state).map(State::new);
    let mut kept: Vec<Transition> = Vec::new();
    for transition in touching {
        let Some(from) = renumber(transition.from) else { continue };
        let Some(to) = renumber(transition.to) else { continue };
        // One arrow to each neighbour is all that there is room for.
        let has_opposite = from != to && kept.iter().any(|t| t.from == to && t.to == from);
        if !has_opposite {
            kept.push(Transition { from, letter: transition.letter, to });
        }
    }
    kept
}

/// Places `column` at `x`, with its middle level with the centre.
fn stack(column: &[State], x: i32, positions: &mut [Point]) {
    let rows = column.len() as i32;
    for (row, state) in (0..).zip(column) {
        positions[state.index()] = Point(x, HALF_ROW * (2 * row + 1 - rows));
    }
}
