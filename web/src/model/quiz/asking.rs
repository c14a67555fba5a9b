//! What is asked about each phase.

use foata_core::{
    Automaton, Cut, Diamond, Letter, Part, Phase, Role, StepReport, Synchronisation, Timeline,
};
use foata_scene::explain;
use foata_scene::notation::{Names, count, list};
use foata_scene::scene::{Moment, Scene, ahead};

use super::question::{Expected, Question};
use super::zones;

const NOBODY: &str = "nobody";
/// A reason gives the lengths of this many views at most.
const LISTED_VIEWS: usize = 4;

pub(super) fn questions(names: Names, timeline: &Timeline, moment: Moment) -> Vec<Question> {
    let automaton = timeline.automaton();
    let Some(report) = Scene::new(timeline, moment).report else { return Vec::new() };
    if let Some(gossip) = &report.gossip
        && moment.phase != Phase::Expand
    {
        return zones::questions(names, &report, gossip, moment.phase);
    }
    match moment.phase {
        Phase::Synchronise => synchronise(names, automaton, &report),
        Phase::Expand => where_it_leads(names, automaton, &report).into_iter().collect(),
        Phase::Cut => cut(names, automaton, &report).unwrap_or_default(),
    }
}

fn synchronise(names: Names, automaton: &Automaton, report: &StepReport) -> Vec<Question> {
    let mut questions = Vec::new();
    if let Some(merge) = &report.synchronisation
        && merge.parts.len() > 1
    {
        questions.push(who_is_ahead(names, automaton, merge));
        if let Some(part) = merge.parts.iter().max_by_key(|part| part.learnt.len()) {
            questions.push(what_is_learnt(names, part));
        }
    } else if let Some(diamond) = &report.diamond
        && let Some(question) = which_state(names, diamond)
    {
        questions.push(question);
    }
    questions
}

fn who_is_ahead(names: Names, automaton: &Automaton, merge: &Synchronisation) -> Question {
    let mut choices: Vec<String> =
        merge.parts.iter().map(|part| names.process(part.process)).collect();
    choices.push(NOBODY.into());
    let lengths = lengths_of_views(names, automaton, merge);
    let mut right: Vec<String> = ahead(merge).iter().map(|leader| names.process(leader)).collect();
    let has_shorter_view =
        merge.parts.iter().any(|part| part.process == merge.leader && part.behind > 0);
    let reason = match right.first() {
        None => format!("Nobody is ahead: {lengths}."),
        Some(leader) if has_shorter_view => {
            format!("{leader} is ahead, having cut the most, although {lengths}.")
        }
        Some(leader) => format!("{leader} is ahead: {lengths}."),
    };
    if right.is_empty() {
        right.push(NOBODY.into());
    }
    Question { prompt: "Who is ahead?".into(), choices, expected: Expected::AnyOf(right), reason }
}

fn lengths_of_views(names: Names, automaton: &Automaton, merge: &Synchronisation) -> String {
    let mut lengths = Vec::new();
    for part in merge.parts.iter().take(LISTED_VIEWS) {
        lengths.push(format!("{} for {}", part.reading, names.process(part.process)));
    }
    match automaton.modulus(merge.leader) {
        Some(modulus) => format!("the views’ lengths modulo {modulus} are {}", list(&lengths)),
        None => format!("the views’ lengths are {}", list(&lengths)),
    }
}

fn what_is_learnt(names: Names, part: &Part) -> Question {
    let learner = names.process(part.process);
    let learnt: Vec<Letter> = part.learnt.iter().map(|&(_, letter)| letter).collect();
    let reason = if learnt.is_empty() {
        format!("{learner} learns nothing: nobody holds a letter that its own steps lack.")
    } else {
        let letters = names.letters(&learnt);
        format!("{learner} learns of {letters}: what the others hold in columns where it does not.")
    };
    Question {
        prompt: format!("Which letters does {learner} learn of?"),
        choices: Vec::new(),
        expected: Expected::Letters(learnt),
        reason,
    }
}

/// `None` if the join is dead.
fn which_state(names: Names, diamond: &Diamond) -> Option<Question> {
    let end = names.state(diamond.walk.end()?);
    let reason = format!(
        "They agree on {end}: the child’s stretch {}, read from the parent’s {}.",
        names.mention(&diamond.walk.letters),
        names.state(diamond.outside)
    );
    Question::of_state(names, "Which state do the two agree on?", end, reason)
}

/// Whether this is asked must not depend on the answer, or asking would give that away.
fn where_it_leads(names: Names, automaton: &Automaton, report: &StepReport) -> Option<Question> {
    let participants = automaton.alphabet().participants(report.letter);
    if participants.iter().all(|&process| automaton.role(process) == Role::Inner) {
        return None;
    }
    let letter = names.mention(&[report.letter]);
    let nowhere = format!("nowhere: {letter} is blocked");
    let (answer, reason) = match &report.blocked {
        Some(why) => (nowhere.clone(), explain::refusal(names, automaton, why)),
        None => {
            let walk = report.reading.as_ref()?;
            let end = names.state(walk.end()?);
            let start = names.state(walk.states[0]);
            let reason = format!("From {start}, {} leads to {end}.", names.mention(&walk.letters));
            (end, reason)
        }
    };
    let who = names.processes(automaton.alphabet().loc(report.letter));
    let prompt = format!("Where does the DFA get to, on the view of {who} and then {letter}?");
    let mut question = Question::of_state(names, &prompt, answer, reason)?;
    question.choices.push(nowhere);
    Some(question)
}

/// `None` where nothing is ever cut, or the suffix is still far too short for that.
fn cut(names: Names, automaton: &Automaton, report: &StepReport) -> Option<Vec<Question>> {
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
        vec![Question::typed("How many steps are cut?", cut.steps.to_string(), reason)];

    if cut.walk.is_some() {
        let state = names.state(after.state);
        let reason = format!(
            "The state is {state}: it reads only what is cut, {}, from {}.",
            names.mention(&cut.letters),
            names.state(before.state)
        );
        questions.extend(Question::of_state(names, "The new state?", state, reason));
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
    questions.push(Question::typed("The new counter?", after.counter.to_string(), reason));
    Some(questions)
}
