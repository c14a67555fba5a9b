//! What every shape of table does with its cells once it knows what they are.

use foata_core::State;
use foata_scene::notation::list;
use rustc_hash::{FxHashMap, FxHashSet};

use super::declarations::Declarations;
use super::marks::Marked;
use super::names::{Names, is_nothing_in_words};
use super::sheet::Row;
use super::vocabulary::StateRole;
use crate::Error;
use crate::import::builder::{Builder, Label};
use crate::import::text::cited;

pub(super) struct Filling<'a, 'b> {
    pub builder: &'b mut Builder,
    pub names: &'b Names<'a>,
    states: FxHashMap<&'a str, State>,
    /// The states where an arrow starts or ends.
    has_arrows: FxHashSet<State>,
    /// The states that were first met as targets.
    strangers: Vec<String>,
    /// A word such as “none” that stood for no target.
    nothing: Option<&'a str>,
}

impl<'a, 'b> Filling<'a, 'b> {
    pub(super) fn new(builder: &'b mut Builder, names: &'b Names<'a>) -> Self {
        if let Some(notice) = names.notice() {
            builder.notice(notice);
        }
        Self {
            builder,
            names,
            states: FxHashMap::default(),
            has_arrows: FxHashSet::default(),
            strangers: Vec::new(),
            nothing: None,
        }
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.states.contains_key(name)
    }

    /// The state, added if it is new. Marks count wherever they stand.
    pub(super) fn state(&mut self, marked: Marked<'a>) -> Result<State, Error> {
        let state = match self.states.get(marked.name) {
            Some(&state) => state,
            None => self.builder.state(marked.name, None)?,
        };
        self.states.insert(marked.name, state);
        if marked.initial {
            self.builder.mark_initial(state);
        }
        if marked.accepting {
            self.builder.mark_accepting(state);
        }
        Ok(state)
    }

    /// The state that a row is about.
    pub(super) fn source(&self, row: Row<'a>, column: usize) -> Result<Marked<'a>, Error> {
        let marked = self.names.marked(row.cell(column));
        if marked.name.is_empty() {
            return Err(row.error(column, "this row has no state"));
        }
        Ok(marked)
    }

    /// The states in a cell of targets, added if they are new.
    pub(super) fn targets(&mut self, row: Row<'a>, column: usize) -> Result<Vec<State>, Error> {
        let cell = row.cell(column);
        if self.names.pairs_state(cell) {
            let cause = "pairs a state with something else, as the table of a pushdown automaton, \
                         a Turing machine or a transducer does; only finite automata can be opened";
            return Err(row.error(column, format!("{} {cause}", cited(cell))));
        }
        let targets = self.names.targets(cell);
        if targets.is_empty() && is_nothing_in_words(cell) {
            self.nothing = Some(cell);
        }
        let mut states = Vec::new();
        for target in targets {
            if !self.has(target.name) {
                self.strangers.push(format!("{} (line {})", cited(target.name), row.line()));
            }
            states.push(self.state(target)?);
        }
        Ok(states)
    }

    pub(super) fn arrow(&mut self, from: State, label: &Label, to: State) -> Result<(), Error> {
        self.has_arrows.extend([from, to]);
        self.builder.arrow(from, label, to)
    }

    /// Says which targets have no row or column of their own.
    pub(super) fn notice_strangers(&mut self, own: &str) {
        if self.strangers.is_empty() {
            return;
        }
        self.builder.notice(format!(
            "These targets have no {own}, and became states without arrows out: {}.",
            list(&self.strangers)
        ));
        if self.strangers.iter().all(|stranger| stranger.contains('/')) {
            self.builder.notice(
                "This looks like a Mealy machine (a transducer). Foata has no outputs; remove \
                 them from the cells to keep its arrows.",
            );
        }
    }

    /// Applies the declarations, and says which states nothing leads to or from.
    pub(super) fn finish(mut self, declarations: &Declarations<'a>) -> Result<(), Error> {
        if let Some(word) = self.nothing {
            self.builder.notice(format!("{} was read as no target.", cited(word)));
        }
        for marked in self.declared(&declarations.states) {
            self.state(marked)?;
        }
        self.give_declared(&declarations.initial, StateRole::Initial)?;
        self.give_declared(&declarations.accepting, StateRole::Accepting)?;
        self.notice_lone_states();
        Ok(())
    }

    fn give_declared(&mut self, cells: &[&'a str], role: StateRole) -> Result<(), Error> {
        for mut marked in self.declared(cells) {
            marked.give(role);
            self.state(marked)?;
        }
        Ok(())
    }

    fn notice_lone_states(&mut self) {
        let mut lone: Vec<State> = self.states.values().copied().collect();
        lone.retain(|state| !self.has_arrows.contains(state));
        lone.sort_unstable();
        if !lone.is_empty() {
            let lone: Vec<String> =
                lone.iter().map(|&state| cited(self.builder.name(state))).collect();
            self.builder.notice(format!(
                "These have no arrows in or out, and may not be meant as states: {}.",
                list(&lone)
            ));
        }
    }

    /// By now the states without a row are known as well.
    fn declared(&self, cells: &[&'a str]) -> Vec<Marked<'a>> {
        if cells.is_empty() {
            return Vec::new();
        }
        let names = Names::exact(self.states.keys().copied());
        cells.iter().flat_map(|cell| names.targets(cell)).collect()
    }
}
