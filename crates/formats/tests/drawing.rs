//! Drawings cannot be misread, even with awkward loops and labels, and stay possible when dense.

use std::sync::Arc;

use foata_core::{Draft, Letter, State, Transition};
use foata_formats::export::{self, DfaFormat};
use foata_formats::import::{Reading, open};
use foata_formats::{Point, Project, gallery, link};
use foata_oracle::legibility::{assert_legible, misreadings};
use foata_oracle::random::{self, Rng, for_seeds};
use foata_scene::geometry::{Arrow, FONT, RADIUS, RoutedDrawing, Wrapped, bundles, text_width};

const LEFT_LOOP: &str = include_str!("drawings/left-loop.json");
const LONG_LABEL: &str = include_str!("drawings/long-label.dot");

fn project(text: &str) -> Project {
    let mut project = open(text.as_bytes(), Reading::Lists).unwrap().project;
    project.lay_out();
    project
}

fn drawing(project: &Project) -> RoutedDrawing {
    RoutedDrawing::new(&project.draft, &project.positions, &project.bends)
}

/// An automaton over one letter.
fn graph(states: usize, arrows: impl IntoIterator<Item = (usize, usize)>) -> Draft {
    let mut draft = random::alphabet(1, &[vec![0]]);
    for number in 0..states {
        draft.add_state(format!("q{number}"), false);
    }
    draft.initial = Some(State::new(0));
    draft.transitions.extend(arrows.into_iter().map(|(from, to)| Transition {
        from: State::new(from),
        letter: Some(Letter::new(0)),
        to: State::new(to),
    }));
    draft
}

fn tidied(draft: Draft) -> RoutedDrawing {
    let mut project = Project::from(draft);
    project.lay_out();
    drawing(&project)
}

#[test]
fn no_example_can_be_misread_as_it_is_drawn_or_tidied() {
    /// Five philosophers have more, and no drawing of them can be read.
    const MOST_STATES: usize = 81;
    /// Four have more, and only their own lattice is clear.
    const MOST_TIDIED_ARROWS: usize = 250;
    for example in gallery::EXAMPLES {
        let sizes = example.family().map_or(vec![0], |(family, _)| {
            let (range, stride) = family.sizes();
            range.step_by(stride as usize).take(11).collect()
        });
        for n in sizes {
            let address = format!("#example={}&n={n}", example.name);
            let project = link::read(&address).unwrap();
            if project.draft.states.len() > MOST_STATES {
                break;
            }
            if project.network.is_none() {
                assert_legible(&address, &drawing(&project));
            }
            if bundles(&project.draft).len() <= MOST_TIDIED_ARROWS {
                assert_legible(
                    &format!("{address}, tidied"),
                    &tidied(Draft::clone(&project.draft)),
                );
            }
        }
    }
}

#[test]
fn no_two_long_labels_of_two_of_share_a_gap_between_arrows() {
    let drawing = drawing(&link::read("#example=two-of").unwrap());
    let into_last = drawing.arrows.iter().filter(|arrow| arrow.letters.len() > 1);
    let is_outside =
        |arrow: &Arrow| arrow.seat.rect.centre().y().abs() > arrow.seat.anchor.y().abs();
    assert_eq!(into_last.map(is_outside).collect::<Vec<_>>(), [true; 5]);
}

#[test]
fn no_tidied_random_automaton_can_be_misread() {
    let words = ["a", "q", "send", "acknowledge", "sched_switch_blocking"];
    for_seeds(60, |rng: &mut Rng| {
        let letters = rng.usize(1..=4);
        let states = rng.usize(1..=60 / letters).min(30);
        let longest = rng.usize(1..=words.len());
        let mut draft = random::alphabet(1, &vec![vec![0]; letters]);
        for (number, letter) in draft.letters.iter_mut().enumerate() {
            *letter = format!("{}{number}", words[rng.usize(..longest)]);
        }
        for from in State::all(states) {
            draft.add_state(format!("{}{}", words[rng.usize(..longest)], from.index()), rng.bool());
            for letter in Letter::all(letters).map(Some) {
                draft.transitions.push(Transition {
                    from,
                    letter,
                    to: State::new(rng.usize(..states)),
                });
            }
        }
        draft.initial = Some(State::new(0));
        assert_legible("it", &tidied(draft));
    });
}

#[test]
fn the_router_knows_when_a_drawing_could_be_misread() {
    let mut misread = 0;
    for_seeds(150, |rng: &mut Rng| {
        let states = rng.usize(3..10);
        let arrows: Vec<_> =
            (0..2 * states).map(|_| (rng.usize(..states), rng.usize(..states))).collect();
        let mut places: Vec<Point> = (0..16).map(|at| Point(at % 4 * 70, at / 4 * 70)).collect();
        rng.shuffle(&mut places);
        let drawing =
            RoutedDrawing::new(&graph(states, arrows), &places[..states], &Default::default());
        let found = misreadings(&drawing);
        assert!(found.is_empty() || drawing.arrows.iter().any(|it| it.is_ambiguous), "{found:?}");
        misread += usize::from(!found.is_empty());
    });
    assert!(misread > 20, "{misread}");
}

#[test]
fn a_drag_routes_a_small_drawing_again_and_only_what_it_moves_of_a_large_one() {
    let small = link::read("#example=running").unwrap();
    let mut positions = small.positions.to_vec();
    positions[1] = Point(positions[2].0 + 60, positions[2].1 + 20);
    assert_eq!(
        drawing(&small).dragged(&small.draft, &positions, &small.bends),
        RoutedDrawing::new(&small.draft, &positions, &small.bends)
    );

    let large = link::read("#example=philosophers&n=3").unwrap();
    let settled = drawing(&large);
    let mut positions = large.positions.to_vec();
    assert_eq!(settled.dragged(&large.draft, &positions, &large.bends).arrows, settled.arrows);
    positions[5].0 += 40;
    let bent = &settled.arrows[0];
    let bends = [((bent.from, bent.to), bent.bend + 30)].into();
    let dragged = settled.dragged(&large.draft, &positions, &bends);
    assert_eq!(dragged.arrows[0].bend, bent.bend + 30);
    for (before, after) in settled.arrows.iter().zip(&dragged.arrows).skip(1) {
        let has_moved = [before.from, before.to].contains(&State::new(5));
        assert_eq!(before != after, has_moved, "{:?} to {:?}", before.from, before.to);
    }
}

#[test]
fn an_automaton_of_256_states_is_no_sliver() {
    // Products of counters that go round: a ring, a torus, and two of more dimensions.
    for (counters, size) in [(1, 256_usize), (2, 16), (4, 4), (8, 2)] {
        let next = |state: usize, counter: u32| {
            let unit = size.pow(counter);
            let value = state / unit % size;
            (state, state - value * unit + (value + 1) % size * unit)
        };
        let arrows =
            (0..256).flat_map(|state| (0..counters).map(move |counter| next(state, counter)));
        let drawing = tidied(graph(256, arrows));
        let aspect = drawing.bounds.width() / drawing.bounds.height();
        assert!((0.4..3.0).contains(&aspect), "{counters}: {aspect}");
        assert!(misreadings(&drawing).iter().all(|it| !it.ends_with("on another state")));
    }
}

#[test]
fn the_start_arrow_keeps_clear_of_a_loop_in_any_direction() {
    let mut project = project(LEFT_LOOP);
    let initial = project.draft.initial.unwrap();
    for degrees in (-180..=180).step_by(5) {
        project.bends.insert((initial, initial), degrees);
        let drawing = drawing(&project);
        let ring = drawing.arrows[0].shaft.curve;
        for point in drawing.start.unwrap().curve.samples(2.0) {
            assert!(ring.samples(2.0).all(|on| (on - point).length() > 3.0), "{degrees}°");
        }
    }
}

#[test]
fn tikz_starts_where_the_drawing_does() {
    let mut project = project(LEFT_LOOP);
    let tikz = export::dfa(&project, DfaFormat::Tikz).unwrap();
    assert!(tikz.contains("[loop left]") && tikz.contains("initial where=above"), "{tikz}");

    // With all four sides taken the start is slanted, which the library cannot say.
    project.bends.clear();
    project.draft = Arc::new(graph(5, (1..5).map(|to| (0, to))));
    project.positions =
        vec![Point(0, 0), Point(-200, 0), Point(200, 0), Point(0, -200), Point(0, 200)];
    let tikz = export::dfa(&project, DfaFormat::Tikz).unwrap();
    let start = |degrees: i32| format!(r"\draw[<-] (s0.{degrees}) -- ++({degrees}:3ex);");
    assert!([45, 135, -45, -135].into_iter().any(|way| tikz.contains(&start(way))), "{tikz}");
    assert!(!tikz.contains("initial where"), "{tikz}");
}

#[test]
fn a_long_label_wraps_between_its_letters_in_every_picture() {
    let project = project(LONG_LABEL);
    let drawing = drawing(&project);
    let long = drawing.arrows.iter().find(|arrow| arrow.from == arrow.to).unwrap();
    assert_eq!(long.wrapped.lines.len(), 5);
    assert!(drawing.bounds.width() < 400.0, "{:?}", drawing.bounds);
    assert!(drawing.nodes.iter().all(|node| node.rect().overlap(long.seat.rect) == 0.0));

    let svg = export::dfa(&project, DfaFormat::Svg).unwrap();
    assert!(svg.contains(">queue_was_flushed,</text>"), "{svg}");
    let tikz = export::dfa(&project, DfaFormat::Tikz).unwrap();
    assert!(
        tikz.contains(r"align=center] {$\mathit{config}\_\mathit{reloaded}$,\\ $\mathit{link}"),
        "{tikz}"
    );
}

#[test]
fn wrapping_loses_nothing_and_leaves_no_long_line() {
    assert_eq!(Wrapped::new("a, b, send").lines, ["a, b, send"]);
    let pieces = ["a", ", ", " ", "_", "é", "中", "WWWWWWWWWWWWWWWWWWWWWWWW", "request"];
    for_seeds(200, |rng: &mut Rng| {
        let label: String = (0..rng.usize(1..12)).map(|_| rng.choice(pieces).unwrap()).collect();
        let wrapped = Wrapped::new(&label);
        assert_eq!(wrapped.lines.concat(), label);
        for line in &wrapped.lines {
            assert!(text_width(line.trim_end(), FONT) < 500.0, "{line}");
        }
    });
}

#[test]
fn an_arrow_of_any_length_bends_round_a_state_in_its_way() {
    let draft = graph(3, [(0, 2)]);
    for length in [200, 2_000, 200_000] {
        let middle = length / 2 + 7;
        let positions = [Point(0, 0), Point(middle, 0), Point(length, 0)];
        let drawing = RoutedDrawing::new(&draft, &positions, &Default::default());
        assert!(f64::from(drawing.arrows[0].bend.abs()) > RADIUS, "{length}");
    }
}

/// Each of these took dagre, or the drawing, from seconds to minutes.
#[test]
fn dense_and_tangled_automata_are_laid_out_and_exported() {
    let mut rng = Rng::with_seed(1);
    let scattered: Vec<_> = (0..5200).map(|index| (index / 26, rng.usize(..200))).collect();
    let chain = (0..299).map(|state| (state, state + 1));
    let resets = (200..300).map(|state| (state, state - 200));
    for draft in [graph(200, scattered), graph(300, chain.chain(resets))] {
        let mut project = Project::default();
        project.draft = Arc::new(draft);
        project.lay_out();
        let drawing = drawing(&project);
        for (index, node) in drawing.nodes.iter().enumerate() {
            let earlier = &drawing.nodes[..index];
            assert!(earlier.iter().all(|other| other.rect().overlap(node.rect()) == 0.0));
        }
        let svg = export::dfa(&project, DfaFormat::Svg).unwrap();
        assert_eq!(svg.matches("</text>").count(), drawing.nodes.len() + drawing.arrows.len());
    }
}
