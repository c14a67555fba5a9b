//! The communication graph: processes round a circle, bag by bag, joined where they share a letter.

use std::f64::consts::{FRAC_PI_2, TAU};

use foata_core::{Alphabet, Bag, BagFault, Draft, Process};
use foata_scene::geometry::{Rect, Vector, text_width};
use foata_scene::notation::{Abbreviations, Names};
use yew::prelude::*;

use crate::model::{Shared, bags_or_singletons};
use crate::ui::svg::{Picture, ellipse, name_label, path};
use crate::ui::{hue, in_order};

const FONT: f64 = 15.0;
/// A node is this high above its middle, and at least as wide.
const NODE_RADIUS: f64 = 17.0;
/// The room on each side of a name inside its node, and outside it.
const NAME_PADDING: f64 = 7.0;
const NODE_SPACING: f64 = 9.0;
/// Somewhat less than π, which would make neighbours touch round the circle.
const CROWDING: f64 = 2.6;
const SMALLEST_CIRCLE: f64 = 40.0;
/// How far a bag's outline reaches from the middle of a member, and the margin beyond that.
const SACK_RADIUS: f64 = 26.0;
const MARGIN: f64 = 2.0;

#[derive(PartialEq, Properties)]
pub(super) struct CommunicationProps {
    pub draft: Shared<Draft>,
    pub fault: Option<BagFault>,
    #[prop_or_default]
    pub picked: Option<Process>,
    #[prop_or_default]
    pub onpick: Option<Callback<Process>>,
}

/// Where one process is drawn.
#[derive(Clone, Copy, Default)]
struct Seat {
    centre: Vector,
    half_width: f64,
}

#[function_component]
pub(super) fn Communication(props: &CommunicationProps) -> Html {
    let CommunicationProps { draft, fault, picked, onpick } = props;
    let abbreviations = Abbreviations::for_pictures(draft);
    let names = Names::pretty(draft).abbreviated(&abbreviations);
    let bags = bags_or_singletons(draft);
    let seats = seats(names, &bags);
    // Without bags of its own, the draft has neither outlines nor outer processes.
    let drawn_bags = if draft.bags.is_empty() { &[] } else { &bags[..] };

    let node = |process: Process| {
        let Seat { centre, half_width } = seats[process.index()];
        let class = classes!(
            "node",
            hue(process.index()),
            drawn_bags.iter().any(|bag| bag.outer == process).then_some("outer"),
            (*picked == Some(process)).then_some("picked")
        );
        let onclick = onpick.as_ref().map(|pick| pick.reform(move |_| process));
        html! {
            <g {class} {onclick}>
                { ellipse("", centre, half_width, NODE_RADIUS) }
                { name_label("", centre, names, |names| names.process(process)) }
            </g>
        }
    };
    let bounds = seats.iter().map(Seat::bounds).reduce(Rect::union).unwrap_or_default();
    html! {
        <Picture
            class="communication"
            name="The communication graph; outer processes are filled"
            {bounds}
        >
            <g>{ in_order(drawn_bags.iter().map(|bag| sack(bag, &seats))) }</g>
            { edges(draft, fault.as_ref(), &seats) }
            <g>{ in_order(Process::all(seats.len()).map(node)) }</g>
        </Picture>
    }
}

impl Seat {
    fn bounds(&self) -> Rect {
        Rect::around(self.centre, self.half_width.max(SACK_RADIUS) + MARGIN, SACK_RADIUS + MARGIN)
    }
}

/// One for each process. The first two lie either side of the top.
fn seats(names: Names, bags: &[Bag]) -> Vec<Seat> {
    let order: Vec<Process> = bags.iter().flat_map(Bag::members).collect();
    let half_width = |process: Process| {
        (text_width(&names.process(process), FONT) / 2.0 + NAME_PADDING).max(NODE_RADIUS)
    };
    let widest = order.iter().map(|&process| half_width(process)).fold(NODE_RADIUS, f64::max);
    let radius = (order.len() as f64 * (widest + NODE_SPACING) / CROWDING).max(SMALLEST_CIRCLE);
    let mut seats = Vec::new();
    for process in Process::all(names.draft.processes.len()) {
        let position = order.iter().position(|&other| other == process).unwrap_or(0);
        let angle = (position as f64 - 0.5) / order.len() as f64 * TAU - FRAC_PI_2;
        seats.push(Seat { centre: Vector::polar(angle) * radius, half_width: half_width(process) });
    }
    seats
}

/// The outline of a bag.
fn sack(bag: &Bag, seats: &[Seat]) -> Html {
    let mut outline = format!("M{}", seats[bag.outer.index()].centre);
    for member in bag.members() {
        outline += &format!("L{}", seats[member.index()].centre);
    }
    path("sack", outline + "z")
}

/// There may be thousands, so all of one kind are one path.
fn edges(draft: &Draft, fault: Option<&BagFault>, seats: &[Seat]) -> Html {
    let alphabet = Alphabet::new(draft);
    let places: Vec<String> = seats.iter().map(|seat| seat.centre.to_string()).collect();
    let mut sound = String::new();
    let mut faulty = String::new();
    for one in alphabet.processes() {
        for other in alphabet.neighbours(one).iter().filter(|&other| one < other) {
            let edges = if is_faulty(fault, [one, other]) { &mut faulty } else { &mut sound };
            *edges += &format!("M{}L{}", places[one.index()], places[other.index()]);
        }
    }
    html! {
        <g>
            { path("edge", sound) }
            { path("edge bad", faulty) }
        </g>
    }
}

fn is_faulty(fault: Option<&BagFault>, ends: [Process; 2]) -> bool {
    match fault {
        Some(BagFault::Leak { inner, stranger, .. }) => {
            ends.contains(inner) && ends.contains(stranger)
        }
        Some(BagFault::Cycle(ring)) => {
            ends.iter().all(|end| ring.iter().any(|(process, _)| process == end))
        }
        Some(BagFault::Missing(_) | BagFault::Repeated(_)) | None => false,
    }
}
