//! Opening links, files, saved projects and lessons. What is large is read by a worker.

use std::rc::Rc;

use foata_core::Family;
use foata_formats::import::Offer;
use foata_formats::{Project, file, link};
use foata_worker::jobs::{OpenFile, Opened, ReadLink, ReadSaved};
use foata_worker::protocol::AnyJob;
use foata_worker::{Outcome, page_limits};

use super::drawing::Drawing;
use super::size::LIGHT_BYTES;
use super::source::Opening;
use super::{
    Action, Document, Edit, Effect, GivenFile, Keeping, Notice, Origin, PageState, Slot, SpecView,
    Tab, Tone, Work,
};

fn with_two_processes(mut project: Project) -> Project {
    for _ in 0..2 {
        // Only the limit on processes could refuse it, and there are none yet.
        let _ = Edit::AddProcess.apply(&mut project);
    }
    project
}

impl PageState {
    pub(super) fn open_new(&mut self, effects: &mut Vec<Effect>) {
        self.open(with_two_processes(Project::default()), Origin::Link, effects);
    }

    pub(super) fn open_file(&mut self, file: GivenFile, effects: &mut Vec<Effect>) {
        if !file.at_any_size
            && let Err(why) = page_limits::check_file(file.bytes.len())
        {
            return self.refuse_for_size(Opening::File(file), &why);
        }
        let job = OpenFile {
            bytes: file.bytes.to_vec(),
            choices: file.choices.clone(),
            at_any_size: file.at_any_size,
        };
        self.read_in_worker(job.into(), Opening::File(file), effects);
    }

    fn refuse_for_size(&mut self, opening: Opening, why: &str) {
        let file = match opening {
            Opening::File(file) => file,
            Opening::Link { text, .. } => GivenFile::new("The link".into(), text.as_bytes().into()),
            Opening::Saved(_) => return self.refuse(opening, why),
        };
        let mut notice = Notice::new(Tone::Error, format!("{} was not opened: {why}.", file.name));
        notice.details.push(
            "Past its limits the page can pause for a second, and need more memory than a phone \
             has."
                .into(),
        );
        let insist = Action::OpenFile(GivenFile { at_any_size: true, ..file });
        self.view.dialog = None;
        self.notify(notice.offering("Open it anyway", insist));
    }

    pub(super) fn open_link(&mut self, text: String, origin: Origin, effects: &mut Vec<Effect>) {
        if link::is_larger_than(&text, LIGHT_BYTES) {
            let tab = if text.contains("&tab=automaton") { Tab::Automaton } else { Tab::Run };
            let opening = Opening::Link { text: text.as_str().into(), origin, tab };
            return self.read_in_worker(ReadLink { text }.into(), opening, effects);
        }
        let parameter = |name| link::parameter(&text, name);
        if let Some(name) = parameter("lesson") {
            self.open_lesson(&name, parameter("page").as_deref(), effects);
            return;
        }
        let is_whole = parameter("tab").as_deref() == Some("automaton");
        let tab = if is_whole { Tab::Automaton } else { Tab::Run };
        let opening = Opening::Link { text: text.as_str().into(), origin, tab };
        match link::read(&text) {
            Ok(project) => match page_limits::check_project(&project) {
                Ok(()) => self.show_opened(opening, project, &[], &[], effects),
                Err(why) => self.refuse_for_size(opening, &why),
            },
            Err(error) => self.refuse(opening, &error.to_string()),
        }
    }

    pub(super) fn open_saved(&mut self, slot: Slot, text: String, effects: &mut Vec<Effect>) {
        let opening = Opening::Saved(slot);
        if text.len() > LIGHT_BYTES {
            return self.read_in_worker(ReadSaved { text }.into(), opening, effects);
        }
        match file::read(&text) {
            Ok(project) => self.show_opened(opening, project, &[], &[], effects),
            Err(error) => self.refuse(opening, &error.to_string()),
        }
    }

    fn read_in_worker(&mut self, job: AnyJob, opening: Opening, effects: &mut Vec<Effect>) {
        self.submit(job, effects);
        self.jobs.opening = Some(opening);
    }

    pub(super) fn finish_opening(&mut self, outcome: Outcome<Opened>, effects: &mut Vec<Effect>) {
        let Some(opening) = self.jobs.opening.take() else { return };
        match outcome {
            Ok(Opened::Project { parcel, notices, offers }) => match parcel.project() {
                Ok(project) => self.show_opened(opening, project, &notices, &offers, effects),
                Err(error) => self.refuse(opening, &error.to_string()),
            },
            Ok(Opened::Archive(archive)) => {
                effects.push(Effect::Keep(Keeping::RestoreAll(archive)))
            }
            Ok(Opened::TooLarge(why)) => self.refuse_for_size(opening, &why),
            Err(error) => self.refuse(opening, &error.to_string()),
        }
    }

    fn refuse(&mut self, opening: Opening, why: &str) {
        match opening {
            Opening::File(file) => self.complain(format!("{} was not opened: {why}.", file.name)),
            Opening::Link { .. } => self.complain(format!("The link was not opened: {why}.")),
            Opening::Saved(slot) => self.notify(Notice::unreadable(slot.key, why)),
        }
    }

    fn show_opened(
        &mut self,
        opening: Opening,
        mut project: Project,
        notices: &[String],
        offers: &[Offer],
        effects: &mut Vec<Effect>,
    ) {
        let file = match opening {
            Opening::Saved(slot) => return self.open(project, Origin::Saved(slot), effects),
            Opening::Link { origin, tab, .. } => {
                self.open(project, origin, effects);
                self.view.tab = tab;
                return;
            }
            Opening::File(file) => file,
        };
        let name = file.name.as_str();
        let mut details = notices.to_vec();
        if project.draft.processes.is_empty() {
            if project.title.is_empty() {
                project.title = name.rsplit_once('.').map_or(name, |(stem, _)| stem).into();
            }
            if !project.draft.letters.is_empty() {
                project = with_two_processes(project);
                details.push("Its letters have no processes yet: tick them in the grid.".into());
            }
        }
        self.open(project, Origin::File, effects);
        let tone = if details.is_empty() && offers.is_empty() { Tone::Passing } else { Tone::Info };
        let mut notice = Notice { details, ..Notice::new(tone, format!("Opened {name}.")) };
        for Offer { label, choices, .. } in offers {
            let again = Action::OpenFile(GivenFile { choices: choices.clone(), ..file.clone() });
            notice = notice.offering(label, again);
        }
        self.notify(notice);
    }

    pub(super) fn open(&mut self, project: Project, origin: Origin, effects: &mut Vec<Effect>) {
        let scratch = origin == Origin::Lesson;
        if !scratch {
            self.leave_lessons(effects);
            if !self.document.is_blank() {
                self.history.record(self.snapshot());
            }
        }
        self.documents += 1;
        self.show_document(Rc::new(project), Document { number: self.documents, scratch }, effects);
        effects.push(Effect::Keep(Keeping::Opened(origin)));
    }

    pub(super) fn show_document(
        &mut self,
        project: Rc<Project>,
        document: Document,
        effects: &mut Vec<Effect>,
    ) {
        let dining = matches!(project.family, Some((Family::Philosophers | Family::Eating, _)));
        self.project = project;
        self.document = document;
        self.derived.versions.document += 1;
        self.derived.versions.numbering += 1;
        self.view.spec = if dining { SpecView::Dining } else { SpecView::Drawing };
        self.view.dialog = None;
        self.view.playing = false;
        self.view.drawing_first = None;
        self.notices.clear();
        self.layouts += 1;
        if Drawing::within(Rc::make_mut(&mut self.project), Drawing::place_provisionally) {
            self.start(Work::Place, effects);
        }
    }
}
