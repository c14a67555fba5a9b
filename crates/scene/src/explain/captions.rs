//! The captions of the trace's picture, and the tooltips of steps, zones and pins.

use foata_core::{Automaton, Process, ProcessSet};

use crate::notation::Names;
use crate::scene::{Pin, PlacedZone, Row, Scene};

/// Explains the events that are marked when a letter would starve `process`.
pub fn starving(names: Names, process: Process) -> String {
    format!("Marked in red: what {} would sit out.", names.process(process))
}

/// Explains the picture while `row` is pointed at.
pub fn view(names: Names, row: &Row) -> String {
    let rest = if row.first > 0 {
        "shaded is the part that it has forgotten"
    } else {
        "the rest it has not heard of"
    };
    format!("The view of {} stands out; {rest}.", names.process(row.process))
}

/// Explains the shade over the steps that `row` has cut.
pub fn shade(names: Names, automaton: &Automaton, row: &Row) -> String {
    let name = names.process(row.process);
    if automaton.bags().is_some() {
        format!("Shaded: where {name} has forgotten its bag’s letters.")
    } else if automaton.is_weakened() {
        format!("Shaded: forgotten by {name}.")
    } else {
        format!("Shaded: forgotten by {name}, known to all.")
    }
}

/// Explains the zones of `row`, drawn over the lanes.
pub fn zones(names: Names, scene: &Scene, row: &Row) -> String {
    if row.active {
        let owners = names.processes(scene.active());
        format!("The zones of {owners}, over their events. The state has read the grey one.")
    } else {
        let owner = names.process(row.process);
        format!("The zones of {owner}, over their events. Point at or tap a process.")
    }
}

/// The tooltip of a step that is being cut, with its [`Scene::step_knowers`].
pub fn step(names: Names, knowers: ProcessSet) -> String {
    format!("Known to {}, as far as this suffix shows", names.processes(knowers))
}

/// The tooltip of a zone.
pub fn zone(names: Names, zone: &PlacedZone) -> String {
    format!("Known to {}, as far as this view shows", names.processes(zone.knowers))
}

/// The tooltip of a pin.
pub fn pin(names: Names, pin: &Pin) -> String {
    format!("The zone’s last event of {}", names.processes(pin.lanes))
}
