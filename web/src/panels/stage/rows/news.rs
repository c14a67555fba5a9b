//! Arrows from the row that had the news to each row that learns it.

use foata_core::{Part, Phase};
use foata_scene::geometry::Tenths;
use yew::prelude::*;

use super::Frame;
use crate::ui::Styled;

pub(super) fn arrows(frame: Frame) -> Html {
    let scene = &frame.stage.scene;
    if scene.moment.phase != Phase::Synchronise {
        return Html::default();
    }
    let synchronisation = scene.report.as_ref().and_then(|report| report.synchronisation.as_ref());
    let Some(synchronisation) = synchronisation else { return Html::default() };
    let parts = &synchronisation.parts;
    let arrows = parts.iter().filter_map(|learner| arrow(frame, parts, learner));
    html! { <div class="newsfeed">{ for arrows }</div> }
}

/// `None` if `learner` learns nothing, or its suffix ends out of view.
fn arrow(frame: Frame, parts: &[Part], learner: &Part) -> Option<Html> {
    let Frame { stage, placement, viewport, .. } = frame;
    let newest = learner.learnt.last()?;
    let teller = parts.iter().find(|part| !part.learnt.contains(newest))?;
    let from = stage.place_of(teller.process);
    let to = stage.place_of(learner.process);
    let last_step = stage.scene.rows[to].span().end.checked_sub(1)?;
    let end = placement.level(learner.process, last_step) + 1;
    if end > viewport.levels.end {
        return None;
    }
    let x = Tenths(viewport.left(end) - viewport.start());
    let top = from.min(to) * stage.lines_per_process();
    let rows = from.abs_diff(to) * stage.lines_per_process();
    let class = if to > from { "news down" } else { "news up" };
    Some(html! { <div {class}/> }.styled(format!("--x:{x}px;--top:{top};--rows:{rows}")))
}
