//! Synchronise: the gossip step. The latest events that two views share are among the latest of
//! both, so comparing labels tells which zones are news.

use super::local::ZoneList;
use super::report::Meeting;
use super::zone::{Label, Zone};
use crate::{Process, ProcessSet};

/// Room for the latest labels of two lists.
#[derive(Clone, Debug)]
pub(super) struct Latest {
    ours: Vec<Label>,
    theirs: Vec<Label>,
}

impl Latest {
    pub(super) fn new(processes: usize) -> Self {
        Self { ours: vec![Label::START; processes], theirs: vec![Label::START; processes] }
    }
}

/// The processes whose latest event in `one` list is in the `other` too, on whichever lane.
fn shared(one: &[Label], other: &[Label]) -> ProcessSet {
    Process::all(one.len()).filter(|lane| other.contains(&one[lane.index()])).collect()
}

/// The indices of the `zones` that lie beyond the latest events of those processes.
fn beyond(zones: &[Zone], shared: ProcessSet) -> impl Iterator<Item = usize> {
    (0..zones.len()).filter(move |&index| !zones[index].knowers.meets(shared))
}

/// Makes `joint` the list of the first of `processes`, followed by the news of each other one.
pub(super) fn synchronise(
    global: &[ZoneList],
    processes: ProcessSet,
    joint: &mut ZoneList,
    latest: &mut Latest,
    mut meetings: Option<&mut Vec<Meeting>>,
) {
    let mut processes = processes.iter();
    let Some(first) = processes.next() else { return };
    joint.clone_from(&global[first.index()]);
    for process in processes {
        let theirs = &global[process.index()];
        joint.write_latest(&mut latest.ours);
        theirs.write_latest(&mut latest.theirs);
        let common = shared(&latest.theirs, &latest.ours);
        let meeting = meetings.is_some().then(|| Meeting {
            process,
            ours: latest.ours.clone(),
            theirs: latest.theirs.clone(),
            shared: common,
            news: beyond(&theirs.zones, common).collect(),
            lacked: beyond(&joint.zones, shared(&latest.ours, &latest.theirs)).collect(),
            spread: 0,
        });
        let spread = joint.append(beyond(&theirs.zones, common).map(|index| &theirs.zones[index]));
        if let Some((meetings, meeting)) = meetings.as_deref_mut().zip(meeting) {
            meetings.push(Meeting { spread, ..meeting });
        }
    }
}
