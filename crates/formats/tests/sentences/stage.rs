//! Everything that the stage can say at each moment of a run, gathered for the checker.

use foata_core::*;
use foata_oracle::{Events, Order};
use foata_scene::explain::predict::{self, Answer, Question};
use foata_scene::explain::{self, captions};
use foata_scene::notation::{Names, list};
use foata_scene::scene::{Brackets, Moment, Row, Scene, fairness_bound};

use crate::checker::Checker;
use crate::facts::Facts;
use crate::reading::with_readable_names;

/// The linearisations of a longer trace are too many to list.
const MAX_LINEARISED: usize = 7;

pub fn check_run(checker: &mut Checker, automaton: Automaton, word: &[Letter]) {
    let timeline = &Timeline::new(automaton, word);
    let automaton = timeline.automaton();
    let draft = with_readable_names(automaton.specification().draft());
    let order = Order::new(automaton.alphabet(), word);
    let enabled = automaton.enabled(&timeline.global_state(word.len()));
    let mut moment = Moment::default();
    while moment <= Moment::last(timeline) {
        let mut scenes = vec![Scene::new(timeline, moment)];
        if moment.phase == Phase::Cut {
            scenes.push(Scene::finale(timeline, moment));
        }
        for scene in &scenes {
            let facts = Facts::new(timeline, &order, Names::exact(&draft), scene);
            Stage { checker, facts, is_trusted: true }.check(&enabled);
        }
        moment = moment.next();
    }
}

struct Stage<'a> {
    checker: &'a mut Checker,
    facts: Facts<'a>,
    /// False once the stage itself says that nothing can be trusted.
    is_trusted: bool,
}

impl Stage<'_> {
    fn says(&mut self, text: &str) {
        if self.is_trusted {
            self.checker.check(&self.facts, text);
        } else {
            self.checker.recognise(&self.facts, text);
        }
    }

    fn check(&mut self, enabled: &[Letter]) {
        let Facts { names, timeline, automaton, scene, .. } = self.facts;
        if let Some(failure) = explain::failure(timeline, scene) {
            self.says(&failure);
            self.is_trusted = !failure.contains("nothing since can be trusted");
        }
        let explanation = explain::scene(names, automaton, scene);
        self.says(&explanation.heading);
        self.says(&explanation.body);
        self.says(&explain::notice(names, timeline, scene, enabled).unwrap_or_default());

        let line = explain::verdict_line(names, timeline, scene);
        assert_eq!(line.is_accepted, line.outcome.starts_with("accepted"));
        for part in [line.opening, line.outcome, line.comparison] {
            self.says(&part);
        }
        if scene.report.is_some() {
            self.says(&predict::heading(names, timeline, scene.moment));
        }
        for question in predict::questions(names, timeline, scene) {
            self.question(&question);
        }
        self.says(&explain::holders(names, timeline, scene));
        if let Some((process, events)) = scene.starvation(timeline) {
            self.facts.pointed_events = events.into_iter().collect();
            self.says(&captions::starving(names, process));
        }
        for row in &scene.rows {
            self.facts.subject = ProcessSet::of(row.process);
            self.gauges(row);
            self.captions(row);
            self.zones(row);
            // Neither lowered bounds nor a cut change a view, and the lenses are slow to check.
            if !automaton.is_weakened() && (scene.finale || scene.moment.phase != Phase::Cut) {
                self.lenses(row);
            }
        }
        if automaton.recipe().construction.keeps_whole_views() {
            self.lenses_on_the_trace();
        }
    }

    /// The right answer is put in place of the question mark, which makes the two one claim.
    fn question(&mut self, Question { prompt, answer, reason }: &Question) {
        let answer = match answer {
            Answer::Choice { choices, right } => {
                list(&right.iter().map(|&index| choices[index].clone()).collect::<Vec<_>>())
            }
            Answer::Letters(letters) => self.facts.names.word(letters),
            Answer::Number(number) => number.to_string(),
        };
        self.says(&prompt.replacen('?', &format!(" → {answer}."), 1));
        self.says(reason);
    }

    /// The numbers and marks beside a row, each with the name of its gauge.
    fn gauges(&mut self, row: &Row) {
        let Facts { timeline, automaton, scene, .. } = self.facts;
        if automaton.restriction().is_some() {
            self.says(&format!("wait: {}", scene.wait(timeline, row)));
        }
        let is_pooling = row.active && (scene.finale || scene.moment.phase == Phase::Synchronise);
        if let Some(lead) = row.lead {
            self.says(&format!("mark: {}", lead.label()));
        }
        if is_pooling && let Some(modulus) = automaton.modulus(row.process) {
            self.says(&format!("dial: {} of {modulus}", row.place_on_dial(modulus)));
        }
    }

    fn captions(&mut self, row: &Row) {
        let Facts { names, automaton, scene, .. } = self.facts;
        if !automaton.recipe().construction.keeps_zones() {
            self.says(&captions::view(names, row));
        }
        if row.first > 0 {
            self.says(&captions::shade(names, automaton, row));
        }
        if automaton.recipe().cut == Cut::Eager && row.active && scene.moment.phase == Phase::Cut {
            let steps = self.facts.order.layers(&self.facts.expanded);
            for index in row.span() {
                let Some(knowers) = scene.step_knowers(row, index) else { continue };
                self.facts.pointed_events = steps[index].clone();
                self.says(&captions::step(names, knowers));
            }
        }
    }

    fn zones(&mut self, row: &Row) {
        let Facts { names, scene, .. } = self.facts;
        if row.zones.is_empty() {
            return;
        }
        self.says(&captions::zones(names, scene, row));
        let known = self.facts.knowledge(ProcessSet::of(row.process));
        for zone in &row.zones {
            let is_covered =
                |&event: &usize| self.facts.loc(event).iter().any(|it| zone.has(event, it));
            let events: Events = known.iter().copied().filter(is_covered).collect();
            self.facts.pointed_events = events;
            self.says(&captions::zone(names, zone));
            for pin in &zone.pins {
                let place = pin.event.map_or("the start".into(), |event| format!("event {event}"));
                self.says(&format!("{} → {place}", captions::pin(names, pin)));
            }
        }
    }

    fn lenses(&mut self, row: &Row) {
        let Facts { names, timeline, automaton, scene, .. } = self.facts;
        self.says(&explain::brackets(names, timeline, scene, row));
        if let Some(k) = fairness_bound(automaton, row.process)
            && let Some(gaps) = Brackets::on(row, k).gaps
            && gaps.letters + 1 == k as usize
        {
            self.says(&format!("brackets: from step {}", gaps.start.step));
        }
        // The first row's lens shows one view, and the others' a joint one.
        self.facts.subject |= ProcessSet::of(scene.rows[0].process);
        self.says(&explain::joint_view(names, timeline, scene, self.facts.subject));
    }

    /// These depend on the word alone.
    fn lenses_on_the_trace(&mut self) {
        let Facts { names, timeline, automaton, scene, .. } = self.facts;
        if !scene.finale {
            return;
        }
        self.facts.subject = ProcessSet::EMPTY;
        self.says(&explain::joint_view(names, timeline, scene, ProcessSet::EMPTY));
        let trace = timeline.trace();
        let alphabet = automaton.alphabet();
        let length = scene.events();
        if length <= MAX_LINEARISED {
            for effort in [1, 100_000] {
                self.says(&explain::word_count(trace.count_words(alphabet, length, effort)));
            }
        }
        for process in alphabet.processes() {
            let absence = trace.longest_absence(alphabet, process, length);
            self.says(&explain::absence(
                names,
                timeline,
                &absence,
                trace.least_k(alphabet, length),
            ));
        }
    }
}
