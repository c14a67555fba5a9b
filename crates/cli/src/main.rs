//! The `foata` command.

mod arguments;
mod convert;
mod explore;
mod input;
mod outcome;
mod run;

use std::process::ExitCode;

use arguments::{CheckArguments, Command};
use clap::Parser;
use outcome::{Fallible, Outcome, to_json};

const ERROR_STATUS: u8 = 2;

fn main() -> ExitCode {
    match perform(Command::parse()) {
        Ok(status) => status,
        Err(error) => {
            eprintln!("foata: {error}");
            ExitCode::from(ERROR_STATUS)
        }
    }
}

fn perform(command: Command) -> Fallible<ExitCode> {
    let outcome = match command {
        Command::Check(arguments) => check(&arguments)?,
        Command::Run(arguments) => run::run(&arguments)?,
        Command::Explore(arguments) => explore::explore(&arguments)?,
        Command::Convert(arguments) => convert::convert(&arguments)?,
    };
    outcome.print()?;
    Ok(outcome.status())
}

fn check(arguments: &CheckArguments) -> Fallible<Outcome> {
    let answer = foata_answers::check(&input::open(&arguments.input)?.draft)?;
    let text = if arguments.json { to_json(&answer)? } else { answer.messages.join("\n") + "\n" };
    Ok(Outcome { text, is_yes: answer.synthesisable })
}
