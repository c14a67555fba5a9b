//! What the philosophers' letters and states mean.
//!
//! Chopstick i lies between philosophers i − 1 and i, and is the left one of i.

use foata_core::{Draft, DraftState, Letter};

/// What a philosopher holds, by its [`Hands`].
const SIGNS: [char; 4] = ['T', 'L', 'R', 'E'];
/// What the signs of a state's name stand for.
pub const KEY: &str =
    "A state says what each does: Thinks, holds the Left or Right chopstick, or Eats.";
/// More do not fit round the table's picture.
const MOST_SEATS: usize = 12;

/// A bit for the left hand, and one for the right.
type Hands = u8;
const LEFT: Hands = 1;
const RIGHT: Hands = 2;

/// A letter such as `takeL2` or `drop0`.
#[derive(Clone, Copy)]
struct Move {
    seat: usize,
    takes: bool,
    hands: Hands,
}

impl Move {
    fn named(name: &str, seats: usize) -> Option<Self> {
        let verb = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let (takes, hands) = match verb {
            "takeL" => (true, LEFT),
            "takeR" => (true, RIGHT),
            "dropL" => (false, LEFT),
            "dropR" => (false, RIGHT),
            "drop" => (false, LEFT | RIGHT),
            _ => return None,
        };
        let seat = name[verb.len()..].parse().ok().filter(|&seat| seat < seats)?;
        Some(Self { seat, takes, hands })
    }

    fn chopsticks(self, seats: usize) -> impl Iterator<Item = usize> {
        let reached = [(LEFT, self.seat), (RIGHT, (self.seat + 1) % seats)];
        reached.into_iter().filter(move |(hand, _)| self.hands & hand != 0).map(|(_, stick)| stick)
    }
}

/// Whether the processes are philosophers, to judge by the letters.
pub fn is_dining(draft: &Draft) -> bool {
    let seats = draft.processes.len();
    (2..=MOST_SEATS).contains(&seats)
        && !draft.letters.is_empty()
        && draft.letters.iter().all(|name| Move::named(name, seats).is_some())
}

/// Whether the states of `draft` are named as [`KEY`] says.
pub fn has_signs(draft: &Draft) -> bool {
    draft.states.first().is_some_and(|state| state.name.chars().all(|sign| SIGNS.contains(&sign)))
}

/// Who holds each chopstick after `word`.
pub fn holders(draft: &Draft, word: &[Letter]) -> Vec<Option<usize>> {
    let seats = draft.processes.len();
    let mut holders = vec![None; seats];
    // Only the last letter that touches a chopstick matters, so a long word is read from its end.
    let mut is_settled = vec![false; seats];
    for &letter in word.iter().rev() {
        let Some(made) = Move::named(draft.letter_name(letter), seats) else { continue };
        for chopstick in made.chopsticks(seats) {
            if !is_settled[chopstick] {
                holders[chopstick] = made.takes.then_some(made.seat);
                is_settled[chopstick] = true;
            }
        }
        if !is_settled.contains(&false) {
            break;
        }
    }
    holders
}

/// The names of `draft` alone, with each state called after what the philosophers hold in it.
///
/// Precondition: it is a member of a family of philosophers, whose states come breadth first.
pub fn named_by_meaning(draft: &Draft) -> Draft {
    let seats = draft.processes.len();
    let moves: Vec<Option<Move>> =
        draft.letters.iter().map(|name| Move::named(name, seats)).collect();
    let mut tables: Vec<Hands> = vec![0; seats];
    for arrow in &draft.transitions {
        let made = arrow.letter.and_then(|letter| moves[letter.index()]);
        if let Some(Move { seat, takes, hands }) = made
            && arrow.to.index() * seats == tables.len()
        {
            let from = arrow.from.index() * seats;
            tables.extend_from_within(from..from + seats);
            let held = &mut tables[arrow.to.index() * seats + seat];
            *held = if takes { *held | hands } else { *held & !hands };
        }
    }
    let mut named = draft.without_states();
    for (state, table) in draft.states.iter().zip(tables.chunks(seats)) {
        let name = table.iter().map(|&hands| SIGNS[usize::from(hands)]).collect();
        named.states.push(DraftState { name, accepting: state.accepting });
    }
    named
}

#[cfg(test)]
mod tests {
    use foata_core::{Family, Specification};

    use super::*;

    fn word(draft: &Draft, text: &str) -> Vec<Letter> {
        text.split(' ').map(|name| draft.find_letter(name).unwrap()).collect()
    }

    #[test]
    fn chopsticks_follow_the_letters() {
        let free = Family::Philosophers.generate(3).unwrap();
        let moves = word(&free, "takeR0 takeR2 dropR2 takeL2");
        assert_eq!(holders(&free, &moves), [None, Some(0), Some(2)]);
        let eating = Family::Eating.generate(3).unwrap();
        let moves = word(&eating, "takeL2 takeR2 takeR0 drop2");
        assert_eq!(holders(&eating, &moves), [None, Some(0), None]);
    }

    #[test]
    fn a_states_name_says_who_holds_what() {
        for family in [Family::Philosophers, Family::Eating] {
            let draft = family.generate(4).unwrap();
            assert!(is_dining(&draft));
            let named = named_by_meaning(&draft);
            assert_eq!(named.states.len(), draft.states.len());
            let specification = Specification::new(draft.clone()).unwrap();
            let dfa = specification.dfa();
            let mut word = Vec::new();
            let mut state = dfa.initial();
            for turn in 0..2_000usize {
                let arrows = dfa.arrows(state);
                let Some(&(letter, to)) = arrows.get(turn * turn / 7 % arrows.len().max(1)) else {
                    word.clear();
                    state = dfa.initial();
                    continue;
                };
                word.push(letter);
                state = to;
                let holders = holders(&draft, &word);
                let sign = |seat: usize| match (
                    holders[seat] == Some(seat),
                    holders[(seat + 1) % 4] == Some(seat),
                ) {
                    (false, false) => 'T',
                    (true, false) => 'L',
                    (false, true) => 'R',
                    (true, true) => 'E',
                };
                assert_eq!(named.state_name(state), (0..4).map(sign).collect::<String>());
            }
        }
        assert!(!is_dining(&Family::TwoOf.generate(3).unwrap()));
    }
}
