//! Recognising the exports of Foata 0.1 by their exact layout. Later ones have a comment.

use super::labels::Dialect;

pub(super) fn dot_dialect(text: &str) -> Dialect {
    const OPENING: &str = "digraph {\n  rankdir=LR;\n  node [shape=circle];\n";
    let is_own = |line: &str| {
        let numbered = line.strip_prefix("  s").is_some_and(|rest| {
            rest.starts_with(|c: char| c.is_ascii_digit()) && rest.contains(" [label=\"")
        });
        numbered
            || line.starts_with("  label=\"")
            || line.starts_with("  start -> s")
            || matches!(line, "  start [shape=point, style=invis];" | "}")
    };
    dialect(text, OPENING, is_own)
}

pub(super) fn jflap_dialect(text: &str) -> Dialect {
    const OPENING: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n\
                           <structure>\n\t<type>fa</type>\n\t<automaton>\n";
    let is_own = |line: &str| {
        (line.starts_with("\t\t<state id=\"") && line.ends_with("</state>"))
            || line.starts_with("\t\t<transition><from>")
            || line.starts_with("\t\t<note><text>")
            || matches!(line, "\t</automaton>" | "</structure>")
    };
    dialect(text, OPENING, is_own)
}

fn dialect(text: &str, opening: &str, is_own: impl Fn(&str) -> bool) -> Dialect {
    match text.trim().strip_prefix(opening) {
        Some(rest) if rest.lines().all(is_own) => Dialect::FirstRelease,
        _ => Dialect::General,
    }
}
