//! What is said of a run is true of it. The claims are read back from the sentences, and checked
//! against the trace as a partial order.

use std::collections::BTreeMap;

use foata_core::*;
use foata_formats::{gallery, link, syntax};
use foata_oracle::random::{self, for_seeds};
use foata_oracle::{Events, Order};
use foata_scene::explain;
use foata_scene::notation::{Names, count};
use foata_scene::scene::{Brackets, Moment, Row, Scene, fairness_bound};

/// How often each kind of claim has been checked.
type Tally = BTreeMap<&'static str, usize>;

/// One moment, with the definitions at hand.
struct Checker<'a> {
    timeline: &'a Timeline,
    scene: &'a Scene,
    names: Names<'a>,
    order: &'a Order<'a>,
    /// The heading and the body of its explanation.
    said: String,
    tally: &'a mut Tally,
}

impl Checker<'_> {
    fn claim(&mut self, kind: &'static str, is_true: bool) {
        let word = self.names.word(self.timeline.word());
        assert!(is_true, "“{kind}” is false at {:?} of {word}: {}", self.scene.moment, self.said);
        *self.tally.entry(kind).or_default() += 1;
    }

    fn view(&self, process: Process, length: usize) -> Events {
        self.order.view(process, &(0..length).collect())
    }

    /// What the process of `row` knows at this moment.
    fn knowledge(&self, row: &Row) -> Events {
        let together = self
            .scene
            .rows
            .iter()
            .filter(|it| it.process == row.process || it.active && row.active);
        together.flat_map(|it| self.view(it.process, self.scene.happened())).collect()
    }

    fn written(&self, steps: &[Events]) -> String {
        steps.iter().map(|step| self.names.step(&self.order.letters(step))).collect()
    }

    fn who_holds_the_trace(&mut self) {
        let everything: Events = (0..self.scene.happened()).collect();
        let whole = self.written(&self.order.layers(&everything));
        let rows = self.scene.rows.iter();
        let holders: ProcessSet = rows
            .filter(|row| self.names.suffix(&row.local.suffix) == whole)
            .map(|row| row.process)
            .collect();
        let said = explain::holders(self.names, self.timeline, self.scene);
        if said.contains("no process holds") {
            self.claim("no process holds", holders == ProcessSet::EMPTY);
        } else if said.contains("every process holds") {
            self.claim("all hold", holders.iter().count() == self.scene.rows.len());
        } else if said.contains("for now") {
            self.claim(
                "some hold",
                said.starts_with(&format!("which {} hold", self.names.processes(holders))),
            );
        }
    }

    fn synchronisation(&mut self, merge: &Synchronisation) {
        let length = self.scene.placed_at;
        let views: Vec<Events> =
            merge.parts.iter().map(|it| self.view(it.process, length)).collect();
        let joint: Events = views.iter().flatten().copied().collect();
        let leader = merge.parts.iter().find(|part| part.process == merge.leader).unwrap();
        let leaders_steps = self.order.layers(&self.view(merge.leader, length));
        let leader_has_cut = leaders_steps.len().saturating_sub(leader.before.suffix.step_count());
        for (part, view) in merge.parts.iter().zip(&views) {
            let name = self.names.process(part.process);
            let has_cut =
                self.order.layers(view).len().saturating_sub(part.before.suffix.step_count());
            let cut_since =
                self.written(leaders_steps.get(has_cut..leader_has_cut).unwrap_or_default());
            let own = self
                .said
                .split(". ")
                .find(|it| it.starts_with(&format!("{name} ")) && !it.contains(" meet on "));
            let own = own.unwrap_or_default().to_owned();
            if let Some(dropped) = between(&own, "drops ", ", which")
                && dropped.starts_with('{')
            {
                self.claim("has already cut", dropped == cut_since);
            }
            if self.said.contains(&format!(": {name} had not heard of all of that")) {
                self.claim("what was cut", self.said.contains(&format!("has cut is {cut_since}:")));
            }
            if own.contains("learns of") {
                let mut news = self.order.letters(&(&joint - view));
                let mut learnt: Vec<Letter> = part.learnt.iter().map(|it| it.1).collect();
                let is_listed = own.contains(&self.names.letters(&learnt));
                news.sort();
                learnt.sort();
                self.claim("learns of", is_listed && news == learnt);
            }
            if let Some(lead) = between(&self.said, &format!(" {name} leads by "), ".") {
                let shortest = views.iter().map(Events::len).min().unwrap();
                let is_true =
                    lead.trim_start_matches("up to ") == (view.len() - shortest).to_string();
                self.claim("leads by", is_true);
            }
        }
        if self.said.contains("before it had all of it") {
            let whole = self.order.layers(&joint);
            self.claim("cut too soon", whole[..leader_has_cut] != leaders_steps[..leader_has_cut]);
        }
        if self.said.contains("with views of the same length") {
            self.claim("same length", views.iter().all(|view| view.len() == views[0].len()));
        }
        if self.said.contains("agree already") {
            self.claim("agree already", views.iter().all(|view| *view == views[0]));
        }
    }

    fn cut(&mut self, row: &Row) {
        let steps = self.order.layers(&self.knowledge(row));
        let gone: Events = steps[..row.first].iter().flatten().copied().collect();
        let known = self.order.known_to_all(&(0..self.scene.happened()).collect());
        if self.said.contains("everyone knows") && row.gone > 0 {
            self.claim("everyone knows", gone.is_subset(&known));
        }
        if self.said.contains("everyone knows that everyone knows") && row.gone > 0 {
            self.claim("everyone knows that", gone.is_subset(&self.order.known_to_all(&known)));
        }
    }

    /// Everyone has all of a step that lies before both, and the gap that is named is the oldest.
    fn brackets(&mut self, row: &Row) {
        let own = self.knowledge(row);
        let steps = self.order.layers(&own);
        let views: Vec<Events> = self.scene.rows.iter().map(|it| self.knowledge(it)).collect();
        let is_common = |step: &Events| views.iter().all(|view| step.is_subset(view));
        let after = |index: usize| steps[index + 1..].iter().map(Events::len).sum();
        let Some(k) = fairness_bound(self.timeline.automaton(), row.process) else { return };
        let said = explain::brackets(self.names, self.timeline, self.scene, row);
        let expected = match steps.iter().position(|step| !is_common(step)) {
            Some(index) => format!("with {} after its step.", count(after(index), "letter")),
            None => "nobody lacks any.".into(),
        };
        self.claim("oldest gap", said.ends_with(&expected));

        // The lemmas are about fair traces, and nobody may have noticed yet that this is none.
        let happened = &self.timeline.word()[..self.scene.happened()];
        if !Order::new(self.timeline.automaton().alphabet(), happened).is_fair(k as usize) {
            return;
        }
        let width = k as usize - 1;
        self.claim("lacks at most", views.iter().all(|view| (&own - view).len() <= width));
        if let Some(gaps) = Brackets::on(row, k).gaps.filter(|gaps| gaps.letters == width) {
            let first = gaps.start.step;
            let is_placed =
                after(first) < 2 * width && after(first) + steps[first].len() >= 2 * width;
            self.claim("before both brackets", is_placed && steps[..first].iter().all(is_common));
        }
    }

    fn all(&mut self) {
        let automaton = self.timeline.automaton();
        let scene = self.scene;
        if scene.slip.is_none() {
            self.who_holds_the_trace();
        }
        if automaton.bags().is_some() || automaton.recipe().construction.keeps_zones() {
            return;
        }
        let merge = scene.report.as_ref().and_then(|report| report.synchronisation.as_ref());
        if let (Some(merge), Phase::Synchronise) = (merge, scene.moment.phase) {
            self.synchronisation(merge);
        }
        if automaton.is_weakened() || scene.blocked().is_some() {
            return;
        }
        for row in &scene.rows {
            self.brackets(row);
            if row.active && scene.moment.phase == Phase::Cut {
                self.cut(row);
            }
        }
        let notice = explain::notice(self.names, self.timeline, scene, &[]).unwrap_or_default();
        if notice.contains("each view alone is still alive") {
            let dfa = automaton.dfa();
            let is_alive = |row: &Row| {
                let view = self.view(row.process, scene.moment.completed());
                dfa.read(dfa.initial(), self.order.letters(&view)).is_some()
            };
            self.claim("still alive", scene.rows.iter().all(is_alive));
        }
    }
}

fn between(text: &str, before: &str, after: &str) -> Option<String> {
    Some(text.split_once(before)?.1.split_once(after)?.0.to_owned())
}

fn check(automaton: Automaton, word: &[Letter], tally: &mut Tally) {
    let timeline = &Timeline::new(automaton, word);
    let automaton = timeline.automaton();
    let names = Names::exact(automaton.specification().draft());
    let order = &Order::new(automaton.alphabet(), word);
    let mut moment = Moment::default();
    while moment <= Moment::last(timeline) {
        let scene = &Scene::new(timeline, moment);
        let explanation = explain::scene(names, automaton, scene);
        let said = format!("{} {}", explanation.heading, explanation.body);
        Checker { timeline, scene, names, order, said, tally }.all();
        moment = moment.next();
    }
}

/// Under every recipe that gives an automaton, and with each bound lowered.
fn check_every_way(
    specification: &Specification,
    k: Option<u32>,
    word: &[Letter],
    tally: &mut Tally,
) {
    for &construction in ConstructionKind::ALL {
        for &cut in Cut::ALL {
            let recipe = Recipe::new(construction, cut, k);
            if let Ok(automaton) = Automaton::build(specification.clone(), recipe) {
                check(automaton, word, tally);
            }
        }
    }
    let sound = Automaton::build(specification.clone(), Recipe::default().with_k(k));
    let Some(sound) = sound.ok().filter(Automaton::can_weaken) else { return };
    let k = sound.k(Process::new(0)).unwrap().min(4);
    for lower in 1..2 * k - 1 {
        for (keep, modulus) in [(Some(lower - 1), None), (None, Some(lower))] {
            check(sound.weakened(Weakening { keep, modulus }).unwrap(), word, tally);
        }
    }
}

#[test]
fn every_claim_about_a_run_of_the_gallery_is_true() {
    let mut tally = Tally::new();
    for example in gallery::EXAMPLES {
        let project = example.open(None).unwrap();
        let word = syntax::read_word(&project.draft, &project.run.word).unwrap();
        let specification = Specification::new(Draft::clone(&project.draft)).unwrap();
        check_every_way(
            &specification,
            project.run.recipe().k,
            &word[..word.len().min(18)],
            &mut tally,
        );
    }
    assert_eq!(tally.len(), 16, "every kind of claim is met: {tally:?}");
}

#[test]
fn and_about_random_runs() {
    let mut tally = Tally::new();
    for_seeds(25, |rng| {
        let specification = random::fair(rng, 4);
        let word = random::word(rng, &specification, 14);
        check_every_way(&specification, None, &word, &mut tally);
    });
    assert!(tally["has already cut"] > 10 && tally["before both brackets"] > 10, "{tally:?}");
}

#[test]
fn a_process_that_drops_the_wrong_letters_is_said_to() {
    let project = link::read("#example=tight-cut").unwrap();
    let sound = foata_answers::automaton(&project.draft, Recipe::default()).unwrap();
    let weak = sound.weakened(Weakening { keep: Some(4), modulus: None }).unwrap();
    let word = syntax::read_word(&project.draft, &project.run.word).unwrap();
    let timeline = Timeline::new(weak, &word);
    let scene = Scene::new(&timeline, Moment { step: 7, phase: Phase::Synchronise });
    let said = explain::scene(Names::exact(&project.draft), timeline.automaton(), &scene).body;
    assert!(said.contains("p3 drops {a}{a} to match the counter of p1"), "{said}");
    assert!(said.contains("what p1 has cut is {a,b}"), "{said}");
}

#[test]
fn a_letter_that_is_a_word_is_quoted_outside_a_step() {
    let project = link::read("#example=office").unwrap();
    let recipe = Recipe::default().with_construction(ConstructionKind::Infinite);
    let automaton = foata_answers::automaton(&project.draft, recipe).unwrap();
    let timeline = Timeline::new(automaton, &syntax::read_word(&project.draft, "order").unwrap());
    let said = |phase| {
        let scene = Scene::new(&timeline, Moment { step: 1, phase });
        explain::scene(Names::exact(&project.draft), timeline.automaton(), &scene)
    };
    assert!(said(Phase::Synchronise).heading.starts_with("boss and lead meet on “order”"));
    let expanding = said(Phase::Expand);
    assert_eq!(expanding.heading, "“order” becomes a new step.");
    assert!(expanding.body.contains("append {order}, since “order” comes after"));
}
