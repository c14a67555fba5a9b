//! The parameters of a link that say which run is on show.

use foata_core::{ConstructionKind, Cut, Phase, Recipe};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::parameters::Parameters;
use crate::{Error, Run};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_');

/// The `key=value` pairs that turn an example's `usual` run into `run`.
pub(super) fn write(run: &Run, usual: &Run) -> Vec<String> {
    let Run { word, step, phase, finale, weakening, predict, .. } = run;
    let has_started = *step > 0;
    let mut pairs = Vec::new();
    if has_started || *word != usual.word {
        pairs.push(format!("word={}", utf8_percent_encode(word, ESCAPED)));
    }
    if has_started {
        pairs.push(format!("step={step}"));
    }
    if has_started || *phase != usual.phase {
        pairs.push(format!("phase={}", phase.name()));
    }
    if *finale {
        pairs.push("final=1".into());
    }
    if run.recipe() != usual.recipe() {
        pairs.extend(write_recipe(run.recipe(), usual.recipe()));
    }
    if let Some(keep) = weakening.keep {
        pairs.push(format!("keep={keep}"));
    }
    if let Some(modulus) = weakening.modulus {
        pairs.push(format!("modulus={modulus}"));
    }
    if *predict {
        pairs.push("predict=1".into());
    }
    pairs
}

fn write_recipe(recipe: Recipe, usual: Recipe) -> Vec<String> {
    let mut pairs = vec![format!("construction={}", recipe.construction.name())];
    if recipe.cut != usual.cut {
        pairs.push(format!("cut={}", recipe.cut.name()));
    }
    if let Some(k) = recipe.k {
        pairs.push(format!("k={k}"));
    } else if usual.k.is_some() {
        pairs.push("k=least".into());
    }
    pairs
}

/// Changes whatever `parameters` mention in `run`.
pub(super) fn adjust(run: &mut Run, parameters: &Parameters) -> Result<(), Error> {
    if let Some(word) = parameters.get("word") {
        run.word = word.to_owned();
    }
    if let Some(step) = parameters.number("step")? {
        run.step = step as usize;
    }
    if let Some(phase) = parameters.parse("phase", "synchronise, expand or cut", read_phase)? {
        run.phase = phase;
    }
    run.set_recipe(adjusted_recipe(run.recipe(), parameters)?);
    if let Some(keep) = parameters.number("keep")? {
        run.weakening.keep = Some(keep);
    }
    if let Some(modulus) = parameters.number("modulus")? {
        run.weakening.modulus = Some(modulus);
    }
    if let Some(finale) = parameters.flag("final") {
        run.finale = finale;
    }
    if let Some(predict) = parameters.flag("predict") {
        run.predict = predict;
    }
    Ok(())
}

fn read_phase(name: &str) -> Option<Phase> {
    Phase::named(&name.replace("synchronize", "synchronise"))
}

/// What a link says of k.
enum Bound {
    Least,
    Given(u32),
}

impl Bound {
    fn read(text: &str) -> Option<Self> {
        if text == "least" { Some(Self::Least) } else { text.parse().ok().map(Self::Given) }
    }
}

/// "infinite, counter, finite or bags".
fn construction_names() -> String {
    let names: Vec<&str> = ConstructionKind::ALL.iter().map(|kind| kind.name()).collect();
    let (last, others) = names.split_last().unwrap_or((&"", &[]));
    format!("{} or {last}", others.join(", "))
}

fn adjusted_recipe(mut recipe: Recipe, parameters: &Parameters) -> Result<Recipe, Error> {
    let construction =
        parameters.parse("construction", &construction_names(), ConstructionKind::named)?;
    let cut = parameters.parse("cut", "standard or eager", Cut::named)?;
    let bound = parameters.parse("k", "a whole number or least", Bound::read)?;

    // What the link asks for wins over an example's own choices where the two cannot mix.
    let needs_k = matches!(bound, Some(Bound::Given(_))) || cut == Some(Cut::Eager);
    if let Some(construction) = construction {
        recipe = recipe.with_construction(construction);
    } else if needs_k && !recipe.construction.takes_k() {
        recipe = recipe.with_construction(ConstructionKind::Finite);
    }

    recipe.cut = cut.unwrap_or(recipe.cut);
    match bound {
        Some(Bound::Least) => recipe.k = None,
        Some(Bound::Given(k)) => recipe.k = Some(k),
        None => {}
    }
    Ok(recipe)
}
