//! The warnings about work that is not saved yet. Each stays for as long as it is true.

use foata_scene::notation::{count, list};
use yew::prelude::*;

use crate::model::{Action, Dialog, Document, Failure, Keeping, Marking, PageState, Unsaved};
use crate::ui::{Dispatch, text};

pub(super) fn warnings(state: &PageState, send: &Dispatch) -> Vec<Html> {
    let unsaved = state.unsaved();
    let mut warnings = Vec::new();
    for failure in [Failure::Disabled, Failure::Full, Failure::TooLarge] {
        let refused: Vec<&Unsaved> =
            unsaved.iter().filter(|work| work.failure() == Some(failure)).collect();
        if !refused.is_empty() || failure == Failure::Disabled && state.library.is_disabled {
            warnings.push(refusal(failure, &refused, send));
        }
    }
    for work in &unsaved {
        // An open table has its own button, and a room has no business with marks.
        if let Unsaved::Marks { document, .. } = *work
            && state.view.dialog != Some(Dialog::Marks)
            && !state.view.presenting
        {
            warnings.push(marks(work, document, document == state.document, send));
        }
    }
    warnings
}

fn marks(work: &Unsaved, document: Document, is_on_show: bool, send: &Dispatch) -> Html {
    let warning = format!("This page has the only copy of {}.", name(work));
    let other = if is_on_show {
        send.button("Show the marks", Action::Dialog(Some(Dialog::Marks)))
    } else {
        send.button("Discard the marks", Marking::Discard(document).into()).single_click()
    };
    html! {
        <div class="banner" role="status">
            <span>{ text(&warning) }</span>
            { other.html() }
            { send.button("Download the marks", Marking::Save(document).into()).single_click().html() }
        </div>
    }
}

fn name(work: &Unsaved) -> String {
    match work {
        Unsaved::Project { title, .. } => format!("“{title}”"),
        Unsaved::Tour(_) => "your tour".into(),
        Unsaved::Lessons(_) => "your progress in the lessons".into(),
        Unsaved::Marks { title, answers, .. } => {
            format!("the marks of {} to “{title}”", count(*answers, "answer"))
        }
    }
}

fn refusal(failure: Failure, refused: &[&Unsaved], send: &Dispatch) -> Html {
    let names: Vec<String> = refused.iter().map(|work| name(work)).collect();
    let names = list(&names);
    let verb = if refused.len() == 1 { "is" } else { "are" };
    let why = match failure {
        Failure::Disabled if refused.is_empty() => {
            "This browser’s storage is switched off, so your work will not be saved.".into()
        }
        Failure::Disabled => {
            format!("This browser’s storage is switched off, so {names} {verb} not saved.")
        }
        Failure::Full => format!(
            "This browser’s storage is full, so {names} {verb} not saved. \
             Deleting old projects makes room."
        ),
        Failure::TooLarge => format!(
            "{names} {verb} too large for a browser’s storage, which holds about 5 MB, \
             and {verb} not saved."
        ),
    };
    let is_on_show = |work: &&Unsaved| matches!(work, Unsaved::Project { is_on_show: true, .. });
    let save = if refused.iter().all(is_on_show) {
        send.button("Save to a file", Action::SaveFile)
    } else {
        send.button("Download all", Keeping::DownloadAll.into())
    };
    html! {
        <div class="banner error" role="alert">
            <span>{ text(&why) }</span>
            if failure == Failure::Full {
                { send.button("Make room…", Action::Dialog(Some(Dialog::Library))).html() }
            }
            { save.html() }
        </div>
    }
}
