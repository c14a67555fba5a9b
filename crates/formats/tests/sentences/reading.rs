//! Reading a sentence back: which form it has, and what stands in that form's holes.
//!
//! A form is a sentence with `[one|other]` for wordings that differ, and these holes:
//!
//! | hole | holds |
//! | --- | --- |
//! | `<P>`, `<L>` | a list of processes, or of letters |
//! | `<Q>`, `<W>`, `<N>` | a state, a word, a number |
//! | `<S>` | steps, written out or counted |
//! | `<pins>` | a list of pins |
//! | `<*>` | the rest of the sentence |
//! | `<who>`, `<letter>` | the participants and the letter of the moment |
//! | `<reading>` | the DFA reading a word from one state to another |

use std::collections::VecDeque;

use foata_core::{Draft, Letter, Process, ProcessSet, State};

const READING: &str = "[From <Q> the DFA reads [the stand-in |the stand-ins |]<W>[, then <W>|] \
    and is in <Q>|The DFA is in <Q>]";

/// `draft` with names that show their kind and their index, as in `P0`, `L1` and `Q2`.
pub fn with_readable_names(draft: &Draft) -> Draft {
    let mut draft = draft.clone();
    for (index, process) in draft.processes.iter_mut().enumerate() {
        process.name = format!("P{index}");
    }
    for (index, letter) in draft.letters.iter_mut().enumerate() {
        *letter = format!("L{index}");
    }
    for (index, state) in draft.states.iter_mut().enumerate() {
        state.name = format!("Q{index}");
    }
    draft
}

/// Every wording of `form`, with only its holes left.
pub fn wordings(form: &str) -> Vec<String> {
    let form = form.replace("<reading>", READING);
    let Some((start, after)) = form.split_once(']') else { return vec![form] };
    let (before, options) = start.rsplit_once('[').unwrap();
    options.split('|').flat_map(|option| wordings(&format!("{before}{option}{after}"))).collect()
}

/// One sentence, with the contents of its holes. A rule takes them in order, and must take all.
#[derive(Clone)]
pub struct Said {
    sentence: String,
    holes: VecDeque<Hole>,
}

#[derive(Clone)]
struct Hole {
    kind: String,
    text: String,
}

/// The DFA going from one state to another.
pub struct Reading {
    pub from: State,
    pub word: Vec<Letter>,
    pub to: State,
}

/// Letters in no particular order, of which a long list names only the first few.
pub struct Letters {
    pub named: Vec<Letter>,
    pub count: usize,
}

pub enum Steps {
    Written(Vec<Vec<Letter>>),
    Counted(usize),
}

impl Said {
    /// `None` unless `sentence` has this `wording`.
    pub fn read(sentence: &str, mut wording: &str) -> Option<Self> {
        let mut holes = VecDeque::new();
        let mut rest = sentence;
        while let Some((literal, after)) = wording.split_once('<') {
            let (kind, later) = after.split_once('>').unwrap();
            let start = rest.strip_prefix(literal)?;
            rest = after_hole(kind, start)?;
            holes.push_back(Hole {
                kind: kind.into(),
                text: start[..start.len() - rest.len()].into(),
            });
            wording = later;
        }
        (rest == wording).then(|| Self { sentence: sentence.into(), holes })
    }

    /// Takes out the holes of one `kind`, wherever they stand.
    pub fn take_all(&mut self, kind: &str) -> Vec<String> {
        let taken = self.holes.iter().filter(|hole| hole.kind == kind);
        let taken = taken.map(|hole| hole.text.clone()).collect();
        self.holes.retain(|hole| hole.kind != kind);
        taken
    }

    pub fn is_all_read(&self) -> bool {
        self.holes.is_empty()
    }

    /// Tells wordings apart that make different claims.
    pub fn has(&self, phrase: &str) -> bool {
        self.sentence.contains(phrase)
    }

    pub fn next_is(&self, kind: &str) -> bool {
        self.holes.front().is_some_and(|hole| hole.kind == kind)
    }

    pub fn text(&mut self, kind: &str) -> String {
        assert!(self.next_is(kind), "no <{kind}> comes next in “{}”", self.sentence);
        self.holes.pop_front().unwrap().text
    }

    pub fn number(&mut self) -> usize {
        self.text("N").replace(',', "").parse().unwrap()
    }

    pub fn state(&mut self) -> State {
        State::new(numbers(&self.text("Q"))[0])
    }

    pub fn processes(&mut self) -> ProcessSet {
        numbers(&self.text("P")).into_iter().map(Process::new).collect()
    }

    pub fn process(&mut self) -> Process {
        let [index] = numbers(&self.text("P"))[..] else { panic!("one process is expected") };
        Process::new(index)
    }

    pub fn word(&mut self) -> Vec<Letter> {
        letters_in(&self.text("W"))
    }

    pub fn letter(&mut self) -> Letter {
        let [letter] = letters_in(&self.text("L"))[..] else { panic!("one letter is expected") };
        letter
    }

    pub fn letters(&mut self) -> Letters {
        let text = self.text("L");
        let mut named = letters_in(&text);
        let unnamed = if text.ends_with(" more") { named.pop().unwrap().index() } else { 0 };
        Letters { count: named.len() + unnamed, named }
    }

    pub fn steps(&mut self) -> Steps {
        let text = self.text("S");
        if text.starts_with('{') {
            Steps::Written(text.split_inclusive('}').map(letters_in).collect())
        } else {
            Steps::Counted(numbers(&text)[0])
        }
    }

    pub fn reading(&mut self) -> Reading {
        let from = self.state();
        let mut word = Vec::new();
        while self.next_is("W") {
            word.extend(self.word());
        }
        let to = if word.is_empty() { from } else { self.state() };
        Reading { from, word, to }
    }

    /// The items of "3 for P0 and 5 for P1".
    pub fn number_for_each(&mut self) -> Vec<(usize, Process)> {
        numbers(&self.text("*")).chunks(2).map(|pair| (pair[0], Process::new(pair[1]))).collect()
    }
}

impl Letters {
    pub fn are(&self, letters: &[Letter]) -> bool {
        let times = |all: &[Letter], letter| all.iter().filter(|&other| other == letter).count();
        self.count == letters.len()
            && self.named.iter().all(|it| times(&self.named, it) <= times(letters, it))
    }
}

impl Steps {
    pub fn count(&self) -> usize {
        match self {
            Self::Written(steps) => steps.len(),
            Self::Counted(count) => *count,
        }
    }

    pub fn are(&self, steps: &[Vec<Letter>]) -> bool {
        let Self::Written(written) = self else { return self.count() == steps.len() };
        written.iter().map(|step| sorted(step)).eq(steps.iter().map(|step| sorted(step)))
    }
}

pub fn sorted(letters: &[Letter]) -> Vec<Letter> {
    let mut letters = letters.to_vec();
    letters.sort();
    letters
}

pub fn numbers(text: &str) -> Vec<usize> {
    text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
}

fn letters_in(text: &str) -> Vec<Letter> {
    numbers(text).into_iter().map(Letter::new).collect()
}

/// What is left of `text` after the hole that it starts with.
fn after_hole<'a>(kind: &str, text: &'a str) -> Option<&'a str> {
    const COMMAS: [&str; 2] = [", ", " and "];
    match kind {
        "N" => after_list(text, &[","], after_digits),
        "Q" => after_name(text, 'Q'),
        "letter" => after_name(text, 'L'),
        "P" => after_list(text, &COMMAS, |it| after_name(it, 'P')),
        "who" => after_count(text, "All ", " processes").or_else(|| after_hole("P", text)),
        "L" => {
            let rest = after_list(text, &COMMAS, |it| after_name(it, 'L'))?;
            after_count(rest, " and ", " more").or(Some(rest))
        }
        "W" => {
            text.strip_prefix('ε').or_else(|| after_list(text, &[" "], |it| after_name(it, 'L')))
        }
        "S" => after_count(text, "", " steps").or_else(|| after_list(text, &[""], after_step)),
        "pins" => after_list(text, &COMMAS, |it| after_count(it, "", ".").and_then(after_digits)),
        "*" => text.ends_with('.').then_some("."),
        _ => panic!("there is no hole <{kind}>"),
    }
}

fn after_digits(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < text.len()).then_some(rest)
}

fn after_name(text: &str, kind: char) -> Option<&str> {
    after_digits(text.strip_prefix(kind)?)
}

fn after_count<'a>(text: &'a str, before: &str, after: &str) -> Option<&'a str> {
    after_digits(text.strip_prefix(before)?)?.strip_prefix(after)
}

fn after_step(text: &str) -> Option<&str> {
    Some(text.strip_prefix('{')?.split_once('}')?.1)
}

fn after_list<'a>(
    text: &'a str,
    separators: &[&str],
    after_item: impl Fn(&'a str) -> Option<&'a str>,
) -> Option<&'a str> {
    let mut rest = after_item(text)?;
    while let Some(later) = separators.iter().find_map(|it| after_item(rest.strip_prefix(it)?)) {
        rest = later;
    }
    Some(rest)
}
