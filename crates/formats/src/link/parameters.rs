//! The `key=value` pairs of a link, rescued from what mail and chat programs do to them.

use percent_encoding::percent_decode_str;

use crate::Error;

pub(super) const LINE_BREAKS: [char; 2] = ['\r', '\n'];

struct Parameter {
    key: String,
    value: String,
}

pub(super) struct Parameters(Vec<Parameter>);

/// A packed project.
pub(super) struct Payload<'a> {
    pub version: &'a str,
    pub digits: &'a str,
}

impl Parameters {
    pub(super) fn of(link: &str) -> Self {
        let fragment = fragment(link);
        let mut parameters = Vec::new();
        for pair in fragment.split('&') {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            parameters
                .push(Parameter { key: decode(key), value: decode(&value.replace('+', " ")) });
        }
        if let Some(last) = parameters.last_mut() {
            // Written words end in an escape, so only bare punctuation can be the sentence's.
            let ends_in_escape = matches!(fragment.as_bytes(), [.., b'%', _, _]);
            if last.key != "word" || !ends_in_escape {
                drop_punctuation(&mut last.value);
            }
        }
        Self(parameters)
    }

    /// The last value that is given for `key`.
    pub(super) fn get(&self, key: &str) -> Option<&str> {
        let parameter = self.0.iter().rfind(|parameter| parameter.key == key)?;
        Some(&parameter.value)
    }

    pub(super) fn payload(&self) -> Option<Payload<'_>> {
        for Parameter { key, value } in &self.0 {
            if let Some(version) = key.strip_prefix('v')
                && version.parse::<u32>().is_ok()
            {
                return Some(Payload { version, digits: value });
            }
        }
        None
    }

    pub(super) fn flag(&self, key: &str) -> Option<bool> {
        self.get(key).map(|value| value != "0")
    }

    pub(super) fn number(&self, key: &str) -> Result<Option<u32>, Error> {
        self.parse(key, "a whole number", |text| text.parse().ok())
    }

    /// The value of `key`, if it is given. An error says that it should be `expected`.
    pub(super) fn parse<T>(
        &self,
        key: &str,
        expected: &str,
        parse: fn(&str) -> Option<T>,
    ) -> Result<Option<T>, Error> {
        let Some(text) = self.get(key).map(str::trim) else { return Ok(None) };
        match parse(text) {
            Some(value) => Ok(Some(value)),
            None => Err(self.bad_value(key, text, expected)),
        }
    }

    fn bad_value(&self, key: &str, text: &str, expected: &str) -> Error {
        let is_last = self.0.last().is_some_and(|last| last.key == key);
        let begins_a_value = expected.split(' ').any(|word| word.starts_with(text));
        let is_cut_short = text.is_empty() || (is_last && begins_a_value);
        let hint = if is_cut_short { "; the link looks cut short" } else { "" };
        Error(format!("“{key}={text}” in this link should be {expected}{hint}"))
    }
}

/// What follows the `#`, or all of `link` if it has none.
fn fragment(link: &str) -> String {
    let link = link.replace(LINE_BREAKS, "").replace("&amp;", "&");
    let fragment = match link.split_once('#').or_else(|| link.split_once("%23")) {
        Some((_address, fragment)) => fragment.trim(),
        None => link.trim(),
    };
    let was_escaped_whole = !fragment.contains('=');
    if was_escaped_whole { decode(fragment) } else { fragment.to_owned() }
}

fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().replace(LINE_BREAKS, "")
}

/// Removes the full stop or closing bracket of the sentence that a link ended.
fn drop_punctuation(value: &mut String) {
    let count = |mark: char| value.matches(mark).count();
    let mut stray_brackets = count(')').saturating_sub(count('('));
    let mut stray_braces = count('}').saturating_sub(count('{'));
    let mut stray_quotes = count('"') % 2;
    while let Some(last) = value.chars().next_back() {
        match last {
            ')' if stray_brackets > 0 => stray_brackets -= 1,
            '}' if stray_braces > 0 => stray_braces -= 1,
            '"' if stray_quotes > 0 => stray_quotes -= 1,
            _ if ".,;:!?]>'’”»… ".contains(last) => {}
            _ => break,
        }
        value.pop();
    }
}
