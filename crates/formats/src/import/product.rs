//! The synchronous product of a network: its reachable tuples, as a plain automaton.

use std::rc::Rc;

use foata_core::{Letter, State};
use foata_scene::notation::{count, grouped, list};
use rustc_hash::FxHashMap;

use super::builder::Builder;
use super::network::{Network, Part};
use super::text::cited;
use crate::Error;

/// Arrows that are tried and blocked make no transitions, so trying has a limit of its own.
const STEPS: usize = 500_000_000;

/// A part's arrow, with a letter of the whole network.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Move {
    from: State,
    letter: Option<Letter>,
    tag: Option<u32>,
    to: State,
}

/// One part's moves.
struct Moves {
    sorted: Vec<Move>,
}

impl Moves {
    /// `letters` are the network's, in the order of the part's own.
    fn of(part: &Part, letters: &[Letter]) -> Self {
        let mut sorted = Vec::with_capacity(part.arrows.len());
        for arrow in &part.arrows {
            let letter = arrow.letter.map(|index| letters[index]);
            sorted.push(Move { from: arrow.from, letter, tag: arrow.tag, to: arrow.to });
        }
        sorted.sort_unstable();
        Self { sorted }
    }

    fn leaving(&self, state: State) -> &[Move] {
        equal_range(&self.sorted, state, |step| step.from)
    }

    fn reading(&self, state: State, letter: Letter) -> &[Move] {
        equal_range(&self.sorted, (state, Some(letter)), |step| (step.from, step.letter))
    }
}

fn equal_range<K: Ord>(sorted: &[Move], wanted: K, key: impl Fn(&Move) -> K) -> &[Move] {
    let start = sorted.partition_point(|step| key(step) < wanted);
    let end = sorted.partition_point(|step| key(step) <= wanted);
    &sorted[start..end]
}

/// Puts the product into an empty `builder`, with a process for each part.
pub(super) fn build(network: &Network, builder: &mut Builder) -> Result<(), Error> {
    let mut moves = Vec::new();
    let mut owners: FxHashMap<Letter, Vec<usize>> = FxHashMap::default();
    for (index, part) in network.parts.iter().enumerate() {
        let mut letters = Vec::new();
        for name in &part.letters {
            letters.push(builder.letter(name)?);
        }
        moves.push(Moves::of(part, &letters));
        letters.sort_unstable();
        letters.dedup();
        for &letter in &letters {
            owners.entry(letter).or_default().push(index);
        }
        builder.process(&part.name, letters);
    }
    builder.notices.extend(notices(network));

    let mut search = Search {
        network,
        moves: &moves,
        owners: &owners,
        builder,
        tuples: Vec::new(),
        states: FxHashMap::default(),
        steps: 0,
    };
    search.run().map_err(|error| Error(format!("in the product of the parts, {error}")))
}

fn notices(network: &Network) -> Vec<String> {
    let mut names = Vec::new();
    let mut rejecting = Vec::new();
    for part in &network.parts {
        names.push(cited(&part.name));
        if part.states.iter().all(|state| !state.accepting) {
            rejecting.push(cited(&part.name));
        }
    }
    let mut notices = vec![format!(
        "This is the product of {}, {}, which move together on the letters they share. Each is a \
         process, and a state is named by its parts’ states.",
        count(network.parts.len(), "part"),
        list(&names),
    )];
    if network.parts.iter().flat_map(|part| &part.arrows).any(|arrow| arrow.tag.is_some()) {
        notices.push(
            "A raised number after a letter was read as a tag: arrows are taken together only if \
             their tags agree."
                .into(),
        );
    }
    if network.accepting_together.is_some() {
        notices.push("The accepting states were read from the caption.".into());
    } else if !rejecting.is_empty() {
        notices.push(format!(
            "A state accepts only if every part does, and no state of {} accepts.",
            list(&rejecting)
        ));
    }
    notices
}

/// Breadth first. A state's number is its place in `tuples`.
struct Search<'a> {
    network: &'a Network,
    moves: &'a [Moves],
    /// The parts that have each letter, in order.
    owners: &'a FxHashMap<Letter, Vec<usize>>,
    builder: &'a mut Builder,
    tuples: Vec<Rc<[State]>>,
    states: FxHashMap<Rc<[State]>, State>,
    steps: usize,
}

impl Search<'_> {
    fn run(&mut self) -> Result<(), Error> {
        let initial: Vec<State> = self.network.parts.iter().map(|part| part.initial).collect();
        let initial = self.state(&initial)?;
        self.builder.mark_initial(initial);
        let mut done = 0;
        while done < self.tuples.len() {
            self.expand(State::new(done))?;
            done += 1;
        }
        Ok(())
    }

    fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.steps += steps;
        if self.steps > STEPS {
            return Err(Error(format!("the search passes the limit of {} steps", grouped(STEPS))));
        }
        Ok(())
    }

    fn state(&mut self, tuple: &[State]) -> Result<State, Error> {
        self.spend(tuple.len())?;
        if let Some(&state) = self.states.get(tuple) {
            return Ok(state);
        }
        let locals =
            self.network.parts.iter().zip(tuple).map(|(part, at)| &part.states[at.index()]);
        let accepting = match &self.network.accepting_together {
            Some(tuples) => tuples.contains(tuple),
            None => locals.clone().all(|local| local.accepting),
        };
        let names: Vec<&str> = locals.map(|local| local.name.as_str()).collect();
        let separator = if names.iter().any(|name| name.contains(',')) { " | " } else { "," };
        let state = self.builder.state(&names.join(separator), None)?;
        if accepting {
            self.builder.mark_accepting(state);
        }
        let tuple: Rc<[State]> = tuple.into();
        self.tuples.push(tuple.clone());
        self.states.insert(tuple, state);
        Ok(state)
    }

    fn expand(&mut self, from: State) -> Result<(), Error> {
        let tuple = self.tuples[from.index()].clone();
        for (part, moves) in self.moves.iter().enumerate() {
            let leaving = moves.leaving(tuple[part]);
            self.spend(1 + leaving.len())?;
            for group in leaving.chunk_by(|one, other| one.letter == other.letter) {
                match group[0].letter {
                    // An ε-arrow moves its own part alone.
                    None => self.take(from, None, &[part], &[targets(group)])?,
                    // A shared letter is taken once, on its first owner's turn.
                    Some(letter) if self.owners[&letter][0] == part => self.meet(from, letter)?,
                    Some(_) => {}
                }
            }
        }
        Ok(())
    }

    /// Takes one arrow in every part that has `letter`, in each way that their tags allow.
    fn meet(&mut self, from: State, letter: Letter) -> Result<(), Error> {
        let owners = &self.owners[&letter];
        let mut offered: Vec<&[Move]> = Vec::new();
        for &part in owners {
            let own = self.moves[part].reading(self.tuples[from.index()][part], letter);
            self.spend(1 + own.len())?;
            if own.is_empty() {
                return Ok(());
            }
            offered.push(own);
        }
        let mut tags: Vec<u32> =
            offered.iter().copied().flatten().filter_map(|step| step.tag).collect();
        tags.sort_unstable();
        tags.dedup();
        if tags.is_empty() {
            let options: Vec<Vec<State>> = offered.into_iter().map(targets).collect();
            return self.take(from, Some(letter), owners, &options);
        }
        for tag in tags {
            let options: Vec<Vec<State>> =
                offered.iter().map(|own| targets_agreeing(own, tag)).collect();
            self.spend(options.iter().map(|own| 1 + own.len()).sum())?;
            self.take(from, Some(letter), owners, &options)?;
        }
        Ok(())
    }

    /// Adds a transition for each way of moving every one of `parts` to one of its `options`.
    fn take(
        &mut self,
        from: State,
        letter: Option<Letter>,
        parts: &[usize],
        options: &[Vec<State>],
    ) -> Result<(), Error> {
        let ways = options.iter().fold(1, |ways: usize, own| ways.saturating_mul(own.len()));
        let mut next = self.tuples[from.index()].to_vec();
        for way in 0..ways {
            // The number of a way has a digit for each part, which chooses among its options.
            let mut rest = way;
            for (&part, own) in parts.iter().zip(options) {
                next[part] = own[rest % own.len()];
                rest /= own.len();
            }
            let to = self.state(&next)?;
            self.builder.transition(from, letter, to)?;
        }
        Ok(())
    }
}

fn targets(moves: &[Move]) -> Vec<State> {
    moves.iter().map(|step| step.to).collect()
}

/// The targets of those `moves` that have no tag or this one. All read one letter from one state.
fn targets_agreeing(moves: &[Move], tag: u32) -> Vec<State> {
    let untagged = equal_range(moves, None, |step| step.tag);
    let tagged = equal_range(moves, Some(tag), |step| step.tag);
    untagged.iter().chain(tagged).map(|step| step.to).collect()
}
