//! What the Specification panel, and its inset in a presentation, show of the page's state.

use foata_core::Family;
use yew::prelude::*;

use crate::model::{Menu, PageState, Shared, Spotlight, Tab};
use crate::panels::editor::{
    Editor, Framing, HighlightSources, Inset, RunOnShow, Subject, spotlight_on,
};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let framing = Framing { layouts: state.layouts, is_maximised: state.view.maximised };
    html! {
        <Editor
            subject={subject(state)}
            selection={state.selection.clone()}
            clipboard={state.clipboard.clone()}
            numbering={state.derived.versions.numbering}
            {framing}
            can_undo={state.can_undo()}
            can_redo={state.can_redo()}
            is_menu_open={state.view.menu == Some(Menu::Specification)}
            send={send.clone()}
        />
    }
}

pub fn picture(state: &PageState) -> Html {
    html! { <Inset subject={subject(state)}/> }
}

fn subject(state: &PageState) -> Subject {
    let run = state.shown().map(|(run, scene)| RunOnShow { run: run.into(), scene: scene.into() });
    let highlight_sources = HighlightSources {
        analysis: state.derived.analysis.as_ref().map(Shared::from),
        spotlight: state.view.spotlight.or_else(|| unasked_spotlight(state)),
        run: if state.view.tab == Tab::Automaton { None } else { run.clone() },
    };
    let family = &state.project.family;
    Subject {
        drawing: state.drawing().clone(),
        past_limit: state.derived.past_drawing_limit,
        has_philosophers: matches!(family, Some((Family::Philosophers | Family::Eating, _))),
        wanted_view: state.view.spec,
        highlight_sources,
        run,
    }
}

/// What stands in the automaton's way is lit without being asked for.
fn unasked_spotlight(state: &PageState) -> Option<Spotlight> {
    let Some(Err(error)) = &state.derived.automaton else { return None };
    spotlight_on(error, state.derived.analysis.as_ref()?)
}
