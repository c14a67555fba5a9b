//! `foata run`.

use foata_answers::{ByProcess, Detail};
use foata_core::whole::Runner;
use foata_core::{Automaton, Draft, Letter};
use foata_formats::compare::failed_words;
use foata_formats::{Project, import, syntax};

use crate::arguments::RunArguments;
use crate::input;
use crate::outcome::{Fallible, Outcome, to_json};

/// The heading of the initial configuration.
const START: &str = "start";

pub fn run(arguments: &RunArguments) -> Fallible<Outcome> {
    let project = input::open(&arguments.file, &arguments.reading)?;
    let automaton = input::automaton(&project, arguments.automaton.recipe())?;
    if arguments.test_words {
        return run_test_words(&automaton, &project, arguments);
    }
    match &arguments.words {
        Some(path) => run_list(&automaton, path, arguments),
        None => run_word(&automaton, arguments),
    }
}

fn run_word(automaton: &Automaton, arguments: &RunArguments) -> Fallible<Outcome> {
    let draft = automaton.specification().draft();
    let typed = arguments.word.as_deref().unwrap_or_default();
    let word = syntax::read_word(draft, typed).map_err(|error| format!("in the word: {error}"))?;
    let detail = if arguments.steps { Detail::Phases } else { Detail::Configurations };
    let answer = foata_answers::run(automaton, &word, detail)
        .map_err(|error| format!("{error}; --words gives the verdict alone"))?;
    let text = if arguments.json {
        to_json(&answer)?
    } else {
        tabulate(draft, &word, &answer.configurations) + &answer.message + "\n"
    };
    Ok(Outcome { text, is_yes: answer.accepted })
}

/// A line for each process at the start, and then for each participant of each letter.
fn tabulate(draft: &Draft, word: &[Letter], configurations: &[ByProcess<String>]) -> String {
    let letter_width = widest(draft.letters.iter()).max(START.len());
    let process_width = widest(draft.processes.iter().map(|process| &process.name));
    let mut text = String::new();
    for (step, configuration) in configurations.iter().enumerate() {
        let letter = step.checked_sub(1).map(|index| word[index]);
        let mut heading = letter.map_or(START, |letter| draft.letter_name(letter));
        for ((name, local), process) in configuration.iter().zip(&draft.processes) {
            if letter.is_none_or(|letter| process.letters.contains(&letter)) {
                text += &format!("{heading:letter_width$}  {name:process_width$}  {local}\n");
                heading = "";
            }
        }
    }
    text
}

fn widest<'a>(names: impl Iterator<Item = &'a String>) -> usize {
    names.map(|name| name.chars().count()).max().unwrap_or(0)
}

fn run_list(automaton: &Automaton, path: &str, arguments: &RunArguments) -> Fallible<Outcome> {
    let list = import::read_word_list(automaton.specification().draft(), &input::read(path)?)
        .map_err(|error| format!("{path}: {error}"))?;
    input::print_notices(&list.notices);
    let mut runner = Runner::new(automaton);
    let verdicts: Vec<bool> = list.words.iter().map(|word| runner.accepts(word)).collect();
    let text = if arguments.json {
        to_json(&serde_json::json!({ "accepted": verdicts }))?
    } else {
        verdicts.iter().map(|&accepted| if accepted { "accept\n" } else { "reject\n" }).collect()
    };
    Ok(Outcome { text, is_yes: !verdicts.contains(&false) })
}

fn run_test_words(
    automaton: &Automaton,
    project: &Project,
    arguments: &RunArguments,
) -> Fallible<Outcome> {
    let mut runner = Runner::new(automaton);
    let failed = failed_words(project, |word| runner.accepts(word));
    let text = if arguments.json {
        to_json(&serde_json::json!({ "failed_test_words": failed }))?
    } else {
        foata_answers::describe_test_words(project, &failed).join("\n") + "\n"
    };
    Ok(Outcome { text, is_yes: failed.is_empty() })
}
