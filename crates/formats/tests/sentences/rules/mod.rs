//! Every form of sentence, with the definition of its truth.

mod bags;
mod cut;
mod expand;
mod experiment;
mod notices;
mod picture;
mod predict;
mod synchronise;
mod verdicts;
mod zones;

use crate::checker::Rule;

pub const ALL: [&[Rule]; 10] = [
    synchronise::RULES,
    expand::RULES,
    cut::RULES,
    verdicts::RULES,
    notices::RULES,
    experiment::RULES,
    bags::RULES,
    zones::RULES,
    picture::RULES,
    predict::RULES,
];
