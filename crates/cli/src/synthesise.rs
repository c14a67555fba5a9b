//! `foata synthesise`.

use foata_answers::AutomatonFormat;
use foata_core::whole::{Budget, Event};
use foata_scene::explain;
use foata_scene::notation::count;
use indicatif::ProgressBar;

use crate::arguments::SynthesiseArguments;
use crate::input;
use crate::outcome::{Fallible, Outcome, to_json};

pub fn synthesise(arguments: &SynthesiseArguments) -> Fallible<Outcome> {
    let draft = foata_answers::dfa(&input::open_all(&arguments.input)?)?;
    let budget = Budget::states(arguments.budget);
    let spinner = ProgressBar::new_spinner();
    let mut trying = "";
    let answer = foata_answers::synthesise(&draft, arguments.k, budget, &mut |event| match event {
        Event::Trying(source) => trying = explain::source_label(source),
        Event::Progress(progress) => {
            spinner.set_message(format!("{trying}: {}", count(progress.states, "state")));
        }
        _ => {}
    });
    spinner.finish_and_clear();
    let answer = answer?;

    let text = if let Some(format) = arguments.export {
        if !answer.tried_all_merges {
            eprintln!("warning: {}", explain::shrinking(answer.tried_all_merges));
        }
        let names = foata_answers::numbered(answer.table.local_states());
        AutomatonFormat::from(format).write(&draft, &answer.table, &names)?
    } else if arguments.json {
        to_json(&answer)?
    } else {
        answer.messages.join("\n") + "\n"
    };
    Ok(Outcome { text, is_yes: true })
}
