//! One moment of a run, arranged for drawing. The stage and the exports show the same scene.

mod lanes;
mod moment;
mod row;
mod zones;

use foata_core::{
    Automaton, Blocked, LocalState, Phase, Placement, Process, StepReport, Timeline, Verdict,
};
pub use lanes::{hasse_rows, lane_slots};
pub use moment::Moment;
pub use row::{Cell, CellLetter, FieldText, Mark, Row, ahead, field_columns, suffix_heading};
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
}

impl Scene {
    pub fn new(timeline: &Timeline, moment: Moment) -> Self {
        let moment = moment.within(timeline);
        let automaton = timeline.automaton();
        let placed_at = moment.step.saturating_sub(1);
        let placement = timeline.placement(placed_at);
        let mut global = timeline.global_state(placed_at);
        let mut rows = rows_at_rest(automaton, &global, &placement);
        zones::place_at_rest(timeline, placed_at, &mut rows);
        if moment.step == 0 {
            let verdict = automaton.verdict(&global);
            return Self { moment, report: None, verdict, finale: false, rows, placed_at };
        }

        let letter = timeline.word()[placed_at];
        let verdict;
        let report;
        if moment.phase == Phase::Cut {
            report = automaton.step(&mut global, letter);
            verdict = automaton.verdict(&global);
        } else {
            verdict = automaton.verdict(&global);
            report = automaton.step(&mut global, letter);
        }
        let participants = automaton.alphabet().loc(letter);
        for row in rows.iter_mut().filter(|row| participants.contains(row.process)) {
            for &phase in Phase::ALL.iter().filter(|&&phase| phase <= moment.phase) {
                row.enter(&report, phase, &placement);
            }
        }
        zones::place_during(timeline, moment, &report, &mut rows);
        Self { moment, report: Some(report), verdict, finale: false, rows, placed_at }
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
        Self { moment, report: None, verdict, finale: true, rows, placed_at }
    }

    /// Whether nothing has happened yet.
    pub fn is_start(&self) -> bool {
        self.moment.step == 0 && !self.finale
    }

    /// The events that the trace shows: those read, and the one under way.
    pub fn events(&self) -> usize {
        if self.finale { self.placed_at } else { self.moment.step }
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
