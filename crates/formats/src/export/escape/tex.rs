//! Keeping users' text text in LaTeX, and setting their names as mathematics.

use foata_scene::notation::NAME_MARKS;
use unicode_normalization::UnicodeNormalization;

use super::letters::formula;
use crate::syntax::lowered;

/// For LaTeX's text mode, in a document that defines `\uni`.
/// What lies between [`NAME_MARKS`] is set as mathematics. A line may begin or end within a name.
pub(in crate::export) fn tex(text: &str) -> String {
    let [open, close] = NAME_MARKS;
    let mut escaped = String::new();
    let mut is_name = false;
    for piece in text.split_inclusive(NAME_MARKS) {
        let content = piece.trim_end_matches(NAME_MARKS);
        if is_name || piece.ends_with(close) {
            escaped += &maths(content);
        } else {
            escaped += &prose(content);
        }
        is_name = piece.ends_with(open);
    }
    escaped
}

/// A name, or a list of names, as a formula: `$q_0$`, `$\mathit{send}_{12}$`.
pub(in crate::export) fn maths(text: &str) -> String {
    let characters: Vec<char> = text.nfc().collect();
    let mut formula = String::new();
    let mut scripts = Vec::new();
    for run in characters.chunk_by(|&one, &next| Kind::of(one) == Kind::of(next)) {
        let kind = Kind::of(run[0]);
        match kind {
            Kind::Subscript | Kind::Superscript if scripts.contains(&kind) => {
                // TeX takes one of each on a symbol.
                formula += "{}";
                scripts = vec![kind];
            }
            Kind::Subscript | Kind::Superscript => scripts.push(kind),
            Kind::Letter | Kind::Other => scripts.clear(),
        }
        formula += &match (kind, run) {
            (Kind::Letter, [only]) => only.to_string(),
            (Kind::Letter, _) => format!("\\mathit{{{}}}", String::from_iter(run)),
            (Kind::Subscript, _) => script('_', run.iter().map(|&c| lowered_digit(c)).collect()),
            (Kind::Superscript, _) => script('^', run.iter().filter_map(|&c| lowered(c)).collect()),
            (Kind::Other, _) => run.iter().map(|&c| maths_character(c)).collect(),
        };
    }
    if formula.is_empty() { formula } else { format!("${formula}$") }
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Letter,
    Subscript,
    Superscript,
    Other,
}

impl Kind {
    fn of(c: char) -> Self {
        match c {
            _ if c.is_ascii_alphabetic() => Self::Letter,
            _ if is_subscript(c) => Self::Subscript,
            _ if lowered(c).is_some() => Self::Superscript,
            _ => Self::Other,
        }
    }
}

fn script(sign: char, digits: String) -> String {
    if digits.len() == 1 { format!("{sign}{digits}") } else { format!("{sign}{{{digits}}}") }
}

/// Nothing in a name is an operator, and braces take an operator's spacing away.
fn maths_character(c: char) -> String {
    match c {
        '0'..='9' | '(' | ')' | '.' | '/' | '!' | '?' => c.to_string(),
        ',' | '+' | '=' | '<' | '>' | '|' | '*' | ':' | ';' | '[' | ']' => format!("{{{c}}}"),
        '#' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\'' | '′' => "{{}'}".into(),
        ' ' => "\\ ".into(),
        _ if is_in_text_fonts(c) && c.is_alphabetic() => format!("\\textit{{{c}}}"),
        _ => match formula(c, "textit") {
            Some(formula) => format!("{{{formula}}}"),
            None => format!("\\mbox{{{}}}", tex_character(c)),
        },
    }
}

fn prose(text: &str) -> String {
    let mut escaped = String::new();
    let mut characters = text.nfc().peekable();
    while let Some(c) = characters.next() {
        if is_subscript(c) {
            let mut digits = String::from(lowered_digit(c));
            while let Some(next) = characters.next_if(|&next| is_subscript(next)) {
                digits.push(lowered_digit(next));
            }
            escaped += &format!("\\textsubscript{{{digits}}}");
        } else if let Some(digit) = lowered(c) {
            escaped += &format!("\\textsuperscript{{{digit}}}");
        } else if matches!(c, '-' | ',' | '\'') && characters.peek() == Some(&c) {
            // Braces stop ligatures such as --.
            escaped += &format!("{c}{{}}");
        } else {
            escaped += &tex_character(c);
        }
    }
    escaped
}

fn is_subscript(c: char) -> bool {
    ('₀'..='₉').contains(&c)
}

/// The plain digit that `subscript` is a lowered form of.
fn lowered_digit(subscript: char) -> char {
    char::from(b'0' + (u32::from(subscript) - u32::from('₀')) as u8)
}

fn tex_character(c: char) -> String {
    match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '`' => "\\textasciigrave{}".into(),
        '"' => "\\textquotedbl{}".into(),
        // Braces stop ligatures such as <<, and keep brackets out of optional arguments.
        '<' | '>' | '[' | ']' | '|' => format!("{{{c}}}"),
        '−' => "$-$".into(),
        _ if c.is_control() || c.is_whitespace() => " ".into(),
        _ if is_in_text_fonts(c) => c.to_string(),
        _ => match formula(c, "mbox") {
            Some(formula) => format!("${formula}$"),
            None => format!("\\uni{{{:04X}}}{{{c}}}", u32::from(c)),
        },
    }
}

/// Whether pdfLaTeX takes `c` as it is, in the T1 encoding.
fn is_in_text_fonts(c: char) -> bool {
    match c {
        ' '..='ÿ' | '‘' | '’' | '“' | '”' | '–' | '—' | '…' => true,
        'Ā'..='ž' => !"ĦħĸĿŀŉŦŧ".contains(c),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_mathematics_and_stay_text() {
        for (name, formula) in [
            ("q₀", "$q_0$"),
            ("takeL₁₂", r"$\mathit{takeL}_{12}$"),
            ("c₁²₃", "$c_1^2{}_3$"),
            ("0,1", "$0{,}1$"),
            ("ε", r"${\varepsilon}$"),
            (r"$\x^", r"$\mbox{\$}\mbox{\textbackslash{}}x\mbox{\textasciicircum{}}$"),
            ("", ""),
        ] {
            assert_eq!(maths(name), formula);
        }
    }

    #[test]
    fn a_line_may_begin_and_end_within_a_name() {
        let [open, close] = NAME_MARKS;
        assert_eq!(
            tex(&format!("x{close} reads {open}a{close} & {open}y")),
            r"$x$ reads $a$ \& $y$"
        );
    }
}
