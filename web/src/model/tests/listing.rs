//! The list of projects: its rows stay put, and every deletion can be undone.

use super::*;

/// The list is open on projects with these titles, of which the first is on show.
fn listed(titles: &[&str]) -> (Rc<Storage>, Page) {
    let storage = Rc::default();
    let mut page = Page::at(&storage, "");
    for title in titles.iter().rev() {
        page.act(Action::New).edit(titled(title)).settle();
    }
    page.act(Action::Dialog(Some(Dialog::Library)));
    (storage, page)
}

/// The titles in the list, with a deleted one in brackets.
fn rows(page: &Page) -> Vec<String> {
    let row = |row: &ListedProject| match row.status {
        SaveStatus::Deleted => format!("({})", row.title.as_ref().unwrap()),
        SaveStatus::DeletedElsewhere => format!("[{}]", row.title.as_ref().unwrap()),
        _ => row.title.clone().unwrap(),
    };
    page.library.projects.iter().map(row).collect()
}

fn key(page: &Page, row: usize) -> String {
    page.library.projects[row].key.clone()
}

fn rename(page: &mut Page, row: usize, title: &str) {
    page.act(Keeping::Rename { key: key(page, row), title: title.into() }.into());
}

#[test]
fn rows_keep_their_places_until_the_list_is_opened_again() {
    let (storage, mut page) = listed(&["A", "B", "C", "D"]);
    assert_eq!(rows(&page), ["A", "B", "C", "D"]);
    rename(&mut page, 3, "d");
    rename(&mut page, 0, "a");
    page.act(Keeping::Delete(key(&page, 1)).into());
    page.act(Keeping::Duplicate(key(&page, 2)).into());
    assert_eq!(rows(&page), ["a", "(B)", "C", "C (copy)", "d"]);

    let mut other = Page::at(&storage, "");
    other.act(Keeping::Delete(key(&page, 2)).into()).act(Action::New).edit(titled("E"));
    page.session.follow_storage();
    assert_eq!(rows(&page), ["a", "(B)", "[C]", "C (copy)", "d", "E"]);

    page.act(Action::Dialog(None)).act(Action::Dialog(Some(Dialog::Library)));
    assert_eq!((rows(&page).len(), &*rows(&page)[0], &*rows(&page)[4]), (5, "E", "(B)"));
}

#[test]
fn every_deletion_can_be_undone_in_any_order() {
    let (storage, mut page) = listed(&["A", "B", "C"]);
    let all = storage.projects();
    let keys = [0, 1, 2].map(|row| key(&page, row));
    for key in keys.iter().chain(&keys) {
        page.act(Keeping::Delete(key.clone()).into());
    }
    assert_eq!(
        (rows(&page), storage.projects()),
        (vec!["(A)".into(), "(B)".into(), "(C)".into()], vec![])
    );
    page.act(Action::Dialog(None)).act(Action::New).act(Action::Dialog(Some(Dialog::Library)));
    for row in [1, 0, 2, 1] {
        page.act(Keeping::Restore(keys[row].clone()).into());
    }
    assert_eq!(storage.projects(), all);
    assert_eq!(rows(&page), ["A", "B", "C"]);
}

#[test]
fn a_deleted_project_can_be_restored_once_there_is_room() {
    let (storage, mut page) = listed(&["A"]);
    page.act(Keeping::Delete(key(&page, 0)).into());
    storage.is_full.set(true);
    page.act(Keeping::Restore(key(&page, 0)).into());
    assert!(page.notices[0].heading.starts_with("“A” was not restored: there is no room"));
    assert_eq!(rows(&page), ["(A)"]);
    storage.is_full.set(false);
    page.act(Keeping::Restore(key(&page, 0)).into());
    assert_eq!((rows(&page), page.notices.len()), (vec!["A".into()], 0));
}

#[test]
fn a_project_that_is_renamed_during_a_lesson_goes_on_as_itself() {
    let (storage, mut page) = listed(&["A"]);
    page.act(Action::Tab(Tab::Learn)).act(Action::Dialog(Some(Dialog::Library)));
    rename(&mut page, 0, "B");
    page.act(Action::Tab(Tab::Run)).edit(Edit::AddProcess);
    assert_eq!(page.project.title, "B");
    assert_eq!(storage.projects(), [Project::clone(&page.project)]);
}
