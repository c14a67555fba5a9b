//! What is on show, as opposed to what is saved.

use foata_core::{Letter, Process};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Run,
    Automaton,
    Learn,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SpecView {
    #[default]
    Drawing,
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
}

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Library,
    Details,
    Share,
    Export,
    Help,
    Expression,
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
}

/// In CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WindowSize {
    pub width: f64,
    pub height: f64,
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
    /// Whether a phone shows the drawing above the run. It is settled when a project opens, so that
    /// the panels never change places under a finger.
    pub drawing_first: Option<bool>,
    pub maximised: bool,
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
            drawing_first: None,
            maximised: false,
            presenting: false,
            embedded: false,
            window: WindowSize::default(),
        }
    }
}
