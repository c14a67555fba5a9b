//! Predict mode: questions about a phase before it is shown.

use std::rc::Rc;

use foata_core::{Draft, Letter, Phase, StepReport, Synchronisation, Timeline};
use foata_scene::notation::{Names, count, list, pretty};
use foata_scene::scene::{Moment, Scene, ahead};
use foata_worker::words;

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub prompt: String,
    /// The answers to choose from; none if the answer is typed.
    pub choices: Vec<String>,
    expected: Expected,
    /// The right answer and why, in a sentence.
    reason: String,
}

#[derive(Clone, Debug, PartialEq)]
enum Expected {
    AnyOf(Vec<String>),
    /// These letters, in any order.
    Letters(Vec<Letter>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Quiz {
    #[default]
    None,
    Asking {
        moment: Moment,
        questions: Rc<[Question]>,
    },
    Marked {
        asked: usize,
        /// The reason for each question that was answered wrongly.
        wrong: Vec<String>,
    },
}

fn question(prompt: String, choices: Vec<String>, answer: String, reason: String) -> Question {
    Question { prompt, choices, expected: Expected::AnyOf(vec![answer]), reason }
}

impl Quiz {
    /// The questions on `moment`. There are none where nothing can happen.
    pub(super) fn about(timeline: &Timeline, moment: Moment) -> Self {
        let (scene, names) = (
            Scene::new(timeline, moment),
            Names::pretty(timeline.automaton().specification().draft()),
        );
        let Some(report) = &scene.report else { return Self::None };
        let questions = match (moment.phase, &report.synchronisation, &report.diamond) {
            (Phase::Synchronise, Some(merge), _) if merge.parts.len() > 1 => synchronise(names, timeline, merge),
            (Phase::Synchronise, _, Some(diamond)) => Vec::from_iter(diamond.walk.end().map(|end| {
                let (word, from, end) = (names.word(&diamond.walk.letters), names.state(diamond.outside), names.state(end));
                let reason = format!("They agree on {end}: the child’s stretch {word}, read from the parent’s {from}.");
                question("Which state do the two agree on?".into(), Vec::new(), end, reason)
            })),
            (Phase::Synchronise, ..) => Vec::new(),
            (Phase::Expand, ..) => {
                let (letter, blocked) = (names.letter(report.letter), report.blocked.is_some());
                let reason = if blocked { format!("{letter} is blocked.") } else { format!("Nothing that its processes know forbids {letter}.") };
                vec![question(format!("Is {letter} blocked?"), vec!["no".into(), "yes".into()], if blocked { "yes" } else { "no" }.into(), reason)]
            }
            (Phase::Cut, ..) => cut(names, timeline, report).unwrap_or_default(),
        };
        if questions.is_empty() {
            Self::None
        } else {
            Self::Asking { moment, questions: questions.into() }
        }
    }

    /// The moment that was asked about, and the marks for `answers`.
    pub(super) fn mark(&self, draft: &Draft, answers: &[String]) -> Option<(Moment, Self)> {
        let Self::Asking { moment, questions } = self else { return None };
        let is_right = |question: &Question, answer: &str| match &question.expected {
            Expected::AnyOf(right) => right.contains(&pretty(answer)),
            Expected::Letters(right) => {
                let typed = words::letters(draft, answer).ok().or(matches!(
                    answer,
                    "nothing" | "none" | "-"
                )
                .then(Vec::new));
                let occurrences = |word: &[Letter], letter: &Letter| {
                    word.iter().filter(|&other| other == letter).count()
                };
                typed.is_some_and(|typed| {
                    typed.len() == right.len()
                        && right.iter().all(|a| occurrences(&typed, a) == occurrences(right, a))
                })
            }
        };
        let wrong = questions
            .iter()
            .zip(answers)
            .filter(|(question, answer)| !is_right(question, answer.trim()));
        Some((
            *moment,
            Self::Marked {
                asked: questions.len(),
                wrong: wrong.map(|(question, _)| question.reason.clone()).collect(),
            },
        ))
    }
}

fn synchronise(names: Names, timeline: &Timeline, merge: &Synchronisation) -> Vec<Question> {
    const NOBODY: &str = "nobody";
    let choices =
        merge.parts.iter().map(|part| names.process(part.process)).chain([NOBODY.into()]).collect();
    let leaders: Vec<String> = ahead(merge).iter().map(|process| names.process(process)).collect();
    let lengths = merge
        .parts
        .iter()
        .take(4)
        .map(|part| format!("{} for {}", part.reading, names.process(part.process)));
    let dial = timeline
        .automaton()
        .modulus(merge.leader)
        .map_or(String::new(), |modulus| format!(" modulo {modulus}"));
    let lengths = format!("the views’ lengths{dial} are {}", list(&lengths.collect::<Vec<_>>()));
    let (right, reason) = match (
        !leaders.is_empty(),
        merge.parts.iter().any(|part| part.process == merge.leader && part.behind > 0),
    ) {
        (false, _) => (vec![NOBODY.into()], format!("Nobody is ahead: {lengths}.")),
        (true, false) => (leaders.clone(), format!("{} is ahead: {lengths}.", leaders[0])),
        (true, true) => (
            leaders.clone(),
            format!("{} is ahead, having cut the most, although {lengths}.", leaders[0]),
        ),
    };
    let mut questions = vec![Question {
        prompt: "Who is ahead?".into(),
        choices,
        expected: Expected::AnyOf(right),
        reason,
    }];
    questions.extend(merge.parts.iter().max_by_key(|part| part.learnt.len()).map(|part| {
        let (learner, learnt): (_, Vec<Letter>) =
            (names.process(part.process), part.learnt.iter().map(|event| event.1).collect());
        let reason = match learnt.is_empty() {
            true => {
                format!("{learner} learns nothing: nobody holds a letter that its own steps lack.")
            }
            false => format!(
                "{learner} learns of {}: what the others hold in columns where it does not.",
                names.letters(&learnt)
            ),
        };
        Question {
            prompt: format!("Which letters does {learner} learn of?"),
            choices: Vec::new(),
            expected: Expected::Letters(learnt),
            reason,
        }
    }));
    questions
}

fn cut(names: Names, timeline: &Timeline, report: &StepReport) -> Option<Vec<Question>> {
    let (cut, automaton) = (report.cut.as_ref()?, timeline.automaton());
    let process = automaton.alphabet().participants(report.letter)[0];
    let (before, after) =
        (report.local(process, Phase::Expand)?, report.local(process, Phase::Cut)?);
    let typed = |prompt: &str, answer: String, reason: String| {
        question(prompt.into(), Vec::new(), answer, reason)
    };
    let (steps, letters, kept) = (
        count(cut.steps, "step"),
        count(cut.letters.len(), "letter"),
        count(after.suffix.letter_count(), "letter"),
    );
    let mut questions = vec![typed(
        "How many steps are cut?",
        cut.steps.to_string(),
        format!("The cut takes {steps} and leaves {kept}."),
    )];
    if cut.walk.is_some() {
        let (from, to, word) =
            (names.state(before.state), names.state(after.state), names.word(&cut.letters));
        questions.push(typed(
            "The new state?",
            to.clone(),
            format!("The state is {to}: it reads only what is cut, {word}, from {from}."),
        ));
    }
    let dial =
        automaton.modulus(process).map_or(String::new(), |modulus| format!(", modulo {modulus}"));
    let reason = format!(
        "The counter is {}: {} plus the {letters} cut{dial}.",
        after.counter, before.counter
    );
    questions.push(typed("The new counter?", after.counter.to_string(), reason));
    Some(questions)
}
