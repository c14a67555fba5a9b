//! What the open dialog is given.

use foata_formats::exercise::Task;
use foata_formats::export::RunFigure;
use yew::prelude::*;

use crate::model::{self, Dialog, DrawingId, Lane, LinkTarget, PageState, Shared, Tone, lessons};
use crate::panels::dialogs::{
    AcceptingTogether, ByHand, Details, DuplicateForm, Export, Expression, Frame, FrameSize, Help,
    LetterForm, Library, Marks, PartForm, Paste, Pile, ProcessForm, SetExercise, Share, TourStops,
};
use crate::shell::notices::toasts;
use crate::ui::Dispatch;

pub fn dialog(dialog: &Dialog, state: &PageState, send: &Dispatch) -> Html {
    let (title, size) = match dialog {
        Dialog::Library => ("Examples and projects", FrameSize::List),
        Dialog::Details => ("Title and notes", FrameSize::Form),
        Dialog::Share => match state.link_target() {
            LinkTarget::Moment => ("Share this moment", FrameSize::Large),
            LinkTarget::Exercise => ("Share the exercise", FrameSize::Large),
            LinkTarget::TourStop => ("Share the tour", FrameSize::Large),
            LinkTarget::LessonPage => ("Share the lesson", FrameSize::Large),
        },
        Dialog::Export => ("Export", FrameSize::Large),
        Dialog::Help => ("Keys and credits", FrameSize::Large),
        Dialog::Expression(_) => ("From an expression", FrameSize::Form),
        Dialog::AddPart => ("Add a part", FrameSize::Form),
        Dialog::Part(_) => ("Part", FrameSize::Form),
        Dialog::DuplicatePart(_) => ("Duplicate the part", FrameSize::Form),
        Dialog::AcceptingTogether => ("Accepting together", FrameSize::Form),
        Dialog::ByHand => ("Distribute it yourself", FrameSize::Form),
        Dialog::SetExercise => ("Set an exercise", FrameSize::Form),
        Dialog::Pile => ("Several files", FrameSize::Form),
        Dialog::Marks => ("Mark answers", FrameSize::List),
        Dialog::Tour => ("Tour", FrameSize::List),
        Dialog::Paste => ("Paste a file or a link", FrameSize::Form),
        Dialog::Process(_) => ("Process", FrameSize::Form),
        Dialog::Letter(Some(_)) => ("Letter", FrameSize::Form),
        Dialog::Letter(None) => ("New letter", FrameSize::Form),
        Dialog::Term(term) => (*term, FrameSize::Definition),
    };
    let mut notices = state.notices.clone();
    notices.retain(|notice| match notice.tone {
        Tone::Passing => false,
        Tone::Warning => true,
        Tone::Info | Tone::Error => *dialog == Dialog::Library,
    });
    let toasts = toasts(state, send);
    let complaint = state.view.complaint.clone();
    html! {
        <Frame {title} {size} {notices} {complaint} {toasts} send={send.clone()}>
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
            <Details
                is_answer={project.exercise.is_some()}
                title={project.title.clone()}
                notes={project.notes.clone()}
                {send}
            />
        },
        Dialog::Share => share(state, send),
        Dialog::Export => export(state, send),
        Dialog::Help => html! { <Help/> },
        Dialog::Expression(drawing) => expression(Some(drawing), state, send),
        Dialog::AddPart => expression(None, state, send),
        Dialog::Part(_) | Dialog::DuplicatePart(_) | Dialog::AcceptingTogether => {
            about_parts(dialog, state, send).unwrap_or_default()
        }
        Dialog::ByHand => html! { <ByHand {send}/> },
        Dialog::SetExercise => set_exercise(state, send),
        Dialog::Pile => {
            let names: Vec<String> = state.pile.iter().map(|file| file.name.clone()).collect();
            html! { <Pile {names} title={model::title(project).to_owned()} {send}/> }
        }
        Dialog::Marks => marks(state, send),
        Dialog::Tour => {
            let own = state.tours.own.clone();
            let on_show = state.tours.walk.as_ref().map(|walk| walk.tour.clone());
            let other = on_show.filter(|tour| *tour != own);
            html! { <TourStops {own} {other} {send}/> }
        }
        Dialog::Paste => html! { <Paste drawing={state.selected_in} {send}/> },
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

fn expression(replaces: Option<DrawingId>, state: &PageState, send: Dispatch) -> Html {
    let lane = if replaces.is_some() { Lane::Redraw } else { Lane::NewPart };
    html! {
        <Expression
            draft={Shared::from(&state.project.draft)}
            {replaces}
            building={state.jobs.is_running(lane).then_some(lane)}
            {send}
        />
    }
}

/// `None` if there are no parts.
fn about_parts(dialog: &Dialog, state: &PageState, send: Dispatch) -> Option<Html> {
    let network = Shared::from(state.project.network.as_ref()?);
    let draft = Shared::from(&state.project.draft);
    Some(match *dialog {
        Dialog::Part(index) => html! { <PartForm {index} {network} {draft} {send}/> },
        Dialog::DuplicatePart(index) => html! { <DuplicateForm {index} {network} {draft} {send}/> },
        _ => html! { <AcceptingTogether {network} {send}/> },
    })
}

fn set_exercise(state: &PageState, send: Dispatch) -> Html {
    let exercise = state.project.exercise.as_ref();
    let reference = exercise.map_or(&*state.project, |exercise| &exercise.reference);
    let separable = reference.network.iter().filter(|it| it.accepting_together.is_none());
    let parts: Vec<String> = separable.flat_map(|it| &it.parts).map(|it| it.name.clone()).collect();
    let is_solved = state.jobs.comparison().reply() == Some(&None);
    html! { <SetExercise exercise={exercise.map(Shared::from)} {parts} {is_solved} {send}/> }
}

fn marks(state: &PageState, send: Dispatch) -> Html {
    let title = model::title(&state.project);
    let reference = match state.project.exercise.as_ref().map(|exercise| exercise.task) {
        Some(Task::Distribute) => {
            format!("the reference of “{title}”, and must be distributed over its processes")
        }
        Some(_) => format!("the reference of “{title}”"),
        None => format!("“{title}”"),
    };
    html! {
        <Marks
            {reference}
            document={state.document}
            rows={state.mark_rows()}
            task={state.jobs.marks()}
            {send}
        />
    }
}

fn share(state: &PageState, send: Dispatch) -> Html {
    html! {
        <Share
            base={state.site.base.clone()}
            fragment={state.fragment()}
            moment_fragment={state.moment_fragment().and_then(Result::ok).unwrap_or_default()}
            title={model::title(&state.project).to_owned()}
            processes={state.draft().processes.len()}
            target={state.link_target()}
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
            has_parts={state.project.network.is_some()}
            step={state.moment().step}
            {trace}
            is_working={state.jobs.is_running(Lane::Export)}
            {send}
        />
    }
}
