//! Naming the formats that Foata does not open, so that a refusal says what the file is.

use crate::Error;

const OPENED: &str = "it opens its own projects and links, JFLAP, Graphviz DOT, Automatarium, \
    Aldebaran, libFAUDES, Supremica modules, and transition tables (a header of letters and a row \
    for each state, or the columns from, letter, to)";

pub(super) const OTHER_JSON: &str = "another tool’s JSON";

/// A text format is told from this many lines.
const SAMPLE: usize = 60;

/// The refusal of a file that looks like `format`.
pub(super) fn refusal(format: &str) -> Error {
    Error(format!("this looks like {format}, which Foata cannot open; {OPENED}"))
}

/// The refusal of a file that looks like nothing.
pub(super) fn unknown() -> Error {
    Error(format!("this is not a project or an automaton in a format that Foata knows; {OPENED}"))
}

/// The format of text that is not JSON, JFLAP or DOT.
pub(super) fn text_format(text: &str) -> Option<&'static str> {
    let lines: Vec<&str> = text
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !is_comment(line))
        .take(SAMPLE)
        .collect();
    let starts = |openings: &[&str]| {
        lines.iter().any(|line| openings.iter().any(|opening| line.starts_with(opening)))
    };
    let format = if starts(&["HOA:"]) {
        "an ω-automaton in the HOA format"
    } else if starts(&["\\begin{tikzpicture}", "\\node[", "\\node ", "\\tikz", "\\usetikz"]) {
        "a TikZ picture"
    } else if starts(&["\\documentclass", "\\begin{"]) {
        "LaTeX"
    } else if lines.iter().any(|line| is_mermaid_opening(line)) {
        "a Mermaid diagram"
    } else if starts(&["@startuml"]) {
        "a PlantUML diagram"
    } else if starts(&["des (", "des("]) {
        "an Aldebaran file with other text before its “des” line"
    } else if starts(&["<Generator"]) {
        "a libFAUDES generator with other text before it"
    } else if starts(&["@NFA", "@DFA"]) {
        "an automaton of Mata or FAdo"
    } else if starts(&["Ops "]) && starts(&["Automaton "]) {
        "a Timbuk automaton"
    } else if starts(&["never {", "never{", "proctype ", "active proctype "]) {
        "Promela"
    } else if is_fsp(&lines) {
        "a model in FSP, the language of LTSA"
    } else if is_ba(&lines) {
        "a Büchi automaton in the BA format"
    } else {
        return None;
    };
    Some(format)
}

fn is_comment(line: &str) -> bool {
    ["%", "//", "/*", "*/", "# "].iter().any(|opening| line.starts_with(opening))
}

fn is_mermaid_opening(line: &str) -> bool {
    let words: Vec<&str> = line.trim_end_matches(';').split_whitespace().take(2).collect();
    match words[..] {
        ["stateDiagram" | "stateDiagram-v2", ..] => true,
        ["graph" | "flowchart", direction, ..] => {
            matches!(direction.trim_end_matches(';'), "LR" | "RL" | "TD" | "TB" | "BT")
        }
        _ => false,
    }
}

/// `SWITCH = (on -> off -> SWITCH).`
fn is_fsp(lines: &[&str]) -> bool {
    lines.iter().any(|line| is_fsp_definition(line)) && lines.iter().any(|line| line.contains("->"))
}

fn is_fsp_definition(line: &str) -> bool {
    let Some((name, body)) = line.split_once('=') else { return false };
    let name = name.trim_start_matches('|');
    let is_name = name.starts_with(|c: char| c.is_ascii_uppercase()) && !name.contains(',');
    let is_body = body.trim().is_empty() || body.trim_start().starts_with('(');
    is_name && is_body
}

/// Whether half the lines are transitions, not counting an initial and an accepting state.
fn is_ba(lines: &[&str]) -> bool {
    const STATE_LINES: usize = 2;
    let transitions = lines.iter().filter(|line| is_ba_transition(line)).count();
    transitions > 0 && 2 * transitions >= lines.len().saturating_sub(STATE_LINES)
}

/// `a,[0]->[1]`. In a table an arrow starts its cell.
fn is_ba_transition(line: &str) -> bool {
    let Some((_, rest)) = line.split_once(',') else { return false };
    rest.split_once("->").is_some_and(|(from, to)| {
        let is_name = |text: &str| text.contains(char::is_alphanumeric) && !text.contains(',');
        is_name(from) && is_name(to)
    })
}

/// The format of XML with this element at its root.
pub(super) fn xml_format(root: &str) -> Option<&'static str> {
    let format = match root {
        "Automata" => "Supremica’s older XML, and not a module (.wmod)",
        "scxml" => "an SCXML statechart",
        "graphml" => "GraphML",
        "nta" => "an UPPAAL model",
        "pnml" => "a Petri net in PNML",
        "mxfile" | "mxGraphModel" => "a draw.io diagram",
        "svg" => "an SVG picture",
        "html" => "a web page",
        _ => return None,
    };
    Some(format)
}

/// The format of a JSON object with these fields, unless it may be meant as a project.
pub(super) fn json_format(has: impl Fn(&str) -> bool) -> Option<&'static str> {
    let is_own = ["processes", "family", "parts"].into_iter().any(&has);
    let format = if is_own || (has("version") && has("transitions")) {
        return None;
    } else if has("nodes") && has("links") {
        "the JSON of Finite State Machine Designer, or another tool’s graph"
    } else if has("nodes") || has("edges") || has("elements") {
        "another tool’s graph in JSON"
    } else if has("version") || (has("transitions") && has("accepting") && has("initial")) {
        return None;
    } else if has("states") && has("initial") && !has("transitions") {
        "an XState machine"
    } else {
        OTHER_JSON
    };
    Some(format)
}
