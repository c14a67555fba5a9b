//! Marking a class's answers. Each reference has a table of its own, which grows as answers come
//! and lasts until the page is closed.

mod links;

use std::rc::Rc;

use foata_formats::Project;
use foata_formats::compare::{self, Mark};
use foata_formats::exercise::Task;
use foata_scene::notation::count;
use foata_worker::jobs::NamedFile;

use super::{Action, Dialog, Document, Effect, Lane, Notice, PageState, Tone, sharing};

#[derive(Clone, Debug, PartialEq)]
pub enum Marking {
    /// Adds the files that came together to the table.
    AddPile,
    /// Adds each link in this text.
    AddLinks(String),
    /// Takes these rows off the table on show.
    Remove(Vec<RowId>),
    Restore(Vec<RowId>),
    /// Downloads the table that belongs to this document.
    Save(Document),
    /// Forgets the table that belongs to this document.
    Discard(Document),
}

impl From<Marking> for Action {
    fn from(marking: Marking) -> Self {
        Self::Marking(marking)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RowId(pub u32);

/// One answer.
#[derive(Clone, Debug, PartialEq)]
pub struct MarkRow {
    pub id: RowId,
    pub file: Rc<NamedFile>,
    /// `None` until a worker has marked it.
    pub mark: Option<Mark>,
    /// A removed row keeps its place, and can be put back, until more answers are added.
    pub is_removed: bool,
}

#[derive(Clone)]
pub(super) struct MarkTable {
    /// The document that it was last on show with.
    pub document: Document,
    /// The project that is the table's reference, or carries it.
    pub project: Rc<Project>,
    rows: Rc<Vec<MarkRow>>,
    /// Whether it has been downloaded since it last changed.
    pub is_saved: bool,
}

impl MarkTable {
    pub(super) fn answers(&self) -> impl Iterator<Item = &MarkRow> {
        self.rows.iter().filter(|row| !row.is_removed)
    }

    fn rows_mut(&mut self) -> &mut Vec<MarkRow> {
        self.is_saved = false;
        Rc::make_mut(&mut self.rows)
    }

    fn download(&self) -> Effect {
        let mark = |row: &MarkRow| {
            row.mark.clone().unwrap_or_else(|| Mark::failed(&row.file.name, "it is not marked yet"))
        };
        let marks: Vec<Mark> = self.answers().map(mark).collect();
        // Without the byte-order mark, Excel takes the file for its local code page.
        let csv = format!("\u{feff}{}", compare::csv(&marks));
        Effect::download_text(sharing::file_name(&self.project, "-marks.csv"), csv)
    }
}

#[derive(Clone, Default)]
pub(super) struct MarkTables {
    pub all: Vec<MarkTable>,
    /// The rows that the worker has been given, in order.
    being_marked: Vec<RowId>,
    rows_made: u32,
}

/// Whether every answer gets the same mark against both projects.
fn has_same_reference(one: &Project, other: &Project) -> bool {
    fn reference(project: &Project) -> (&Project, bool) {
        match &project.exercise {
            Some(exercise) => (&exercise.reference, exercise.task == Task::Distribute),
            None => (project, false),
        }
    }
    let (one, is_one_distributed) = reference(one);
    let (other, is_other_distributed) = reference(other);
    is_one_distributed == is_other_distributed
        && one.draft == other.draft
        && one.network == other.network
}

impl PageState {
    fn mark_table(&self) -> Option<&MarkTable> {
        self.marks.all.iter().find(|table| table.document == self.document)
    }

    fn mark_table_mut(&mut self) -> Option<&mut MarkTable> {
        self.marks.all.iter_mut().find(|table| table.document == self.document)
    }

    /// The rows of the table that belongs to the project on show.
    pub fn mark_rows(&self) -> Rc<Vec<MarkRow>> {
        self.mark_table().map(|table| table.rows.clone()).unwrap_or_default()
    }

    pub(super) fn marking(&mut self, marking: Marking, effects: &mut Vec<Effect>) {
        match marking {
            Marking::AddPile => {
                let files = Rc::unwrap_or_clone(std::mem::take(&mut self.pile));
                self.add_answers(files, effects);
            }
            Marking::AddLinks(text) => self.add_links(&text, effects),
            Marking::Remove(ids) => self.set_removed(&ids, true),
            Marking::Restore(ids) => self.set_removed(&ids, false),
            Marking::Save(document) => {
                if let Some(table) = self.marks.all.iter_mut().find(|it| it.document == document) {
                    effects.push(table.download());
                    table.is_saved = true;
                }
            }
            Marking::Discard(document) => self.marks.all.retain(|it| it.document != document),
        }
    }

    fn set_removed(&mut self, ids: &[RowId], is_removed: bool) {
        let Some(table) = self.mark_table_mut() else { return };
        for row in table.rows_mut().iter_mut().filter(|row| ids.contains(&row.id)) {
            row.is_removed = is_removed;
        }
    }

    fn add_links(&mut self, text: &str, effects: &mut Vec<Effect>) {
        /// At most this many lines without a link are quoted.
        const MAX_QUOTED: usize = 5;
        let first_number = self.mark_table().map_or(0, |table| table.answers().count()) + 1;
        let found = links::find(text, first_number);
        if found.answers.is_empty() {
            return self.complain("There is no link in that text.".into());
        }
        self.add_answers(found.answers, effects);
        if !found.other_lines.is_empty() {
            let heading =
                format!("No link was found in {}.", count(found.other_lines.len(), "line"));
            let details = found.other_lines.into_iter().take(MAX_QUOTED).collect();
            self.notify(Notice { details, ..Notice::new(Tone::Warning, heading) });
        }
    }

    /// Adds a row for each file, and shows the table.
    pub(super) fn add_answers(&mut self, files: Vec<NamedFile>, effects: &mut Vec<Effect>) {
        if self.mark_table().is_none() {
            let project = self.project.clone();
            let table =
                MarkTable { document: self.document, project, rows: Rc::default(), is_saved: true };
            self.marks.all.push(table);
        }
        let mut rows = Vec::new();
        for file in files {
            self.marks.rows_made += 1;
            let id = RowId(self.marks.rows_made);
            rows.push(MarkRow { id, file: Rc::new(file), mark: None, is_removed: false });
        }
        if let Some(table) = self.mark_table_mut() {
            table.rows_mut().retain(|row| !row.is_removed);
            table.rows_mut().append(&mut rows);
        }
        // After a failure or a cancellation, new answers are a reason to try again.
        if !self.jobs.is_running(Lane::Mark) {
            self.jobs.forget(Lane::Mark, effects);
        }
        self.drop_warnings();
        self.view.dialog = Some(Dialog::Marks);
    }

    /// Keeps the tables true of the project on show, whose reference may be new.
    pub(super) fn follow_reference(&mut self, may_be_new: bool) {
        let project = self.project.clone();
        if may_be_new && self.mark_table().is_none() {
            let mut tables = self.marks.all.iter_mut();
            if let Some(table) = tables.find(|table| has_same_reference(&table.project, &project)) {
                table.document = self.document;
            }
        }
        let Some(table) = self.mark_table_mut() else { return };
        if may_be_new && !has_same_reference(&table.project, &project) {
            table.rows_mut().iter_mut().for_each(|row| row.mark = None);
        }
        table.project = project;
    }

    pub(super) fn has_unmarked_answers(&self) -> bool {
        self.mark_table().is_some_and(|table| table.answers().any(|row| row.mark.is_none()))
    }

    /// The files that have no mark yet. [`Self::accept_marks`] expects theirs next.
    pub(super) fn hand_over_unmarked(&mut self) -> Vec<NamedFile> {
        let rows = self.mark_rows();
        let unmarked = rows.iter().filter(|row| !row.is_removed && row.mark.is_none());
        self.marks.being_marked = unmarked.clone().map(|row| row.id).collect();
        unmarked.map(|row| NamedFile::clone(&row.file)).collect()
    }

    pub(super) fn accept_marks(&mut self, marks: Vec<Mark>) {
        let ids = std::mem::take(&mut self.marks.being_marked);
        let Some(table) = self.mark_table_mut() else { return };
        let rows = table.rows_mut();
        for (id, mark) in ids.into_iter().zip(marks) {
            if let Some(row) = rows.iter_mut().find(|row| row.id == id) {
                row.mark = Some(mark);
            }
        }
    }
}
