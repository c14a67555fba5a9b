//! Keeping users' text text, in XML, DOT, CSV and LaTeX.

use crate::syntax::lowered;

/// XML cannot hold most control characters at all.
pub(super) fn fits_xml(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// For element content and attribute values.
pub(super) fn xml(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\t' | '\n' | '\r' => escaped += &entity(c),
            _ if !fits_xml(c) => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(c),
        }
    }
    escaped
}

fn entity(c: char) -> String {
    format!("&#{};", u32::from(c))
}

/// A DOT label, with its quotes. Graphviz expands entities even in plain labels.
pub(super) fn dot(text: &str) -> String {
    // A label of plain spaces is how other files say that there is no name.
    let is_blank = text.trim().is_empty();
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '\\' => escaped += "\\\\",
            '"' => escaped += "\\\"",
            '&' => escaped += "&amp;",
            '\0' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ if c.is_ascii_control() || is_blank => escaped += &entity(c),
            _ => escaped.push(c),
        }
    }
    format!("\"{escaped}\"")
}

/// A cell. An apostrophe keeps a spreadsheet from running what would start a formula.
pub(crate) fn csv(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let guard = if is_formula || text.starts_with(['\t', '\r', '\n']) { "'" } else { "" };
    if guard.is_empty() && !text.contains([',', ';', '"', '\t', '\r', '\n']) {
        return text.to_owned();
    }
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

/// The mathematics commands for characters that text fonts lack: each character, then its command.
const MATHS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta \
    ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ≡equiv ∅emptyset →to ←gets ≤le ≥ge ⊥bot ⊤top \
    ∧wedge ∨vee ′prime ␣sqcup";

/// For LaTeX's text mode, in a document that defines `\uni`.
pub(super) fn tex(text: &str) -> String {
    let mut escaped = String::new();
    let mut characters = text.chars().peekable();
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
        ' '..='ÿ' | '‘' | '’' | '“' | '”' | '–' | '—' | '…' => c.to_string(),
        'Ā'..='ž' if !"ĦħĸĿŀŉŦŧ".contains(c) => c.to_string(),
        _ => match MATHS.split(' ').find_map(|entry| entry.strip_prefix(c)) {
            Some(command) => format!("$\\{command}$"),
            None => format!("\\uni{{{:04X}}}{{{c}}}", u32::from(c)),
        },
    }
}
