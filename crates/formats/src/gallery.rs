//! The built-in examples. A link names one and relies on its content, so none may ever change.

use foata_core::{Draft, Family, Letter, limits};

use crate::{Error, Point, Project, Run, file, syntax};

pub struct Example {
    pub name: &'static str,
    pub title: &'static str,
    /// A line for the gallery.
    pub summary: &'static str,
    source: Source,
}

enum Source {
    File(&'static str),
    /// A family, its usual n, and its notes.
    Family(Family, u32, &'static str),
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

pub const EXAMPLES: &[Example] = &[
    file!("running", "Running example", "Three processes, 4-fair. The run that the paper follows."),
    file!("shuffle", "Shuffle", "Two processes count alone, and may meet when their counts agree."),
    Example {
        name: "two-of",
        title: "Two of n",
        summary: "Any two processes act, then all meet. It is 3-fair however many there are.",
        source: Source::Family(
            Family::TwoOf,
            5,
            "Exactly two processes act between meetings. In the last round three do: the DFA dies, \
             and nobody can know it until they next meet.",
        ),
    },
    file!("parity", "Parity", "The paper’s unfair DFA, kept to its k-fair runs."),
    Example {
        name: "philosophers",
        title: "Dining philosophers",
        summary: "Chopsticks are taken and dropped freely, and k = 2n lets nobody wait for long.",
        source: Source::Family(
            Family::Philosophers,
            5,
            "Taking or dropping a chopstick is a letter of both philosophers beside it. The DFA \
             lets a philosopher be ignored for ever, so only its k-fair runs are kept.",
        ),
    },
    Example {
        name: "philosophers-eating",
        title: "Philosophers who eat",
        summary: "Chopsticks go back only after a meal, so the table can deadlock.",
        source: Source::Family(
            Family::Eating,
            3,
            "A philosopher drops both chopsticks at once, after eating. Fairness makes everyone \
             take part in letters, not eat: watching a neighbour counts. This run ends with every \
             philosopher holding one chopstick.",
        ),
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
        source: Source::Family(
            Family::LowerBound,
            8,
            "A message travels from process 0 to process n, and takes one of two routes through \
             each block of four. To reject locally, process n has to remember every choice.",
        ),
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
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        EXAMPLES.iter().find(|example| example.name == name).ok_or_else(|| {
            let names: Vec<&str> = EXAMPLES.iter().map(|example| example.name).collect();
            Error(match names.iter().any(|whole| whole.starts_with(name)) {
                true => format!("there is no example “{name}”; the link looks cut short"),
                false => format!("there is no example “{name}”; there are {}", names.join(", ")),
            })
        })
    }

    /// Its family and usual n, if it is generated.
    pub fn family(&self) -> Option<(Family, u32)> {
        match self.source {
            Source::File(_) => None,
            Source::Family(family, n, _) => Some((family, n)),
        }
    }

    /// The example, of size `n` if it has sizes.
    pub fn open(&self, n: Option<u32>) -> Result<Project, Error> {
        match self.source {
            Source::File(text) => Ok(Project { title: self.title.into(), ..file::read(text)? }),
            Source::Family(family, usual, _) => {
                Ok(self.dress(generated(family, n.unwrap_or(usual))?))
            }
        }
    }

    /// Gives a generated project its title, notes and run.
    fn dress(&self, mut project: Project) -> Project {
        if let (Source::Family(_, _, notes), Some((family, n))) = (&self.source, project.family) {
            project.title = match family {
                Family::TwoOf => format!("Two of {n}"),
                _ => format!("{}, n = {n}", self.title),
            };
            project.notes = (*notes).into();
            project.run.word = syntax::write_word(&project.draft, &word(family, n, &project.draft));
            project.run.options.k =
                matches!(family, Family::Philosophers | Family::Eating).then_some(2 * n);
        }
        project
    }
}

/// The example that `project` is, whatever its run, and the run that the example opens with.
pub fn recognise(project: &Project) -> Option<(&'static Example, Run)> {
    let example = EXAMPLES.iter().find(|example| match project.family {
        Some((family, _)) => example.name == family.name(),
        None => example.title == project.title && example.family().is_none(),
    })?;
    let mut original = match project.family {
        // Generating a large family again would take a while, and only its bags can differ.
        Some((family, n)) if project.draft.bags.is_empty() => example.dress(Project {
            draft: project.draft.clone(),
            family: project.family,
            positions: positions(family, n, &project.draft),
            ..Project::default()
        }),
        Some(_) => return None,
        None => example.open(None).ok()?,
    };
    let run = std::mem::replace(&mut original.run, project.run.clone());
    (original == *project).then_some((example, run))
}

/// The member `n` of `family`, laid out if it is small enough to draw.
pub(crate) fn generated(family: Family, n: u32) -> Result<Project, Error> {
    let draft = family.generate(n).ok_or_else(|| {
        let (range, stride) = family.sizes();
        let multiple = if stride > 1 { format!(" a multiple of {stride}") } else { String::new() };
        let (name, low, high) = (family.name(), range.start(), range.end());
        Error(format!("n is {n}, but for {name} it must be{multiple} from {low} to {high}"))
    })?;
    let positions = positions(family, n, &draft);
    Ok(Project { family: Some((family, n)), positions, ..draft.into() })
}

/// In every family a letter moves the state by a fixed vector, so the first arrow into a state
/// places it. The philosophers get a grid with one base-3 digit per chopstick.
pub(crate) fn positions(family: Family, n: u32, draft: &Draft) -> Vec<Point> {
    if draft.states.len() > limits::DRAWN_STATES {
        return Vec::new();
    }
    let n = n as i32;
    let offset = |letter: i32, from: Point| match family {
        Family::TwoOf if from.0 == 0 => (130.max(30 * n), 45 * (2 * letter + 1 - n)),
        Family::TwoOf => (220.max(60 * n), -from.1),
        Family::LowerBound if letter >= n / 4 * 5 => (150, 0),
        Family::LowerBound => {
            [(110, 0), (90, -70), (90, 70), (90, 70), (90, -70)][letter as usize % 5]
        }
        Family::Philosophers | Family::Eating => {
            let (chopstick, sign) = if letter < n { (letter, 1) } else { ((letter + 1) % n, -1) };
            let reach = sign * 3i32.pow(chopstick as u32 / 2);
            let slant = chopstick / 2 * sign * 50;
            if chopstick % 2 == 0 { (reach * 190, slant) } else { (slant, reach * 150) }
        }
    };
    let mut points = vec![Point(0, 0)];
    for transition in &draft.transitions {
        if transition.to.index() == points.len() {
            let from = points[transition.from.index()];
            let (x, y) = offset(transition.letter.map_or(0, Letter::index) as i32, from);
            points.push(Point(from.0 + x, from.1 + y));
        }
    }
    points
}

fn word(family: Family, n: u32, draft: &Draft) -> Vec<Letter> {
    let round = |verb: &'static str| (0..n).map(move |i| format!("{verb}{i}"));
    let names: Vec<String> = match family {
        Family::TwoOf => {
            let pair =
                |i: u32| [format!("a{}", i % n + 1), format!("a{}", (i + 1) % n + 1), "c".into()];
            [0, 2, 1]
                .into_iter()
                .flat_map(pair)
                .chain(["a1", "a2", "a3"].map(String::from))
                .collect()
        }
        Family::Philosophers => {
            // Round the table chopstick by chopstick, with the odd and even seats eating in turn.
            let act = |turn: u32, verb: &str, chopstick: u32| match (chopstick + turn) % 2 {
                0 => format!("{verb}L{chopstick}"),
                _ => format!("{verb}R{}", (chopstick + n - 1) % n),
            };
            let rounds = (0..3).flat_map(|turn| [(turn, "take"), (turn, "drop")]);
            rounds.flat_map(|(turn, verb)| (0..n).map(move |at| act(turn, verb, at))).collect()
        }
        Family::Eating => {
            // Only at a small table can everyone eat in turn within k = 2n.
            let meal = |i: u32| [format!("takeL{i}"), format!("takeR{i}"), format!("drop{i}")];
            (0..if n <= 3 { n } else { 1 }).flat_map(meal).chain(round("takeL")).collect()
        }
        Family::LowerBound => {
            let block = |m: u32| {
                let middle = if m.is_multiple_of(8) { (m + 1, m + 2) } else { (m, m + 3) };
                [(m, m + 1), middle, (middle.1, m + 4)]
            };
            (0..n)
                .step_by(4)
                .flat_map(block)
                .chain([(0, n)])
                .map(|(i, j)| format!("{i}-{j}"))
                .collect()
        }
    };
    names.iter().filter_map(|name| draft.find_letter(name)).collect()
}
