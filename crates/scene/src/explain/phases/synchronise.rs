//! Who is ahead, and what each process drops and learns.

use foata_core::{Letter, Part, ProcessSet, Step, Synchronisation};

use super::leading_steps;
use crate::explain::letter::Telling;
use crate::explain::{Explanation, agree};
use crate::notation::{Names, count, list};
use crate::scene::{Lead, Leaders, Slip};

/// More processes than this are summed up, not gone through one by one.
const ITEMISED: usize = 3;

/// The whole phase. `align` gives the sentences on how the suffixes are lined up.
pub fn explain(
    telling: &Telling,
    align: fn(&Telling, &Synchronisation) -> Vec<String>,
) -> Explanation {
    let Telling { names, letter, who, .. } = telling;
    let merge = match &telling.report.synchronisation {
        Some(merge) if telling.participants.len() > 1 => merge,
        _ => {
            return Explanation {
                heading: format!("{who} takes {letter} alone."),
                body: format!(
                    "No other process takes part in {letter}, so there is nobody to learn from."
                ),
            };
        }
    };
    let news = exchange(*names, merge, telling.slip);
    let outcome = if let Some(leaders) = Leaders::of(merge) {
        format!("and {}", leading(*names, leaders, telling.slip))
    } else if is_dial_misread(telling.slip) {
        "and seem level".into()
    } else if news.is_empty() {
        "and agree already".into()
    } else {
        "with views of the same length".into()
    };
    let mut sentences = align(telling, merge);
    if news.is_empty() {
        sentences.push("There is nothing to drop or to learn.".into());
    }
    sentences.extend(news);
    Explanation {
        heading: format!("{who} meet on {letter}, {outcome}."),
        body: sentences.join(" "),
    }
}

/// "p1 is ahead", or "p1 has cut more" where its view is not the longer.
pub fn leading(names: Names, leaders: Leaders, slip: Option<&Slip>) -> String {
    let subjects = leaders.processes.iter().count();
    let seems = agree(subjects, "seems", "seem");
    let predicate = match leaders.lead {
        Lead::LongerView if is_dial_misread(slip) => format!("{seems} ahead"),
        Lead::LongerView => format!("{} ahead", agree(subjects, "is", "are")),
        Lead::LargerCut if is_dial_misread(slip) => format!("{seems} to have cut more"),
        Lead::LargerCut => format!("{} cut more", agree(subjects, "has", "have")),
    };
    format!("{} {predicate}", names.processes(leaders.processes))
}

pub fn is_dial_misread(slip: Option<&Slip>) -> bool {
    matches!(slip, Some(Slip::Lengths(_) | Slip::Earlier))
}

/// How counters and lengths show whose view is the longest.
pub fn by_counters(telling: &Telling, merge: &Synchronisation) -> Vec<String> {
    let Telling { names, automaton, .. } = *telling;
    let parts = &merge.parts;
    let longest = parts.iter().min_by_key(|part| (part.behind, part.process != merge.leader));
    let shortest = parts.iter().max_by_key(|part| part.behind);
    let (Some(longest), Some(shortest)) = (longest, shortest) else { return Vec::new() };

    let mut sums = Vec::new();
    for part in parts {
        let is_extreme = part.process == longest.process || part.process == shortest.process;
        if is_extreme || parts.len() <= ITEMISED {
            sums.push(sum(names, part));
        }
    }
    let mut sentences = vec![format!("Counter plus suffix length gives {}.", list(&sums))];
    if is_dial_misread(telling.slip) {
        return sentences;
    }
    if shortest.behind > 0 {
        let mut others = parts.iter().filter(|part| part.process != longest.process);
        let varies = others.any(|part| part.behind < shortest.behind);
        let up_to = if varies { "up to " } else { "" };
        let lead =
            format!("{} leads by {up_to}{}", names.process(longest.process), shortest.behind);
        if automaton.modulus(telling.first()).is_some()
            && let Some(k) = automaton.k(telling.first())
        {
            let most = count(k as usize - 1, "letter");
            sentences.push(format!("Views differ by at most {most}, so {lead}."));
        } else {
            sentences.push(format!("So {lead}."));
        }
    }
    if longest.lag > 0 {
        let leader = names.process(merge.leader);
        sentences.push(format!("But {leader} has cut more, so it is the one to align to."));
    }
    sentences
}

/// "2 + 7 ≡ 1 for p1".
fn sum(names: Names, part: &Part) -> String {
    let counter = part.before.counter;
    let length = part.before.suffix.letter_count() as u64;
    let sign = if counter + length == part.reading { '=' } else { '≡' };
    format!("{counter} + {length} {sign} {} for {}", part.reading, names.process(part.process))
}

/// Processes that drop and learn the same.
struct Alike<'a> {
    processes: ProcessSet,
    part: &'a Part,
}

/// What the processes drop and learn. Those with the same news share a sentence.
pub fn exchange(names: Names, merge: &Synchronisation, slip: Option<&Slip>) -> Vec<String> {
    let mut groups: Vec<Alike> = Vec::new();
    for part in &merge.parts {
        if part.dropped == 0 && part.learnt.is_empty() {
            continue;
        }
        let processes = ProcessSet::of(part.process);
        let is_alike =
            |other: &Part| other.learnt == part.learnt && dropped(other).eq(dropped(part));
        match groups.iter_mut().find(|group| is_alike(group.part)) {
            Some(group) => group.processes |= processes,
            None => groups.push(Alike { processes, part }),
        }
    }
    let leader = names.process(merge.leader);
    let mut sentences = Vec::new();
    if groups.len() <= ITEMISED {
        sentences.extend(groups.iter().map(|group| group.sentence(names, &leader, slip)));
    } else if slip.is_some() {
        sentences.push(format!("They line up with {leader}, and unite the rest step by step."));
    } else {
        sentences.extend(summary(names, merge));
    }
    sentences.extend(slip.and_then(|slip| mistake(names, &leader, slip)));
    sentences
}

fn dropped(part: &Part) -> impl Iterator<Item = Step<'_>> {
    part.before.suffix.steps().take(part.dropped)
}

/// Who drops anything and who learns anything, without saying what.
fn summary(names: Names, merge: &Synchronisation) -> Vec<String> {
    let mut droppers = ProcessSet::EMPTY;
    let mut learners = ProcessSet::EMPTY;
    for part in &merge.parts {
        if part.dropped > 0 {
            droppers |= ProcessSet::of(part.process);
        }
        if !part.learnt.is_empty() {
            learners |= ProcessSet::of(part.process);
        }
    }
    let mut sentences = Vec::new();
    if droppers != ProcessSet::EMPTY {
        sentences.push(format!(
            "{} {} what {} has already cut.",
            names.processes(droppers),
            agree(droppers.iter().count(), "drops", "drop"),
            names.process(merge.leader),
        ));
    }
    if learners != ProcessSet::EMPTY {
        sentences.push(format!(
            "{} {} of letters that others hold.",
            names.processes(learners),
            agree(learners.iter().count(), "learns", "learn"),
        ));
    }
    sentences
}

/// What the processes have got wrong, if they do so here.
fn mistake(names: Names, leader: &str, slip: &Slip) -> Option<String> {
    match slip {
        Slip::Earlier => None,
        Slip::Incomplete => Some(format!(
            "But {leader} has cut a step before it had all of it, so letters are lost."
        )),
        Slip::LowCounter(process) => Some(format!(
            "But {} has cut a step before it had all of it, so its counter is too low.",
            names.process(*process)
        )),
        Slip::Lengths(lengths) => {
            let length = |&(process, letters)| format!("{letters} for {}", names.process(process));
            let lengths: Vec<String> = lengths.iter().map(length).collect();
            Some(format!("But the dial misleads: the true lengths are {}.", list(&lengths)))
        }
        Slip::Drop { process, cut } => {
            let steps: String = cut.iter().map(|step| names.step(step)).collect();
            let process = names.process(*process);
            Some(format!(
                "But what {leader} has cut is {steps}: {process} had not heard of all of that, so \
                 it drops the wrong letters."
            ))
        }
    }
}

impl Alike<'_> {
    fn sentence(&self, names: Names, leader: &str, slip: Option<&Slip>) -> String {
        let Self { processes, part } = *self;
        let subjects = processes.iter().count();
        let mut clauses = Vec::new();
        if part.dropped > 0 {
            let verb = agree(subjects, "drops", "drop");
            let steps = leading_steps(names, &part.before.suffix, part.dropped);
            clauses.push(match slip {
                None => format!("{verb} {steps}, which {leader} has already cut"),
                Some(_) => format!("{verb} {steps} to match the counter of {leader}"),
            });
        }
        if !part.learnt.is_empty() {
            let verb = match slip {
                None => agree(subjects, "learns of", "learn of"),
                Some(_) => agree(subjects, "takes in", "take in"),
            };
            let learnt: Vec<Letter> = part.learnt.iter().map(|&(_, letter)| letter).collect();
            clauses.push(format!("{verb} {}", names.letters(&learnt)));
        }
        format!("{} {}.", names.processes(processes), clauses.join(", and "))
    }
}
