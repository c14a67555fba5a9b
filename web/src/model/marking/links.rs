//! Finding the links in text from a spreadsheet, a form or an e-mail, and whose each one is.

use foata_formats::link;
use foata_worker::jobs::NamedFile;

use crate::model::size::LIGHT_BYTES;

const SCHEMES: [&str; 3] = ["http://", "https://", "file://"];
/// What follows the `#` in a link to a project.
const FIRST_KEYS: [&str; 4] = ["#v1=", "#example=", "#tour=", "#lesson="];
/// What stands between a name and a link, or around a link.
const PUNCTUATION: [char; 10] = [',', ';', ':', '|', '"', '<', '>', '(', '[', '-'];
/// No name is this long without a space, so such a line continues the link above it.
const LONGER_THAN_A_NAME: usize = 40;

#[derive(Default)]
pub(super) struct Found {
    /// Each link as a file that is named after its student.
    pub answers: Vec<NamedFile>,
    /// The lines that have neither a link nor the name for one.
    pub other_lines: Vec<String>,
}

/// A link's name is what stands before it on its line, or else after it, or else on the line
/// above. One without a name is numbered, counting from `first_number`.
pub(super) fn find(text: &str, first_number: usize) -> Found {
    let text = text.replace("&amp;", "&");
    // A reply's quotation marks are no part of a wrapped link.
    let lines: Vec<&str> =
        text.lines().map(|line| line.trim_start_matches(['>', ' ']).trim_end()).collect();
    let mut found = Found::default();
    let mut line_above: Option<&str> = None;
    let mut next = 0;
    while next < lines.len() {
        let mut rest = lines[next];
        next += 1;
        // The links on this line, each with the text before it.
        let mut links: Vec<(&str, String)> = Vec::new();
        while let Some(start) = start_of_link(rest) {
            let (before, from_link) = rest.split_at(start);
            let (first_piece, after) = from_link.split_at(length_of_link(from_link));
            let mut link = first_piece.to_owned();
            rest = after;
            if after.is_empty() {
                for _ in 0..wrapped_lines(&link, &lines[next..]) {
                    let (piece, after) = lines[next].split_at(length_of_link(lines[next]));
                    link += piece;
                    rest = after;
                    next += 1;
                }
            }
            links.push((before, link));
        }
        if links.is_empty() {
            if !tidy(rest).is_empty() {
                found.other_lines.extend(line_above.replace(rest).map(str::to_owned));
            }
            continue;
        }
        let mut name = tidy(links[0].0);
        if name.is_empty() && links.len() == 1 {
            name = tidy(rest);
        }
        match line_above.take() {
            Some(above) if name.is_empty() => name = tidy(above),
            above => found.other_lines.extend(above.map(str::to_owned)),
        }
        for (before, link) in links {
            let own_name = tidy(before);
            if !own_name.is_empty() && own_name != "and" {
                name = own_name;
            }
            let number = first_number + found.answers.len();
            let name = if name.is_empty() { format!("link {number}") } else { name.clone() };
            found.answers.push(NamedFile { name, bytes: link.into_bytes(), unreadable: None });
        }
    }
    found.other_lines.extend(line_above.map(str::to_owned));
    found
}

fn ends_a_link(character: char) -> bool {
    character.is_whitespace() || [',', ';', '|', '"', '<', '>'].contains(&character)
}

fn start_of_link(line: &str) -> Option<usize> {
    let scheme = SCHEMES.iter().filter_map(|scheme| line.find(scheme)).min();
    let Some(fragment) = FIRST_KEYS.iter().filter_map(|key| line.find(key)).min() else {
        return scheme;
    };
    // A link without a scheme may still have a page before its fragment.
    let is_in_page =
        |character: char| character.is_ascii_alphanumeric() || "./_-".contains(character);
    let before_page = line[..fragment].trim_end_matches(is_in_page).len();
    let has_page = line[before_page..fragment].contains(['.', '/']);
    let start = if has_page { before_page } else { fragment };
    Some(scheme.map_or(start, |scheme| scheme.min(start)))
}

/// The length of the link that `text` starts with.
fn length_of_link(text: &str) -> usize {
    for (index, character) in text.char_indices() {
        // The list in `show` has commas of its own.
        let is_in_list = || {
            let parameter = text[..index].rsplit('&').next().unwrap_or_default();
            let item = &text[index + 1..];
            parameter.starts_with("show=")
                && item.starts_with(|first: char| first.is_ascii_lowercase())
                && start_of_link(item) != Some(0)
        };
        if ends_a_link(character) && !(character == ',' && is_in_list()) {
            return index;
        }
    }
    text.len()
}

/// How many of the `following` lines a mail program has made of the rest of `link`.
fn wrapped_lines(link: &str, following: &[&str]) -> usize {
    let mut joined = link.to_owned();
    // So many lines are surely part of the link, whether or not it opens with them.
    let mut sure = 0;
    let mut taken = 0;
    for line in following {
        let piece = &line[..length_of_link(line)];
        let is_another_link = SCHEMES.iter().any(|scheme| piece.contains(scheme))
            || piece.contains('#') && joined.contains('#');
        if piece.is_empty() || !piece.is_ascii() || is_another_link {
            break;
        }
        // A short piece may be the end of the link, or the next student's name.
        if piece.len() >= LONGER_THAN_A_NAME || piece.contains(['&', '=', '#']) {
            sure = taken + 1;
        } else if opens(&joined) {
            return taken;
        }
        joined += piece;
        taken += 1;
        if piece.len() < line.len() {
            break;
        }
    }
    if taken > sure && opens(&joined) { taken } else { sure }
}

/// Whether `link` is whole. One that would take long to read is taken not to be.
fn opens(link: &str) -> bool {
    !link::is_larger_than(link, LIGHT_BYTES) && link::read_without_product(link).is_ok()
}

/// The name in `text`, without the separators around it and with a space for each tab.
fn tidy(text: &str) -> String {
    let is_separator =
        |character: char| character.is_whitespace() || PUNCTUATION.contains(&character);
    let name = text.trim_matches(is_separator).trim_start_matches('.');
    name.split_whitespace().collect::<Vec<_>>().join(" ")
}
