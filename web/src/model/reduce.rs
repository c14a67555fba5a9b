//! The reducer.

use std::rc::Rc;

use foata_core::{Construction, Family, Letter, Options, State as DfaState, limits};
use foata_formats::scene::Moment;
use foata_formats::{Project, file, link, syntax};
use foata_wasm::protocol::Job;

use super::edit::place_provisionally;
use super::history::Snapshot;
use super::{
    Action, Dialog, Document, Edit, Effect, Go, Lane, Notice, Origin, Purpose, Quiz, Selection,
    SpecView, State, Tab, Tone, selection_as_project,
};
use crate::learn;

impl State {
    /// Applies `action`, and adds to `effects` what the browser must do about it.
    pub fn update(&mut self, action: Action, effects: &mut Vec<Effect>) {
        if !matches!(
            action,
            Action::Reply(..)
                | Action::Tick
                | Action::Point(_)
                | Action::Resize(..)
                | Action::Dismiss(_)
        ) {
            (self.view.menu, self.view.complaint) = (None, None);
        }
        self.reduce(action, effects);
        let changes = self.derived.refresh(&self.project, self.view.compare);
        if changes.draft {
            (self.view.spotlight, self.view.pointed) = (None, None);
            self.cancel(Lane::Analysis, effects);
            if self.derived.analysis.is_none() {
                self.start(Lane::Analysis, Job::Analyse, Purpose::Show, effects);
            }
        }
        if changes.automaton {
            self.quiz = Quiz::None;
            self.forget_automaton(effects);
            self.explore_on_arrival(effects);
        }
        let is_unfinished =
            self.derived.analysis.as_ref().is_some_and(|analysis| analysis.fairness.is_none());
        self.view.drawing_first.get_or_insert(is_unfinished || self.project.run.word.is_empty());
        self.view.playing &= self
            .derived
            .run
            .as_ref()
            .is_some_and(|run| self.moment() < Moment::last(&run.timeline));
        if self.view.tab == Tab::Learn && learn::mark(self) {
            self.notify(Notice::new(Tone::Passing, "That solves the task."));
            effects.push(Effect::SaveProgress);
        }
    }

    fn reduce(&mut self, action: Action, effects: &mut Vec<Effect>) {
        match action {
            Action::Edit(edit) => self.edit(edit, effects),
            Action::Undo => self.travel(false, effects),
            Action::Redo => self.travel(true, effects),
            Action::Select(selection) => self.selection = selection,
            Action::CopySelection => {
                let part = selection_as_project(&self.project, &self.selection);
                effects.push(Effect::CopyText(file::write_compact(&part), false));
                self.clipboard = Some(Rc::new(part));
            }
            Action::New => {
                let mut project = Project::default();
                if [Edit::AddProcess, Edit::AddProcess]
                    .into_iter()
                    .all(|edit| edit.apply(&mut project).is_ok())
                {
                    self.open(Rc::new(project), Origin::Link, effects);
                }
            }
            Action::Open(project, origin) => self.open(project, origin, effects),
            Action::OpenLink(text) => self.open_link(&text, effects),
            Action::OpenFile(name, bytes, reading) => {
                self.start(
                    Lane::Files,
                    Job::Open(reading),
                    Purpose::Open(name, bytes, reading),
                    effects,
                );
            }

            Action::Type(text) => self.type_word(text),
            Action::Append(letter) => self.extend_word(Some(letter)),
            Action::DropLetter => self.extend_word(None),
            Action::Random(seed) => self.random_word(seed),
            Action::Load(word) => {
                self.set_word(&word, word.len());
                if self.derived.automaton.as_ref().is_some_and(Result::is_err) {
                    // A witness of unfairness can only be run by the construction that needs none.
                    self.run_mut().options =
                        Options { construction: Construction::Infinite, ..Options::default() };
                }
                self.view.tab = if self.aside.is_some() { Tab::Learn } else { Tab::Run };
            }
            Action::Go(go) => {
                (self.view.playing, self.selection) = (false, Selection::default());
                self.go(go);
            }
            Action::Tick => self.go(Go::NextPhase),
            Action::Play(playing) => {
                let at_end = self
                    .derived
                    .run
                    .as_ref()
                    .is_some_and(|run| self.moment() == Moment::last(&run.timeline));
                self.view.playing = playing;
                if playing {
                    self.go(if at_end { Go::Start } else { Go::NextPhase });
                }
            }
            Action::Choose(options) => self.run_mut().options = options,
            Action::Weaken(weakening) => self.run_mut().weakening = weakening,
            Action::Predict(predict) => (self.run_mut().predict, self.quiz) = (predict, Quiz::None),
            Action::Guess(answers) => {
                if let Some((moment, marked)) = self.quiz.mark(self.draft(), &answers) {
                    self.go(Go::To(moment));
                    self.quiz = marked;
                }
            }

            Action::Speed(speed) => self.view.speed = speed,
            Action::Finale(shown) => (self.run_mut().finale, self.view.playing) = (shown, false),
            Action::Hasse(shown) => (self.view.hasse, self.view.history) = (shown, false),
            Action::History(shown) => self.view.history = shown,
            Action::Compare(shown) => self.view.compare = shown,
            Action::Point(process) => self.view.pointed = process,
            Action::Spotlight(spotlight) => {
                self.view.spotlight = spotlight;
                if self.view.spec == SpecView::Dining {
                    self.view.spec = SpecView::Drawing;
                }
            }
            Action::Tab(Tab::Learn) => {
                let kept = self.learning.kept.take().filter(|_| self.aside.is_none());
                if self.aside.is_none() {
                    self.enter_lesson(self.learning.lesson, self.learning.page, effects);
                }
                kept.into_iter()
                    .for_each(|project| self.show_document(project, self.document, effects));
                self.view.tab = Tab::Learn;
            }
            Action::Tab(tab) => {
                // The Automaton tab looks at whatever is on show, a lesson's project included.
                if tab == Tab::Run {
                    self.leave_lessons(effects);
                }
                self.view.tab = tab;
                self.explore_on_arrival(effects);
            }
            Action::SpecView(spec) => self.view.spec = spec,
            Action::ProcessView(processes) => self.view.processes = processes,
            Action::Maximise(maximised) => self.view.maximised = maximised,
            Action::Present(presenting) => {
                (self.view.presenting, self.view.maximised) = (presenting, false);
                effects.push(Effect::Fullscreen(presenting));
            }
            Action::Menu(menu) => self.view.menu = menu,
            Action::Dialog(dialog) => self.view.dialog = dialog,
            Action::Resize(width, height) => self.view.window = (width, height),
            Action::Notify(notice) => self.notify(notice),
            Action::Dismiss(heading) => self.notices.retain(|notice| notice.heading != heading),
            Action::Escape if self.view.presenting => self.reduce(Action::Present(false), effects),
            Action::Escape if self.selection.is_empty() => {
                (self.view.maximised, self.view.spotlight) = (false, None)
            }
            Action::Escape => self.selection = Selection::default(),

            Action::Start(lane, job, purpose) => self.start(lane, job, purpose, effects),
            Action::Cancel(lane) => self.cancel(lane, effects),
            Action::Reply(lane, purpose, reply) => self.receive(lane, purpose, reply, effects),
            Action::Budget(budget) => self.jobs.budget = budget,
            Action::Search(query) => self.search(query, effects),

            Action::Lesson(lesson, page) => self.enter_lesson(lesson, page, effects),
            Action::Answer(answer) => self.learning.answer = Some(answer),
            Action::Do(effect) => effects.push(effect),
        }
    }

    fn run_mut(&mut self) -> &mut foata_formats::Run {
        &mut Rc::make_mut(&mut self.project).run
    }

    /// A newer notice replaces the one before it, unless one is passing and the other is not.
    pub(super) fn notify(&mut self, notice: Notice) {
        self.notices.retain(|old| (old.tone == Tone::Passing) != (notice.tone == Tone::Passing));
        self.notices.push(notice);
    }

    /// An open dialog would hide a notice, so it shows the complaint itself.
    pub(super) fn complain(&mut self, why: String) {
        match self.view.dialog {
            Some(_) => self.view.complaint = Some(why),
            None => self.notify(Notice::new(Tone::Error, why)),
        }
    }

    pub(super) fn edit(&mut self, edit: Edit, effects: &mut Vec<Effect>) {
        let adds = matches!(edit, Edit::AddState(_) | Edit::Paste(_));
        let renumbers = matches!(edit, Edit::Delete(_) | Edit::Clear | Edit::Redraw(_));
        let dialog = match edit {
            Edit::SwapProcesses(_, to) => self.view.dialog.as_ref().map(|_| Dialog::Process(to)),
            Edit::Redraw(_) => self.view.dialog.clone(),
            _ => None,
        };
        let mut project = Project::clone(&self.project);
        if let Err(why) = edit.apply(&mut project) {
            return self.complain(why);
        }
        self.view.dialog = dialog;
        self.notices.retain(|notice| notice.tone != Tone::Error);
        if project == *self.project {
            return;
        }
        let before = std::mem::replace(&mut self.project, Rc::new(project));
        if adds || renumbers {
            let new = DfaState::all(self.draft().states.len())
                .skip(before.draft.states.len())
                .filter(|_| adds);
            self.selection = Selection { states: new.collect(), arrows: Vec::new() };
        }
        self.selection
            .arrows
            .retain(|&ends| self.project.draft.transitions.iter().any(|t| (t.from, t.to) == ends));
        let with_run = before.run != self.project.run;
        self.history.record(Snapshot { project: before, document: self.document, with_run });
        self.cancel(Lane::Redraw, effects);
        effects.push(Effect::Save);
    }

    fn travel(&mut self, forward: bool, effects: &mut Vec<Effect>) {
        let Some(Snapshot { mut project, document, with_run }) =
            self.history.travel(forward, &self.project, self.document)
        else {
            return;
        };
        if !with_run {
            Rc::make_mut(&mut project).run = self.project.run.clone();
        }
        if document == self.document {
            // One or two states moving is an edit being taken back; more is a new layout.
            let moved = project
                .positions
                .iter()
                .filter(|at| !self.project.positions.contains(at))
                .take(4)
                .count();
            self.layouts += u32::from(moved > 2);
            Rc::make_mut(&mut self.project).run = project.run.clone();
            effects.extend((project != self.project).then_some(Effect::Save));
            (self.project, self.selection) = (project, Selection::default());
            self.cancel(Lane::Redraw, effects);
        } else {
            self.show_document(project, document, effects);
        }
    }

    pub(super) fn open(&mut self, project: Rc<Project>, origin: Origin, effects: &mut Vec<Effect>) {
        if origin != Origin::Lesson {
            self.leave_lessons(effects);
        }
        if self.documents > 0 && origin != Origin::Lesson {
            self.history.record(self.snapshot());
        }
        self.documents += 1;
        self.show_document(
            project,
            Document { number: self.documents, scratch: origin == Origin::Lesson },
            effects,
        );
        effects.extend((origin == Origin::File).then_some(Effect::Save));
    }

    fn show_document(
        &mut self,
        project: Rc<Project>,
        document: Document,
        effects: &mut Vec<Effect>,
    ) {
        let dining = matches!(project.family, Some((Family::Philosophers | Family::Eating, _)));
        (self.project, self.document, self.selection) = (project, document, Selection::default());
        self.view.spec = if dining { SpecView::Dining } else { SpecView::Drawing };
        (self.view.dialog, self.view.playing, self.quiz) = (None, false, Quiz::None);
        self.notices.clear();
        self.view.drawing_first = None;
        self.layouts += 1;
        self.cancel(Lane::Redraw, effects);
        if place_provisionally(Rc::make_mut(&mut self.project)) {
            self.start(Lane::Redraw, Job::Tidy, Purpose::Place, effects);
        }
    }

    fn open_link(&mut self, text: &str, effects: &mut Vec<Effect>) {
        let parameter = |name| link::parameter(text, name);
        if let Some(name) = parameter("lesson") {
            let page = parameter("page").and_then(|page| page.parse::<usize>().ok()).unwrap_or(1);
            return match learn::find(&name) {
                Some(lesson) => self.enter_lesson(lesson, page.saturating_sub(1), effects),
                None => self
                    .complain(format!("There is no lesson “{name}”; the link may be cut short.")),
            };
        }
        match link::read(text) {
            Ok(project) => {
                self.open(Rc::new(project), Origin::Link, effects);
                self.view.tab = if parameter("tab").as_deref() == Some("automaton") {
                    Tab::Automaton
                } else {
                    Tab::Run
                };
            }
            Err(error) => self.complain(format!("The link was not opened: {error}.")),
        }
    }

    fn enter_lesson(&mut self, lesson: usize, page: usize, effects: &mut Vec<Effect>) {
        let (page, content) = learn::page(lesson, page);
        let history = std::mem::take(&mut self.history);
        self.aside.get_or_insert_with(|| Rc::new((self.project.clone(), self.document, history)));
        match content.project() {
            Ok(project) => self.open(Rc::new(project), Origin::Lesson, effects),
            Err(error) => self.complain(error.to_string()),
        }
        (self.learning.lesson, self.learning.page, self.learning.answer) = (lesson, page, None);
        content.arrange(&mut self.view);
        self.view.tab = Tab::Learn;
    }

    fn leave_lessons(&mut self, effects: &mut Vec<Effect>) {
        if let Some(aside) = self.aside.take() {
            let (project, document, history) = Rc::unwrap_or_clone(aside);
            self.learning.kept = Some(self.project.clone());
            (self.history, self.view.tab, self.view.compare) = (history, Tab::Run, false);
            self.show_document(project, document, effects);
        }
    }

    /// The Automaton tab explores unasked, as long as there is a finite automaton to explore.
    fn explore_on_arrival(&mut self, effects: &mut Vec<Effect>) {
        let finite = self.derived.automaton().is_some_and(|a| {
            matches!(a.options().construction, Construction::Finite | Construction::Bags)
        });
        let task = &self.jobs[Lane::Explore];
        if self.view.tab == Tab::Automaton
            && finite
            && task.running.is_none()
            && task.outcome.is_none()
        {
            self.start(Lane::Explore, Job::Explore, Purpose::Show, effects);
        }
    }

    fn snapshot(&self) -> Snapshot {
        Snapshot { project: self.project.clone(), document: self.document, with_run: true }
    }

    /// Replaces the word, undoably, and goes to the end of the letter `step`.
    fn set_word(&mut self, word: &[Letter], step: usize) {
        let text = syntax::write_word(self.draft(), word);
        if text != self.project.run.word {
            self.history.record(self.snapshot());
        }
        self.show_word(text, Moment::after(step));
    }

    /// A run that was at its end stays at the end of what is typed; any other keeps its place.
    fn type_word(&mut self, text: String) {
        self.history.record_typing(self.snapshot());
        let (run, now) = (&self.project.run, self.moment());
        let at_end = now.step > 0
            && self.derived.run.as_ref().is_some_and(|run| now == Moment::last(&run.timeline));
        let end = at_end
            .then(|| syntax::read_word(self.draft(), &text).ok())
            .flatten()
            .filter(|word| !word.is_empty());
        let moment = end
            .map_or(Moment { step: run.step, phase: run.phase }, |word| Moment::after(word.len()));
        self.show_word(text, moment);
    }

    fn show_word(&mut self, text: String, moment: Moment) {
        let run = self.run_mut();
        (run.word, run.step, run.phase, run.finale) = (text, moment.step, moment.phase, false);
        (self.view.playing, self.quiz) = (false, Quiz::None);
    }

    /// Adds a letter where the run ends, in place of a blocked one, or takes the last letter off.
    fn extend_word(&mut self, letter: Option<Letter>) {
        let Some(run) = self.derived.run.clone() else { return };
        let (word, readable) = (run.timeline.word(), run.timeline.readable());
        let word = match letter {
            Some(letter) => [&word[..readable.min(limits::PAGE_WORD - 1)], &[letter]].concat(),
            None => word[..word.len().saturating_sub(1)].to_vec(),
        };
        let asks = self.project.run.predict && letter.is_some();
        self.set_word(&word, word.len() - usize::from(asks));
    }

    fn random_word(&mut self, seed: u64) {
        let Some(automaton) = self.derived.automaton() else { return };
        // Long enough for the counters to go round the dial.
        let k = automaton.alphabet().processes().filter_map(|process| automaton.k(process)).max();
        let word = automaton.random_run((5 * k.unwrap_or(0) as usize).max(16), seed);
        if word.is_empty() {
            return self.notify(Notice::new(Tone::Passing, "No letter can start a run."));
        }
        self.set_word(&word, 0);
    }

    fn go(&mut self, go: Go) {
        let (Some(run), now) = (self.derived.run.clone(), self.moment()) else { return };
        let asking = matches!(std::mem::take(&mut self.quiz), Quiz::Asking(..));
        let target = match go {
            Go::Start => Moment::default(),
            Go::End => Moment::last(&run.timeline),
            Go::NextPhase => now.next(),
            Go::PreviousPhase if asking || self.project.run.finale => now,
            Go::PreviousPhase => now.previous(),
            Go::NextLetter => Moment::after(now.completed() + 1),
            Go::PreviousLetter => Moment::after(now.step.saturating_sub(1)),
            Go::To(moment) => moment,
        };
        let target = target.within(&run.timeline);
        (self.run_mut().finale, self.view.spotlight) = (false, None);
        if go == Go::NextPhase && self.project.run.predict && target != now && !asking {
            self.quiz = Quiz::about(&run.timeline, target);
        }
        if self.quiz == Quiz::None {
            let run = self.run_mut();
            (run.step, run.phase) = (target.step, target.phase);
        } else {
            self.view.playing = false;
        }
    }
}
