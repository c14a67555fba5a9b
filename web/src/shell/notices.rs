//! Banners under the header, and toasts over the page.

use foata_scene::notation::grouped;
use yew::prelude::*;

use super::unsaved;
use crate::model::{Action, Dialog, Effect, Lane, Notice, PageState, Tone, WorkerDownload};
use crate::ui::{Dispatch, NoticeBox, Working, in_order};

/// The jobs that have no place of their own to show that they are running.
const TOASTED_JOBS: [(Lane, &str); 5] = [
    (Lane::Open, "Opening…"),
    (Lane::Export, "Working…"),
    (Lane::Redraw, "Working…"),
    (Lane::NewPart, "Building the part…"),
    (Lane::Random, "Looking for a fair run…"),
];

fn notice_box(notice: &Notice, send: &Dispatch) -> Html {
    html! { <NoticeBox notice={notice.clone()} send={send.clone()}/> }
}

pub(super) fn banners(state: &PageState, send: &Dispatch) -> Html {
    let mut banners = unsaved::warnings(state, send);
    if state.view.dialog.is_none() {
        let lasting = state.notices.iter().filter(|notice| notice.tone != Tone::Passing);
        banners.extend(lasting.map(|notice| notice_box(notice, send)));
    }
    html! { <div class="banners">{ in_order(banners) }</div> }
}

pub(super) fn toasts(state: &PageState, send: &Dispatch) -> Html {
    let passing = state.notices.iter().filter(|notice| notice.tone == Tone::Passing);
    let mut toasts: Vec<Html> = passing.map(|notice| notice_box(notice, send)).collect();
    toasts.extend(worker_download(state, send));
    for (lane, doing) in TOASTED_JOBS {
        if state.jobs.is_running(lane) && !is_shown_in_dialog(lane, state) {
            toasts.push(working(doing.into(), Action::Cancel(lane), send));
        }
    }
    if let Some(progress) = state.derived.rival_progress() {
        let read = grouped(progress.read);
        let letters = grouped(progress.letters);
        let doing = format!("Running the other cut: {read} of {letters} letters…");
        toasts.push(working(doing, Action::Compare(false), send));
    }
    html! { <div class="toasts">{ in_order(toasts) }</div> }
}

/// Says why the jobs are not getting on, if they wait for the workers' program.
pub(super) fn worker_download(state: &PageState, send: &Dispatch) -> Option<Html> {
    if !state.jobs.is_any_running() {
        return None;
    }
    match state.jobs.download {
        WorkerDownload::Idle => None,
        WorkerDownload::Running => Some(html! {
            <div class="toast late" role="status">
                <p>{ "Loading Foata’s background worker…" }</p>
            </div>
        }),
        WorkerDownload::TimedOut => Some(html! {
            <div class="toast" role="alert">
                <p>{ "Foata’s background worker has not arrived. Check the connection." }</p>
                { send.button("Try again", Action::Do(Effect::DownloadWorkerAgain)).html() }
            </div>
        }),
    }
}

fn is_shown_in_dialog(lane: Lane, state: &PageState) -> bool {
    matches!(
        (lane, &state.view.dialog),
        (Lane::Export, Some(Dialog::Export))
            | (Lane::Redraw, Some(Dialog::Expression(_)))
            | (Lane::NewPart, Some(Dialog::AddPart))
    )
}

fn working(doing: String, stop: Action, send: &Dispatch) -> Html {
    html! {
        <div class="toast late" role="status">
            <Working {doing} {stop} send={send.clone()}/>
        </div>
    }
}
