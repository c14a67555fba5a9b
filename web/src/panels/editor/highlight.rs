//! What is lit on a drawing: a fault, a witness, or the run. It is worked out afresh from its
//! sources each time, so it cannot go stale.

use foata_core::{
    Analysis, BuildError, DeadEnd, Draft, Fairness, Fault, Letter, Phase, State, Transition, Walk,
};
use foata_scene::geometry::RoutedDrawing;
use foata_scene::notation::Names;
use foata_scene::scene::Scene;

use crate::model::{Shared, ShownRun, Spotlight};
use crate::ui::graph::Item;

/// A fault or a witness lights up to this many arrows, which is more than a drawing has states.
const MOST_LIT: usize = 500;
/// The stored state is not seen to walk more letters than this.
const LONGEST_WALK: usize = 64;

/// Why a state or an arrow stands out.
#[derive(Clone, Copy, PartialEq)]
pub enum Light {
    /// The DFA is in this state.
    Current,
    /// The run takes this arrow at this moment.
    Taken,
    /// The stored state ends its walk here.
    Stored,
    CurrentAndStored,
    /// The DFA gets here on the view of the processes that act, and is really elsewhere.
    Viewed,
    Bad,
    /// On a path that is not itself at fault.
    Other,
    /// No process takes part in its letter yet.
    Waiting,
    Useless,
}

impl Light {
    pub fn class(self) -> &'static str {
        match self {
            Self::Current => "current",
            Self::Taken => "lit",
            Self::Stored => "stored",
            Self::CurrentAndStored => "current stored",
            Self::Viewed => "viewed",
            Self::Bad => "bad",
            Self::Other => "other",
            Self::Waiting => "waiting",
            Self::Useless => "useless",
        }
    }
}

/// A run, and the moment of it on show.
#[derive(Clone, PartialEq)]
pub struct RunOnShow {
    pub run: Shared<ShownRun>,
    pub scene: Shared<Scene>,
}

/// What a highlight is made from.
#[derive(Clone, PartialEq)]
pub struct HighlightSources {
    /// Nothing is lit without it.
    pub analysis: Option<Shared<Analysis>>,
    pub spotlight: Option<Spotlight>,
    /// It is lit unless the spotlight has a witness to show.
    pub run: Option<RunOnShow>,
}

/// The witness that tells why the automaton could not be built, if one does.
pub fn spotlight_on(error: &BuildError, analysis: &Analysis) -> Option<Spotlight> {
    match error {
        BuildError::Unfair => Some(Spotlight::Fairness),
        BuildError::BadBags => {
            analysis.bag_fairness.iter().position(|bag| bag.k().is_none()).map(Spotlight::Bag)
        }
        _ => None,
    }
}

struct LitState {
    state: State,
    light: Light,
}

struct LitArrow {
    from: State,
    letter: Option<Letter>,
    to: State,
    light: Light,
}

#[derive(Default)]
pub struct Highlight {
    /// The first entry for each state, and for each arrow, counts.
    states: Vec<LitState>,
    arrows: Vec<LitArrow>,
    /// The analysis, if its useless states are dimmed. There may be a million of those.
    dimmed: Option<Shared<Analysis>>,
    /// The arrows that the stored state walks along during a cut.
    pub walk: Vec<(State, State)>,
    /// The step of the run that the walk belongs to.
    pub walk_step: usize,
    pub current: Option<State>,
    /// Whether a witness is lit in place of the run.
    pub has_witness: bool,
    /// What each state that the run has lit stands for.
    pub legend: Vec<LegendEntry>,
}

pub struct LegendEntry {
    /// `None` for a remark.
    pub light: Option<Light>,
    pub text: String,
}

impl Highlight {
    pub fn new(draft: &Draft, sources: &HighlightSources) -> Self {
        let mut highlight = Self::default();
        let Some(analysis) = &sources.analysis else { return highlight };
        let fairness = match sources.spotlight {
            Some(Spotlight::Fairness) => analysis.fairness.as_ref(),
            Some(Spotlight::Bag(bag)) => analysis.bag_fairness.get(bag),
            _ => None,
        };
        let dead_end = match sources.spotlight {
            Some(Spotlight::Doomed) => analysis.doomed.as_ref(),
            Some(Spotlight::Stuck) => analysis.stuck.as_ref(),
            _ => None,
        };
        if let Some(dead_end) = dead_end {
            highlight.light_dead_end(dead_end);
        } else if let Some(Fairness::Unfair(witness)) = fairness {
            highlight.light_path(&witness.walk, Light::Bad);
        } else if let Some(Fairness::Fair { longest: Some(witness), .. }) = fairness {
            highlight.light_path(&witness.walk, Light::Other);
        } else if let Some(shown) = &sources.run {
            highlight.light_run(Names::pretty(draft), shown);
        }
        for fault in &analysis.faults {
            highlight.light_fault(fault, &draft.transitions);
        }
        if let Some(broken) = &analysis.broken_diamond {
            highlight.light_path(&broken.one, Light::Other);
            highlight.light_untrimmed_path(&broken.other, &draft.transitions);
        }
        if analysis.useless.len() < draft.states.len() {
            highlight.dimmed = Some(analysis.clone());
        }
        highlight
    }

    /// One part's share of a product's highlight. It has these `letters`, and is in the `local`
    /// state of each of the product's.
    pub fn projected(&self, letters: &[Letter], local: &dyn Fn(State) -> State) -> Self {
        let mut part = Self { current: self.current.map(local), ..Self::default() };
        for &LitArrow { from, letter, to, light } in &self.arrows {
            let has_moved = local(from) != local(to);
            if has_moved || letter.is_some_and(|letter| letters.contains(&letter)) {
                part.light_arrow(local(from), letter, local(to), light);
            }
        }
        let is_on_path = part.arrows.iter().any(|lit| lit.light != Light::Waiting);
        // Several of the product's states may be one of the part's. Where it is now comes first.
        let (current, others): (Vec<_>, Vec<_>) =
            self.states.iter().partition(|lit| Some(lit.state) == self.current);
        for &LitState { state, light } in current {
            part.light_state(local(state), light);
        }
        for &LitState { state, light } in others {
            if is_on_path || matches!(light, Light::Stored | Light::Viewed) {
                part.light_state(local(state), light);
            }
        }
        part
    }

    pub fn light_current(&mut self, state: State, light: Light) {
        self.current = Some(state);
        self.light_state(state, light);
    }

    pub fn state(&self, state: State) -> Option<Light> {
        if let Some(lit) = self.states.iter().find(|lit| lit.state == state) {
            return Some(lit.light);
        }
        let useless = &self.dimmed.as_ref()?.useless;
        useless.binary_search(&state).is_ok().then_some(Light::Useless)
    }

    pub fn arrow(&self, from: State, to: State) -> Option<Light> {
        if let Some(lit) = self.arrows.iter().find(|lit| lit.from == from && lit.to == to) {
            return Some(lit.light);
        }
        let is_useless = |end| self.state(end) == Some(Light::Useless);
        (is_useless(from) || is_useless(to)).then_some(Light::Useless)
    }

    pub fn item(&self, drawing: &RoutedDrawing, item: Item) -> Option<Light> {
        match item {
            Item::State(index) => self.state(State::new(index)),
            Item::Arrow(index) => self.arrow(drawing.arrows[index].from, drawing.arrows[index].to),
        }
    }

    /// The arrows that the run takes at this moment.
    pub fn taken(&self) -> Vec<(State, State)> {
        let taken = self.arrows.iter().filter(|lit| lit.light == Light::Taken);
        taken.map(|lit| (lit.from, lit.to)).collect()
    }

    fn light_state(&mut self, state: State, light: Light) {
        self.states.push(LitState { state, light });
    }

    pub fn light_arrow(&mut self, from: State, letter: Option<Letter>, to: State, light: Light) {
        self.arrows.push(LitArrow { from, letter, to, light });
    }

    fn light_dead_end(&mut self, DeadEnd { walk, .. }: &DeadEnd) {
        if let Some(end) = walk.end() {
            self.light_current(end, Light::Bad);
        }
        self.light_path(walk, Light::Other);
    }

    fn light_path(&mut self, walk: &Walk, light: Light) {
        self.has_witness = true;
        for (from, letter, to) in walk.arrows().take(MOST_LIT) {
            self.light_arrow(from, Some(letter), to, light);
        }
        for &state in walk.states.iter().take(MOST_LIT) {
            self.light_state(state, light);
        }
    }

    /// A diamond's second path may run through states that trimming removed, but they are drawn.
    fn light_untrimmed_path(&mut self, walk: &Walk, transitions: &[Transition]) {
        let mut at = walk.states[0];
        for &letter in &walk.letters {
            let next = transitions.iter().find(|t| t.from == at && t.letter == Some(letter));
            let Some(next) = next else { break };
            self.light_arrow(at, next.letter, next.to, Light::Bad);
            self.light_state(next.to, Light::Bad);
            at = next.to;
        }
    }

    fn light_fault(&mut self, fault: &Fault, transitions: &[Transition]) {
        let light = if matches!(fault, Fault::Unassigned(_)) { Light::Waiting } else { Light::Bad };
        for culprit in transitions.iter().filter(|t| is_culprit(t, fault)).take(MOST_LIT) {
            self.light_arrow(culprit.from, culprit.letter, culprit.to, light);
        }
    }

    fn light_run(&mut self, names: Names, shown: &RunOnShow) {
        let timeline = &shown.run.timeline;
        let scene = &shown.scene;
        let Some(current) = timeline.dfa_state(scene.happened()) else {
            // Any state that was lit would be taken for the DFA's.
            let letter = timeline.died_at().unwrap_or(0) + 1;
            return self
                .explain(None, format!("The DFA is in no state: it died at letter {letter}"));
        };
        self.current = Some(current);
        let moment = scene.moment;
        let walk = stored_walk(shown).filter(|it| (1..=LONGEST_WALK).contains(&it.letters.len()));
        let stored = walk.and_then(Walk::end);
        let light = if scene.blocked().is_some() {
            Light::Bad
        } else if stored == Some(current) {
            Light::CurrentAndStored
        } else {
            Light::Current
        };
        self.light_state(current, light);
        if scene.is_start() {
            return;
        }
        let shown_as = if light == Light::Bad { Light::Bad } else { Light::Current };
        self.explain(Some(shown_as), format!("on all letters so far: {}", names.state(current)));

        if let Some(walk) = walk {
            self.light_stored_walk(walk, moment.step);
        } else if moment.phase != Phase::Cut
            && let Some(report) = &scene.report
            && let Some(from) = timeline.dfa_state(moment.step - 1)
            && let Some(to) = timeline.dfa_state(moment.step)
        {
            self.light_arrow(from, Some(report.letter), to, Light::Taken);
        }
        if let Some(stored) = stored {
            let what = if scene.finale { "on the joint view" } else { "stored, after what is cut" };
            self.explain(Some(Light::Stored), format!("{what}: {}", names.state(stored)));
        }
        if let Some(viewed) = viewed_state(scene).filter(|&viewed| viewed != current) {
            self.light_state(viewed, Light::Viewed);
            self.explain(
                Some(Light::Viewed),
                format!("on the view alone: {}", names.state(viewed)),
            );
        }
    }

    fn explain(&mut self, light: Option<Light>, text: String) {
        self.legend.push(LegendEntry { light, text });
    }

    fn light_stored_walk(&mut self, walk: &Walk, step: usize) {
        self.walk_step = step;
        for (from, letter, to) in walk.arrows() {
            self.walk.push((from, to));
            self.light_arrow(from, Some(letter), to, Light::Taken);
        }
        if let Some(end) = walk.end() {
            self.light_state(end, Light::Stored);
        }
    }
}

/// Where the DFA gets to on the view that is expanded, if it reads all of it.
fn viewed_state(scene: &Scene) -> Option<State> {
    if scene.moment.phase != Phase::Expand {
        return None;
    }
    scene.report.as_ref()?.reading.as_ref()?.end()
}

fn is_culprit(transition: &Transition, fault: &Fault) -> bool {
    match fault {
        Fault::Epsilon { .. } => transition.letter.is_none(),
        Fault::Nondeterministic { from, letter, .. } => {
            transition.from == *from && transition.letter == Some(*letter)
        }
        Fault::Unassigned(letters) => {
            transition.letter.is_some_and(|letter| letters.contains(&letter))
        }
        _ => false,
    }
}

/// The walk of the stored state in a cut, or in a final synchronisation without bags.
fn stored_walk(RunOnShow { run, scene }: &RunOnShow) -> Option<&Walk> {
    match &scene.report {
        Some(report) if scene.moment.phase == Phase::Cut => match &report.zone_cut {
            Some(cut) => Some(&cut.folded),
            None => report.cut.as_ref()?.walk.as_ref(),
        },
        None if scene.finale && run.timeline.automaton().bags().is_none() => {
            let of_zones = scene.verdict.gossip.as_ref().map(|gossip| &gossip.value);
            of_zones.or(scene.verdict.groups.first().map(|group| &group.walk))
        }
        _ => None,
    }
}
