//! The whole trace, on process lanes or as a Hasse diagram.

mod events;
mod hasse;
mod lanes;
mod zones;

use events::Events;
use foata_scene::explain::captions;
use foata_scene::geometry::{Rect, Tenths, Vector};
use foata_scene::scene::Row;
use hasse::Hasse;
use lanes::Lanes;
use yew::prelude::*;
use zones::Overlay;

use super::Frame;
use super::pointing::point_away;
use super::props::{Diagram, StageProps};
use crate::ui::svg::rect;
use crate::ui::{Styled, text};

/// Room above the first lane, for its labels.
const TOP: f64 = 26.0;
/// Room below the last lane.
const BOTTOM: f64 = 16.0;
/// How far the shading keeps from the picture's left edge, and from its top and bottom.
const SHADE_INSET: Vector = Vector(1.0, 2.0);
const SCROLLED: &str = "Earlier steps: drag the trace to the right to see them";

/// The events are drawn only if the picture `is_seen`.
pub(super) fn picture(frame: Frame, lane_gap: f64, is_seen: bool) -> Html {
    let Frame { stage, viewport, .. } = frame;
    let rows = &stage.scene.rows;
    let pointed = rows.iter().find(|row| Some(row.process) == stage.pointed);
    let events = Events::new(frame, pointed);
    let lanes = Lanes { events: &events, gap: lane_gap, has_zones: stage.draws_zones() };
    let zoned = zoned_row(stage, pointed);
    let hasse = (stage.diagram == Diagram::Hasse).then(|| Hasse::new(&events, lanes.height()));
    let height = hasse.as_ref().map_or(lanes.height(), |hasse| hasse.height);
    let drawn = match &hasse {
        _ if !is_seen => Html::default(),
        Some(hasse) => hasse.html(),
        None => {
            let overlay = zoned.map(|row| Overlay { lanes: &lanes, row });
            html! {
                <>
                    { overlay.as_ref().map(Overlay::regions).unwrap_or_default() }
                    { lanes.html() }
                    { overlay.as_ref().map(Overlay::badges).unwrap_or_default() }
                </>
            }
        }
    };
    let shaded = shaded_row(rows, pointed);
    let slide = html! {
        <g class="slide">
            <g>
                if let Some(row) = shaded {
                    { shade(frame, row, height) }
                }
            </g>
            { drawn }
        </g>
    };
    let slide = slide.styled(viewport.slide_style());
    let spoken = format!("The trace of the first {} letters", stage.scene.events());
    let track = html! { <svg class="track" role="img" aria-label={spoken}>{ slide }</svg> };
    let caption = match zoned {
        Some(row) => captions::zones(frame.names, &stage.scene, row),
        None => caption(stage, &events, pointed, shaded),
    };
    let hidden = viewport.hidden_levels();
    html! {
        <div class="trace" onpointerleave={point_away(stage)}>
            <div class="head">
                if hasse.is_none() {
                    { lanes.names() }
                }
                if hidden > 0 {
                    <span class="scrolled" title={SCROLLED}>{ format!("+{hidden}") }</span>
                }
            </div>
            <div class="body">
                { track.styled(format!("height:{}px", Tenths(height))) }
                if stage.lens.is_none() && stage.has_rows {
                    <p class="quiet">{ text(&caption) }</p>
                }
            </div>
        </div>
    }
}

/// The row that matters most at the moment, if it has forgotten anything.
fn shaded_row<'a>(rows: &'a [Row], pointed: Option<&'a Row>) -> Option<&'a Row> {
    pointed
        .or_else(|| rows.iter().find(|row| row.lead.is_some()))
        .or_else(|| rows.iter().find(|row| row.active))
        .filter(|row| row.first > 0)
}

/// The row whose zones are drawn over the lanes. All that take part in a letter have the same.
fn zoned_row<'a>(stage: &'a StageProps, pointed: Option<&'a Row>) -> Option<&'a Row> {
    if !stage.draws_zones() || stage.diagram == Diagram::Hasse {
        return None;
    }
    let rows = &stage.scene.rows;
    pointed.or_else(|| rows.iter().find(|row| row.active)).or(rows.first())
}

/// Covers the levels that `row` has forgotten.
fn shade(Frame { placement, viewport, .. }: Frame, row: &Row, height: f64) -> Html {
    let left = viewport.left(0) + SHADE_INSET.x();
    let right = viewport.left(placement.level(row.process, row.first)).max(left);
    let top_left = Vector(left, SHADE_INSET.y());
    let bottom_right = Vector(right, height - SHADE_INSET.y());
    rect("forgotten", Rect::spanning(top_left, bottom_right))
}

fn caption(
    stage: &StageProps,
    events: &Events,
    pointed: Option<&Row>,
    shaded: Option<&Row>,
) -> String {
    let names = events.frame.names;
    if let Some(process) = events.starving {
        return captions::starving(names, process);
    }
    if let Some(row) = pointed {
        return captions::view(names, row);
    }
    if stage.draws_zones() {
        return "Point at or tap a process to see its view. The zones are drawn under Lanes."
            .into();
    }
    match shaded {
        Some(row) => captions::shade(names, stage.automaton(), row),
        None => "Point at or tap a process to see its view.".into(),
    }
}
