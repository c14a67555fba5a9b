//! Keeping users' text text, in XML, DOT and LaTeX.

/// XML cannot hold most control characters at all.
pub(super) fn fits_xml(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// For element content and attribute values.
pub(super) fn xml(text: &str) -> String {
    let escape = |c: char| match c {
        '&' => "&amp;".into(),
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '"' => "&quot;".into(),
        '\t' | '\n' | '\r' => format!("&#{};", u32::from(c)),
        _ if !fits_xml(c) => "\u{fffd}".into(),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

/// A DOT label, with its quotes. Graphviz expands entities even in plain labels.
pub(super) fn dot(text: &str) -> String {
    // A label of plain spaces is how other files say that there is no name.
    let is_blank = text.trim().is_empty();
    let escape = |c: char| match c {
        '\\' | '"' => format!("\\{c}"),
        '&' => "&amp;".into(),
        '\0' => "\u{fffd}".into(),
        _ if c.is_ascii_control() || is_blank => format!("&#{};", u32::from(c)),
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

/// What [`tex`] relies on. pdfLaTeX has no glyph for most of Unicode, and prints the code instead.
pub(super) const PREAMBLE: &str = "\\ifdefined\\Umathchar\n  \\newcommand\\uni[2]{#2}\n\\else\n  \
    \\usepackage[T1]{fontenc}\n  \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n  \
    \\newcommand\\uni[2]{\\texttt{U+#1}}\n\\fi\n";

/// A document that holds one picture.
pub(super) fn standalone(libraries: &str, picture: &str) -> String {
    format!(
        "\\documentclass[tikz,border=4pt]{{standalone}}\n{libraries}{PREAMBLE}\\begin{{document}}\n{picture}\n\\end{{document}}\n"
    )
}

/// The mathematics commands for characters that text fonts lack.
const MATHS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu \
    νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi \
    ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ≡equiv ∅emptyset →to ←gets ≤le ≥ge ⊥bot ⊤top ∧wedge ∨vee ′prime ␣sqcup";

/// For LaTeX's text mode.
pub(super) fn tex(text: &str) -> String {
    let is_subscript = |c: char| ('₀'..='₉').contains(&c);
    let mut escaped = String::new();
    let mut characters = text.chars().peekable();
    while let Some(c) = characters.next() {
        escaped += &match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
            '\\' => "\\textbackslash{}".into(),
            '^' => "\\textasciicircum{}".into(),
            '~' => "\\textasciitilde{}".into(),
            '`' => "\\textasciigrave{}".into(),
            '"' => "\\textquotedbl{}".into(),
            // Braces stop ligatures such as -- and <<, and keep brackets out of optional arguments.
            '<' | '>' | '[' | ']' | '|' => format!("{{{c}}}"),
            '-' | ',' | '\'' if characters.peek() == Some(&c) => format!("{c}{{}}"),
            '−' => "$-$".into(),
            _ if c.is_control() || c.is_whitespace() => " ".into(),
            _ if is_subscript(c) => {
                let digits = std::iter::once(c)
                    .chain(std::iter::from_fn(|| characters.next_if(|&c| is_subscript(c))));
                let digits: String =
                    digits.filter_map(|c| char::from_digit(u32::from(c) - 0x2080, 10)).collect();
                format!("\\textsubscript{{{digits}}}")
            }
            ' '..='ÿ' | '‘' | '’' | '“' | '”' | '–' | '—' | '…' => c.to_string(),
            'Ā'..='ž' if !"ĦħĸĿŀŉŦŧ".contains(c) => c.to_string(),
            _ => match MATHS.split(' ').find_map(|entry| entry.strip_prefix(c)) {
                Some(command) => format!("$\\{command}$"),
                None => format!("\\uni{{{:04X}}}{{{c}}}", u32::from(c)),
            },
        };
    }
    escaped
}
