//! How zones and their labels are written.

use foata_core::{Label, LocalState, Process, ProcessSet, Zone};

use super::Names;

/// Up to this many processes get a tag of one character.
const MOST_TAGGED: usize = 9;

/// Names, with a short tag for each process. A set of processes is their tags in a row, a label is
/// such a set and a number, and a zone is `[knowers|marks|stand-in]`.
pub struct ZoneNames<'a> {
    pub names: Names<'a>,
    /// `None` if there are too many processes, which then keep their names.
    tags: Option<Vec<char>>,
    /// The processes of each letter.
    loc: Vec<ProcessSet>,
}

/// The digit that a name ends in, or else its initial.
fn digit_or_initial(name: &str) -> Option<char> {
    name.chars().next_back().filter(char::is_ascii_digit).or_else(|| initial(name))
}

fn initial(name: &str) -> Option<char> {
    name.chars().next().filter(|c| c.is_alphanumeric())?.to_uppercase().next()
}

impl<'a> ZoneNames<'a> {
    pub fn new(names: Names<'a>) -> Self {
        let processes = &names.draft.processes;
        let mut loc = vec![ProcessSet::EMPTY; names.draft.letters.len()];
        for (id, process) in Process::all(processes.len()).zip(processes) {
            for letter in &process.letters {
                loc[letter.index()] |= ProcessSet::of(id);
            }
        }
        if processes.len() > MOST_TAGGED {
            return Self { names, tags: None, loc };
        }
        let distinct = |tag: fn(&str) -> Option<char>| {
            let tags: Vec<char> =
                processes.iter().map(|it| tag(&it.name)).collect::<Option<_>>()?;
            (0..tags.len()).all(|index| !tags[..index].contains(&tags[index])).then_some(tags)
        };
        let by_position = || ('1'..='9').take(processes.len()).collect();
        let tags = distinct(digit_or_initial).or_else(|| distinct(initial));
        Self { names, tags: Some(tags.unwrap_or_else(by_position)), loc }
    }

    pub fn tag(&self, process: Process) -> String {
        match &self.tags {
            Some(tags) => tags[process.index()].to_string(),
            None => self.names.process(process),
        }
    }

    /// "13", or among many processes "p1+p3..p12".
    pub fn set(&self, processes: ProcessSet) -> String {
        if self.tags.is_some() {
            return processes.iter().map(|process| self.tag(process)).collect();
        }
        let members: Vec<Process> = processes.iter().collect();
        let mut pieces = Vec::new();
        for run in members.chunk_by(|one, next| one.index() + 1 == next.index()) {
            match *run {
                [first, _, .., last] => {
                    pieces.push(format!("{}..{}", self.tag(first), self.tag(last)))
                }
                _ => pieces.extend(run.iter().map(|&process| self.tag(process))),
            }
        }
        pieces.join("+")
    }

    /// "13.0", or "13.?" before it is numbered.
    pub fn label(&self, label: Label) -> String {
        let team = self.set(match label.letter() {
            Some(letter) => self.loc[letter.index()],
            None => Process::all(self.names.draft.processes.len()).collect(),
        });
        match label.number() {
            Some(number) => format!("{team}.{number}"),
            None => format!("{team}.?"),
        }
    }

    /// `q1 [123|13.0,23.0,23.0|] [13|13.1,-,13.1|db]`.
    pub fn local(&self, local: &LocalState) -> String {
        let mut text = self.names.state(local.state);
        let are_letters_short = self.names.draft.letters.iter().all(|it| it.chars().count() == 1);
        for zone in &local.zones {
            let letters: Vec<String> =
                zone.word().iter().map(|&it| self.names.letter(it)).collect();
            let word = letters.join(if are_letters_short { "" } else { " " });
            text += &format!(" [{}|{}|{word}]", self.set(zone.knowers()), self.marks(zone));
        }
        text
    }

    /// A label or a dash for each process. Among many, each label once, after its lanes.
    fn marks(&self, zone: &Zone) -> String {
        let mut written = Vec::new();
        if let Some(tags) = &self.tags {
            written.resize(tags.len(), "-".to_owned());
            for (lane, label) in zone.marks() {
                written[lane.index()] = self.label(label);
            }
        } else {
            for (label, lanes) in Self::lanes_by_label(zone) {
                written.push(format!("{}:{}", self.set(lanes), self.label(label)));
            }
        }
        written.join(",")
    }

    fn lanes_by_label(zone: &Zone) -> Vec<(Label, ProcessSet)> {
        let mut found: Vec<(Label, ProcessSet)> = Vec::new();
        for (lane, label) in zone.marks() {
            match found.iter_mut().rfind(|(known, _)| *known == label) {
                Some((_, lanes)) => *lanes |= ProcessSet::of(lane),
                None => found.push((label, ProcessSet::of(lane))),
            }
        }
        found
    }
}
