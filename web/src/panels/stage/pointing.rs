//! Pointing at a process. A finger leaves at once, so its tap toggles.

use foata_core::Process;
use yew::prelude::*;

use super::props::StageProps;
use crate::model::Action;

pub(super) fn point_at(stage: &StageProps, process: Process) -> Callback<PointerEvent> {
    let is_pointed = stage.pointed == Some(process);
    stage.send.reform(move |event: PointerEvent| {
        if is_pointed && is_touch(&event) {
            Action::Point(None)
        } else {
            Action::Point(Some(process))
        }
    })
}

pub(super) fn point_away(stage: &StageProps) -> Callback<PointerEvent> {
    let send = stage.send.clone();
    Callback::from(move |event: PointerEvent| {
        if !is_touch(&event) {
            send.emit(Action::Point(None));
        }
    })
}

fn is_touch(event: &PointerEvent) -> bool {
    event.pointer_type() == "touch"
}
