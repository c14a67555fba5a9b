//! The diamond property.

use foata_core::{BrokenDiamond, Process, SquareRepair};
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
    } else {
        offers.extend(close_the_square(checked, broken));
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

fn close_the_square(checked: &Checked, broken: &BrokenDiamond) -> Option<Offer> {
    let names = checked.names();
    let arrow = |from, letter, to| {
        format!("{} from {} to {}", names.letter(letter), names.state(from), names.state(to))
    };
    let (how, edit) = match broken.repair? {
        SquareRepair::AddArrow { from, letter, to } => {
            let how = format!("add {}", arrow(from, letter, to));
            (how, DrawingEdit::SetTarget { from, letter, to })
        }
        SquareRepair::Redirect { from, letter, to } => {
            let how = format!("send {} instead", arrow(from, letter, to));
            (how, DrawingEdit::SetTarget { from, letter, to })
        }
        SquareRepair::AddCorner { from, letters, to } => {
            let how = format!(
                "add a state, with {} from {} and {} to {}",
                names.letter(letters[0]),
                names.state(from),
                names.letter(letters[1]),
                names.state(to)
            );
            let opposite = *broken.one.states.get(1)?;
            (how, DrawingEdit::AddCorner { from, letters, to, opposite })
        }
        _ => return None,
    };
    Some(Offer::primary(format!("Close the square: {how}"), edit.into()))
}
