//! An automaton that a worker has laid out.

use std::rc::Rc;

use foata_core::{Letter, State};
use foata_formats::file;
use foata_scene::geometry::RoutedDrawing;
use yew::prelude::*;

use crate::model::{Drawing, Shared};
use crate::ui::graph::{Item, Look, items};
use crate::ui::svg::Picture;

const MARGIN: f64 = 8.0;

/// What is marked on the drawing.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Marking {
    pub current: Option<State>,
    /// Whether the current state refuses the next letter.
    pub is_refusing: bool,
    /// The source and the target of the last move.
    pub taken: Option<(State, State)>,
    /// A class for each of the drawing's letters, if they differ in colour.
    pub tints: Rc<[&'static str]>,
    pub is_clickable: bool,
}

#[derive(PartialEq, Properties)]
pub(super) struct DrawnProps {
    pub drawing: Shared<Drawing>,
    /// For screen readers.
    pub name: AttrValue,
    pub marking: Marking,
}

#[function_component]
pub(super) fn Drawn(DrawnProps { drawing, name, marking }: &DrawnProps) -> Html {
    let routed = use_memo(drawing.clone(), |drawing| drawing.routed());
    html! {
        <Picture class="graph natural" {name} bounds={routed.bounds.grown(MARGIN)}>
            { items(&routed, &|item| marking.look(&routed, item)) }
        </Picture>
    }
}

/// The drawing in a project `file`, which is read only when it changes.
#[hook]
pub(super) fn use_drawing(file: &str) -> Shared<Drawing> {
    let read = |text: &String| Drawing::of(&file::read_without_product(text).unwrap_or_default());
    Shared::from(&use_memo(file.to_owned(), read))
}

impl Marking {
    fn look(&self, drawing: &RoutedDrawing, item: Item) -> Look {
        let arrow = match item {
            Item::State(index) => return self.of_state(State::new(index)),
            Item::Arrow(index) => &drawing.arrows[index],
        };
        let tint = |letter: &Option<Letter>| {
            letter.and_then(|letter| self.tints.get(letter.index()).copied()).unwrap_or_default()
        };
        let mut look = Look { tints: arrow.letters.iter().map(tint).collect(), ..Look::default() };
        if let [only] = look.tints[..] {
            look.class.push(only);
        }
        if self.taken == Some((arrow.from, arrow.to)) {
            look.class.push("taken");
        }
        look
    }

    fn of_state(&self, state: State) -> Look {
        let is_current = self.current == Some(state);
        let class = classes!(
            is_current.then_some("current"),
            (is_current && self.is_refusing).then_some("bad"),
            self.is_clickable.then_some("clickable"),
        );
        Look { class, ..Look::default() }
    }
}
