//! The `foata` command.

mod arguments;

use std::io::{ErrorKind, Read, Write};
use std::process::ExitCode;

use arguments::{AutomatonFormat, Choice, Command, Format, Input};
use clap::Parser;
use foata_answers::Extras;
use foata_core::whole::{Budget, Runner};
use foata_core::{Analysis, Automaton, Construction, Letter, limits};
use foata_formats::export::{self, DfaFormat};
use foata_formats::{Project, file, import, link, syntax};
use foata_scene::notation::{count, grouped};

type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

/// What to print, and whether the answer is yes.
struct Answer(String, bool);

fn main() -> ExitCode {
    let outcome = answer(Command::parse()).and_then(|Answer(text, yes)| {
        match std::io::stdout().write_all(text.as_bytes()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
            _ => Ok(yes),
        }
    });
    match outcome {
        Ok(yes) => ExitCode::from(u8::from(!yes)),
        Err(error) => {
            eprintln!("foata: {error}");
            ExitCode::from(2)
        }
    }
}

fn answer(command: Command) -> Fallible<Answer> {
    match command {
        Command::Check { input, json } => {
            let check = foata_answers::check(&open(&input)?.draft)?;
            let text = if json { to_json(&check)? } else { check.messages.join("\n") + "\n" };
            Ok(Answer(text, check.synthesisable))
        }
        Command::Run { input, word, words, choice, json, steps } => {
            let automaton = automaton(&open(&input)?, &choice)?;
            match words {
                Some(path) => run_list(&automaton, &path, json),
                None => run(&automaton, &word.unwrap_or_default(), json, steps),
            }
        }
        Command::Explore { input, choice, verify, shrink, budget, export, json } => {
            let extras =
                Extras { verify, shrink, keep: export.is_some(), budget: Budget::states(budget) };
            explore(&automaton(&open(&input)?, &choice)?, extras, export, json)
        }
        Command::Convert { input, to } => Ok(Answer(convert(open(&input)?, to)?, true)),
    }
}

/// Reads one byte past the limit at most, which is enough for the importer to refuse the file.
fn read(path: &str) -> Fallible<Vec<u8>> {
    let unreadable = |error: std::io::Error| format!("cannot read {path}: {error}");
    let source: Box<dyn Read> = match path {
        "-" => Box::new(std::io::stdin()),
        _ => Box::new(std::fs::File::open(path).map_err(unreadable)?),
    };
    let mut bytes = Vec::new();
    source.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

fn open(input: &Input) -> Fallible<Project> {
    let path = &input.file;
    if link::is_link(path) && !std::path::Path::new(path).exists() {
        return Ok(link::read(path)?);
    }
    let opened = import::open_with(&read(path)?, input.choices())
        .map_err(|error| format!("{path}: {error}"))?;
    opened.notices.iter().for_each(|notice| eprintln!("note: {notice}"));
    for offer in &opened.offers {
        if let Some(flag) = input.flag_for(&offer.choices) {
            eprintln!("note: {} with {flag}.", offer.label);
        }
    }
    Ok(opened.project)
}

fn automaton(project: &Project, choice: &Choice) -> Fallible<Automaton> {
    let options = choice.options();
    foata_answers::automaton(&project.draft, options).map_err(|error| {
        let analysis = Analysis::of(&project.draft);
        let unfair = analysis.fairness.is_some() && analysis.least_k().is_none();
        let remedy =
            match unfair && options.k.is_none() && options.construction != Construction::Bags {
                true if analysis.has_fair_bags() => " Its bags are fair: use --construction bags.",
                true => " Give --k N to keep only its k-fair runs.",
                false => "",
            };
        format!("{error}{remedy}").into()
    })
}

fn to_json(value: &impl serde::Serialize) -> Fallible<String> {
    Ok(serde_json::to_string(value)? + "\n")
}

fn run(automaton: &Automaton, word: &str, json: bool, steps: bool) -> Fallible<Answer> {
    let draft = automaton.specification().draft();
    let word = syntax::read_word(draft, word).map_err(|error| format!("in the word: {error}"))?;
    let run = foata_answers::run(automaton, &word, steps)
        .map_err(|error| format!("{error}; --words gives the verdict alone"))?;
    if json {
        return Ok(Answer(to_json(&run)?, run.accepted));
    }
    let widest = |names: &mut dyn Iterator<Item = &String>| {
        names.map(|name| name.chars().count()).max().unwrap_or(0)
    };
    let letter_width = widest(&mut draft.letters.iter()).max("start".len());
    let process_width = widest(&mut draft.processes.iter().map(|process| &process.name));
    let mut text = String::new();
    for (letter, configuration) in
        std::iter::once(None).chain(word.iter().map(Some)).zip(&run.configurations)
    {
        let mut heading = letter.map_or("start", |&letter| draft.letter_name(letter));
        let takes_part = |own: &[Letter]| letter.is_none_or(|letter| own.contains(letter));
        for ((process, local), _) in
            configuration.iter().zip(&draft.processes).filter(|(_, p)| takes_part(&p.letters))
        {
            text += &format!("{heading:letter_width$}  {process:process_width$}  {local}\n");
            heading = "";
        }
    }
    Ok(Answer(format!("{text}{}\n", run.message), run.accepted))
}

fn run_list(automaton: &Automaton, path: &str, json: bool) -> Fallible<Answer> {
    let list = import::read_word_list(automaton.specification().draft(), &read(path)?);
    let list = list.map_err(|error| format!("{path}: {error}"))?;
    list.notices.iter().for_each(|notice| eprintln!("note: {notice}"));
    let mut runner = Runner::new(automaton);
    let verdicts: Vec<bool> = list.words.iter().map(|word| runner.accepts(word)).collect();
    let text = match json {
        true => to_json(&serde_json::json!({ "accepted": verdicts }))?,
        false => verdicts.iter().map(|&yes| if yes { "accept\n" } else { "reject\n" }).collect(),
    };
    Ok(Answer(text, !verdicts.contains(&false)))
}

fn explore(
    automaton: &Automaton,
    extras: Extras,
    export: Option<AutomatonFormat>,
    json: bool,
) -> Fallible<Answer> {
    let spinner = indicatif::ProgressBar::new_spinner();
    let explored = foata_answers::explore(automaton, extras, &mut |progress| {
        spinner.set_message(count(progress.states, "state"))
    });
    spinner.finish_and_clear();
    let explored = explored.map_err(|stopped| match automaton.options().construction {
        Construction::Infinite | Construction::Counter => {
            format!("{stopped}; this construction is not finite")
        }
        _ if stopped.0.states > extras.budget.states => format!("{stopped}; --budget allows more"),
        _ => format!("{stopped}, at the limit of {} MB of memory", extras.budget.bytes >> 20),
    })?;
    let draft = automaton.specification().draft();
    let text = match (export, &explored.kept) {
        (Some(AutomatonFormat::Json), Some((table, names))) => {
            export::automaton_json(draft, table, names)
        }
        (Some(AutomatonFormat::Dot), Some((table, names))) => {
            export::automaton_dot(draft, table, names)
        }
        _ if json => to_json(&explored)?,
        _ => {
            let mut lines = vec![format!(
                "{}, {}",
                count(explored.global_states, "global state"),
                count(explored.transitions, "transition")
            )];
            lines.extend(
                explored.local_states.iter().map(|(process, size)| {
                    format!("local states of {process}: {}", grouped(*size))
                }),
            );
            lines.extend(
                (explored.tried_all_merges == Some(false))
                    .then(|| "The budget ended before every merge was tried.".into()),
            );
            lines.extend(explored.equivalent.map(|_| match &explored.counterexample {
                Some(word) => {
                    format!("Not equivalent: the automaton is wrong about “{}”.", word.join(" "))
                }
                None if automaton.restriction().is_some() => {
                    "Verified: it accepts exactly the DFA's k-fair traces.".into()
                }
                None => "Verified: it accepts exactly the DFA's language.".into(),
            }));
            lines.join("\n") + "\n"
        }
    };
    Ok(Answer(text, explored.equivalent != Some(false)))
}

fn convert(mut project: Project, to: Format) -> Fallible<String> {
    let format = match to {
        Format::Json => {
            project.lay_out();
            return Ok(file::write(&project));
        }
        Format::Link => return Ok(link::write(&project)? + "\n"),
        Format::Jff => DfaFormat::Jff,
        Format::Dot => DfaFormat::Dot,
        Format::Tikz => DfaFormat::Tikz,
        Format::Svg => DfaFormat::Svg,
    };
    for warning in export::dfa_warnings(&project, format) {
        eprintln!("warning: {warning}");
    }
    Ok(export::dfa(&project, format)?)
}
