//! Which worker does which job.

use foata_worker::jobs::{EditSmall, ExportSmall, Method, Redraw, Target};
use foata_worker::protocol::AnyJob;

/// Each lane has a worker of its own, so cancelling one job leaves the others running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    Open,
    Export,
    Link,
    Qr,
    Redraw,
    NewPart,
    Analysis,
    ProductLayout,
    Compare,
    Mark,
    TestWords,
    Random,
    Explore,
    Verify,
    Shrink,
    Synthesis,
    Constructions,
    WaysOut,
    Sample,
    Plot,
    Break,
}

impl Lane {
    pub const ALL: [Self; 21] = [
        Self::Open,
        Self::Export,
        Self::Link,
        Self::Qr,
        Self::Redraw,
        Self::NewPart,
        Self::Analysis,
        Self::ProductLayout,
        Self::Compare,
        Self::Mark,
        Self::TestWords,
        Self::Random,
        Self::Explore,
        Self::Verify,
        Self::Shrink,
        Self::Synthesis,
        Self::Constructions,
        Self::WaysOut,
        Self::Sample,
        Self::Plot,
        Self::Break,
    ];

    /// Whether its worker keeps its result, to answer questions about it. Any other is ended when
    /// it has nothing to do, which is the only way to get its memory back.
    pub(super) fn remembers(self) -> bool {
        matches!(self, Self::Explore | Self::Shrink | Self::Synthesis)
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
    pub(super) fn of(job: &AnyJob) -> Self {
        let replaces = |lane| Self { lane, manner: Manner::Replaces };
        let queues = |lane| Self { lane, manner: Manner::Queues };
        match job {
            AnyJob::OpenFile(_)
            | AnyJob::OpenTogether(_)
            | AnyJob::ReadLink(_)
            | AnyJob::ReadSaved(_)
            | AnyJob::SetExercise(_) => replaces(Lane::Open),
            AnyJob::Analyse(_) | AnyJob::Multiply(_) => replaces(Lane::Analysis),
            AnyJob::PlaceProduct(_) => replaces(Lane::ProductLayout),
            AnyJob::CompareAnswer(_) => replaces(Lane::Compare),
            AnyJob::MarkFiles(_) => replaces(Lane::Mark),
            AnyJob::TestWords(_) => replaces(Lane::TestWords),
            AnyJob::RandomRun(_) => replaces(Lane::Random),
            AnyJob::Redraw(Redraw { target: Target::NewPart(_), .. }) => queues(Lane::NewPart),
            AnyJob::Redraw(_) | AnyJob::Place(_) | AnyJob::SuggestBags(_) => replaces(Lane::Redraw),
            AnyJob::WriteLink(_) => replaces(Lane::Link),
            AnyJob::EncodeQr(_) => replaces(Lane::Qr),
            AnyJob::Explore(_) => replaces(Lane::Explore),
            AnyJob::Verify(_) => replaces(Lane::Verify),
            AnyJob::FindBreakage(_) => replaces(Lane::Break),
            AnyJob::Shrink(_) => replaces(Lane::Shrink),
            AnyJob::Synthesise(_) => replaces(Lane::Synthesis),
            AnyJob::CompareConstructions(_) => replaces(Lane::Constructions),
            AnyJob::FindWaysOut(_) => replaces(Lane::WaysOut),
            AnyJob::TryRandomRuns(_) => replaces(Lane::Sample),
            AnyJob::Plot(_) => replaces(Lane::Plot),
            AnyJob::Export(_) => queues(Lane::Export),
            AnyJob::ExportExplored(_) => queues(Lane::Explore),
            AnyJob::ExportSmall(ExportSmall { method, .. })
            | AnyJob::EditSmall(EditSmall { method, .. }) => match method {
                Method::Synthesis => queues(Lane::Synthesis),
                Method::Shrinking(_) => queues(Lane::Shrink),
            },
            AnyJob::ListLocalStates(_) | AnyJob::ListTransitions(_) => {
                Self { lane: Lane::Explore, manner: Manner::LooksUp }
            }
        }
    }
}
