//! Specifications that are generated from one number.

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
        (range.contains(&n) && n.is_multiple_of(stride)).then(|| match self {
            Self::TwoOf => two_of(n as usize),
            Self::Philosophers => philosophers(n as usize, false),
            Self::Eating => philosophers(n as usize, true),
            Self::LowerBound => lower_bound(n as usize),
        })
    }
}

fn with_processes(numbers: RangeInclusive<usize>) -> Draft {
    let process = |number| DraftProcess { name: format!("p{number}"), letters: Vec::new() };
    Draft { processes: numbers.map(process).collect(), ..Draft::default() }
}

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
    next: impl Fn(S, usize) -> Option<S>,
    accepts: impl Fn(S) -> bool,
) -> Draft {
    let mut found = vec![start];
    let mut ids = FxHashMap::from_iter([(start, State::new(0))]);
    while let Some(&value) = found.get(draft.states.len()) {
        let from = draft.add_state(format!("s{}", draft.states.len()), accepts(value));
        for letter in Letter::all(draft.letters.len()) {
            let Some(target) = next(value, letter.index()) else { continue };
            let to = *ids.entry(target).or_insert_with(|| {
                found.push(target);
                State::new(found.len() - 1)
            });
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
        One(usize),
        Two,
    }
    let mut draft = with_processes(1..=n);
    for i in 0..n {
        share(&mut draft, &format!("a{}", i + 1), [i]);
    }
    let meet = share(&mut draft, "c", 0..n).index();
    let next = |acted, letter| match (acted, letter == meet) {
        (Acted::Nobody, false) => Some(Acted::One(letter)),
        (Acted::One(first), false) if first != letter => Some(Acted::Two),
        (Acted::Two, true) => Some(Acted::Nobody),
        _ => None,
    };
    unfold(draft, Acted::Nobody, next, |acted| acted == Acted::Nobody)
}

/// A state has two bits per chopstick: held as a left one, held as a right one.
fn philosophers(n: usize, eating: bool) -> Draft {
    let left = |i: usize| 1u32 << (2 * i);
    let right = |i: usize| 2u32 << (2 * ((i + 1) % n));
    let chopstick = |hand: u32| 3u32 << (hand.trailing_zeros() & !1);
    let mut draft = with_processes(0..=n - 1);
    // For each letter: the bits it looks at, what they must be, and what they become.
    let mut moves: Vec<(u32, u32, u32)> = Vec::new();
    let verbs: &[&str] = if eating { &["take"] } else { &["take", "drop"] };
    for &verb in verbs {
        for side in ['L', 'R'] {
            for i in 0..n {
                let (hand, neighbour) =
                    if side == 'L' { (left(i), (i + n - 1) % n) } else { (right(i), (i + 1) % n) };
                share(&mut draft, &format!("{verb}{side}{i}"), [i, neighbour]);
                moves.push(if verb == "take" {
                    (chopstick(hand), 0, hand)
                } else {
                    (hand, hand, 0)
                });
            }
        }
    }
    if eating {
        for i in 0..n {
            share(&mut draft, &format!("drop{i}"), [(i + n - 1) % n, i, (i + 1) % n]);
            moves.push((left(i) | right(i), left(i) | right(i), 0));
        }
    }
    let next = |held: u32, letter: usize| {
        let (mask, before, after) = moves[letter];
        (held & mask == before).then_some(held & !mask | after)
    };
    unfold(draft, 0, next, |_| true)
}

/// Block m is a fork from place 4m to place 4m + 4; a letter is named after its two processes.
fn lower_bound(n: usize) -> Draft {
    let mut draft = with_processes(0..=n);
    let mut arrows = FxHashMap::default();
    let mut arrow = |from: usize, (i, j): (usize, usize), to: usize| {
        let letter = share(&mut draft, &format!("{i}-{j}"), [i, j]);
        arrows.insert((from, letter.index()), to);
    };
    for m in (0..n).step_by(4) {
        arrow(m, (m, m + 1), m + 1);
        arrow(m + 1, (m + 1, m + 2), m + 2);
        arrow(m + 2, (m + 2, m + 4), m + 4);
        arrow(m + 1, (m, m + 3), m + 3);
        arrow(m + 3, (m + 3, m + 4), m + 4);
    }
    for m in (0..n).step_by(4) {
        arrow(n, (m, n), n + 1);
    }
    unfold(draft, 0, |place, letter| arrows.get(&(place, letter)).copied(), |place| place == n + 1)
}
