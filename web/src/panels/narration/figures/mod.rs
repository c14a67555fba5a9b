//! The small picture beside an explanation: the dial of the counters, Diam's diamond, or the pins
//! that are matched.

mod dial;
mod diamond;
mod pins;

use dial::{Dial, Mark, Quantity, Sweep};
use foata_core::{Automaton, Phase, Process, StepReport};
use foata_scene::notation::Names;
use foata_scene::scene::{Row, Scene, draws_zones};
use yew::prelude::*;

pub(super) fn figure(names: Names, automaton: &Automaton, scene: &Scene) -> Option<Html> {
    match &scene.report {
        Some(report) => of_letter(names, automaton, scene, report),
        None if scene.finale => of_finale(names, automaton, scene),
        None => None,
    }
}

fn of_finale(names: Names, automaton: &Automaton, scene: &Scene) -> Option<Html> {
    if automaton.bags().is_some() {
        let in_trees = scene.verdict.groups.iter().flat_map(|group| &group.diamonds);
        let last_join = in_trees.chain(&scene.verdict.forest).last()?;
        return Some(diamond::diamond(names, last_join));
    }
    let modulus = automaton.modulus(Process::new(0))?;
    let marks = view_lengths(scene.rows.iter(), modulus);
    Some(Dial { modulus, quantity: Quantity::ViewLengths, marks, sweep: None }.html(names))
}

fn of_letter(
    names: Names,
    automaton: &Automaton,
    scene: &Scene,
    report: &StepReport,
) -> Option<Html> {
    let phase = scene.moment.phase;
    if let Some(join) = &report.diamond {
        return (phase == Phase::Synchronise).then(|| diamond::diamond(names, join));
    }
    if let Some(gossip) = &report.gossip {
        let is_shown = phase == Phase::Synchronise && draws_zones(automaton);
        return if is_shown { pins::pins(names, gossip) } else { None };
    }
    let participants = automaton.alphabet().participants(report.letter);
    let modulus = automaton.modulus(participants[0])?;
    let rows = scene.rows.iter().filter(|row| row.active);
    let dial = match phase {
        Phase::Synchronise if participants.len() > 1 => {
            let parts = report.synchronisation.iter().flat_map(|merge| &merge.parts);
            let last = parts.max_by_key(|part| part.behind);
            let sweep = last.map(|last| Sweep { from: last.reading, places: last.behind as u64 });
            let marks = view_lengths(rows, modulus);
            Dial { modulus, quantity: Quantity::ViewLengths, marks, sweep }
        }
        Phase::Synchronise | Phase::Expand => return None,
        Phase::Cut => {
            let cut = report.cut.as_ref().filter(|cut| cut.steps > 0)?;
            let from = rows.clone().next()?.previous.counter;
            let sweep = Some(Sweep { from, places: cut.letters.len() as u64 });
            let marks = rows.map(|row| Mark { process: row.process, place: row.local.counter });
            Dial { modulus, quantity: Quantity::Counter, marks: marks.collect(), sweep }
        }
    };
    Some(dial.html(names))
}

/// Where the rows stood on the dial before they synchronised, which they did even if that failed.
fn view_lengths<'a>(rows: impl Iterator<Item = &'a Row>, modulus: u64) -> Vec<Mark> {
    rows.map(|row| Mark { process: row.process, place: row.place_on_dial(modulus) }).collect()
}
