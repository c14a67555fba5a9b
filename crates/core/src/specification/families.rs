//! Specifications that are generated from one number.

use std::collections::hash_map::Entry;
use std::hash::Hash;
use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use crate::{Draft, DraftProcess, Letter, State, Transition};

/// A family of specifications, indexed by n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Any two of n processes act alone, then all meet. 3-fair whatever n is.
    TwoOf,
    /// n philosophers take and drop their chopsticks in any order.
    Philosophers,
    /// n philosophers take their chopsticks one by one and drop both at once.
    Eating,
    /// The languages that need 2^(n/4) local states in a locally rejecting automaton.
    LowerBound,
}

impl Family {
    /// Every family.
    pub const ALL: &[Self] = &[Self::TwoOf, Self::Philosophers, Self::Eating, Self::LowerBound];

    /// The name used in files and links.
    pub fn name(self) -> &'static str {
        match self {
            Self::TwoOf => "two-of",
            Self::Philosophers => "philosophers",
            Self::Eating => "philosophers-eating",
            Self::LowerBound => "lower-bound",
        }
    }

    /// The values that n may take: a range, and the stride through it.
    pub fn sizes(self) -> (RangeInclusive<u32>, u32) {
        match self {
            Self::TwoOf => (2..=128, 1),
            Self::Philosophers | Self::Eating => (2..=10, 1),
            Self::LowerBound => (4..=124, 4),
        }
    }

    /// The member of size `n`, if there is one. States are numbered breadth first.
    pub fn generate(self, n: u32) -> Option<Draft> {
        let (range, stride) = self.sizes();
        if !range.contains(&n) || !n.is_multiple_of(stride) {
            return None;
        }
        let n = n as usize;
        Some(match self {
            Self::TwoOf => two_of(n),
            Self::Philosophers => philosophers(n, Dropping::OneByOne),
            Self::Eating => philosophers(n, Dropping::BothAtOnce),
            Self::LowerBound => lower_bound(n),
        })
    }
}

fn with_processes(numbers: RangeInclusive<usize>) -> Draft {
    let process = |number| DraftProcess { name: format!("p{number}"), letters: Vec::new() };
    Draft { processes: numbers.map(process).collect(), ..Draft::default() }
}

/// The letter called `name`, given to the processes at the indices `holders`.
fn share(draft: &mut Draft, name: &str, holders: impl IntoIterator<Item = usize>) -> Letter {
    let letter = draft.intern_letter(name);
    for holder in holders {
        let letters = &mut draft.processes[holder].letters;
        if !letters.contains(&letter) {
            letters.push(letter);
        }
    }
    letter
}

/// Fills `draft` with the states reachable from `start`.
fn unfold<S: Copy + Eq + Hash>(
    mut draft: Draft,
    start: S,
    next: impl Fn(S, Letter) -> Option<S>,
    accepts: impl Fn(S) -> bool,
) -> Draft {
    let mut found = vec![start];
    let mut ids = FxHashMap::from_iter([(start, State::new(0))]);
    while let Some(&value) = found.get(draft.states.len()) {
        let from = draft.add_state(format!("s{}", draft.states.len()), accepts(value));
        for letter in Letter::all(draft.letters.len()) {
            let Some(target) = next(value, letter) else { continue };
            let to = match ids.entry(target) {
                Entry::Occupied(entry) => *entry.get(),
                Entry::Vacant(entry) => {
                    found.push(target);
                    *entry.insert(State::new(found.len() - 1))
                }
            };
            draft.transitions.push(Transition { from, letter: Some(letter), to });
        }
    }
    draft.initial = Some(State::new(0));
    draft
}

fn two_of(n: usize) -> Draft {
    #[derive(Clone, Copy, PartialEq, Eq, Hash)]
    enum Acted {
        Nobody,
        One(Letter),
        Two,
    }
    let mut draft = with_processes(1..=n);
    for i in 0..n {
        share(&mut draft, &format!("a{}", i + 1), [i]);
    }
    let meet = share(&mut draft, "c", 0..n);
    let next = |acted, letter| match acted {
        Acted::Nobody if letter != meet => Some(Acted::One(letter)),
        Acted::One(first) if letter != meet && letter != first => Some(Acted::Two),
        Acted::Two if letter == meet => Some(Acted::Nobody),
        _ => None,
    };
    unfold(draft, Acted::Nobody, next, |acted| acted == Acted::Nobody)
}

/// How a philosopher puts the chopsticks down.
#[derive(Clone, Copy)]
enum Dropping {
    OneByOne,
    BothAtOnce,
}

/// The hands that hold a chopstick. Each chopstick has two bits, one for each hand that reaches it.
type Held = u32;

/// One hand of a philosopher.
struct Hand {
    /// Its side and its philosopher, as they stand in the names of letters.
    name: String,
    /// Its philosopher, and the neighbour who shares its chopstick.
    sharers: [usize; 2],
    /// The bit that is set while it holds the chopstick.
    bit: Held,
    /// The same for the neighbour's hand.
    rival_bit: Held,
}

impl Hand {
    /// Philosopher `i` has chopstick `i` on the left.
    fn left(i: usize, n: usize) -> Self {
        Self {
            name: format!("L{i}"),
            sharers: [i, (i + n - 1) % n],
            bit: held_as_left(i),
            rival_bit: held_as_right(i),
        }
    }

    fn right(i: usize, n: usize) -> Self {
        let next = (i + 1) % n;
        Self {
            name: format!("R{i}"),
            sharers: [i, next],
            bit: held_as_right(next),
            rival_bit: held_as_left(next),
        }
    }
}

fn held_as_left(chopstick: usize) -> Held {
    1 << (2 * chopstick)
}

fn held_as_right(chopstick: usize) -> Held {
    1 << (2 * chopstick + 1)
}

/// What a letter does to the chopsticks.
#[derive(Clone, Copy)]
enum Move {
    Take { bit: Held, rival_bit: Held },
    Drop { bits: Held },
}

impl Move {
    fn apply(self, held: Held) -> Option<Held> {
        match self {
            Self::Take { bit, rival_bit } if held & (bit | rival_bit) == 0 => Some(held | bit),
            Self::Drop { bits } if held & bits == bits => Some(held & !bits),
            _ => None,
        }
    }
}

fn philosophers(n: usize, dropping: Dropping) -> Draft {
    let lefts: Vec<Hand> = (0..n).map(|i| Hand::left(i, n)).collect();
    let rights: Vec<Hand> = (0..n).map(|i| Hand::right(i, n)).collect();
    let mut draft = with_processes(0..=n - 1);
    // One for each letter, in their order.
    let mut moves = Vec::new();
    for hand in lefts.iter().chain(&rights) {
        share(&mut draft, &format!("take{}", hand.name), hand.sharers);
        moves.push(Move::Take { bit: hand.bit, rival_bit: hand.rival_bit });
    }
    match dropping {
        Dropping::OneByOne => {
            for hand in lefts.iter().chain(&rights) {
                share(&mut draft, &format!("drop{}", hand.name), hand.sharers);
                moves.push(Move::Drop { bits: hand.bit });
            }
        }
        Dropping::BothAtOnce => {
            for (i, (left, right)) in lefts.iter().zip(&rights).enumerate() {
                let sharers = left.sharers.into_iter().chain(right.sharers);
                share(&mut draft, &format!("drop{i}"), sharers);
                moves.push(Move::Drop { bits: left.bit | right.bit });
            }
        }
    }
    let empty_handed: Held = 0;
    unfold(draft, empty_handed, |held, letter| moves[letter.index()].apply(held), |_| true)
}

/// Each block is a fork from a place m to the place m + 4. A letter is named after its two
/// processes.
fn lower_bound(n: usize) -> Draft {
    let mut draft = with_processes(0..=n);
    let mut arrows = FxHashMap::default();
    let mut add_arrow = |from: usize, [i, j]: [usize; 2], to: usize| {
        let letter = share(&mut draft, &format!("{i}-{j}"), [i, j]);
        arrows.insert((from, letter), to);
    };
    for m in (0..n).step_by(4) {
        add_arrow(m, [m, m + 1], m + 1);
        add_arrow(m + 1, [m + 1, m + 2], m + 2);
        add_arrow(m + 2, [m + 2, m + 4], m + 4);
        add_arrow(m + 1, [m, m + 3], m + 3);
        add_arrow(m + 3, [m + 3, m + 4], m + 4);
    }
    let end = n + 1;
    for m in (0..n).step_by(4) {
        add_arrow(n, [m, n], end);
    }
    unfold(draft, 0, |place, letter| arrows.get(&(place, letter)).copied(), |place| place == end)
}
