//! How names, suffixes and local states are written.

mod abbreviations;
mod views;
mod zones;

pub use abbreviations::Abbreviations;
pub use views::ViewWriter;
pub use zones::ZoneNames;

use foata_core::{Draft, Field, Foata, Letter, LocalState, Process, ProcessSet, State, Step};

/// Splits `name` into plain stretches, each followed by its subscript: digits that come after a
/// letter or an underscore and end a word.
pub fn subscripts(name: &str) -> Vec<(&str, &str)> {
    let mut parts = Vec::new();
    let mut start = 0;
    let mut from = 0;
    while let Some(found) = name[from..].find(|c: char| c.is_ascii_digit()) {
        let first = from + found;
        from = name[first..].find(|c: char| !c.is_ascii_digit()).map_or(name.len(), |n| first + n);
        let before = &name[start..first];
        let stem = before.strip_suffix('_').unwrap_or(before);
        if stem.ends_with(char::is_alphabetic) && !name[from..].starts_with(char::is_alphanumeric) {
            parts.push((stem, &name[first..from]));
            start = from;
        }
    }
    if start < name.len() {
        parts.push((&name[start..], ""));
    }
    parts
}

/// `name` for display: `q0` and `q_10` become `q₀` and `q₁₀`, and a lone space `␣`.
pub fn pretty(name: &str) -> String {
    if name.chars().all(|c| c == ' ') {
        return "␣".repeat(name.len());
    }
    let lower = |digit: u8| char::from_u32(u32::from('₀') + u32::from(digit - b'0'));
    let mut shown = String::new();
    for (plain, digits) in subscripts(name) {
        shown.push_str(plain);
        shown.extend(digits.bytes().filter_map(lower));
    }
    shown
}

/// `name` with subscripts, and unable to change the direction or the order of the text round it.
pub fn isolated(name: &str) -> String {
    isolate(pretty(name))
}

/// A word or a local state that is written out already, with each name in it [`isolated`].
pub fn with_isolated_names(text: &str) -> String {
    const SEPARATORS: [char; 9] = [' ', ',', '|', '{', '}', '(', ')', '[', ']'];
    let shown = pretty(text);
    if !shown.contains(affects_direction) {
        return shown;
    }
    let piece = |piece: &str| {
        let name = piece.trim_end_matches(SEPARATORS);
        isolate(name.into()) + &piece[name.len()..]
    };
    shown.split_inclusive(SEPARATORS).map(piece).collect()
}

fn isolate(shown: String) -> String {
    if !shown.contains(affects_direction) {
        return shown;
    }
    let [open, close] = ISOLATES;
    // An isolate that the name opens or closes would pair up with one of these.
    let shown = shown.replace(|c| ('\u{2066}'..=close).contains(&c), "\u{fffd}");
    format!("{open}{shown}{close}")
}

/// Whether `character` is in a block of right-to-left scripts, or is a bidirectional control.
fn affects_direction(character: char) -> bool {
    matches!(
        character,
        '\u{590}'..='\u{8ff}'
            | '\u{200f}'
            | '\u{202a}'..='\u{202e}'
            | '\u{2066}'..='\u{2069}'
            | '\u{fb1d}'..='\u{fdcf}'
            | '\u{fdf0}'..='\u{fdff}'
            | '\u{fe70}'..='\u{fefc}'
            | '\u{10800}'..='\u{10fff}'
            | '\u{1e800}'..='\u{1efff}'
    )
}

/// "a", "a and b", "a, b and c".
pub fn list(items: &[String]) -> String {
    /// Longer lists end in "and 5 more".
    const MOST: usize = 8;
    const SHOWN: usize = 6;
    match items {
        [] => String::new(),
        [only] => only.clone(),
        _ if items.len() > MOST => {
            format!("{} and {} more", items[..SHOWN].join(", "), items.len() - SHOWN)
        }
        [most @ .., last] => format!("{} and {last}", most.join(", ")),
    }
}

/// "1 step", "2 steps".
pub fn count(number: usize, noun: &str) -> String {
    let ending = match number {
        1 => "",
        _ if noun.ends_with('s') => "es",
        _ => "s",
    };
    format!("{} {noun}{ending}", grouped(number))
}

/// "59,049".
pub fn grouped(number: usize) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// The label that the processes' shares of one transition have in common: the letter's `name`, and
/// where a letter that `is_shared` has several `rows`, the number of this `row` as a superscript.
/// Rows are given from 0 and shown from 1.
pub fn row_label(name: &str, is_shared: bool, row: usize, rows: usize) -> String {
    if is_shared && rows > 1 { format!("{name}{}", superscript(row + 1)) } else { name.to_owned() }
}

/// "¹²".
pub fn superscript(number: usize) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    number.to_string().bytes().map(|digit| DIGITS[usize::from(digit - b'0')]).collect()
}

/// What [`isolated`] puts round a name: Unicode's "first strong isolate", and its end.
pub const ISOLATES: [char; 2] = ['\u{2068}', '\u{2069}'];

/// What [`Names::marked`] puts round a name. Unicode keeps these two for a program's own use.
pub const NAME_MARKS: [char; 2] = ['\u{fdd0}', '\u{fdd1}'];

/// A draft's names, either exactly as they are or with subscripts.
#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub draft: &'a Draft,
    form: Form,
    abbreviations: Option<&'a Abbreviations>,
}

#[derive(Clone, Copy)]
enum Form {
    Exact,
    Pretty,
    Marked,
}

impl<'a> Names<'a> {
    pub fn exact(draft: &'a Draft) -> Self {
        Self { draft, form: Form::Exact, abbreviations: None }
    }

    /// For the page: with subscripts, and [`isolated`].
    pub fn pretty(draft: &'a Draft) -> Self {
        Self { draft, form: Form::Pretty, abbreviations: None }
    }

    /// Pretty, and between [`NAME_MARKS`], so that a figure can set them as mathematics.
    pub fn marked(draft: &'a Draft) -> Self {
        Self { draft, form: Form::Marked, abbreviations: None }
    }

    /// Names that use `abbreviations` for the processes and the letters. They must be the draft's.
    pub fn abbreviated(self, abbreviations: &'a Abbreviations) -> Self {
        Self { abbreviations: Some(abbreviations), ..self }
    }

    /// Names without any abbreviations, as for a tooltip.
    pub fn in_full(self) -> Self {
        Self { abbreviations: None, ..self }
    }

    pub fn show(self, name: &str) -> String {
        let [open, close] = NAME_MARKS;
        match self.form {
            Form::Exact => name.to_owned(),
            Form::Pretty => isolated(name),
            Form::Marked => {
                format!("{open}{}{close}", pretty(name).replace(NAME_MARKS, "\u{fffd}"))
            }
        }
    }

    pub fn state(self, state: State) -> String {
        self.show(self.draft.state_name(state))
    }

    pub fn letter(self, letter: Letter) -> String {
        match self.abbreviations {
            Some(short) => self.show(&short.letters[letter.index()]),
            None => self.show(self.draft.letter_name(letter)),
        }
    }

    pub fn process(self, process: Process) -> String {
        match self.abbreviations {
            Some(short) => self.show(&short.processes[process.index()]),
            None => self.show(self.draft.process_name(process)),
        }
    }

    /// "p1, p2 and p3".
    pub fn processes(self, processes: ProcessSet) -> String {
        list(&processes.iter().map(|process| self.process(process)).collect::<Vec<_>>())
    }

    /// "a, b and c", for a sentence.
    pub fn letters(self, letters: &[Letter]) -> String {
        list(&letters.iter().map(|&letter| self.mention(&[letter])).collect::<Vec<_>>())
    }

    /// A word for reading, not for typing back: spaced, and shortened in the middle if long.
    pub fn word(self, word: &[Letter]) -> String {
        const LONGEST: usize = 24;
        const END: usize = 8;
        match word.len() {
            0 => "ε".into(),
            1..=LONGEST => {
                word.iter().map(|&letter| self.letter(letter)).collect::<Vec<_>>().join(" ")
            }
            length => format!("{} … {}", self.word(&word[..END]), self.word(&word[length - END..])),
        }
    }

    /// A word within a sentence: in quotes, if a letter could be taken for one of its words.
    pub fn mention(self, word: &[Letter]) -> String {
        let is_wordlike = |&letter: &Letter| {
            let name = self.in_full().letter(letter);
            let name = name.trim_matches(ISOLATES);
            name.chars().count() > 1 && name.chars().all(char::is_alphabetic)
        };
        let shown = self.word(word);
        if word.iter().any(is_wordlike) { format!("“{shown}”") } else { shown }
    }

    /// The letters of `step`, sorted by name.
    pub fn sorted(self, step: Step) -> Vec<Letter> {
        let mut letters: Vec<Letter> = step.letters().collect();
        self.sort(&mut letters);
        letters
    }

    fn sort(self, letters: &mut [Letter]) {
        letters.sort_unstable_by_key(|&letter| self.draft.letter_name(letter));
    }

    /// `{c,d}`.
    pub fn step(self, letters: &[Letter]) -> String {
        let mut letters = letters.to_vec();
        self.sort(&mut letters);
        let names: Vec<String> = letters.into_iter().map(|letter| self.letter(letter)).collect();
        format!("{{{}}}", names.join(","))
    }

    /// `{c,d}{b}`, or `{}` for no step.
    pub fn steps<'s>(self, steps: impl Iterator<Item = Step<'s>>) -> String {
        let mut writer = StepWriter::new(self);
        let mut text = String::new();
        for step in steps {
            writer.write(step, &mut text);
        }
        if text.is_empty() { "{}".into() } else { text }
    }

    pub fn suffix(self, suffix: &Foata) -> String {
        self.steps(suffix.steps())
    }

    /// `q0, 2, {c,d}{b}`, for a process with these `fields`. For zones, see [`ZoneNames`].
    pub fn local(self, fields: &[Field], local: &LocalState) -> String {
        if !local.zones.is_empty() {
            return ZoneNames::new(self).local(local);
        }
        self.before_suffix(fields, local) + &self.suffix(&local.suffix)
    }

    /// `q0, 2, `.
    pub fn before_suffix(self, fields: &[Field], local: &LocalState) -> String {
        fields.iter().map(|field| self.field(field, local) + ", ").collect()
    }

    pub fn field(self, field: &Field, local: &LocalState) -> String {
        field.text(local, |state| self.state(state))
    }
}

/// A view can have 100,000 steps, and most views have few different ones. So the first few are
/// remembered as they were written, and each letter's name is made ready once.
struct StepWriter<'names, 'steps> {
    names: Names<'names>,
    remembered: Vec<(Step<'steps>, String)>,
    shown: Vec<Option<String>>,
    letters: Vec<Letter>,
}

impl<'names, 'steps> StepWriter<'names, 'steps> {
    const REMEMBERED: usize = 8;

    fn new(names: Names<'names>) -> Self {
        let shown = vec![None; names.draft.letters.len()];
        Self { names, remembered: Vec::new(), shown, letters: Vec::new() }
    }

    fn write(&mut self, step: Step<'steps>, text: &mut String) {
        for (known, written) in &self.remembered {
            if *known == step {
                text.push_str(written);
                return;
            }
        }
        let start = text.len();
        self.letters.clear();
        self.letters.extend(step.letters());
        self.names.sort(&mut self.letters);
        text.push('{');
        for (index, &letter) in self.letters.iter().enumerate() {
            if index > 0 {
                text.push(',');
            }
            let name = self.shown[letter.index()].get_or_insert_with(|| self.names.letter(letter));
            text.push_str(name);
        }
        text.push('}');
        if self.remembered.len() < Self::REMEMBERED {
            self.remembered.push((step, text[start..].to_owned()));
        }
    }
}
