//! Predict.

use foata_core::Phase;

use super::*;

fn guess(answers: &[&str]) -> Action {
    Action::Guess(answers.iter().map(|&answer| answer.into()).collect())
}

fn html(page: &Page) -> String {
    crate::monkey::render(&page.session.state)
}

#[test]
fn it_asks_at_once_and_waits_for_an_answer() {
    let mut page = opened("#example=running&step=14&predict=1");
    let asked = Some(Moment { step: 15, phase: Phase::Synchronise });
    for go in [Go::NextPhase, Go::NextLetter, Go::End, Go::To(Moment::after(15))] {
        assert_eq!(page.quiz.asked_moment(), asked);
        assert_eq!(page.act(Action::Go(go)).moment(), Moment::after(14));
    }
    assert_eq!(page.act(Action::Play(true)).quiz.asked_moment(), asked);
    assert!(html(&page).contains("Answer first"));
    page.act(Action::Present(true)).act(Action::Go(Go::NextPhase));
    assert_eq!(Some(page.moment()), asked);
}

#[test]
fn only_a_first_answer_counts() {
    let mut page = opened("#example=running&step=14&predict=1");
    let Quiz::Marked(marks) = page.act(guess(&["p₃", "a"])).quiz.clone() else { panic!() };
    assert_eq!((marks[0].given.as_deref(), marks[0].right.as_str()), (Some("p₃"), "p₁"));
    assert_eq!((page.score.right, page.score.asked), (1, 2));
    page.act(Action::AskAgain).act(guess(&["p₁", "a"]));
    assert!(matches!(&page.quiz, Quiz::Marked(marks) if marks.iter().all(|mark| mark.is_right)));
    page.act(Action::Go(Go::NextPhase)).act(Action::Reveal);
    assert_eq!((page.score.right, page.score.asked, page.score.streak), (1, 3, 0));
    assert_eq!(page.act(Action::Predict(false)).act(Action::Predict(true)).score, Score::default());
}

#[test]
fn nothing_on_the_page_gives_an_answer_away() {
    let mut page = opened("#example=running&word=abccab&predict=1");
    page.act(Action::Drawer { drawer: Drawer::Letters, is_open: true });
    let mut questions = 0;
    while page.quiz.asked_moment().is_some() {
        let html = html(&page);
        for sign in [
            "chip refused",
            "chip unreached",
            "key blocks",
            "class=\"trace\"",
            "state current",
            "step gone",
            "class=\"verdict",
        ] {
            assert!(!html.contains(sign), "{sign} at {:?}", page.moment());
        }
        assert!(html.contains("stored-suffix") && !html.contains("class=\"slide\""));
        questions += 1;
        page.act(Action::Reveal).act(Action::Go(Go::NextPhase));
    }
    assert_eq!(questions, 8);
    assert!(html(&page).contains("chip refused") && html(&page).contains("key blocks"));
}

#[test]
fn no_one_answer_is_mostly_right() {
    for example in ["running", "shuffle", "two-of", "parity", "servers", "gossip"] {
        let mut page = opened(&format!("#example={example}&predict=1"));
        let mut answers: BTreeMap<String, usize> = BTreeMap::new();
        while page.quiz.asked_moment().is_some() {
            let Quiz::Marked(marks) = page.act(Action::Reveal).quiz.clone() else { panic!() };
            for mark in marks.iter() {
                *answers.entry(mark.right.clone()).or_default() += 1;
            }
            page.act(Action::Go(Go::NextPhase));
        }
        assert!(*answers.values().max().unwrap() * 2 < page.score.asked, "{example}: {answers:?}");
    }
}

fn marks(page: &Page) -> Vec<bool> {
    let Quiz::Marked(marks) = &page.quiz else { panic!("nothing is marked") };
    marks.iter().map(|mark| mark.is_right).collect()
}

#[test]
fn any_reasonable_spelling_is_right() {
    for spelling in ["d and b", "B, D", "{d}{b}", "bd"] {
        let mut page = opened("#example=running&step=6&predict=1");
        assert_eq!(marks(page.act(guess(&["p₃", spelling]))), [true, true], "{spelling}");
    }
    for spelling in ["Nothing", "∅", "", "none."] {
        let mut page = opened("#example=running&predict=1");
        assert_eq!(marks(page.act(guess(&["nobody", spelling]))), [true, true], "{spelling}");
    }
    let mut page = opened("#example=running&step=6&predict=1");
    assert_eq!(marks(page.act(guess(&["p₃", "d"]))), [true, false]);
}

#[test]
fn unreadable_text_is_sent_back_and_not_scored() {
    let mut page = opened("#example=running&step=14&predict=1");
    let asked = page.quiz.asked_moment();
    page.act(guess(&["p₁", "x, I think"]));
    assert_eq!((page.quiz.asked_moment(), page.score.asked), (asked, 0));
    assert!(html(&page).contains("“x” is not a letter"));
    page.act(guess(&["p₁", "a"]));
    assert_eq!((page.score.right, page.score.asked), (2, 2));
    assert!(!html(&page).contains("is not a letter"));
}

#[test]
fn a_new_word_counts_afresh_and_shows_no_answer_early() {
    let mut page = opened("#example=running&step=1&predict=1");
    page.act(Action::Reveal).act(Action::Go(Go::End));
    assert_eq!(page.score.asked, 2);
    for retype in [Action::Type("cdbdcb".into()), Action::LoadTyped("abab".into())] {
        page.act(retype);
        assert_eq!(page.quiz.asked_moment(), Some(Moment { step: 1, phase: Phase::Synchronise }));
        assert_eq!(page.score, Score::default());
        assert!(!html(&page).contains("class=\"verdict"));
        assert_eq!(page.act(Action::Reveal).score.asked, 2);
    }
}

#[test]
fn a_word_that_grows_keeps_its_score_and_asks_about_the_new_letter() {
    let mut page = opened("#example=running&word=a&predict=1");
    page.act(Action::Reveal).act(Action::Go(Go::End)).act(Action::Type("ab".into()));
    assert_eq!(page.quiz.asked_moment(), Some(Moment { step: 2, phase: Phase::Synchronise }));
    assert_eq!(page.score.asked, 2);
}
