//! Opening links, files, saved projects and lessons. What is large is read by a worker.

use std::rc::Rc;
use std::sync::Arc;

use foata_core::limits;
use foata_formats::import::Offer;
use foata_formats::{Project, file, link};
use foata_scene::notation::count;
use foata_worker::jobs::{OpenFile, Opened, Place, ReadLink, ReadSaved};
use foata_worker::parcel::Parcel;
use foata_worker::protocol::AnyJob;
use foata_worker::{Outcome, page_limits};

use super::drawing::Drawing;
use super::history::History;
use super::parts::drawing_of;
use super::size::LIGHT_BYTES;
use super::source::Opening;
use super::{
    Action, Arrangement, Dialog, Document, Edit, Effect, GivenFile, Keeping, Notice, Origin,
    PageState, Slot, Tab, Tone, has_parts_tab,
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
            Opening::Saved(_) | Opening::Pile | Opening::Exercise { .. } => {
                return self.refuse(opening, why);
            }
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
        // Looking through a long link for a parameter would take a while.
        if text.len() <= LIGHT_BYTES || text.contains("#tour=") {
            let parameter = |name| link::parameter(&text, name);
            if let Some(name) = parameter("lesson") {
                return self.open_lesson(&name, parameter("page").as_deref(), effects);
            }
            match link::read_tour(&text) {
                Some(Ok(tour)) => return self.open_tour(tour, parameter("stop"), effects),
                Some(Err(why)) => return self.complain(format!("The link was not opened: {why}.")),
                None => {}
            }
        }
        self.open_project_link(text, origin, effects);
    }

    pub(super) fn open_project_link(
        &mut self,
        text: String,
        origin: Origin,
        effects: &mut Vec<Effect>,
    ) {
        let arrangement = Arrangement::in_link(&text);
        let opening = Opening::Link { text: text.as_str().into(), origin, arrangement };
        if link::is_larger_than(&text, LIGHT_BYTES) {
            return self.read_in_worker(ReadLink { text }.into(), opening, effects);
        }
        match link::read_without_product(&text) {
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
        match file::read_without_product(&text) {
            Ok(project) => self.show_opened(opening, project, &[], &[], effects),
            Err(error) => self.refuse(opening, &error.to_string()),
        }
    }

    pub(super) fn read_in_worker(
        &mut self,
        job: AnyJob,
        opening: Opening,
        effects: &mut Vec<Effect>,
    ) {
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
            Opening::Pile => self.complain(format!("The files were not opened: {why}.")),
            Opening::Exercise { .. } => self.complain(format!("That did not work: {why}.")),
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
            Opening::Link { origin, arrangement, .. } => {
                self.open(project, origin, effects);
                return self.arrange(&arrangement, effects);
            }
            Opening::Exercise { title, is_shared } => {
                project.title = title;
                self.open(project, Origin::Made, effects);
                self.view.dialog = is_shared.then_some(Dialog::Share);
                return;
            }
            Opening::Pile => {
                let heading = format!("Opened {}.", count(self.pile.len(), "file"));
                self.open(project, Origin::File, effects);
                let details = notices.to_vec();
                return self.notify(Notice { details, ..Notice::new(Tone::Info, heading) });
            }
            Opening::File(file) => file,
        };
        let name = file.name.as_str();
        let mut details = notices.to_vec();
        let lacks_processes = project.draft.processes.is_empty();
        if project.title.is_empty() && (lacks_processes || project.network.is_some()) {
            project.title = name.rsplit_once('.').map_or(name, |(stem, _)| stem).into();
        }
        if lacks_processes && project.network.is_none() && !project.draft.letters.is_empty() {
            project = with_two_processes(project);
            details.push("Its letters have no processes yet: tick them in the grid.".into());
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
        let scratch = origin == Origin::Scratch;
        if !scratch {
            self.return_to_own_work(effects);
        }
        // Undoing past this point would change a project that the user has left.
        self.history = History::default();
        self.documents += 1;
        if has_parts_tab(&project) {
            self.view.tab = Tab::Parts;
        }
        self.show_document(Rc::new(project), Document { number: self.documents, scratch }, effects);
        effects.push(Effect::Keep(Keeping::Opened(origin)));
    }

    pub(super) fn show_document(
        &mut self,
        project: Rc<Project>,
        document: Document,
        effects: &mut Vec<Effect>,
    ) {
        self.project = project;
        self.document = document;
        self.derived.versions.document += 1;
        self.derived.versions.numbering += 1;
        self.view.spec = self.usual_spec_view();
        self.view.is_welcoming = false;
        // An empty word can only be added to.
        self.view.shows_letters |= self.project.run.word.is_empty() && !document.scratch;
        self.view.wants_synthesis = false;
        self.is_question_due = true;
        self.view.dialog = None;
        self.view.playing = false;
        self.view.drawing_first = None;
        self.notices.clear();
        self.layouts += 1;
        if needs_layout(&self.project) {
            let job = Place { project: Parcel::of(&self.project) };
            place_provisionally(Rc::make_mut(&mut self.project));
            self.submit(job.into(), effects);
        }
    }
}

fn place_provisionally(project: &mut Project) {
    Drawing::within(project, Drawing::place_provisionally);
    for index in 0..project.part_layouts.len() {
        let mut drawing = drawing_of(project, index);
        drawing.place_provisionally();
        project.part_layouts[index].positions = drawing.positions;
    }
    if let Some(exercise) = &mut project.exercise {
        place_provisionally(&mut Arc::make_mut(exercise).reference);
    }
}

/// Whether it has an automaton without positions that is small enough to draw.
fn needs_layout(project: &Project) -> bool {
    let lacks = |states: usize, placed: usize| states != placed && states <= limits::DRAWN_STATES;
    let parts = project.network.iter().flat_map(|network| &network.parts);
    lacks(project.draft.states.len(), project.positions.len())
        || parts
            .zip(&project.part_layouts)
            .any(|(it, at)| lacks(it.states.len(), at.positions.len()))
        || project.exercise.as_ref().is_some_and(|exercise| needs_layout(&exercise.reference))
}
