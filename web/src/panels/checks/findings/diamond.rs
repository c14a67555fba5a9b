//! The diamond property.

use foata_core::{BrokenDiamond, Process};
use foata_scene::explain;
use foata_scene::notation::count;
use foata_worker::jobs::Redrawing;

use super::{Checked, Finding, Offer, Status};
use crate::model::{Action, DrawingEdit, Edit, Independence};

pub(super) const TERM: &str = "diamond property";

pub(super) fn diamond(checked: &Checked) -> Finding {
    if let Some(broken) = &checked.analysis.broken_diamond {
        let detail = explain::broken_diamond(checked.names(), broken);
        return Finding::new(Status::Blocks, "The diamond property fails", detail)
            .about(TERM)
            .offering(repairs(checked, broken));
    }
    let Independence { pairs, example } = checked.independence;
    let detail = match example {
        None => "no letters commute".into(),
        Some(pair) if pairs == 1 => format!("{} commute", checked.names().letters(&pair)),
        Some(_) => format!("{} commute", count(pairs, "pair")),
    };
    Finding::new(Status::Holds, "Diamond property", detail).about(TERM)
}

fn repairs(checked: &Checked, broken: &BrokenDiamond) -> Vec<Offer> {
    let names = checked.names();
    let mut offers = Vec::new();
    if checked.parts.is_some() {
        // Letters that share no part always commute.
        offers.push(Offer::primary("One process per part", Action::Edit(Edit::ProcessPerPart)));
    } else if broken.separation.is_none() {
        offers.push(Offer::primary("Minimise", Action::redraw(Redrawing::Minimise)));
    } else if let Some((from, letter, to)) = broken.missing_arrow {
        let label = format!(
            "Close the square: add {} from {} to {}",
            names.letter(letter),
            names.state(from),
            names.state(to)
        );
        offers.push(Offer::primary(label, DrawingEdit::AddTransition { from, letter, to }.into()));
    } else {
        offers.extend(rebuilt_side(checked, broken));
    }
    let first = broken.one.letters[0];
    let second = broken.one.letters[1];
    let holder = checked.draft.processes.iter().position(|each| each.letters.contains(&first));
    if let Some(process) = holder.map(Process::new) {
        let label = format!(
            "Make them dependent: give {} to {} too",
            names.letter(second),
            names.process(process)
        );
        let give =
            Edit::Assign { processes: vec![process], letters: vec![second], takes_part: true };
        offers.push(Offer::button(label, Action::Edit(give)));
    }
    offers
}

/// Where the other way round lacks more than one arrow, or leads elsewhere.
fn rebuilt_side(checked: &Checked, broken: &BrokenDiamond) -> Option<Offer> {
    let names = checked.names();
    let [from, opposite, to] = broken.one.states[..] else { return None };
    let [first, second] = broken.other.letters[..] else { return None };
    let mut arrows = checked.draft.transitions.iter();
    let Some(side) = arrows.find(|t| t.from == from && t.letter == Some(first)) else {
        let label = format!(
            "Close the square: add a state, with {} from {} and {} to {}",
            names.letter(first),
            names.state(from),
            names.letter(second),
            names.state(to)
        );
        let corner = DrawingEdit::AddCorner { from, letters: [first, second], to, opposite };
        return Some(Offer::primary(label, corner.into()));
    };
    let label = format!(
        "Close the square: send {} from {} to {} instead",
        names.letter(second),
        names.state(side.to),
        names.state(to)
    );
    let text = checked.draft.state_name(to).to_owned();
    let redirect = DrawingEdit::Targets { from: side.to, letter: Some(second), text };
    Some(Offer::primary(label, redirect.into()))
}
