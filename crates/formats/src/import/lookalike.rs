//! Telling from its labels that a graph or a table is some other kind of machine.

use super::text::cited;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Machine {
    Pushdown,
    Turing,
    Mealy,
}

impl Machine {
    fn name(self) -> &'static str {
        match self {
            Self::Pushdown => "a pushdown automaton",
            Self::Turing => "a Turing machine",
            Self::Mealy => "a Mealy machine (a transducer)",
        }
    }

    /// What it has and a finite automaton lacks.
    fn extra(self) -> &'static str {
        match self {
            Self::Pushdown => "stack",
            Self::Turing => "tape",
            Self::Mealy => "outputs",
        }
    }
}

struct Sighting {
    machine: Machine,
    example: String,
    labels: usize,
}

#[derive(Default)]
pub(super) struct Lookalikes {
    labels: usize,
    sightings: Vec<Sighting>,
}

impl Lookalikes {
    pub(super) fn record(&mut self, label: &str) {
        self.labels += 1;
        let first_line = label.trim().lines().next().unwrap_or("");
        let Some(machine) = machine(first_line) else { return };
        match self.sightings.iter_mut().find(|sighting| sighting.machine == machine) {
            Some(sighting) => sighting.labels += 1,
            None => self.sightings.push(Sighting { machine, example: cited(label), labels: 1 }),
        }
    }

    /// One name such as `I/O` among many is no sign, so a third of the labels must look the part.
    pub(super) fn notice(&self) -> Option<String> {
        let seen: usize = self.sightings.iter().map(|sighting| sighting.labels).sum();
        if 3 * seen < self.labels {
            return None;
        }
        let most = self.sightings.iter().max_by_key(|sighting| sighting.labels)?;
        let name = most.machine.name();
        let lack = most.machine.extra();
        Some(format!(
            "This looks like {name}, with labels such as {}. Foata has no {lack} and read them as \
             plain letters, so this is not the same machine.",
            most.example
        ))
    }
}

/// `a, Z / AZ` pops and pushes, `a / b, R` writes and moves, and `a / x` puts out.
fn machine(label: &str) -> Option<Machine> {
    // A class or a quoted name can hold any sign.
    if label.starts_with(['[', '"']) {
        return None;
    }
    let mut marks = ["->", "→", "/", ";", "|"].into_iter();
    let (before, after) = marks.find_map(|mark| sides(label, mark))?;
    let last = after.rsplit(',').next().unwrap_or("").trim();
    if after.contains(',') && matches!(last, "L" | "R" | "S" | "N") {
        Some(Machine::Turing)
    } else if before.matches(',').count() == 1 && !before.contains('(') {
        Some(Machine::Pushdown)
    } else {
        Some(Machine::Mealy)
    }
}

/// What stands before and after `mark`, if it parts what is read from what is done.
fn sides<'a>(label: &'a str, mark: &str) -> Option<(&'a str, &'a str)> {
    let (before, after) = label.split_once(mark)?;
    let is_listed = before.trim_end().ends_with(',') || after.trim_start().starts_with(',');
    let lacks_side = before.trim().is_empty() || after.trim().is_empty();
    // A bar or a semicolon alone is more often a choice than an output.
    let is_choice = matches!(mark, ";" | "|") && !label.contains(',');
    if is_listed || lacks_side || is_choice {
        return None;
    }
    Some((before, after))
}
