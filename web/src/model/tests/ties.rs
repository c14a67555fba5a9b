//! Nothing outlives what it was made from.

use foata_core::{Letter, Process, State as Q};
use foata_formats::export::DfaFormat;
use foata_worker::jobs::{Content, Destination, Redrawing};

use super::*;

#[test]
fn a_question_ends_with_its_word() {
    let mut page = opened("#example=running&word=&predict=1");
    page.act(Action::Append(Letter::new(0))).act(Action::Go(Go::NextPhase));
    assert!(matches!(page.quiz, Quiz::Asking { .. }));
    assert_eq!(page.act(Action::Undo).quiz, Quiz::None);
}

#[test]
fn a_question_outlives_what_does_not_touch_the_run() {
    let mut page = opened("#example=running&predict=1");
    page.act(Action::Go(Go::NextPhase))
        .edit(Edit::Describe { title: "Mine".into(), notes: String::new() });
    assert!(matches!(page.quiz, Quiz::Asking { .. }));
    let marked = &page.act(Action::Guess(vec!["p₁".into(), "nothing".into()])).quiz;
    assert!(matches!(marked, Quiz::Marked(marks) if marks.len() == 2));
}

#[test]
fn a_question_holds_the_final_synchronisation_back() {
    let mut page = opened("#example=running&predict=1");
    page.act(Action::Finale(true));
    assert!(matches!(page.quiz, Quiz::Asking { is_held_back: true, .. }));
    assert!(!page.project.run.finale);
    assert!(page.act(Action::Reveal).act(Action::Finale(true)).project.run.finale);
}

#[test]
fn a_selection_and_a_dialog_end_with_their_numbering() {
    let mut page = opened("#example=running");
    page.edit(DrawingEdit::AddState(None))
        .edit(DrawingEdit::RenameState { state: Q::new(0), name: "start".into() });
    assert_eq!(page.act(Action::Undo).selection, Selection::state(Q::new(4)));
    assert!(page.act(Action::Undo).selection.is_empty());

    page.edit(Edit::AddProcess).act(Action::Dialog(Some(Dialog::Process(Process::new(3)))));
    assert_eq!(page.act(Action::Undo).view.dialog, None);
}

#[test]
fn a_click_on_a_panel_that_is_out_of_date_is_dropped_if_it_names_something() {
    let mut page = opened("#example=running");
    let drawn = page.derived.versions.numbering;
    let delete = Action::from(DrawingEdit::Delete(Selection::state(Q::new(1))));
    assert!(page.edit(DrawingEdit::AddState(None)).understands(&delete, drawn));
    assert!(!page.act(delete.clone()).understands(&delete, drawn));
    assert!(page.understands(&Action::Undo, drawn));
}

#[test]
fn a_late_reply_lands_on_no_other_project() {
    for late in [
        Action::redraw(Redrawing::Determinise),
        Action::Start(Work::Verify),
        Action::Random(1),
        file("late.csv", "q,a\n->s,s"),
    ] {
        let mut page = opened("#example=parity");
        page.begin(late).begin(Action::OpenLink("#example=shuffle".into()));
        assert_eq!(page.requests.len(), 1);
        let shuffle = page.project.clone();
        assert_eq!(page.finish().project, shuffle);
        assert!(page.jobs.verification().outcome.is_none());
    }
}

#[test]
fn a_reply_to_a_cancelled_job_is_not_taken_for_its_successors() {
    let mut page = opened("#example=running");
    let verify = Action::Start(Work::Verify);
    page.begin(Action::Budget(5)).begin(verify.clone()).begin(Action::Cancel(Lane::Verify));
    page.begin(Action::Budget(5000)).begin(verify).requests.reverse();
    assert!(page.finish().jobs.verification().reply().is_some());
}

#[test]
fn an_export_is_named_after_the_project_that_it_is_of() {
    let mut page = opened("#example=shuffle");
    let destination = Destination::text(page.file_name(".dot"));
    page.begin(Action::Start(Work::Export { content: Content::Dfa(DfaFormat::Dot), destination }));
    let (name, text) = page.act(Action::OpenLink("#example=running".into())).download();
    assert!(name == "shuffle.dot" && text.contains("0,0"));
}

#[test]
fn the_drawing_is_the_same_pointer_until_it_changes() {
    let mut page = opened("#example=running");
    let before = page.drawing().clone();
    page.act(Action::Go(Go::End)).edit(Edit::Describe { title: "Mine".into(), notes: "".into() });
    assert!(*page.drawing() == before);
    page.edit(DrawingEdit::Move(vec![(Q::new(0), foata_formats::Point(1, 2))]));
    assert!(*page.drawing() != before);
}

#[test]
fn a_message_about_the_budget_goes_when_the_budget_changes() {
    let mut page = opened("#example=running&keep=5");
    page.act(Action::Budget(2));
    for work in [Work::Synthesise, Work::FindBreakage, Work::Verify, Work::Shrink, Work::Explore] {
        page.act(Action::Start(work));
    }
    let jobs = &page.jobs;
    assert!(jobs.synthesis().reply() == Some(&None) && jobs.breakage().error().is_some());
    assert_eq!(jobs.over_budget().len(), 3);
    let jobs = &page.act(Action::Budget(10_000)).jobs;
    assert!(jobs.synthesis().outcome.is_none() && jobs.breakage().outcome.is_none());
    assert!(jobs.over_budget().is_empty() && jobs.attempts.is_empty());
}

#[test]
fn a_leak_that_the_budget_leaves_open_is_said_to_be_unknown() {
    for (budget, is_unknown) in [(8, true), (10_000, false)] {
        let mut page = opened("#example=two-of&n=3&construction=general&tab=automaton");
        page.act(Action::Budget(budget))
            .act(Action::ShrinkKeeping(foata_worker::jobs::Shrinking::LanguageOnly))
            .act(Action::Start(Work::Shrink));
        assert!(page.jobs.shrinking().reply().is_some());
        let html = crate::monkey::render(&page.session.state);
        assert_eq!(html.contains("It is not known whether it lets doomed runs"), is_unknown);
    }
}

#[test]
fn an_error_goes_when_an_input_changes_and_stays_while_stepping() {
    let k = Action::Choose(foata_core::Recipe::default().with_k(Some(2)));
    for change in [k, Action::Budget(10_000), Action::Type("c".into()), Action::Undo] {
        let mut page = opened("#example=parity");
        page.act(Notice::new(Tone::Error, "k must be a whole number.").into());
        assert_eq!(page.act(Action::Go(Go::NextPhase)).notices.len(), 1);
        assert_eq!(page.act(change).notices, []);
    }
}
