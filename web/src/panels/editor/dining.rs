//! The philosophers round their table, with each chopstick where the run has left it.

use std::f64::consts::{FRAC_PI_2, TAU};

use foata_core::{Phase, Process};
use foata_scene::geometry::{Rect, Tenths, Vector};
use yew::prelude::*;

use crate::ui::shapes::{dot, group, label, line, svg};
use crate::ui::{App, Styled, div, hue, paragraph};

/// Who holds each chopstick after `names`, which are letters such as `takeL2` and `drop0`.
/// Chopstick i lies between philosophers i − 1 and i, and is the left one of i.
fn holders<'a>(n: usize, names: impl DoubleEndedIterator<Item = &'a str>) -> Vec<Option<usize>> {
    let mut settled: Vec<Option<Option<usize>>> = vec![None; n];
    for name in names.rev() {
        let verb = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let who: usize = name[verb.len()..].parse().unwrap_or(0);
        for (chopstick, other_side) in [(who, 'R'), ((who + 1) % n, 'L')] {
            if !verb.ends_with(other_side) {
                settled[chopstick].get_or_insert(verb.starts_with("take").then_some(who));
            }
        }
        if !settled.contains(&None) {
            break;
        }
    }
    settled.into_iter().map(Option::flatten).collect()
}

pub(super) fn picture(app: &App) -> Html {
    let (draft, names) = (app.draft(), app.names());
    let n = draft.processes.len();
    let word = app.shown().map_or(&[][..], |(run, scene)| {
        let expanded = usize::from(scene.report.is_some() && scene.moment.phase == Phase::Expand);
        let length = (scene.moment.completed() + expanded).min(run.timeline.readable());
        &run.timeline.word()[..length.min(run.timeline.died_at().unwrap_or(length))]
    });
    let holders = holders(n, word.iter().map(|&letter| draft.letter_name(letter)));
    let angle = |seat: f64| seat / n as f64 * TAU - FRAC_PI_2;
    let acting = |process: Process| {
        app.shown().is_some_and(|(_, scene)| {
            scene.rows.iter().any(|row| row.process == process && row.active)
        })
    };
    let held = |seat: usize| holders.iter().filter(|&&holder| holder == Some(seat)).count();

    let seat = |process: Process| {
        let (seat, out) = (process.index(), Vector::polar(angle(process.index() as f64)));
        let plate = dot(
            if held(seat) == 2 { "plate full" } else { "plate" },
            out * 78.0,
            if n > 6 { 11.0 } else { 15.0 },
        );
        let parts = vec![
            plate,
            dot("diner", out * 132.0, 21.0),
            label("", out * 132.0, &names.process(process)),
        ];
        group(classes!(hue(seat), acting(process).then_some("acting")), parts)
    };
    let chopstick = |(index, holder): (usize, &Option<usize>)| {
        let reach = (0.5 - 0.032 * n as f64).max(0.16);
        let shift = holder.map_or(0.0, |holder| if holder == index { reach } else { -reach });
        let turn = Tenths(angle(index as f64 - 0.5 + shift).to_degrees());
        let style = format!(
            "transform:rotate({turn}deg) translateX({}px)",
            if holder.is_some() { 24 } else { 0 }
        );
        let class = classes!("chopstick", holder.map(|_| "held"), holder.map(hue));
        html! { <g {class}>{ line("", Vector(46.0, 0.0), Vector(88.0, 0.0)) }</g> }.styled(style)
    };
    let eating: Vec<String> = Process::all(n)
        .filter(|process| held(process.index()) == 2)
        .map(|process| names.process(process))
        .collect();
    let free = holders.iter().filter(|holder| holder.is_none()).count();
    let eaters =
        if eating.is_empty() { "nobody".into() } else { foata_scene::notation::list(&eating) };
    let caption = format!("Chopsticks on the table: {free} of {n}. Eating: {eaters}.");
    let parts = vec![
        dot("top", Vector::default(), 102.0),
        group("", Process::all(n).map(seat).collect()),
        group("", holders.iter().enumerate().map(chopstick).collect()),
    ];
    div(
        "dining",
        vec![
            svg(
                "",
                "The philosophers’ table",
                Rect::around(Vector::default(), 158.0, 158.0),
                parts,
            ),
            paragraph("quiet", &caption),
        ],
    )
}

#[test]
fn chopsticks_follow_the_letters() {
    assert_eq!(
        holders(3, ["takeR0", "takeR2", "dropR2", "takeL2"].into_iter()),
        [None, Some(0), Some(2)]
    );
    assert_eq!(
        holders(3, ["takeL2", "takeR2", "takeR0", "drop2"].into_iter()),
        [None, Some(0), None]
    );
}
