//! Whom the others align to in a synchronisation, and why.

use foata_core::{Part, ProcessSet, Synchronisation};

/// What sets the leaders of a synchronisation apart from the other participants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lead {
    LongerView,
    /// The leaders have cut more letters, although another view is as long or longer.
    LargerCut,
}

impl Lead {
    /// What a leader's row is marked with.
    pub fn label(self) -> &'static str {
        match self {
            Self::LongerView => "ahead",
            Self::LargerCut => "cut more",
        }
    }
}

/// The leader of a synchronisation, and those level with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leaders {
    pub processes: ProcessSet,
    pub lead: Lead,
}

impl Leaders {
    /// The leaders of `merge`; `None` if all views are equally long and have been cut equally far.
    pub fn of(merge: &Synchronisation) -> Option<Self> {
        let those = |is_such: fn(&Part) -> bool| -> ProcessSet {
            merge.parts.iter().filter(|part| is_such(part)).map(|part| part.process).collect()
        };
        let longest = those(|part| part.behind == 0);
        let most_cut = those(|part| part.lag == 0);
        if !most_cut.covers(longest) {
            return Some(Self { processes: most_cut, lead: Lead::LargerCut });
        }
        let is_anyone_behind = merge.parts.iter().any(|part| part.behind > 0);
        is_anyone_behind.then_some(Self { processes: longest, lead: Lead::LongerView })
    }
}
