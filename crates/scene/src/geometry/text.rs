//! How wide text is.

use crate::notation::{ISOLATES, NAME_MARKS};

/// The size of the type for names and labels.
pub const FONT: f64 = 17.0;

/// An estimate, as there are no font metrics outside the browser.
pub fn text_width(text: &str, size: f64) -> f64 {
    text.chars().map(width_in_ems).sum::<f64>() * size
}

fn width_in_ems(character: char) -> f64 {
    match character {
        ' ' | ',' | '.' | ':' | '\'' | 'i' | 'j' | 'l' | '|' | '!' => 0.29,
        '₀'..='₉' | 'f' | 'r' | 't' | '-' | '{' | '}' | '(' | ')' => 0.4,
        'm' | 'w' | 'M' | 'W' => 0.88,
        _ if NAME_MARKS.contains(&character) || ISOLATES.contains(&character) => 0.0,
        // Mostly East Asian scripts, symbols and emoji.
        '\u{1100}'..='\u{1fff}' | '\u{2190}'.. => 1.0,
        _ if character.is_uppercase() => 0.7,
        _ => 0.6,
    }
}
