//! What a lesson's page may show: its pictures, and the notions taught so far.

/// A notion that the panels keep quiet about until it has been taught, in the order of teaching.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Goal,
    Phases,
    Fairness,
    Bags,
}

impl Topic {
    pub(super) fn named(name: &str) -> Option<Self> {
        Some(match name {
            "phases" => Self::Phases,
            "fairness" => Self::Fairness,
            "bags" => Self::Bags,
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Taught {
    /// In a lesson, where no panel offers a shortcut either.
    UpTo(Topic),
    Everything,
}

impl Taught {
    pub fn has(self, topic: Topic) -> bool {
        match self {
            Self::UpTo(last) => topic <= last,
            Self::Everything => true,
        }
    }

    pub fn is_lesson(self) -> bool {
        self != Self::Everything
    }
}

/// A panel beside a page's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Picture {
    /// The DFA or the parts, to look at.
    Automaton,
    /// The DFA, to edit.
    Editor,
    /// The parts, to edit.
    Board,
    /// What an exercise asks for.
    Reference,
    /// A word, run on the parts as they are drawn.
    Trial,
    /// Who takes part in which letter, to look at.
    Grid,
    /// The bags, to edit.
    Bags,
    Tree,
    Checks,
    Word,
    /// The keys that add letters to the word.
    Keys,
    /// The stage without its rows.
    Trace,
    Stage,
    Narration,
}

impl Picture {
    const ALL: [Self; 14] = [
        Self::Automaton,
        Self::Editor,
        Self::Board,
        Self::Reference,
        Self::Trial,
        Self::Grid,
        Self::Bags,
        Self::Tree,
        Self::Checks,
        Self::Word,
        Self::Keys,
        Self::Trace,
        Self::Stage,
        Self::Narration,
    ];

    /// What `lessons.txt` and the styles call it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Automaton => "automaton",
            Self::Editor => "editor",
            Self::Board => "board",
            Self::Reference => "reference",
            Self::Trial => "trial",
            Self::Grid => "grid",
            Self::Bags => "bags",
            Self::Tree => "tree",
            Self::Checks => "checks",
            Self::Word => "word",
            Self::Keys => "keys",
            Self::Trace => "trace",
            Self::Stage => "stage",
            Self::Narration => "narration",
        }
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|picture| picture.name() == name)
    }
}
