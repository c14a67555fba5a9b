//! The first screen works before the rest of the program has arrived, and anything else waits.

use foata_oracle::random::for_seeds;

use super::*;
use crate::monkey::{any_action, render};

fn before_the_rest(link: &str) -> Page {
    rest::set_here(false);
    opened(link)
}

fn let_it_arrive(page: &mut Page) {
    rest::set_here(true);
    page.session.resume();
    page.take_effects();
    page.finish();
}

#[test]
fn stepping_typing_and_drawing_need_nothing_of_the_rest() {
    let mut page = before_the_rest("");
    let misses = rest::misses();
    let actions = [
        Action::Go(Go::NextPhase),
        Action::Go(Go::End),
        Action::Type("cdb".into()),
        DrawingEdit::AddState(None).into(),
        Action::Edit(Edit::AddProcess),
        Action::Undo,
    ];
    for action in actions {
        page.act(action).settle();
        render(&page.session.state);
    }
    assert_eq!(rest::misses(), misses);
    assert_eq!(page.reloaded().draft().states.len(), 5);
}

#[test]
fn the_address_gets_its_link_when_the_rest_arrives() {
    let mut page = before_the_rest("#example=running");
    page.act(Action::Go(Go::NextLetter)).settle();
    assert_eq!(page.window.address().fragment, "#example=running");
    let_it_arrive(&mut page);
    assert_eq!(
        page.window.address().fragment,
        "#example=running&word=abcdbdcbabdcbab&step=1&phase=cut"
    );
}

#[test]
fn nothing_overtakes_an_action_that_waits() {
    let mut page = before_the_rest("#example=running");
    page.act(Action::OpenLink("#example=mutex".into())).act(Action::Type("".into()));
    assert_eq!(page.project.title, "Running example");
    assert!(!page.project.run.word.is_empty());
    let_it_arrive(&mut page);
    assert_eq!((page.project.title.as_str(), page.project.run.word.as_str()), ("Mutex", ""));
}

#[test]
fn the_first_screen_goes_on_working_if_the_rest_never_comes() {
    let mut page = before_the_rest("#example=running");
    page.act(Action::Tab(Tab::Learn)).session.stop_waiting();
    page.act(Action::Go(Go::NextLetter));
    assert_eq!((page.view.tab, page.moment().step), (Tab::Run, 1));
}

#[test]
fn any_action_does_the_same_whether_or_not_it_has_had_to_wait() {
    let mut waited = 0;
    for_seeds(400, |rng| {
        let link = rng.choice(["#example=running", "#example=gossip", "#example=servers"]).unwrap();
        rest::set_here(true);
        let mut whole = opened(link);
        let Some(action) = any_action(rng, &whole) else { return };
        whole.act(action.clone());

        let mut early = before_the_rest(link);
        early.act(action.clone());
        render(&early.session.state);
        waited += usize::from(early.session.is_waiting());
        let_it_arrive(&mut early);
        assert_eq!(early.project, whole.project, "{action:?}");
        assert_eq!(render(&early.session.state), render(&whole.session.state), "{action:?}");
    });
    assert!(waited > 20, "{waited}");
}
