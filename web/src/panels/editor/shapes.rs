//! A [`RoutedDrawing`] as SVG. Each state and arrow is a component, so that a drag or a step redraws only
//! those that changed.

use std::rc::Rc;

use foata_core::State;
use foata_formats::Project;
use foata_scene::geometry::{Arrow, RADIUS, Rect, RoutedDrawing, Shaft, Tenths, Vector};
use yew::prelude::*;

use super::highlight::Highlight;
use crate::ui::{Gradually, Props, Styled, in_order, text};

/// The radius of a rectangle's corners.
const CORNER: f64 = 7.0;

/// An SVG path with a class, which is what most marks on the page are.
pub fn path(class: impl Into<Classes>, d: String) -> Html {
    fn inner(class: Classes, d: String) -> Html {
        html! { <path {class} {d}/> }
    }
    inner(class.into(), d)
}

pub fn line(class: &'static str, from: Vector, to: Vector) -> Html {
    path(class, format!("M{from}L{to}"))
}

pub fn ellipse(
    class: &'static str,
    Vector(x, y): Vector,
    half_width: f64,
    half_height: f64,
) -> Html {
    let [cx, cy, rx, ry] = [x, y, half_width, half_height].map(|value| Tenths(value).to_string());
    html! { <ellipse {class} {cx} {cy} {rx} {ry}/> }
}

pub fn dot(class: &'static str, centre: Vector, radius: f64) -> Html {
    ellipse(class, centre, radius, radius)
}

pub fn rect(class: &'static str, rect: Rect) -> Html {
    let [x, y, width, height] = [rect.min.0, rect.min.1, rect.size().0, rect.size().1]
        .map(|value| Tenths(value).to_string());
    // A small square must not be rounded into a dot.
    let rx = Tenths(if rect.size().1 < 2.0 * CORNER { 0.0 } else { CORNER }).to_string();
    html! { <rect {class} {x} {y} {width} {height} {rx}/> }
}

pub fn label(class: &'static str, at: Vector, content: &str) -> Html {
    writing(class, at, text(content))
}

fn writing(class: &'static str, Vector(x, y): Vector, content: Html) -> Html {
    html! { <text {class} x={Tenths(x).to_string()} y={Tenths(y).to_string()}>{ content }</text> }
}

pub fn group(class: impl Into<Classes>, children: Vec<Html>) -> Html {
    fn inner(class: Classes, children: Vec<Html>) -> Html {
        html! { <g {class}>{ in_order(children) }</g> }
    }
    inner(class.into(), children)
}

pub fn shaft(Shaft { curve, head: [tip, left, right] }: &Shaft) -> Html {
    html! { <>{ path("shaft", curve.to_string()) }{ path("head", format!("M{tip}L{left}L{right}z")) }</> }
}

/// A picture that scales to its box, but not beyond its natural size by much.
pub fn svg(class: &'static str, name: &str, bounds: Rect, children: Vec<Html>) -> Html {
    let size = bounds.size();
    let style = format!("--width:{}px;--height:{}px", Tenths(size.0), Tenths(size.1));
    let view_box = format!("{} {size}", bounds.min);
    let picture = html! {
        <svg {class} role="img" aria-label={name.to_owned()} viewBox={view_box}>{ children }</svg>
    };
    picture.styled(style)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Item {
    State(usize),
    Arrow(usize),
}

/// How one item looks and sounds.
#[derive(Default, PartialEq)]
pub struct Dress {
    pub classes: [&'static str; 2],
    /// An item that the keyboard can reach has its name as typed, and what to read out.
    pub handle: Option<(AttrValue, AttrValue)>,
    /// A class for each letter of an arrow's label, if they are to differ.
    pub tints: Vec<&'static str>,
}

impl From<&'static str> for Dress {
    fn from(class: &'static str) -> Self {
        Self { classes: [class, ""], ..Self::default() }
    }
}

#[derive(Properties)]
struct ShapeProps {
    drawing: Rc<RoutedDrawing>,
    item: Item,
    dress: Dress,
}

impl PartialEq for ShapeProps {
    fn eq(&self, other: &Self) -> bool {
        (self.item, &self.dress) == (other.item, &other.dress)
            && match self.item {
                Item::State(index) => self.drawing.nodes[index] == other.drawing.nodes[index],
                Item::Arrow(index) => self.drawing.arrows[index] == other.drawing.arrows[index],
            }
    }
}

#[function_component]
fn Shape(ShapeProps { drawing, item, dress }: &ShapeProps) -> Html {
    let Dress { classes, handle, tints } = dress;
    let (kind, index, parts) = match *item {
        Item::State(index) => {
            let node = &drawing.nodes[index];
            let ring = |class, inset: f64| {
                ellipse(class, node.centre, node.half_width - inset, RADIUS - inset)
            };
            let rim = handle.as_ref().map(|_| ring("rim", -1.0));
            let inner = node.accepting.then(|| ring("inner", 4.0));
            let parts =
                [Some(ring("body", 0.0)), inner, Some(label("", node.centre, &node.name)), rim];
            ("state", index, parts.into_iter().flatten().collect())
        }
        Item::Arrow(index) => {
            let arrow = &drawing.arrows[index];
            let mut parts = vec![shaft(&arrow.shaft)];
            parts.extend(label_lines(arrow, tints));
            ("arrow", index, parts)
        }
    };
    let (name, spoken) = handle.clone().unzip();
    let (tabindex, role) = handle.as_ref().map(|_| ("0", "button")).unzip();
    html! {
        <g class={classes!(kind, classes[0], classes[1])} data-index={index.to_string()} data-name={name} aria-label={spoken} {tabindex} {role}>
            { parts }
        </g>
    }
}

/// The lines of an arrow's label. They are tinted if there is a tint for each letter as written.
fn label_lines(arrow: &Arrow, tints: &[&'static str]) -> Vec<Html> {
    const SEPARATOR: &str = ", ";
    let is_tinted = arrow.label.split(SEPARATOR).count() == tints.len();
    let mut letter = 0;
    let mut lines = Vec::new();
    for (middle, line) in arrow.wrapped.around(arrow.label_box.centre()) {
        if !is_tinted {
            lines.push(label("", middle, line));
            continue;
        }
        let mut pieces = Vec::new();
        for piece in line.split_inclusive(SEPARATOR) {
            pieces.push(html! { <tspan class={tints.get(letter).copied()}>{ piece }</tspan> });
            letter += usize::from(piece.ends_with(SEPARATOR));
        }
        lines.push(writing("", middle, pieces.into_iter().collect()));
    }
    lines
}

/// Everything in `drawing`.
pub fn items(drawing: &Rc<RoutedDrawing>, dress: &dyn Fn(Item) -> Dress) -> Vec<Html> {
    let shape =
        |item: Item| html! { <Shape drawing={drawing.clone()} {item} dress={dress(item)}/> };
    let gradually = |items: Vec<Html>| html! { <Gradually {items}/> };
    vec![
        group("arrow", drawing.start.iter().map(shaft).collect()),
        gradually((0..drawing.nodes.len()).map(Item::State).map(shape).collect()),
        gradually((0..drawing.arrows.len()).map(Item::Arrow).map(shape).collect()),
    ]
}

impl Highlight {
    pub fn class(&self, drawing: &RoutedDrawing, item: Item) -> &'static str {
        match item {
            Item::State(index) => self.state(State::new(index)),
            Item::Arrow(index) => self.arrow(drawing.arrows[index].from, drawing.arrows[index].to),
        }
    }

    /// The stored state, walking the letters that are cut. A new key starts it again.
    pub fn walker(&self, drawing: &RoutedDrawing, key: usize) -> Html {
        let curve = |&(from, to): &(State, State)| {
            drawing.arrows.iter().find(|arrow| (arrow.from, arrow.to) == (from, to))
        };
        let route: String =
            self.walk.iter().filter_map(curve).map(|arrow| arrow.shaft.curve.to_string()).collect();
        let style = format!(
            "offset-path:path('{route}');animation-duration:{}ms",
            350 + 300 * self.walk.len().min(8)
        );
        let walker = html! { <circle {key} class="walker" r="7"/> }.styled(style);
        html! { <g>{ for (!route.is_empty()).then_some(walker) }</g> }
    }
}

pub fn drawing_of(project: &Project) -> Rc<RoutedDrawing> {
    Rc::new(RoutedDrawing::new(&project.draft, &project.positions, &project.bends))
}

/// The project's automaton with the run lit on it, not for editing.
#[function_component]
pub fn Still(Props { app }: &Props) -> Html {
    let key = (
        std::sync::Arc::as_ptr(&app.project.draft),
        app.project.positions.clone(),
        app.project.bends.clone(),
    );
    let drawing = Rc::clone(&*use_memo(key, |_| drawing_of(&app.project)));
    let lit = Highlight::of(app);
    let mut parts = items(&drawing, &|item| lit.class(&drawing, item).into());
    parts.push(lit.walker(&drawing, app.moment().step));
    svg("graph still", "The DFA", drawing.bounds.grown(8.0), parts)
}
