//! Checks, witnesses and repairs against brute force.

use std::collections::BTreeSet;

use foata_core::*;
use foata_oracle::linearisations;
use foata_oracle::random::{self, Rng, for_seeds};

/// Every word of up to `longest` letters, the shorter ones first.
fn words(letters: usize, longest: usize) -> Vec<Vec<Letter>> {
    let mut all = vec![Vec::new()];
    let mut at = 0;
    while all[at].len() < longest {
        for letter in Letter::all(letters) {
            let mut longer = all[at].clone();
            longer.push(letter);
            all.push(longer);
        }
        at += 1;
    }
    all
}

/// Whether some path of the draft, ε-arrows included, accepts `word` from `start`.
fn accepts_from(draft: &Draft, start: State, word: &[Letter]) -> bool {
    let mut seen = BTreeSet::new();
    let mut pending = vec![(start, 0)];
    while let Some((state, read)) = pending.pop() {
        if !seen.insert((state, read)) {
            continue;
        }
        for transition in draft.transitions.iter().filter(|t| t.from == state) {
            if transition.letter.is_none() {
                pending.push((transition.to, read));
            } else if transition.letter == word.get(read).copied() {
                pending.push((transition.to, read + 1));
            }
        }
    }
    seen.iter().any(|&(state, read)| read == word.len() && draft.states[state.index()].accepting)
}

/// The target of the draft's first arrow that reads `letter` in `from`.
fn target(draft: &Draft, from: State, letter: Letter) -> Option<State> {
    let transition =
        draft.transitions.iter().find(|t| t.from == from && t.letter == Some(letter))?;
    Some(transition.to)
}

fn accepts(draft: &Draft, word: &[Letter]) -> bool {
    accepts_from(draft, draft.initial.unwrap(), word)
}

#[test]
fn a_broken_diamond_comes_with_a_true_witness() {
    // How many drafts had no broken diamond, one without a separation, and one with.
    let mut kinds = [0; 3];
    for_seeds(5000, |rng| {
        let draft = random::automaton(rng, true);
        let analysis = Analysis::of(&draft);
        let alphabet = Alphabet::new(&draft);
        let alive = |state: &State| !analysis.useless.contains(state);
        let next = |from, letter| target(&draft, from, Letter::new(letter)).filter(alive);
        let closes = |state| {
            next(state, 0).and_then(|s| next(s, 1)) == next(state, 1).and_then(|s| next(s, 0))
        };
        assert_eq!(
            analysis.broken_diamond.is_none(),
            State::all(draft.states.len()).filter(alive).all(closes)
        );
        let Some(broken) = analysis.broken_diamond else {
            kinds[0] += 1;
            return;
        };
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
            let step = |from, &letter: &Letter| target(&mended, from, letter);
            assert_eq!(
                broken.other.letters.iter().try_fold(broken.other.states[0], step),
                broken.one.end()
            );
        }
    });
    assert!(kinds.iter().all(|&count| count > 10), "{kinds:?}");
}

/// A DFA that starts in its state 0. The letters 0 and 1 are independent.
fn with_arrows(arrows: &[[usize; 3]], accepting: usize) -> Draft {
    let mut draft = random::alphabet(2, &[vec![0], vec![1]]);
    for number in 0..=arrows.iter().map(|&[from, _, to]| from.max(to)).max().unwrap() {
        draft.add_state(format!("q{number}"), number == accepting);
    }
    for &[from, letter, to] in arrows {
        let letter = Some(Letter::new(letter));
        draft.transitions.push(Transition { from: State::new(from), letter, to: State::new(to) });
    }
    Draft { initial: Some(State::new(0)), ..draft }
}

/// Closes squares for as long as that is offered, and returns the edits.
fn close_squares(draft: &mut Draft) -> Vec<SquareRepair> {
    let mut edits = Vec::new();
    while let Some(broken) = Analysis::of(draft).broken_diamond
        && let Some(repair) = broken.repair
    {
        repair.apply(draft);
        let start = broken.one.states[0];
        for side in [&broken.one, &broken.other] {
            let end =
                side.letters.iter().try_fold(start, |from, &letter| target(draft, from, letter));
            assert_eq!(end, broken.one.end());
        }
        assert!(!Analysis::of(draft).useless.contains(&start));
        edits.push(repair);
        assert!(edits.len() < 200, "it goes on for ever");
    }
    edits
}

#[test]
fn an_offer_to_close_a_square_closes_it_and_the_offers_come_to_an_end() {
    let mut edits = Vec::new();
    for_seeds(1500, |rng| edits.extend(close_squares(&mut random::automaton(rng, true))));
    let count = |is_kind: fn(&&SquareRepair) -> bool| edits.iter().filter(is_kind).count();
    assert!(count(|edit| matches!(edit, SquareRepair::AddArrow { .. })) > 10);
    assert!(count(|edit| matches!(edit, SquareRepair::Redirect { .. })) > 10);
    assert!(count(|edit| matches!(edit, SquareRepair::AddCorner { .. })) > 10);
}

#[test]
fn a_square_is_not_offered_to_be_closed_if_that_would_never_end() {
    let alternation = with_arrows(&[[0, 0, 1], [1, 1, 0]], 0);
    // The arrow 0 → 1 is the first of a b, and the second of b a.
    let shared_arrow = with_arrows(&[[0, 1, 0], [0, 0, 1], [1, 1, 2]], 2);
    for draft in [alternation, shared_arrow] {
        assert_eq!(Analysis::of(&draft).broken_diamond.unwrap().repair, None);
    }
}

#[test]
fn closing_squares_may_open_others_on_the_way_to_the_diamond_property() {
    let mut aabb = with_arrows(&[[0, 0, 1], [1, 0, 2], [2, 1, 3], [3, 1, 4]], 4);
    assert_eq!(close_squares(&mut aabb).len(), 4);
    assert_eq!(Analysis::of(&aabb).broken_diamond, None);
}

/// The most letters of the group on a path that avoids a member; `None` if there is no most.
fn longest_wait(specification: &Specification, members: ProcessSet) -> Option<u32> {
    let mut longest = 0;
    for process in members.iter() {
        longest = longest.max(longest_wait_of(process, specification, members)?);
    }
    Some(longest)
}

/// The same for one member, by relaxing until nothing changes.
fn longest_wait_of(
    process: Process,
    specification: &Specification,
    members: ProcessSet,
) -> Option<u32> {
    let dfa = specification.dfa();
    let mut best = vec![0; dfa.state_count()];
    for _ in 0..=dfa.state_count() {
        let before = best.clone();
        for from in State::all(best.len()) {
            for &(letter, to) in dfa.arrows(from) {
                let loc = specification.alphabet().loc(letter);
                if !loc.contains(process) {
                    let wait = best[to.index()] + u32::from(members.covers(loc));
                    best[from.index()] = best[from.index()].max(wait);
                }
            }
        }
        if best == before {
            return best.into_iter().max();
        }
    }
    None
}

fn assert_fairness(specification: &Specification, members: ProcessSet, fairness: &Fairness) {
    let dfa = specification.dfa();
    let alphabet = specification.alphabet();
    assert_eq!(fairness.k(), longest_wait(specification, members).map(|wait| wait + 1));
    let (Fairness::Fair { longest: Some(witness), .. } | Fairness::Unfair(witness)) = fairness
    else {
        assert_eq!(fairness.k(), Some(1));
        return;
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
    let mut groupings = Vec::new();
    for word in words(count, count) {
        // The word's letters stand for processes: each one's outer process, in order.
        let outer_of: Vec<usize> = word.iter().map(|letter| letter.index()).collect();
        let is_outer = |process: usize| outer_of[process] == process;
        if outer_of.len() < count || !outer_of.iter().all(|&outer| is_outer(outer)) {
            continue;
        }
        let mut bags = Vec::new();
        for outer in (0..count).filter(|&process| is_outer(process)) {
            let inner = (0..count).filter(|&p| p != outer && outer_of[p] == outer);
            bags.push(Bag { outer: Process::new(outer), inner: inner.map(Process::new).collect() });
        }
        groupings.push(bags);
    }
    groupings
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
        let mut grouping = Vec::new();
        for &(outer, inner) in bags {
            grouping.push(Bag { outer: p(outer), inner: inner.iter().copied().map(p).collect() });
        }
        BagTree::new(&alphabet, &grouping).err()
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
        let dfa = determinise(&draft).unwrap();
        let minimal = minimise(&draft).unwrap();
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
    let a = Expression::Class(vec![Letter::new(0)]);
    let b = Expression::Class(vec![Letter::new(1)]);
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

#[test]
fn determinising_names_its_limit_on_the_members_of_subsets() {
    // After i letters the subset is the chain from its state i on, so there are n² / 2 members.
    const LENGTH: usize = 10_100;
    let mut chain = random::alphabet(1, &[vec![0]]);
    let mut from = chain.add_state("0".into(), true);
    chain.initial = Some(from);
    for number in 1..LENGTH {
        let to = chain.add_state(number.to_string(), true);
        for letter in [None, Some(Letter::new(0))] {
            chain.transitions.push(foata_core::Transition { from, letter, to });
        }
        from = to;
    }
    let error = determinise(&chain).unwrap_err();
    assert!(matches!(error, RepairError::SubsetMembers(states) if states < LENGTH));
    assert!(error.to_string().contains("more than 50,000,000 members"), "{error}");
}

fn expression(rng: &mut Rng, depth: usize) -> Expression {
    let parts = |rng: &mut Rng| (0..rng.usize(..4)).map(|_| expression(rng, depth - 1)).collect();
    let kind = if depth == 0 { 0 } else { rng.u8(..5) };
    match kind {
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
    let over = random::alphabet(2, &[vec![0], vec![1], vec![0, 1]]);
    let words = words(3, 4);
    for_seeds(200, |rng| {
        let expression = expression(rng, 3);
        let dfa = expression.compile(&over).unwrap();
        let alphabet = Alphabet::new(&over);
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
