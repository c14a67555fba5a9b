//! `foata compare`.

use foata_formats::compare::{self, Mark, Reference};

use crate::arguments::CompareArguments;
use crate::input;
use crate::outcome::{Fallible, Outcome, to_json};

pub fn compare(arguments: &CompareArguments) -> Fallible<Outcome> {
    let CompareArguments { reference: path, reading, .. } = arguments;
    let project = input::open(path, reading)?;
    if project.exercise.is_some() {
        eprintln!("note: This is an exercise, so the files are compared with its reference.");
    }
    let reference = Reference::new(&project, arguments.distributed)
        .map_err(|error| format!("{}: {error}", input::shown(path)))?;
    let mut marks = Vec::new();
    for file in &arguments.files {
        marks.push(match input::read_file_or_link(file) {
            Ok(bytes) => reference.mark(file, &bytes, reading.choices()),
            Err(error) => Mark::failed(file, error),
        });
    }
    let text = if arguments.json {
        to_json(&serde_json::json!({ "results": marks }))?
    } else if arguments.csv {
        compare::csv(&marks)
    } else {
        marks.iter().map(describe).collect()
    };
    Ok(Outcome { text, is_yes: marks.iter().all(|mark| mark.equivalent) })
}

fn describe(mark: &Mark) -> String {
    let file = input::shown(&mark.file);
    for notice in &mark.notices {
        eprintln!("note: {file}: {notice}");
    }
    let result = match (&mark.error, mark.typed_counterexample(), mark.reference_accepts) {
        (Some(error), ..) => format!("error: {error}"),
        (_, Some(word), Some(true)) => {
            format!("differs: it rejects {word}, which it should accept")
        }
        (_, Some(word), _) => format!("differs: it accepts {word}, which it should reject"),
        _ => "equivalent".into(),
    };
    format!("{file}: {result}\n")
}
