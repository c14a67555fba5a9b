//! Writing a project file.

use std::collections::BTreeMap;

use foata_core::network::{Network, Part};
use foata_core::{Bag, Draft, DraftState, Recipe, State};

use super::{NEWEST_VERSION, VERSION};
use crate::exercise::{Exercise, Task};
use crate::json::quoted;
use crate::{Layout, Point, Project, Run, TestWords, families};

/// Writes a project file, with a line for each process, transition and position.
pub fn write(project: &Project) -> String {
    Writer::Spaced.project(project) + "\n"
}

/// The same without any white space, for links and browser storage.
pub fn write_compact(project: &Project) -> String {
    Writer::Compact.project(project)
}

/// JSON is put together from strings because no serialiser breaks lines at one depth only.
#[derive(Clone, Copy, PartialEq)]
enum Writer {
    Spaced,
    Compact,
}

/// How the items of an array or object are set out, where there is white space at all.
#[derive(Clone, Copy)]
enum Spread {
    OneLine,
    /// Each item has a line, and the closing bracket is indented by `indent`.
    Lines {
        indent: &'static str,
    },
}

const WHOLE_FILE: Spread = Spread::Lines { indent: "" };
const LONG_FIELD: Spread = Spread::Lines { indent: "  " };
const PART: Spread = Spread::Lines { indent: "    " };
const LONG_FIELD_OF_PART: Spread = Spread::Lines { indent: "      " };

impl Writer {
    fn comma(self) -> &'static str {
        match self {
            Self::Spaced => ", ",
            Self::Compact => ",",
        }
    }

    /// What goes between a pair of brackets.
    fn join(self, items: &[String], spread: Spread) -> String {
        match spread {
            Spread::Lines { indent } if self == Self::Spaced && !items.is_empty() => {
                let lines = items.join(&format!(",\n{indent}  "));
                format!("\n{indent}  {lines}\n{indent}")
            }
            _ => items.join(self.comma()),
        }
    }

    fn array(self, items: &[String], spread: Spread) -> String {
        format!("[{}]", self.join(items, spread))
    }

    fn object(self, entries: &[String], spread: Spread) -> String {
        format!("{{{}}}", self.join(entries, spread))
    }

    fn entry(self, key: &str, value: &str) -> String {
        match self {
            Self::Spaced => format!("{}: {value}", quoted(key)),
            Self::Compact => format!("{}:{value}", quoted(key)),
        }
    }

    fn names<'a>(self, names: impl Iterator<Item = &'a str>) -> String {
        self.array(&names.map(quoted).collect::<Vec<_>>(), Spread::OneLine)
    }

    fn project(self, project: &Project) -> String {
        let Project { title, notes, draft, family, network, exercise, run, words, .. } = project;
        // Older copies of Foata go on opening whatever they could have written.
        let has_new_construction = Recipe::from(project.run.options) != project.run.recipe();
        let is_new = network.is_some() || exercise.is_some() || has_new_construction;
        let version = if is_new { NEWEST_VERSION } else { VERSION };
        let mut entries = vec![self.entry("version", &version.to_string())];
        if !title.is_empty() {
            entries.push(self.entry("title", &quoted(title)));
        }
        if !notes.is_empty() {
            entries.push(self.entry("notes", &quoted(notes)));
        }
        if let Some(network) = network {
            entries.extend(self.network(project, network));
        } else if let Some((family, n)) = family {
            let member =
                [self.entry("name", &quoted(family.name())), self.entry("n", &n.to_string())];
            entries.push(self.entry("family", &self.object(&member, Spread::OneLine)));
        } else {
            entries.extend(self.automaton(draft));
        }
        if !draft.bags.is_empty() {
            let bags: Vec<String> = draft.bags.iter().map(|bag| self.bag(draft, bag)).collect();
            entries.push(self.entry("bags", &self.array(&bags, LONG_FIELD)));
        }
        if network.is_none() && has_own_positions(project) {
            entries.push(self.positions(&draft.states, &project.positions, LONG_FIELD));
        }
        if network.is_none() && !project.bends.is_empty() {
            entries.push(self.bends(&draft.states, &project.bends, LONG_FIELD));
        }
        if *run != Run::default() {
            entries.push(self.entry("run", &self.run(run)));
        }
        if *words != TestWords::default() {
            entries.push(self.entry("words", &self.words(words)));
        }
        if let Some(exercise) = exercise {
            entries.push(self.entry("exercise", &self.exercise(exercise)));
        }
        self.object(&entries, WHOLE_FILE)
    }

    /// The entries that stand in place of an automaton's.
    fn network(self, project: &Project, network: &Network) -> Vec<String> {
        let draft = &project.draft;
        let mut parts = Vec::new();
        for (index, part) in network.parts.iter().enumerate() {
            parts.push(self.part(draft, part, project.part_layouts.get(index)));
        }
        let mut entries = vec![
            self.entry("processes", &self.processes(draft)),
            self.entry("letters", &self.names(draft.letters.iter().map(String::as_str))),
            self.entry("parts", &self.array(&parts, LONG_FIELD)),
        ];
        if let Some(tuples) = &network.accepting_together {
            let mut written = Vec::new();
            for tuple in tuples {
                let states = network.parts.iter().zip(tuple).map(|(it, at)| &it.states[at.index()]);
                written.push(self.names(states.map(|state| state.name.as_str())));
            }
            entries.push(self.entry("accepting_together", &self.array(&written, LONG_FIELD)));
        }
        entries
    }

    fn part(self, over: &Draft, part: &Part, layout: Option<&Layout>) -> String {
        let states: Vec<String> = part.states.iter().map(|state| quoted(&state.name)).collect();
        let mut arrows = Vec::with_capacity(part.arrows.len());
        for arrow in &part.arrows {
            let letter = quoted(arrow.letter.map_or("", |letter| over.letter_name(letter)));
            let from = states[arrow.from.index()].clone();
            let mut items = vec![from, letter, states[arrow.to.index()].clone()];
            items.extend(arrow.tag.map(|tag| tag.to_string()));
            arrows.push(self.array(&items, Spread::OneLine));
        }
        let accepting = part.states.iter().filter(|state| state.accepting);
        let mut entries = vec![self.entry("name", &quoted(&part.name))];
        if !part.listed.is_empty() {
            let listed = part.listed.iter().map(|&letter| over.letter_name(letter));
            entries.push(self.entry("letters", &self.names(listed)));
        }
        entries.extend([
            self.entry("states", &self.array(&states, Spread::OneLine)),
            self.entry("initial", part.initial.map_or("null", |state| &states[state.index()])),
            self.entry("accepting", &self.names(accepting.map(|state| state.name.as_str()))),
            self.entry("transitions", &self.array(&arrows, LONG_FIELD_OF_PART)),
        ]);
        if let Some(Layout { positions, bends }) = layout {
            if !positions.is_empty() {
                entries.push(self.positions(&part.states, positions, Spread::OneLine));
            }
            if !bends.is_empty() {
                entries.push(self.bends(&part.states, bends, Spread::OneLine));
            }
        }
        self.object(&entries, PART)
    }

    fn exercise(self, Exercise { statement, task, reference }: &Exercise) -> String {
        let task = match task {
            Task::Distribute => "distribute",
            Task::Model => "model",
        };
        let entries = [
            self.entry("statement", &quoted(statement)),
            self.entry("task", &quoted(task)),
            self.entry("reference", &write_compact(reference)),
        ];
        self.object(&entries, LONG_FIELD)
    }

    /// The entries that a family stands for.
    fn automaton(self, draft: &Draft) -> [String; 6] {
        // The page saves after every edit, so each name is quoted only once.
        let states: Vec<String> = draft.states.iter().map(|state| quoted(&state.name)).collect();
        let letters: Vec<String> = draft.letters.iter().map(|name| quoted(name)).collect();
        let comma = self.comma();
        let mut transitions = Vec::with_capacity(draft.transitions.len());
        for transition in &draft.transitions {
            let from = &states[transition.from.index()];
            let letter = transition.letter.map_or("\"\"", |letter| &letters[letter.index()]);
            let to = &states[transition.to.index()];
            transitions.push(["[", from, comma, letter, comma, to, "]"].concat());
        }
        let initial = draft.initial.map_or("null", |state| &states[state.index()]);
        let accepting = draft.states.iter().filter(|state| state.accepting);
        [
            self.entry("processes", &self.processes(draft)),
            self.entry("letters", &self.array(&letters, Spread::OneLine)),
            self.entry("states", &self.array(&states, Spread::OneLine)),
            self.entry("initial", initial),
            self.entry("accepting", &self.names(accepting.map(|state| state.name.as_str()))),
            self.entry("transitions", &self.array(&transitions, LONG_FIELD)),
        ]
    }

    fn processes(self, draft: &Draft) -> String {
        let mut entries = Vec::new();
        for process in &draft.processes {
            let letters = process.letters.iter().map(|&letter| draft.letter_name(letter));
            entries.push(self.entry(&process.name, &self.names(letters)));
        }
        self.object(&entries, LONG_FIELD)
    }

    fn bag(self, draft: &Draft, bag: &Bag) -> String {
        let outer = quoted(draft.process_name(bag.outer));
        let inner = self.names(bag.inner.iter().map(|&inner| draft.process_name(inner)));
        self.object(&[self.entry("outer", &outer), self.entry("inner", &inner)], Spread::OneLine)
    }

    fn positions(self, states: &[DraftState], positions: &[Point], spread: Spread) -> String {
        let mut entries = Vec::new();
        for (state, Point(x, y)) in states.iter().zip(positions) {
            let point = self.array(&[x.to_string(), y.to_string()], Spread::OneLine);
            entries.push(self.entry(&state.name, &point));
        }
        self.entry("positions", &self.object(&entries, spread))
    }

    fn bends(
        self,
        states: &[DraftState],
        bends: &BTreeMap<(State, State), i32>,
        spread: Spread,
    ) -> String {
        let name = |state: State| quoted(&states[state.index()].name);
        let mut items = Vec::new();
        for (&(from, to), bend) in bends {
            items.push(self.array(&[name(from), name(to), bend.to_string()], Spread::OneLine));
        }
        self.entry("bends", &self.array(&items, spread))
    }

    /// Only what differs from the default.
    fn run(self, run: &Run) -> String {
        let Run { word, step, phase, finale, weakening, predict, .. } = run;
        let recipe = run.recipe();
        let usual = Run::default();
        let mut entries = Vec::new();
        if !word.is_empty() {
            entries.push(self.entry("word", &quoted(word)));
        }
        if *step > 0 {
            entries.push(self.entry("step", &step.to_string()));
        }
        if *phase != usual.phase {
            entries.push(self.entry("phase", &quoted(phase.name())));
        }
        if *finale {
            entries.push(self.entry("final", "true"));
        }
        if recipe.construction != usual.recipe().construction {
            entries.push(self.entry("construction", &quoted(recipe.construction.name())));
        }
        if recipe.cut != usual.recipe().cut {
            entries.push(self.entry("cut", &quoted(recipe.cut.name())));
        }
        for (key, bound) in
            [("k", recipe.k), ("keep", weakening.keep), ("modulus", weakening.modulus)]
        {
            if let Some(bound) = bound {
                entries.push(self.entry(key, &bound.to_string()));
            }
        }
        if *predict {
            entries.push(self.entry("predict", "true"));
        }
        self.object(&entries, Spread::OneLine)
    }

    fn words(self, words: &TestWords) -> String {
        let accept = self.names(words.accept.iter().map(String::as_str));
        let reject = self.names(words.reject.iter().map(String::as_str));
        self.object(&[self.entry("accept", &accept), self.entry("reject", &reject)], LONG_FIELD)
    }
}

/// Whether any state has a position that reading the file would not give it anyway.
fn has_own_positions(project: &Project) -> bool {
    let Project { draft, positions, .. } = project;
    if draft.states.is_empty() || positions.is_empty() {
        return false;
    }
    match project.family {
        Some((family, n)) => *positions != families::positions(family, n, draft),
        None => true,
    }
}
