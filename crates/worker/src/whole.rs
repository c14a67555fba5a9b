//! The jobs behind the Automaton tab.

use foata_core::whole::{self, Budget, Exploration, Progress, Table};
use foata_core::{
    Automaton, Construction, Cut, Draft, Letter, Options, Process, State, Transition,
};
use foata_formats::{Project, export, file};
use foata_scene::notation::{Names, pretty};

use crate::jobs::Fallible;
use crate::protocol::{Explored, Input, Job, Listing, PlotPoint, Reply, Request, Rule, Shrunk};

/// The global graph, and a shrunk process, are drawn up to this many states.
const DRAWN: usize = 40;
/// A shrunk automaton is drawn up to this many transitions.
const DRAWN_RULES: usize = 150;
/// The values of k in a plot.
const PLOTTED: u32 = 7;

/// What is known of the last automaton that was asked about.
#[derive(Default)]
pub(crate) struct Memory {
    input: Option<Input>,
    automaton: Option<Automaton>,
    explored: Option<(Exploration, Vec<Vec<String>>)>,
    table: Option<Table>,
    shrunk: Option<whole::Shrunk>,
}

fn get_or_try<T>(slot: &mut Option<T>, make: impl FnOnce() -> Fallible<T>) -> Fallible<&mut T> {
    let value = slot.take().map_or_else(make, Ok)?;
    Ok(slot.insert(value))
}

impl Memory {
    pub(crate) fn answer(
        &mut self,
        Request { input, job, .. }: &Request,
        budget: Budget,
        automaton: impl FnOnce() -> Fallible<Automaton>,
        observe: &mut dyn FnMut(Progress),
    ) -> Fallible<Reply> {
        if self.input.as_ref() != Some(input) {
            *self = Self { input: Some(input.clone()), ..Self::default() };
        }
        let automaton = &*get_or_try(&mut self.automaton, automaton)?;
        let draft = automaton.specification().draft();
        let write = |table: &Table, names: &[Vec<String>], dot: bool| {
            Reply::file(if dot {
                export::automaton_dot(draft, table, names)
            } else {
                export::automaton_json(draft, table, names)
            })
        };
        if let Job::Shrink | Job::Automaton { shrunk: true, .. } = *job {
            let shrunk =
                get_or_try(&mut self.shrunk, || Ok(whole::shrink(automaton, budget, observe)?))?;
            return Ok(match *job {
                Job::Automaton { dot, .. } => {
                    write(&shrunk.table, &foata_answers::numbered(shrunk.table.local_states()), dot)
                }
                _ => Reply::Shrunk(describe_shrunk(automaton, shrunk)),
            });
        }
        let (whole, names) = get_or_try(&mut self.explored, || {
            let whole = whole::explore(automaton, budget, observe)?;
            let names = foata_answers::local_names(automaton, &whole);
            Ok((whole, names))
        })?;
        Ok(match *job {
            Job::LocalStates(process, ref query, skip) => {
                let (own, found) = (&names[process.index()], matcher(query));
                let row =
                    |number: usize| (vec![own[number].clone()], whole.word_to(process, number));
                page((0..own.len()).filter(|&number| found(&own[number])), skip, row)
            }
            Job::Transitions(letter, ref query, skip) => {
                let table = self.table.get_or_insert_with(|| whole.table());
                transitions(
                    table,
                    automaton.alphabet().participants(letter),
                    letter,
                    names,
                    query,
                    skip,
                )
            }
            Job::Automaton { dot, .. } => {
                write(self.table.get_or_insert_with(|| whole.table()), names, dot)
            }
            _ => Reply::Explored(describe(draft, whole, names)?),
        })
    }
}

/// Spaces and subscripts make no difference to a search.
fn matcher(query: &str) -> impl Fn(&str) -> bool {
    let squeeze = |text: &str| text.replace(' ', "");
    let query = squeeze(query);
    move |name| {
        query.is_empty()
            || squeeze(name).contains(&query)
            || !query.is_ascii() && squeeze(&pretty(name)).contains(&query)
    }
}

fn page<T>(
    matches: impl Iterator<Item = T> + Clone,
    skip: usize,
    row: impl FnMut(T) -> (Vec<String>, Vec<Letter>),
) -> Reply {
    Reply::Listing(Listing {
        matches: matches.clone().count(),
        rows: matches.skip(skip).take(Listing::PAGE).map(row).collect(),
    })
}

fn transitions(
    table: &Table,
    participants: &[Process],
    letter: Letter,
    names: &[Vec<String>],
    query: &str,
    skip: usize,
) -> Reply {
    let found = matcher(query);
    let hits: Vec<Vec<bool>> = participants
        .iter()
        .map(|p| names[p.index()].iter().map(|name| found(name)).collect())
        .collect();
    let has_hit =
        |locals: &[u32]| locals.iter().zip(&hits).any(|(&local, hits)| hits[local as usize]);
    let row = |(from, to): (&[u32], &[u32])| {
        let named = from.iter().chain(to).zip(participants.iter().cycle());
        (named.map(|(&local, p)| names[p.index()][local as usize].clone()).collect(), Vec::new())
    };
    page(table.rows(letter).filter(|(from, to)| has_hit(from) || has_hit(to)), skip, row)
}

/// A project, laid out, whose states are numbered and whose first is initial.
fn picture(
    letters: Vec<String>,
    accepting: &[bool],
    arrows: impl Iterator<Item = (u32, Letter, u32)>,
) -> String {
    let state = |number: u32| State::new(number as usize);
    let transitions = arrows.map(|(from, letter, to)| Transition {
        from: state(from),
        letter: Some(letter),
        to: state(to),
    });
    let mut draft = Draft {
        letters,
        initial: Some(state(0)),
        transitions: transitions.collect(),
        ..Draft::default()
    };
    for (number, &accepting) in accepting.iter().enumerate() {
        draft.add_state(number.to_string(), accepting);
    }
    let mut project = Project::from(draft);
    project.lay_out();
    file::write_compact(&project)
}

fn describe(draft: &Draft, whole: &mut Exploration, names: &[Vec<String>]) -> Fallible<Explored> {
    let graph = (whole.global_states() <= DRAWN)
        .then(|| whole.table().global_graph(Budget::default()))
        .transpose()?;
    let node = |(state, word): (&Vec<u32>, &Vec<Letter>)| {
        (
            state.iter().zip(names).map(|(&local, names)| names[local as usize].clone()).collect(),
            word.clone(),
        )
    };
    Ok(Explored {
        global_states: whole.global_states(),
        transitions: whole.transitions(),
        local_states: whole.local_states(),
        nodes: graph
            .iter()
            .flat_map(|graph| graph.states.iter().zip(&graph.words))
            .map(node)
            .collect(),
        graph: graph.map(|graph| {
            picture(draft.letters.clone(), &graph.accepting, graph.transitions.into_iter())
        }),
    })
}

fn describe_shrunk(automaton: &Automaton, shrunk: &whole::Shrunk) -> Shrunk {
    let (alphabet, table) = (automaton.alphabet(), &shrunk.table);
    let names = Names::exact(automaton.specification().draft());
    let sizes = table.local_states();
    let drawable = sizes.iter().all(|&size| size <= DRAWN)
        && alphabet.letters().map(|a| table.rows(a).len()).sum::<usize>() <= DRAWN_RULES;
    let (mut rules, mut labels) = (Vec::new(), Vec::new());
    for letter in alphabet.letters().filter(|_| drawable) {
        let (participants, rows) = (alphabet.participants(letter), table.rows(letter));
        for (row, (from, to)) in rows.clone().enumerate() {
            let label =
                export::row_label(&names.letter(letter), participants.len() > 1, row, rows.len());
            // The rows of a local letter need no number, so they share one label.
            let label =
                Letter::new(labels.iter().position(|known| *known == label).unwrap_or_else(|| {
                    labels.push(label);
                    labels.len() - 1
                }));
            let moves = participants
                .iter()
                .zip(from.iter().zip(to))
                .map(|(p, (&from, &to))| (p.index(), from, to));
            rules.push(Rule { letter, label, moves: moves.collect() });
        }
    }
    let process = |(process, &size): (usize, &usize)| {
        let own = rules.iter().filter_map(|rule| {
            rule.moves
                .iter()
                .find(|own| own.0 == process)
                .map(|&(_, from, to)| (from, rule.label, to))
        });
        picture(labels.clone(), &vec![false; size], own)
    };
    Shrunk {
        local_states: sizes.to_vec(),
        verification: shrunk.verification.clone(),
        tried_all_merges: shrunk.exhausted_merges,
        processes: sizes.iter().enumerate().filter(|_| drawable).map(process).collect(),
        accepting: table.accepting().filter(|_| drawable).map(<[u32]>::to_vec).collect(),
        rules,
    }
}

/// Explores under both cuts for one k after another, or under bags once for all processes.
pub(crate) fn plot(automaton: &Automaton, budget: Budget, send: &mut dyn FnMut(PlotPoint)) {
    let sizes = |automaton: &Automaton| {
        whole::explore(automaton, budget, &mut |_| ()).ok().map(|whole| whole.local_states())
    };
    let specification = automaton.specification();
    if automaton.bags().is_some() {
        let sizes = sizes(automaton);
        for process in specification.draft().bags.iter().flat_map(|bag| bag.members()) {
            let (label, log_bound) = (
                Names::pretty(specification.draft()).process(process),
                automaton.log_bound(process).unwrap_or(0.0),
            );
            send(PlotPoint {
                label,
                standard: sizes.as_ref().map(|sizes| sizes[process.index()]),
                eager: None,
                log_bound,
            });
        }
        return;
    }
    let first = automaton
        .options()
        .k
        .or(specification.analysis().least_k())
        .unwrap_or(1)
        .saturating_sub(3)
        .max(1);
    // Once a cut has outgrown the budget, a larger k will too.
    let mut feasible = [true; 2];
    for k in first..first + PLOTTED {
        let build = |cut| {
            Automaton::new(
                specification.clone(),
                Options { construction: Construction::Finite, cut, k: Some(k) },
            )
        };
        let Ok(standard) = build(Cut::Standard) else { return };
        let most = [Cut::Standard, Cut::Eager].map(|cut| {
            let automaton = build(cut).ok().filter(|_| feasible[cut as usize])?;
            let most = sizes(&automaton).and_then(|sizes| sizes.into_iter().max());
            feasible[cut as usize] =
                most.is_some() || specification.analysis().least_k().is_some_and(|least| k < least);
            most
        });
        send(PlotPoint {
            label: k.to_string(),
            standard: most[0],
            eager: most[1],
            log_bound: standard.log_bound(Process::new(0)).unwrap_or(0.0),
        });
    }
}
