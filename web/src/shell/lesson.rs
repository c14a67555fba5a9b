//! A lesson's page: its text, and the pictures that it asks for.

use yew::prelude::*;

use super::wiring;
use crate::model::lessons::{LessonPage, Picture};
use crate::model::{PageState, ProcessView};
use crate::ui::{Dispatch, in_order};

/// Each column's pictures, from the top.
const SIDE: [Picture; 7] = [
    Picture::Automaton,
    Picture::Editor,
    Picture::Reference,
    Picture::Tree,
    Picture::Bags,
    Picture::Checks,
    Picture::Grid,
];
const MAIN: [Picture; 6] = [
    Picture::Word,
    Picture::Board,
    Picture::Trial,
    Picture::Trace,
    Picture::Stage,
    Picture::Narration,
];

pub(super) fn workspace(page: &LessonPage, state: &PageState, send: &Dispatch) -> Html {
    let shown = |column: &[Picture]| -> Vec<Picture> {
        column.iter().copied().filter(|&picture| page.shows(picture)).collect()
    };
    let mut side = shown(&SIDE);
    let mut main = shown(&MAIN);
    // With no stage to fill the wide column, the automaton does.
    if page.shows(Picture::Automaton)
        && !page.shows(Picture::Stage)
        && !page.shows(Picture::Trace)
        && !main.is_empty()
    {
        side.retain(|&picture| picture != Picture::Automaton);
        main.insert(usize::from(page.shows(Picture::Word)), Picture::Automaton);
    }
    // Small pictures alone are not worth a column.
    let is_small = |picture: &Picture| matches!(picture, Picture::Grid | Picture::Tree);
    let arrangement = if main.is_empty() {
        Some("no-main")
    } else if side.is_empty() {
        Some("no-side")
    } else {
        side.iter().all(is_small).then_some("side-under")
    };
    let class = classes!(
        "workspace",
        "learning",
        page.pictures.first().map(|first| format!("about-{}", first.name())),
        arrangement,
    );
    let column = |class: &'static str, pictures: &[Picture]| {
        if pictures.is_empty() {
            return Html::default();
        }
        let panels = pictures.iter().map(|&picture| panel(picture, state, send));
        html! { <div {class}>{ in_order(panels) }</div> }
    };
    html! {
        <div {class}>
            { wiring::learn::panel(state, send) }
            { column("side", &side) }
            { column("main", &main) }
        </div>
    }
}

fn panel(picture: Picture, state: &PageState, send: &Dispatch) -> Html {
    match picture {
        Picture::Automaton => html! {
            <section class="card illustration" aria-label="The automaton">
                { wiring::editor::picture(state) }
            </section>
        },
        Picture::Editor => wiring::editor::panel(state, send),
        Picture::Board => wiring::parts::board(state, send),
        Picture::Reference => wiring::parts::reference(state, send),
        Picture::Trial => wiring::parts::trial(state, send),
        Picture::Grid => wiring::processes::view(ProcessView::Letters, state, send),
        Picture::Bags => wiring::processes::view(ProcessView::Bags, state, send),
        Picture::Tree => wiring::processes::tree(state).unwrap_or_default(),
        Picture::Checks => wiring::checks::panel(state, send),
        Picture::Word | Picture::Keys => wiring::word::panel(state, send),
        Picture::Trace | Picture::Stage if state.shown().is_none() => {
            wiring::checks::obstacles(state, send)
        }
        Picture::Trace | Picture::Stage => wiring::stage::panel(state, send),
        Picture::Narration => wiring::narration::panel(state, send),
    }
}
