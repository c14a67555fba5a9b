//! The names of states in cells: their marks, and sets of them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::vocabulary::{self, Role, is_number};
use crate::import::labels::within;

const INITIAL_MARKS: [&str; 12] =
    ["-->", "->", "=>", "–>", "—>", "→", "⟶", "⇒", "➔", "➜", "▶", ">"];
const ACCEPTING_MARKS: [&str; 5] = ["*", "\\*", "∗", "←", "<-"];
const DOUBLE_MARKS: [&str; 3] = ["<->", "↔", "⇄"];
const NOTHING: [&str; 16] =
    ["", "-", "–", "—", "--", "---", "_", "/", "∅", "Ø", "ø", "⌀", "φ", "ϕ", "Φ", "set()"];
const NOTHING_IN_WORDS: [&str; 7] = ["none", "null", "nil", "nan", "na", "n/a", "-1"];

/// A state's name, and what the marks round it say.
#[derive(Clone, Copy, Default)]
pub(super) struct Marked<'a> {
    pub name: &'a str,
    pub initial: bool,
    pub accepting: bool,
}

impl Marked<'_> {
    pub(super) fn has(&self, role: Role) -> bool {
        match role {
            Role::Initial => self.initial,
            Role::Accepting => self.accepting,
        }
    }

    pub(super) fn give(&mut self, role: Role) {
        match role {
            Role::Initial => self.initial = true,
            Role::Accepting => self.accepting = true,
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

/// Most cells are, and are told at a glance.
fn is_bare(name: &str) -> bool {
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
        let after = |marks: &[&str]| marks.iter().find_map(|mark| name.strip_prefix(mark));
        let rest = if let Some(rest) = after(&DOUBLE_MARKS) {
            marked.initial = true;
            marked.accepting = true;
            rest
        } else if let Some(rest) = after(&INITIAL_MARKS) {
            marked.initial = true;
            rest
        } else if let Some(rest) = after(&ACCEPTING_MARKS).or(name.strip_suffix('*')) {
            marked.accepting = true;
            rest.strip_suffix('\\').unwrap_or(rest)
        } else if let Some((rest, roles)) = remark(name) {
            roles.into_iter().for_each(|role| marked.give(role));
            rest
        } else {
            return marked;
        };
        marked.name = rest.trim();
    }
}

/// The name and the roles in `q0 (start)`.
fn remark(cell: &str) -> Option<(&str, Vec<Role>)> {
    let (name, words) = cell.strip_suffix(')')?.rsplit_once('(')?;
    let roles = vocabulary::role_words(words)?;
    (!name.is_empty() && !roles.is_empty()).then_some((name, roles))
}

/// The sign before or after a name, and the name.
fn sign(name: &str) -> Option<(&str, &str)> {
    if is_bare(name) {
        return None;
    }
    ["-+", "+-", "±", "-", "−", "+"].into_iter().find_map(|sign| {
        let rest = name.strip_prefix(sign).or(name.strip_suffix(sign))?.trim();
        (!rest.is_empty() && !NOTHING.contains(&name)).then_some((sign, rest))
    })
}

/// Whether a cell says by a sign that there is no target.
pub(super) fn is_nothing(cell: &str) -> bool {
    NOTHING.contains(&cell) || inside_brackets(cell).is_some_and(str::is_empty)
}

pub(super) fn is_nothing_in_words(cell: &str) -> bool {
    NOTHING_IN_WORDS.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

fn inside_brackets(cell: &str) -> Option<&str> {
    within(cell, '{', '}').or(within(cell, '[', ']')).or(within(cell, '(', ')')).map(str::trim)
}

/// The members of a list, without the quotes that a program puts round them.
pub(super) fn members(list: &str) -> impl Iterator<Item = &str> {
    list.split([',', ';'])
        .map(str::trim)
        .map(|member| within(member, '\'', '\'').or(within(member, '"', '"')).unwrap_or(member))
}

/// The members of a state that is named by a set, sorted.
fn set(name: &str) -> Vec<&str> {
    let mut set: Vec<&str> = members(inside_brackets(name).unwrap_or(name)).collect();
    set.sort_unstable();
    set
}

/// What `-` and `+` beside a name mean.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Signs {
    PartOfName,
    /// `-` is initial and `+` accepting.
    Marks,
    /// `+` is initial, as `*` is there for accepting.
    PlusStarts,
}

/// The states that a table has rows for.
pub(super) struct Names<'a> {
    signs: Signs,
    known: FxHashSet<&'a str>,
    /// Those named by sets, as after a subset construction.
    sets: FxHashMap<Vec<&'a str>, &'a str>,
    has_brackets: bool,
}

impl<'a> Names<'a> {
    /// `sources` are the cells that name the states, and `others` those that refer to them.
    pub(super) fn new(
        sources: impl Iterator<Item = &'a str> + Clone,
        others: impl Iterator<Item = &'a str>,
    ) -> Self {
        Self::with(signs(sources.clone(), others), sources)
    }

    /// For names whose marks are off already.
    pub(super) fn exact(names: impl Iterator<Item = &'a str>) -> Self {
        Self::with(Signs::PartOfName, names)
    }

    fn with(signs: Signs, sources: impl Iterator<Item = &'a str>) -> Self {
        let mut names = Self {
            signs,
            known: FxHashSet::default(),
            sets: FxHashMap::default(),
            has_brackets: false,
        };
        for cell in sources {
            let name = names.marked(cell).name;
            if name.is_empty() || !names.known.insert(name) {
                continue;
            }
            let is_bracketed = inside_brackets(name).is_some_and(|inside| !inside.is_empty());
            names.has_brackets |= is_bracketed;
            // In round brackets the order matters.
            if (is_bracketed || name.contains(',')) && !name.starts_with('(') {
                names.sets.insert(set(name), name);
            }
        }
        names
    }

    pub(super) fn len(&self) -> usize {
        self.known.len()
    }

    pub(super) fn knows(&self, name: &str) -> bool {
        self.known.contains(name)
    }

    /// What was guessed about signs.
    pub(super) fn notice(&self) -> Option<&'static str> {
        match self.signs {
            Signs::PartOfName => None,
            Signs::Marks => Some("Beside a state, “-” was read as initial and “+” as accepting."),
            Signs::PlusStarts => Some("Beside a state, “+” was read as initial."),
        }
    }

    pub(super) fn marked(&self, cell: &'a str) -> Marked<'a> {
        let mut marked = unmark(cell);
        if self.signs != Signs::PartOfName
            && let Some((sign, rest)) = sign(marked.name)
        {
            let inner = unmark(rest);
            let plus_starts = self.signs == Signs::PlusStarts;
            marked.name = inner.name;
            marked.initial |= inner.initial || sign != "+" || plus_starts;
            marked.accepting |= inner.accepting || sign.contains(['+', '±']) && !plus_starts;
        }
        marked
    }

    /// The known state that `cell` names.
    pub(super) fn find(&self, cell: &'a str) -> Option<Marked<'a>> {
        let marked = unmark(cell);
        // A column of numbers with gaps is saved as decimals by some programs.
        let whole = marked.name.strip_suffix(".0").filter(|name| is_number(name));
        let name = [Some(marked.name), whole].into_iter().flatten().find(|name| self.knows(name));
        let as_set = || if self.sets.is_empty() { None } else { self.sets.get(&set(marked.name)) };
        Some(Marked { name: name.or_else(|| as_set().copied())?, ..marked })
    }

    /// The states in a cell of targets, known or not.
    pub(super) fn targets(&self, cell: &'a str) -> Vec<Marked<'a>> {
        if let Some(state) = self.find(cell) {
            return vec![state];
        }
        let inside = inside_brackets(cell);
        let mut targets = Vec::new();
        for member in members(inside.unwrap_or(cell)) {
            if let Some(state) = self.find(member) {
                targets.push(state);
            } else if is_nothing(member) || is_nothing_in_words(member) {
                continue;
            } else if inside.is_some() && (self.has_brackets || cell.starts_with('(')) {
                return vec![unmark(cell)];
            } else {
                // Other separators may be part of a name, so every piece must be known.
                let pieces = member.split([' ', '|', '/', '\n']).filter(|piece| !piece.is_empty());
                let known: Option<Vec<Marked>> = pieces.map(|piece| self.find(piece)).collect();
                targets.extend(known.unwrap_or_else(|| vec![unmark(member)]));
            }
        }
        targets.retain(|target| !target.name.is_empty());
        targets
    }
}

/// Signs are marks unless the table uses them as part of a name, as a counter's `-1` is.
fn signs<'a>(
    sources: impl Iterator<Item = &'a str> + Clone,
    others: impl Iterator<Item = &'a str>,
) -> Signs {
    let sources = sources.map(unmark);
    let names = sources.clone().map(|source| source.name);
    let signed: FxHashSet<&str> = names.clone().filter(|name| sign(name).is_some()).collect();
    if signed.is_empty() {
        return Signs::PartOfName;
    }
    let stems = signed.iter().filter_map(|name| sign(name)).map(|(_, stem)| stem);
    let numbers: FxHashSet<&str> = stems.filter(|stem| is_number(stem)).collect();
    let mut referred = others.flat_map(|cell| members(inside_brackets(cell).unwrap_or(cell)));
    if names.clone().any(|name| numbers.contains(name))
        || referred.any(|member| signed.contains(unmark(member).name))
    {
        return Signs::PartOfName;
    }
    let only_plus = signed.iter().all(|name| sign(name).is_some_and(|(sign, _)| sign == "+"));
    let has_star = sources.clone().any(|source| source.accepting);
    if only_plus && has_star && !sources.clone().any(|source| source.initial) {
        Signs::PlusStarts
    } else {
        Signs::Marks
    }
}
