//! The marks that pictures are made of.

use foata_scene::geometry::{Rect, Shaft, Tenths, Vector};
use foata_scene::notation::Names;
use yew::prelude::*;

use super::element::{Styled, text, tooltip};

/// The radius of a rectangle's corners.
const CORNER: f64 = 7.0;

/// A length or a coordinate as an attribute.
fn number(value: f64) -> String {
    Tenths(value).to_string()
}

pub fn path(class: impl Into<Classes>, d: String) -> Html {
    // The markup is compiled once, and not for each type of class.
    fn with_classes(class: Classes, d: String) -> Html {
        html! { <path {class} {d}/> }
    }
    with_classes(class.into(), d)
}

pub fn line(class: &'static str, from: Vector, to: Vector) -> Html {
    path(class, format!("M{from}L{to}"))
}

pub fn ellipse(class: &'static str, centre: Vector, half_width: f64, half_height: f64) -> Html {
    html! {
        <ellipse
            {class}
            cx={number(centre.x())}
            cy={number(centre.y())}
            rx={number(half_width)}
            ry={number(half_height)}
        />
    }
}

pub fn dot(class: &'static str, centre: Vector, radius: f64) -> Html {
    ellipse(class, centre, radius, radius)
}

pub fn rect(class: &'static str, rect: Rect) -> Html {
    let Vector(width, height) = rect.size();
    // A small square must not be rounded into a dot.
    let corner = if height < 2.0 * CORNER { 0.0 } else { CORNER };
    html! {
        <rect
            {class}
            x={number(rect.min.x())}
            y={number(rect.min.y())}
            width={number(width)}
            height={number(height)}
            rx={number(corner)}
        />
    }
}

pub fn label(class: &'static str, at: Vector, content: &str) -> Html {
    writing(class, at, text(content))
}

/// A label of `names`, as `write` puts them. If that abbreviates any, its tooltip has them in full.
pub fn name_label(
    class: &'static str,
    at: Vector,
    names: Names,
    write: impl Fn(Names) -> String,
) -> Html {
    let shown = write(names);
    match tooltip(&shown, write(names.in_full())) {
        Some(whole) => writing(class, at, html! { <>{ text(&shown) }<title>{ whole }</title></> }),
        None => label(class, at, &shown),
    }
}

pub(super) fn writing(class: &'static str, at: Vector, content: Html) -> Html {
    html! { <text {class} x={number(at.x())} y={number(at.y())}>{ content }</text> }
}

/// An arrow without its label.
pub fn shaft(Shaft { curve, head: [tip, left, right] }: &Shaft) -> Html {
    html! {
        <>
            { path("shaft", curve.to_string()) }
            { path("head", format!("M{tip}L{left}L{right}z")) }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    pub class: Classes,
    /// For screen readers.
    pub name: AttrValue,
    pub bounds: Rect,
    pub children: Html,
}

/// A picture that scales to its box, but not beyond its natural size by much.
#[function_component]
pub fn Picture(PictureProps { class, name, bounds, children }: &PictureProps) -> Html {
    let size = bounds.size();
    let style = format!("--width:{}px;--height:{}px", Tenths(size.x()), Tenths(size.y()));
    let view_box = format!("{} {size}", bounds.min);
    let picture = html! {
        <svg class={class.clone()} role="img" aria-label={name} viewBox={view_box}>
            { children.clone() }
        </svg>
    };
    picture.styled(style)
}
