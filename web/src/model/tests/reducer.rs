//! Edits, undoing, and moving through a run.

use foata_core::{ConstructionKind, Letter, Phase, Recipe, State as Q};
use foata_formats::{TestWords, file, link};
use foata_oracle::random::{Rng, for_seeds};
use foata_worker::jobs::Redrawing;
use foata_worker::words::Verdict;

use super::*;

fn any_edit(rng: &mut Rng, state: &PageState) -> Option<Action> {
    let jobs = [
        Redrawing::Tidy,
        Redrawing::Determinise,
        Redrawing::Minimise,
        Redrawing::Expression {
            text: "(ab)*".into(),
            spelling: foata_formats::syntax::Spelling::Characters,
        },
    ];
    match rng.u8(..14) {
        0 => Some(super::file("t.csv", "q,a\n->s,t\n*t,s")),
        1 => Some(Action::redraw(rng.choice(jobs)?)),
        _ => super::random::any_edit(rng, state).map(Action::Edit),
    }
}

#[test]
fn any_edits_undo_to_the_start_and_every_stage_survives_a_file_and_a_link() {
    for_seeds(150, |rng| {
        let mut state = opened(
            rng.choice([
                "#example=running&step=9",
                "#example=two-of&n=3",
                "#example=pipeline&step=4",
                "#example=figure-one&step=4",
            ])
            .unwrap(),
        );
        let mut stages = vec![state.project.clone()];
        for _ in 0..25 {
            let (Some(action), document) = (any_edit(rng, &state), state.document) else {
                continue;
            };
            state.act(action);
            if state.document != document {
                stages.clear();
            }
            if stages.last() != Some(&state.project) {
                stages.push(state.project.clone());
            }
            assert!(state.project.is_laid_out());
            let text = file::write(&state.project);
            assert_eq!(file::read_without_product(&text).unwrap(), *state.project);
            let link = link::write(&state.project).unwrap();
            assert_eq!(link::read_without_product(&link).unwrap(), *state.project);
        }
        for stage in stages.iter().rev().skip(1) {
            assert_eq!(state.act(Action::Undo).project, *stage);
        }
        assert!(!state.can_undo());
        for stage in &stages[1..] {
            assert_eq!(state.act(Action::Redo).project, *stage);
        }
    });
}

#[test]
fn switching_constructions_keeps_the_word_and_the_moment() {
    let mut state = opened("#example=running&step=15&phase=expand");
    state.act(Action::Choose(Recipe::default().with_construction(ConstructionKind::Counter)));
    assert_eq!(state.moment(), Moment { step: 15, phase: Phase::Expand });
    assert_eq!(state.rows()[0], "q0, 8, {a}{b}{c,d}{b}{a}{b}");
}

#[test]
fn an_edit_in_mid_run_recomputes_it_and_undo_returns_to_the_same_moment() {
    let mut state = opened("#example=running&step=8");
    let before = state.rows();
    state.act(Action::from(DrawingEdit::Label {
        from: Q::new(0),
        to: Q::new(3),
        text: String::new(),
    }));
    assert_eq!(state.moment(), Moment { step: 1, phase: Phase::Expand });
    assert!(state.shown().unwrap().1.blocked().is_some());
    assert_eq!(state.act(Action::Undo).rows(), before);
}

#[test]
fn a_second_arrow_or_loop_adds_to_the_first() {
    let mut state = opened("#example=running");
    let before = state.draft().transitions.clone();
    for (to, label) in [(3, "b"), (3, ""), (3, "a"), (0, "x"), (0, "y")] {
        state.edit(DrawingEdit::Connect { from: Q::new(0), to: Q::new(to), text: label.into() });
    }
    let (old, new) = state.draft().transitions.split_at(before.len());
    let name = |t: &foata_core::Transition| state.draft().letter_name(t.letter.unwrap());
    assert_eq!((old, new.iter().map(name).collect()), (&before[..], vec!["b", "x", "y"]));
}

#[test]
fn stepping_back_from_a_blocked_letter_lands_on_the_one_before() {
    let mut state = opened("#example=running&word=abccab&step=6");
    assert_eq!(state.moment(), Moment { step: 4, phase: Phase::Expand });
    assert_eq!(
        state.reloaded().act(Action::Go(Go::PreviousPhase)).moment(),
        Moment { step: 4, phase: Phase::Synchronise }
    );
    assert_eq!(state.act(Action::Go(Go::PreviousLetter)).moment(), Moment::after(3));
}

#[test]
fn renaming_a_letter_reaches_the_words() {
    let mut state = opened("#example=running&word=(ab)^2&step=4");
    state.edit(Edit::AddTestWord { list: WordList::Accept, text: "aba".into() });
    state.edit(Edit::AddTestWord { list: WordList::Reject, text: "cd b".into() });
    state.act(Action::Edit(Edit::NameLetter { letter: Some(Letter::new(0)), name: "ask".into() }));
    assert_eq!((state.project.run.word.as_str(), state.moment()), ("(ask b)^2", Moment::after(4)));
    assert_eq!(
        state.project.words,
        TestWords { accept: vec!["ask b ask".into()], reject: vec!["cd b".into()] }
    );
    assert_eq!(state.derived.verdicts.as_deref().unwrap(), [Verdict::Accepted, Verdict::Rejected]);
}

#[test]
fn a_typed_or_replaced_word_is_undone_before_anything_older() {
    let mut state = opened("#example=running&word=ab&step=2");
    for text in ["c", "cd", "cdb"] {
        state.act(Action::Type(text.into()));
    }
    assert_eq!(state.moment(), Moment::after(3));
    state.act(Action::Random(1)).act(Action::Edit(Edit::RemoveLetter(Letter::new(2))));
    assert!(state.derived.word_error.is_none() && !state.project.run.word.contains('c'));
    assert_eq!(state.act(Action::Undo).act(Action::Undo).project.run.word, "cdb");
    let mut effects = Vec::new();
    let mut state = PageState::clone(&state);
    state.update(Action::Undo, &mut effects);
    assert_eq!((state.project.run.word.as_str(), effects), ("ab", Vec::new()));
}

#[test]
fn work_on_a_lessons_page_outlives_a_look_at_the_other_tabs() {
    let mut state = opened("#example=running");
    let edited = state
        .act(Action::Lesson { lesson: 4, page: 2 })
        .act(Action::from(DrawingEdit::AddState(None)))
        .project
        .clone();
    assert_eq!(state.act(Action::Tab(Tab::Automaton)).project, edited);
    assert_eq!(state.act(Action::Tab(Tab::Run)).project.title, "Running example");
    assert_eq!(state.act(Action::Tab(Tab::Learn)).project, edited);
}

#[test]
fn a_failed_import_leaves_the_project_alone() {
    let mut state = opened("#example=shuffle&step=3");
    let before = state.project.clone();
    state.act(super::file("x.json", "{\"version\": 1,"));
    assert!(state.project == before && !state.can_undo());
    assert!(state.notices[0].heading.starts_with("x.json was not opened: line 1"));
}

#[test]
fn leaving_the_lessons_gives_back_the_work_and_its_history() {
    let mut state = opened("#example=shuffle");
    let original = state.project.clone();
    let edited = state.act(Action::Edit(Edit::AddProcess)).project.clone();
    state
        .act(Action::Tab(Tab::Learn))
        .act(Action::from(DrawingEdit::Clear))
        .act(Action::Lesson { lesson: 4, page: 2 });
    assert!(state.document.scratch && !state.can_undo());
    assert_eq!(state.act(Action::Tab(Tab::Run)).project, edited);
    assert_eq!(state.act(Action::Undo).project, original);
}

#[test]
fn a_square_that_lacks_a_corner_gets_one_across_from_the_other() {
    let mut page = opened("#example=running");
    page.edit(DrawingEdit::Delete(Selection::state(Q::new(2))));
    let broken = page.derived.analysis.as_ref().unwrap().broken_diamond.clone().unwrap();
    let [from, opposite, to] = broken.one.states[..] else { panic!("{broken:?}") };
    let letters = [broken.other.letters[0], broken.other.letters[1]];
    page.edit(DrawingEdit::AddCorner { from, letters, to, opposite });
    assert!(page.has_run_to_show());
    assert_eq!(page.project.positions[3], foata_formats::Point(0, 180));
}

#[test]
fn a_link_keeps_how_the_panels_are_arranged() {
    let links = [
        "#example=running&show=large,hasse,cuts,table,bags,views:1.3",
        "#example=running&show=history,independence,sit-out:2",
        "#example=dinner&show=drawing,words",
        "#example=shuffle&tab=automaton&show=synthesis,brackets",
    ];
    for link in links {
        let mut page = opened(link);
        assert_eq!(page.fragment().unwrap().unwrap(), link);
        page.edit(Edit::Describe { title: "Mine".into(), notes: String::new() });
        assert_eq!(page.reloaded().fragment(), page.fragment());
        page.act(Action::OpenLink("#example=running&show=views:4.0.x,news".into()));
        assert_eq!(page.fragment().unwrap().unwrap(), "#example=running&show=views");
    }
}

#[test]
fn break_it_finds_a_wrong_verdict_where_there_is_one() {
    let cases =
        [("running&modulus=4", true), ("shuffle&modulus=2", true), ("running&keep=2", false)];
    for (link, has_wrong_verdict) in cases {
        let mut page = opened(&format!("#example={link}"));
        let (run, scene) = page.act(Action::Start(Work::FindBreakage)).shown().unwrap();
        let timeline = &run.timeline;
        let is_wrong = timeline.accepted() != timeline.automaton().dfa().accepts(timeline.word());
        assert_eq!(is_wrong, has_wrong_verdict, "{link}");
        let failure = foata_scene::explain::failure(timeline, scene).unwrap();
        assert!(failure.starts_with("Here the run goes wrong"), "{link}");
        assert_eq!(failure.ends_with("and should not be."), is_wrong, "{link}");
    }
}

#[test]
fn a_pasted_project_opens_whatever_links_its_notes_have() {
    for link in ["#lesson=cut", "#tour=lecture", "#example=shuffle", "https://example.org/#v1=x"] {
        let mut page = opened("#example=running");
        let notes = format!("See {link}&page=2");
        let project = page.edit(Edit::Describe { title: "Mine".into(), notes }).project.clone();
        for text in [file::write(&project), file::write_compact(&project)] {
            let mut page = opened("");
            assert_eq!(page.act(Action::pasted(text, DrawingId::Whole)).project, project);
        }
    }
    let mut page = opened("");
    assert!(page.act(Action::pasted("#lesson=cut".into(), DrawingId::Whole)).has_lesson_open());
}

/// `tests/platforms.spec.ts` expects this word of the page in WebAssembly.
#[test]
fn a_seed_gives_the_same_random_word_everywhere() {
    let mut state = opened("#example=running");
    state.act(Action::Random(0));
    assert_eq!(state.project.run.word, "cdbababcdbcdbabdcbdc");
}
