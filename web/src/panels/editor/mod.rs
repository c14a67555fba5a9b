//! The Specification panel: the automaton as a drawing or as a table, or a network's parts.

mod canvas;
mod dining;
mod excerpt;
mod highlight;
mod legend;
mod neighbourhood;
mod parts;
mod product;
mod still;
mod subject;
mod table;
mod walker;

use canvas::Canvas;
pub use canvas::Framing;
use dining::Dining;
use foata_worker::jobs::Redrawing;
pub use highlight::{HighlightSources, RunOnShow, spotlight_on};
use legend::legend;
use neighbourhood::neighbourhood;
pub use parts::{PartsBoard, PartsOnShow, ReferencePicture, TrialMoment};
use product::ProductPicture;
use still::Still;
pub use subject::Subject;
use table::TransitionTable;
use yew::prelude::*;

use crate::model::{
    Action, Clipping, Dialog, DrawingEdit, DrawingId, Menu, Selection, Shared, SpecView, Tab,
};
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
    /// In a lesson nothing is offered that would do the task.
    pub is_lesson: bool,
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
        SpecView::Drawing => match &subject.parts {
            Some(parts) => {
                let whole = subject.highlight();
                parts::stills(&parts.drawn, &|index| parts.highlight(index, &whole))
            }
            None => canvas(props),
        },
        SpecView::Product => product::absence(subject).unwrap_or_else(|| {
            html! {
                <ProductPicture
                    drawing={subject.drawing.clone()}
                    highlight={subject.product_highlight()}
                />
            }
        }),
        SpecView::Table => product::absence(subject).unwrap_or_else(|| transitions(props)),
        SpecView::Dining => dining(subject),
    };
    // The canvas has its own place for it, and the diners light no state.
    let has_legend = match subject.view() {
        SpecView::Drawing => subject.parts.is_some(),
        SpecView::Product => true,
        SpecView::Table => !subject.is_drawable(),
        SpecView::Dining => false,
    };
    html! {
        <section class={classes!("card", "specification", shape)} aria-label="Specification">
            <div class="card-head">
                <h2>{ if subject.is_beside_parts { "Product" } else { "Specification" } }</h2>
                { tools(props) }
            </div>
            { switches(subject, &props.send) }
            { body }
            if has_legend {
                { legend(&subject.highlight()) }
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct InsetProps {
    pub subject: Subject,
    /// Whether there is room only for the names of the parts' states.
    pub is_small: bool,
}

/// The automaton to look at, not to edit.
#[function_component]
pub fn Inset(InsetProps { subject, is_small }: &InsetProps) -> Html {
    if subject.view() == SpecView::Dining {
        return dining(subject);
    }
    let highlight = subject.highlight();
    let picture = if let Some(parts) = &subject.parts {
        let draw = if *is_small { parts::states_in_words } else { parts::stills };
        draw(&parts.drawn, &|index| parts.highlight(index, &highlight))
    } else if let Some(limit) = subject.past_limit {
        neighbourhood(&subject.drawing.draft, &highlight, limit)
    } else {
        html! { <Still name="The DFA" drawing={subject.drawing.clone()} highlight={highlight.clone()}/> }
    };
    html! { <>{ picture }{ legend(&highlight) }</> }
}

fn tools(props: &EditorProps) -> Html {
    let EditorProps { subject, send, .. } = props;
    let resize = if props.framing.is_maximised {
        send.button("Back to the run", Action::Maximise(false)).icon(icons::SHRINK)
    } else {
        send.button("Fill the window", Action::Maximise(true)).icon(icons::GROW)
    };
    if subject.parts.is_some() {
        return html! {
            <div class="tools">
                if !subject.is_beside_parts {
                    { send.button("Edit the parts", Action::Tab(Tab::Parts)).class("plain").html() }
                }
                { resize.html() }
            </div>
        };
    }
    let open = |dialog| Action::Dialog(Some(dialog));
    let has_states = !subject.drawing.draft.states.is_empty();
    let add = send.button("+ State", DrawingEdit::AddState(None).into()).name("Add a state");
    let can_tidy = has_states && subject.view() == SpecView::Drawing;
    let tidy = send.button("Tidy", Action::redraw(Redrawing::Tidy)).enabled(can_tidy);
    let undo = send.button("Undo", Action::Undo).enabled(props.can_undo);
    let redo = send.button("Redo", Action::Redo).enabled(props.can_redo);
    let menu = Menu::Specification;
    let opener = Button::opener("More for the automaton").icon(icons::MORE);
    let items = vec![
        send.button("From an expression…", open(Dialog::Expression(DrawingId::Whole))),
        send.button("Add a part…", open(Dialog::AddPart)),
        send.button("Distribute it yourself…", open(Dialog::ByHand)).enabled(has_states),
        send.button("Determinise", Action::redraw(Redrawing::Determinise)).enabled(has_states),
        send.button("Minimise", Action::redraw(Redrawing::Minimise)).enabled(has_states),
        send.button("Clear the drawing", DrawingEdit::Clear.into()).enabled(has_states),
    ];
    html! {
        <div class="tools">
            // They come first, so that nothing moves under the pointer when they appear.
            if props.can_undo || props.can_redo {
                { undo.icon(icons::UNDO).html() }
                { redo.icon(icons::REDO).html() }
            }
            { add.class("plain").html() }
            if !props.is_lesson {
                { tidy.class("plain").html() }
                <MenuButton {menu} is_open={props.is_menu_open} {opener} {items} send={send.clone()}/>
                { resize.html() }
            }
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
    let has_parts = subject.parts.is_some();
    if has_parts && !subject.is_beside_parts {
        switches.push(switch("Each part", SpecView::Drawing));
    }
    if subject.is_drawable() {
        switches.push(match (has_parts, subject.is_beside_parts) {
            (false, _) => switch("Drawing", SpecView::Drawing),
            (true, false) => switch("Product", SpecView::Product),
            (true, true) => switch("Drawing", SpecView::Product),
        });
    }
    switches.push(switch("Table", SpecView::Table));
    let is_floating = shown != SpecView::Table && !has_parts;
    let class = if is_floating { "switches floating" } else { "switches" };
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
                { neighbourhood(&subject.drawing.draft, &subject.product_highlight(), limit) }
            }
            <TransitionTable
                drawing={subject.drawing.clone()}
                numbering={props.numbering}
                radio_group="initial"
                is_fixed={subject.parts.is_some()}
                onedit={send.reform::<DrawingEdit>(Action::from)}
                {onletter}
            />
        </div>
    }
}

fn dining(subject: &Subject) -> Html {
    let draft = Shared::from(&subject.drawing.draft);
    html! { <Dining {draft} run={subject.run.clone()} has_signs={subject.has_signs}/> }
}
