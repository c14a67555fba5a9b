//! How a network moves from one tuple of states to the next. The product and a run both ask here.

use std::num::NonZeroU32;
use std::ops::ControlFlow;

use super::{Arrow, Network, Part};
use crate::specification::rows::Rows;
use crate::tuples::Tuples;
use crate::{Letter, State};

type Tag = Option<NonZeroU32>;

/// A network, indexed for moving.
#[derive(Clone, Debug)]
pub(super) struct Moves {
    /// For each part, its arrows by source, each row in order of letter and tag.
    arrows: Vec<Rows<Arrow>>,
    /// For each letter, the parts that have it.
    owners: Vec<Vec<usize>>,
    acceptance: Acceptance,
}

#[derive(Clone, Debug)]
enum Acceptance {
    /// For each part, whether each state accepts.
    EveryPart(Vec<Vec<bool>>),
    Together(Tuples<State>),
}

/// What hears of each move: its letter, and the tuple that it leads to.
pub(super) type Visit<'a> = dyn FnMut(Option<Letter>, &[State]) -> ControlFlow<()> + 'a;

/// Room to work in, so that a move allocates nothing.
#[derive(Default)]
pub(super) struct Mover {
    next: Vec<State>,
    tags: Vec<Tag>,
    /// The arrows looked at so far. Tags that disagree cost time and give no move.
    pub effort: usize,
}

impl Moves {
    pub(super) fn new(network: &Network) -> Self {
        let mut owners: Vec<Vec<usize>> = Vec::new();
        for (index, part) in network.parts.iter().enumerate() {
            for letter in part.letters() {
                owners.resize(owners.len().max(letter.index() + 1), Vec::new());
                owners[letter.index()].push(index);
            }
        }
        let arrows = network.parts.iter().map(arrows_by_source).collect();
        Self { arrows, owners, acceptance: Acceptance::of(network) }
    }

    pub(super) fn accepts(&self, tuple: &[State]) -> bool {
        match &self.acceptance {
            Acceptance::EveryPart(parts) => {
                parts.iter().zip(tuple).all(|(accepts, state)| accepts[state.index()])
            }
            Acceptance::Together(tuples) => tuples.find(tuple).is_some(),
        }
    }

    /// The parts that have `letter`, in order.
    pub(super) fn owners(&self, letter: Letter) -> &[usize] {
        self.owners.get(letter.index()).map_or(&[], Vec::as_slice)
    }

    /// Every letter that some part may have.
    pub(super) fn letters(&self) -> impl Iterator<Item = Letter> + use<> {
        Letter::all(self.owners.len())
    }

    /// The arrows with `letter` that `part` has at its state in `tuple`.
    pub(super) fn offered(&self, part: usize, tuple: &[State], letter: Option<Letter>) -> &[Arrow] {
        let leaving = self.arrows[part].get(tuple[part].index());
        equal_range(leaving, letter, |arrow| arrow.letter)
    }

    /// Visits every move from `tuple`. The same one may be visited twice.
    pub(super) fn all(
        &self,
        tuple: &[State],
        mover: &mut Mover,
        visit: &mut Visit,
    ) -> ControlFlow<()> {
        self.silent(tuple, mover, visit)?;
        for (part, arrows) in self.arrows.iter().enumerate() {
            let leaving = arrows.get(tuple[part].index());
            mover.effort += leaving.len();
            for same_letter in leaving.chunk_by(|one, other| one.letter == other.letter) {
                // A shared letter is taken once, on its first owner's turn.
                if let Some(letter) = same_letter[0].letter
                    && self.owners(letter)[0] == part
                {
                    self.reading(tuple, letter, mover, visit)?;
                }
            }
        }
        ControlFlow::Continue(())
    }

    /// Visits the moves by one ε-arrow.
    pub(super) fn silent(
        &self,
        tuple: &[State],
        mover: &mut Mover,
        visit: &mut Visit,
    ) -> ControlFlow<()> {
        mover.effort += tuple.len();
        for (part, arrows) in self.arrows.iter().enumerate() {
            let leaving = arrows.get(tuple[part].index());
            for arrow in leaving.iter().take_while(|arrow| arrow.letter.is_none()) {
                tuple.clone_into(&mut mover.next);
                mover.next[part] = arrow.to;
                visit(None, &mover.next)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// Visits the moves that take one arrow with `letter` in every part that has it.
    pub(super) fn reading(
        &self,
        tuple: &[State],
        letter: Letter,
        mover: &mut Mover,
        visit: &mut Visit,
    ) -> ControlFlow<()> {
        let owners = self.owners(letter);
        mover.effort += owners.len();
        mover.tags.clear();
        for &part in owners {
            let offered = self.offered(part, tuple, Some(letter));
            if offered.is_empty() {
                return ControlFlow::Continue(());
            }
            mover.tags.extend(offered.iter().map(|arrow| arrow.tag));
        }
        mover.tags.sort_unstable();
        mover.tags.dedup();
        mover.effort += mover.tags.len() * owners.len();
        tuple.clone_into(&mut mover.next);
        for &tag in &mover.tags {
            let meeting = Meeting { moves: self, tuple, letter, tag };
            // Asking first keeps the choices of the early parts from being tried in vain.
            if owners.iter().all(|&part| meeting.agreeing(part).next().is_some()) {
                meeting.choose(owners, &mut mover.next, visit)?;
            }
        }
        ControlFlow::Continue(())
    }
}

/// The parts of one letter, when they have settled on a tag or on none.
struct Meeting<'a> {
    moves: &'a Moves,
    tuple: &'a [State],
    letter: Letter,
    tag: Tag,
}

impl Meeting<'_> {
    fn agreeing(&self, part: usize) -> impl Iterator<Item = &Arrow> {
        let offered = self.moves.offered(part, self.tuple, Some(self.letter));
        let untagged = equal_range(offered, None, |arrow| arrow.tag);
        let tagged = match self.tag {
            Some(_) => equal_range(offered, self.tag, |arrow| arrow.tag),
            None => &[],
        };
        untagged.iter().chain(tagged)
    }

    /// Visits each way of moving the `remaining` parts. The others have moved in `next`.
    fn choose(
        &self,
        remaining: &[usize],
        next: &mut [State],
        visit: &mut Visit,
    ) -> ControlFlow<()> {
        let Some((&part, rest)) = remaining.split_first() else {
            return visit(Some(self.letter), next);
        };
        for arrow in self.agreeing(part) {
            next[part] = arrow.to;
            self.choose(rest, next, visit)?;
        }
        ControlFlow::Continue(())
    }
}

impl Acceptance {
    fn of(network: &Network) -> Self {
        let Some(listed) = &network.accepting_together else {
            let flags = |part: &Part| part.states.iter().map(|state| state.accepting).collect();
            return Self::EveryPart(network.parts.iter().map(flags).collect());
        };
        let mut tuples = Tuples::of_width(network.parts.len());
        for tuple in listed {
            tuples.intern(tuple);
        }
        Self::Together(tuples)
    }
}

fn arrows_by_source(part: &Part) -> Rows<Arrow> {
    let arrows = part.arrows.iter().map(|&arrow| (arrow.from.index(), arrow));
    let mut rows = Rows::new(part.states.len(), arrows);
    rows.sort_each();
    rows
}

fn equal_range<K: Ord>(sorted: &[Arrow], wanted: K, key: impl Fn(&Arrow) -> K) -> &[Arrow] {
    let start = sorted.partition_point(|arrow| key(arrow) < wanted);
    let end = start + sorted[start..].partition_point(|arrow| key(arrow) == wanted);
    &sorted[start..end]
}
