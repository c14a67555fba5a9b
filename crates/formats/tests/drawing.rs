//! Drawings stay readable with awkward loops and labels, and stay possible when they are dense.

use std::sync::Arc;

use foata_core::{Draft, Letter, State, Transition};
use foata_formats::export::{self, DfaFormat};
use foata_formats::import::{Reading, open};
use foata_formats::{Point, Project};
use foata_oracle::random::{self, Rng, for_seeds};
use foata_scene::geometry::{FONT, RADIUS, RoutedDrawing, Wrapped, text_width};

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
    assert!(drawing.nodes.iter().all(|node| node.rect().overlap(long.label_box) == 0.0));

    let svg = export::dfa(&project, DfaFormat::Svg).unwrap();
    assert!(svg.contains(">queue_was_flushed,</text>"), "{svg}");
    let tikz = export::dfa(&project, DfaFormat::Tikz).unwrap();
    assert!(tikz.contains(r"node[align=center] {config\_reloaded,\\ link"), "{tikz}");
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
