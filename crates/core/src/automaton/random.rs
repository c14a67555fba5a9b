//! Random runs on which the DFA stays alive and any restriction is kept.

use fastrand::Rng;

use super::{Automaton, LocalState, Scratch};
use crate::Letter;

/// How many letters a restricted search can take back.
const MEMORY: usize = 256;

impl Automaton {
    /// A random run of `length` letters, or a shorter one if it finds no way on.
    pub fn random_run(&self, length: usize, seed: u64) -> Vec<Letter> {
        let mut rng = Rng::with_seed(seed);
        if self.restricted {
            return self.random_fair_run(length, &mut rng);
        }
        let mut state = self.dfa().initial();
        let step = || {
            let &(letter, to) = rng.choice(self.dfa().arrows(state))?;
            state = to;
            Some(letter)
        };
        std::iter::from_fn(step).take(length).collect()
    }

    /// A blind walk soon reaches a trace whose every continuation starves someone, so this one
    /// leans towards small gaps and backs out of dead ends.
    fn random_fair_run(&self, length: usize, rng: &mut Rng) -> Vec<Letter> {
        let mut scratch = Scratch::new(self);
        let mut choices = |global: &[LocalState]| self.fair_choices(global, &mut scratch, rng);
        let mut stack =
            std::collections::VecDeque::from([(choices(&self.initial()), self.initial())]);
        let (mut word, mut best) = (Vec::new(), Vec::new());
        let mut stepper = Scratch::new(self);
        for _ in 0..20 * length + 2000 {
            let Some((letters, global)) = stack.back_mut().filter(|_| word.len() < length) else {
                break;
            };
            if let Some(letter) = letters.pop() {
                let mut next = global.clone();
                self.advance(&mut next, letter, &mut stepper, None);
                word.push(letter);
                stack.push_back((choices(&next), next));
                if stack.len() > MEMORY {
                    stack.pop_front();
                }
            } else {
                if word.len() > best.len() {
                    best.clone_from(&word);
                }
                stack.pop_back();
                word.pop();
            }
        }
        if word.len() >= best.len() { word } else { best }
    }

    /// The letters that keep the whole trace alive and fair, the most promising last.
    fn fair_choices(
        &self,
        global: &[LocalState],
        scratch: &mut Scratch,
        rng: &mut Rng,
    ) -> Vec<Letter> {
        let Some(state) = self.final_state(global, scratch, None) else { return Vec::new() };
        let rules = &self.rules[0];
        let Scratch { word, gaps, .. } = scratch;
        let mut strain = |word: &[Letter]| {
            let (mut total, mut fair) = (0.0, true);
            gaps.each(self.alphabet(), rules.members, word, |gap| {
                fair &= gap.size < rules.k as usize;
                total += (gap.size as f64).powi(4);
            });
            fair.then_some(total)
        };
        let now = strain(word).unwrap_or(0.0);
        let score = |&(letter, _): &(Letter, _)| {
            word.push(letter);
            let growth = strain(word).map(|then| (then - now + 1.0) * (0.5 + rng.f64()));
            word.pop();
            Some((growth?, letter))
        };
        let mut scored: Vec<(f64, Letter)> =
            self.dfa().arrows(state).iter().filter_map(score).collect();
        scored.sort_unstable_by(|x, y| y.0.total_cmp(&x.0));
        scored.into_iter().map(|(_, letter)| letter).collect()
    }
}
