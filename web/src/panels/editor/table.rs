//! The transition table: another way to edit, and the only one for a large automaton.

use std::rc::Rc;

use foata_core::{Draft, Letter, State, Transition};
use foata_formats::{Point, syntax};
use foata_scene::geometry::{self, FONT, RoutedDrawing};
use foata_scene::notation::count;
use yew::prelude::*;

use super::highlight::Highlight;
use crate::model::{Action, Dialog, DrawingEdit, Selection};
use crate::ui::graph::{self, Item};
use crate::ui::shapes;
use crate::ui::{
    self, App, Button, Memo, Paging, Props, checkbox, div, field, icons, paragraph, span,
};

/// The states, and the letters, on one page.
const PAGE: usize = 25;
const LETTERS: usize = 26;
/// A cell with more targets than this only counts them.
const TARGETS: usize = 300;
/// The neighbours shown on each side of the current state.
const NEIGHBOURS: usize = 3;

/// The search, the first match on the page, and the page as last drawn.
#[derive(Default)]
pub struct Table {
    query: String,
    skip: usize,
    first_letter: usize,
    page: Rc<Html>,
}

pub enum Message {
    Search(String),
    Turn(usize),
    TurnLetters(usize),
}

impl Component for Table {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let mut table = Self::default();
        table.draw(context);
        table
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Search(query) => (self.query, self.skip) = (query, 0),
            Message::Turn(skip) => self.skip = skip,
            Message::TurnLetters(first) => self.first_letter = first,
        }
        self.draw(context);
        true
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if old.app.draft_version() != context.props().app.draft_version() {
            self.draw(context);
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let app = &context.props().app;
        let page = self.page.clone();
        div(
            "transitions",
            vec![
                if app.derived.is_drawable() { Html::default() } else { neighbourhood(app) },
                html! { <Memo {page}/> },
            ],
        )
    }
}

impl Table {
    fn draw(&mut self, context: &Context<Self>) {
        let (app, link) = (&context.props().app, context.link());
        let (draft, query) = (app.draft(), self.query.trim());
        let is_match = |&state: &State| query.is_empty() || draft.state_name(state).contains(query);
        let matches: Vec<State> = State::all(draft.states.len()).filter(is_match).collect();
        let rows = Paging::new(self.skip, matches.len(), PAGE, link.callback(Message::Turn));
        let states = &matches[rows.shown.clone()];
        let mut is_shown = vec![false; draft.states.len()];
        for state in states {
            is_shown[state.index()] = true;
        }
        let shown: Vec<&Transition> =
            draft.transitions.iter().filter(|t| is_shown[t.from.index()]).collect();
        let turn_letters = link.callback(Message::TurnLetters);
        let columns = Paging::new(self.first_letter, draft.letters.len(), LETTERS, turn_letters);
        let epsilon = shown.iter().any(|t| t.letter.is_none()).then_some(None);
        let letters: Vec<Option<Letter>> =
            columns.shown.clone().map(|index| Some(Letter::new(index))).chain(epsilon).collect();

        let heading = |letter: &Option<Letter>| match *letter {
            Some(letter) => app
                .button(
                    &app.names().letter(letter),
                    Action::Dialog(Some(Dialog::Letter(Some(letter)))),
                )
                .class("plain")
                .html(),
            None => span("", "ε"),
        };
        let add = app
            .button("+ Letter", Action::Dialog(Some(Dialog::Letter(None))))
            .class("plain")
            .html();
        let fixed = ["state", "initial", "accepts"].map(|heading| span("quiet", heading));
        let header = fixed.into_iter().chain(letters.iter().map(heading)).chain([add]).collect();
        let body = states.iter().map(|&state| ("", row(app, state, &letters, &shown))).collect();
        let table = ui::scroller("", "Transition table", vec![ui::table("cells", header, body)]);
        let search = link.callback(Message::Search);
        self.page = Rc::new(html! {
            <div class="table-page">
                if draft.states.len() > PAGE {
                    <div class="pager">
                        { field("Find a state", &self.query, "Find a state", true, search) }
                        { rows.controls("states") }
                    </div>
                }
                <div class="pagers">{ columns.pager("letters") }</div>
                { table }
            </div>
        });
    }
}

fn row(
    app: &App,
    state: State,
    letters: &[Option<Letter>],
    transitions: &[&Transition],
) -> Vec<Html> {
    let draft = app.draft();
    let (name, accepting) = (draft.state_name(state), draft.states[state.index()].accepting);
    let own: Vec<&&Transition> = transitions.iter().filter(|t| t.from == state).collect();
    let cell = |&letter: &Option<Letter>| {
        let targets: Vec<&str> =
            own.iter().filter(|t| t.letter == letter).map(|t| draft.state_name(t.to)).collect();
        if targets.len() > TARGETS {
            return span("quiet", &count(targets.len(), "target"));
        }
        let value = if let [only] = targets[..] {
            only.to_owned()
        } else {
            syntax::write_label(targets.into_iter().map(Some))
        };
        let label =
            format!("From {name} on {}", letter.map_or("ε", |letter| draft.letter_name(letter)));
        field(
            &label,
            &value,
            "–",
            false,
            app.on_value(move |text| {
                Action::from(DrawingEdit::Targets { from: state, letter, text })
            }),
        )
    };
    let edit = |edit: DrawingEdit| app.on(Action::from(edit));
    let initial = html! {
        <input type="radio" name="initial" aria-label={format!("{name} is initial")} checked={draft.initial == Some(state)} onclick={edit(DrawingEdit::SetInitial(state))}/>
    };
    let fixed = [
        field(
            &format!("Name of {name}"),
            name,
            "",
            false,
            app.on_value(move |text| Action::from(DrawingEdit::RenameState { state, name: text })),
        ),
        initial,
        checkbox(
            format!("{name} is accepting"),
            accepting,
            edit(DrawingEdit::SetAccepting { states: vec![state], accepting: !accepting }),
        ),
    ];
    let delete =
        Button::new(&format!("Delete {name}"), edit(DrawingEdit::Delete(Selection::state(state))))
            .icon(icons::CLOSE)
            .html();
    fixed.into_iter().chain(letters.iter().map(cell)).chain([delete]).collect()
}

/// The current state with a few of the states that lead to it, and that it leads to.
pub(super) fn neighbourhood(app: &App) -> Html {
    let (whole, lit) = (app.draft(), Highlight::of(app));
    let Some(centre) = lit.current.or(whole.initial) else { return Html::default() };
    let touching: Vec<&Transition> =
        whole.transitions.iter().filter(|t| t.from == centre || t.to == centre).collect();
    // The arrow that the run takes must be among those shown; then the ways on, then the ways in.
    let taken = lit.taken();
    let rank = |t: &Transition| {
        if taken.contains(&(t.from, t.to)) { 0 } else { 1 + u8::from(t.from != centre) }
    };
    let near: Vec<&Transition> = (0..3)
        .flat_map(|wanted| touching.iter().copied().filter(move |t| rank(t) == wanted))
        .collect();
    let (mut members, mut sides) = (vec![centre], [Vec::new(), Vec::new()]);
    for t in &near {
        let (other, side) = if t.to == centre { (t.from, 0) } else { (t.to, 1) };
        let side = if sides[side].len() < NEIGHBOURS { side } else { 1 - side };
        if !members.contains(&other) && sides[side].len() < NEIGHBOURS {
            sides[side].push(members.len());
            members.push(other);
        }
    }
    let local = |state: State| members.iter().position(|&member| member == state).map(State::new);
    let mut draft = Draft {
        letters: whole.letters.clone(),
        states: members.iter().map(|s| whole.states[s.index()].clone()).collect(),
        ..Draft::default()
    };
    for t in &near {
        // One arrow to each neighbour is all that there is room for.
        let ends = local(t.from).zip(local(t.to)).filter(|&(from, to)| {
            !draft.transitions.iter().any(|old| (old.to, old.from) == (from, to) && from != to)
        });
        draft.transitions.extend(ends.map(|(from, to)| Transition { from, letter: t.letter, to }));
    }
    let widest = whole
        .letters
        .iter()
        .map(|name| geometry::text_width(name, FONT))
        .fold(0.0, f64::max)
        .min(160.0) as i32;
    let mut positions = vec![Point(0, 0); members.len()];
    for (side, sign) in sides.iter().zip([-1, 1]) {
        (0..).zip(side).for_each(|(row, &member)| {
            positions[member] = Point(sign * (135 + widest), 29 * (2 * row + 1 - side.len() as i32))
        });
    }
    let drawing = Rc::new(RoutedDrawing::new(&draft, &positions, &Default::default()));
    let dress = |item| {
        graph::Look::from(match item {
            Item::State(index) => lit.state(members[index]),
            Item::Arrow(index) => lit.arrow(
                members[drawing.arrows[index].from.index()],
                members[drawing.arrows[index].to.index()],
            ),
        })
    };
    let mut caption = format!(
        "Around {}, one of {}.",
        app.names().state(centre),
        count(whole.states.len(), "state")
    );
    if let Some((limit, what)) = app.derived.past_drawing_limit {
        caption += &format!(" Drawings stop at {}.", count(limit, what));
    }
    div(
        "neighbourhood",
        vec![
            shapes::svg(
                "graph still",
                &caption,
                drawing.bounds.grown(6.0),
                vec![graph::items(&drawing, &dress)],
            ),
            paragraph("quiet", &caption),
        ],
    )
}
