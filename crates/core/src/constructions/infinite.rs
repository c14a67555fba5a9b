//! The infinite automaton: each process stores the Foata normal form of its whole view.
//!
//! It needs no fairness. Views all start at the first step, so there is nothing to align, and
//! nothing is ever cut.

use std::sync::Arc;

use super::contract::{AsynchronousAutomaton, Local, Refused, Successors};
use super::cursor::CursorOf;
use super::description::{Built, Description, Growth, Storage};
use super::phases::{self, Bounds, Buffers};
use crate::{
    BuildError, Foata, Letter, LocalState, Part, Process, ProcessSet, Recipe, Role, Specification,
    State, StepReport, Synchronisation, Verdict,
};

pub(super) const INFINITE: Description = Description {
    growth: Growth::WholeViews,
    takes_k: true,
    has_two_cuts: false,
    keeps_zones: false,
    build,
};

fn build(specification: &Arc<Specification>, recipe: Recipe) -> Result<Built, BuildError> {
    let alphabet = specification.alphabet();
    let everyone = alphabet.processes().collect();
    let bounds = recipe.k.map(|k| Bounds::unbounded(everyone, k)).transpose()?;
    let restriction = phases::restriction(specification, recipe.k);
    let guard = if restriction.is_some() { bounds } else { None };
    let automaton = Infinite { specification: specification.clone(), everyone, guard };
    let storage = Storage { fields: &[], role: Role::View, bounds, log_bound: None };
    Ok(Built {
        start: Box::new(CursorOf::new(specification, automaton)),
        storage: vec![storage; alphabet.process_count()],
        restriction,
        tree: None,
    })
}

#[derive(Clone, Debug)]
struct Infinite {
    specification: Arc<Specification>,
    everyone: ProcessSet,
    /// The k-fairness that views must keep, under restriction.
    guard: Option<Bounds>,
}

#[derive(Clone, Debug)]
struct Scratch {
    joint: Foata,
    buffers: Buffers,
}

impl AsynchronousAutomaton for Infinite {
    type Local = Foata;
    type Scratch = Scratch;

    fn scratch(&self) -> Scratch {
        Scratch { joint: Foata::new(self.specification.alphabet()), buffers: Buffers::default() }
    }

    fn initial(&self, _: Process) -> Foata {
        Foata::new(self.specification.alphabet())
    }

    fn transition<'scratch>(
        &self,
        global: &[Foata],
        letter: Letter,
        scratch: &'scratch mut Scratch,
        mut report: Option<&mut StepReport>,
    ) -> Result<Successors<'scratch, Foata>, Refused> {
        let Scratch { joint, buffers } = scratch;
        let alphabet = self.specification.alphabet();
        let dfa = self.specification.dfa();

        unite_views(global, alphabet.loc(letter), joint);
        buffers.unpack(joint);
        if let Some(report) = report.as_deref_mut() {
            report.synchronisation = Some(self.describe(global, alphabet.loc(letter), joint));
            Successors::Alike(joint).end_phase(&self.specification, report);
        }

        phases::consult_dfa(dfa, dfa.initial(), &buffers.letters, letter, report.as_deref_mut())?;
        let guard = self.guard.as_ref();
        phases::expand(alphabet, guard, joint, letter, buffers, report.as_deref_mut())?;
        if let Some(report) = report {
            Successors::Alike(joint).end_phase(&self.specification, report);
        }
        Ok(Successors::Alike(joint))
    }

    fn final_state(
        &self,
        global: &[Foata],
        scratch: &mut Scratch,
        mut verdict: Option<&mut Verdict>,
    ) -> Result<State, Refused> {
        let Scratch { joint, buffers } = scratch;
        let dfa = self.specification.dfa();
        unite_views(global, self.everyone, joint);
        buffers.unpack(joint);
        let state = phases::read_joint_view(
            dfa,
            dfa.initial(),
            &buffers.letters,
            || self.describe(global, self.everyone, joint),
            verdict.as_deref_mut(),
        )?;
        if let Some(bounds) = &self.guard {
            let alphabet = self.specification.alphabet();
            phases::check_fair_at_end(alphabet, bounds, joint, buffers, verdict)?;
        }
        Ok(state)
    }
}

/// Synchronise: the joint view of `processes` is the union of their views, step by step.
fn unite_views(global: &[Foata], processes: ProcessSet, joint: &mut Foata) {
    joint.set_bits(&[]);
    for process in processes.iter() {
        joint.unite(&global[process.index()], 0);
    }
}

impl Infinite {
    /// Describes the union of the views of `processes`, with the first longest one as the leader.
    fn describe(&self, global: &[Foata], processes: ProcessSet, joint: &Foata) -> Synchronisation {
        let length = |process: Process| global[process.index()].letter_count();
        let longest = processes.iter().map(length).max().unwrap_or(0);
        let leader = processes.iter().find(|&process| length(process) == longest);
        let mut parts = Vec::new();
        for process in processes.iter() {
            let view = &global[process.index()];
            parts.push(Part {
                process,
                before: view.shown(&self.specification),
                reading: length(process) as u64,
                behind: longest - length(process),
                lag: 0,
                dropped: 0,
                learnt: Part::news(view, 0, joint),
            });
        }
        let joint = joint.shown(&self.specification);
        Synchronisation { leader: leader.unwrap_or_default(), parts, joint }
    }
}

impl Local for Foata {
    fn pack(&self, words: &mut Vec<u64>) {
        words.extend_from_slice(self.bits());
    }

    fn unpack(&mut self, words: &[u64]) {
        self.set_bits(words);
    }

    fn show_in(&self, shown: &mut LocalState) {
        shown.suffix.clone_from(self);
    }

    fn take_from(&mut self, shown: &LocalState) {
        self.clone_from(&shown.suffix);
    }
}
