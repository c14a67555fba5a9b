//! The markup that a label can have: the fields of a record, HTML tags and entities.

use html_escape::NAMED_ENTITIES;

/// `<p> idle|{n=0|m=1}` becomes a line for each field. Its escapes stay.
pub(super) fn record_fields(label: &str) -> String {
    let mut text = String::new();
    let mut in_port = false;
    let mut characters = label.chars();
    while let Some(c) = characters.next() {
        match c {
            '<' => in_port = true,
            '>' => in_port = false,
            '{' | '}' | '|' => text.push('\n'),
            _ if in_port => {}
            '\\' => {
                text.push(c);
                if let Some(escaped) = characters.next() {
                    text.push(escaped);
                }
            }
            ' ' if text.ends_with(' ') => {}
            _ => text.push(c),
        }
    }
    filled_lines(&text)
}

/// `q<SUB>0</SUB>` becomes `q0`, which is shown with its subscript again.
pub(super) fn without_tags(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or("").replace('\n', " ");
    for (tag, after) in pieces.filter_map(|piece| piece.split_once('>')) {
        let tag = tag.to_lowercase();
        if tag.starts_with("br") || tag.starts_with("/td") {
            text.push('\n');
        }
        text.push_str(&after.replace('\n', " "));
    }
    filled_lines(&text)
}

fn filled_lines(text: &str) -> String {
    let lines: Vec<&str> = text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    lines.join("\n")
}

pub(super) fn decode_entities(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut decoded = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        if let Some((name, after)) = piece.split_once(';')
            && let Some(meaning) = entity(name)
        {
            decoded.push_str(&meaning);
            decoded.push_str(after);
        } else {
            decoded.push('&');
            decoded.push_str(piece);
        }
    }
    decoded
}

/// The library's own decoder refuses the control characters that Foata's exports write as numbers.
fn entity(name: &str) -> Option<String> {
    if let Some(number) = name.strip_prefix('#') {
        let code = match number.strip_prefix(['x', 'X']) {
            Some(hexadecimal) => u32::from_str_radix(hexadecimal, 16).ok()?,
            None => number.parse().ok()?,
        };
        return char::from_u32(code).map(String::from);
    }
    let found = NAMED_ENTITIES.binary_search_by_key(&name.as_bytes(), |&(name, _)| name).ok()?;
    let (_, meaning) = NAMED_ENTITIES[found];
    // A name with a space that cannot be typed would be of no use.
    Some(meaning.replace('\u{a0}', " "))
}
