use foata_core::{
    Automaton, Blocked, Cut, CutReport, CutStop, Diamond, Letter, Misaligned, Part, Phase, Process,
    ProcessSet, Role, StepReport, Synchronisation, Walk,
};

use super::{Explanation, agree};
use crate::notation::{Names, count, list};
use crate::scene::{Scene, ahead};

/// More processes than this are summed up, not gone through one by one.
const ITEMISED: usize = 3;

/// What happens at this moment, and why.
pub fn scene(names: Names, automaton: &Automaton, scene: &Scene) -> Explanation {
    let Some(report) = &scene.report else {
        return if scene.finale {
            super::verdict::finale(names, automaton, scene)
        } else {
            start(names, automaton)
        };
    };
    let loc = automaton.alphabet().loc(report.letter);
    let step = Step {
        names,
        automaton,
        report,
        letter: names.letter(report.letter),
        who: match loc.iter().count() {
            all @ 5.. if all == automaton.alphabet().process_count() => {
                format!("All {all} processes")
            }
            _ => names.processes(loc),
        },
        first: automaton.alphabet().participants(report.letter)[0],
        many: loc.iter().count(),
    };
    let (heading, body) = match (scene.blocked(), scene.moment.phase, &report.diamond) {
        (Some(why), ..) => {
            let verb = match why {
                Blocked::Misaligned(_) => "cannot synchronise on",
                _ => agree(step.many, "refuses", "refuse"),
            };
            (format!("{} {verb} {}.", step.who, step.letter), refusal(names, automaton, why))
        }
        (_, Phase::Synchronise, Some(diamond)) => step.meeting(diamond),
        (_, Phase::Synchronise, None) => step.synchronise(),
        (_, Phase::Expand, Some(diamond)) => step.met(diamond),
        (_, Phase::Expand, None) => step.expand(),
        (_, Phase::Cut, _) => step.cut(),
    };
    Explanation { heading, body }
}

fn start(names: Names, automaton: &Automaton) -> Explanation {
    let initial = names.state(automaton.dfa().initial());
    let holding = match automaton.role(Process::new(0)) {
        Role::View => "Every process has an empty view.".into(),
        Role::Counting => {
            format!("Every process holds the state {initial}, the counter 0 and an empty suffix.")
        }
        Role::Inner | Role::Outer => {
            format!(
                "Every process holds the counter 0 and an empty suffix; each outer one also holds {initial}, twice."
            )
        }
    };
    let body = format!(
        "{holding} On each letter its processes synchronise, expand and cut, and the others notice nothing."
    );
    Explanation { heading: "Nothing has happened yet.".into(), body }
}

/// "From q0 the DFA reads a b and is in q0".
pub(super) fn reading(names: Names, walk: &Walk) -> String {
    let (read, start) = (walk.states.len() - 1, names.state(walk.states[0]));
    match read {
        0 => format!("The DFA is in {start}"),
        _ => format!(
            "From {start} the DFA reads {} and is in {}",
            names.word(&walk.letters[..read]),
            names.state(walk.states[read])
        ),
    }
}

/// Why a letter, or a whole trace, is refused.
pub fn refusal(names: Names, automaton: &Automaton, why: &Blocked) -> String {
    match *why {
        Blocked::Dead(ref walk) => {
            let stuck = walk.stuck().map_or(String::new(), |(_, letter)| names.letter(letter));
            let late = match walk.states.len() < walk.letters.len() {
                true => " It had died already, and only this pooling of views shows it.",
                false => "",
            };
            format!("{}, where no arrow with {stuck} leads towards acceptance.{late}", reading(names, walk))
        }
        Blocked::Starves(ref starvation) => {
            let word: Vec<Letter> = starvation.events.iter().map(|event| event.1).collect();
            let k = automaton.k(starvation.process).unwrap_or(0);
            format!(
                "{} would sit out {}: {} in a row in some ordering of the trace, and {k}-fairness allows at most {}.",
                names.process(starvation.process),
                names.word(&word),
                count(word.len(), "letter"),
                k.saturating_sub(1),
            )
        }
        Blocked::Misaligned(Misaligned::NoLeader) => {
            "On a dial this small no reading is ahead of all the others by less than half a turn, so there is no leader.".into()
        }
        Blocked::Misaligned(Misaligned::SplitStep { process, lag }) => format!(
            "The counters tell {} to drop {}, but no whole number of its steps holds that many.",
            names.process(process),
            count(lag, "letter"),
        ),
    }
}

/// What the processes drop and learn. Those with the same news share a sentence.
pub(super) fn exchange(names: Names, synchronisation: &Synchronisation) -> Vec<String> {
    let mut groups: Vec<(ProcessSet, &Part)> = Vec::new();
    for part in
        synchronisation.parts.iter().filter(|part| part.dropped > 0 || !part.learnt.is_empty())
    {
        match groups
            .iter_mut()
            .find(|(_, like)| (like.lag, &like.learnt) == (part.lag, &part.learnt))
        {
            Some(group) => group.0 |= ProcessSet::of(part.process),
            None => groups.push((ProcessSet::of(part.process), part)),
        }
    }
    let leader = names.process(synchronisation.leader);
    if groups.len() > ITEMISED {
        return vec![format!(
            "Each drops what {leader} has already cut, and they unite the rest step by step."
        )];
    }
    let sentence = |&(processes, part): &(ProcessSet, &Part)| {
        let many = processes.iter().count();
        let drops = (part.dropped > 0).then(|| {
            let steps = match part.dropped {
                1..=4 => names.steps(part.before.suffix.steps().take(part.dropped)),
                _ => count(part.dropped, "step"),
            };
            format!("{} {steps}, which {leader} has already cut", agree(many, "drops", "drop"))
        });
        let learnt: Vec<Letter> = part.learnt.iter().map(|event| event.1).collect();
        let learns = (!learnt.is_empty())
            .then(|| format!("{} of {}", agree(many, "learns", "learn"), names.letters(&learnt)));
        let clauses: Vec<String> = drops.into_iter().chain(learns).collect();
        format!("{} {}.", names.processes(processes), clauses.join(", and "))
    };
    groups.iter().map(sentence).collect()
}

struct Step<'a> {
    names: Names<'a>,
    automaton: &'a Automaton,
    report: &'a StepReport,
    letter: String,
    /// The participants, their number, and the first of them.
    who: String,
    many: usize,
    first: Process,
}

impl Step<'_> {
    fn synchronise(&self) -> (String, String) {
        let Self { names, letter, who, .. } = self;
        let Some(merge) = self.report.synchronisation.as_ref().filter(|_| self.many > 1) else {
            let body = format!(
                "No other process takes part in {letter}, so there is nobody to learn from."
            );
            return (format!("{who} takes {letter} alone."), body);
        };
        let news = exchange(*names, merge);
        let leaders = ahead(merge);
        let outcome = match (leaders.iter().count(), news.is_empty()) {
            (0, false) => "with views of the same length".into(),
            (0, true) => "and agree already".into(),
            (many, _) => {
                format!("and {} {} ahead", names.processes(leaders), agree(many, "is", "are"))
            }
        };
        let mut sentences = match self.automaton.role(self.first) {
            Role::View => {
                vec!["Whole views start at the same step, so they are united step by step.".into()]
            }
            _ => self.alignment(merge),
        };
        if news.is_empty() {
            sentences.push("There is nothing to drop or to learn.".into());
        }
        sentences.extend(news);
        if let (Some(outer), Some(walk)) = (self.outer(), &self.report.reading)
            && let [news @ .., _] = &walk.letters[..]
            && let Some(&state) = walk.states.get(news.len()).filter(|_| !news.is_empty())
        {
            let (outer, news, state) = (names.process(outer), names.word(news), names.state(state));
            sentences.push(format!(
                "As the outer process, {outer} reads {news} into its state, now {state}."
            ));
        }
        (format!("{who} meet on {letter}, {outcome}."), sentences.join(" "))
    }

    fn alignment(&self, merge: &Synchronisation) -> Vec<String> {
        let names = self.names;
        let sum = |part: &Part| {
            let (counter, length) = (part.before.counter, part.before.suffix.letter_count() as u64);
            let sign = if counter + length == part.reading { '=' } else { '≡' };
            format!(
                "{counter} + {length} {sign} {} for {}",
                part.reading,
                names.process(part.process)
            )
        };
        let mut shown: Vec<&Part> = merge.parts.iter().collect();
        let longest =
            shown.iter().copied().min_by_key(|part| (part.behind, part.process != merge.leader));
        let shortest = shown.iter().copied().max_by_key(|part| part.behind);
        let Some((longest, shortest)) = longest.zip(shortest) else { return Vec::new() };
        if shown.len() > ITEMISED {
            shown.retain(|part| [longest.process, shortest.process].contains(&part.process));
        }
        let sums: Vec<String> = shown.into_iter().map(sum).collect();
        let mut sentences = vec![format!("Counter plus suffix length gives {}.", list(&sums))];
        if shortest.behind > 0 {
            let varies = merge.parts.iter().any(|part| (1..shortest.behind).contains(&part.behind));
            let lead = if varies { "up to " } else { "" };
            let lead =
                format!("{} leads by {lead}{}", names.process(longest.process), shortest.behind);
            sentences.push(
                match self.automaton.modulus(self.first).and(self.automaton.k(self.first)) {
                    Some(k) => format!(
                        "Views differ by at most {}, so {lead}.",
                        count(k as usize - 1, "letter")
                    ),
                    None => format!("So {lead}."),
                },
            );
        }
        if longest.lag > 0 {
            let leader = names.process(merge.leader);
            sentences.push(format!("But {leader} has cut more, so it is the one to align to."));
        }
        sentences
    }

    fn outer(&self) -> Option<Process> {
        let participants = self.automaton.alphabet().participants(self.report.letter);
        participants.iter().copied().find(|&process| self.automaton.role(process) == Role::Outer)
    }

    /// The child's outer process and its parent's.
    fn pair(&self, diamond: &Diamond) -> (String, String) {
        let child = self.names.draft.bags[diamond.bag].outer;
        let parent =
            self.automaton.alphabet().loc(self.report.letter).without(ProcessSet::of(child));
        (self.names.process(child), self.names.processes(parent))
    }

    fn meeting(&self, diamond: &Diamond) -> (String, String) {
        let (names, (child, parent)) = (self.names, self.pair(diamond));
        let [fork, inside, outside] =
            [diamond.fork, diamond.inside, diamond.outside].map(|s| names.state(s));
        let closing = match (diamond.walk.letters.is_empty(), diamond.walk.end()) {
            (true, _) => format!("{child}’s side has made no difference, so both take {outside}."),
            (false, end) => format!(
                "The two sides share no process, so Diam reads {}, a way from {fork} to {inside}, from {outside} instead: {}.",
                names.word(&diamond.walk.letters),
                end.map_or("that is dead".into(), |end| format!(
                    "both are in {}",
                    names.state(end)
                )),
            ),
        };
        (
            format!("{child} meets its parent {parent} on {}.", self.letter),
            format!(
                "They were last together in {fork}. Now {child} is in {inside} and {parent} is in {outside}. {closing}"
            ),
        )
    }

    fn met(&self, diamond: &Diamond) -> (String, String) {
        let walk = self.report.reading.as_ref().map(|walk| reading(self.names, walk));
        let body = format!(
            "{}. {} also notes that state as the one of their last meeting. {} belongs to no bag, so no suffix grows.",
            walk.unwrap_or_default(),
            self.pair(diamond).0,
            self.letter,
        );
        (format!("{} read {}.", self.who, self.letter), body)
    }

    fn expand(&self) -> (String, String) {
        let Self { names, automaton, letter, who, .. } = self;
        let verb = agree(self.many, "appends", "append");
        let mut sentences = vec![format!(
            "{who} {verb} {{{letter}}}, since {letter} comes after all that {}.",
            agree(self.many, "it knows", "they know")
        )];
        sentences.push(match &self.report.reading {
            Some(walk) => format!(
                "{}, so the run is alive as far as {} can tell.",
                reading(*names, walk),
                agree(self.many, "it", "they")
            ),
            None => "An inner process has no state, and cannot ask the DFA.".into(),
        });
        if automaton.restriction().is_some() || automaton.bags().is_some() {
            sentences.extend(
                automaton.k(self.first).map(|k| format!("The new suffix is still {k}-fair.")),
            );
        }
        (format!("{letter} becomes a new step."), sentences.join(" "))
    }

    fn cut(&self) -> (String, String) {
        let Self { names, automaton, report, who, .. } = self;
        let nothing = "Nothing is cut.".to_owned();
        let states =
            report.local(self.first, Phase::Expand).zip(report.local(self.first, Phase::Cut));
        let Some((cut, (before, after))) = report.cut.as_ref().zip(states) else {
            return match report.diamond {
                Some(_) => (nothing, "A letter between two bags adds to no suffix, so there is nothing new to cut.".into()),
                None => (
                    format!("{who} {} read {}.", agree(self.many, "has", "have"), self.letter),
                    "Nothing is cut in the infinite automaton: each process keeps all that it has heard of, however long that grows.".into(),
                ),
            };
        };
        if cut.steps == 0 {
            return (nothing, self.stop(cut, &names.steps(after.suffix.steps().take(1))));
        }
        let steps = match cut.steps {
            1..=4 => names.steps(before.suffix.steps().take(cut.steps)),
            _ => count(cut.steps, "step"),
        };
        let (it, kept) = (agree(cut.steps, "it", "them"), after.suffix.letter_count());
        let bound = if automaton.unweakened().is_some() { "" } else { "2k − 2 = " };
        let follow = format!(
            "After {it} {} {}, and {bound}{} are enough",
            agree(kept, "comes", "come"),
            count(kept, "letter"),
            automaton.keep(self.first)
        );
        let group = if automaton.bags().is_some() { "everyone in the bag" } else { "everyone" };
        let reason = match (automaton.options().cut, automaton.restriction()) {
            (Cut::Standard, None) if automaton.keep(self.first) == 0 => {
                "Only the last step has to stay.".into()
            }
            (Cut::Standard, None) if automaton.unweakened().is_some() => {
                format!("{follow} in this experiment.")
            }
            (Cut::Standard, None) => format!("{follow}: by fairness, {group} knows {it}."),
            (Cut::Standard, Some(_)) => {
                format!(
                    "{follow}. The suffix also shows that everyone knows that everyone knows {it}."
                )
            }
            (Cut::Eager, None) => format!(
                "Every process has an event at or above {it} in the suffix, so everyone knows {it}."
            ),
            (Cut::Eager, Some(_)) => {
                format!("The suffix shows that everyone knows that everyone knows {it}.")
            }
        };
        let walk = cut.walk.as_ref().and_then(|walk| {
            let (from, to) = (names.state(walk.states[0]), names.state(walk.end()?));
            Some(format!(
                "The state reads {} from {from} to {to}, and the",
                names.word(&walk.letters)
            ))
        });
        let (old, gained) = (before.counter, cut.letters.len() as u64);
        let wrap = automaton.modulus(self.first).filter(|_| old + gained != after.counter);
        let sum = wrap
            .map_or(format!("= {}", after.counter), |m| format!("≡ {} modulo {m}", after.counter));
        let body = format!(
            "{reason} {} counter becomes {old} + {gained} {sum}.",
            walk.unwrap_or("The".into())
        );
        (format!("{who} {} {steps}.", agree(self.many, "cuts", "cut")), body)
    }

    fn stop(&self, cut: &CutReport, first: &str) -> String {
        let names = self.names;
        match cut.stop {
            CutStop::LastStep => {
                format!("{first} is the only step, and the last step always stays.")
            }
            CutStop::TooFew(rest) => format!(
                "Without its first step {first} the suffix would hold {}, and it must keep {}{}: a process that is behind might not know that step yet.",
                count(rest, "letter"),
                if self.automaton.unweakened().is_some() { "" } else { "2k − 2 = " },
                self.automaton.keep(self.first),
            ),
            CutStop::Unknown(letter, processes) => format!(
                "The first step {first} stays: nothing in the suffix shows that {} {} heard of its {}.",
                names.processes(processes),
                agree(processes.iter().count(), "has", "have"),
                names.letter(letter),
            ),
            CutStop::NotCommon(letter, processes) => format!(
                "Everyone knows the {} in the first step {first}, but not everyone knows that {} {}. Until then a starving stretch through that step could still grow.",
                names.letter(letter),
                names.processes(processes),
                agree(processes.iter().count(), "does", "do"),
            ),
        }
    }
}
