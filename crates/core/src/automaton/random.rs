//! Random runs on which the DFA stays alive and any restriction is kept.

use std::collections::VecDeque;

use fastrand::Rng;

use super::Automaton;
use crate::constructions::cursor::Cursor;
use crate::constructions::phases::Gaps;
use crate::{Alphabet, Letter, LocalState, Verdict, random};

/// How many letters a restricted search can take back.
const MEMORY: usize = 256;
/// A restricted run goes on past its end for this many times k letters, so that it does not end
/// where it is bound to get stuck.
const LOOKAHEAD_PER_K: usize = 4;
/// It may make this many moves for each letter that is wanted, and some more.
const MOVES_PER_LETTER: usize = 20;
const SPARE_MOVES: usize = 2000;
/// A gap strains a trace by this power of its size, so the largest ones count most.
const STRAIN_POWER: i32 = 4;

impl Automaton {
    /// A random run of `length` letters, or a shorter one if it finds no way on.
    pub fn random_run(&self, length: usize, seed: u64) -> Vec<Letter> {
        let mut rng = Rng::with_seed(seed);
        if let Some(k) = self.restriction() {
            let cursor = self.start();
            let walk = FairWalk { automaton: self, k, cursor, gaps: Gaps::default(), rng };
            let mut word = walk.run(length + (LOOKAHEAD_PER_K * k as usize).min(MEMORY));
            word.truncate(length);
            return word;
        }
        let mut word = Vec::new();
        let mut state = self.dfa().initial();
        while word.len() < length
            && let Some(&(letter, target)) = random::choose(&mut rng, self.dfa().arrows(state))
        {
            word.push(letter);
            state = target;
        }
        word
    }
}

/// A blind walk soon reaches a trace whose every continuation starves someone, so this one leans
/// towards small gaps and backs out of dead ends.
struct FairWalk<'a> {
    automaton: &'a Automaton,
    k: u32,
    cursor: Box<dyn Cursor>,
    gaps: Gaps,
    rng: Rng,
}

/// A point that the walk can come back to.
struct Fork {
    global: Vec<LocalState>,
    /// The most promising comes last.
    untried: Vec<Letter>,
}

impl FairWalk<'_> {
    fn run(mut self, length: usize) -> Vec<Letter> {
        let mut forks = VecDeque::from([self.fork()]);
        let mut word = Vec::new();
        let mut best = Vec::new();
        for _ in 0..MOVES_PER_LETTER * length + SPARE_MOVES {
            if word.len() >= length {
                break;
            }
            let Some(fork) = forks.back_mut() else { break };
            if let Some(letter) = fork.untried.pop() {
                for process in self.automaton.alphabet().processes() {
                    self.cursor.set_local(process, &fork.global[process.index()]);
                }
                self.cursor.read(letter, None);
                word.push(letter);
                forks.push_back(self.fork());
                if forks.len() > MEMORY {
                    forks.pop_front();
                }
            } else {
                if word.len() > best.len() {
                    best.clone_from(&word);
                }
                forks.pop_back();
                word.pop();
            }
        }
        if word.len() >= best.len() { word } else { best }
    }

    fn fork(&mut self) -> Fork {
        Fork { global: self.automaton.global_state_of(&*self.cursor), untried: self.choices() }
    }

    /// The letters that keep the whole trace alive and fair, the most promising last.
    fn choices(&mut self) -> Vec<Letter> {
        let alphabet = self.automaton.alphabet();
        let mut verdict = Verdict::default();
        let Some(state) = self.cursor.final_state(Some(&mut verdict)) else { return Vec::new() };
        let mut joint = Vec::new();
        for group in &verdict.groups {
            joint.extend(group.synchronisation.joint.suffix.letters());
        }
        let now = self.strain(alphabet, &joint).unwrap_or(0.0);
        let mut scored: Vec<(f64, Letter)> = Vec::new();
        for &(letter, _) in self.automaton.dfa().arrows(state) {
            joint.push(letter);
            if let Some(then) = self.strain(alphabet, &joint) {
                let luck = 0.5 + self.rng.f64();
                scored.push(((then - now + 1.0) * luck, letter));
            }
            joint.pop();
        }
        scored.sort_unstable_by(|(one, _), (other, _)| other.total_cmp(one));
        scored.into_iter().map(|(_, letter)| letter).collect()
    }

    /// How near `word` comes to starving someone; `None` if it does.
    fn strain(&mut self, alphabet: &Alphabet, word: &[Letter]) -> Option<f64> {
        let mut total = 0.0;
        let mut is_fair = true;
        self.gaps.each(alphabet, alphabet.processes().collect(), word, |gap| {
            is_fair &= gap.size < self.k as usize;
            total += (gap.size as f64).powi(STRAIN_POWER);
        });
        is_fair.then_some(total)
    }
}
