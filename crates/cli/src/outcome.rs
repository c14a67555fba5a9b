//! What a subcommand comes to.

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

pub type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

pub struct Outcome {
    /// What goes to standard output.
    pub text: String,
    pub is_yes: bool,
}

impl Outcome {
    /// A reader that stops early, as `head` does, is no error.
    pub fn print(&self) -> io::Result<()> {
        match io::stdout().write_all(self.text.as_bytes()) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            result => result,
        }
    }

    pub fn status(&self) -> ExitCode {
        if self.is_yes { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }
}

pub fn to_json(value: &impl serde::Serialize) -> Fallible<String> {
    Ok(serde_json::to_string(value)? + "\n")
}
