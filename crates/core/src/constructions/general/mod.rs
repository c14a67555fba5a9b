//! The general construction, which needs no fairness. It is not in the paper.
//!
//! A process sorts the events of its view into *zones* by who is known to know them, after Genest
//! and Muscholl (2006) and Genest, Gimbert, Muscholl and Walukiewicz (2010). Of each zone it keeps
//! the labels of the last events, which are reused as in Zielonka (1987) and Mukund and Sohoni
//! (1997), and a short word with the same effect. docs/constructions.md has the rules.

mod cut;
mod local;
pub(crate) mod report;
mod stand_ins;
mod synchronise;
pub(crate) mod zone;

use std::sync::Arc;

use super::contract::{AsynchronousAutomaton, Local, Refused, Successors};
use super::cursor::CursorOf;
use super::description::{Built, Description, Growth, Storage};
use crate::{
    Blocked, BuildError, Cut, Letter, Process, ProcessSet, Recipe, Role, Specification, State,
    StepReport, Verdict,
};
use cut::cut;
use local::{STATE, ZoneList};
use report::Gossip;
use stand_ins::StandIns;
use synchronise::{Latest, synchronise};
use zone::{Label, Team, Zone};

pub(super) const GENERAL: Description = Description {
    growth: Growth::Finite,
    takes_k: false,
    has_two_cuts: false,
    keeps_zones: true,
    build,
};

fn build(specification: &Arc<Specification>, recipe: Recipe) -> Result<Built, BuildError> {
    if recipe.k.is_some() {
        return Err(BuildError::GeneralWithK);
    }
    if recipe.cut == Cut::Eager {
        return Err(BuildError::GeneralWithEagerCut);
    }
    let alphabet = specification.alphabet();
    let automaton = General {
        specification: specification.clone(),
        everyone: alphabet.processes().collect(),
        teams: alphabet.letters().map(|letter| Team::of(alphabet, letter)).collect(),
        stand_ins: StandIns::new(specification),
    };
    let storage = Storage { fields: &[STATE], role: Role::Counting, bounds: None, log_bound: None };
    Ok(Built {
        start: Box::new(CursorOf::new(specification, automaton)),
        storage: vec![storage; alphabet.process_count()],
        restriction: None,
        tree: None,
    })
}

#[derive(Clone, Debug)]
struct General {
    specification: Arc<Specification>,
    everyone: ProcessSet,
    /// That of each letter.
    teams: Vec<Team>,
    stand_ins: StandIns,
}

#[derive(Clone, Debug)]
struct Scratch {
    joint: ZoneList,
    latest: Latest,
}

impl AsynchronousAutomaton for General {
    type Local = ZoneList;
    type Scratch = Scratch;

    fn scratch(&self) -> Scratch {
        let latest = Latest::new(self.specification.alphabet().process_count());
        Scratch { joint: ZoneList::default(), latest }
    }

    fn initial(&self, _: Process) -> ZoneList {
        ZoneList::initial(self.specification.dfa(), self.everyone)
    }

    fn transition<'scratch>(
        &self,
        global: &[ZoneList],
        letter: Letter,
        scratch: &'scratch mut Scratch,
        mut report: Option<&mut StepReport>,
    ) -> Result<Successors<'scratch, ZoneList>, Refused> {
        let dfa = self.specification.dfa();
        let loc = self.specification.alphabet().loc(letter);
        let team = self.teams[letter.index()];

        let gossip = report.as_deref_mut().map(|report| &mut report.gossip);
        let value = self.gossip(global, loc, scratch, gossip);
        let joint = &mut scratch.joint;
        self.end_phase(joint, report.as_deref_mut());

        if let Some(report) = report.as_deref_mut() {
            report.reading = Some(dfa.walk(joint.state, joint.letters().chain([letter])));
        }
        if value.and_then(|state| dfa.next(state, letter)).is_none() {
            if let Some(report) = report {
                report.blocked = report.reading.clone().map(Blocked::Dead);
            }
            return Err(Refused);
        }
        joint.append([&Zone::of_event(loc, Label::unnumbered(team), &[letter])].into_iter());
        self.end_phase(joint, report.as_deref_mut());

        let zone_cut = report.as_deref_mut().map(|report| &mut report.zone_cut);
        cut(dfa, &self.stand_ins, joint, team, zone_cut);
        self.end_phase(joint, report);
        Ok(Successors::Alike(joint))
    }

    fn final_state(
        &self,
        global: &[ZoneList],
        scratch: &mut Scratch,
        mut verdict: Option<&mut Verdict>,
    ) -> Result<State, Refused> {
        let gossip = verdict.as_deref_mut().map(|verdict| &mut verdict.gossip);
        let value = self.gossip(global, self.everyone, scratch, gossip);
        if value.is_none()
            && let Some(verdict) = verdict
        {
            verdict.refusal = verdict.gossip.as_ref().map(|it| Blocked::Dead(it.value.clone()));
        }
        value.ok_or(Refused)
    }
}

impl General {
    /// Synchronises `processes` in the scratch, and returns the DFA's state on their joint view.
    fn gossip(
        &self,
        global: &[ZoneList],
        processes: ProcessSet,
        Scratch { joint, latest }: &mut Scratch,
        report: Option<&mut Option<Gossip>>,
    ) -> Option<State> {
        let dfa = self.specification.dfa();
        let mut meetings = Vec::new();
        synchronise(global, processes, joint, latest, report.is_some().then_some(&mut meetings));
        if let Some(report) = report {
            *report = Some(Gossip {
                first: processes.iter().next().unwrap_or_default(),
                meetings,
                joint: joint.shown(&self.specification),
                value: dfa.walk(joint.state, joint.letters()),
            });
        }
        dfa.read(joint.state, joint.letters())
    }

    fn end_phase(&self, joint: &ZoneList, report: Option<&mut StepReport>) {
        if let Some(report) = report {
            Successors::Alike(joint).end_phase(&self.specification, report);
        }
    }
}
