//! Which worker does which job.

use foata_worker::protocol::JobKind;

/// Each lane has a worker of its own, so cancelling one job leaves the others running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    Open,
    Export,
    Link,
    Qr,
    Redraw,
    Analysis,
    ProductLayout,
    Compare,
    Mark,
    TestWords,
    Random,
    Explore,
    Verify,
    Shrink,
    Plot,
    Break,
}

impl Lane {
    pub const ALL: [Self; 16] = [
        Self::Open,
        Self::Export,
        Self::Link,
        Self::Qr,
        Self::Redraw,
        Self::Analysis,
        Self::ProductLayout,
        Self::Compare,
        Self::Mark,
        Self::TestWords,
        Self::Random,
        Self::Explore,
        Self::Verify,
        Self::Shrink,
        Self::Plot,
        Self::Break,
    ];

    /// Whether its worker keeps its result, to answer questions about it. Any other is ended when
    /// it has nothing to do, which is the only way to get its memory back.
    pub(super) fn remembers(self) -> bool {
        matches!(self, Self::Explore | Self::Shrink)
    }
}

/// How a job treats those that are in its lane before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Manner {
    /// It ends them, and their results are forgotten.
    Replaces,
    /// It waits for them.
    Queues,
    /// It waits too, without showing the lane as busy. The worker must keep what it has explored,
    /// so an older job of the same kind is left to end unheard.
    LooksUp,
}

/// Where and how a kind of job is done.
pub(super) struct Route {
    pub lane: Lane,
    pub manner: Manner,
}

impl Route {
    pub(super) fn of(kind: JobKind) -> Self {
        let replaces = |lane| Self { lane, manner: Manner::Replaces };
        let queues = |lane| Self { lane, manner: Manner::Queues };
        match kind {
            JobKind::OpenFile
            | JobKind::OpenTogether
            | JobKind::ReadLink
            | JobKind::ReadSaved
            | JobKind::SetExercise => replaces(Lane::Open),
            JobKind::Analyse | JobKind::Multiply => replaces(Lane::Analysis),
            JobKind::PlaceProduct => replaces(Lane::ProductLayout),
            JobKind::CompareAnswer => replaces(Lane::Compare),
            JobKind::MarkFiles => replaces(Lane::Mark),
            JobKind::TestWords => replaces(Lane::TestWords),
            JobKind::RandomRun => replaces(Lane::Random),
            JobKind::Redraw | JobKind::Place | JobKind::SuggestBags => replaces(Lane::Redraw),
            JobKind::WriteLink => replaces(Lane::Link),
            JobKind::EncodeQr => replaces(Lane::Qr),
            JobKind::Explore => replaces(Lane::Explore),
            JobKind::Verify => replaces(Lane::Verify),
            JobKind::FindBreakage => replaces(Lane::Break),
            JobKind::Shrink => replaces(Lane::Shrink),
            JobKind::Plot => replaces(Lane::Plot),
            JobKind::Export => queues(Lane::Export),
            JobKind::ExportExplored => queues(Lane::Explore),
            JobKind::ExportShrunk | JobKind::EditShrunk => queues(Lane::Shrink),
            JobKind::ListLocalStates | JobKind::ListTransitions => {
                Self { lane: Lane::Explore, manner: Manner::LooksUp }
            }
        }
    }
}
