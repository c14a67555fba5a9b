//! Marking projects against a reference, and against their own test words.
//!
//! ```
//! use foata_formats::compare::Reference;
//! use foata_formats::link;
//!
//! let shuffle = link::read("#example=shuffle").unwrap();
//! let reference = Reference::new(&shuffle, true).unwrap();
//! assert!(reference.mark("mine", b"#example=figure-one", Default::default()).equivalent);
//! ```

use foata_core::{Difference, Draft, Language, Letter};
use serde::{Deserialize, Serialize};

use crate::exercise::Task;
use crate::export::escape;
use crate::import::{self, Choices};
use crate::{Error, Project, syntax};

/// What answers are compared with.
#[derive(Clone, Debug)]
pub struct Reference {
    language: Language,
    letters: Vec<String>,
    /// The processes that an answer must be distributed for, if it must.
    processes: Option<Draft>,
}

/// How one file compares.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Mark {
    /// The file's name.
    pub file: String,
    /// The title of the project in it.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub title: String,
    /// Whether it is right.
    pub equivalent: bool,
    /// A shortest word on which it differs from the reference.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<Vec<String>>,
    /// Whether the reference accepts that word.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reference_accepts: Option<bool>,
    /// Why it could not be compared.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
    /// What was interpreted on opening it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notices: Vec<String>,
}

impl Reference {
    /// The specification of `project`, for answers that must be `distributed` networks or need not.
    /// An exercise stands for its reference, and its task can ask for distributed answers too.
    ///
    /// # Errors
    ///
    /// If it has no language, or no processes to distribute an answer over.
    pub fn new(project: &Project, distributed: bool) -> Result<Self, Error> {
        if let Some(exercise) = &project.exercise {
            return Self::new(
                &exercise.reference,
                distributed || exercise.task == Task::Distribute,
            );
        }
        if distributed && project.draft.processes.is_empty() {
            return Err(Error("it has no processes for an answer to be distributed over".into()));
        }
        let processes = distributed.then(|| project.draft.without_states());
        Ok(Self { language: language(project)?, letters: project.draft.letters.clone(), processes })
    }

    /// `None` if `answer` is right. Any reference that it carries itself plays no part.
    ///
    /// # Errors
    ///
    /// If it has no language, or should be distributed and is not.
    pub fn compare(&self, answer: &Project) -> Result<Option<Difference>, Error> {
        if let Some(processes) = &self.processes {
            let Some(network) = &answer.network else {
                return Err(Error("it is not distributed: it has no parts".into()));
            };
            let refusal = |why| Error(format!("it is not distributed: {why}"));
            network.check_distributed(&answer.draft, processes).map_err(refusal)?;
        }
        Ok(self.language.difference(&language(answer)?))
    }

    /// Opens the `bytes` of the `file` with this name, and compares what it holds. In another
    /// tool's file, a label such as `xy` that is spelt from the reference's letters is that word.
    pub fn mark(&self, file: &str, bytes: &[u8], choices: Choices) -> Mark {
        let choices = Choices { expected_letters: self.letters.clone(), ..choices };
        let opened = match import::open_without_product(bytes, choices) {
            Ok(opened) => opened,
            Err(error) => return Mark::failed(file, error),
        };
        let mut mark = Mark { file: file.to_owned(), notices: opened.notices, ..Mark::default() };
        match self.compare(&opened.project) {
            Ok(None) => mark.equivalent = true,
            Ok(Some(Difference { word, is_accepted, .. })) => {
                mark.counterexample = Some(word);
                mark.reference_accepts = Some(is_accepted);
            }
            Err(error) => mark.error = Some(error.to_string()),
        }
        Mark { title: opened.project.title, ..mark }
    }
}

impl Mark {
    /// The mark of a `file` that could not be read at all.
    pub fn failed(file: &str, why: impl ToString) -> Self {
        Self { file: file.to_owned(), error: Some(why.to_string()), ..Self::default() }
    }

    /// The counterexample as it would be typed.
    pub fn typed_counterexample(&self) -> Option<String> {
        let word = self.counterexample.as_ref()?;
        let names: Vec<String> = word.iter().map(|name| syntax::typed(name)).collect();
        Some(if names.is_empty() { "ε".into() } else { names.join(" ") })
    }
}

fn language(project: &Project) -> Result<Language, Error> {
    let flat = project.flatten(&mut |_| ())?;
    Language::of(&flat.draft).map_err(|error| Error(error.to_string()))
}

/// A table with a row for each mark. No cell can be taken for a formula by a spreadsheet.
pub fn csv(marks: &[Mark]) -> String {
    let yes_or_no = |holds: bool| if holds { "yes" } else { "no" };
    let mut text =
        String::from("file,title,equivalent,counterexample,reference_accepts,error,notices\r\n");
    for mark in marks {
        let cells = [
            mark.file.as_str(),
            &mark.title,
            yes_or_no(mark.equivalent),
            &mark.typed_counterexample().unwrap_or_default(),
            mark.reference_accepts.map_or("", yes_or_no),
            mark.error.as_deref().unwrap_or_default(),
            &mark.notices.join(" "),
        ];
        text += cells.map(escape::csv).join(",").as_str();
        text += "\r\n";
    }
    text
}

/// A test word that does not get its verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct FailedWord {
    /// The word, as it was typed.
    pub word: String,
    /// Whether it is one to accept.
    pub should_accept: bool,
    /// Why it cannot be read, if that is what is wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
}

/// The test words of `project` that `accepts` gives the wrong verdict.
pub fn failed_words(
    project: &Project,
    mut accepts: impl FnMut(&[Letter]) -> bool,
) -> Vec<FailedWord> {
    let mut failed = Vec::new();
    for (list, should_accept) in [(&project.words.accept, true), (&project.words.reject, false)] {
        for typed in list {
            let error = match syntax::read_word(&project.draft, typed) {
                Ok(word) if accepts(&word) == should_accept => continue,
                Ok(_) => None,
                Err(error) => Some(error.to_string()),
            };
            failed.push(FailedWord { word: typed.clone(), should_accept, error });
        }
    }
    failed
}
