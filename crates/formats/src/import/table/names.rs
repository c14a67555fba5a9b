//! The states that a cell names, alone or as a set, given the states that the table has.

use rustc_hash::{FxHashMap, FxHashSet};

use super::marks::{Marked, is_bare, unmark};
use super::vocabulary::is_number;
use crate::import::labels::within;

const NOTHING: [&str; 16] =
    ["", "-", "–", "—", "--", "---", "_", "/", "∅", "Ø", "ø", "⌀", "φ", "ϕ", "Φ", "set()"];
const NOTHING_IN_WORDS: [&str; 7] = ["none", "null", "nil", "nan", "na", "n/a", "-1"];

/// What stands before or after a name, and may be a mark or a part of it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sign {
    Minus,
    Plus,
    Both,
    At,
}

/// The longer spellings come first.
const SIGNS: [(&str, Sign); 7] = [
    ("-+", Sign::Both),
    ("+-", Sign::Both),
    ("±", Sign::Both),
    ("-", Sign::Minus),
    ("−", Sign::Minus),
    ("+", Sign::Plus),
    ("@", Sign::At),
];

/// A name that has a sign.
struct Signed<'a> {
    sign: Sign,
    stem: &'a str,
}

impl<'a> Signed<'a> {
    fn of(name: &'a str) -> Option<Self> {
        if is_bare(name) || NOTHING.contains(&name) {
            return None;
        }
        for (spelling, sign) in SIGNS {
            if let Some(rest) = name.strip_prefix(spelling).or(name.strip_suffix(spelling))
                && !rest.trim().is_empty()
            {
                return Some(Self { sign, stem: rest.trim() });
            }
        }
        None
    }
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

/// What `-`, `+` and `@` beside a name mean.
#[derive(Clone, Copy, PartialEq, Eq)]
enum SignUse {
    PartOfName,
    /// `-` is initial and `+` accepting.
    Marks,
    /// `@` is accepting, and there is no other sign.
    AtAccepts,
    /// `+` is initial, as `*` is there for accepting.
    PlusStarts,
}

/// The states that a table has rows for.
pub(super) struct Names<'a> {
    signs: SignUse,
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
        Self::with(sign_use(sources.clone(), others), sources)
    }

    /// For names whose marks are off already.
    pub(super) fn exact(names: impl Iterator<Item = &'a str>) -> Self {
        Self::with(SignUse::PartOfName, names)
    }

    fn with(signs: SignUse, sources: impl Iterator<Item = &'a str>) -> Self {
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
            SignUse::PartOfName => None,
            SignUse::Marks => Some("Beside a state, “-” was read as initial and “+” as accepting."),
            SignUse::AtAccepts => Some("Beside a state, “@” was read as accepting."),
            SignUse::PlusStarts => Some("Beside a state, “+” was read as initial."),
        }
    }

    /// Tables that mark accepting states with `@` write `&` for ε.
    pub(super) fn is_epsilon_sign(&self, heading: &str) -> bool {
        self.signs == SignUse::AtAccepts && heading == "&"
    }

    /// Whether `cell` has a state in a tuple with something else, as `{(s, Z)}` has.
    pub(super) fn pairs_state(&self, cell: &'a str) -> bool {
        let Some((_, tuple)) = cell.split_once('(') else { return false };
        let Some((tuple, _)) = tuple.split_once(')') else { return false };
        let mut members = members(tuple);
        members.next().is_some_and(|first| self.knows(first))
            && members.any(|other| !other.is_empty() && !self.knows(other))
            && !self.targets(cell).iter().all(|target| self.knows(target.name))
    }

    pub(super) fn marked(&self, cell: &'a str) -> Marked<'a> {
        let mut marked = unmark(cell);
        if self.signs == SignUse::PartOfName {
            return marked;
        }
        let Some(Signed { sign, stem }) = Signed::of(marked.name) else { return marked };
        if sign == Sign::At && self.signs != SignUse::AtAccepts {
            return marked;
        }
        let inner = unmark(stem);
        marked.name = inner.name;
        marked.add_marks_of(inner);
        match sign {
            _ if self.signs == SignUse::PlusStarts => marked.initial = true,
            Sign::Minus => marked.initial = true,
            Sign::Plus | Sign::At => marked.accepting = true,
            Sign::Both => {
                marked.initial = true;
                marked.accepting = true;
            }
        }
        marked
    }

    /// The known state that `cell` names.
    pub(super) fn find(&self, cell: &'a str) -> Option<Marked<'a>> {
        let marked = unmark(cell);
        let name = self.known_as(marked.name)?;
        Some(Marked { name, ..marked })
    }

    /// How the table spells the state `name` where it lists it.
    fn known_as(&self, name: &'a str) -> Option<&'a str> {
        if self.knows(name) {
            return Some(name);
        }
        // A column of numbers with gaps is saved as decimals by some programs.
        if let Some(whole) = name.strip_suffix(".0")
            && is_number(whole)
            && self.knows(whole)
        {
            return Some(whole);
        }
        if self.sets.is_empty() {
            return None;
        }
        self.sets.get(&set(name)).copied()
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
                match known {
                    Some(states) => targets.extend(states),
                    None => targets.push(unmark(member)),
                }
            }
        }
        targets.retain(|target| !target.name.is_empty());
        targets
    }
}

/// Signs are marks unless the table uses them as part of a name, as a counter's `-1` is.
fn sign_use<'a>(
    sources: impl Iterator<Item = &'a str> + Clone,
    others: impl Iterator<Item = &'a str>,
) -> SignUse {
    let sources = sources.map(unmark);
    let mut signed_names = FxHashSet::default();
    let mut signed_numbers = FxHashSet::default();
    let mut only_plus = true;
    let mut only_at = true;
    for source in sources.clone() {
        let Some(Signed { sign, stem }) = Signed::of(source.name) else { continue };
        signed_names.insert(source.name);
        if is_number(stem) {
            signed_numbers.insert(stem);
        }
        only_plus &= sign == Sign::Plus;
        only_at &= sign == Sign::At;
    }
    if signed_names.is_empty() {
        return SignUse::PartOfName;
    }
    let has_unsigned_twin = sources.clone().any(|source| signed_numbers.contains(source.name));
    let mut referred = others.flat_map(|cell| members(inside_brackets(cell).unwrap_or(cell)));
    if has_unsigned_twin || referred.any(|member| signed_names.contains(unmark(member).name)) {
        return SignUse::PartOfName;
    }
    if only_at {
        return SignUse::AtAccepts;
    }
    let has_star = sources.clone().any(|source| source.accepting);
    let has_arrow = sources.clone().any(|source| source.initial);
    if only_plus && has_star && !has_arrow { SignUse::PlusStarts } else { SignUse::Marks }
}
