//! `foata explore`.

use std::sync::Arc;

use foata_answers::{AutomatonFormat, ExploreAnswer, Extras, Shrinking};
use foata_core::whole::{self, Budget, Stopped};
use foata_core::{Automaton, Cut};
use foata_scene::explain;
use foata_scene::notation::{count, grouped};
use indicatif::ProgressBar;

use crate::arguments::ExploreArguments;
use crate::input;
use crate::outcome::{Fallible, Outcome, to_json};

pub fn explore(arguments: &ExploreArguments) -> Fallible<Outcome> {
    let project = input::open_all(&arguments.input)?;
    let automaton = input::automaton(&project, arguments.automaton.recipe())?;
    if let Some(runs) = arguments.sample {
        return sample(&automaton, runs.get(), arguments);
    }
    let extras = Extras {
        verify: arguments.verify,
        shrink: Shrinking::asked(arguments.shrink, arguments.safe),
        keep: arguments.export.is_some(),
        budget: Budget::states(arguments.budget),
    };
    let spinner = ProgressBar::new_spinner();
    let answer = foata_answers::explore(&automaton, extras, &mut |progress| {
        spinner.set_message(count(progress.states, "state"))
    });
    spinner.finish_and_clear();
    let answer = answer.map_err(|stopped| why_stopped(&automaton, extras.budget, stopped))?;

    let draft = automaton.specification().draft();
    let text = if let Some(format) = arguments.export
        && let Some((table, names)) = &answer.kept
    {
        for caveat in caveats(&answer) {
            eprintln!("warning: {caveat}");
        }
        let written = AutomatonFormat::from(format).write(draft, table, names);
        written.map_err(|error| format!("{error}; --safe or foata synthesise may give fewer"))?
    } else if arguments.json {
        to_json(&answer)?
    } else {
        describe(&automaton, &answer)
    };
    Ok(Outcome { text, is_yes: answer.equivalent != Some(false) })
}

fn sample(automaton: &Automaton, runs: usize, arguments: &ExploreArguments) -> Fallible<Outcome> {
    let answer = foata_answers::sample(automaton, runs);
    let text = match &answer.counterexample {
        _ if arguments.json => to_json(&answer)?,
        Some(word) => wrong_about(word) + "\n",
        None => format!(
            "No difference in {} of {} in all. That is no proof.\n",
            count(answer.runs, "random run"),
            count(answer.letters, "letter"),
        ),
    };
    Ok(Outcome { text, is_yes: answer.counterexample.is_none() })
}

fn wrong_about(word: &[String]) -> String {
    format!("Not equivalent: the automaton is wrong about “{}”.", word.join(" "))
}

fn why_stopped(automaton: &Automaton, budget: Budget, stopped: Stopped) -> String {
    let Stopped(progress) = stopped;
    let cause = if !automaton.recipe().construction.is_finite() {
        format!("{stopped}; this construction is not finite")
    } else if progress.states > budget.states {
        format!("{stopped}; --budget allows more")
    } else {
        format!("{stopped}, at the limit of {} MB of memory", budget.bytes >> 20)
    };
    let mut others = other_flags(automaton);
    if automaton.recipe().construction.takes_k() {
        others.push("a smaller --k".into());
    }
    others.push("foata synthesise".into());
    format!("{cause}. Try {}; or --sample 1000, which is no proof.", others.join(", or "))
}

/// The flags of the other finite automata for the same language.
fn other_flags(automaton: &Automaton) -> Vec<String> {
    let mut flags = Vec::new();
    for other in whole::finite_automata(automaton.specification(), automaton.restriction()) {
        let recipe = other.recipe();
        // Bags that are only suggested have no flag.
        let has_own_bags = Arc::ptr_eq(other.specification(), automaton.specification());
        if recipe == automaton.recipe() || !has_own_bags {
            continue;
        }
        let construction = recipe.construction.name();
        if !recipe.construction.has_two_cuts() {
            flags.push(format!("--construction {construction}"));
        } else if recipe.cut == Cut::Eager {
            flags.push(format!("--construction {construction} --cut eager"));
        }
    }
    flags
}

fn describe(automaton: &Automaton, answer: &ExploreAnswer) -> String {
    let states = count(answer.global_states, "global state");
    let transitions = count(answer.transitions, "transition");
    let mut lines = vec![format!("{states}, {transitions}")];
    for (process, &size) in &answer.local_states {
        lines.push(format!("local states of {process}: {}", grouped(size)));
    }
    if let Some(word) = &answer.stuck {
        lines.push(format!("Every letter is blocked after “{}”.", word.join(" ")));
    }
    if let Some(word) = &answer.counterexample {
        lines.push(wrong_about(word));
    } else if answer.equivalent == Some(true) {
        let is_restricted = automaton.restriction().is_some();
        let language = if is_restricted { "k-fair traces" } else { "language" };
        lines.push(format!("Verified: it accepts exactly the DFA's {language}."));
    }
    if let Some(word) = &answer.leak {
        let word = word.join(" ");
        lines.push(format!(
            "It lets the doomed run “{word}” through, and rejects it only at the end."
        ));
    }
    lines.extend(caveats(answer).into_iter().map(String::from));
    lines.join("\n") + "\n"
}

/// What the budget has left open about a shrunk automaton.
fn caveats(answer: &ExploreAnswer) -> Vec<&'static str> {
    let mut caveats = Vec::new();
    if answer.tried_all_merges == Some(false) {
        caveats.push(explain::shrinking(false));
    }
    if answer.leak_checked == Some(false) {
        caveats.push(explain::LEAK_UNKNOWN);
    }
    caveats
}
