//! What storage refuses stays in memory, is warned of, and is saved once there is room.

use foata_formats::tour::Tour;

use super::*;

fn unsaved(page: &Page) -> Vec<String> {
    let name = |work: Unsaved| match work {
        Unsaved::Project { title, .. } => title,
        other => format!("{other:?}"),
    };
    page.unsaved().into_iter().map(name).collect()
}

/// Two projects and a tour that storage has refused. The second project is on show.
fn refused_work() -> (Rc<Storage>, Page) {
    let (storage, mut page) = saved_example();
    storage.is_full.set(true);
    page.edit(titled("One")).act(Touring::Collect.into());
    page.act(Action::New).edit(titled("Two")).settle();
    (storage, page)
}

fn titles(projects: &[Project]) -> Vec<&str> {
    projects.iter().map(|project| project.title.as_str()).collect()
}

#[test]
fn the_warning_the_download_and_leaving_all_know_what_is_unsaved() {
    let (_, mut page) = refused_work();
    assert_eq!(unsaved(&page), ["One", "Two", "Tour(Full)"]);
    assert!(page.is_at_risk());
    let shown = crate::monkey::render(&page.session.state);
    assert!(shown.contains("so “One”, “Two” and your tour are not saved"));

    let download = page.act(Keeping::DownloadAll.into()).download().1.to_owned();
    let mut elsewhere = opened("");
    elsewhere.act(file("all.json", &download));
    assert_eq!(titles(&elsewhere.window.storage.projects()), ["One", "Two"]);
    assert_eq!(elsewhere.tours.own, page.tours.own);
}

#[test]
fn everything_is_saved_once_there_is_room() {
    let ways: [fn(&mut Page); 4] = [
        |page| page.session.save_all(),
        |page| page.session.follow_storage(),
        |page| page.session.settle(),
        |page| page.session.act(Action::Dialog(Some(Dialog::Library))),
    ];
    for way in ways {
        let (storage, mut page) = refused_work();
        storage.is_full.set(false);
        way(&mut page);
        assert!(page.unsaved().is_empty() && !page.is_at_risk());
        assert_eq!(titles(&storage.projects()), ["One", "Two"]);
        let mut again = page.reloaded();
        assert_eq!((&again.project, &again.tours.own), (&page.project, &page.tours.own));
        again.edit(titled("Three"));
        assert_eq!(titles(&storage.projects()), ["One", "Three"]);
    }
}

#[test]
fn the_warning_outlasts_a_reload_and_the_edit_then_goes_to_its_own_project() {
    for tab in [Tab::Run, Tab::Learn] {
        let (storage, mut page) = saved_example();
        storage.is_full.set(true);
        page.edit(titled("Edited")).act(Action::Tab(tab)).settle();
        assert!(!page.is_at_risk(), "the address has it");
        let mut again = page.reloaded().reloaded();
        assert_eq!(unsaved(&again), ["Edited"]);
        storage.is_full.set(false);
        assert!(again.reloaded().unsaved().is_empty());
        assert_eq!(titles(&storage.projects()), ["Edited"]);
    }
}

#[test]
fn a_refused_project_that_was_left_is_listed_and_can_be_opened_deleted_and_restored() {
    let (_, mut page) = refused_work();
    let row = page.act(Action::Dialog(Some(Dialog::Library))).library.projects[0].clone();
    assert_eq!((row.title, row.status), (Ok("One".into()), SaveStatus::Unsaved));
    page.act(Keeping::Delete(row.key.clone()).into());
    assert_eq!(unsaved(&page), ["Two", "Tour(Full)"]);
    page.act(Keeping::Restore(row.key.clone()).into()).act(Keeping::Open(row.key).into());
    assert_eq!((page.project.title.as_str(), page.draft().states.len()), ("One", 5));
    assert_eq!(unsaved(&page), ["Two", "One", "Tour(Full)"]);
}

#[test]
fn what_another_tab_has_saved_meanwhile_is_not_written_over() {
    let (storage, mut page) = refused_work();
    storage.is_full.set(false);
    Page::at(&storage, "").edit(titled("Theirs")).act(Touring::Collect.into());
    page.session.follow_storage();
    assert_eq!(titles(&storage.projects()), ["Theirs", "Two", "One"]);
    let tour = Tour::read(&page.window.get("foata.tour").unwrap()).unwrap();
    assert_eq!(Vec::from_iter(tour.stops.iter().map(|stop| &stop.caption)), ["One", "Theirs"]);
}

#[test]
fn a_file_that_storage_refuses_is_at_risk_only_once_it_is_changed() {
    let storage: Rc<Storage> = Rc::default();
    storage.is_full.set(true);
    let mut page = Page::at(&storage, "");
    page.act(file("ring.json", &ring(4_000))).act(Action::Go(Go::End)).settle();
    assert!(unsaved(&page) == ["Ring"] && !page.is_at_risk());
    assert!(page.act(Action::New).unsaved().is_empty());
    page.act(file("ring.json", &ring(4_000))).act(typed("aa")).act(Action::New);
    assert!(unsaved(&page) == ["Ring"] && page.is_at_risk());
}
