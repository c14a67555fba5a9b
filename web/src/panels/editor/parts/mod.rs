//! The parts of a network, side by side, each in the same editor as a DFA.

mod lights;
mod stills;
mod tile;

use foata_scene::notation::count;
use foata_worker::jobs::Redrawing;
pub use lights::{PartsOnShow, TrialMoment};
pub use stills::ReferencePicture;
pub(super) use stills::{states_in_words, stills};
use tile::{Tile, TileKind};
use yew::prelude::*;

use super::{Framing, Subject};
use crate::model::{Action, Clipping, Dialog, DrawingId, DrawnPart, Menu, Selection};
use crate::ui::{Button, Dispatch, MenuButton, Paging, icons, in_order};

/// So many parts are on show at once, and fewer if together they have more than so many arrows.
const PAGE: usize = 6;
const ARROWS_ON_PAGE: usize = 1_000;

#[derive(PartialEq, Properties)]
pub struct PartsBoardProps {
    pub subject: Subject,
    pub selection: Selection,
    pub selected_in: DrawingId,
    pub clipboard: Option<Clipping>,
    /// Changes whenever states, letters, processes or parts are renumbered.
    pub numbering: u32,
    pub framing: Framing,
    /// The part that is shown alone.
    pub enlarged: Option<usize>,
    pub can_undo: bool,
    pub can_redo: bool,
    pub menu: Option<Menu>,
    pub send: Dispatch,
}

#[function_component]
pub fn PartsBoard(props: &PartsBoardProps) -> Html {
    let parts = props.subject.parts.as_ref().map_or(&[][..], |parts| &parts.drawn);
    let paging = use_page_of_newest(parts);
    let shown = props.enlarged.map_or(paging.shown.clone(), |index| index..index + 1);
    let columns = match shown.len() {
        0 | 1 => "one",
        2 | 4 => "two",
        _ => "three",
    };
    let whole = props.subject.highlight();
    let tiles: Vec<Html> = match &props.subject.parts {
        Some(on_show) => {
            let kind = |index| TileKind::Part { index, network: on_show.network.clone() };
            let lit = |index| on_show.highlight(index, &whole);
            shown.map(|index| tile(props, kind(index), parts[index].clone(), lit(index))).collect()
        }
        // An answer to an exercise may be one automaton.
        None => {
            let Subject { drawing, past_limit, .. } = props.subject.clone();
            let alone = DrawnPart { name: "The DFA".into(), drawing, past_limit };
            vec![tile(props, TileKind::Whole, alone, whole.clone())]
        }
    };
    html! {
        <section class="card parts" aria-label="Parts">
            <div class="card-head">
                <h2>{ props.send.term("Parts", "part") }</h2>
                { acceptance(props) }
                { paging.pager("parts") }
                { tools(props) }
            </div>
            <div class={classes!("tiles", columns)}>{ in_order(tiles) }</div>
        </section>
    }
}

/// The page that was turned to, or the last one when a part has just been added.
#[hook]
fn use_page_of_newest(parts: &[DrawnPart]) -> Paging {
    let first = use_mut_ref(|| 0);
    let known = use_mut_ref(|| parts.len());
    if known.replace(parts.len()) + 1 == parts.len() {
        first.replace(parts.len() - 1);
    }
    let drawn = parts.iter().filter(|part| part.past_limit.is_none());
    let most_arrows = drawn.map(|part| part.drawing.draft.transitions.len()).max().unwrap_or(0);
    let size = (ARROWS_ON_PAGE / most_arrows.max(1)).clamp(1, PAGE);
    let redraw = use_force_update();
    let shown = *first.borrow();
    let turn = Callback::from(move |to| {
        first.replace(to);
        redraw.force_update();
    });
    Paging::new(shown, parts.len(), size, turn)
}

fn tile(
    props: &PartsBoardProps,
    kind: TileKind,
    part: DrawnPart,
    highlight: crate::model::Shared<super::highlight::Highlight>,
) -> Html {
    let id = kind.id();
    let is_selected = props.selected_in == id;
    let key = id.part().unwrap_or(usize::MAX);
    html! {
        <Tile
            {key}
            {kind}
            {part}
            {highlight}
            letters={props.subject.letters.clone()}
            selection={if is_selected { props.selection.clone() } else { Selection::default() }}
            clipboard={props.clipboard.clone()}
            numbering={props.numbering}
            framing={Framing { is_maximised: props.enlarged.is_some(), ..props.framing }}
            is_menu_open={props.menu == Some(Menu::Part(key))}
            send={props.send.clone()}
        />
    }
}

/// Which tuples accept, and the way to change that.
fn acceptance(PartsBoardProps { subject, send, .. }: &PartsBoardProps) -> Html {
    let Some(parts) = &subject.parts else { return html! { <span/> } };
    let rule = match &parts.network.accepting_together {
        Some(tuples) => format!("in {} of states", count(tuples.len(), "listed combination")),
        None => "when every part does".into(),
    };
    html! {
        <span class="quiet rule">
            { "They accept " }
            { send.link(&rule, Action::Dialog(Some(Dialog::AcceptingTogether))) }
        </span>
    }
}

fn tools(props: &PartsBoardProps) -> Html {
    let send = &props.send;
    let open = |dialog| Action::Dialog(Some(dialog));
    let has_parts = props.subject.parts.is_some();
    let flatten = Action::redraw(Redrawing::Flatten);
    let items = vec![
        send.button("Distribute it yourself…", open(Dialog::ByHand)),
        send.button("Replace the parts by their product", flatten).enabled(has_parts),
    ];
    html! {
        <div class="tools">
            { send.button("Add a part", open(Dialog::AddPart)).html() }
            { send.button("Undo", Action::Undo).enabled(props.can_undo).icon(icons::UNDO).html() }
            { send.button("Redo", Action::Redo).enabled(props.can_redo).icon(icons::REDO).html() }
            <MenuButton
                menu={Menu::Parts}
                is_open={props.menu == Some(Menu::Parts)}
                opener={Button::opener("More for the parts").icon(icons::MORE)}
                {items}
                send={send.clone()}
            />
        </div>
    }
}
