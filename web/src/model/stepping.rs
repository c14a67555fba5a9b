//! Changing the word, and moving through its run.

use std::rc::Rc;

use foata_core::{ConstructionKind, Letter, Recipe, limits};
use foata_formats::syntax;
use foata_scene::scene::Moment;
use foata_worker::words;

use super::lessons::{Picture, Topic};
use super::{Effect, Go, Notice, PageState, Quiz, Tab, Tone, Work};

/// A random run is long enough for the counters to go round the dial.
const RANDOM_LETTERS_PER_K: usize = 5;
const SHORTEST_RANDOM_RUN: usize = 16;

impl PageState {
    pub(super) fn run_mut(&mut self) -> &mut foata_formats::Run {
        &mut Rc::make_mut(&mut self.project).run
    }

    /// Shows a `moment` of `word` on the stage.
    pub(super) fn load(&mut self, word: &[Letter], moment: Moment) {
        self.load_text(syntax::write_word(self.draft(), word), moment);
    }

    pub(super) fn walk(&mut self, word: &[Letter]) {
        self.set_word(syntax::write_word(self.draft(), word), Moment::after(word.len()));
    }

    /// Shows the end of a typed word, which stays as it was typed.
    pub(super) fn load_typed(&mut self, text: String) {
        let word = words::letters(self.draft(), &text);
        self.load_text(text, Moment::after(word.map_or(0, |word| word.len())));
    }

    pub(super) fn reorder(&mut self, mut start: Vec<Letter>) {
        let Some(run) = &self.derived.run else { return };
        let moment = Moment::after(start.len());
        start.extend(run.timeline.word().iter().skip(start.len()));
        self.set_word(syntax::write_word(self.draft(), &start), moment);
    }

    fn load_text(&mut self, text: String, moment: Moment) {
        self.set_word(text, moment);
        if self.is_trying() {
            self.view.spotlight = None;
            return;
        }
        if self.derived.automaton.as_ref().is_some_and(Result::is_err) {
            // A witness of unfairness can only be run by the construction that needs none.
            let recipe = Recipe::default().with_construction(ConstructionKind::Infinite);
            self.run_mut().set_recipe(recipe);
        }
        self.view.tab = if self.has_lesson_open() { Tab::Learn } else { Tab::Run };
    }

    /// Replaces the word, undoably.
    fn set_word(&mut self, text: String, moment: Moment) {
        if text != self.project.run.word {
            self.history.record(self.snapshot());
        }
        self.show_word(text, moment);
    }

    /// A run that was at its end stays at the end of what is typed; any other keeps its place.
    pub(super) fn type_word(&mut self, text: String) {
        self.history.record_typing(self.snapshot());
        let mut moment = Moment { step: self.project.run.step, phase: self.project.run.phase };
        let is_building = self.lesson_page().is_some_and(|page| page.shows(Picture::Keys));
        let was_at_end = self.moment().step > 0 && self.is_at_end();
        if (self.is_trying() || self.is_walking() || is_building || was_at_end)
            && let Ok(word) = words::letters(self.draft(), &text)
            && !word.is_empty()
        {
            moment = Moment::after(word.len());
        }
        self.show_word(text, moment);
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.derived.run.as_ref().is_some_and(|run| self.moment() == Moment::last(&run.timeline))
    }

    fn show_word(&mut self, text: String, moment: Moment) {
        let moment = self.predict_new_word(&text, moment);
        self.run_mut().word = text;
        self.counterexample = None;
        self.show_moment(moment);
        self.view.playing = false;
    }

    pub(super) fn show_moment(&mut self, moment: Moment) {
        let run = self.run_mut();
        run.step = moment.step;
        run.phase = moment.phase;
        run.finale = false;
    }

    /// Adds a letter where the run ends, in place of a blocked one.
    pub(super) fn append_letter(&mut self, letter: Letter) {
        let Some(run) = &self.derived.run else { return };
        let kept = run.timeline.readable().min(limits::PAGE_WORD - 1);
        let mut word = run.timeline.word()[..kept].to_vec();
        word.push(letter);
        // A letter that is to be predicted has not been read yet.
        let read = if self.project.run.predict { kept } else { word.len() };
        self.set_word(syntax::write_word(self.draft(), &word), Moment::after(read));
    }

    pub(super) fn drop_letter(&mut self) {
        let Some(run) = &self.derived.run else { return };
        let word = run.timeline.word();
        let word = &word[..word.len().saturating_sub(1)];
        self.set_word(syntax::write_word(self.draft(), word), Moment::after(word.len()));
    }

    pub(super) fn random_word(&mut self, seed: u32, effects: &mut Vec<Effect>) {
        let Some(automaton) = self.derived.automaton() else { return };
        let k = automaton.alphabet().processes().filter_map(|process| automaton.k(process)).max();
        let length = (RANDOM_LETTERS_PER_K * k.unwrap_or(0) as usize).max(SHORTEST_RANDOM_RUN);
        if automaton.restriction().is_some() {
            // A fair run has to be searched for.
            self.start(Work::RandomRun { length, seed }, effects);
        } else {
            self.show_random_word(&automaton.random_run(length, seed.into()));
        }
    }

    pub(super) fn show_random_word(&mut self, word: &[Letter]) {
        if word.is_empty() {
            return self.notify(Notice::new(Tone::Passing, "No letter can start a run."));
        }
        self.set_word(syntax::write_word(self.draft(), word), Moment::default());
    }

    pub(super) fn go(&mut self, go: Go, effects: &mut Vec<Effect>) {
        if self.is_trying() {
            return self.go_as_drawn(go);
        }
        if self.is_walking() {
            return self.go_on_small_automata(go);
        }
        let Some(run) = self.derived.run.clone() else { return };
        let now = self.moment();
        let is_asking = self.quiz.asked_moment().is_some();
        let target = match self.by_letters_until_taught(go) {
            Go::Start => Moment::default(),
            Go::End => Moment::last(&run.timeline),
            Go::NextPhase => now.next(),
            Go::PreviousPhase if is_asking || self.project.run.finale => now,
            Go::PreviousPhase => now.previous(),
            Go::NextLetter => Moment::after(now.completed() + 1),
            Go::PreviousLetter => Moment::after(now.step.saturating_sub(1)),
            Go::To(moment) => moment,
        };
        self.view.spotlight = None;
        if self.project.run.predict && target > now && self.predict_first(go, target, effects) {
            return;
        }
        self.quiz = Quiz::None;
        self.show_moment(target.within(&run.timeline));
    }

    fn by_letters_until_taught(&self, go: Go) -> Go {
        match go {
            _ if self.taught().has(Topic::Phases) => go,
            Go::NextPhase => Go::NextLetter,
            Go::PreviousPhase => Go::PreviousLetter,
            Go::To(moment) => Go::To(Moment::after(moment.step)),
            _ => go,
        }
    }
}
