//! The two brackets of k − 1 letters, under a row's suffix.

use foata_scene::geometry::Tenths;
use foata_scene::scene::{Bracket, Brackets, Place, fairness_bound};
use yew::prelude::*;

use super::{Frame, Line};
use crate::ui::Styled;

/// How far a bracket keeps from the next, and from the edge of a column.
const INSET: f64 = 3.0;
/// A narrower bracket has no room to say what it is for.
const WORDY: f64 = 85.0;

struct Reason {
    class: &'static str,
    words: &'static str,
}

const LAG: Reason = Reason { class: "lag", words: "late" };
const GAPS: Reason = Reason { class: "gaps", words: "gaps" };

pub(super) fn brackets(line: Line) -> Html {
    let stage = line.frame.stage;
    let process = line.row.process;
    let is_bracketed = stage.bracketed_row().is_some_and(|row| row.process == process);
    if !is_bracketed || line.is_rival {
        return Html::default();
    }
    let Some(k) = fairness_bound(stage.automaton(), process) else { return Html::default() };
    let Brackets { lag, gaps } = Brackets::on(line.row, k);
    html! {
        <>
            { gaps.map(|gaps| bracket(line, gaps, k, GAPS)).unwrap_or_default() }
            { lag.map(|lag| bracket(line, lag, k, LAG)).unwrap_or_default() }
        </>
    }
}

fn bracket(line: Line, bracket: Bracket, k: u32, reason: Reason) -> Html {
    let Frame { placement, viewport, .. } = line.frame;
    let x = |Place { step, share }| {
        let level = placement.level(line.row.process, step);
        viewport.left(level) + share * viewport.width(level)
    };
    let left = x(bracket.start) + INSET;
    let width = (x(bracket.end) - INSET - left).max(0.0);
    let is_whole = bracket.letters + 1 == k as usize;
    let size = if is_whole { "k − 1".into() } else { format!("{} of k − 1", bracket.letters) };
    let label = if width < WORDY || !is_whole { size } else { format!("{size}: {}", reason.words) };
    let class = classes!("bracket", reason.class, (!is_whole).then_some("short"));
    let style = format!("left:{}px;width:{}px", Tenths(left), Tenths(width));
    html! { <div {class}><span>{ label }</span></div> }.styled(style)
}
