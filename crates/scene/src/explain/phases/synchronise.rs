//! Who is ahead, and what each process drops and learns.

use foata_core::{Letter, Part, ProcessSet, Synchronisation};

use super::leading_steps;
use crate::explain::letter::Telling;
use crate::explain::{Explanation, agree};
use crate::notation::{Names, count, list};
use crate::scene::{Slip, ahead};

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
    let leaders = ahead(merge);
    let outcome = if leaders != ProcessSet::EMPTY {
        let subjects = leaders.iter().count();
        let verb = if is_dial_misread(telling) {
            agree(subjects, "seems", "seem")
        } else {
            agree(subjects, "is", "are")
        };
        format!("and {} {verb} ahead", names.processes(leaders))
    } else if is_dial_misread(telling) {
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

fn is_dial_misread(telling: &Telling) -> bool {
    matches!(telling.slip, Some(Slip::Lengths(_) | Slip::Earlier))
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
    if is_dial_misread(telling) {
        return sentences;
    }
    if shortest.behind > 0 {
        let varies = parts.iter().any(|part| (1..shortest.behind).contains(&part.behind));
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
        let is_alike = |other: &Part| other.lag == part.lag && other.learnt == part.learnt;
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
        sentences.push(format!(
            "Each drops what {leader} has already cut, and they unite the rest step by step."
        ));
    }
    sentences.extend(slip.and_then(|slip| mistake(names, &leader, slip)));
    sentences
}

/// What the processes have got wrong, if they do so here.
fn mistake(names: Names, leader: &str, slip: &Slip) -> Option<String> {
    match slip {
        Slip::Earlier => None,
        Slip::Incomplete => Some(format!(
            "But {leader} has cut a step before it had all of it, so letters are lost."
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
