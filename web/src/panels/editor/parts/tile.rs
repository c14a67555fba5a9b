//! One part, as a drawing or as a table, with its own tools.

use foata_core::network::Network;
use foata_core::{Draft, Letter};
use foata_scene::notation::{Names, isolated};
use foata_worker::jobs::{Redrawing, Target};
use yew::prelude::*;

use crate::model::{
    Action, Clipping, Dialog, DrawingEdit, DrawingId, DrawnPart, Edit, Menu, PartEdit, Selection,
    Shared, Work, labels_of,
};
use crate::panels::editor::Framing;
use crate::panels::editor::canvas::Canvas;
use crate::panels::editor::highlight::Highlight;
use crate::panels::editor::table::TransitionTable;
use crate::ui::{Button, Dispatch, MenuButton, hue, icons, text};

#[derive(Clone, PartialEq)]
pub(super) enum TileKind {
    Whole,
    Part { index: usize, network: Shared<Network> },
}

impl TileKind {
    pub(super) fn id(&self) -> DrawingId {
        match *self {
            Self::Whole => DrawingId::Whole,
            Self::Part { index, .. } => DrawingId::Part(index),
        }
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct TileProps {
    pub kind: TileKind,
    pub part: DrawnPart,
    pub highlight: Shared<Highlight>,
    /// The project's letters and processes.
    pub letters: Shared<Draft>,
    pub selection: Selection,
    pub clipboard: Option<Clipping>,
    pub numbering: u32,
    pub framing: Framing,
    pub is_menu_open: bool,
    pub send: Dispatch,
}

#[function_component]
pub(super) fn Tile(props: &TileProps) -> Html {
    let TileProps { kind, part, send, .. } = props;
    let wants_table = use_state(|| false);
    let is_table = *wants_table || part.past_limit.is_some();
    let switch = {
        let send = send.clone();
        let label = if is_table { "Show as a drawing" } else { "Show as a table" };
        let onclick = Callback::from(move |_| {
            wants_table.set(!is_table);
            send.emit(Action::Menu(None));
        });
        Button::new(label, onclick).enabled(part.past_limit.is_none())
    };
    let id = kind.id();
    let mut items = vec![switch];
    items.extend(commands(props));
    let add = send.button("+ State", Action::Edit(id.edit(DrawingEdit::AddState(None))));
    let opener = Button::opener(&format!("More for {}", part.name)).icon(icons::MORE);
    html! {
        <div class="part" role="group" aria-label={format!("Part {}", part.name)}>
            <div class="part-head">
                { heading(props) }
                { refused(props) }
                <div class="tools">
                    { add.class("plain").name("Add a state").html() }
                    <MenuButton
                        menu={Menu::Part(id.part().unwrap_or(usize::MAX))}
                        is_open={props.is_menu_open}
                        {opener}
                        {items}
                        send={send.clone()}
                    />
                    { resize(props) }
                </div>
            </div>
            { if is_table { table(props) } else { canvas(props) } }
        </div>
    }
}

/// Its name, in the colour of the process that has the same.
fn heading(TileProps { kind, part, letters, send, .. }: &TileProps) -> Html {
    let class = letters.find_process(&part.name).map(|process| hue(process.index()));
    let name = html! { <b {class}>{ text(&isolated(&part.name)) }</b> };
    let TileKind::Part { index, .. } = *kind else { return name };
    let button = send.button("", Action::Dialog(Some(Dialog::Part(index)))).class("plain");
    button.name(&format!("Part {}: rename, move or remove", part.name)).content(name).html()
}

/// A letter without an arrow is not in the drawing, and yet the part blocks it.
fn refused(TileProps { kind, letters, .. }: &TileProps) -> Html {
    let mut remark = String::new();
    if let TileKind::Part { index, network } = kind {
        let refused = network.parts[*index].refused();
        if !refused.is_empty() {
            remark = format!("no arrow for {}", Names::pretty(letters).letters(&refused));
        }
    }
    html! { <span class="quiet" title={remark.clone()}>{ text(&remark) }</span> }
}

fn resize(TileProps { kind, part, framing, send, .. }: &TileProps) -> Html {
    let Some(index) = kind.id().part() else { return Html::default() };
    if framing.is_maximised {
        return send.button("Show all parts", Action::EnlargePart(None)).icon(icons::SHRINK).html();
    }
    let enlarge =
        send.button(&format!("Show {} alone", part.name), Action::EnlargePart(Some(index)));
    enlarge.icon(icons::GROW).html()
}

fn commands(TileProps { kind, part, send, .. }: &TileProps) -> Vec<Button> {
    let id = kind.id();
    let has_states = !part.drawing.draft.states.is_empty();
    let redraw = |label, redrawing| {
        let target = id.part().map_or(Target::Whole, Target::Part);
        send.button(label, Action::Start(Work::Redraw { redrawing, target })).enabled(has_states)
    };
    let open = |dialog| Action::Dialog(Some(dialog));
    let mut items = vec![
        send.button("From an expression…", open(Dialog::Expression(id))),
        redraw("Tidy", Redrawing::Tidy),
    ];
    // Both go by the part's own accepting states, which a list of tuples overrides.
    if !matches!(kind, TileKind::Part { network, .. } if network.accepting_together.is_some()) {
        items.push(redraw("Determinise", Redrawing::Determinise));
        items.push(redraw("Minimise", Redrawing::Minimise));
    }
    if let Some(index) = id.part() {
        items.push(send.button("Duplicate…", open(Dialog::DuplicatePart(index))));
        items.push(
            send.button("Remove", Action::Edit(Edit::Part { index, edit: PartEdit::Remove })),
        );
    }
    items
}

fn canvas(props: &TileProps) -> Html {
    let TileProps { kind, part, send, .. } = props;
    let id = kind.id();
    let onselect = send.reform(move |selection| match id {
        DrawingId::Whole => Action::Select(selection),
        DrawingId::Part(index) => Action::SelectInPart { index, selection },
    });
    html! {
        <Canvas
            drawing={part.drawing.clone()}
            selection={props.selection.clone()}
            highlight={props.highlight.clone()}
            clipboard={props.clipboard.clone()}
            numbering={props.numbering}
            framing={props.framing}
            onedit={send.reform(move |edit| Action::Edit(id.edit(edit)))}
            {onselect}
            oncopy={send.on(Action::CopySelection)}
        />
    }
}

fn table(TileProps { kind, part, numbering, send, .. }: &TileProps) -> Html {
    let id = kind.id();
    let kind = kind.clone();
    let onletter = send.reform(move |label: Option<Letter>| {
        Action::Dialog(Some(match (&kind, label) {
            (TileKind::Whole, letter) => Dialog::Letter(letter),
            (TileKind::Part { index, .. }, None) => Dialog::Part(*index),
            (TileKind::Part { index, network }, Some(label)) => {
                let labels = labels_of(&network.parts[*index]);
                Dialog::Letter(labels.get(label.index()).map(|label| label.letter))
            }
        }))
    });
    html! {
        <TransitionTable
            drawing={part.drawing.clone()}
            numbering={*numbering}
            radio_group={format!("initial {id:?}")}
            onedit={send.reform(move |edit| Action::Edit(id.edit(edit)))}
            {onletter}
        />
    }
}
