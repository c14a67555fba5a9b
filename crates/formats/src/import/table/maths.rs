//! Cells in LaTeX's maths mode, as Markdown tables have them.

/// The commands that stand for a sign. Others, such as `\lambda`, stay as they are written.
const SIGNS: [(&str, &str); 11] = [
    ("rightarrow", "→"),
    ("longrightarrow", "→"),
    ("Rightarrow", "→"),
    ("to", "→"),
    ("leftarrow", "←"),
    ("leftrightarrow", "↔"),
    ("ast", "*"),
    ("star", "*"),
    ("emptyset", "∅"),
    ("varnothing", "∅"),
    ("phi", "φ"),
];
/// The commands that change only how their argument looks.
const STYLES: [&str; 8] =
    ["text", "texttt", "mathrm", "mathtt", "mathit", "mathbf", "left", "right"];

/// `$\to q_{0}$` as `→ q0`. It is `None` for a cell that has no formula.
pub(super) fn as_plain_text(cell: &str) -> Option<String> {
    if !cell.contains('$') {
        return None;
    }
    let mut plain = String::new();
    let mut rest = cell;
    while let Some((before, after)) = rest.split_once('$') {
        let (formula, following) = after.split_once('$')?;
        // In `a$b$c` the signs belong to a name, and in `$,$` they are letters.
        if before.ends_with(char::is_alphanumeric) || matches!(formula.trim(), "" | ",") {
            return None;
        }
        plain += before;
        add_formula(formula, &mut plain);
        rest = following;
    }
    plain += rest;
    Some(plain.trim().to_owned())
}

fn add_formula(formula: &str, plain: &mut String) {
    const MARKUP: [char; 4] = ['{', '}', '_', '^'];
    let mut rest = formula;
    while let Some((before, after)) = rest.split_once('\\') {
        plain.extend(before.split(MARKUP));
        let letters = after.bytes().take_while(u8::is_ascii_alphabetic).count();
        let length = if letters > 0 { letters } else { after.ceil_char_boundary(1) };
        let command = &after[..length];
        rest = &after[length..];
        if let Some((_, sign)) = SIGNS.iter().find(|(name, _)| *name == command) {
            plain.push_str(sign);
        } else if matches!(command, "," | ";" | " " | "quad") {
            plain.push(' ');
        } else if letters == 0 {
            plain.push_str(command);
        } else if !STYLES.contains(&command) {
            plain.push('\\');
            plain.push_str(command);
        }
    }
    plain.extend(rest.split(MARKUP));
}
