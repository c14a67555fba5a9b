//! The small picture beside an explanation: the dial of the counters, or Diam's diamond.

use std::f64::consts::{FRAC_PI_2, TAU};

use foata_core::{Diamond, Phase, Process};
use foata_scene::geometry::{Curve, Rect, Shaft, Vector, text_width};
use foata_scene::scene::{Row, Scene};
use yew::prelude::*;

use crate::model::ShownRun;
use crate::ui::shapes::{dot, group, label, path, shaft, svg};
use crate::ui::{App, hue};

const RADIUS: f64 = 44.0;
/// A dial with more places shows only those that are taken.
const NUMBERED: u64 = 12;

pub(super) fn figure(app: &App, run: &ShownRun, scene: &Scene) -> Option<Html> {
    let automaton = run.timeline.automaton();
    let Some(report) = &scene.report else {
        let joins = scene
            .verdict
            .groups
            .iter()
            .flat_map(|group| &group.diamonds)
            .chain(&scene.verdict.forest);
        if automaton.bags().is_some() || !scene.finale {
            return joins.last().filter(|_| scene.finale).map(|join| diamond(app, join));
        }
        let modulus = automaton.modulus(Process::new(0))?;
        return Some(dial(app, modulus, lengths(scene.rows.iter(), modulus), "view lengths", None));
    };
    if let Some(join) = &report.diamond {
        return (scene.moment.phase == Phase::Synchronise).then(|| diamond(app, join));
    }
    let participants = automaton.alphabet().participants(report.letter);
    let modulus = automaton.modulus(participants[0])?;
    let rows = scene.rows.iter().filter(|row| row.active);
    match scene.moment.phase {
        Phase::Synchronise if participants.len() > 1 => {
            let parts = report.synchronisation.iter().flat_map(|merge| &merge.parts);
            let lead = parts
                .clone()
                .max_by_key(|part| part.behind)
                .map(|last| (last.reading, last.behind as u64));
            Some(dial(app, modulus, lengths(rows, modulus), "view lengths", lead))
        }
        Phase::Cut => {
            let (row, cut) =
                (rows.clone().next()?, report.cut.as_ref().filter(|cut| cut.steps > 0)?);
            Some(dial(
                app,
                modulus,
                rows.map(|row| (row.process, row.local.counter)).collect(),
                "counter",
                Some((row.previous.counter, cut.letters.len() as u64)),
            ))
        }
        _ => None,
    }
}

/// Where the rows stood on the dial before they synchronised, which they did even if that failed.
fn lengths<'a>(rows: impl Iterator<Item = &'a Row>, modulus: u64) -> Vec<(Process, u64)> {
    rows.map(|row| {
        (row.process, (row.previous.counter + row.previous.suffix.letter_count() as u64) % modulus)
    })
    .collect()
}

/// Processes at their places on a dial, and an arc of so many places from a given one.
fn dial(
    app: &App,
    modulus: u64,
    marks: Vec<(Process, u64)>,
    what: &str,
    arc: Option<(u64, u64)>,
) -> Html {
    let at =
        |place: f64, radius: f64| Vector::polar(place / modulus as f64 * TAU - FRAC_PI_2) * radius;
    let names = |place: u64| {
        marks.iter().filter(move |mark| mark.1 == place).map(|mark| app.names().process(mark.0))
    };
    let mut bounds = Rect::around(Vector::default(), RADIUS + 36.0, RADIUS + 26.0);
    let mut parts = vec![dot("face", Vector::default(), RADIUS)];
    if let Some((from, length)) = arc.filter(|arc| arc.1 > 0) {
        let points: Vec<String> = (0..=24)
            .map(|part| {
                at(from as f64 + length.min(modulus) as f64 * f64::from(part) / 24.0, RADIUS)
                    .to_string()
            })
            .collect();
        parts.push(path("lead", format!("M{}", points.join("L"))));
    }
    for place in 0..modulus {
        let centre = at(place as f64, RADIUS);
        let holder = marks.iter().find(|mark| mark.1 == place);
        if let Some(&(process, _)) = holder {
            let who = match names(place).count() {
                1 | 2 => names(place).collect::<Vec<_>>().join(" "),
                many => format!("×{many}"),
            };
            let (out, half) = (at(place as f64, 1.0), text_width(&who, 13.0) / 2.0);
            // On a diagonal it is the label's corner that must clear the dot.
            let side = |along: f64| (2.0 * along).clamp(-1.0, 1.0);
            let beside = centre + out * 14.0 + Vector(side(out.0) * half, side(out.1) * 6.0);
            bounds = bounds.union(Rect::around(beside, half + 2.0, 8.0));
            parts.push(group(
                classes!("taken", hue(process.index())),
                vec![
                    dot("", centre, 11.5),
                    label("", centre, &place.to_string()),
                    label("who", beside, &who),
                ],
            ));
        } else if modulus <= NUMBERED {
            parts.push(group(
                "place",
                vec![dot("", centre, 10.0), label("", centre, &place.to_string())],
            ));
        }
    }
    parts.extend([
        label("small", Vector(0.0, -6.0), what.trim_start_matches("view ")),
        label("small", Vector(0.0, 7.0), &format!("mod {modulus}")),
    ]);
    let spoken: Vec<String> = marks
        .iter()
        .map(|&(process, place)| format!("{} at {place}", app.names().process(process)))
        .collect();
    svg(
        "figure dial",
        &format!("The {what} modulo {modulus}: {}", spoken.join(", ")),
        bounds,
        parts,
    )
}

/// The fork on the left, the two sides above and below, and where they join on the right.
fn diamond(app: &App, diamond: &Diamond) -> Html {
    let names = app.names();
    let joined = diamond.walk.end().map_or("dead".into(), |state| names.state(state));
    let corners = [
        (Vector(-92.0, 0.0), names.state(diamond.fork)),
        (Vector(0.0, -46.0), names.state(diamond.inside)),
        (Vector(0.0, 46.0), names.state(diamond.outside)),
        (Vector(92.0, 0.0), joined),
    ];
    let side = |from: usize, to: usize, class: &'static str| {
        let (from, to) = (corners[from].0, corners[to].0);
        let clear = (to - from).unit() * 20.0;
        group(class, vec![shaft(&Shaft::new(Curve::bent(from + clear, to - clear, 0.0)))])
    };
    let stretch = match diamond.walk.letters[..] {
        [first, _, _, ..] => format!("{} …", names.letter(first)),
        _ => names.word(&diamond.walk.letters),
    };
    let half = text_width(&stretch, 12.0) / 2.0;
    let mut parts = vec![
        side(0, 1, "inside"),
        side(2, 3, "inside"),
        side(0, 2, "outside"),
        side(1, 3, "outside"),
    ];
    parts.extend(
        [-1.0, 1.0].map(|sign| label("stretch", Vector(48.0 + half, 36.0) * sign, &stretch)),
    );
    parts.extend(corners.iter().enumerate().map(|(index, (at, name))| {
        label(if index == 3 { "corner joined" } else { "corner" }, *at, name)
    }));
    let spoken = format!(
        "Diam of {}, {} and {} is {}",
        corners[0].1, corners[1].1, corners[2].1, corners[3].1
    );
    svg(
        "figure diamond",
        &spoken,
        Rect::around(Vector::default(), (52.0 + 2.0 * half).max(116.0), 60.0),
        parts,
    )
}
