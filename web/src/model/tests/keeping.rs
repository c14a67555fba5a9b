//! No work is lost.

use foata_core::{ConstructionKind, Recipe};

use super::*;

#[test]
fn stepping_in_one_tab_keeps_the_word_typed_in_another() {
    let (storage, mut one) = saved_example();
    let mut other = Page::at(&storage, "");
    one.act(typed("cdb")).settle();
    other.act(Action::Go(Go::End)).settle();
    assert_eq!(storage.words(), ["cdb"]);
    assert_eq!(one.reloaded().project.run.word, "cdb");
    assert_eq!(other.reloaded().project, other.project);
}

#[test]
fn words_typed_in_two_tabs_are_both_kept() {
    let (storage, mut one) = saved_example();
    let mut other = Page::at(&storage, "");
    one.act(typed("cdb")).settle();
    let counter = Recipe::default().with_construction(ConstructionKind::Counter);
    other.act(Action::Choose(counter)).settle();
    assert_eq!(storage.words(), ["cdb"]);
    other.act(typed("dcb")).settle();
    assert_eq!(storage.words(), ["cdb", "dcb"]);
    assert!(other.notices[0].heading.contains("separate copy"));
}

#[test]
fn a_word_is_saved_even_if_something_else_is_opened_at_once() {
    let (storage, mut page) = saved_example();
    page.act(typed("cdb")).act(Action::New).settle();
    assert_eq!(storage.words(), ["cdb"]);
}

#[test]
fn a_link_too_long_for_the_address_survives_a_word_and_a_reload() {
    // The first is read on the page, and the second by a worker.
    for states in [4_000, 12_000] {
        let storage = Rc::default();
        let mut page = Page::at(&storage, &link_to(&ring(states)));
        page.act(Action::Tab(Tab::Automaton)).act(Action::Tab(Tab::Run));
        assert_eq!(page.reloaded().project, page.project);
        assert_eq!(storage.projects(), []);

        page.act(typed("aaa"));
        assert!(page.window.address().key.is_some());
        page.act(Action::Go(Go::End));
        assert_eq!(page.reloaded().project, page.project);
        assert_eq!(storage.words(), ["aaa"]);
        assert_eq!(page.act(Keeping::List.into()).library.projects[0].title, Ok("Ring".into()));
    }
}

#[test]
fn a_long_link_that_is_pasted_survives_a_reload() {
    let mut page = opened("#example=shuffle");
    page.act(Action::OpenLink(link_to(&ring(4_000)) + "&tab=automaton"));
    let again = page.reloaded();
    assert_eq!((again.draft().states.len(), again.view.tab), (4_000, Tab::Automaton));
}

#[test]
fn with_storage_full_a_long_link_stays_in_the_address_and_leaving_is_questioned() {
    let storage: Rc<Storage> = Rc::default();
    storage.is_full.set(true);
    let mut page = Page::at(&storage, &link_to(&ring(4_000)));
    assert!(!page.settle().is_at_risk());
    page.act(typed("aaa")).settle();
    assert!(page.is_at_risk() && page.unsaved()[0].failure() == Some(Failure::Full));
    assert_eq!(page.reloaded().draft().states.len(), 4_000);

    storage.is_full.set(false);
    page.act(Action::Go(Go::End)).settle();
    assert!(!page.is_at_risk() && page.unsaved().is_empty());
    assert_eq!(storage.words(), ["aaa"]);
}

#[test]
fn persistence_is_asked_for_once_there_is_something_to_lose() {
    let mut page = opened("#example=running");
    assert!(!page.act(Action::Go(Go::End)).settle().asked.contains(&Effect::Persist));
    page.edit(Edit::AddProcess).edit(Edit::AddProcess);
    assert_eq!(page.asked.iter().filter(|&effect| *effect == Effect::Persist).count(), 1);
}

#[test]
fn all_projects_go_to_another_browser_as_one_download() {
    let (storage, mut page) = saved_example();
    page.act(Action::New)
        .edit(Edit::Describe { title: "“Other”\n".into(), notes: "notes".into() });
    let projects = storage.projects();
    page.window.set("foata.project.new", "2 from a newer Foata").unwrap();
    page.window.set("foata.lessons", "views/2").unwrap();
    let download = page.act(Keeping::DownloadAll.into()).download().1.to_owned();

    let mut elsewhere = opened("");
    assert_eq!(elsewhere.act(file("all.json", &download)).notices[0].heading, "Added 3 projects.");
    assert_eq!(elsewhere.library.projects.len(), 3);
    assert_eq!(elsewhere.act(Keeping::DownloadAll.into()).download().1, download);
    assert_eq!(elsewhere.learning.stored(), "views/2");

    let notice = &elsewhere.act(file("all.json", &download)).notices[0];
    assert_eq!(notice.details, ["Here already: 3 projects."]);
    elsewhere.window.storage.values.borrow_mut().retain(|_, value| value.starts_with("1 "));
    assert_eq!(elsewhere.window.storage.projects(), projects);
}

#[test]
fn the_download_adds_its_tour_to_that_of_the_other_browser_once() {
    let mut page = opened("#example=running");
    page.act(Touring::Collect.into()).act(Action::Go(Go::End)).act(Touring::Collect.into());
    let download = page.act(Keeping::DownloadAll.into()).download().1.to_owned();

    let mut elsewhere = opened("#example=shuffle");
    let first = elsewhere.act(Touring::Collect.into()).tours.own.stops.clone();
    elsewhere.act(file("all.json", &download));
    let details = &elsewhere.notices.last().unwrap().details;
    assert_eq!(details, &["Added to your tour: 2 stops."]);
    elsewhere.act(file("all.json", &download)).settle();
    let both = [first, page.tours.own.stops.clone()].concat();
    assert_eq!(elsewhere.reloaded().tours.own.stops, both);
}

#[test]
fn a_tour_that_cannot_be_read_is_named_and_the_projects_are_added() {
    let (_, mut page) = saved_example();
    page.window.set("foata.tour", "{\"stops\": 3}").unwrap();
    let download = page.act(Keeping::DownloadAll.into()).download().1.to_owned();

    let mut elsewhere = opened("");
    let notice = &elsewhere.act(file("all.json", &download)).notices[0];
    assert_eq!(notice.heading, "Added 1 project.");
    assert_eq!(notice.details, ["The tour was left out: “version” should be the number 1."]);
}

#[test]
fn the_frozen_download_of_version_1_opens_whole() {
    let frozen = include_str!("../../../../tests/frozen/v1-projects.json");
    let project = include_str!("../../../../crates/formats/tests/frozen/v1-project.json");
    let mut page = opened("");
    page.act(file("foata-projects.json", frozen));
    assert_eq!(page.learning.stored(), "traces/2 views/2");
    let ListedProject { key, .. } = page.library.projects[1].clone();
    assert_eq!(page.library.projects[0].title, Err("it is damaged".into()));
    assert_eq!(
        *page.act(Keeping::Open(key).into()).project,
        foata_formats::file::read(project).unwrap()
    );

    let newer = frozen.replacen("\"version\": 1", "\"version\": 2", 1);
    assert!(page.act(file("all.json", &newer)).notices[0].heading.contains("have version 2"));
}

#[test]
fn a_link_is_not_overwritten_before_the_browser_has_told_of_it() {
    let (storage, mut page) = saved_example();
    page.act(typed("cdb"));
    page.window.show(&Address::with_state("#example=shuffle".into(), ""));
    page.session.settle();
    page.session.follow_address();
    assert_eq!(page.project.title, "Shuffle");
    assert_eq!(storage.words(), ["cdb"]);
}

#[test]
fn undo_stops_at_the_opening_of_the_project() {
    let (storage, mut page) = saved_example();
    let left = storage.projects();
    let new = page.act(Action::New).project.clone();
    page.edit(DrawingEdit::AddState(None));
    for _ in 0..4 {
        page.act(Action::Undo).settle();
    }
    assert!(page.project == new && !page.can_undo());
    assert_eq!(storage.projects(), [left[0].clone(), Project::clone(&new)]);
}

#[test]
fn a_link_and_its_word_come_back_after_a_reload_in_a_lesson_or_a_tour() {
    let asides = [Action::Tab(Tab::Learn), Action::OpenLink("#tour=lecture".into())];
    for link in ["#example=shuffle".into(), link_to(&ring(3)), link_to(&ring(4_000))] {
        for (aside, word) in asides.iter().flat_map(|aside| [(aside, "aaa"), (aside, "")]) {
            // Another project is the one that the bare address would open.
            let (storage, _) = saved_example();
            let mut page = Page::at(&storage, &link);
            let own = page.act(typed(word)).project.clone();
            let mut again = page.act(aside.clone()).reloaded().reloaded();
            assert!(again.document.scratch);
            assert_eq!(again.act(Touring::Leave.into()).act(Action::Tab(Tab::Run)).project, own);
            assert_eq!(storage.projects().len(), if link.len() > 5_000 { 2 } else { 1 });
        }
    }
}

#[test]
fn a_tour_past_the_limit_is_left_out_by_name() {
    let download = |stops: usize, caption: &str| {
        let mut archive = foata_formats::archive::Archive::default();
        let mut tour = foata_formats::tour::Tour::default();
        let stop = |step| {
            foata_formats::tour::Stop::new(format!("{caption}{step}"), "#example=running".into())
        };
        tour.stops = (0..stops).map(stop).collect();
        archive.tour = tour.write();
        file("all.json", &archive.write())
    };
    let mut page = opened("");
    page.act(download(120, "a")).act(download(100, "b"));
    let why = "The tour was left out: a tour holds up to 200 stops, and yours would have 220.";
    assert_eq!(
        (page.notices[0].tone, &page.notices[0].details[..]),
        (Tone::Error, &[why.to_owned()][..])
    );
    assert_eq!(page.tours.own.stops.len(), 120);
    page.act(download(20, &"c".repeat(60_000)));
    assert!(page.notices[0].details[0].contains("up to 1 MB"));
}
