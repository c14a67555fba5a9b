//! The Specification panel: the automaton as a drawing or as a table.

mod canvas;
mod chopsticks;
mod dining;
mod excerpt;
mod highlight;
mod neighbourhood;
mod still;
mod subject;
mod table;
mod walker;

use canvas::Canvas;
pub use canvas::Framing;
use dining::Dining;
use foata_worker::jobs::Redrawing;
pub use highlight::{HighlightSources, RunOnShow, spotlight_on};
use neighbourhood::neighbourhood;
use still::Still;
pub use subject::Subject;
use table::TransitionTable;
use yew::prelude::*;

use crate::model::{Action, Clipping, Dialog, DrawingEdit, Menu, Selection, Shared, SpecView};
use crate::ui::{Button, Dispatch, MenuButton, icons, in_order};

#[derive(PartialEq, Properties)]
pub struct EditorProps {
    pub subject: Subject,
    pub selection: Selection,
    pub clipboard: Option<Clipping>,
    /// Changes whenever states, letters or processes are renumbered.
    pub numbering: u32,
    pub framing: Framing,
    pub can_undo: bool,
    pub can_redo: bool,
    pub is_menu_open: bool,
    pub send: Dispatch,
}

#[function_component]
pub fn Editor(props: &EditorProps) -> Html {
    let subject = &props.subject;
    let shape = if props.framing.is_maximised {
        Some("maximised")
    } else if subject.view() == SpecView::Table && !subject.is_drawable() {
        Some("undrawn")
    } else {
        None
    };
    let body = match subject.view() {
        SpecView::Drawing => canvas(props),
        SpecView::Table => transitions(props),
        SpecView::Dining => dining(subject),
    };
    html! {
        <section class={classes!("card", "specification", shape)} aria-label="Specification">
            <div class="card-head">
                <h2>{ "Specification" }</h2>
                { tools(props) }
            </div>
            { switches(subject, &props.send) }
            { body }
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct InsetProps {
    pub subject: Subject,
}

/// The automaton to look at, not to edit.
#[function_component]
pub fn Inset(InsetProps { subject }: &InsetProps) -> Html {
    if subject.view() == SpecView::Dining {
        return dining(subject);
    }
    let highlight = subject.highlight();
    match subject.past_limit {
        Some(limit) => neighbourhood(&subject.drawing.draft, &highlight, limit),
        None => html! { <Still drawing={subject.drawing.clone()} {highlight}/> },
    }
}

fn tools(props: &EditorProps) -> Html {
    let EditorProps { subject, send, .. } = props;
    let has_states = !subject.drawing.draft.states.is_empty();
    let add = send.button("+ State", DrawingEdit::AddState(None).into()).name("Add a state");
    let can_tidy = has_states && subject.view() == SpecView::Drawing;
    let tidy = send.button("Tidy", Action::redraw(Redrawing::Tidy)).enabled(can_tidy);
    let undo = send.button("Undo", Action::Undo).enabled(props.can_undo);
    let redo = send.button("Redo", Action::Redo).enabled(props.can_redo);
    let menu = Menu::Specification;
    let opener = Button::opener("More for the automaton").icon(icons::MORE);
    let items = vec![
        send.button("From an expression…", Action::Dialog(Some(Dialog::Expression))),
        send.button("Determinise", Action::redraw(Redrawing::Determinise)).enabled(has_states),
        send.button("Minimise", Action::redraw(Redrawing::Minimise)).enabled(has_states),
        send.button("Clear the drawing", DrawingEdit::Clear.into()).enabled(has_states),
    ];
    let resize = if props.framing.is_maximised {
        send.button("Back to the run", Action::Maximise(false)).icon(icons::SHRINK)
    } else {
        send.button("Fill the window", Action::Maximise(true)).icon(icons::GROW)
    };
    html! {
        <div class="tools">
            { add.class("plain").html() }
            { tidy.class("plain").html() }
            { undo.icon(icons::UNDO).html() }
            { redo.icon(icons::REDO).html() }
            <MenuButton {menu} is_open={props.is_menu_open} {opener} {items} send={send.clone()}/>
            { resize.html() }
        </div>
    }
}

fn switches(subject: &Subject, send: &Dispatch) -> Html {
    let shown = subject.view();
    let switch =
        |label, view| send.switch(label, Action::SpecView(view)).pressed(view == shown).html();
    let mut switches = Vec::new();
    if subject.has_philosophers {
        switches.push(switch("Diners", SpecView::Dining));
    }
    if subject.is_drawable() {
        switches.push(switch("Drawing", SpecView::Drawing));
    }
    switches.push(switch("Table", SpecView::Table));
    let class = if shown == SpecView::Table { "switches" } else { "switches floating" };
    html! { <div {class}>{ in_order(switches) }</div> }
}

fn canvas(props: &EditorProps) -> Html {
    let EditorProps { subject, send, .. } = props;
    html! {
        <Canvas
            drawing={subject.drawing.clone()}
            selection={props.selection.clone()}
            highlight={subject.highlight()}
            clipboard={props.clipboard.clone()}
            numbering={props.numbering}
            framing={props.framing}
            onedit={send.reform::<DrawingEdit>(Action::from)}
            onselect={send.reform(Action::Select)}
            oncopy={send.on(Action::CopySelection)}
        />
    }
}

fn transitions(props: &EditorProps) -> Html {
    let EditorProps { subject, send, .. } = props;
    let onletter = send.reform(|letter| Action::Dialog(Some(Dialog::Letter(letter))));
    html! {
        <div class="transitions">
            if let Some(limit) = subject.past_limit {
                { neighbourhood(&subject.drawing.draft, &subject.highlight(), limit) }
            }
            <TransitionTable
                drawing={subject.drawing.clone()}
                numbering={props.numbering}
                radio_group="initial"
                onedit={send.reform::<DrawingEdit>(Action::from)}
                {onletter}
            />
        </div>
    }
}

fn dining(subject: &Subject) -> Html {
    html! { <Dining draft={Shared::from(&subject.drawing.draft)} run={subject.run.clone()}/> }
}
