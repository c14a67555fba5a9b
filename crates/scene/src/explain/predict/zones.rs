//! What is asked about synchronising and cutting zones.

use foata_core::{Gossip, Phase, StepReport};

use super::Question;
use crate::notation::{Names, ZoneNames, count};

/// `None` if there is only one process.
pub(super) fn synchronise(names: Names, gossip: &Gossip) -> Option<Vec<Question>> {
    let meeting = gossip.meetings.first()?;
    let process = names.process(meeting.process);
    let prompt =
        format!("How many zones of {process} are news to {}?", names.process(gossip.first));
    let reason = format!(
        "{process} brings {}: its latest pins match for {}, and news is what none of those knows.",
        count(meeting.news.len(), "zone"),
        names.processes(meeting.shared),
    );
    Some(vec![Question::of_number(&prompt, meeting.news.len() as u64, reason)])
}

pub(super) fn cut(names: Names, report: &StepReport, gossip: &Gossip) -> Option<Vec<Question>> {
    let cut = report.zone_cut.as_ref()?;
    let after = report.local(gossip.first, Phase::Cut)?;
    let zones = after.zones.len();
    let fused = format!("That leaves {}, one for each set of knowers.", count(zones, "zone"));
    let folded = format!(
        "The state is {}: it reads only what everyone knows, {}, from {}.",
        names.state(after.state),
        names.mention(&cut.folded.letters),
        names.state(gossip.joint.state),
    );
    let pin = ZoneNames::new(names).label(cut.label);
    let numbered = format!("The pin is {pin}: the least number that marks no other zone.");
    let number = cut.label.number()? as u64;
    let mut questions = vec![Question::of_number("How many zones are left?", zones as u64, fused)];
    questions.extend(Question::of_state(names, "The new state?", after.state, folded));
    questions.push(Question::of_number("The new pin’s number?", number, numbered));
    Some(questions)
}
