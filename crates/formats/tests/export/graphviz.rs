//! DOT exports in Graphviz.

use foata_answers::{AutomatonFormat, Extras};
use foata_core::{Draft, limits};
use foata_formats::export::{DfaFormat, dfa, dfa_warnings};
use foata_formats::import::{Reading, open, open_without_product};
use foata_formats::{Point, Project, link};

use crate::samples::{GREEK_NAMES, examples, project, synthesised};
use crate::tools::graphviz;

/// The whole automaton for `gossip`, whose list of accepting states takes more than 16 KB.
fn large_automaton(format: AutomatonFormat) -> String {
    let project = link::read("#example=gossip").unwrap();
    let automaton = foata_answers::automaton(&project.draft, project.run.recipe()).unwrap();
    let extras = Extras { keep: true, ..Extras::default() };
    let (table, names) =
        foata_answers::explore(&automaton, extras, &mut |_| ()).unwrap().kept.unwrap();
    format.write(&project.draft, &table, &names).unwrap()
}

#[test]
fn a_project_without_positions_is_laid_out_or_gets_a_warning() {
    let small = project(GREEK_NAMES);
    assert!(!small.is_laid_out());
    let exported = dfa(&small, DfaFormat::Dot).unwrap();
    assert!(open(exported.as_bytes(), Reading::Lists).unwrap().project.is_laid_out());
    assert_eq!(dfa_warnings(&small, DfaFormat::Dot), [""; 0]);

    let mut large = Draft::default();
    for number in 0..=limits::DRAWN_STATES {
        large.add_state(format!("q{number}"), true);
    }
    assert!(dfa_warnings(&large.into(), DfaFormat::Dot)[0].contains("no positions"));
}

#[test]
fn a_text_that_is_written_in_pieces_is_read_back_whole() {
    let accepting = |text: String| {
        let opened = open_without_product(text.as_bytes(), Default::default()).unwrap();
        opened.project.network.unwrap().accepting_together.clone().unwrap()
    };
    let dot = large_automaton(AutomatonFormat::Dot);
    assert!(dot.contains("\" + \""));
    assert_eq!(accepting(dot), accepting(large_automaton(AutomatonFormat::Json)));
}

/// The centres of the states in Graphviz's `plain` output, in pixels with y downwards.
fn centres(plain: &str) -> Vec<Point> {
    let mut centres = Vec::new();
    for line in
        plain.lines().filter(|line| line.starts_with("node s") && !line.starts_with("node start"))
    {
        let inches: Vec<f64> =
            line.split(' ').skip(2).take(2).map(|it| it.parse().unwrap()).collect();
        centres.push(Point::near(72.0 * inches[0], -72.0 * inches[1]));
    }
    centres
}

/// The program that lays `graph` out afresh. `dot` takes minutes over hundreds of labelled edges.
fn engine(graph: &str) -> &'static str {
    if graph.matches(" -> ").count() <= 120 { "dot" } else { "fdp" }
}

fn assert_graphviz_draws(name: &str, project: &Project) {
    let graph = dfa(project, DfaFormat::Dot).unwrap();
    let states = project.draft.states.len();
    assert_eq!(
        centres(&graphviz(&format!("{} -Tplain", engine(&graph)), name, &graph)).len(),
        states,
        "{name}"
    );

    let positions = open(graph.as_bytes(), Reading::Lists).unwrap().project.positions;
    for command in ["neato -n -Tplain", "neato -n2 -Tplain"] {
        let centres = centres(&graphviz(command, name, &graph));
        assert_eq!([centres.len(), positions.len()], [states; 2], "{name}");
        // Graphviz moves the whole drawing, and rounds.
        let shift = Point(centres[0].0 - positions[0].0, centres[0].1 - positions[0].1);
        for (centre, position) in centres.iter().zip(&positions) {
            let off = (centre.0 - position.0 - shift.0)
                .abs()
                .max((centre.1 - position.1 - shift.1).abs());
            assert!(off <= 1, "{command} moves a state of {name}");
        }
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_each_dfa_and_keeps_its_positions() {
    for (name, project) in examples() {
        assert_graphviz_draws(name, &project);
    }
    assert_graphviz_draws("greek-names", &project(GREEK_NAMES));
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_each_synthesised_automaton_and_reads_a_large_one() {
    for (name, graph) in synthesised(AutomatonFormat::Dot) {
        let picture =
            graphviz(&format!("{} -Tsvg", engine(&graph)), &format!("{name}-synthesised"), &graph);
        assert_eq!(
            picture.matches("class=\"edge\"").count(),
            graph.matches(" -> ").count(),
            "{name}"
        );
    }
    assert!(
        graphviz("nop", "large", &large_automaton(AutomatonFormat::Dot)).contains("accepting=")
    );
}
