//! The `foata` command.

mod arguments;
mod check;
mod compare;
mod convert;
mod explore;
mod input;
mod outcome;
mod run;
mod synthesise;

use std::process::ExitCode;

use arguments::Command;
use clap::Parser;
use outcome::Fallible;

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
        Command::Check(arguments) => check::check(&arguments)?,
        Command::Run(arguments) => run::run(&arguments)?,
        Command::Explore(arguments) => explore::explore(&arguments)?,
        Command::Synthesise(arguments) => synthesise::synthesise(&arguments)?,
        Command::Convert(arguments) => convert::convert(&arguments)?,
        Command::Compare(arguments) => compare::compare(&arguments)?,
    };
    outcome.print()?;
    Ok(outcome.status())
}
