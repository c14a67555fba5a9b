//! The paper's main construction: each process stores a state, a counter and a suffix of its view.
//!
//! Under `counter` the counter grows without bound. Under `finite` it counts modulo 2k, which is
//! all that the two differ in.

mod experiment;
mod local;

use std::sync::Arc;

pub(crate) use experiment::Experiment;

use super::contract::{AsynchronousAutomaton, Refused, Successors};
use super::cursor::CursorOf;
use super::description::{Built, Description, Growth, Storage};
use super::phases::{self, Bounds, Buffers, CountedSuffix, CutRule, Standings};
use crate::{
    Blocked, BuildError, Letter, Misaligned, Process, ProcessSet, Recipe, Role, Specification,
    State, StepReport, Synchronisation, Verdict,
};
use local::{CountingLocal, FIELDS};

pub(super) const COUNTER: Description = Description {
    growth: Growth::UnboundedCounter,
    takes_k: true,
    has_two_cuts: true,
    keeps_zones: false,
    build: |specification, recipe| build(specification, recipe, Bounds::unbounded),
};

pub(super) const FINITE: Description = Description {
    growth: Growth::Finite,
    takes_k: true,
    has_two_cuts: true,
    keeps_zones: false,
    build: |specification, recipe| build(specification, recipe, Bounds::finite),
};

fn build(
    specification: &Arc<Specification>,
    recipe: Recipe,
    bounds_for: fn(ProcessSet, u32) -> Result<Bounds, BuildError>,
) -> Result<Built, BuildError> {
    let k = recipe.k.or(specification.analysis().least_k()).ok_or(BuildError::Unfair)?;
    let bounds = bounds_for(specification.alphabet().processes().collect(), k)?;
    Ok(build_with(specification, recipe, bounds))
}

/// The automaton with these `bounds`, be they the paper's or lower.
pub(crate) fn build_with(
    specification: &Arc<Specification>,
    recipe: Recipe,
    bounds: Bounds,
) -> Built {
    let storage = Storage {
        fields: FIELDS,
        role: Role::Counting,
        bounds: Some(bounds),
        log_bound: bounds.log_bound(specification, 1),
    };
    Built {
        start: Box::new(Counting::start(specification, recipe, bounds)),
        storage: vec![storage; specification.alphabet().process_count()],
        restriction: phases::restriction(specification, recipe.k),
        tree: None,
    }
}

#[derive(Clone, Debug)]
struct Counting {
    specification: Arc<Specification>,
    bounds: Bounds,
    rule: CutRule,
}

#[derive(Clone, Debug)]
struct Scratch {
    /// What the participants have in common, from phase to phase.
    joint: CountingLocal,
    standings: Standings,
    buffers: Buffers,
}

impl AsynchronousAutomaton for Counting {
    type Local = CountingLocal;
    type Scratch = Scratch;

    fn scratch(&self) -> Scratch {
        Scratch {
            joint: self.initial(Process::default()),
            standings: Standings::default(),
            buffers: Buffers::default(),
        }
    }

    fn initial(&self, _: Process) -> CountingLocal {
        CountingLocal {
            state: self.specification.dfa().initial(),
            counted: CountedSuffix::empty(self.specification.alphabet()),
        }
    }

    fn transition<'scratch>(
        &self,
        global: &[CountingLocal],
        letter: Letter,
        scratch: &'scratch mut Scratch,
        mut report: Option<&mut StepReport>,
    ) -> Result<Successors<'scratch, CountingLocal>, Refused> {
        self.synchronise(global, letter, scratch, report.as_deref_mut())?;
        self.expand(letter, scratch, report.as_deref_mut())?;
        self.cut(scratch, report);
        Ok(Successors::Alike(&scratch.joint))
    }

    fn final_state(
        &self,
        global: &[CountingLocal],
        scratch: &mut Scratch,
        mut verdict: Option<&mut Verdict>,
    ) -> Result<State, Refused> {
        let leader = match self.merge(global, self.bounds.members.iter(), scratch) {
            Ok(leader) => leader,
            Err(why) => return Err(Refused::at_end(verdict, Blocked::Misaligned(why))),
        };
        scratch.buffers.unpack(&scratch.joint.counted.suffix);
        let state = phases::read_joint_view(
            self.specification.dfa(),
            scratch.joint.state,
            &scratch.buffers.letters,
            || self.describe(global, leader, scratch),
            verdict.as_deref_mut(),
        )?;
        if let Some(bounds) = self.guard() {
            let alphabet = self.specification.alphabet();
            let suffix = &scratch.joint.counted.suffix;
            phases::check_fair_at_end(alphabet, bounds, suffix, &mut scratch.buffers, verdict)?;
        }
        Ok(state)
    }
}

impl Counting {
    fn start(specification: &Arc<Specification>, recipe: Recipe, bounds: Bounds) -> CursorOf<Self> {
        let is_restricted = phases::restriction(specification, recipe.k).is_some();
        let rule = CutRule { cut: recipe.cut, is_restricted };
        CursorOf::new(specification, Self { specification: specification.clone(), bounds, rule })
    }

    /// The letter's processes pool their suffixes, and take the leader's state and counter.
    fn synchronise(
        &self,
        global: &[CountingLocal],
        letter: Letter,
        scratch: &mut Scratch,
        report: Option<&mut StepReport>,
    ) -> Result<(), Refused> {
        let participants = self.specification.alphabet().participants(letter);
        let leader = match self.merge(global, participants.iter().copied(), scratch) {
            Ok(leader) => leader,
            Err(why) => return Err(Refused::on_letter(report, Blocked::Misaligned(why))),
        };
        let joint = &scratch.joint.counted.suffix;
        let leaders = &global[leader.index()].counted.suffix;
        scratch.buffers.unpack(joint);
        scratch.buffers.have_passed = joint.letter_count() == leaders.letter_count();
        if let Some(report) = report {
            report.synchronisation = Some(self.describe(global, leader, scratch));
            Successors::Alike(&scratch.joint).end_phase(&self.specification, report);
        }
        Ok(())
    }

    /// The letter becomes a new step, if the DFA can read the suffix and then the letter.
    fn expand(
        &self,
        letter: Letter,
        Scratch { joint, buffers, .. }: &mut Scratch,
        mut report: Option<&mut StepReport>,
    ) -> Result<(), Refused> {
        let alphabet = self.specification.alphabet();
        let dfa = self.specification.dfa();
        phases::consult_dfa(dfa, joint.state, &buffers.letters, letter, report.as_deref_mut())?;
        let suffix = &mut joint.counted.suffix;
        phases::expand(alphabet, self.guard(), suffix, letter, buffers, report.as_deref_mut())?;
        if let Some(report) = report {
            Successors::Alike(joint).end_phase(&self.specification, report);
        }
        Ok(())
    }

    /// Old steps leave the suffix, and the state reads their letters.
    fn cut(
        &self,
        Scratch { joint, buffers, .. }: &mut Scratch,
        mut report: Option<&mut StepReport>,
    ) {
        let dfa = self.specification.dfa();
        let gone = phases::cut(
            self.specification.alphabet(),
            &self.bounds,
            self.rule,
            &mut joint.counted,
            buffers,
            report.as_deref_mut(),
        );
        let before = joint.state;
        // Expand has read these letters from this state, so they are not dead.
        joint.state = dfa.read(before, gone.iter().copied()).unwrap_or(before);
        if let Some(report) = report {
            if let Some(cut) = &mut report.cut {
                cut.walk = Some(dfa.walk(before, gone.iter().copied()));
            }
            Successors::Alike(joint).end_phase(&self.specification, report);
        }
    }

    /// Leaves the merged local state of `processes` in `scratch`, and returns their leader.
    #[inline]
    fn merge(
        &self,
        global: &[CountingLocal],
        processes: impl Iterator<Item = Process>,
        Scratch { joint, standings, .. }: &mut Scratch,
    ) -> Result<Process, Misaligned> {
        let counted = &mut joint.counted;
        let leader = phases::synchronise(&self.bounds, global, processes, counted, standings)?;
        joint.state = global[leader.index()].state;
        Ok(leader)
    }

    /// Describes the merge that was just made.
    fn describe(
        &self,
        global: &[CountingLocal],
        leader: Process,
        scratch: &Scratch,
    ) -> Synchronisation {
        scratch.standings.report(&self.specification, global, leader, &scratch.joint)
    }

    /// The k-fairness that suffixes must keep, under restriction.
    fn guard(&self) -> Option<&Bounds> {
        self.rule.is_restricted.then_some(&self.bounds)
    }
}
