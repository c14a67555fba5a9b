//! Processes at their places on a dial of 2k.

use std::f64::consts::{FRAC_PI_2, TAU};

use foata_core::Process;
use foata_scene::geometry::{Rect, Vector, text_width};
use foata_scene::notation::Names;
use yew::prelude::*;

use crate::ui::hue;
use crate::ui::svg::{Picture, dot, label, name_label, path};

const RADIUS: f64 = 44.0;
/// The room round the face, unless a name needs more.
const SIDE_MARGIN: f64 = 36.0;
const TOP_MARGIN: f64 = 26.0;
/// A dial with more places shows only those that are taken.
const NUMBERED: u64 = 12;
const FREE_RADIUS: f64 = 10.0;
const TAKEN_RADIUS: f64 = 11.5;
/// More processes than this at one place are counted and not named.
const NAMED: usize = 2;
const NAME_FONT: f64 = 13.0;
const NAME_HALF_HEIGHT: f64 = 6.0;
/// From the middle of a place to the name beside it, and the room round that name.
const NAME_DISTANCE: f64 = 14.0;
const NAME_PADDING: f64 = 2.0;
/// The two lines in the middle of the face.
const UPPER_LINE: Vector = Vector(0.0, -6.0);
const LOWER_LINE: Vector = Vector(0.0, 7.0);
/// A sweep is drawn as this many straight pieces.
const SWEEP_PIECES: u32 = 24;

pub(super) struct Dial {
    pub modulus: u64,
    pub quantity: Quantity,
    pub marks: Vec<Mark>,
    pub sweep: Option<Sweep>,
}

/// What the places stand for.
pub(super) enum Quantity {
    ViewLengths,
    Counter,
}

pub(super) struct Mark {
    pub process: Process,
    pub place: u64,
}

/// An arc along the rim: a lead, or what a cut adds.
#[derive(Clone, Copy)]
pub(super) struct Sweep {
    pub from: u64,
    pub places: u64,
}

impl Dial {
    pub fn html(&self, names: Names) -> Html {
        let modulus = self.modulus;
        let mut bounds = Rect::around(Vector::default(), RADIUS + SIDE_MARGIN, RADIUS + TOP_MARGIN);
        let mut parts = vec![dot("face", Vector::default(), RADIUS)];
        if let Some(sweep) = self.sweep
            && sweep.places > 0
        {
            parts.push(self.arc(sweep));
        }
        for place in 0..modulus {
            let marks = self.marks.iter().filter(|mark| mark.place == place);
            let holders: Vec<Process> = marks.map(|mark| mark.process).collect();
            if !holders.is_empty() {
                parts.push(self.taken_place(place, &holders, names, &mut bounds));
            } else if modulus <= NUMBERED {
                parts.push(self.free_place(place));
            }
        }
        let (short, full) = match self.quantity {
            Quantity::ViewLengths => ("lengths", "view lengths"),
            Quantity::Counter => ("counter", "counter"),
        };
        parts.push(label("small", UPPER_LINE, short));
        parts.push(label("small", LOWER_LINE, &format!("mod {modulus}")));

        let say =
            |mark: &Mark| format!("{} at {}", names.in_full().process(mark.process), mark.place);
        let spoken: Vec<String> = self.marks.iter().map(say).collect();
        let name = format!("The {full} modulo {modulus}: {}", spoken.join(", "));
        html! { <Picture class="figure dial" {name} {bounds}>{ parts }</Picture> }
    }

    /// The direction of `place` from the middle. 0 is at the top.
    fn towards(&self, place: f64) -> Vector {
        Vector::polar(place / self.modulus as f64 * TAU - FRAC_PI_2)
    }

    fn arc(&self, Sweep { from, places }: Sweep) -> Html {
        let length = places.min(self.modulus) as f64;
        let mut points = Vec::new();
        for piece in 0..=SWEEP_PIECES {
            let place = from as f64 + length * f64::from(piece) / f64::from(SWEEP_PIECES);
            points.push((self.towards(place) * RADIUS).to_string());
        }
        path("lead", format!("M{}", points.join("L")))
    }

    fn free_place(&self, place: u64) -> Html {
        let centre = self.towards(place as f64) * RADIUS;
        html! {
            <g class="place">
                { dot("", centre, FREE_RADIUS) }
                { label("", centre, &place.to_string()) }
            </g>
        }
    }

    /// Grows `bounds` to hold the names of the `holders`.
    fn taken_place(
        &self,
        place: u64,
        holders: &[Process],
        names: Names,
        bounds: &mut Rect,
    ) -> Html {
        let who = |names: Names| {
            if holders.len() > NAMED {
                return format!("×{}", holders.len());
            }
            holders.iter().map(|&process| names.process(process)).collect::<Vec<_>>().join(" ")
        };
        let outwards = self.towards(place as f64);
        let centre = outwards * RADIUS;
        let half_width = text_width(&who(names), NAME_FONT) / 2.0;
        // On a diagonal it is the label's corner that must clear the dot.
        let side = |along: f64| (2.0 * along).clamp(-1.0, 1.0);
        let clearance =
            Vector(side(outwards.x()) * half_width, side(outwards.y()) * NAME_HALF_HEIGHT);
        let beside = centre + outwards * NAME_DISTANCE + clearance;
        let room = Rect::around(beside, half_width + NAME_PADDING, NAME_HALF_HEIGHT + NAME_PADDING);
        *bounds = bounds.union(room);
        html! {
            <g class={classes!("taken", hue(holders[0].index()))}>
                { dot("", centre, TAKEN_RADIUS) }
                { label("", centre, &place.to_string()) }
                { name_label("who", beside, names, who) }
            </g>
        }
    }
}
