//! `foata explore`.

use foata_answers::{ExploreAnswer, Extras};
use foata_core::Automaton;
use foata_core::whole::{Budget, Stopped};
use foata_formats::export;
use foata_scene::notation::{count, grouped};
use indicatif::ProgressBar;

use crate::arguments::{AutomatonFormat, ExploreArguments};
use crate::input;
use crate::outcome::{Fallible, Outcome, to_json};

pub fn explore(arguments: &ExploreArguments) -> Fallible<Outcome> {
    let project = input::open_all(&arguments.input)?;
    let automaton = input::automaton(&project, arguments.automaton.recipe())?;
    let extras = Extras {
        verify: arguments.verify,
        shrink: arguments.shrink,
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
        match format {
            AutomatonFormat::Json => export::automaton_json(draft, table, names),
            AutomatonFormat::Dot => export::automaton_dot(draft, table, names),
        }
    } else if arguments.json {
        to_json(&answer)?
    } else {
        describe(&automaton, &answer)
    };
    Ok(Outcome { text, is_yes: answer.equivalent != Some(false) })
}

fn why_stopped(automaton: &Automaton, budget: Budget, stopped: Stopped) -> String {
    let Stopped(progress) = stopped;
    if !automaton.recipe().construction.is_finite() {
        format!("{stopped}; this construction is not finite")
    } else if progress.states > budget.states {
        format!("{stopped}; --budget allows more")
    } else {
        format!("{stopped}, at the limit of {} MB of memory", budget.bytes >> 20)
    }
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
    if answer.tried_all_merges == Some(false) {
        lines.push("The budget ended before every merge was tried.".into());
    }
    if let Some(word) = &answer.counterexample {
        lines.push(format!("Not equivalent: the automaton is wrong about “{}”.", word.join(" ")));
    } else if answer.equivalent == Some(true) {
        let is_restricted = automaton.restriction().is_some();
        let language = if is_restricted { "k-fair traces" } else { "language" };
        lines.push(format!("Verified: it accepts exactly the DFA's {language}."));
    }
    lines.join("\n") + "\n"
}
