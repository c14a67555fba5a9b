//! What is on show, as opposed to what is saved.

use foata_core::{Letter, Process, ProcessSet};

use super::DrawingId;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    /// Only a network or an exercise has it.
    Parts,
    #[default]
    Run,
    Automaton,
    Learn,
}

impl Tab {
    /// What a link calls it.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Parts => "parts",
            Self::Run | Self::Learn => "run",
            Self::Automaton => "automaton",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SpecView {
    /// The DFA, or the parts.
    #[default]
    Drawing,
    /// The drawing of the parts' product.
    Product,
    Table,
    /// The philosophers at their table.
    Dining,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ProcessView {
    #[default]
    Letters,
    Independence,
    Bags,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Menu {
    File,
    Specification,
    Exercise,
    Parts,
    Part(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Library,
    Details,
    Share,
    Export,
    Help,
    /// For the DFA, or for a part.
    Expression(DrawingId),
    AddPart,
    Part(usize),
    DuplicatePart(usize),
    AcceptingTogether,
    ByHand,
    SetExercise,
    /// What to do with several files.
    Pile,
    Marks,
    Tour,
    Paste,
    Process(Process),
    /// A letter to rename, or a new one.
    Letter(Option<Letter>),
    Term(&'static str),
}

/// A witness that is lit on the drawing on request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spotlight {
    Fairness,
    Bag(usize),
    Doomed,
    Stuck,
}

/// A question that is put to the trace on show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lens {
    /// What these processes know between them.
    Views(ProcessSet),
    /// Its linearisations.
    Words,
    /// The longest stretch that this process sits out, or that any does.
    SitOut(Option<Process>),
    /// Why 2k − 2 letters are kept.
    Brackets,
}

impl Lens {
    /// The same, without any process but the first so many.
    pub(super) fn within(self, processes: usize) -> Self {
        let is_there = |process: &Process| process.index() < processes;
        match self {
            Self::Views(chosen) => Self::Views(chosen.iter().filter(is_there).collect()),
            Self::SitOut(process) => Self::SitOut(process.filter(is_there)),
            Self::Words | Self::Brackets => self,
        }
    }
}

/// Controls that are put away until they are asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drawer {
    /// The keys that add letters to the word.
    Letters,
    /// The construction, its bounds and the speed.
    Options,
}

/// In CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WindowSize {
    pub width: f64,
    pub height: f64,
}

impl WindowSize {
    /// Whether the panels are one under another, on a page that scrolls. The styles have the same
    /// numbers.
    pub fn is_small(self) -> bool {
        self.is_narrow() || self.height < 520.0
    }

    pub fn is_narrow(self) -> bool {
        self.width < 900.0
    }
}

impl Default for WindowSize {
    /// A common laptop's.
    fn default() -> Self {
        Self { width: 1366.0, height: 768.0 }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub tab: Tab,
    pub spec: SpecView,
    pub processes: ProcessView,
    pub menu: Option<Menu>,
    pub dialog: Option<Dialog>,
    /// Why the dialog's last edit was refused.
    pub complaint: Option<String>,
    pub spotlight: Option<Spotlight>,
    pub pointed: Option<Process>,
    pub playing: bool,
    /// Milliseconds per phase.
    pub speed: u32,
    pub hasse: bool,
    pub history: bool,
    pub compare: bool,
    pub lens: Option<Lens>,
    /// Whether the link has asked for the small automaton, which is then looked for unasked.
    pub wants_synthesis: bool,
    pub shows_letters: bool,
    pub shows_options: bool,
    /// Whether the page says what it is for, as it does when there is nothing to reopen.
    pub is_welcoming: bool,
    /// Whether a phone shows the drawing above the run. It is settled when a project opens, so that
    /// the panels never change places under a finger.
    pub drawing_first: Option<bool>,
    pub maximised: bool,
    /// The part that is shown alone.
    pub enlarged_part: Option<usize>,
    pub presenting: bool,
    pub embedded: bool,
    pub window: WindowSize,
}

impl Default for View {
    fn default() -> Self {
        Self {
            tab: Tab::Run,
            spec: SpecView::Drawing,
            processes: ProcessView::Letters,
            menu: None,
            dialog: None,
            complaint: None,
            spotlight: None,
            pointed: None,
            playing: false,
            speed: 1200,
            hasse: false,
            history: false,
            compare: false,
            lens: None,
            wants_synthesis: false,
            shows_letters: false,
            shows_options: false,
            is_welcoming: false,
            drawing_first: None,
            maximised: false,
            enlarged_part: None,
            presenting: false,
            embedded: false,
            window: WindowSize::default(),
        }
    }
}
