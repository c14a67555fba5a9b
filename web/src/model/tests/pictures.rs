//! No drawing that the page makes by itself can be misread.

use foata_formats::gallery;
use foata_oracle::legibility::assert_legible;

use super::*;

fn assert_parts_legible(what: &str, parts: &[DrawnPart]) {
    for part in parts {
        assert_legible(&format!("{what}, {}", part.name), &part.drawing.routed());
    }
}

fn assert_picture_legible(what: &str, picture: &str) {
    let project = foata_formats::file::read_without_product(picture).unwrap();
    assert_legible(what, &Drawing::of(&project).routed());
}

#[test]
fn the_parts_of_the_examples_and_their_products() {
    for example in gallery::EXAMPLES.iter().filter(|example| example.family().is_none()) {
        let page = opened(&format!("#example={}&show=product", example.name));
        assert_parts_legible(example.name, &page.derived.parts);
        assert_legible(example.name, &page.drawing().routed());
    }
}

#[test]
fn the_drawings_of_the_lessons() {
    for (lesson, pages) in lessons::all().iter().map(|it| it.pages.len()).enumerate() {
        for number in 0..pages {
            let mut page = opened("");
            page.act(Action::Lesson { lesson, page: number });
            let what = page.learning.fragment();
            assert_parts_legible(&what, &page.derived.parts);
            if page.project.network.is_none() && page.derived.is_drawable() {
                assert_legible(&what, &page.drawing().routed());
            }
        }
    }
}

#[test]
fn global_graphs_and_synthesised_automata() {
    let examples = "running shuffle two-of&n=4 parity mutex buffer two-locks token-ring pipeline tight-view \
        philosophers&n=2&construction=general lower-bound&n=4";
    for example in examples.split(' ') {
        let page = opened(&format!("#example={example}&tab=automaton&show=synthesis"));
        if let Some(explored) = page.jobs.exploration().reply() {
            assert_picture_legible(example, &explored.graph.picture);
        }
        let synthesis = page.jobs.synthesis();
        let (_, small) = synthesis.reply().unwrap().as_ref().unwrap();
        if let Some(graph) = &small.graph {
            assert_picture_legible(&format!("{example}, synthesised"), &graph.picture);
        }
        let parts = DrawnNetwork::of(&small.parts.as_ref().unwrap().project).unwrap().parts;
        assert_parts_legible(example, &parts);
    }
}
