//! An automaton that a worker has laid out.

use std::rc::Rc;

use foata_core::{Letter, State};
use foata_formats::file;
use foata_scene::geometry::RoutedDrawing;
use yew::prelude::*;

use crate::model::Drawing;
use crate::ui::graph::{Item, Look, items};
use crate::ui::hue;
use crate::ui::svg::Picture;

const MARGIN: f64 = 8.0;

/// What is marked on the drawing.
#[derive(PartialEq)]
pub(super) enum Marking {
    Clickable,
    /// One process's share of a run.
    Run {
        current: State,
        /// The source and the target of its last move, if it took part in the last letter.
        taken: Option<(State, State)>,
        /// The labels of shared transitions. Only they need matching up, and get a colour.
        shared: Rc<[Letter]>,
    },
}

#[derive(PartialEq, Properties)]
pub(super) struct DrawnProps {
    /// A project file.
    pub project: AttrValue,
    /// For screen readers.
    pub name: AttrValue,
    pub marking: Marking,
}

#[function_component]
pub(super) fn Drawn(DrawnProps { project, name, marking }: &DrawnProps) -> Html {
    let drawing = use_memo(project.clone(), |text| {
        let project = file::read_without_product(text);
        project.map(|project| Drawing::of(&project).routed()).unwrap_or_default()
    });
    html! {
        <Picture class="graph natural" {name} bounds={drawing.bounds.grown(MARGIN)}>
            { items(&drawing, &|item| marking.look(&drawing, item)) }
        </Picture>
    }
}

impl Marking {
    fn look(&self, drawing: &RoutedDrawing, item: Item) -> Look {
        let Self::Run { current, taken, shared } = self else { return "clickable".into() };
        let arrow = match item {
            Item::State(index) if index == current.index() => return "current".into(),
            Item::State(_) => return Look::default(),
            Item::Arrow(index) => &drawing.arrows[index],
        };
        let tint = |letter: &Option<Letter>| {
            shared.iter().position(|&label| Some(label) == *letter).map_or("", hue)
        };
        let mut look = Look { tints: arrow.letters.iter().map(tint).collect(), ..Look::default() };
        if let [only] = look.tints[..] {
            look.class.push(only);
        }
        if *taken == Some((arrow.from, arrow.to)) {
            look.class.push("taken");
        }
        look
    }
}
