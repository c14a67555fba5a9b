//! The Greek letters, accented letters and signs that pdfLaTeX cannot take as they are.

use unicode_normalization::char::{canonical_combining_class, decompose_canonical};

/// The combining class of the accents that stand above a letter.
const CLASS_ABOVE: u8 = 230;

/// The mathematics commands for characters that text fonts lack: each character, then its command.
const COMMANDS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta \
    ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ςvarsigma ϕphi ϵepsilon ϑvartheta \
    ϖvarpi ϱvarrho οmathit{o} Αmathrm{A} Βmathrm{B} Εmathrm{E} Ζmathrm{Z} Ηmathrm{H} Ιmathrm{I} \
    Κmathrm{K} Μmathrm{M} Νmathrm{N} Οmathrm{O} Ρmathrm{P} Τmathrm{T} Χmathrm{X} ħhbar \
    ≡equiv ∅emptyset →to ←gets ≤le ≥ge ⊥bot ⊤top ∧wedge ∨vee ′prime ␣sqcup";

/// The name of the mathematics command that sets `c`.
fn maths_command(c: char) -> Option<&'static str> {
    COMMANDS.split(' ').find_map(|entry| entry.strip_prefix(c))
}

/// The mathematics that sets `c`, if it is a known sign, or a Latin or Greek letter with known accents.
/// `font` is the text command that a Latin letter is set with.
pub(super) fn formula(c: char, font: &str) -> Option<String> {
    let mut pieces = Vec::new();
    decompose_canonical(c, |piece| pieces.push(piece));
    let (&base, accents) = pieces.split_first()?;
    let mut formula = match maths_command(base) {
        Some(command) => format!("\\{command}"),
        None if base == 'i' && accents.iter().any(|&it| is_above(it)) => format!("\\{font}{{\\i}}"),
        None if base == 'j' => format!("\\{font}{{\\j}}"),
        None if base.is_alphabetic() && base <= 'ÿ' => format!("\\{font}{{{base}}}"),
        None => return None,
    };
    for &accent in accents {
        formula = with_accent(&formula, accent)?;
    }
    Some(formula)
}

fn is_above(accent: char) -> bool {
    canonical_combining_class(accent) == CLASS_ABOVE
}

/// Accents above are those of mathematics, which can be piled up.
fn with_accent(formula: &str, accent: char) -> Option<String> {
    let above = |command: &str| format!("\\{command}{{{formula}}}");
    let below = |command: &str| format!("\\mbox{{\\{command}{{${formula}$}}}}");
    let sign_above = |sign: &str| format!("{{\\mathop{{{{}}{formula}}}\\limits^{{{sign}}}}}");
    Some(match accent {
        '\u{300}' => above("grave"),
        '\u{301}' => above("acute"),
        '\u{302}' => above("hat"),
        '\u{303}' | '\u{342}' => above("tilde"),
        '\u{304}' => above("bar"),
        '\u{306}' => above("breve"),
        '\u{307}' => above("dot"),
        '\u{308}' => above("ddot"),
        '\u{30a}' => above("mathring"),
        '\u{30c}' => above("check"),
        // The hook of Vietnamese and the smooth breathing of Greek, then the rough breathing.
        '\u{309}' | '\u{313}' => sign_above("\\raisebox{-0.9ex}[0.2ex][0pt]{\\scriptsize'}"),
        '\u{314}' => sign_above("\\raisebox{-0.9ex}[0.2ex][0pt]{\\scriptsize`}"),
        // The horn of Vietnamese.
        '\u{31b}' => format!("{formula}\\!\\mbox{{'}}"),
        '\u{323}' => below("d"),
        '\u{326}' => below("textcommabelow"),
        '\u{327}' => below("c"),
        '\u{328}' | '\u{345}' => below("k"),
        '\u{331}' => below("b"),
        _ => return None,
    })
}
