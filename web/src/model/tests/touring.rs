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

/// What a link can say of the page.
fn on_show(
    page: &Page,
) -> (Rc<Project>, bool, Option<Lens>, bool, Option<foata_scene::scene::Moment>) {
    let view = &page.view;
    (page.project.clone(), page.is_trying(), view.lens, view.hasse, page.quiz.asked_moment())
}

#[test]
fn a_stop_opens_what_was_on_show() {
    let mut pages = Vec::new();
    for steps in 0..6 {
        let mut page = opened("#example=running&step=8&predict=1");
        for action in [Action::Reveal, Action::Go(Go::NextPhase)].into_iter().cycle().take(steps) {
            page.act(action);
        }
        pages.push(page);
    }
    for lesson in lessons::all() {
        let link =
            |page: &lessons::LessonPage| format!("#lesson={}&page={}", lesson.name, page.name);
        pages.extend(lesson.pages.iter().map(|page| opened(&link(page))));
    }
    assert!(pages.iter().any(|page| page.is_trying()));
    for mut page in pages {
        let shown = on_show(&page);
        page.act(Touring::Collect.into()).act(Touring::Start(0).into());
        assert_eq!(on_show(&page), shown);
    }
}

#[test]
fn sharing_in_a_tour_gives_the_stop_until_the_user_goes_on_from_it() {
    let moves = [Action::Go(Go::NextPhase), Action::Hasse(true), Action::Edit(titled("Mine"))];
    for action in moves {
        let mut page = opened("#tour=lecture&stop=11");
        assert_eq!(page.fragment(), Some(Ok("#tour=lecture&stop=11".into())));
        let link = page.act(action).settle().fragment().unwrap().unwrap();
        assert_eq!(on_show(&opened(&link)), on_show(&page));
        assert_eq!(page.window.address().fragment, "#tour=lecture&stop=11");
    }
    let mut page = opened("#tour=lecture");
    for stop in 0..20 {
        assert_eq!(page.act(Touring::GoTo(stop).into()).link_target(), LinkTarget::TourStop);
    }
}

#[test]
fn an_embedded_run_has_the_views_and_predict_has_its_dfa() {
    let mut page = opened("#example=running&step=8&show=hasse,brackets");
    let shown = crate::monkey::render(&page.act(Action::Dialog(Some(Dialog::Share))).session.state);
    assert!(shown.contains("show=hasse,brackets&amp;amp;embed=1"), "{shown}");
    for (predict, has_picture) in [("0", false), ("1", true)] {
        let page = opened(&format!("#example=running&step=8&predict={predict}&embed=1"));
        let shown = crate::monkey::render(&page.session.state);
        assert_eq!(shown.contains("aria-label=\"The automaton\""), has_picture);
    }
}
