//! The transition table: another way to edit any drawing, and the only one for a large automaton.

use std::sync::Arc;

use foata_core::{Draft, Letter, State, Transition};
use foata_formats::syntax;
use foata_scene::notation::{Names, count};
use yew::prelude::*;

use crate::model::{Drawing, DrawingEdit, Selection, Shared};
use crate::ui::{
    Button, DataRow, DataTable, Paging, Scroller, TextField, Typing, deferred_field, icons, text,
};

const STATES_PER_PAGE: usize = 25;
const LETTERS_PER_PAGE: usize = 26;
/// A cell with more targets than this only counts them.
const MOST_TARGETS: usize = 300;

#[derive(PartialEq, Properties)]
pub struct TransitionTableProps {
    pub drawing: Shared<Drawing>,
    /// Changes whenever the states' or the letters' numbers come to stand for others.
    pub numbering: u32,
    /// The name of the radio buttons for the initial state. Each table on a page needs its own.
    pub radio_group: AttrValue,
    /// Whether it can only be read, as a product can.
    #[prop_or_default]
    pub is_fixed: bool,
    pub onedit: Callback<DrawingEdit>,
    /// Asks for a letter to be renamed, or for a new one.
    pub onletter: Callback<Option<Letter>>,
}

/// It is drawn again only for a new draft, numbering or radio group. Until then it keeps the
/// callbacks that it was drawn with.
#[derive(Default)]
pub struct TransitionTable {
    query: String,
    /// Among the states that match the query.
    first_row: usize,
    first_letter: usize,
}

pub enum Message {
    Search(String),
    TurnRows(usize),
    TurnLetters(usize),
}

impl Component for TransitionTable {
    type Message = Message;
    type Properties = TransitionTableProps;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Search(query) => {
                self.query = query;
                self.first_row = 0;
            }
            Message::TurnRows(first) => self.first_row = first,
            Message::TurnLetters(first) => self.first_letter = first,
        }
        true
    }

    fn changed(&mut self, context: &Context<Self>, old: &TransitionTableProps) -> bool {
        let new = context.props();
        !Arc::ptr_eq(&new.drawing.draft, &old.drawing.draft)
            || new.numbering != old.numbering
            || new.radio_group != old.radio_group
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        let draft = &context.props().drawing.draft;
        let matches = states_matching(draft, self.query.trim());
        let turn_rows = link.callback(Message::TurnRows);
        let rows = Paging::new(self.first_row, matches.len(), STATES_PER_PAGE, turn_rows);
        let turn_letters = link.callback(Message::TurnLetters);
        let columns =
            Paging::new(self.first_letter, draft.letters.len(), LETTERS_PER_PAGE, turn_letters);
        let table = table(context.props(), &matches[rows.shown.clone()], &columns);
        html! {
            <div class="table-page">
                if draft.states.len() > STATES_PER_PAGE {
                    <div class="pager">
                        <TextField
                            name="Find a state"
                            value={self.query.clone()}
                            placeholder="Find a state"
                            typing={Typing::EachKeystroke}
                            onvalue={link.callback(Message::Search)}
                        />
                        { rows.controls("states") }
                    </div>
                }
                <div class="pagers">{ columns.pager("letters") }</div>
                <Scroller name="Transition table">{ table }</Scroller>
            </div>
        }
    }
}

fn states_matching(draft: &Draft, query: &str) -> Vec<State> {
    State::all(draft.states.len())
        .filter(|&state| query.is_empty() || draft.state_name(state).contains(query))
        .collect()
}

fn transitions_from<'a>(draft: &'a Draft, states: &[State]) -> Vec<&'a Transition> {
    let mut is_source = vec![false; draft.states.len()];
    for state in states {
        is_source[state.index()] = true;
    }
    draft.transitions.iter().filter(|t| is_source[t.from.index()]).collect()
}

fn table(props: &TransitionTableProps, states: &[State], columns: &Paging) -> Html {
    let transitions = transitions_from(&props.drawing.draft, states);
    let mut letters: Vec<Option<Letter>> =
        columns.shown.clone().map(|index| Some(Letter::new(index))).collect();
    let has_epsilon = transitions.iter().any(|t| t.letter.is_none());
    if has_epsilon {
        letters.push(None);
    }
    let row = if props.is_fixed { fixed_row } else { row };
    let rows: Vec<DataRow> =
        states.iter().map(|&state| row(props, state, &letters, &transitions)).collect();
    html! { <DataTable class="cells" header={header(props, &letters)} {rows}/> }
}

fn header(props: &TransitionTableProps, letters: &[Option<Letter>]) -> Vec<Html> {
    let names = Names::pretty(&props.drawing.draft);
    let button = |label: &str, letter: Option<Letter>| {
        Button::new(label, props.onletter.reform(move |_| letter)).class("plain").html()
    };
    let mut cells = vec![quiet("state"), quiet("initial"), quiet("accepts")];
    for &letter in letters {
        cells.push(match letter {
            Some(letter) if props.is_fixed => {
                html! { <span>{ text(&names.letter(letter)) }</span> }
            }
            Some(letter) => button(&names.letter(letter), Some(letter)),
            None => html! { <span>{ "ε" }</span> },
        });
    }
    if !props.is_fixed {
        cells.push(button("+ Letter", None));
    }
    cells
}

fn fixed_row(
    props: &TransitionTableProps,
    state: State,
    letters: &[Option<Letter>],
    transitions: &[&Transition],
) -> DataRow {
    let draft = &props.drawing.draft;
    let names = Names::pretty(draft);
    let fixed = |content: &str| html! { <span class="fixed">{ text(content) }</span> };
    let mark = |holds: bool| fixed(if holds { "yes" } else { "" });
    let mut cells = vec![
        fixed(&names.state(state)),
        mark(draft.initial == Some(state)),
        mark(draft.states[state.index()].accepting),
    ];
    for &letter in letters {
        let own = transitions.iter().filter(|t| t.from == state && t.letter == letter);
        let targets: Vec<String> = own.take(MOST_TARGETS).map(|t| names.state(t.to)).collect();
        cells.push(if targets.is_empty() { quiet("–") } else { fixed(&targets.join(" or ")) });
    }
    DataRow::from(cells)
}

fn row(
    props: &TransitionTableProps,
    state: State,
    letters: &[Option<Letter>],
    transitions: &[&Transition],
) -> DataRow {
    let draft = &props.drawing.draft;
    let name = draft.state_name(state);
    let is_accepting = draft.states[state.index()].accepting;
    let on_click = |edit: DrawingEdit| props.onedit.reform(move |_: MouseEvent| edit.clone());
    let rename = props.onedit.reform(move |name| DrawingEdit::RenameState { state, name });
    let toggle = DrawingEdit::SetAccepting { states: vec![state], accepting: !is_accepting };
    let mut cells = vec![
        deferred_field(format!("Name of {name}").into(), name.to_owned(), "".into(), rename),
        html! {
            <input
                type="radio"
                name={&props.radio_group}
                aria-label={format!("{name} is initial")}
                checked={draft.initial == Some(state)}
                onclick={on_click(DrawingEdit::SetInitial(state))}
            />
        },
        html! {
            <input
                type="checkbox"
                aria-label={format!("{name} is accepting")}
                checked={is_accepting}
                onclick={on_click(toggle)}
            />
        },
    ];
    let own: Vec<&Transition> = transitions.iter().copied().filter(|t| t.from == state).collect();
    for &letter in letters {
        cells.push(targets_cell(props, state, letter, &own));
    }
    let delete = on_click(DrawingEdit::Delete(Selection::state(state)));
    cells.push(
        Button::new(&format!("Delete {name}"), delete).icon(icons::CLOSE).single_click().html(),
    );
    DataRow::from(cells)
}

/// Where `letter` leads, among the `own` transitions of `from`.
fn targets_cell(
    props: &TransitionTableProps,
    from: State,
    letter: Option<Letter>,
    own: &[&Transition],
) -> Html {
    let draft = &props.drawing.draft;
    let targets: Vec<&str> =
        own.iter().filter(|t| t.letter == letter).map(|t| draft.state_name(t.to)).collect();
    if targets.len() > MOST_TARGETS {
        return quiet(&count(targets.len(), "target"));
    }
    let value = match targets[..] {
        [only] => only.to_owned(),
        _ => syntax::write_label(targets.into_iter().map(Some)),
    };
    let letter_name = letter.map_or("ε", |letter| draft.letter_name(letter));
    let name = format!("From {} on {letter_name}", draft.state_name(from));
    let retarget = props.onedit.reform(move |text| DrawingEdit::Targets { from, letter, text });
    deferred_field(name.into(), value, "–".into(), retarget)
}

fn quiet(words: &str) -> Html {
    html! { <span class="quiet">{ text(words) }</span> }
}
