//! Checks, witnesses and repairs against brute force.

use std::collections::BTreeSet;

use foata_core::*;
use foata_oracle::linearisations;
use foata_oracle::random::{self, Rng, for_seeds};

fn words(letters: usize, longest: usize) -> Vec<Vec<Letter>> {
    let mut all = vec![Vec::new()];
    for at in 0.. {
        if all[at].len() == longest {
            break;
        }
        all.extend(
            Letter::all(letters)
                .map(|letter| [&all[at][..], &[letter]].concat())
                .collect::<Vec<_>>(),
        );
    }
    all
}

/// Whether some path of the draft, ε-arrows included, accepts `word` from `start`.
fn accepts_from(draft: &Draft, start: State, word: &[Letter]) -> bool {
    let (mut seen, mut pending) = (BTreeSet::new(), vec![(start, 0)]);
    while let Some((state, read)) = pending.pop() {
        if seen.insert((state, read)) {
            let usable = draft.transitions.iter().filter(|t| {
                t.from == state && (t.letter.is_none() || t.letter == word.get(read).copied())
            });
            pending.extend(usable.map(|t| (t.to, read + usize::from(t.letter.is_some()))));
        }
    }
    seen.iter().any(|&(state, read)| read == word.len() && draft.states[state.index()].accepting)
}

fn accepts(draft: &Draft, word: &[Letter]) -> bool {
    accepts_from(draft, draft.initial.unwrap(), word)
}

#[test]
fn a_broken_diamond_comes_with_a_true_witness() {
    let mut kinds = [0; 3];
    for_seeds(5000, |rng| {
        let draft = random::automaton(rng, true);
        let (analysis, alphabet) = (Analysis::of(&draft), Alphabet::new(&draft));
        let alive = |state: &State| !analysis.useless.contains(state);
        let next = |from: State, a: usize| {
            draft
                .transitions
                .iter()
                .find(|t| (t.from, t.letter) == (from, Some(Letter::new(a))))
                .map(|t| t.to)
                .filter(alive)
        };
        let closes = |state| {
            next(state, 0).and_then(|s| next(s, 1)) == next(state, 1).and_then(|s| next(s, 0))
        };
        assert_eq!(
            analysis.broken_diamond.is_none(),
            State::all(draft.states.len()).filter(alive).all(closes)
        );
        let Some(broken) = analysis.broken_diamond else { return kinds[0] += 1 };
        assert_ne!(broken.one.end(), broken.other.end());
        assert_eq!(
            broken.separation.is_none(),
            Analysis::of(&minimise(&draft).unwrap()).broken_diamond.is_none()
        );
        kinds[1 + usize::from(broken.separation.is_some())] += 1;
        if let Some(Separation { accepted, rejected }) = broken.separation {
            assert!(accepts(&draft, &accepted) && !accepts(&draft, &rejected));
            assert!(linearisations(&alphabet, &accepted).contains(&rejected));
        }
        if let Some((from, letter, to)) = broken.missing_arrow {
            assert!(!draft.transitions.iter().any(|t| (t.from, t.letter) == (from, Some(letter))));
            let mut mended = draft.clone();
            mended.transitions.push(Transition { from, letter: Some(letter), to });
            let step = |from, &a: &Letter| {
                mended
                    .transitions
                    .iter()
                    .find(|t| (t.from, t.letter) == (from, Some(a)))
                    .map(|t| t.to)
            };
            assert_eq!(
                broken.other.letters.iter().try_fold(broken.other.states[0], step),
                broken.one.end()
            );
        }
    });
    assert!(kinds.iter().all(|&count| count > 10), "{kinds:?}");
}

/// The most letters of the group on a path that avoids a member, by relaxing until nothing changes.
fn longest_wait(specification: &Specification, members: ProcessSet) -> Option<u32> {
    let (dfa, alphabet) = (specification.dfa(), specification.alphabet());
    let of = |process| {
        let mut best = vec![0; dfa.state_count()];
        for _ in 0..=dfa.state_count() {
            let before = best.clone();
            for from in State::all(best.len()) {
                for &(letter, to) in
                    dfa.arrows(from).iter().filter(|arrow| !alphabet.loc(arrow.0).contains(process))
                {
                    best[from.index()] = best[from.index()]
                        .max(best[to.index()] + u32::from(members.covers(alphabet.loc(letter))));
                }
            }
            if best == before {
                return best.into_iter().max();
            }
        }
        None
    };
    members.iter().map(of).try_fold(0, |most, wait| Some(most.max(wait?)))
}

fn assert_fairness(specification: &Specification, members: ProcessSet, fairness: &Fairness) {
    let (dfa, alphabet) = (specification.dfa(), specification.alphabet());
    assert_eq!(fairness.k(), longest_wait(specification, members).map(|wait| wait + 1));
    let (Fairness::Fair { longest: Some(witness), .. } | Fairness::Unfair(witness)) = fairness
    else {
        return assert_eq!(fairness.k(), Some(1));
    };
    let SitOut { process, approach, walk } = witness;
    assert_eq!(dfa.read(dfa.initial(), approach.iter().copied()), Some(walk.states[0]));
    assert!(
        walk.end().is_some() && walk.letters.iter().all(|&a| !alphabet.loc(a).contains(*process))
    );
    let counted = walk.letters.iter().filter(|&&a| members.covers(alphabet.loc(a))).count() as u32;
    match fairness.k() {
        Some(k) => assert_eq!(counted, k - 1),
        None => assert!(counted > 0 && walk.end() == Some(walk.states[0])),
    }
}

#[test]
fn the_least_k_is_one_more_than_the_longest_wait() {
    for_seeds(200, |rng| {
        for specification in [random::fair(rng, 4), random::any(rng), random::bags(rng, 2)] {
            let analysis = specification.analysis();
            assert_fairness(
                &specification,
                specification.alphabet().processes().collect(),
                analysis.fairness.as_ref().unwrap(),
            );
            for (bag, fairness) in specification.draft().bags.iter().zip(&analysis.bag_fairness) {
                assert_fairness(&specification, bag.members().collect(), fairness);
            }
        }
    });
}

/// Every way to give each process an outer process.
fn groupings(count: usize) -> Vec<Vec<Bag>> {
    let grouping = |outers: Vec<Letter>| {
        let is_outer = |p: usize| outers[p].index() == p;
        let inner = |o: usize| {
            (0..count).filter(|&p| p != o && outers[p].index() == o).map(Process::new).collect()
        };
        let bags = (0..count)
            .filter(|&o| is_outer(o))
            .map(|o| Bag { outer: Process::new(o), inner: inner(o) });
        outers.iter().all(|o| is_outer(o.index())).then(|| bags.collect())
    };
    words(count, count)
        .into_iter()
        .filter(|outers| outers.len() == count)
        .filter_map(grouping)
        .collect()
}

#[test]
fn bags_are_suggested_exactly_when_some_grouping_works() {
    let mut outcomes = [0; 2];
    for_seeds(150, |rng| {
        let specification = if rng.bool() { random::any(rng) } else { random::bags(rng, 2) };
        let works = |bags: Vec<Bag>| {
            Analysis::of(&Draft { bags, ..specification.draft().clone() }).has_fair_bags()
        };
        let possible = groupings(specification.alphabet().process_count()).into_iter().any(works);
        assert_eq!(specification.suggest_bags().map(works), possible.then_some(true));
        outcomes[usize::from(possible)] += 1;
    });
    assert!(outcomes.iter().all(|&count| count > 10), "{outcomes:?}");
}

#[test]
fn a_faulty_grouping_names_its_letter_or_cycle() {
    let alphabet =
        Alphabet::new(&random::alphabet(4, &[vec![0, 1], vec![1, 2], vec![2, 3], vec![3, 1]]));
    let p = Process::new;
    let check = |bags: &[(usize, &[usize])]| {
        let bag = |&(outer, inner): &(usize, &[usize])| Bag {
            outer: p(outer),
            inner: inner.iter().copied().map(p).collect(),
        };
        BagTree::new(&alphabet, &bags.iter().map(bag).collect::<Vec<_>>()).err()
    };
    assert_eq!(check(&[(0, &[]), (1, &[2, 3])]), None);
    assert_eq!(check(&[(1, &[2, 3])]), Some(BagFault::Missing(p(0))));
    assert_eq!(check(&[(0, &[2]), (1, &[2, 3])]), Some(BagFault::Repeated(p(2))));
    assert_eq!(
        check(&[(0, &[]), (2, &[1, 3])]),
        Some(BagFault::Leak { letter: Letter::new(0), inner: p(1), stranger: p(0) })
    );
    let ring = [1, 2, 3].map(|at| (p(at), Letter::new(at))).to_vec();
    assert_eq!(check(&[(0, &[]), (1, &[]), (2, &[]), (3, &[])]), Some(BagFault::Cycle(ring)));
}

#[test]
fn determinising_and_minimising_keep_the_language() {
    let words = words(3, 5);
    for_seeds(100, |rng| {
        let deterministic = rng.bool();
        let draft = random::automaton(rng, deterministic);
        let (dfa, minimal) = (determinise(&draft).unwrap(), minimise(&draft).unwrap());
        assert_eq!((Analysis::of(&dfa).faults, Analysis::of(&minimal).faults), (vec![], vec![]));
        assert!(words.iter().all(
            |word| [accepts(&dfa, word), accepts(&minimal, word)] == [accepts(&draft, word); 2]
        ));
        if deterministic {
            let future = |state| {
                words.iter().map(|word| accepts_from(&minimal, state, word)).collect::<Vec<_>>()
            };
            assert_eq!(
                State::all(minimal.states.len()).map(future).collect::<BTreeSet<_>>().len(),
                minimal.states.len()
            );
        }
    });
}

#[test]
fn determinising_stops_at_its_budget() {
    let [a, b] = [0, 1].map(|letter| Expression::Class(vec![Letter::new(letter)]));
    let either = Box::new(Expression::Union(vec![a.clone(), b]));
    let hard = Expression::Sequence(vec![
        Expression::Star(either.clone()),
        a,
        Expression::Power(either, 20),
    ]);
    let outcome = hard.compile(&random::alphabet(1, &[vec![0], vec![0]]));
    assert!(
        matches!(outcome, Err(RepairError::Budget(states)) if states > limits::DETERMINISED_STATES)
    );
}

fn expression(rng: &mut Rng, depth: usize) -> Expression {
    let parts = |rng: &mut Rng| (0..rng.usize(..4)).map(|_| expression(rng, depth - 1)).collect();
    match if depth == 0 { 0 } else { rng.u8(..5) } {
        0 => Expression::Class((0..rng.usize(..4)).map(|_| Letter::new(rng.usize(..3))).collect()),
        1 => Expression::Sequence(parts(rng)),
        2 => Expression::Union(parts(rng)),
        3 => Expression::Star(Box::new(expression(rng, depth - 1))),
        _ => Expression::Power(Box::new(expression(rng, depth - 1)), rng.usize(..3)),
    }
}

fn matches(alphabet: &Alphabet, expression: &Expression, word: &[Letter]) -> bool {
    let splits = |first: &Expression, rest: &Expression, least: usize| {
        (least..=word.len())
            .any(|at| matches(alphabet, first, &word[..at]) && matches(alphabet, rest, &word[at..]))
    };
    match expression {
        Expression::Class(own) => {
            own.len() == word.len() && linearisations(alphabet, own).contains(word)
        }
        Expression::Union(parts) => parts.iter().any(|part| matches(alphabet, part, word)),
        Expression::Star(part) => word.is_empty() || splits(part, expression, 1),
        Expression::Power(part, times) => {
            matches(alphabet, &Expression::Sequence(vec![*part.clone(); *times]), word)
        }
        Expression::Sequence(parts) => match parts.split_first() {
            Some((first, rest)) => splits(first, &Expression::Sequence(rest.to_vec()), 0),
            None => word.is_empty(),
        },
    }
}

#[test]
fn an_expression_compiles_to_its_language() {
    let (over, words) = (random::alphabet(2, &[vec![0], vec![1], vec![0, 1]]), words(3, 4));
    for_seeds(200, |rng| {
        let expression = expression(rng, 3);
        let (dfa, alphabet) = (expression.compile(&over).unwrap(), Alphabet::new(&over));
        assert!(
            words.iter().all(|word| accepts(&dfa, word) == matches(&alphabet, &expression, word)),
            "{expression:?}"
        );
    });
}

#[test]
fn the_families_have_their_known_sizes_and_bounds() {
    let facts = |family: Family, n| {
        let specification = Specification::new(family.generate(n).unwrap()).unwrap();
        (specification.draft().states.len(), specification.analysis().least_k())
    };
    assert_eq!(facts(Family::TwoOf, 7), (9, Some(3)));
    assert_eq!(facts(Family::Philosophers, 2), (9, Some(1)));
    assert_eq!(facts(Family::Philosophers, 5), (243, None));
    assert_eq!(facts(Family::Eating, 4), (81, None));
    for n in [4, 8, 124] {
        assert_eq!(facts(Family::LowerBound, n), (n as usize + 2, Some(3 * n / 4 + 2)));
    }
    assert_eq!((Family::LowerBound.generate(6), Family::Philosophers.generate(11)), (None, None));
}
