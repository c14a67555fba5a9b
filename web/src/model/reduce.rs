//! The reducer.

use std::rc::Rc;
use std::sync::Arc;

use foata_core::State;
use foata_formats::Project;
use foata_scene::scene::Moment;

use super::clock::Deadline;
use super::edit::tuples;
use super::history::{Direction, Snapshot};
use super::{
    Action, Clipping, Dialog, Drawer, DrawingEdit, DrawingId, Edit, Effect, Go, Keeping, Notice,
    Origin, PageState, PartEdit, Selection, SpecView, Tab, Tone, Work,
};

/// If an undo moves more states than this, it is to another layout.
const MOVED_BY_HAND: usize = 2;

impl PageState {
    /// Applies `action`, and adds to `effects` what the browser must do about it.
    pub fn update(&mut self, action: Action, effects: &mut Vec<Effect>) {
        let deadline = Deadline::after_one_slice(self.clock);
        let is_continuing = matches!(action, Action::Continue);
        if action.is_deliberate() {
            self.view.menu = None;
            self.view.complaint = None;
        }
        if action.changes_an_input() {
            self.drop_errors();
        }
        self.reduce(action, effects);
        self.refresh(effects);
        // A large edit has taken long enough, and what follows from it can wait a turn.
        if is_continuing || !deadline.has_passed() {
            self.catch_up(deadline, effects);
        }
        self.ask_if_due(effects);
        if self.derived.has_work() || self.needed_work().is_some() {
            effects.push(Effect::Continue);
        }

        let is_unfinished =
            self.derived.analysis.as_ref().is_some_and(|analysis| analysis.fairness.is_none());
        self.view.drawing_first.get_or_insert(is_unfinished || self.project.run.word.is_empty());
        if self.derived.run.is_none() || self.is_at_end() || self.is_trying() {
            self.view.playing = false;
        }
        if self.view.tab == Tab::Learn {
            self.mark_exercise(effects);
        }
        self.note_arrival();
    }

    /// Does what nobody has asked for but the screen needs, for as long as there is time.
    fn catch_up(&mut self, deadline: Deadline, effects: &mut Vec<Effect>) {
        while let Some(work) = self.needed_work() {
            self.start(work, effects);
            if deadline.has_passed() {
                return;
            }
        }
        self.derived.work(deadline, self.view.compare);
        self.refresh(effects);
    }

    fn reduce(&mut self, action: Action, effects: &mut Vec<Effect>) {
        match action {
            Action::Edit(edit) => {
                self.edit(edit, effects);
            }
            Action::Undo => self.travel(Direction::Back, effects),
            Action::Redo => self.travel(Direction::Forward, effects),
            Action::Select(selection) => self.select(DrawingId::Whole, selection),
            Action::SelectInPart { index, selection } => {
                self.select(DrawingId::Part(index), selection);
            }
            Action::CopySelection => self.copy_selection(effects),
            Action::Copied(clipping) => self.clipboard = Some(clipping),
            Action::New => self.open_new(effects),
            Action::OpenLink(text) => self.open_link(text, Origin::Link, effects),
            Action::OpenAddress(text) => self.open_link(text, Origin::Address, effects),
            Action::OpenFile(file) => self.open_file(file, effects),
            Action::TakeFiles(files) => self.take_files(files, effects),
            Action::OpenPileAsParts => self.open_pile_as_parts(effects),
            Action::Marking(marking) => self.marking(marking, effects),
            Action::SetExercise(setting) => self.set_exercise(setting, effects),
            Action::Distribute(start) => self.distribute(start, effects),
            Action::OpenReference => self.open_reference(effects),
            Action::LoadProduct => self.derived.load_product(),
            Action::OpenSaved { slot, text } => self.open_saved(slot, text, effects),
            Action::SaveFile => self.save_file(effects),
            Action::CopyLink => self.copy_link(effects),

            Action::Type(text) => self.type_word(text),
            Action::Append(letter) if self.is_trying() => self.append_as_drawn(letter),
            Action::Append(letter) => self.append_letter(letter),
            Action::DropLetter if self.is_trying() => self.drop_as_drawn(),
            Action::DropLetter => self.drop_letter(),
            Action::Random(seed) => self.random_word(seed, effects),
            Action::Load(word) => self.load(&word, Moment::after(word.len())),
            Action::Walk(word) => self.walk(&word),
            Action::LoadTyped(text) => self.load_typed(text),
            Action::Reorder(start) => self.reorder(start),
            Action::Go(go) => {
                self.view.playing = false;
                self.selection = Selection::default();
                self.go(go, effects);
            }
            Action::Tick if self.view.playing => self.go(Go::NextPhase, effects),
            Action::Tick | Action::Continue => {}
            Action::Play(playing) => {
                self.view.playing = playing;
                if playing {
                    self.go(if self.is_at_end() { Go::Start } else { Go::NextPhase }, effects);
                }
            }
            Action::PauseRun(paused) => self.derived.is_paused = paused,
            Action::Choose(recipe) => self.run_mut().set_recipe(recipe),
            Action::Weaken(weakening) => self.run_mut().weakening = weakening,
            Action::Predict(predict) => {
                self.run_mut().predict = predict;
                self.is_question_due = true;
            }
            Action::Guess(answers) => self.mark(Some(&answers), effects),
            Action::Reveal => self.mark(None, effects),
            Action::AskAgain => self.ask_again(effects),

            Action::Speed(speed) => self.view.speed = speed,
            Action::Finale(shown) => self.show_finale(shown),
            Action::Hasse(shown) => {
                self.view.hasse = shown;
                self.view.history = false;
            }
            Action::History(shown) => self.view.history = shown,
            Action::Compare(shown) => self.view.compare = shown,
            Action::Lens(lens) => self.view.lens = lens,
            Action::Arrange(arrangement) => self.arrange(&arrangement, effects),
            Action::Drawer { drawer: Drawer::Letters, is_open } => {
                self.view.shows_letters = is_open
            }
            Action::Drawer { drawer: Drawer::Options, is_open } => {
                self.view.shows_options = is_open
            }
            Action::Welcome(is_welcoming) => self.view.is_welcoming = is_welcoming,
            Action::Point(process) => self.view.pointed = process,
            Action::Spotlight(spotlight) => {
                self.view.spotlight = spotlight;
                if self.view.spec == SpecView::Dining {
                    self.view.spec = SpecView::Drawing;
                }
            }
            Action::Tab(Tab::Learn) => self.return_to_lessons(effects),
            Action::Tab(tab) => {
                // The Automaton tab looks at whatever is on show, a lesson's project included.
                if tab == Tab::Run && self.has_lesson_open() {
                    self.return_to_own_work(effects);
                }
                self.view.tab = tab;
            }
            Action::SpecView(spec) => self.view.spec = spec,
            Action::ProcessView(processes) => self.view.processes = processes,
            Action::Maximise(maximised) => self.view.maximised = maximised,
            Action::EnlargePart(index) => self.view.enlarged_part = index,
            Action::Present(presenting) => {
                self.view.presenting = presenting;
                self.view.dialog = None;
                self.view.shows_letters = false;
                self.view.shows_options = false;
                effects.push(Effect::Fullscreen(presenting));
            }
            Action::Menu(menu) => self.view.menu = menu,
            Action::Dialog(dialog) => {
                if dialog == Some(Dialog::Library) {
                    effects.push(Effect::Keep(Keeping::List));
                }
                if self.view.dialog == Some(Dialog::Marks) {
                    // It was about the text that was last typed there.
                    self.drop_warnings();
                }
                self.view.dialog = dialog;
            }
            Action::Resize(size) => self.view.window = size,
            Action::Persistent(granted) => self.library.is_persistent = granted,
            Action::Notify(notice) => self.notify(notice),
            Action::Dismiss(heading) => self.notices.retain(|notice| notice.heading != heading),
            Action::Escape if self.view.presenting => self.reduce(Action::Present(false), effects),
            Action::Escape if self.selection.is_empty() => {
                self.view.maximised = false;
                self.view.enlarged_part = None;
                self.view.spotlight = None;
            }
            Action::Escape => self.selection = Selection::default(),

            Action::Start(work) => self.start(work, effects),
            Action::Cancel(lane) => self.jobs.cancel(lane, effects),
            Action::Retry(lane) => self.jobs.forget(lane, effects),
            Action::Reply(answer) => self.receive(answer, effects),
            Action::WorkerDownload(download) => self.jobs.download = download,
            Action::Budget(budget) => self.jobs.set_budget(budget, effects),
            Action::ShrinkKeeping(shrinking) => {
                let was_asked_for = !self.jobs.shrinking().is_untried();
                self.jobs.shrinking_keeps = shrinking;
                if was_asked_for {
                    self.start(Work::Shrink, effects);
                }
            }
            Action::PlotMembers(plots_members) => {
                self.jobs.plots_members = plots_members;
                self.start(Work::Plot, effects);
            }
            Action::Search(query) => self.search(query, effects),

            Action::Lesson { lesson, page } => self.enter_lesson(lesson, page, effects),
            Action::Answer(answer) => self.learning.answer = Some(answer),
            Action::Tour(touring) => self.tour(touring, effects),
            Action::Do(effect) => effects.push(effect),
        }
    }

    fn select(&mut self, drawing: DrawingId, selection: Selection) {
        let is_there = match drawing {
            DrawingId::Whole => self.project.network.is_none(),
            DrawingId::Part(index) => index < self.derived.parts.len(),
        };
        if is_there {
            self.selected_in = drawing;
            self.selection = selection;
        }
    }

    /// The selected states with the arrows between them, if there are any.
    pub fn clip_selection(&self) -> Option<Clipping> {
        if self.selection.states.is_empty() {
            return None;
        }
        Some(Clipping { part: Rc::new(self.selected_drawing().part(&self.selection)) })
    }

    fn copy_selection(&mut self, effects: &mut Vec<Effect>) {
        if let Some(clipping) = self.clip_selection() {
            effects.push(Effect::CopySelection(clipping.write()));
            self.clipboard = Some(clipping);
        }
    }

    /// A newer notice replaces the one before it, unless one is passing and the other is not.
    pub(super) fn notify(&mut self, notice: Notice) {
        self.notices.retain(|old| (old.tone == Tone::Passing) != (notice.tone == Tone::Passing));
        self.notices.push(notice);
    }

    /// Forgets the errors on show, as what they were about has changed.
    pub(super) fn drop_errors(&mut self) {
        self.notices.retain(|notice| notice.tone != Tone::Error);
    }

    /// Forgets the warnings on show, as what they were about has been done anew.
    pub(super) fn drop_warnings(&mut self) {
        self.notices.retain(|notice| notice.tone != Tone::Warning);
    }

    /// An open dialog would hide a notice, so it shows the complaint itself.
    pub(super) fn complain(&mut self, why: String) {
        match self.view.dialog {
            Some(_) => self.view.complaint = Some(why),
            None => self.notify(Notice::new(Tone::Error, why)),
        }
    }

    /// Returns whether the edit was made.
    pub(super) fn edit(&mut self, edit: Edit, effects: &mut Vec<Effect>) -> bool {
        let added_to = match edit.of_drawing() {
            Some((drawing, DrawingEdit::AddState(_) | DrawingEdit::Paste(_))) => Some(drawing),
            _ => None,
        };
        let redrawn_part = edit.of_drawing().and_then(|(drawing, _)| drawing.part());
        let is_from_worker = edit.comes_from_a_worker();
        let adds_part = matches!(edit, Edit::AddPart { .. });
        // An edit that a form makes closes it. One from a worker leaves it alone.
        let dialog = match edit {
            Edit::SwapProcesses { other, .. } if self.view.dialog.is_some() => {
                Some(Dialog::Process(other))
            }
            Edit::Part { edit: PartEdit::Swap(other), .. } if self.view.dialog.is_some() => {
                (other < self.derived.parts.len()).then_some(Dialog::Part(other))
            }
            _ => None,
        };
        let closes_dialog = !is_from_worker && self.view.dialog != Some(Dialog::Library);
        let mut project = Project::clone(&self.project);
        if let Err(why) = edit.apply(&mut project) {
            self.complain(why);
            return false;
        }
        self.drop_errors();
        if let Some(index) = redrawn_part
            && let Some(loss) = tuples::loss(&self.project, &project, index, is_from_worker)
        {
            let review = Action::Dialog(Some(Dialog::AcceptingTogether));
            self.notify(Notice::new(Tone::Error, loss).offering("Show the combinations", review));
        }
        let old_states = added_to.map_or(0, |drawing| self.states_in(drawing));
        if !is_same(&project, &self.project) {
            let before = std::mem::replace(&mut self.project, Rc::new(project));
            let with_run = before.run != self.project.run;
            self.history.record(Snapshot { project: before, with_run });
            effects.push(Effect::Keep(Keeping::Save));
        }
        self.refresh(effects);
        if closes_dialog {
            self.view.dialog = dialog;
        }
        if let Some(drawing) = added_to {
            let new_states = State::all(self.states_in(drawing)).skip(old_states);
            self.select(drawing, Selection::states(new_states));
        }
        if adds_part {
            if !self.is_trying() {
                self.view.tab = Tab::Parts;
            }
            self.view.maximised = false;
            self.view.enlarged_part = None;
        }
        true
    }

    fn states_in(&self, drawing: DrawingId) -> usize {
        match drawing.part() {
            Some(index) => {
                self.derived.parts.get(index).map_or(0, |it| it.drawing.draft.states.len())
            }
            None => self.draft().states.len(),
        }
    }

    fn travel(&mut self, direction: Direction, effects: &mut Vec<Effect>) {
        let Some(Snapshot { mut project, with_run }) =
            self.history.travel(direction, &self.project)
        else {
            return;
        };
        if !with_run {
            Rc::make_mut(&mut project).run = self.project.run.clone();
        }
        let mut moved = project.positions.iter().filter(|at| !self.project.positions.contains(at));
        let has_new_layout = match project.network {
            Some(_) => moved_in_parts(&project, &self.project) > MOVED_BY_HAND,
            None => !self.derived.is_drawable() || moved.nth(MOVED_BY_HAND).is_some(),
        };
        if has_new_layout {
            self.layouts += 1;
        }
        *self.run_mut() = project.run.clone();
        if !is_same(&project, &self.project) {
            effects.push(Effect::Keep(Keeping::Save));
        }
        self.project = project;
    }

    pub(super) fn snapshot(&self) -> Snapshot {
        Snapshot { project: self.project.clone(), with_run: true }
    }
}

fn moved_in_parts(one: &Project, other: &Project) -> usize {
    let layouts = one.part_layouts.iter().zip(&other.part_layouts);
    let places = layouts.flat_map(|(one, other)| one.positions.iter().zip(&other.positions));
    places.filter(|(one, other)| one != other).count()
}

/// An edit that changes nothing in a draft keeps its identity, which saves comparing a large one.
fn is_same(one: &Project, other: &Project) -> bool {
    Arc::ptr_eq(&one.draft, &other.draft) && one == other
}
