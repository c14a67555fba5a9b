//! The paper's Diam (Krishna and Muscholl, 2013): two independent stretches of a run from one
//! state, put together.

use rustc_hash::FxHashMap;

use crate::{BagTree, Diamond, Letter, Specification, State};

/// The memo is emptied at this size, so that a long run's memory stays bounded.
const MOST_DETOURS: usize = 1 << 16;

/// Diam's arguments.
#[derive(Clone, Copy, Debug)]
pub(super) struct Corners {
    /// The bag whose subtree made the inside stretch.
    pub bag: usize,
    /// The state where the two parted.
    pub fork: State,
    /// The state after the subtree's stretch.
    pub inside: State,
    /// The state after everyone else's stretch.
    pub outside: State,
}

/// Remembers the words that it has found, since a table would have |Q|³ entries.
#[derive(Clone, Debug, Default)]
pub(super) struct Diam {
    /// By bag, fork and inside state.
    detours: FxHashMap<(usize, State, State), Vec<Letter>>,
}

impl Diam {
    /// The state after both stretches; `None` if that is dead.
    pub fn join(
        &mut self,
        specification: &Specification,
        tree: &BagTree,
        corners: Corners,
    ) -> Option<State> {
        let detour = self.detour(specification, tree, corners);
        specification.dfa().read(corners.outside, detour.iter().copied())
    }

    /// The same, with its working.
    pub fn working(
        &mut self,
        specification: &Specification,
        tree: &BagTree,
        corners: Corners,
    ) -> Diamond {
        let Corners { bag, fork, inside, outside } = corners;
        let detour = self.detour(specification, tree, corners);
        let walk = specification.dfa().walk(outside, detour.iter().copied());
        Diamond { bag, fork, inside, outside, walk }
    }

    /// Some word of the subtree from `fork` to `inside`. The one that was run is such a word, and
    /// by the diamond property any other has the same effect.
    fn detour(
        &mut self,
        specification: &Specification,
        tree: &BagTree,
        Corners { bag, fork, inside, .. }: Corners,
    ) -> &[Letter] {
        if self.detours.len() >= MOST_DETOURS {
            self.detours.clear();
        }
        self.detours.entry((bag, fork, inside)).or_insert_with(|| {
            let subtree = tree.nodes()[bag].subtree;
            let is_within = |letter| subtree.covers(specification.alphabet().loc(letter));
            let word = specification.dfa().shortest_word(fork, is_within, |state| state == inside);
            word.unwrap_or_default()
        })
    }
}
