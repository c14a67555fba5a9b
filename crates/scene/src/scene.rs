//! One moment of a run, arranged for drawing. The stage and the exports show the same scene.

use std::ops::Range;

use foata_core::{
    Alphabet, Blocked, Letter, LocalState, Part, Phase, Placement, Process, ProcessSet, Role,
    Starvation, StepReport, Synchronisation, Timeline, Verdict,
};

use crate::notation::Names;

/// A phase of a letter. `step` counts letters, the current one included; the start is step 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Moment {
    pub step: usize,
    pub phase: Phase,
}

impl Moment {
    /// The moment when `step` letters have been read completely.
    pub fn after(step: usize) -> Self {
        Self { step, phase: Phase::Cut }
    }

    /// The end of the run. A blocked letter is synchronised on, but never gets past expand.
    pub fn last(timeline: &Timeline) -> Self {
        match timeline.blocked_at() {
            Some(index) => Self { step: index + 1, phase: Phase::Expand },
            None => Self::after(timeline.word().len()),
        }
    }

    /// The nearest moment that `timeline` has.
    pub fn within(self, timeline: &Timeline) -> Self {
        self.min(Self::last(timeline)).max(Self::default())
    }

    pub fn next(self) -> Self {
        match Phase::ALL.get(self.phase as usize + 1) {
            Some(&phase) => Self { phase, ..self },
            None => Self { step: self.step + 1, phase: Phase::Synchronise },
        }
    }

    pub fn previous(self) -> Self {
        match (self.phase as usize).checked_sub(1).filter(|_| self.step > 0) {
            Some(index) => Self { phase: Phase::ALL[index], ..self },
            None => Self::after(self.step.saturating_sub(1)),
        }
    }

    /// The letters that have been read completely.
    pub fn completed(self) -> usize {
        self.step.saturating_sub(usize::from(self.phase != Phase::Cut))
    }
}

/// What is happening to a letter or a step of a suffix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Held,
    /// Just learnt from another process, or just appended.
    New,
    /// Just dropped to align with the leader, or just cut.
    Gone,
    /// It would have been appended.
    Refused,
}

/// One step of one row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    /// Its index among the steps of the view, which it keeps from phase to phase.
    pub index: usize,
    /// Its column: the level of the trace that it belongs to.
    pub level: usize,
    /// `New` only if all its letters are.
    pub mark: Mark,
    /// Its letters by name, and whether each is new.
    pub letters: Vec<(Letter, bool)>,
}

/// One process.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub process: Process,
    pub role: Role,
    /// Whether it takes part in this moment.
    pub active: bool,
    /// Whether the others align to it, and it is not merely level with them.
    pub leads: bool,
    pub local: LocalState,
    /// Its local state one phase earlier.
    pub previous: LocalState,
    /// The index in its view of its suffix's first step.
    pub first: usize,
    /// The steps that have just left `previous`.
    pub gone: usize,
    /// The events of its suffix that have just arrived.
    pub new: Vec<(usize, Letter)>,
    pub refused: Option<Letter>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scene {
    pub moment: Moment,
    /// `None` at the start, and for the final synchronisation.
    pub report: Option<StepReport>,
    /// The verdict if the word ended at the last completed letter.
    pub verdict: Verdict,
    /// Whether the rows show that verdict's synchronisation.
    pub finale: bool,
    /// By bag if there are bags, else in the processes' order.
    pub rows: Vec<Row>,
    /// The letters that the rows have read, counting none that is still under way.
    pub placed_at: usize,
}

/// The leader and those level with it, unless that is everyone.
pub fn ahead(synchronisation: &Synchronisation) -> ProcessSet {
    let Synchronisation { leader, parts, .. } = synchronisation;
    let standing = |part: &Part| (part.lag, part.behind);
    let best = parts.iter().find(|part| part.process == *leader).map(standing);
    let level = parts.iter().filter(|part| Some(standing(part)) == best);
    if level.clone().count() < parts.len() {
        level.map(|part| part.process).collect()
    } else {
        ProcessSet::EMPTY
    }
}

impl Row {
    fn synchronise(&mut self, synchronisation: &Synchronisation, placement: &Placement) {
        let Some(part) = synchronisation.parts.iter().find(|part| part.process == self.process)
        else {
            return;
        };
        let height =
            placement.height(synchronisation.parts.iter().map(|part| part.process).collect());
        self.first = height.saturating_sub(synchronisation.joint.suffix.step_count());
        self.leads = ahead(synchronisation).contains(self.process);
        (self.active, self.gone, self.new) = (true, part.dropped, part.learnt.clone());
    }

    /// Moves the row on to `phase` of `report`.
    fn enter(&mut self, report: &StepReport, phase: Phase, placement: &Placement) {
        let next = report.local(self.process, phase).unwrap_or(&self.local).clone();
        self.previous = std::mem::replace(&mut self.local, next);
        (self.active, self.leads, self.gone, self.new) = (true, false, 0, Vec::new());
        let steps = self.local.suffix.step_count();
        match (phase, &report.synchronisation) {
            (Phase::Synchronise, Some(synchronisation)) => {
                self.synchronise(synchronisation, placement)
            }
            (Phase::Expand, Some(_)) if report.blocked.is_some() => {
                self.refused = Some(report.letter)
            }
            (Phase::Expand, Some(_)) => self.new = vec![(steps - 1, report.letter)],
            (Phase::Cut, _) => {
                self.gone = report.cut.as_ref().map_or(0, |cut| cut.steps);
                self.first += self.gone;
            }
            _ => {}
        }
    }

    /// Its states and its counter, as far as it has them: each as it is, and as it just was.
    pub fn fields(&self, names: Names) -> Vec<(String, String)> {
        let all = |local: &LocalState| {
            [names.state(local.met), names.state(local.state), local.counter.to_string()]
        };
        let unused = match self.role {
            Role::Outer => 0,
            Role::Counting => 1,
            Role::Inner => 2,
            Role::View => 3,
        };
        all(&self.local).into_iter().zip(all(&self.previous)).skip(unused).collect()
    }

    /// The indices in its view of all the steps that the row shows.
    pub fn span(&self) -> Range<usize> {
        let end = self.first + self.local.suffix.step_count() + usize::from(self.refused.is_some());
        self.first.saturating_sub(self.gone)..end
    }

    /// The steps that lie at `levels`.
    pub fn cells(&self, names: Names, placement: &Placement, levels: Range<usize>) -> Vec<Cell> {
        let cell = |index: usize| {
            let level =
                Some(placement.level(self.process, index)).filter(|at| levels.contains(at))?;
            let own = index.checked_sub(self.first);
            let (mark, letters) = match own.map(|own| self.local.suffix.step(own)) {
                Some(Some(step)) => (Mark::Held, names.sorted(step)),
                Some(None) => (Mark::Refused, vec![self.refused?]),
                None => (
                    Mark::Gone,
                    names.sorted(self.previous.suffix.step(index + self.gone - self.first)?),
                ),
            };
            let is_new = |letter| own.is_some_and(|own| self.new.contains(&(own, letter)));
            let letters: Vec<(Letter, bool)> =
                letters.into_iter().map(|a| (a, is_new(a))).collect();
            let mark = if letters.iter().all(|letter| letter.1) { Mark::New } else { mark };
            Some(Cell { index, level, mark, letters })
        };
        // A step's level is never less than its index.
        (self.span().start..self.span().end.min(levels.end)).filter_map(cell).collect()
    }
}

impl Scene {
    pub fn new(timeline: &Timeline, moment: Moment) -> Self {
        let moment = moment.within(timeline);
        let automaton = timeline.automaton();
        let before = moment.step.saturating_sub(1);
        let mut global = timeline.global_state(before);
        let mut scene = Self::still(timeline, moment, before, &global);
        if moment.step == 0 {
            scene.verdict = automaton.verdict(&global);
            return scene;
        }
        let earlier = (moment.phase != Phase::Cut).then(|| automaton.verdict(&global));
        let report = automaton.step(&mut global, timeline.word()[before]);
        scene.verdict = earlier.unwrap_or_else(|| automaton.verdict(&global));
        let (placement, loc) =
            (timeline.placement(before), automaton.alphabet().loc(report.letter));
        for row in scene.rows.iter_mut().filter(|row| loc.contains(row.process)) {
            for &phase in &Phase::ALL[..=moment.phase as usize] {
                row.enter(&report, phase, &placement);
            }
        }
        Self { report: Some(report), ..scene }
    }

    /// The final synchronisation, if the word ended at the last letter completed by `moment`.
    pub fn finale(timeline: &Timeline, moment: Moment) -> Self {
        let moment = moment.within(timeline);
        let global = timeline.global_state(moment.completed());
        let mut scene = Self::still(timeline, moment, moment.completed(), &global);
        let (verdict, placement) =
            (timeline.automaton().verdict(&global), timeline.placement(scene.placed_at));
        for synchronisation in verdict.groups.iter().map(|group| &group.synchronisation) {
            let takes_part =
                |row: &&mut Row| synchronisation.parts.iter().any(|p| p.process == row.process);
            for row in scene.rows.iter_mut().filter(takes_part) {
                row.synchronise(synchronisation, &placement);
                let LocalState { met, state, .. } = row.local;
                row.local = synchronisation.joint.clone();
                if timeline.automaton().bags().is_some() {
                    (row.local.met, row.local.state) = (met, state);
                }
            }
        }
        Self { verdict, finale: true, ..scene }
    }

    fn still(timeline: &Timeline, moment: Moment, length: usize, global: &[LocalState]) -> Self {
        let (automaton, placement) = (timeline.automaton(), timeline.placement(length));
        let row = |process: Process| {
            let local = global[process.index()].clone();
            let first =
                placement.height(ProcessSet::of(process)).saturating_sub(local.suffix.step_count());
            let (role, previous) = (automaton.role(process), local.clone());
            Row {
                process,
                role,
                active: false,
                leads: false,
                local,
                previous,
                first,
                gone: 0,
                new: Vec::new(),
                refused: None,
            }
        };
        let rows = match automaton.bags() {
            Some(_) => automaton
                .specification()
                .draft()
                .bags
                .iter()
                .flat_map(|bag| bag.members())
                .map(row)
                .collect(),
            None => automaton.alphabet().processes().map(row).collect(),
        };
        Self {
            moment,
            report: None,
            verdict: Verdict::default(),
            finale: false,
            rows,
            placed_at: length,
        }
    }

    /// The events that the trace shows: those read, and the one under way.
    pub fn events(&self) -> usize {
        if self.finale { self.placed_at } else { self.moment.step }
    }

    /// The refusal that this moment shows.
    pub fn blocked(&self) -> Option<&Blocked> {
        match &self.report {
            Some(report) => report.blocked.as_ref().filter(|why| {
                self.moment.phase != Phase::Synchronise || matches!(why, Blocked::Misaligned(_))
            }),
            None => self.verdict.refusal.as_ref().filter(|_| self.finale),
        }
    }

    /// The process that would starve, and the events of the trace that it would sit out.
    pub fn starvation(&self, timeline: &Timeline) -> Option<(Process, Vec<usize>)> {
        let Blocked::Starves(Starvation { process, events, .. }) = self.blocked()? else {
            return None;
        };
        let (first, placement) =
            (self.rows.iter().find(|row| row.active)?.first, timeline.placement(0));
        Some((
            *process,
            events.iter().filter_map(|&(step, a)| placement.event(first + step, a)).collect(),
        ))
    }
}

/// Sideways shifts, in columns, that keep the events of one step apart on process lanes. Each
/// event is given as its lanes; two need different places only if their bars would cross.
pub fn lane_slots(events: impl Iterator<Item = impl Iterator<Item = usize> + Clone>) -> Vec<f64> {
    let mut taken: Vec<(usize, usize, usize)> = Vec::new();
    for lanes in events {
        let (top, bottom) = (lanes.clone().min().unwrap_or(0), lanes.max().unwrap_or(0));
        let crosses =
            |slot: &usize| taken.iter().any(|&(t, b, s)| s == *slot && t <= bottom && top <= b);
        let slot = (0..).find(|slot| !crosses(slot)).unwrap_or(0);
        taken.push((top, bottom, slot));
    }
    let slots = taken.iter().map(|bar| bar.2 + 1).max().unwrap_or(1) as f64;
    taken.iter().map(|bar| (bar.2 as f64 + 0.5) / slots - 0.5).collect()
}

/// A row of the Hasse diagram for each letter. Letters share a row only if no step can hold both.
pub fn hasse_rows(alphabet: &Alphabet) -> Vec<usize> {
    let mut rows: Vec<usize> = Vec::new();
    for letter in alphabet.letters() {
        let rivals =
            alphabet.letters().zip(&rows).filter(|&(other, _)| alphabet.independent(letter, other));
        let taken: Vec<usize> = rivals.map(|rival| *rival.1).collect();
        rows.push((0..).find(|row| !taken.contains(row)).unwrap_or(0));
    }
    rows
}
