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

    /// The processes whose latest event in their list is in ours too, on whichever lane.
    fn shared(&self) -> ProcessSet {
        let lanes = Process::all(self.theirs.len());
        lanes.filter(|lane| self.ours.contains(&self.theirs[lane.index()])).collect()
    }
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
        let shared = latest.shared();
        let is_news = |zone: &Zone| !zone.knowers.meets(shared);
        let spread = joint.append(theirs.zones.iter().filter(|zone| is_news(zone)));
        if let Some(meetings) = meetings.as_deref_mut() {
            meetings.push(Meeting {
                process,
                ours: latest.ours.clone(),
                theirs: latest.theirs.clone(),
                shared,
                news: (0..theirs.zones.len()).filter(|&at| is_news(&theirs.zones[at])).collect(),
                spread,
            });
        }
    }
}
