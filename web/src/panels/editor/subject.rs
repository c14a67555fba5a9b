//! The automaton that is on show, and the views that it has.

use super::highlight::{Highlight, HighlightSources, RunOnShow};
use crate::model::{Drawing, DrawingLimit, Shared, SpecView};

#[derive(Clone, PartialEq)]
pub struct Subject {
    pub drawing: Shared<Drawing>,
    /// `None` if it can be drawn.
    pub past_limit: Option<DrawingLimit>,
    pub has_philosophers: bool,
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
        match self.wanted_view {
            SpecView::Dining if self.has_philosophers => SpecView::Dining,
            SpecView::Drawing | SpecView::Dining if self.is_drawable() => SpecView::Drawing,
            _ => SpecView::Table,
        }
    }

    pub(super) fn highlight(&self) -> Shared<Highlight> {
        Shared::new(Highlight::new(&self.drawing.draft, &self.highlight_sources))
    }
}
