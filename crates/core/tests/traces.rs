//! What is said of one trace, against all its linearisations written out.

use std::collections::BTreeSet;

use foata_core::{Alphabet, Letter, Process, Trace, WordCount};
use foata_oracle::linearisations;
use foata_oracle::random::{self, Rng, for_seeds};

fn any_word(rng: &mut Rng) -> (Alphabet, Vec<Letter>) {
    let alphabet = random::any(rng).alphabet().clone();
    let letter = |rng: &mut Rng| Letter::new(rng.usize(..alphabet.letter_count()));
    let word = (0..rng.usize(..9)).map(|_| letter(rng)).collect();
    (alphabet, word)
}

fn longest_run_without(alphabet: &Alphabet, word: &[Letter], process: Process) -> usize {
    let runs = word.split(|&letter| alphabet.loc(letter).contains(process));
    runs.map(<[Letter]>::len).max().unwrap()
}

#[test]
fn the_words_of_a_trace_are_those_that_swaps_reach() {
    for_seeds(300, |rng| {
        let (alphabet, word) = any_word(rng);
        let length = rng.usize(..=word.len());
        let trace = Trace::new(&alphabet, &word);
        let expected = linearisations(&alphabet, &word[..length]);
        let found = trace.words(&alphabet, length, usize::MAX);
        assert_eq!(found[0], word[..length]);
        assert_eq!(found.len(), expected.len());
        assert_eq!(BTreeSet::from_iter(found.iter().cloned()), expected);
        assert_eq!(trace.words(&alphabet, length, 2), found[..found.len().min(2)]);

        let count = expected.len() as u64;
        assert_eq!(trace.count_words(&alphabet, length, usize::MAX), WordCount::Exactly(count));
        match trace.count_words(&alphabet, length, 6) {
            WordCount::Exactly(found) => assert_eq!(found, count),
            WordCount::AtLeast(found) => assert!((1..=count).contains(&found)),
        }
    });
}

#[test]
fn a_count_too_large_for_a_number_is_a_lower_bound() {
    let alphabet = Alphabet::new(&random::alphabet(2, &[vec![0], vec![1]]));
    let word = [Letter::new(0), Letter::new(1)].repeat(40);
    let trace = Trace::new(&alphabet, &word);
    assert_eq!(trace.count_words(&alphabet, 20, usize::MAX), WordCount::Exactly(184_756));
    let count = trace.count_words(&alphabet, 80, usize::MAX);
    assert!(matches!(count, WordCount::AtLeast(found) if found > u64::MAX / 2), "{count:?}");
}

#[test]
fn the_longest_absence_is_the_longest_in_any_linearisation() {
    for_seeds(300, |rng| {
        let (alphabet, word) = any_word(rng);
        let length = rng.usize(..=word.len());
        let trace = Trace::new(&alphabet, &word);
        let all = linearisations(&alphabet, &word[..length]);
        let mut worst = 0;
        for process in alphabet.processes() {
            let runs = all.iter().map(|word| longest_run_without(&alphabet, word, process));
            let longest = runs.max().unwrap();
            let absence = trace.longest_absence(&alphabet, process, length);
            assert_eq!(absence.events.len(), longest);
            assert!(all.contains(&absence.word));
            let stretch: Vec<Letter> = absence.events.iter().map(|&event| word[event]).collect();
            let mut runs = absence.word.split(|&letter| alphabet.loc(letter).contains(process));
            assert!(runs.any(|run| run == stretch));
            worst = worst.max(longest);
        }
        assert_eq!(trace.least_k(&alphabet, length), worst + 1);
    });
}
