//! What has become of the word, in words.

use foata_core::network::{NetworkRun, RunEnd};
use foata_scene::explain;
use foata_scene::notation::{Names, count};

use crate::model::{MAX_TRIAL_LETTERS, Side, Trial};

pub(super) fn outcome(trial: &Trial, step: usize, is_finite: bool) -> String {
    let own = &trial.own;
    let Some(run) = &own.run else {
        return "Every part needs an initial state before a word can be run.".into();
    };
    let is_at_end = step >= own.read();
    let mut said = own_outcome(own, run, step, trial.reference.is_some());
    if is_at_end && run.end == RunEnd::Abandoned {
        said += " The parts have too many choices to be run any further here.";
    } else if is_at_end && run.end == RunEnd::Read && trial.is_cut_short {
        said += &format!(" Only the first {} are run here.", count(MAX_TRIAL_LETTERS, "letter"));
    } else if step == own.read() && run.enabled.is_empty() && step > 0 {
        let is_the_end = is_finite && run.accepting[step];
        said += if is_the_end {
            " No letter can follow."
        } else {
            " No letter can follow: this is a deadlock."
        };
    }
    match trial.reference.as_ref().and_then(|reference| reference.accepts(step)) {
        Some(true) => said + " The reference accepts it.",
        Some(false) => said + " The reference rejects it.",
        None => said,
    }
}

fn own_outcome(side: &Side, run: &NetworkRun, step: usize, is_compared: bool) -> String {
    let names = Names::pretty(&side.over);
    let read = step.min(side.read());
    let tuple = &run.tuples[read];
    let verdict = |accepts: bool| match (is_compared, accepts) {
        (true, true) => "Yours accepts",
        (true, false) => "Yours rejects",
        (false, true) => "The parts accept",
        (false, false) => "The parts reject",
    };
    if let RunEnd::Blocked(refusal) = &run.end
        && step > read
    {
        let why = match &side.network.parts[..] {
            [only] if only.name.is_empty() => format!(
                "there is no arrow for {} from {}",
                names.letter(side.word[read]),
                names.show(&only.states[tuple[0].index()].name)
            ),
            _ => explain::refusal_by_parts(names, &side.network, tuple, side.word[read], refusal),
        };
        return format!("{} the word, as {why}.", verdict(false));
    }
    let word = if read == 0 { "the empty word".into() } else { names.mention(&side.word[..read]) };
    format!("{} {word}.", verdict(run.accepting[read]))
}
