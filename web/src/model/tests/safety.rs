//! A watch on a page, for the random test: no project changes unless an action is aimed at it.

use super::*;

/// Knows what each project should hold, from what was on show and not from storage.
#[derive(Default)]
pub struct Watch {
    expected: BTreeMap<String, Project>,
}

/// What must not change unasked. A layout may arrive late, and the moment moves.
fn substance(project: &Project) -> Project {
    let mut substance = Project::default();
    substance.title.clone_from(&project.title);
    substance.notes.clone_from(&project.notes);
    substance.words.clone_from(&project.words);
    substance.run.word.clone_from(&project.run.word);
    if project.network.is_none() {
        substance.draft = project.draft.clone();
    }
    substance.network.clone_from(&project.network);
    substance
}

/// The latest version of each project, in storage or refused by it.
fn latest(page: &Page) -> BTreeMap<String, Project> {
    let mut projects = BTreeMap::new();
    for (key, value) in page.window.storage.values.borrow().iter() {
        if key.starts_with("foata.project.") {
            let text = value.split_once('\n').unwrap().1;
            projects.insert(key.clone(), foata_formats::file::read_without_product(text).unwrap());
        }
    }
    for refused in &page.refused.projects {
        projects.insert(refused.slot.key.clone(), Project::clone(&refused.project));
    }
    projects
}

impl Watch {
    /// Acts, and checks every project but the one that is open afterwards.
    pub fn act(&mut self, page: &mut Page, action: Action) {
        let document = page.document;
        let is_undoing = matches!(action, Action::Undo | Action::Redo);
        match &action {
            Action::Do(Effect::Keep(Keeping::Delete(key))) => {
                self.expected.remove(key);
            }
            Action::Do(Effect::Keep(Keeping::Rename { key, title })) => {
                if let Some(project) = self.expected.get_mut(key) {
                    project.title.clone_from(title);
                }
            }
            _ => {}
        }
        // A file that has not been changed may be let go, as it can be opened again.
        for refused in page.refused.projects.iter().filter(|refused| refused.is_on_disk) {
            self.expected.remove(&refused.slot.key);
        }
        page.begin(action);
        assert!(!is_undoing || page.document == document);

        let latest = latest(page);
        for (key, project) in &latest {
            // It is new, a copy, or restored.
            self.expected.entry(key.clone()).or_insert_with(|| substance(project));
        }
        let own_key = page.session.own_key();
        for (key, expected) in &mut self.expected {
            if Some(key.as_str()) == own_key {
                *expected = substance(page.own_project());
            } else {
                assert_eq!(latest.get(key).map(substance).as_ref(), Some(&*expected), "{key}");
            }
        }
    }

    /// Makes room, and checks that storage then has every project and the tour.
    pub fn finish(self, page: &mut Page) {
        page.window.storage.is_full.set(false);
        page.settle();
        assert!(page.refused.projects.is_empty() && page.refused.tour.is_none());
        let latest = latest(page);
        for (key, expected) in self.expected {
            assert_eq!(substance(&latest[&key]), expected, "{key}");
        }
        assert_eq!(Page::at(&page.window.storage, "").tours.own, page.tours.own);
    }
}
