//! The philosophers round their table, with each chopstick where the run has left it.

use std::f64::consts::{FRAC_PI_2, TAU};

use foata_core::{Draft, Letter, Process};
use foata_scene::dining;
use foata_scene::geometry::{Rect, Tenths, Vector};
use foata_scene::notation::{self, Names};
use yew::prelude::*;

use super::highlight::RunOnShow;
use crate::model::Shared;
use crate::ui::svg::{Picture, dot, label, line};
use crate::ui::{Styled, hue, in_order, text};

/// Distances from the middle of the table.
const CHOPSTICK_TIP: f64 = 46.0;
const CHOPSTICK_END: f64 = 88.0;
const PLATE_CENTRE: f64 = 78.0;
const TABLE_EDGE: f64 = 102.0;
const DINER_CENTRE: f64 = 132.0;
const PICTURE_EDGE: f64 = 158.0;

const DINER_RADIUS: f64 = 21.0;
const PLATE_RADIUS: f64 = 15.0;
/// A table of more seats than this has small plates.
const ROOMY_SEATS: usize = 6;
const SMALL_PLATE_RADIUS: f64 = 11.0;

/// A chopstick that is held moves this far outwards.
const LIFT: u32 = 24;
/// It also turns towards its holder until it is this share of the circle away, but by at least
/// this share of a seat.
const HAND_GAP: f64 = 0.032;
const LEAST_TURN: f64 = 0.16;

#[derive(PartialEq, Properties)]
pub struct DiningProps {
    /// Its processes are the philosophers.
    pub draft: Shared<Draft>,
    pub run: Option<RunOnShow>,
    /// Whether the states are called after what the philosophers hold.
    pub has_signs: bool,
}

#[function_component]
pub fn Dining(DiningProps { draft, run, has_signs }: &DiningProps) -> Html {
    let seats = draft.processes.len();
    let word = run.as_ref().map(letters_done).unwrap_or_default();
    let holders = dining::holders(draft, word);
    let names = Names::pretty(draft);
    let rows = run.as_ref().map(|shown| &shown.scene.rows[..]).unwrap_or_default();
    let diners = Process::all(seats).map(|process| {
        let is_acting = rows.iter().any(|row| row.process == process && row.active);
        let class = classes!(hue(process.index()), is_acting.then_some("acting"));
        html! { <g {class}>{ place(names, process, &holders) }</g> }
    });
    let chopsticks = (0..seats).map(|index| chopstick(index, &holders));
    let bounds = Rect::around(Vector::default(), PICTURE_EDGE, PICTURE_EDGE);
    html! {
        <div class="dining">
            <Picture class={Classes::new()} name="The philosophers’ table" {bounds}>
                { dot("top", Vector::default(), TABLE_EDGE) }
                <g>{ in_order(diners) }</g>
                <g>{ in_order(chopsticks) }</g>
            </Picture>
            <p class="quiet">{ text(&caption(names, &holders)) }</p>
            if *has_signs {
                <p class="quiet">{ dining::KEY }</p>
            }
        </div>
    }
}

/// The letters that have had their effect by the moment on show.
fn letters_done(RunOnShow { run, scene }: &RunOnShow) -> &[Letter] {
    let timeline = &run.timeline;
    let alive = timeline.died_at().unwrap_or(usize::MAX);
    &timeline.word()[..scene.happened().min(alive)]
}

/// Whether the philosopher at `seat` holds both chopsticks.
fn is_eating(holders: &[Option<usize>], seat: usize) -> bool {
    holders.iter().filter(|&&holder| holder == Some(seat)).count() == 2
}

/// The direction of a seat, or of somewhere between two. The first is at the top.
fn angle(seat: f64, seats: usize) -> f64 {
    seat / seats as f64 * TAU - FRAC_PI_2
}

/// A philosopher and their plate.
fn place(names: Names, process: Process, holders: &[Option<usize>]) -> Html {
    let seats = holders.len();
    let outwards = Vector::polar(angle(process.index() as f64, seats));
    let plate = if is_eating(holders, process.index()) { "plate full" } else { "plate" };
    let plate_radius = if seats > ROOMY_SEATS { SMALL_PLATE_RADIUS } else { PLATE_RADIUS };
    html! {
        <>
            { dot(plate, outwards * PLATE_CENTRE, plate_radius) }
            { dot("diner", outwards * DINER_CENTRE, DINER_RADIUS) }
            { label("", outwards * DINER_CENTRE, &names.process(process)) }
        </>
    }
}

fn chopstick(index: usize, holders: &[Option<usize>]) -> Html {
    let seats = holders.len();
    let holder = holders[index];
    let turn = (0.5 - HAND_GAP * seats as f64).max(LEAST_TURN);
    let shift = match holder {
        Some(seat) if seat == index => turn,
        Some(_) => -turn,
        None => 0.0,
    };
    let degrees = Tenths(angle(index as f64 - 0.5 + shift, seats).to_degrees());
    let lift = if holder.is_some() { LIFT } else { 0 };
    let class = classes!("chopstick", holder.is_some().then_some("held"), holder.map(hue));
    let stick = line("", Vector(CHOPSTICK_TIP, 0.0), Vector(CHOPSTICK_END, 0.0));
    let style = format!("transform:rotate({degrees}deg) translateX({lift}px)");
    html! { <g {class}>{ stick }</g> }.styled(style)
}

fn caption(names: Names, holders: &[Option<usize>]) -> String {
    let seats = holders.len();
    let free = holders.iter().filter(|holder| holder.is_none()).count();
    let eating: Vec<String> = Process::all(seats)
        .filter(|process| is_eating(holders, process.index()))
        .map(|process| names.process(process))
        .collect();
    let eaters = if eating.is_empty() { "nobody".into() } else { notation::list(&eating) };
    format!("Chopsticks on the table: {free} of {seats}. Eating: {eaters}.")
}
