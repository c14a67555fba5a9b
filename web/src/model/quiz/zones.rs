//! What is asked about synchronising and cutting zones.

use foata_core::{Gossip, Phase, StepReport};
use foata_scene::notation::{Names, ZoneNames, count};

use super::question::Question;

pub(super) fn questions(
    names: Names,
    report: &StepReport,
    gossip: &Gossip,
    phase: Phase,
) -> Vec<Question> {
    let asked = match phase {
        Phase::Cut => cut(names, report, gossip),
        _ => synchronise(names, gossip),
    };
    asked.unwrap_or_default()
}

/// `None` if there is only one process.
fn synchronise(names: Names, gossip: &Gossip) -> Option<Vec<Question>> {
    let meeting = gossip.meetings.first()?;
    let process = names.process(meeting.process);
    let prompt =
        format!("How many zones of {process} are news to {}?", names.process(gossip.first));
    let reason = format!(
        "{process} brings {}: its latest pins match for {}, and news is what none of those knows.",
        count(meeting.news.len(), "zone"),
        names.processes(meeting.shared),
    );
    Some(vec![Question::typed(&prompt, meeting.news.len().to_string(), reason)])
}

fn cut(names: Names, report: &StepReport, gossip: &Gossip) -> Option<Vec<Question>> {
    let cut = report.zone_cut.as_ref()?;
    let after = report.local(gossip.first, Phase::Cut)?;
    let zones = after.zones.len();
    let fused = format!("That leaves {}, one for each set of knowers.", count(zones, "zone"));
    let state = names.state(after.state);
    let folded = format!(
        "The state is {state}: it reads only what everyone knows, {}, from {}.",
        names.mention(&cut.folded.letters),
        names.state(gossip.joint.state),
    );
    let pin = ZoneNames::new(names).label(cut.label);
    let numbered = format!("The pin is {pin}: the least number that marks no other zone.");
    let number = cut.label.number()?.to_string();
    let mut questions = vec![Question::typed("How many zones are left?", zones.to_string(), fused)];
    questions.extend(Question::of_state(names, "The new state?", state, folded));
    questions.push(Question::typed("The new pin’s number?", number, numbered));
    Some(questions)
}
