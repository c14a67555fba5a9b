//! Running pdflatex and Graphviz.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Writes a file in a folder that outlasts the test, so that a failure can be looked at.
fn write(name: &str, text: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("exports");
    fs::create_dir_all(&folder).unwrap();
    let path = folder.join(name);
    fs::write(&path, text).unwrap();
    path
}

/// Runs a `command` line on `file`, which must succeed, and returns what it prints.
fn run(command: &str, file: &Path) -> String {
    let mut words = command.split(' ');
    let program = words.next().unwrap();
    let output = Command::new(program)
        .args(words)
        .arg(file)
        .current_dir(file.parent().unwrap())
        .output()
        .unwrap_or_else(|error| panic!("cannot run {program}, which these tests need: {error}"));
    let printed = String::from_utf8_lossy(&output.stdout).into_owned();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command} fails on {}:\n{errors}{printed}", file.display());
    printed
}

/// Compiles a LaTeX `document`, which must give a PDF with all its characters.
pub fn pdflatex(name: &str, document: &str) {
    let file = write(&format!("{name}.tex"), document);
    run("pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape", &file);
    let log = fs::read(file.with_extension("log")).unwrap();
    let log = String::from_utf8_lossy(&log);
    assert!(log.contains("Output written on"), "{name} gives no page");
    assert!(!log.contains("Missing character"), "{name} has a character that its font lacks");
}

/// What a Graphviz `command` prints for `graph`.
pub fn graphviz(command: &str, name: &str, graph: &str) -> String {
    run(command, &write(&format!("{name}.dot"), graph))
}
