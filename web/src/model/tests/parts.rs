//! Parts, their product, and exercises.

use foata_core::network::ProductError;
use foata_core::{Letter, State};
use foata_formats::exercise::{Start, Task};
use foata_formats::syntax::Spelling;
use foata_worker::jobs::{Method, NamedFile, Redrawing, Setting, Shrinking, Target};

use super::*;

const SAFELY: Method = Method::Shrinking(Shrinking::Safe);

impl Page {
    fn add_part(&mut self, name: &str, text: &str) -> &mut Self {
        let redrawing =
            Redrawing::Expression { text: text.into(), spelling: Spelling::guess(text) };
        self.act(Action::Start(Work::Redraw { redrawing, target: Target::NewPart(name.into()) }))
    }

    fn edit_part(&mut self, index: usize, edit: PartEdit) -> &mut Self {
        self.edit(Edit::Part { index, edit })
    }

    fn label(&mut self, index: usize, ends: [usize; 2], text: &str) -> &mut Self {
        let [from, to] = ends.map(State::new);
        self.edit(DrawingId::Part(index).edit(DrawingEdit::Label { from, to, text: text.into() }))
    }

    /// `p: a b`, for each process.
    fn processes(&self) -> Vec<String> {
        let draft = self.draft();
        let letters = |it: &[Letter]| Vec::from_iter(it.iter().map(|&a| draft.letter_name(a)));
        draft
            .processes
            .iter()
            .map(|it| format!("{}: {}", it.name, letters(&it.letters).join(" ")))
            .collect()
    }

    fn counterexample(&self) -> Option<String> {
        Some(self.jobs.comparison().reply().unwrap().as_ref()?.word.join(" "))
    }
}

#[test]
fn a_drawn_dfa_becomes_the_first_part_and_undo_brings_it_back() {
    let mut page = opened("#example=running");
    let before = page.project.clone();
    page.add_part("rule", "(b + d d)*");
    let names: Vec<&str> = page.derived.parts.iter().map(|part| part.name.as_str()).collect();
    assert_eq!((names, page.view.tab), (vec!["part1", "rule"], Tab::Parts));
    assert_eq!(page.project.part_layouts[0].positions, before.positions);
    assert_eq!(page.draft().processes, before.draft.processes);
    assert_eq!(page.derived.dfa.state_name(State::new(0)), "q0,q0");
    page.act(Action::Undo);
    assert_eq!((&page.project, page.view.tab), (&before, Tab::Run));
}

#[test]
fn letters_without_a_process_survive_becoming_a_part() {
    let mut page = opened("");
    page.act(file("table.csv", "from,letter,to\n->*s,a,t\nt,b,s"));
    page.edit(Edit::AddPart { name: String::new(), drawing: None });
    assert_eq!(page.derived.parts[0].drawing.draft.letters, ["a", "b"]);
}

#[test]
fn a_process_follows_the_part_that_it_mirrors() {
    let mut page = opened("");
    page.act(Action::New).add_part("client1", "(ask1 tick)*").edit(Edit::ProcessPerPart);
    let letters = vec!["ask2".into(), "tick".into()];
    page.edit_part(0, PartEdit::Duplicate { name: "client2".into(), letters });
    assert_eq!(page.processes(), ["client1: ask1 tick", "client2: tick ask2"]);
    assert_eq!(page.derived.analysis.as_ref().unwrap().least_k(), Some(2));

    page.label(0, [0, 1], "aks1").label(0, [0, 1], "beg");
    assert_eq!(page.draft().letters, ["tick", "ask2", "beg"]);
    page.edit_part(0, PartEdit::Describe { name: "first".into(), listed: "ask2".into() });
    assert_eq!(page.processes()[0], "first: tick ask2 beg");
    page.edit_part(1, PartEdit::Remove);
    assert_eq!(page.processes(), ["first: tick ask2 beg"]);
    page.edit_part(0, PartEdit::Remove);
    assert!(page.project.network.is_none() && page.draft().letters.is_empty());
}

#[test]
fn several_letters_are_added_at_once() {
    let mut page = opened("");
    page.act(Action::New);
    for name in ["a, b, c", "\"x, y\" z", "send(1, 2)"] {
        page.edit(Edit::NameLetter { letter: None, name: name.into() });
    }
    assert_eq!(page.draft().letters, ["a", "b", "c", "x, y", "z", "send(1, 2)"]);
    page.edit(Edit::NameLetter { letter: Some(Letter::new(0)), name: "d, e".into() });
    assert!(page.notices[0].heading.starts_with("A letter has one name."));
}

#[test]
fn a_letter_that_looks_tagged_stays_apart_from_the_tag() {
    let mut page = opened("#example=figure-one");
    page.edit(Edit::NameLetter { letter: Some(Letter::new(0)), name: "c¹".into() });
    assert_eq!(page.derived.parts[0].drawing.draft.letters, ["c¹", "c^1", "c²"]);
    let before = page.project.network.clone().unwrap();
    page.edit(DrawingId::Part(0).edit(DrawingEdit::AddState(None)));
    assert_eq!(page.project.network.as_ref().unwrap().parts[0].arrows, before.parts[0].arrows);
}

#[test]
fn the_tuples_that_accept_follow_their_states() {
    let mut page = opened("#example=figure-one");
    page.edit(Edit::AcceptTogether(Some("0, 0\n\n1 1\n2,1".into())));
    let accepting = |page: &Page| {
        let states = page.derived.dfa.states.iter().filter(|state| state.accepting);
        states.map(|state| state.name.clone()).collect::<Vec<_>>()
    };
    assert_eq!(accepting(&page), ["0,0", "1,1", "2,1"]);
    let rename = DrawingEdit::RenameState { state: State::new(2), name: "two".into() };
    page.edit(DrawingId::Part(0).edit(rename));
    page.edit(DrawingId::Part(0).edit(DrawingEdit::Delete(Selection::state(State::new(1)))));
    page.label(0, [0, 1], "a").edit_part(0, PartEdit::Swap(1));
    assert_eq!(accepting(&page), ["0,0", "1,two"]);
    page.edit(Edit::AcceptTogether(Some("0 0\n0 1".into())));
    assert_eq!(page.notices[0].heading, "Line 2: “1” is not a state of p1.");
}

#[test]
fn minimising_a_part_keeps_it_refusing_what_it_refused() {
    let mut page = opened("#example=buffer");
    let doom = DrawingEdit::Targets {
        from: State::new(0),
        letter: Some(Letter::new(1)),
        text: "sink".into(),
    };
    page.edit(DrawingId::Part(0).edit(doom)).label(0, [0, 2], "use");
    let before = foata_core::Language::of(&page.derived.dfa).unwrap();
    let target = Target::Part(0);
    page.act(Action::Start(Work::Redraw { redrawing: Redrawing::Minimise, target }));
    assert_eq!(page.derived.parts[0].drawing.draft.states.len(), 2);
    assert_eq!(before.difference(&foata_core::Language::of(&page.derived.dfa).unwrap()), None);
}

/// Parts that share nothing, each a cycle of `states`.
fn cycles(parts: usize, states: usize) -> Action {
    let part = |p: usize| {
        let arrows = (0..states).map(|at| format!(r#"["{at}","a{p}","{}"]"#, (at + 1) % states));
        let arrows = arrows.collect::<Vec<_>>().join(",");
        format!(r#"{{"name":"p{p}","initial":"0","accepting":["0"],"transitions":[{arrows}]}}"#)
    };
    let letters = (0..parts).map(|p| format!("\"a{p}\"")).collect::<Vec<_>>().join(",");
    let parts = (0..parts).map(part).collect::<Vec<_>>().join(",");
    file(
        "cycles.json",
        &format!(r#"{{"version":2,"processes":{{"p":[{letters}]}},"parts":[{parts}]}}"#),
    )
}

#[test]
fn a_product_past_the_pages_limit_is_checked_and_waits_to_be_asked_for() {
    let mut page = opened("");
    page.act(cycles(2, 450));
    assert_eq!(page.derived.analysis.as_ref().unwrap().least_k(), Some(1));
    assert_eq!((page.derived.dfa.states.len(), page.derived.dfa.transitions.len()), (202_500, 0));
    assert!(page.derived.automaton.is_none());
    page.act(Action::Type("a0 a1 a1".into()));
    assert_eq!(page.trial().own.tuple(page.trial_step()).unwrap(), [1, 2].map(State::new));
    page.act(Action::LoadProduct);
    assert_eq!(page.rows(), ["1,1, 0, {a1}"]);
}

#[test]
fn a_product_past_the_limit_on_states_loses_nothing() {
    let mut page = opened("");
    page.act(cycles(2, 1_001));
    assert_eq!(page.derived.product, Some(Err(ProductError::TooManyStates)));
    assert_eq!(page.reloaded().project, page.project);
    page.edit_part(1, PartEdit::Remove);
    assert_eq!(page.derived.dfa.states.len(), 1_001);
}

#[test]
fn a_counterexample_that_is_found_again_stays_at_its_step() {
    let mut page = opened("#example=shuffle");
    page.act(Action::Distribute(Start::Projections)).act(Action::Go(Go::PreviousLetter));
    page.edit_part(0, PartEdit::Drawing(DrawingEdit::AddState(None)));
    assert_eq!((page.counterexample().as_deref(), page.trial_step()), (Some("a a b c"), 3));
}

#[test]
fn the_projections_are_mended_by_hand() {
    let mut page = opened("#example=shuffle");
    page.act(Action::Distribute(Start::Projections));
    assert_eq!(page.counterexample().as_deref(), Some("a a b c"));
    assert_eq!((&*page.tried_text(), page.trial_step()), ("aabc", 4));
    for part in 0..2 {
        assert!(page.counterexample().is_some());
        page.label(part, [1, 0], "c^1").label(part, [2, 0], "c^2");
    }
    assert_eq!((page.counterexample(), &*page.tried_text()), (None, ""));
    page.label(0, [0, 1], "a, b");
    let why = page.jobs.comparison().error().unwrap().to_string();
    assert!(why.contains("the part “p1” has the letter “b”"), "{why}");
    assert_eq!(page.processes(), ["p1: a c", "p2: b c"]);
}

#[test]
fn a_shrunk_automaton_opens_beside_its_dfa_unless_it_is_restricted() {
    let mut page = opened("#example=running&tab=automaton");
    page.act(Action::Start(Work::Shrink)).act(Action::Start(Work::EditSmall(SAFELY)));
    assert_eq!((page.derived.parts.len(), page.counterexample()), (3, None));
    let mut page = opened("#example=parity&tab=automaton");
    page.act(Action::Start(Work::Shrink)).act(Action::Start(Work::EditSmall(SAFELY)));
    assert!(page.derived.parts.len() == 2 && page.project.exercise.is_none());
}

#[test]
fn a_pile_is_marked_against_an_exercise_and_otherwise_asked_about() {
    let given = |name: &str, text: &str| NamedFile {
        name: name.into(),
        bytes: text.into(),
        unreadable: None,
    };
    let pile =
        || Action::TakeFiles(vec![given("a", "#example=buffer"), given("b", "#example=mutex")]);
    let mut page = opened("#example=buffer");
    let setting = Setting { task: Task::Model, statement: "Do.".into(), start: Some(Start::Blank) };
    page.act(Action::SetExercise(setting));
    assert_eq!(page.view.dialog, Some(Dialog::Share));
    let student = opened(&page.fragment().unwrap().unwrap());
    assert_eq!((student.view.tab, student.counterexample()), (Tab::Parts, Some(String::new())));

    page.act(pile()).act(Action::TakeFiles(vec![given("c", "{")]));
    let marks: Vec<_> = page.mark_rows().iter().map(|row| row.mark.clone().unwrap()).collect();
    let results: Vec<_> = marks.iter().map(|it| (it.equivalent, it.error.is_some())).collect();
    assert_eq!(results, [(true, false), (false, false), (false, true)]);

    page.act(Action::New).act(pile());
    assert_eq!(page.view.dialog, Some(Dialog::Pile));
    page.act(Action::OpenPileAsParts);
    assert_eq!(page.derived.dfa.states.len(), 12 * 5);
}

#[test]
fn a_reload_comes_back_to_the_same_tab() {
    let mut page = opened("#example=buffer&tab=parts");
    page.label(0, [0, 1], "build");
    for tab in [Tab::Run, Tab::Parts, Tab::Automaton] {
        assert_eq!(page.act(Action::Tab(tab)).reloaded().view.tab, tab);
    }
}

fn from_expression(text: &str, target: Target) -> Action {
    let spelling = foata_formats::syntax::Spelling::Characters;
    let redrawing = Redrawing::Expression { text: text.into(), spelling };
    Action::Start(Work::Redraw { redrawing, target })
}

#[test]
fn a_part_that_is_being_built_arrives_after_an_edit() {
    let mut page = opened("#example=mutex&tab=parts");
    page.begin(from_expression("(xy)*", Target::NewPart("late".into())));
    page.begin(Action::Dialog(None))
        .begin(Action::Edit(Edit::Part { index: 0, edit: PartEdit::Remove }));
    let last = page.finish().derived.parts.last().unwrap();
    assert_eq!((last.name.as_str(), last.drawing.draft.states.len()), ("late", 2));
}

#[test]
fn a_result_that_an_edit_overtakes_is_told_of() {
    let mut page = opened("#example=mutex&tab=parts");
    page.begin(from_expression("(xy)*", Target::Part(0)));
    page.edit(DrawingId::Part(0).edit(DrawingEdit::AddState(None)));
    assert!(page.notices[0].heading.starts_with("The drawing was not replaced"));
    assert_eq!(page.act(from_expression("(xy)*", Target::Part(0))).notices, []);
    page.begin(from_expression("z", Target::NewPart("late".into()))).act(Action::New);
    assert!(page.notices[0].heading.starts_with("The new part was not added"));
}

/// Two parts that count their a and their b modulo 2, and accept in these `tuples`.
fn counters(tuples: &str) -> Page {
    let part = |letter: &str| {
        format!(
            r#"{{"name":"{letter}s","initial":"q0","accepting":[],
                "transitions":[["q0","{letter}","q1"],["q1","{letter}","q0"]]}}"#
        )
    };
    let a = part("a");
    let b = part("b");
    opened(&link_to(&format!(
        r#"{{"version":2,"processes":{{"p":["a"],"q":["b"]}},"parts":[{a},{b}],
            "accepting_together":{tuples},"words":{{"accept":["b","aaab"],"reject":["ab","aaa"]}}}}"#
    )))
}

#[test]
fn accepting_combinations_outlast_an_expression_if_they_can() {
    let mut page = counters(r#"[["q1","q1"]]"#);
    page.act(from_expression("(aaa)*", Target::Part(0)));
    assert_eq!(page.notices, []);
    let accepted = page.derived.verdicts.as_deref().unwrap().iter();
    let accepted: Vec<bool> =
        accepted.map(|it| *it == foata_worker::words::Verdict::Accepted).collect();
    assert_eq!(accepted, [true, true, false, false]);
}

#[test]
fn accepting_combinations_that_are_lost_are_told_of() {
    let mut page = counters(r#"[["q0","q0"],["q1","q1"]]"#);
    let before = page.project.clone();
    page.act(from_expression("(aaa)*", Target::Part(0)));
    assert!(page.notices[0].heading.starts_with("The accepting combinations could not be kept"));
    assert!(page.act(Action::Undo).project == before && page.notices.is_empty());
    let second = Selection::state(foata_core::State::new(1));
    page.edit(DrawingId::Part(1).edit(DrawingEdit::Delete(second)));
    let loss = "Deleting states of bs has also removed 1 accepting combination.";
    assert_eq!(page.notices[0].heading, loss);
}
