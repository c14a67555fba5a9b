//! Collecting, keeping and walking tours.

use foata_formats::link;

use super::*;

fn captions(page: &Page) -> Vec<&str> {
    page.tours.own.stops.iter().map(|stop| stop.caption.as_str()).collect()
}

fn caption(stop: usize, text: &str) -> Action {
    Touring::Caption { stop, text: text.into() }.into()
}

#[test]
fn a_tour_is_collected_reordered_kept_and_shared() {
    let mut page = opened("#example=running&step=8&show=hasse,brackets");
    let first = page.act(Touring::Collect.into()).project.clone();
    assert_eq!(captions(&page), ["Running example: p₁ and p₃ cut {a}{b}."]);
    page.act(Action::OpenLink("#example=buffer&step=3&tab=parts".into())).edit(Edit::AddProcess);
    let second = page.act(Touring::Collect.into()).project.clone();
    page.act(caption(0, "one")).act(caption(1, "two")).act(Touring::MoveDown(0).into());
    assert_eq!(captions(&page.reloaded()), ["two", "one"]);

    let mut guest = opened(&link::write_tour(&page.tours.own).unwrap());
    assert_eq!((&guest.project, guest.view.tab), (&second, Tab::Parts));
    guest.act(Touring::GoTo(1).into()).act(Touring::GoTo(2).into());
    for guest in [&guest.reloaded(), &guest] {
        assert_eq!((&guest.project, guest.view.lens), (&first, Some(Lens::Brackets)));
        assert!(guest.view.hasse && guest.tours.own.stops.is_empty());
    }
    assert_eq!(captions(guest.act(Touring::Adopt.into())), ["two", "one"]);
}

#[test]
fn walking_a_tour_leaves_saved_work_and_its_history_alone() {
    let mut page = opened("#example=shuffle");
    let original = page.project.clone();
    let edited = page.edit(Edit::AddProcess).project.clone();
    page.act(Action::OpenLink("#tour=lecture&stop=6".into())).edit(DrawingEdit::Clear);
    page.act(Action::Tab(Tab::Run)).act(Touring::GoTo(6).into()).settle();
    assert_eq!(page.window.address().fragment, "#tour=lecture&stop=7");
    assert_eq!(page.window.storage.projects(), [Project::clone(&edited)]);
    assert_eq!(page.act(Touring::Leave.into()).project, edited);
    assert_eq!(page.act(Action::Undo).project, original);
}

#[test]
fn removing_and_clearing_can_be_undone() {
    let mut page = opened("#example=running");
    page.act(Touring::Collect.into()).act(Touring::Collect.into()).act(caption(0, "kept"));
    let whole = page.tours.own.clone();
    for loss in [Touring::Remove(0), Touring::Replace(Rc::default())] {
        assert_ne!(page.act(loss.into()).tours.own, whole);
        let undo = page.notices.last().unwrap().offers[0].action.clone();
        assert_eq!(page.act(undo).tours.own, whole);
    }
}

#[test]
fn a_stored_tour_that_cannot_be_read_is_not_written_over() {
    let storage: Rc<Storage> = Rc::default();
    let newer = r#"{"version":2,"stops":[]}"#;
    storage.values.borrow_mut().insert("foata.tour".into(), newer.into());
    Page::at(&storage, "").act(Touring::Collect.into());
    assert!(storage.values.borrow().values().any(|value| value == newer));
    assert_eq!(Page::at(&storage, "").tours.own.stops.len(), 1);
}

#[test]
fn a_stop_that_cannot_be_opened_says_why_and_the_tour_goes_on() {
    let mut tour = foata_formats::tour::Tour::default();
    for link in ["#tour=lecture", "#example=dragons", "#example=shuffle"] {
        tour.stops.push(foata_formats::tour::Stop::new(String::new(), link.into()));
    }
    let mut page = opened(&link::write_tour(&tour).unwrap());
    assert!(page.notices[0].heading.contains("is a tour"));
    assert!(page.act(Touring::GoTo(1).into()).notices[0].heading.contains("dragons"));
    assert_eq!(page.act(Touring::GoTo(2).into()).project.title, "Shuffle");
}
