//! The built-in examples. A link names one and relies on its content, so only layouts and notes
//! may ever change.

use foata_core::Family;

use crate::{Error, Project, Run, families, file, syntax};

/// A built-in example.
#[derive(Debug)]
#[non_exhaustive]
pub struct Example {
    /// What a link calls it, as in `#example=running`.
    pub name: &'static str,
    /// What people call it.
    pub title: &'static str,
    /// A line for the gallery.
    pub summary: &'static str,
    source: Source,
}

#[derive(Debug)]
enum Source {
    File(&'static str),
    Family { family: Family, usual_n: u32, notes: &'static str },
}

macro_rules! file {
    ($name:literal, $title:literal, $summary:literal) => {
        Example {
            name: $name,
            title: $title,
            summary: $summary,
            source: Source::File(include_str!(concat!("../gallery/", $name, ".json"))),
        }
    };
}

/// Every example, in the order in which the page shows them.
pub const EXAMPLES: &[Example] = &[
    file!("running", "Running example", "Three processes, 4-fair. The run that the paper follows."),
    file!("shuffle", "Shuffle", "Two processes count alone, and may meet when their counts agree."),
    Example {
        name: "two-of",
        title: "Two of n",
        summary: "Any two processes act, then all meet. It is 3-fair however many there are.",
        source: Source::Family {
            family: Family::TwoOf,
            usual_n: 5,
            notes: "Exactly two processes act between meetings. In the last round three do: the \
                    DFA dies, and nobody can know it until they next meet.",
        },
    },
    file!("figure-one", "The first figure", "Shuffle as an asynchronous automaton, drawn by hand."),
    file!("projections", "Projections", "The obvious way to distribute Shuffle, and why it fails."),
    file!(
        "buffer",
        "Two-slot buffer",
        "A producer, a buffer and a consumer, as three small parts."
    ),
    file!("mutex", "Mutex", "Two clients and the lock that lets one in at a time."),
    file!("two-locks", "Two locks", "Taken in opposite orders, they can deadlock."),
    file!("token-ring", "Token ring", "Four stations pass a token on, and work on their own."),
    file!(
        "gossip",
        "Gossip",
        "Which of two reports is newer? Unfair and cyclic, so it needs zones."
    ),
    file!("parity", "Parity", "The paper’s unfair DFA, kept to its k-fair runs."),
    file!("dinner", "Dinner for four", "Philosophers who sit opposite eat at the same time."),
    Example {
        name: "philosophers",
        title: "Dining philosophers",
        summary: "The paper’s case study, with k = 2n. Fairness does not mean that everyone eats.",
        source: Source::Family {
            family: Family::Philosophers,
            usual_n: 5,
            notes: "Taking or dropping a chopstick is a letter of both philosophers beside it. \
                    The DFA lets a philosopher be ignored for ever, so only its k-fair runs are \
                    kept.",
        },
    },
    Example {
        name: "philosophers-eating",
        title: "Philosophers who eat",
        summary: "Chopsticks go back only after a meal, so the table can deadlock.",
        source: Source::Family {
            family: Family::Eating,
            usual_n: 3,
            notes: "A philosopher drops both chopsticks at once, after eating. Fairness makes \
                    everyone take part in letters, not eat: watching a neighbour counts. This \
                    run ends with every philosopher holding one chopstick.",
        },
    },
    file!("servers", "Two servers", "Unfair as a whole, but each server is fair to its client."),
    file!(
        "office",
        "A deeper tree",
        "Three levels of bags: work goes down, and news comes back up."
    ),
    file!(
        "pipeline",
        "Pipeline",
        "Acyclic communication with one process to a bag, and no fairness."
    ),
    Example {
        name: "lower-bound",
        title: "Lower bound",
        summary: "A small DFA whose last process must tell 2^(n/4) histories apart.",
        source: Source::Family {
            family: Family::LowerBound,
            usual_n: 8,
            notes: "A message travels from process 0 to process n, and takes one of two routes \
                    through each block of four. To reject locally, process n has to remember \
                    every choice.",
        },
    },
    file!(
        "tight-view",
        "How late news can be",
        "A view can be wrong about a step k − 1 letters back."
    ),
    file!(
        "tight-cut",
        "How much must be kept",
        "A run that goes wrong if only 2k − 4 letters are kept."
    ),
];

impl Example {
    pub(crate) fn named(name: &str) -> Result<&'static Self, Error> {
        if let Some(example) = EXAMPLES.iter().find(|example| example.name == name) {
            return Ok(example);
        }
        let names: Vec<&str> = EXAMPLES.iter().map(|example| example.name).collect();
        if names.iter().any(|whole| whole.starts_with(name)) {
            Err(Error(format!("there is no example “{name}”; the link looks cut short")))
        } else {
            Err(Error(format!("there is no example “{name}”; there are {}", names.join(", "))))
        }
    }

    /// Its family and usual n, if it is generated.
    pub fn family(&self) -> Option<(Family, u32)> {
        match self.source {
            Source::File(_) => None,
            Source::Family { family, usual_n, .. } => Some((family, usual_n)),
        }
    }

    /// The example, of size `n` if it has sizes.
    ///
    /// # Errors
    ///
    /// If its family has no member `n`.
    pub fn open(&self, n: Option<u32>) -> Result<Project, Error> {
        self.open_without_product(n)?.with_product()
    }

    pub(crate) fn open_without_product(&self, n: Option<u32>) -> Result<Project, Error> {
        match self.source {
            Source::File(text) => {
                Ok(Project { title: self.title.into(), ..file::read_without_product(text)? })
            }
            Source::Family { family, usual_n, .. } => {
                let member = families::member(family, n.unwrap_or(usual_n))?;
                Ok(self.with_title_notes_and_run(member))
            }
        }
    }

    /// Makes a bare `member` of this example's family into the example.
    fn with_title_notes_and_run(&self, mut member: Project) -> Project {
        let Source::Family { notes, .. } = self.source else { return member };
        let Some((family, n)) = member.family else { return member };
        member.title = match family {
            Family::TwoOf => format!("Two of {n}"),
            _ => format!("{}, n = {n}", self.title),
        };
        member.notes = notes.into();
        let word = families::sample_word(family, n, &member.draft);
        member.run.word = syntax::write_word(&member.draft, &word);
        if matches!(family, Family::Philosophers | Family::Eating) {
            member.run.options.k = Some(2 * n);
        }
        member
    }
}

/// An example that a project differs from in nothing but its run.
pub(crate) struct Unedited {
    pub example: &'static Example,
    /// The run that the example opens with.
    pub usual_run: Run,
}

/// The example that `project` is, whatever its run.
pub(crate) fn recognise(project: &Project) -> Option<Unedited> {
    let example = EXAMPLES.iter().find(|example| match project.family {
        Some((family, _)) => example.name == family.name(),
        None => example.title == project.title && example.family().is_none(),
    })?;
    let mut original = match project.family {
        // Generating a large family again would take a while, and only its bags can differ.
        Some(_) if !project.draft.bags.is_empty() => return None,
        Some((family, n)) => example.with_title_notes_and_run(Project {
            draft: project.draft.clone(),
            family: project.family,
            positions: families::positions(family, n, &project.draft),
            ..Project::default()
        }),
        None if project.draft.states.is_empty() => example.open_without_product(None).ok()?,
        None => example.open(None).ok()?,
    };
    let usual_run = std::mem::replace(&mut original.run, project.run.clone());
    if original == *project { Some(Unedited { example, usual_run }) } else { None }
}
