//! What is lit on each part: its share of what is lit on the product, or of the run as drawn.

use std::rc::Rc;

use foata_core::State;
use foata_core::network::{Network, Refusal, RunEnd};

use crate::model::{DrawnPart, ProductOnPage, Shared, Side, Trial};
use crate::panels::editor::highlight::{Highlight, Light};

/// A run as drawn, and the letters of it that are read.
#[derive(Clone, PartialEq)]
pub struct TrialMoment {
    pub trial: Shared<Trial>,
    pub step: usize,
}

#[derive(Clone, PartialEq)]
pub struct PartsOnShow {
    pub drawn: Rc<[DrawnPart]>,
    pub network: Shared<Network>,
    /// `None` while there is none.
    pub product: Option<Shared<ProductOnPage>>,
    /// It is lit wherever the product has nothing better to show, as when its DFA has died.
    pub moment: Option<TrialMoment>,
}

impl PartsOnShow {
    /// The highlight of the part with this `index`, given the product's.
    pub(in crate::panels::editor) fn highlight(
        &self,
        index: usize,
        whole: &Highlight,
    ) -> Shared<Highlight> {
        let mut highlight = Highlight::default();
        if let Some(product) = &self.product {
            let local = |state: State| product.tuples[state.index() * self.drawn.len() + index];
            highlight = whole.projected(&self.network.parts[index].letters(), &local);
        }
        if let Some(TrialMoment { trial, step }) = &self.moment
            && !whole.has_witness
            && whole.current.is_none()
        {
            light_run(&mut highlight, &trial.own, *step, index);
        }
        Shared::new(highlight)
    }

    /// The product's state at the moment of the run as drawn.
    pub(in crate::panels::editor) fn product_state(&self) -> Option<State> {
        let TrialMoment { trial, step } = self.moment.as_ref()?;
        let tuple = trial.own.tuple(*step)?;
        let mut tuples = self.product.as_ref()?.tuples.chunks(tuple.len().max(1));
        tuples.position(|other| other == tuple).map(State::new)
    }
}

/// Lights where the part with this `index` is after so many letters, and how it got there.
pub(super) fn light_run(highlight: &mut Highlight, side: &Side, step: usize, index: usize) {
    let (Some(run), Some(tuple)) = (&side.run, side.tuple(step)) else { return };
    let state = tuple[index];
    let mut light = Light::Current;
    if side.is_blocked_by(step) {
        if let RunEnd::Blocked(Refusal::NoArrow(parts) | Refusal::Tags(parts)) = &run.end
            && parts.contains(&index)
        {
            light = Light::Bad;
        }
    } else if (1..=side.read()).contains(&step) {
        let letter = side.word[step - 1];
        if side.network.parts[index].letters().contains(&letter) {
            highlight.light_arrow(run.tuples[step - 1][index], Some(letter), state, Light::Taken);
        }
    }
    highlight.light_current(state, light);
}
