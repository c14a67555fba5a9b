//! What is lit on the drawing: a fault, a witness, or the run. It is worked out afresh from the
//! state each time, so it cannot go stale.

use std::sync::Arc;

use foata_core::{Analysis, BuildError, Fairness, Fault, Letter, Phase, State, Transition, Walk};

use crate::model::{self, Spotlight, Tab};

/// A fault or a witness lights up to this many arrows, which is more than a drawing can have states.
const LIT: usize = 500;

#[derive(Default)]
pub struct Highlight {
    /// States and arrows with the class that lights them. The first entry for each counts.
    states: Vec<(State, &'static str)>,
    arrows: Vec<(State, State, &'static str)>,
    /// The analysis, if its useless states are dimmed. There may be a million of those.
    dimmed: Option<Arc<Analysis>>,
    /// The arrows that the stored state walks along during a cut.
    pub walk: Vec<(State, State)>,
    pub current: Option<State>,
}

impl Highlight {
    pub fn of(state: &model::PageState) -> Self {
        let mut lit = Self::default();
        let Some(analysis) = &state.derived.analysis else { return lit };
        let spotlight = state.view.spotlight.or(match state.derived.automaton {
            Some(Err(BuildError::Unfair)) => Some(Spotlight::Fairness),
            Some(Err(BuildError::BadBags)) => {
                analysis.bag_fairness.iter().position(|bag| bag.k().is_none()).map(Spotlight::Bag)
            }
            _ => None,
        });
        let fairness = match spotlight {
            Some(Spotlight::Fairness) => analysis.fairness.as_ref(),
            Some(Spotlight::Bag(bag)) => analysis.bag_fairness.get(bag),
            None => None,
        };
        match fairness {
            Some(Fairness::Unfair(witness)) => lit.path(&witness.walk, "bad"),
            Some(Fairness::Fair { longest: Some(witness), .. }) => lit.path(&witness.walk, "other"),
            _ if state.view.tab == Tab::Automaton => {}
            _ => lit.run(state),
        }
        lit.faults(&state.draft().transitions, analysis);
        if analysis.useless.len() < state.draft().states.len() {
            lit.dimmed = Some(analysis.clone());
        }
        lit
    }

    pub fn state(&self, state: State) -> &'static str {
        match self.states.iter().find(|lit| lit.0 == state) {
            Some(&(_, class)) => class,
            None if self.is_dimmed(state) => "useless",
            None => "",
        }
    }

    /// The arrows that the run takes at this moment.
    pub fn taken(&self) -> Vec<(State, State)> {
        self.arrows.iter().filter(|lit| lit.2 == "lit").map(|lit| (lit.0, lit.1)).collect()
    }

    fn is_dimmed(&self, state: State) -> bool {
        self.dimmed.as_ref().is_some_and(|analysis| analysis.useless.binary_search(&state).is_ok())
    }

    pub fn arrow(&self, from: State, to: State) -> &'static str {
        let own = self.arrows.iter().find(|lit| (lit.0, lit.1) == (from, to)).map(|lit| lit.2);
        own.unwrap_or(if [from, to].iter().any(|&end| self.state(end) == "useless") {
            "useless"
        } else {
            ""
        })
    }

    fn path(&mut self, walk: &Walk, class: &'static str) {
        self.arrows.extend(walk.arrows().take(LIT).map(|(from, _, to)| (from, to, class)));
        self.states.extend(walk.states.iter().take(LIT).map(|&state| (state, class)));
    }

    fn faults(&mut self, transitions: &[Transition], analysis: &Analysis) {
        for fault in &analysis.faults {
            let is_culprit = |t: &&Transition| match *fault {
                Fault::Epsilon { .. } => t.letter.is_none(),
                Fault::Nondeterministic { from, letter, .. } => {
                    (t.from, t.letter) == (from, Some(letter))
                }
                Fault::Unassigned(ref letters) => {
                    t.letter.is_some_and(|letter| letters.contains(&letter))
                }
                _ => false,
            };
            let class = if matches!(fault, Fault::Unassigned(_)) { "waiting" } else { "bad" };
            self.arrows.extend(
                transitions.iter().filter(is_culprit).take(LIT).map(|t| (t.from, t.to, class)),
            );
        }
        if let Some(broken) = &analysis.broken_diamond {
            self.path(&broken.one, "other");
            // The second path may run through states that trimming removed, but they are drawn.
            let next = |from: State, letter: Letter| {
                transitions.iter().find(|t| (t.from, t.letter) == (from, Some(letter)))
            };
            let mut at = broken.other.states[0];
            for &letter in &broken.other.letters {
                let Some(taken) = next(at, letter) else { break };
                self.arrows.push((at, taken.to, "bad"));
                self.states.push((taken.to, "bad"));
                at = taken.to;
            }
        }
    }

    fn run(&mut self, state: &model::PageState) {
        let Some((run, scene)) = state.shown() else { return };
        let timeline = &run.timeline;
        let walk = match &scene.report {
            Some(report) => report
                .cut
                .as_ref()
                .and_then(|cut| cut.walk.as_ref())
                .filter(|_| scene.moment.phase == Phase::Cut),
            None => scene
                .verdict
                .groups
                .first()
                .map(|group| &group.walk)
                .filter(|_| scene.finale && timeline.automaton().bags().is_none()),
        };
        let before = timeline.dfa_state(scene.moment.step.saturating_sub(1));
        let after = timeline.dfa_state(scene.moment.step).filter(|_| scene.report.is_some());
        self.current = match scene.moment.phase {
            Phase::Expand if scene.report.is_some() => after.or(before),
            _ => timeline.dfa_state(scene.moment.completed()),
        };
        if let Some(walk) = walk.filter(|walk| (1..=64).contains(&walk.letters.len())) {
            self.walk = walk.arrows().map(|(from, _, to)| (from, to)).collect();
            self.arrows.extend(self.walk.iter().map(|&(from, to)| (from, to, "lit")));
            self.states.extend(walk.end().map(|end| (end, "stored")));
        } else if scene.moment.phase != Phase::Cut {
            self.arrows.extend(before.zip(after).map(|(from, to)| (from, to, "lit")));
        }
        let class = if scene.blocked().is_some() { "bad" } else { "current" };
        self.states.extend(self.current.map(|current| (current, class)));
    }
}
