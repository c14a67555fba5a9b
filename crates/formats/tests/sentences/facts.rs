//! What is the case at one moment of a run, by the definitions. Of the automaton, only what the
//! processes store and which letter is blocked are taken on trust, as the core's tests check those.

use std::cell::OnceCell;
use std::fmt;

use foata_core::*;
use foata_oracle::{Events, Order};
use foata_scene::notation::Names;
use foata_scene::scene::{Row, Scene};

use crate::reading::{Reading, Steps};

pub struct Facts<'a> {
    pub timeline: &'a Timeline,
    pub automaton: &'a Automaton,
    pub order: &'a Order<'a>,
    pub names: Names<'a>,
    pub scene: &'a Scene,
    /// The letters that were read before this one, or before the final synchronisation.
    pub before: usize,
    pub letter: Option<Letter>,
    /// The processes that synchronise.
    pub participants: ProcessSet,
    /// What each process stored before they did.
    pub stored: Vec<LocalState>,
    /// The union of their views.
    pub joint: Events,
    /// The joint view with the letter on top of it.
    pub expanded: Events,
    /// The processes that a sentence is about, where it does not name them.
    pub subject: ProcessSet,
    /// The events that a tooltip is about.
    pub pointed_events: Events,
    /// Each process's view before this letter, and then at this moment.
    views_before: Vec<Events>,
    views_now: Vec<Events>,
    /// Each process's longest wait so far, among the letters that it counts.
    longest_waits: OnceCell<Vec<usize>>,
}

/// Where a sentence was said.
impl fmt::Display for Facts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { automaton, scene, .. } = self;
        let finale = if scene.finale { ", in the final synchronisation" } else { "" };
        writeln!(f, "at {:?}{finale} of {}", scene.moment, self.names.word(self.timeline.word()))?;
        let keep = automaton.keep(Process::new(0));
        let modulus = automaton.modulus(Process::new(0));
        write!(f, "under {:?}, keeping {keep} modulo {modulus:?}", automaton.recipe())
    }
}

pub fn prefix(length: usize) -> Events {
    (0..length).collect()
}

pub fn union(sets: &[Events]) -> Events {
    sets.iter().flatten().copied().collect()
}

pub fn steps_of(local: &LocalState) -> Vec<Vec<Letter>> {
    local.suffix.steps().map(|step| step.letters().collect()).collect()
}

impl<'a> Facts<'a> {
    pub fn new(
        timeline: &'a Timeline,
        order: &'a Order<'a>,
        names: Names<'a>,
        scene: &'a Scene,
    ) -> Self {
        let automaton = timeline.automaton();
        let moment = scene.moment;
        let has_letter = !scene.finale && moment.step > 0;
        let before = if has_letter { moment.step - 1 } else { moment.completed() };
        let letter = has_letter.then(|| timeline.word()[before]);
        let participants = match letter {
            Some(letter) => automaton.alphabet().loc(letter),
            None if scene.finale => automaton.alphabet().processes().collect(),
            None => ProcessSet::EMPTY,
        };
        let views = |events: Events| -> Vec<Events> {
            automaton.alphabet().processes().map(|process| order.view(process, &events)).collect()
        };
        let views_before = views(prefix(before));
        let joint: Events =
            participants.iter().flat_map(|it| views_before[it.index()].clone()).collect();
        let expanded = joint.iter().copied().chain(has_letter.then_some(before)).collect();
        let mut facts = Self {
            timeline,
            automaton,
            order,
            names,
            scene,
            before,
            letter,
            participants,
            stored: timeline.global_state(before),
            joint,
            expanded,
            subject: ProcessSet::EMPTY,
            pointed_events: Events::new(),
            views_before,
            views_now: Vec::new(),
            longest_waits: OnceCell::new(),
        };
        facts.views_now = views(facts.happened());
        // The final synchronisation of bags stops at the first that refuses.
        let pooled = if scene.finale { scene.active() } else { participants };
        let pooled_view = facts.knowledge(pooled);
        for process in pooled.iter() {
            facts.views_now[process.index()].clone_from(&pooled_view);
        }
        facts
    }

    pub fn everyone(&self) -> ProcessSet {
        self.automaton.alphabet().processes().collect()
    }

    pub fn first(&self) -> Process {
        self.participants.iter().next().unwrap()
    }

    pub fn is_alone(&self) -> bool {
        self.participants.iter().count() == 1
    }

    pub fn participants_that(&self, is_such: impl Fn(Process) -> bool) -> ProcessSet {
        self.participants.iter().filter(|&process| is_such(process)).collect()
    }

    pub fn loc(&self, event: usize) -> ProcessSet {
        self.automaton.alphabet().loc(self.timeline.word()[event])
    }

    pub fn is_blocked(&self) -> bool {
        self.letter.is_some() && self.timeline.blocked_at() == Some(self.before)
    }

    /// The events so far, without one that is yet to be appended or is refused.
    pub fn happened(&self) -> Events {
        let is_appended = self.letter.is_some()
            && self.scene.moment.phase != Phase::Synchronise
            && !self.is_blocked();
        prefix(self.before + usize::from(is_appended))
    }

    /// The view of `process` before this letter.
    pub fn view(&self, process: Process) -> Events {
        self.views_before[process.index()].clone()
    }

    /// What `processes` know between them at this moment.
    pub fn knowledge(&self, processes: ProcessSet) -> Events {
        processes.iter().fold(Events::new(), |mut all, process| {
            all.append(&mut self.views_now[process.index()].clone());
            all
        })
    }

    /// The processes whose views, `within` an ideal, have all of `events`.
    pub fn knowers(&self, events: &Events, within: &Events) -> ProcessSet {
        let knows = |&process: &Process| events.is_subset(&self.order.view(process, within));
        self.everyone().iter().filter(knows).collect()
    }

    pub fn row(&self, process: Process) -> &'a Row {
        self.scene.rows.iter().find(|row| row.process == process).unwrap()
    }

    /// What the first participant stores at this moment.
    pub fn shown(&self) -> &'a LocalState {
        &self.row(self.first()).local
    }

    /// The bag of `process`, or everyone if there are no bags.
    pub fn group(&self, process: Process) -> ProcessSet {
        match self.automaton.bags() {
            Some(tree) => tree.nodes()[tree.bag_of(process)].members,
            None => self.everyone(),
        }
    }

    /// The `events` that the suffix and the counter of `process` account for.
    pub fn counted(&self, process: Process, events: &Events) -> Events {
        let group = self.group(process);
        if group == self.everyone() {
            return events.clone();
        }
        events.iter().copied().filter(|&event| group.covers(self.loc(event))).collect()
    }

    pub fn steps(&self, process: Process, events: &Events) -> Vec<Events> {
        self.order.layers(&self.counted(process, events))
    }

    pub fn spelt(&self, steps: &[Events]) -> Vec<Vec<Letter>> {
        steps.iter().map(|step| self.order.letters(step)).collect()
    }

    /// The steps of its view that `process` had cut before this letter.
    pub fn cut_by(&self, process: Process) -> Vec<Events> {
        let mut steps = self.steps(process, &self.view(process));
        steps.truncate(steps.len() - self.stored[process.index()].suffix.step_count());
        steps
    }

    /// The most steps that a participant had cut.
    pub fn cut_by_any(&self) -> Vec<Events> {
        self.participants.iter().map(|process| self.cut_by(process)).max_by_key(Vec::len).unwrap()
    }

    pub fn state_on(&self, events: &Events) -> Option<State> {
        self.read(self.automaton.dfa().initial(), &self.order.letters(events))
    }

    pub fn read(&self, from: State, word: &[Letter]) -> Option<State> {
        self.automaton.dfa().read(from, word.iter().copied())
    }

    pub fn is_walk(&self, reading: &Reading) -> bool {
        self.read(reading.from, &reading.word) == Some(reading.to)
    }

    /// What is left of `events` after `word`; `None` if no ordering of them starts so.
    pub fn after(&self, word: &[Letter], events: &Events) -> Option<Events> {
        let mut rest = events.clone();
        for &letter in word {
            let event = *rest.iter().find(|&&event| self.timeline.word()[event] == letter)?;
            rest.remove(&event);
            if rest.iter().any(|&other| self.order.le(other, event)) {
                return None;
            }
        }
        Some(rest)
    }

    pub fn is_ordering(&self, word: &[Letter], events: &Events) -> bool {
        self.after(word, events).is_some_and(|rest| rest.is_empty())
    }

    /// For each wait of `process`, those of `events` that some ordering puts into it.
    pub fn waits(&self, process: Process, events: &Events) -> Vec<Events> {
        let own = events.iter().copied().filter(|&event| self.loc(event).contains(process));
        let ends: Vec<Option<usize>> =
            [None].into_iter().chain(own.map(Some)).chain([None]).collect();
        let between = |pair: &[Option<usize>]| {
            let is_below = |event| pair[0].is_some_and(|low| self.order.le(event, low));
            let is_above = |event| pair[1].is_some_and(|high| self.order.le(high, event));
            events.iter().copied().filter(|&event| !is_below(event) && !is_above(event)).collect()
        };
        ends.windows(2).map(between).collect()
    }

    pub fn longest_wait(&self, process: Process, events: &Events) -> usize {
        self.waits(process, events).iter().map(Events::len).max().unwrap()
    }

    pub fn is_fair(&self, k: usize, group: ProcessSet, events: &Events) -> bool {
        group.iter().all(|process| self.longest_wait(process, events) < k)
    }

    /// Whether the trace so far is k-fair; under bags, in the letters of the bag of `process`.
    pub fn is_group_fair(&self, k: usize, process: Process) -> bool {
        let waits = self.longest_waits.get_or_init(|| {
            let wait = |it| self.longest_wait(it, &self.counted(it, &self.happened()));
            self.everyone().iter().map(wait).collect()
        });
        self.group(process).iter().all(|member| waits[member.index()] < k)
    }

    pub fn k(&self, process: Process) -> usize {
        self.automaton.k(process).unwrap() as usize
    }

    /// `number` as a counter of the participants holds it.
    pub fn on_dial(&self, number: usize) -> usize {
        self.automaton.modulus(self.first()).map_or(number, |modulus| number % modulus as usize)
    }

    /// Whether lowered bounds have left the participants with something else than their joint view.
    pub fn is_misled(&self) -> bool {
        if !self.automaton.is_weakened() {
            return false;
        }
        let steps = self.order.layers(&self.knowledge(self.participants));
        let shown = steps_of(self.shown());
        let Some(cut) = steps.len().checked_sub(shown.len()) else { return true };
        matches!(self.scene.blocked(), Some(Blocked::Misaligned(_)))
            || !Steps::Written(shown).are(&self.spelt(&steps[cut..]))
            || self.state_on(&union(&steps[..cut])) != Some(self.shown().state)
    }
}
