//! One moment of a run, arranged for drawing. The stage and the exports show the same scene.

mod brackets;
mod lanes;
mod lead;
mod moment;
mod row;
mod slip;
mod square;
mod zones;

pub use brackets::{Bracket, Brackets, Gap, Place, fairness_bound};
use foata_core::{
    Automaton, Blocked, Ideal, LocalState, Phase, Placement, Process, ProcessSet, StepReport,
    Timeline, Verdict,
};
pub use lanes::{hasse_rows, lane_slots};
pub use lead::{Lead, Leaders};
pub use moment::Moment;
pub use row::{Cell, CellLetter, FieldText, Mark, Row, field_columns, suffix_heading};
pub use slip::{Slip, WrongMoment};
pub use square::Square;
pub use zones::{Pin, PlacedZone, ZoneMark, draws_zones};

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
    /// How lowered bounds mislead this moment's synchronisation.
    pub slip: Option<Slip>,
}

impl Scene {
    pub fn new(timeline: &Timeline, moment: Moment) -> Self {
        let moment = moment.within(timeline);
        if moment.step == 0 {
            return Self { moment, ..Self::at_rest(timeline, 0) };
        }
        let automaton = timeline.automaton();
        let placed_at = moment.step - 1;
        let placement = timeline.placement(placed_at);
        let mut global = timeline.global_state(placed_at);
        let mut rows = rows_at_rest(automaton, &global, &placement);
        zones::place_at_rest(timeline, placed_at, &mut rows);

        let letter = timeline.word()[placed_at];
        let verdict;
        let report;
        if moment.phase == Phase::Cut {
            report = automaton.step(&mut global, letter);
            verdict = timeline.brief_verdict(moment.step, &global);
        } else {
            verdict = timeline.brief_verdict(placed_at, &global);
            report = automaton.step(&mut global, letter);
        }
        let participants = automaton.alphabet().loc(letter);
        for row in rows.iter_mut().filter(|row| participants.contains(row.process)) {
            for &phase in Phase::ALL.iter().filter(|&&phase| phase <= moment.phase) {
                row.enter(&report, phase, &placement);
            }
        }
        zones::place_during(timeline, moment, &report, &mut rows);
        let slip = Slip::find(timeline, placed_at, report.synchronisation.as_ref());
        Self { moment, report: Some(report), verdict, finale: false, rows, placed_at, slip }
    }

    /// The configuration once so many letters are `read`, with nothing marked on it.
    pub fn at_rest(timeline: &Timeline, read: usize) -> Self {
        let automaton = timeline.automaton();
        let global = timeline.global_state(read);
        let mut rows = rows_at_rest(automaton, &global, &timeline.placement(read));
        zones::place_at_rest(timeline, read, &mut rows);
        let verdict = automaton.verdict(&global);
        let moment = Moment::after(read);
        Self { moment, report: None, verdict, finale: false, rows, placed_at: read, slip: None }
    }

    /// The final synchronisation, if the word ended at the last letter completed by `moment`.
    pub fn finale(timeline: &Timeline, moment: Moment) -> Self {
        let moment = moment.within(timeline);
        let automaton = timeline.automaton();
        let placed_at = moment.completed();
        let placement = timeline.placement(placed_at);
        let global = timeline.global_state(placed_at);
        let verdict = automaton.verdict(&global);
        let mut rows = rows_at_rest(automaton, &global, &placement);
        zones::place_at_rest(timeline, placed_at, &mut rows);
        if let Some(gossip) = &verdict.gossip {
            for row in &mut rows {
                row.active = true;
                row.local = gossip.joint.clone();
            }
            zones::place_gossip(timeline, gossip, &mut rows);
        }
        for group in &verdict.groups {
            let joint = &group.synchronisation.joint;
            for row in &mut rows {
                if !row.synchronise(&group.synchronisation, &placement) {
                    continue;
                }
                if automaton.bags().is_some() {
                    // The states are the outer process's own.
                    row.local.counter = joint.counter;
                    row.local.suffix = joint.suffix.clone();
                } else {
                    row.local = joint.clone();
                }
            }
        }
        let merge = verdict.groups.first().map(|group| &group.synchronisation);
        let slip = Slip::find(timeline, placed_at, merge);
        Self { moment, report: None, verdict, finale: true, rows, placed_at, slip }
    }

    /// Whether nothing has happened yet.
    pub fn is_start(&self) -> bool {
        self.moment.step == 0 && !self.finale
    }

    /// The events that the trace shows: those read, and the one under way.
    pub fn events(&self) -> usize {
        if self.finale { self.placed_at } else { self.moment.step }
    }

    /// Those that have happened: not one that is yet to be appended, or is refused.
    pub fn happened(&self) -> usize {
        let has_expanded = self.report.is_some()
            && self.moment.phase != Phase::Synchronise
            && self.blocked().is_none();
        self.placed_at + usize::from(has_expanded)
    }

    /// The processes that act at this moment.
    pub fn active(&self) -> ProcessSet {
        self.rows.iter().filter(|row| row.active).map(|row| row.process).collect()
    }

    /// What `processes` know between them at this moment.
    pub fn joint_view(&self, timeline: &Timeline, mut processes: ProcessSet) -> Ideal {
        let active = self.active();
        if processes.meets(active) {
            processes |= active;
        }
        timeline.trace().view(timeline.automaton().alphabet(), processes, self.happened())
    }

    /// What the process of `row` knows.
    pub fn view_of(&self, timeline: &Timeline, row: &Row) -> Ideal {
        self.joint_view(timeline, ProcessSet::of(row.process))
    }

    /// How many of the events that have happened the process of `row` has not heard of.
    pub fn wait(&self, timeline: &Timeline, row: &Row) -> usize {
        let view = self.view_of(timeline, row);
        timeline.trace().count_outside(timeline.automaton().alphabet(), &view, self.happened())
    }

    /// The processes that the suffix of `row` shows to know the step at `index` of its view. `None`
    /// unless the row is being cut.
    pub fn step_knowers(&self, row: &Row, index: usize) -> Option<ProcessSet> {
        if !row.active || self.moment.phase != Phase::Cut {
            return None;
        }
        let cut = self.report.as_ref()?.cut.as_ref()?;
        cut.knowers.get(index.checked_sub(row.span().start)?).copied()
    }

    /// The processes whose suffix is the whole trace.
    pub fn holders(&self) -> ProcessSet {
        let holds_all =
            |row: &&Row| row.first == 0 && row.local.suffix.letter_count() == self.happened();
        self.rows.iter().filter(holds_all).map(|row| row.process).collect()
    }

    /// The refusal that this moment shows.
    pub fn blocked(&self) -> Option<&Blocked> {
        let Some(report) = &self.report else {
            return if self.finale { self.verdict.refusal.as_ref() } else { None };
        };
        let why = report.blocked.as_ref()?;
        // Any other refusal comes at expand.
        let is_due =
            matches!(why, Blocked::Misaligned(_)) || self.moment.phase != Phase::Synchronise;
        is_due.then_some(why)
    }

    /// The process that would starve, and the events of the trace that it would sit out.
    pub fn starvation(&self, timeline: &Timeline) -> Option<(Process, Vec<usize>)> {
        let Blocked::Starves(starvation) = self.blocked()? else { return None };
        let first = self.rows.iter().find(|row| row.active)?.first;
        let placement = timeline.placement(0);
        let in_suffix = starvation.events.iter();
        let events = in_suffix.filter_map(|&(step, letter)| placement.event(first + step, letter));
        Some((starvation.process, events.collect()))
    }
}

fn rows_at_rest(automaton: &Automaton, global: &[LocalState], placement: &Placement) -> Vec<Row> {
    let processes: Vec<Process> = if automaton.bags().is_some() {
        automaton.specification().draft().bags.iter().flat_map(|bag| bag.members()).collect()
    } else {
        automaton.alphabet().processes().collect()
    };
    let row =
        |process: Process| Row::at_rest(automaton, process, &global[process.index()], placement);
    processes.into_iter().map(row).collect()
}
