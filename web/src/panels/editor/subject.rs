//! The automaton that is on show, and the views that it has.

use foata_core::Draft;

use super::highlight::{Highlight, HighlightSources, Light, RunOnShow};
use super::parts::PartsOnShow;
use crate::model::{Drawing, DrawingLimit, Shared, SpecView};

#[derive(Clone, PartialEq)]
pub struct Subject {
    /// The DFA, or the product of the `parts`.
    pub drawing: Shared<Drawing>,
    pub parts: Option<PartsOnShow>,
    /// Whether they are on show in a panel of their own.
    pub is_beside_parts: bool,
    /// The project's letters and processes.
    pub letters: Shared<Draft>,
    /// `None` if it can be drawn.
    pub past_limit: Option<DrawingLimit>,
    pub has_philosophers: bool,
    /// Whether the run is told with states that are called after what they hold.
    pub has_signs: bool,
    pub wanted_view: SpecView,
    pub highlight_sources: HighlightSources,
    /// The philosophers follow it even while it is not lit on the drawing.
    pub run: Option<RunOnShow>,
}

impl Subject {
    pub(super) fn is_drawable(&self) -> bool {
        self.past_limit.is_none()
    }

    /// The view asked for, if the automaton has it.
    pub(super) fn view(&self) -> SpecView {
        let has_parts = self.parts.is_some();
        match self.wanted_view {
            SpecView::Drawing | SpecView::Dining if has_parts && !self.is_beside_parts => {
                SpecView::Drawing
            }
            SpecView::Table => SpecView::Table,
            _ if has_parts && self.is_drawable() => SpecView::Product,
            SpecView::Dining if self.has_philosophers => SpecView::Dining,
            _ if self.is_drawable() => SpecView::Drawing,
            _ => SpecView::Table,
        }
    }

    pub(super) fn highlight(&self) -> Shared<Highlight> {
        Shared::new(Highlight::new(&self.drawing.draft, &self.highlight_sources))
    }

    /// The same, with the state that the run as drawn has led the product to.
    pub(super) fn product_highlight(&self) -> Shared<Highlight> {
        let mut highlight = Highlight::new(&self.drawing.draft, &self.highlight_sources);
        if !highlight.has_witness
            && highlight.current.is_none()
            && let Some(state) = self.parts.as_ref().and_then(PartsOnShow::product_state)
        {
            highlight.light_current(state, Light::Current);
        }
        Shared::new(highlight)
    }
}
