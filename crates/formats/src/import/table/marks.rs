//! The marks round a name that make a state initial or accepting.

use super::vocabulary::{self, StateRole};

const INITIAL_MARKS: [&str; 12] =
    ["-->", "->", "=>", "–>", "—>", "→", "⟶", "⇒", "➔", "➜", "▶", ">"];
const ACCEPTING_MARKS: [&str; 5] = ["*", "\\*", "∗", "←", "<-"];
const DOUBLE_MARKS: [&str; 3] = ["<->", "↔", "⇄"];

/// A state's name, and what the marks round it say.
#[derive(Clone, Copy, Default)]
pub(super) struct Marked<'a> {
    pub name: &'a str,
    pub initial: bool,
    pub accepting: bool,
}

impl Marked<'_> {
    pub(super) fn has(&self, role: StateRole) -> bool {
        match role {
            StateRole::Initial => self.initial,
            StateRole::Accepting => self.accepting,
        }
    }

    pub(super) fn give(&mut self, role: StateRole) {
        match role {
            StateRole::Initial => self.initial = true,
            StateRole::Accepting => self.accepting = true,
        }
    }

    pub(super) fn give_all(&mut self, roles: &[StateRole]) {
        for &role in roles {
            self.give(role);
        }
    }

    pub(super) fn add_marks_of(&mut self, other: Marked) {
        self.initial |= other.initial;
        self.accepting |= other.accepting;
    }

    pub(super) fn is_marked(&self) -> bool {
        self.initial || self.accepting
    }
}

/// Whether `name` can have no mark. Most cells are told at a glance by this.
pub(super) fn is_bare(name: &str) -> bool {
    name.starts_with(char::is_alphanumeric) && name.ends_with(char::is_alphanumeric)
}

/// Takes off the marks that can mean nothing else: arrows, stars, and words in brackets.
pub(super) fn unmark(cell: &str) -> Marked<'_> {
    let mut marked = Marked { name: cell, ..Marked::default() };
    loop {
        let name = marked.name;
        if is_bare(name) {
            return marked;
        }
        let rest = if let Some(rest) = after_mark(name, &DOUBLE_MARKS) {
            marked.initial = true;
            marked.accepting = true;
            rest
        } else if let Some(rest) = after_mark(name, &INITIAL_MARKS) {
            marked.initial = true;
            rest
        } else if let Some(rest) = after_mark(name, &ACCEPTING_MARKS).or(name.strip_suffix('*')) {
            marked.accepting = true;
            rest.strip_suffix('\\').unwrap_or(rest)
        } else if let Some((rest, roles)) = remark(name) {
            marked.give_all(&roles);
            rest
        } else {
            return marked;
        };
        marked.name = rest.trim();
    }
}

fn after_mark<'a>(name: &'a str, marks: &[&str]) -> Option<&'a str> {
    marks.iter().find_map(|mark| name.strip_prefix(mark))
}

/// The name and the roles in `q0 (start)`.
fn remark(cell: &str) -> Option<(&str, Vec<StateRole>)> {
    let (name, words) = cell.strip_suffix(')')?.rsplit_once('(')?;
    let roles = vocabulary::role_words(words)?;
    if name.is_empty() || roles.is_empty() {
        return None;
    }
    Some((name, roles))
}
