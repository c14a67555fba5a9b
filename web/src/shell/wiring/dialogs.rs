//! What the open dialog is given.

use foata_formats::export::RunFigure;
use yew::prelude::*;

use crate::model::{self, Dialog, Lane, PageState, Shared, Tone, lessons};
use crate::panels::dialogs::{
    Details, Export, Expression, Frame, FrameSize, Help, LetterForm, Library, Paste, ProcessForm,
    Share,
};
use crate::ui::Dispatch;

pub fn dialog(dialog: &Dialog, state: &PageState, send: &Dispatch) -> Html {
    let (title, size) = match dialog {
        Dialog::Library => ("Examples and projects", FrameSize::Large),
        Dialog::Details => ("Title and notes", FrameSize::Form),
        Dialog::Share => ("Share this moment", FrameSize::Large),
        Dialog::Export => ("Export", FrameSize::Large),
        Dialog::Help => ("Keys and credits", FrameSize::Large),
        Dialog::Expression => ("From an expression", FrameSize::Form),
        Dialog::Paste => ("Paste a file or a link", FrameSize::Form),
        Dialog::Process(_) => ("Process", FrameSize::Form),
        Dialog::Letter(Some(_)) => ("Letter", FrameSize::Form),
        Dialog::Letter(None) => ("New letter", FrameSize::Form),
        Dialog::Term(term) => (*term, FrameSize::Definition),
    };
    let mut notices = state.notices.clone();
    if *dialog != Dialog::Library {
        notices.retain(|notice| matches!(notice.tone, Tone::Passing | Tone::Warning));
    }
    let complaint = state.view.complaint.clone();
    html! {
        <Frame {title} {size} {notices} {complaint} send={send.clone()}>
            { body(dialog, state, send.clone()) }
        </Frame>
    }
}

fn body(dialog: &Dialog, state: &PageState, send: Dispatch) -> Html {
    let project = &state.project;
    let draft = &project.draft;
    match *dialog {
        Dialog::Library => html! {
            <Library
                projects={state.library.projects.clone()}
                is_persistent={state.library.is_persistent}
                {send}
            />
        },
        Dialog::Details => html! {
            <Details title={project.title.clone()} notes={project.notes.clone()} {send}/>
        },
        Dialog::Share => share(state, send),
        Dialog::Export => export(state, send),
        Dialog::Help => html! { <Help/> },
        Dialog::Expression => html! {
            <Expression
                draft={Shared::from(draft)}
                is_building={state.jobs.is_running(Lane::Redraw)}
                {send}
            />
        },
        Dialog::Paste => html! { <Paste {send}/> },
        Dialog::Process(process) => {
            let name = draft.process_name(process).to_owned();
            html! { <ProcessForm {process} {name} processes={draft.processes.len()} {send}/> }
        }
        Dialog::Letter(letter) => {
            let name = letter.map_or("", |letter| draft.letter_name(letter)).to_owned();
            html! { <LetterForm {letter} {name} {send}/> }
        }
        Dialog::Term(term) => html! { <p>{ lessons::definition(term).unwrap_or_default() }</p> },
    }
}

fn share(state: &PageState, send: Dispatch) -> Html {
    html! {
        <Share
            base={state.site.base.clone()}
            fragment={state.fragment()}
            project_fragment={state.project_fragment().and_then(Result::ok).unwrap_or_default()}
            title={model::title(&state.project).to_owned()}
            processes={state.draft().processes.len()}
            qr_code={state.jobs.qr_code()}
            {send}
        />
    }
}

fn export(state: &PageState, send: Dispatch) -> Html {
    let has_run = state.derived.run.as_ref().is_some_and(|run| !run.timeline.word().is_empty());
    let trace = if state.view.hasse { RunFigure::Hasse } else { RunFigure::Trace };
    html! {
        <Export
            stem={state.file_name("")}
            {has_run}
            step={state.moment().step}
            {trace}
            is_working={state.jobs.is_running(Lane::Export)}
            {send}
        />
    }
}
