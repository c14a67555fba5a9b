//! A [`RoutedDrawing`] as SVG. Each state and arrow is a component, so that a drag or a step
//! redraws only those that changed.

use std::rc::Rc;

use foata_scene::geometry::{Arrow, Node, RADIUS, RoutedDrawing};
use yew::prelude::*;

use super::element::in_order;
use super::gradually::Gradually;
use super::svg::{ellipse, label, rect, shaft, writing};

/// How far inside its outline an accepting state has its second ring.
const RING_INSET: f64 = 4.0;
/// How far outside it the rim lies, from which arrows are dragged.
const RIM_OUTSET: f64 = 1.0;

/// A state or an arrow, by its index in the drawing.
#[derive(Clone, Copy, PartialEq)]
pub enum Item {
    State(usize),
    Arrow(usize),
}

/// How one item looks and sounds.
#[derive(Default, PartialEq)]
pub struct Look {
    pub class: Classes,
    /// `None` if the keyboard cannot reach it.
    pub handle: Option<Handle>,
    /// A class for each letter of an arrow's label, if they are to differ.
    pub tints: Vec<&'static str>,
}

#[derive(PartialEq)]
pub struct Handle {
    /// As it is typed.
    pub name: AttrValue,
    /// What to read out.
    pub spoken: AttrValue,
}

impl From<&'static str> for Look {
    fn from(class: &'static str) -> Self {
        Self { class: class.into(), ..Self::default() }
    }
}

/// Everything in `drawing`.
pub fn items(drawing: &Rc<RoutedDrawing>, look: &dyn Fn(Item) -> Look) -> Html {
    let shape = |item: Item| html! { <Shape drawing={drawing.clone()} {item} look={look(item)}/> };
    let states: Vec<Html> = (0..drawing.nodes.len()).map(Item::State).map(shape).collect();
    let arrows: Vec<Html> = (0..drawing.arrows.len()).map(Item::Arrow).map(shape).collect();
    html! {
        <>
            <g class="arrow">{ in_order(drawing.start.iter().map(shaft)) }</g>
            <Gradually items={states}/>
            <Gradually items={arrows}/>
        </>
    }
}

#[derive(Properties)]
struct ShapeProps {
    drawing: Rc<RoutedDrawing>,
    item: Item,
    look: Look,
}

impl PartialEq for ShapeProps {
    fn eq(&self, other: &Self) -> bool {
        if self.item != other.item || self.look != other.look {
            return false;
        }
        match self.item {
            Item::State(index) => self.drawing.nodes[index] == other.drawing.nodes[index],
            Item::Arrow(index) => self.drawing.arrows[index] == other.drawing.arrows[index],
        }
    }
}

#[function_component]
fn Shape(ShapeProps { drawing, item, look }: &ShapeProps) -> Html {
    let (kind, index, parts) = match *item {
        Item::State(index) => ("state", index, state_parts(&drawing.nodes[index], look)),
        Item::Arrow(index) => ("arrow", index, arrow_parts(&drawing.arrows[index], look)),
    };
    let handle = look.handle.as_ref();
    html! {
        <g
            class={classes!(kind, look.class.clone())}
            data-index={index.to_string()}
            data-name={handle.map(|handle| handle.name.clone())}
            aria-label={handle.map(|handle| handle.spoken.clone())}
            tabindex={handle.is_some().then_some("0")}
            role={handle.is_some().then_some("button")}
        >
            { parts }
        </g>
    }
}

fn state_parts(node: &Node, look: &Look) -> Vec<Html> {
    let ring =
        |class, inset: f64| ellipse(class, node.centre, node.half_width - inset, RADIUS - inset);
    let mut parts = vec![ring("body", 0.0)];
    if node.accepting {
        parts.push(ring("inner", RING_INSET));
    }
    parts.push(label("", node.centre, &node.name));
    if look.handle.is_some() {
        parts.push(ring("rim", -RIM_OUTSET));
    }
    parts
}

fn arrow_parts(arrow: &Arrow, look: &Look) -> Vec<Html> {
    let mut parts = vec![shaft(&arrow.shaft)];
    if arrow.seat.is_on_line {
        parts.push(rect("gap", arrow.seat.rect));
    }
    parts.extend(label_lines(arrow, &look.tints));
    parts
}

/// The lines of an arrow's label. They are tinted if there is a tint for each letter as written.
fn label_lines(arrow: &Arrow, tints: &[&'static str]) -> Vec<Html> {
    const SEPARATOR: &str = ", ";
    let is_tinted = arrow.label.split(SEPARATOR).count() == tints.len();
    let mut letter = 0;
    let mut lines = Vec::new();
    for (middle, line) in arrow.wrapped.around(arrow.seat.rect.centre()) {
        if !is_tinted {
            lines.push(label("", middle, line));
            continue;
        }
        let mut pieces = Vec::new();
        for piece in line.split_inclusive(SEPARATOR) {
            pieces.push(html! { <tspan class={tints.get(letter).copied()}>{ piece }</tspan> });
            if piece.ends_with(SEPARATOR) {
                letter += 1;
            }
        }
        lines.push(writing("", middle, pieces.into_iter().collect()));
    }
    lines
}
