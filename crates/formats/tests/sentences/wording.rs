//! Particular moments, and what must be said at them.

use foata_core::*;
use foata_formats::{link, syntax};
use foata_scene::explain::{self, predict};
use foata_scene::notation::Names;
use foata_scene::scene::{Moment, Scene};

/// The run of a link, and the moment that it names.
fn shown(link: &str) -> (Timeline, Scene) {
    let project = link::read(link).unwrap();
    let automaton = foata_answers::automaton(&project.draft, project.run.recipe()).unwrap();
    let word = syntax::read_word(&project.draft, &project.run.word).unwrap();
    let timeline = Timeline::new(automaton, &word);
    let scene = Scene::new(&timeline, Moment { step: project.run.step, phase: project.run.phase });
    (timeline, scene)
}

fn names(timeline: &Timeline) -> Names<'_> {
    Names::exact(timeline.automaton().specification().draft())
}

#[test]
fn a_leader_whose_view_is_no_longer_is_said_to_have_cut_more() {
    let (timeline, scene) = shown("#example=running&cut=eager&step=5&phase=synchronise");
    let heading = explain::scene(names(&timeline), timeline.automaton(), &scene).heading;
    assert!(heading.ends_with("and p3 has cut more."), "{heading}");
    let reason = &predict::questions(names(&timeline), &timeline, &scene)[0].reason;
    assert!(reason.starts_with("p3 has cut more") && !reason.contains("ahead"), "{reason}");
}

#[test]
fn a_dead_pooled_view_is_not_called_alive() {
    let (timeline, scene) = shown("#example=two-of&word=a1+a2+a3+c&step=4&phase=synchronise");
    assert_eq!(
        explain::notice(names(&timeline), &timeline, &scene, &[]).unwrap(),
        "The DFA died at letter 3 (a3), and this pooling of views is the first to show it."
    );
}

#[test]
fn the_dead_view_of_an_inner_process_is_not_called_alive() {
    let (timeline, scene) = shown("#example=office&word=file&step=1");
    let notice = explain::notice(names(&timeline), &timeline, &scene, &[]).unwrap();
    assert!(notice.ends_with("no outer process knows yet: each of their views is still alive."));
}

#[test]
fn nobody_is_said_to_drop_what_was_never_cut() {
    let (timeline, scene) = shown("#example=two-of&word=a1+a2+a3+c&step=4&phase=synchronise");
    let body = explain::scene(names(&timeline), timeline.automaton(), &scene).body;
    assert!(
        body.ends_with("learn of letters that others hold.") && !body.contains("drop"),
        "{body}"
    );
}

#[test]
fn a_process_that_has_just_heard_everything_has_no_wait() {
    let (timeline, scene) = shown("#example=running&k=3&word=abcdba&step=6&phase=synchronise");
    let active = scene.rows.iter().filter(|row| row.active);
    assert_eq!(active.map(|row| scene.wait(&timeline, row)).collect::<Vec<_>>(), [0, 0]);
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
