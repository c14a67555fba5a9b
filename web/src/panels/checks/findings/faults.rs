//! Why the draft is not a DFA over a distributed alphabet.

use foata_core::{Fault, Letter, Process};
use foata_scene::explain;
use foata_worker::jobs::Redrawing;

use super::{Checked, Finding, Offer, Status};
use crate::model::{Action, Edit, ProcessView};

pub(super) fn fault(checked: &Checked, fault: &Fault) -> Finding {
    let mut detail = explain::fault(checked.names(), fault);
    let determinise = || Offer::primary("Determinise", Action::redraw(Redrawing::Determinise));
    let (title, offers) = match fault {
        Fault::TooLarge => ("Too large", Vec::new()),
        Fault::NoInitialState => {
            detail += " Which state should it be?";
            ("No initial state", vec![Offer::ChooseInitial])
        }
        Fault::NoProcess => {
            ("No process", vec![Offer::primary("Add a process", Action::Edit(Edit::AddProcess))])
        }
        Fault::Unassigned(letters) => {
            detail += " Under Processes, tick who takes part in which letter: letters that share \
                       no process can happen in either order.";
            ("Letters without a process", ways_to_assign(checked, letters))
        }
        Fault::Epsilon { .. } => ("An ε-arrow", vec![determinise()]),
        Fault::Nondeterministic { .. } => ("Not deterministic", vec![determinise()]),
    };
    Finding::new(Status::Blocks, title, detail).offering(offers)
}

fn ways_to_assign(checked: &Checked, letters: &[Letter]) -> Vec<Offer> {
    let mut offers = Vec::new();
    if !checked.is_grid_shown {
        offers.push(Offer::button("Show the grid", Action::ProcessView(ProcessView::Letters)));
    }
    let processes: Vec<Process> = Process::all(checked.draft.processes.len()).collect();
    if processes.is_empty() {
        offers.push(Offer::button("Start with one process", Action::Edit(Edit::AddProcess)));
    } else {
        let give = Edit::Assign { processes, letters: letters.to_vec(), takes_part: true };
        offers.push(Offer::button("Give to every process", Action::Edit(give)));
    }
    offers
}
