use foata_core::{Draft, Letter, State};
use serde_json::value::RawValue;

use super::{VERSION, json_error};
use crate::ordered::Ordered;
use crate::{Error, Project, Run, TestWords, gallery};

/// Writes a project file, with a line for each process, transition and position.
pub fn write(project: &Project) -> String {
    Writer { spaced: true }.project(project) + "\n"
}

/// The same without any white space, for links and browser storage.
pub fn write_compact(project: &Project) -> String {
    Writer { spaced: false }.project(project)
}

/// The project file `file` under another title. Nothing else in it is read, or changed.
pub fn retitle(file: &str, title: &str) -> Result<String, Error> {
    let Ordered::<&RawValue>(fields) = serde_json::from_str(file).map_err(json_error)?;
    let writer = Writer { spaced: false };
    let others = fields.iter().filter(|field| field.0 != "title");
    let mut entries: Vec<String> = others.map(|(key, raw)| writer.entry(key, raw.get())).collect();
    entries.insert(entries.len().min(1), writer.entry("title", &text(title)));
    Ok(writer.join(['{', '}'], &entries, None))
}

/// JSON is put together from strings because no serialiser breaks lines at one depth only.
struct Writer {
    spaced: bool,
}

fn text(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

impl Writer {
    fn join(&self, [open, close]: [char; 2], items: &[String], depth: Option<usize>) -> String {
        match depth.filter(|_| self.spaced && !items.is_empty()) {
            Some(depth) => {
                let outer = format!("\n{}", "  ".repeat(depth));
                format!("{open}{outer}  {}{outer}{close}", items.join(&format!(",{outer}  ")))
            }
            None => format!("{open}{}{close}", items.join(if self.spaced { ", " } else { "," })),
        }
    }

    fn array(&self, items: &[String]) -> String {
        self.join(['[', ']'], items, None)
    }

    fn names(&self, names: &mut dyn Iterator<Item = &str>) -> String {
        self.array(&names.map(text).collect::<Vec<_>>())
    }

    fn entry(&self, key: &str, value: &str) -> String {
        format!("{}:{}{value}", text(key), if self.spaced { " " } else { "" })
    }

    fn object(&self, fields: &[(&str, Option<String>)], depth: Option<usize>) -> String {
        let given = fields.iter().filter_map(|(key, value)| Some(self.entry(key, value.as_ref()?)));
        self.join(['{', '}'], &given.collect::<Vec<_>>(), depth)
    }

    fn project(&self, project: &Project) -> String {
        let Project { title, notes, draft, family, positions, bends, run, words } = project;
        let lines = |brackets, items: Vec<String>| {
            (!items.is_empty()).then(|| self.join(brackets, &items, Some(1)))
        };
        let state = |state: State| text(draft.state_name(state));
        let mut fields = vec![
            ("version", Some(VERSION.to_string())),
            ("title", (!title.is_empty()).then(|| text(title))),
            ("notes", (!notes.is_empty()).then(|| text(notes))),
        ];
        match family {
            Some((family, n)) => {
                let parameters = [("name", Some(text(family.name()))), ("n", Some(n.to_string()))];
                fields.push(("family", Some(self.object(&parameters, None))));
            }
            None => fields.extend(self.draft(draft)),
        }
        let bags = draft.bags.iter().map(|bag| {
            let inner = self.names(&mut bag.inner.iter().map(|&inner| draft.process_name(inner)));
            let outer = text(draft.process_name(bag.outer));
            self.object(&[("outer", Some(outer)), ("inner", Some(inner))], None)
        });
        let generated =
            family.is_some_and(|(family, n)| *positions == gallery::positions(family, n, draft));
        let places =
            draft.states.iter().zip(positions).filter(|_| !generated).map(|(state, at)| {
                self.entry(&state.name, &self.array(&[at.0.to_string(), at.1.to_string()]))
            });
        let bends = (bends.iter())
            .map(|(&(from, to), bend)| self.array(&[state(from), state(to), bend.to_string()]));
        let list = |words: &[String]| Some(self.names(&mut words.iter().map(String::as_str)));
        let lists = [("accept", list(&words.accept)), ("reject", list(&words.reject))];
        fields.extend([
            ("bags", lines(['[', ']'], bags.collect())),
            ("positions", lines(['{', '}'], places.collect())),
            ("bends", lines(['[', ']'], bends.collect())),
            ("run", (*run != Run::default()).then(|| self.run(run))),
            ("words", (*words != TestWords::default()).then(|| self.object(&lists, Some(1)))),
        ]);
        self.object(&fields, Some(0))
    }

    fn draft(&self, draft: &Draft) -> [(&'static str, Option<String>); 6] {
        let letters = |own: &[Letter]| self.names(&mut own.iter().map(|&a| draft.letter_name(a)));
        let processes = draft.processes.iter().map(|p| self.entry(&p.name, &letters(&p.letters)));
        // The page saves after every edit, so each name is quoted only once.
        let states: Vec<String> = draft.states.iter().map(|state| text(&state.name)).collect();
        let read: Vec<String> = draft.letters.iter().map(|name| text(name)).collect();
        let comma = if self.spaced { ", " } else { "," };
        let transitions = draft.transitions.iter().map(|t| {
            let letter = t.letter.map_or("\"\"", |letter| &read[letter.index()]);
            let (from, to) = (&states[t.from.index()], &states[t.to.index()]);
            ["[", from, comma, letter, comma, to, "]"].concat()
        });
        let accepting = draft.states.iter().filter(|state| state.accepting);
        [
            ("processes", Some(self.join(['{', '}'], &processes.collect::<Vec<_>>(), Some(1)))),
            ("letters", Some(self.array(&read))),
            ("states", Some(self.array(&states))),
            ("initial", Some(draft.initial.map_or("null".into(), |at| text(draft.state_name(at))))),
            ("accepting", Some(self.names(&mut accepting.map(|state| state.name.as_str())))),
            ("transitions", Some(self.join(['[', ']'], &transitions.collect::<Vec<_>>(), Some(1)))),
        ]
    }

    fn run(&self, run: &Run) -> String {
        let Run { word, step, phase, finale, options, weakening, predict } = run;
        let usual = Run::default();
        let name = |name: &str, usual: &str| (name != usual).then(|| text(name));
        let number = |number: Option<u32>| number.map(|number| number.to_string());
        let fields = [
            ("word", name(word, "")),
            ("step", (*step > 0).then(|| step.to_string())),
            ("phase", name(phase.name(), usual.phase.name())),
            ("final", finale.then(|| "true".into())),
            ("construction", name(options.construction.name(), usual.options.construction.name())),
            ("cut", name(options.cut.name(), usual.options.cut.name())),
            ("k", number(options.k)),
            ("keep", number(weakening.keep)),
            ("modulus", number(weakening.modulus)),
            ("predict", predict.then(|| "true".into())),
        ];
        self.object(&fields, None)
    }
}
