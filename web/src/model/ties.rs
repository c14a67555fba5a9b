//! Nothing outlives what it was made from.
//!
//! A selection means something only under one numbering of the states, a question only at one
//! moment of one run, and a job only for the project that it was given. Whatever can change has a
//! version, and this is the one place that drops what belonged to an older one. No action resets
//! anything by hand.

use foata_core::Draft;
use foata_worker::jobs::Target;

use super::{
    Action, Dialog, DrawingEdit, DrawingId, DrawnPart, Edit, Effect, Lane, Menu, Notice, PageState,
    Quiz, Score, Selection, Tab, Tone, Work, has_parts_tab,
};

/// Each of these grows when the thing that it names changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Versions {
    /// Which piece of work is on show.
    pub(super) document: u32,
    /// Anything in it, the moment included.
    pub(super) project: u32,
    /// What the identifiers of states, letters, processes and parts stand for.
    pub numbering: u32,
    pub(super) draft: u32,
    /// The draft, or its layout.
    pub(super) drawing: u32,
    /// The specification, or the k that it is restricted to.
    pub(super) language: u32,
    pub(super) automaton: u32,
    /// The automaton, or the word that it runs.
    pub(super) word: u32,
    /// The automaton, or the test words.
    pub(super) tests: u32,
    /// The run, or the moment of it on show.
    pub(super) scene: u32,
}

impl Versions {
    /// The version of what the jobs of `lane` are made from.
    pub(super) fn behind(self, lane: Lane) -> u32 {
        match lane {
            // A file that was asked for is wanted whatever happens meanwhile.
            Lane::Export => 0,
            // A new part brings its own letters, and so fits whatever the other parts have become.
            Lane::Open | Lane::NewPart => self.document,
            Lane::Link | Lane::Qr => self.project,
            Lane::Redraw => self.drawing,
            Lane::Analysis | Lane::ProductLayout | Lane::Compare => self.draft,
            Lane::Mark => self.draft + self.document,
            Lane::TestWords => self.tests,
            Lane::Random => self.word,
            Lane::Synthesis | Lane::Constructions => self.language,
            Lane::Explore
            | Lane::Verify
            | Lane::Shrink
            | Lane::Plot
            | Lane::Break
            | Lane::WaysOut
            | Lane::Sample => self.automaton,
        }
    }
}

/// Whether each identifier of `old` stands for the same thing in `new`.
pub(super) fn keeps_numbering(old: &Draft, new: &Draft) -> bool {
    is_added_to_or_renamed(&old.states, &new.states, |state| &state.name)
        && is_added_to_or_renamed(&old.letters, &new.letters, |name| name)
        && is_added_to_or_renamed(&old.processes, &new.processes, |process| &process.name)
}

/// The same for the parts, and for the states and labels of each.
pub(super) fn parts_keep_numbering(old: &[DrawnPart], new: &[DrawnPart]) -> bool {
    let keeps_its_own = |(old, new): (&DrawnPart, &DrawnPart)| {
        keeps_numbering(&old.drawing.draft, &new.drawing.draft)
    };
    old.is_empty() == new.is_empty()
        && is_added_to_or_renamed(old, new, |part| &part.name)
        && old.iter().zip(new).all(keeps_its_own)
}

fn is_added_to_or_renamed<T>(old: &[T], new: &[T], name: fn(&T) -> &String) -> bool {
    let changes = || old.iter().zip(new).filter(|(old, new)| name(old) != name(new));
    match new.len().cmp(&old.len()) {
        std::cmp::Ordering::Less => false,
        std::cmp::Ordering::Equal => changes().nth(1).is_none(),
        std::cmp::Ordering::Greater => changes().next().is_none(),
    }
}

impl PageState {
    /// Brings what is derived up to date, and drops whatever was tied to an older version.
    /// Something that is made after this call is tied to the present.
    pub(super) fn refresh(&mut self, effects: &mut Vec<Effect>) {
        self.derived.follow(&self.project, self.view.compare);
        let now = self.derived.versions;
        let before = std::mem::replace(&mut self.tied_to, now);
        if now.numbering != before.numbering {
            self.selection = Selection::default();
            self.view.pointed = None;
            self.view.lens = self.view.lens.map(|lens| lens.within(0));
            self.view.dialog.take_if(|dialog| dialog.has_identifiers());
            self.view.menu.take_if(|menu| matches!(menu, Menu::Part(_)));
        }
        let parts = self.derived.parts.len();
        self.view.enlarged_part.take_if(|index| *index >= parts);
        if self.selected_in.part().is_none_or(|index| index >= parts) {
            self.selected_in = if parts == 0 { DrawingId::Whole } else { DrawingId::Part(0) };
        }
        if self.view.tab == Tab::Parts && !has_parts_tab(&self.project) {
            self.view.tab = Tab::Run;
        }
        if now.document != before.document {
            self.view.enlarged_part = None;
            self.pile = Default::default();
        }
        if now.document != before.document || self.project.exercise.is_none() {
            self.counterexample = None;
        }
        if now.project != before.project || now.document != before.document {
            self.follow_reference(now.behind(Lane::Mark) != before.behind(Lane::Mark));
        }
        if now.draft != before.draft {
            self.view.spotlight = None;
            if !self.selection.is_empty() {
                let draft = self.selected_drawing().draft.clone();
                self.selection.keep_arrows_of(&draft);
            }
        }
        if now.scene != before.scene || !self.project.run.predict {
            self.quiz = Quiz::None;
        }
        if now.automaton != before.automaton
            || now.document != before.document
            || !self.project.run.predict
        {
            self.score = Score::default();
        }
        if self.view.dialog != Some(Dialog::Share) {
            self.jobs.forget(Lane::Qr, effects);
        }
        for lane in Lane::ALL {
            if now.behind(lane) != before.behind(lane) {
                if let Some(loss) = self.jobs.loss_if_ended(lane) {
                    let heading = format!("{loss}, because the project changed meanwhile.");
                    self.notify(Notice::new(Tone::Warning, heading));
                }
                self.jobs.forget(lane, effects);
            }
        }
    }

    /// Whether `action`, from a panel drawn under that `numbering`, still means what it did.
    pub fn understands(&self, action: &Action, numbering: u32) -> bool {
        numbering == self.derived.versions.numbering || !action.has_identifiers()
    }
}

impl Dialog {
    fn has_identifiers(&self) -> bool {
        matches!(
            self,
            Self::Process(_)
                | Self::Letter(Some(_))
                | Self::Part(_)
                | Self::DuplicatePart(_)
                | Self::Expression(_)
                | Self::AcceptingTogether
        )
    }
}

impl DrawingEdit {
    fn has_identifiers(&self) -> bool {
        !matches!(self, Self::AddState(_) | Self::Paste(_) | Self::Clear)
    }
}

impl Edit {
    fn has_identifiers(&self) -> bool {
        match self {
            Self::Drawing(edit) => edit.has_identifiers(),
            Self::NameLetter { letter, .. } => letter.is_some(),
            Self::AddProcess
            | Self::AddPart { .. }
            | Self::AcceptTogether(_)
            | Self::DropExercise
            | Self::ProcessPerPart
            | Self::Describe { .. }
            | Self::AddTestWord { .. }
            | Self::RemoveTestWord { .. } => false,
            Self::Part { .. }
            | Self::ToggleTuple(_)
            | Self::Flatten(_)
            | Self::RenameProcess { .. }
            | Self::SwapProcesses { .. }
            | Self::RemoveProcess(_)
            | Self::Assign { .. }
            | Self::RemoveLetter(_)
            | Self::Bags(_)
            | Self::Regroup { .. }
            | Self::Root(_)
            | Self::UseBags(_) => true,
        }
    }
}

impl Action {
    fn has_identifiers(&self) -> bool {
        match self {
            Self::Edit(edit) => edit.has_identifiers(),
            Self::Dialog(dialog) => dialog.as_ref().is_some_and(Dialog::has_identifiers),
            Self::Select(_)
            | Self::SelectInPart { .. }
            | Self::Start(Work::Redraw { target: Target::Part(_), .. })
            | Self::Append(_)
            | Self::Load(_)
            | Self::Walk(_)
            | Self::Reorder(_)
            | Self::Lens(Some(_))
            | Self::Point(Some(_))
            | Self::Search(_) => true,
            _ => false,
        }
    }
}
