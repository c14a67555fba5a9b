//! What the stage is given.

use yew::prelude::*;

use crate::model::{PageState, Rival, Shared};
use crate::panels::stage::{Diagram, Stage};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let Some((run, scene)) = state.shown() else { return Html::default() };
    let view = &state.view;
    let rival = state.derived.rival.as_ref().map(|Rival { scene, .. }| Shared::from(scene));
    let diagram = if view.history {
        Diagram::History
    } else if view.hasse {
        Diagram::Hasse
    } else {
        Diagram::Lanes
    };
    html! {
        <Stage
            draft={Shared::from(&state.derived.dfa)}
            run={Shared::from(run)}
            scene={Shared::from(scene)}
            {rival}
            {diagram}
            pointed={view.pointed}
            is_comparing={view.compare}
            is_predicting={state.project.run.predict}
            is_embedded={view.embedded}
            window={view.window}
            send={send.clone()}
        />
    }
}
