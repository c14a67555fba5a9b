//! Names for states, letters and processes.

/// The first of `stem` with a number, from `first` on, that is not taken.
pub(super) fn numbered(stem: &str, first: usize, is_taken: impl Fn(&str) -> bool) -> String {
    let mut number = first;
    loop {
        let name = format!("{stem}{number}");
        if !is_taken(&name) {
            return name;
        }
        number += 1;
    }
}

/// The name that was `typed` for a thing of this `kind`, or why it cannot have it.
pub(super) fn fresh_name(
    kind: &str,
    typed: &str,
    is_taken: impl Fn(&str) -> bool,
) -> Result<String, String> {
    match typed.trim() {
        "" => Err(format!("A {kind} needs a name.")),
        name if is_taken(name) => Err(format!("There is already a {kind} called “{name}”.")),
        name => Ok(name.to_owned()),
    }
}

/// `name` with the number that ends it raised `by` so much, or `None` if it ends in none.
pub fn shifted(name: &str, by: usize) -> Option<String> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let digits = &name[stem.len()..];
    let number = digits.parse::<usize>().ok()?.checked_add(by)?;
    Some(format!("{stem}{number:0width$}", width = digits.len()))
}
