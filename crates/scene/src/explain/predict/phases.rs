//! What is asked about synchronise, expand and cut.

use foata_core::{Automaton, Cut, Diamond, Letter, Part, Phase, Role, StepReport, Synchronisation};

use super::{Answer, Question, all_states};
use crate::explain::phases::synchronise::{is_dial_misread, leading};
use crate::explain::refusal;
use crate::notation::{Names, count, list};
use crate::scene::{Lead, Leaders, Slip};

/// With more participants than this, a reason gives only the lengths of the views that matter.
const LISTED_VIEWS: usize = 4;

/// The questions on a synchronisation; `None` if the letter has one process, or there is no result.
pub(super) fn synchronise(
    names: Names,
    automaton: &Automaton,
    report: &StepReport,
    slip: Option<&Slip>,
) -> Option<Vec<Question>> {
    if let Some(diamond) = &report.diamond {
        return Some(vec![which_state(names, diamond)?]);
    }
    let merge = report.synchronisation.as_ref().filter(|merge| merge.parts.len() > 1)?;
    let learner = merge.parts.iter().max_by_key(|part| part.learnt.len())?;
    Some(vec![who_is_ahead(names, automaton, merge, slip), what_is_learnt(names, learner, slip)])
}

fn who_is_ahead(
    names: Names,
    automaton: &Automaton,
    merge: &Synchronisation,
    slip: Option<&Slip>,
) -> Question {
    let mut choices: Vec<String> =
        merge.parts.iter().map(|part| names.process(part.process)).collect();
    let nobody = choices.len();
    choices.push("nobody".into());

    let leaders = Leaders::of(merge);
    let right = match leaders {
        Some(Leaders { processes, .. }) => {
            (0..nobody).filter(|&index| processes.contains(merge.parts[index].process)).collect()
        }
        None => vec![nobody],
    };
    let lengths = lengths_of_views(names, automaton, merge, slip);
    let reason = match leaders {
        Some(leaders) if leaders.lead == Lead::LargerCut => {
            format!("{}, which counts first: {lengths}.", leading(names, leaders, slip))
        }
        Some(leaders) => format!("{}: {lengths}.", leading(names, leaders, slip)),
        None if is_dial_misread(slip) => format!("Nobody seems ahead: {lengths}."),
        None => format!("Nobody is ahead: {lengths}."),
    };
    // Under the eager cut it is common for the lengths not to decide.
    let rule =
        if automaton.recipe().cut == Cut::Eager { " A larger cut counts first." } else { "" };
    Question {
        prompt: format!("Who is ahead?{rule}"),
        answer: Answer::Choice { choices, right },
        reason,
    }
}

fn lengths_of_views(
    names: Names,
    automaton: &Automaton,
    merge: &Synchronisation,
    slip: Option<&Slip>,
) -> String {
    let parts = &merge.parts;
    let longest = parts.iter().min_by_key(|part| (part.behind, part.process != merge.leader));
    let shortest = parts.iter().max_by_key(|part| part.behind);
    let mut lengths = Vec::new();
    for part in parts {
        let is_extreme = [longest, shortest].iter().flatten().any(|it| it.process == part.process);
        if parts.len() <= LISTED_VIEWS || is_extreme || part.process == merge.leader {
            lengths.push(format!("{} for {}", part.reading, names.process(part.process)));
        }
    }
    let lengths = list(&lengths);
    match automaton.modulus(merge.leader) {
        _ if is_dial_misread(slip) => format!("the dial shows {lengths}"),
        Some(modulus) => format!("the views’ lengths modulo {modulus} are {lengths}"),
        None => format!("the views’ lengths are {lengths}"),
    }
}

fn what_is_learnt(names: Names, part: &Part, slip: Option<&Slip>) -> Question {
    let learner = names.process(part.process);
    let learnt: Vec<Letter> = part.learnt.iter().map(|&(_, letter)| letter).collect();
    // Misled by lowered bounds, it may take in letters that it knew, and miss some that it did not.
    let (learn, learns) =
        if slip.is_some() { ("take in", "takes in") } else { ("learn of", "learns of") };
    let reason = if learnt.is_empty() {
        format!("{learner} {learns} nothing: nobody holds a letter that its own steps lack.")
    } else {
        let letters = names.letters(&learnt);
        format!("{learner} {learns} {letters}: what the others hold in columns where it does not.")
    };
    let prompt = format!("Which letters does {learner} {learn}?");
    Question { prompt, answer: Answer::Letters(learnt), reason }
}

/// Asks which state two bags agree on; `None` if their join is dead.
fn which_state(names: Names, diamond: &Diamond) -> Option<Question> {
    let end = diamond.walk.end()?;
    let reason = format!(
        "They agree on {}: Diam reads {}, which stands for the child’s side, from the parent’s {}.",
        names.state(end),
        names.mention(&diamond.walk.letters),
        names.state(diamond.outside)
    );
    Question::of_state(names, "Which state do the two agree on?", end, reason)
}

/// Whether this is asked must not depend on the answer, or asking would give that away.
pub(super) fn expand(
    names: Names,
    automaton: &Automaton,
    report: &StepReport,
) -> Option<Vec<Question>> {
    let participants = automaton.alphabet().participants(report.letter);
    if participants.iter().all(|&process| automaton.role(process) == Role::Inner) {
        return None;
    }
    let letter = names.mention(&[report.letter]);
    let mut choices = all_states(names)?;
    let nowhere = choices.len();
    choices.push(format!("nowhere: {letter} is blocked"));
    let (right, reason) = match &report.blocked {
        Some(why) => (nowhere, refusal(names, automaton, why)),
        None => {
            let walk = report.reading.as_ref()?;
            let end = walk.end()?;
            let start = names.state(walk.states[0]);
            let word = names.mention(&walk.letters);
            (end.index(), format!("From {start}, {word} leads to {}.", names.state(end)))
        }
    };
    let who = names.processes(automaton.alphabet().loc(report.letter));
    let mut prompt = format!("Where does the DFA get to, on the view of {who} and then {letter}?");
    let is_within_bag = automaton.bags().is_some() && report.diamond.is_none();
    if automaton.restriction().is_some() || is_within_bag {
        prompt += " Or does fairness block it?";
    }
    Some(vec![Question { prompt, answer: Answer::Choice { choices, right: vec![right] }, reason }])
}

/// The questions on a cut; `None` where nothing is ever cut, or the suffix is still far too short.
pub(super) fn cut(
    names: Names,
    automaton: &Automaton,
    report: &StepReport,
) -> Option<Vec<Question>> {
    let cut = report.cut.as_ref()?;
    let process = automaton.alphabet().participants(report.letter)[0];
    let before = report.local(process, Phase::Expand)?;
    let after = report.local(process, Phase::Cut)?;
    let is_short = before.suffix.letter_count() < automaton.keep(process);
    if is_short && automaton.recipe().cut == Cut::Standard {
        return None;
    }

    let reason = format!(
        "The cut takes {} and leaves {}.",
        count(cut.steps, "step"),
        count(after.suffix.letter_count(), "letter")
    );
    let mut questions =
        vec![Question::of_number("How many steps are cut?", cut.steps as u64, reason)];

    if cut.walk.is_some() {
        let reason = format!(
            "The state is {}: it reads only what is cut, {}, from {}.",
            names.state(after.state),
            names.mention(&cut.letters),
            names.state(before.state)
        );
        questions.extend(Question::of_state(names, "The new state?", after.state, reason));
    }

    let dial = match automaton.modulus(process) {
        Some(modulus) => format!(", modulo {modulus}"),
        None => String::new(),
    };
    let reason = format!(
        "The counter is {}: {} plus the {} cut{dial}.",
        after.counter,
        before.counter,
        count(cut.letters.len(), "letter")
    );
    questions.push(Question::of_number("The new counter?", after.counter, reason));
    Some(questions)
}
