//! One run with every moment of it within quick reach.

use std::sync::Arc;

use crate::automaton::Scratch;
use crate::trace::levels;
use crate::whole::Lockstep;
use crate::{
    Automaton, Construction, Cut, Letter, LocalState, Options, Process, ProcessSet, State, Trace,
};

/// A global state is kept every so many letters, and the ones between are replayed.
const STRIDE: usize = 32;

/// The run of an automaton on a word.
#[derive(Clone, Debug)]
pub struct Timeline {
    automaton: Arc<Automaton>,
    trace: Trace,
    /// The DFA's own states, up to its death.
    states: Vec<State>,
    blocked_at: Option<usize>,
    /// Empty for `infinite`, whose views are read off the trace.
    checkpoints: Vec<Arc<[LocalState]>>,
    /// Under bags: each event's level among its bag's events.
    bag_levels: Vec<u32>,
    /// Under bags: for each bag, the trace's level at which each of its own steps begins.
    bag_columns: Vec<Vec<u32>>,
}

/// Where the suffixes lie in the trace at one moment. No process knows this; it is for drawing.
#[derive(Clone, Debug)]
pub struct Placement<'a> {
    timeline: &'a Timeline,
    heights: Vec<usize>,
}

impl Timeline {
    /// Runs `automaton` on `word`, as far as it goes.
    pub fn new(automaton: impl Into<Arc<Automaton>>, word: &[Letter]) -> Self {
        Self::resume(automaton.into(), word, Vec::new())
    }

    /// The run on another word. What the two have in common is not run again.
    #[doc(hidden)]
    pub fn with_word(&self, word: &[Letter]) -> Self {
        let common = self.word().iter().zip(word).take_while(|(a, b)| a == b).count();
        let kept = self.checkpoints.iter().take(common / STRIDE + 1).cloned().collect();
        Self::resume(self.automaton.clone(), word, kept)
    }

    fn resume(
        automaton: Arc<Automaton>,
        word: &[Letter],
        mut checkpoints: Vec<Arc<[LocalState]>>,
    ) -> Self {
        let states = automaton.dfa().walk(automaton.dfa().initial(), word.iter().copied()).states;
        let blocked_at = match automaton.options().construction {
            Construction::Infinite => first_blocked_view(&automaton, word),
            _ => run(&automaton, word, &mut checkpoints),
        };
        let trace = Trace::new(automaton.alphabet(), word);
        let (mut bag_levels, mut bag_columns) = (Vec::new(), Vec::new());
        if let Some(tree) = automaton.bags() {
            let bag_of = |letter| tree.bag_of_letter(automaton.alphabet(), letter);
            bag_levels = levels(automaton.alphabet(), word, |letter| bag_of(letter).is_some());
            bag_columns = vec![Vec::new(); tree.nodes().len()];
            for (event, &letter) in word.iter().enumerate() {
                let Some(bag) = bag_of(letter) else { continue };
                let (columns, column) = (&mut bag_columns[bag], trace.level(event) as u32);
                match columns.get_mut(bag_levels[event] as usize) {
                    Some(earliest) => *earliest = column.min(*earliest),
                    None => columns.push(column),
                }
            }
        }
        Self { automaton, trace, states, blocked_at, checkpoints, bag_levels, bag_columns }
    }

    /// The automaton.
    pub fn automaton(&self) -> &Arc<Automaton> {
        &self.automaton
    }

    /// The word.
    pub fn word(&self) -> &[Letter] {
        self.trace.word()
    }

    /// The word's trace.
    #[doc(hidden)]
    pub fn trace(&self) -> &Trace {
        &self.trace
    }

    /// The index of the letter that is blocked.
    pub fn blocked_at(&self) -> Option<usize> {
        self.blocked_at
    }

    /// The number of letters that the automaton reads.
    pub fn readable(&self) -> usize {
        self.blocked_at.unwrap_or(self.word().len())
    }

    /// Whether the automaton accepts the word.
    pub fn accepted(&self) -> bool {
        let end = self.word().len();
        self.blocked_at.is_none() && self.automaton.verdict(&self.global_state(end)).accepted
    }

    /// The DFA's own state after `length` letters; `None` once it is dead.
    pub fn dfa_state(&self, length: usize) -> Option<State> {
        self.states.get(length).copied()
    }

    /// The index of the letter at which the DFA dies.
    pub fn died_at(&self) -> Option<usize> {
        Some(self.states.len() - 1).filter(|&index| index < self.word().len())
    }

    /// The global state after `length` letters, or after all that can be read.
    pub fn global_state(&self, length: usize) -> Vec<LocalState> {
        let (length, alphabet) = (length.min(self.readable()), self.automaton.alphabet());
        let Some(checkpoint) = self.checkpoints.get(length / STRIDE) else {
            let mut global = self.automaton.initial();
            for (process, local) in alphabet.processes().zip(&mut global) {
                let view = self.trace.view(alphabet, ProcessSet::of(process), length);
                local.suffix = self.trace.foata(alphabet, &view);
            }
            return global;
        };
        let (mut global, mut scratch) = (checkpoint.to_vec(), Scratch::new(&self.automaton));
        for &letter in &self.word()[length - length % STRIDE..length] {
            self.automaton.advance(&mut global, letter, &mut scratch, None);
        }
        global
    }

    /// The index of the first letter at whose synchronisation a weakened automaton goes wrong.
    #[doc(hidden)]
    pub fn goes_wrong_at(&self) -> Option<usize> {
        Lockstep::first_wrong(&self.automaton, self.word())
    }

    /// Where the suffixes lie after `length` letters.
    #[doc(hidden)]
    pub fn placement(&self, length: usize) -> Placement<'_> {
        let (alphabet, tree) = (self.automaton.alphabet(), self.automaton.bags());
        let mut heights = vec![0; alphabet.process_count()];
        let mut open: ProcessSet = alphabet.processes().collect();
        for (event, &letter) in self.word()[..length].iter().enumerate().rev() {
            let loc = alphabet.loc(letter);
            if !loc.meets(open) || tree.is_some_and(|t| t.bag_of_letter(alphabet, letter).is_none())
            {
                continue;
            }
            let level = self.bag_levels.get(event).map_or(self.trace.level(event), |&l| l as usize);
            for process in loc.iter().filter(|&process| open.contains(process)) {
                heights[process.index()] = level + 1;
            }
            open = open.without(loc);
            if open == ProcessSet::EMPTY {
                break;
            }
        }
        Placement { timeline: self, heights }
    }
}

impl Placement<'_> {
    /// The number of steps in the joint view of `processes`; under bags, of their bag's letters.
    /// A suffix of n steps is the last n of them.
    pub fn height(&self, processes: ProcessSet) -> usize {
        processes.iter().map(|process| self.heights[process.index()]).max().unwrap_or(0)
    }

    /// The trace's level for the step at `index` in the view of `process`.
    pub fn level(&self, process: Process, index: usize) -> usize {
        let tree = self.timeline.automaton.bags();
        let column =
            tree.and_then(|tree| self.timeline.bag_columns[tree.bag_of(process)].get(index));
        column.map_or(index, |&column| column as usize)
    }

    /// The event with `letter` in the step at `index`, counted as for [`level`](Self::level).
    pub fn event(&self, index: usize, letter: Letter) -> Option<usize> {
        let Timeline { trace, bag_levels, .. } = self.timeline;
        let is_it = |&event: &usize| trace.word()[event] == letter;
        if bag_levels.is_empty() {
            trace.events_at(index).find(is_it)
        } else {
            (0..bag_levels.len()).filter(is_it).find(|&event| bag_levels[event] as usize == index)
        }
    }
}

/// Runs on from the last checkpoint, and returns the index of the blocked letter.
fn run(
    automaton: &Automaton,
    word: &[Letter],
    checkpoints: &mut Vec<Arc<[LocalState]>>,
) -> Option<usize> {
    if checkpoints.is_empty() {
        checkpoints.push(automaton.initial().into());
    }
    let mut global = checkpoints[checkpoints.len() - 1].to_vec();
    let mut scratch = Scratch::new(automaton);
    for (index, &letter) in word.iter().enumerate().skip((checkpoints.len() - 1) * STRIDE) {
        if !automaton.advance(&mut global, letter, &mut scratch, None) {
            return Some(index);
        }
        if (index + 1).is_multiple_of(STRIDE) {
            checkpoints.push(global.as_slice().into());
        }
    }
    None
}

/// Where `infinite` blocks, without reading a whole view at every letter. All constructions block
/// by one rule, so with a k a cutting one can tell. Without, each process carries the DFA's state
/// on its view and reads only what it learns, which is O(|word| · |P|) in all.
fn first_blocked_view(automaton: &Automaton, word: &[Letter]) -> Option<usize> {
    let (alphabet, dfa) = (automaton.alphabet(), automaton.dfa());
    if let Some(k) = automaton.restriction() {
        let options = Options { construction: Construction::Counter, cut: Cut::Eager, k: Some(k) };
        let cutting = Automaton::new(automaton.specification().clone(), options).ok()?;
        return run(&cutting, word, &mut Vec::new());
    }
    if dfa.read(dfa.initial(), word.iter().copied()).is_some() {
        return None;
    }
    let count = alphabet.process_count();
    // Events are filed under their first participant; a view holds a prefix of each file.
    let mut files: Vec<Vec<usize>> = vec![Vec::new(); count];
    let mut views = vec![(dfa.initial(), vec![0; count]); count];
    for (event, &letter) in word.iter().enumerate() {
        let participants = alphabet.participants(letter);
        let first = participants[0].index();
        let (state, mut clock) = views[first].clone();
        let mut news = Vec::new();
        for (owner, known) in clock.iter_mut().enumerate() {
            let most = participants.iter().map(|p| views[p.index()].1[owner]).max().unwrap_or(0);
            news.extend_from_slice(&files[owner][*known..most]);
            *known = most;
        }
        news.sort_unstable();
        let Some(state) = dfa.read(state, news.iter().map(|&at| word[at]).chain([letter])) else {
            return Some(event);
        };
        files[first].push(event);
        clock[first] += 1;
        participants.iter().for_each(|process| views[process.index()] = (state, clock.clone()));
    }
    None
}
