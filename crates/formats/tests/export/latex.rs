//! TikZ and Beamer exports in pdflatex.

use std::sync::Arc;

use foata_answers::AutomatonFormat;
use foata_core::{Draft, Letter, State, Timeline, Transition};
use foata_formats::export::{self, DfaFormat, RunFigure};
use foata_formats::{Point, Project, link, syntax};
use foata_oracle::random::{self, Rng, for_seeds};

use crate::samples::{FAR_BEND, GREEK_NAMES, examples, project, synthesised};
use crate::tools::pdflatex;

/// What an export has in place of a character that pdfLaTeX prints as its code point.
const CODE_POINT: &str = r"\uni{";

fn tikz(project: &Project) -> String {
    export::dfa(project, DfaFormat::Tikz).unwrap()
}

/// The run of a project's word, or of its first so many `letters`.
fn timeline(project: &Project, letters: usize) -> Timeline {
    let automaton = foata_answers::automaton(&project.draft, project.run.recipe()).unwrap();
    let mut word = syntax::read_word(&project.draft, &project.run.word).unwrap();
    word.truncate(letters);
    Timeline::new(automaton, &word)
}

/// One process in one state, with a loop for each of these `letters`.
fn with_letters(letters: Vec<String>) -> Project {
    let mut draft = random::alphabet(1, &vec![vec![0]; letters.len()]);
    let state = draft.add_state("q".into(), true);
    for letter in Letter::all(letters.len()) {
        draft.transitions.push(Transition { from: state, letter: Some(letter), to: state });
    }
    Draft { letters, initial: Some(state), ..draft }.into()
}

#[test]
fn greek_and_accented_letters_are_not_printed_as_code_points() {
    assert!(!tikz(&project(GREEK_NAMES)).contains(CODE_POINT));
    let greek = ('Α'..='Ρ').chain('Σ'..='ώ').chain("ΆΈΉΊΌΎΏΐϕϵϑϖϱἀἁᾶῳ".chars());
    let latin = "șțǎǖệởữẩḍṇẁỳħ".chars();
    let mut letters: Vec<String> = greek.chain(latin).map(String::from).collect();
    letters.push("e\u{301}".into());
    assert!(!tikz(&with_letters(letters)).contains(CODE_POINT));
    assert!(tikz(&with_letters(vec!["中".into()])).contains(r"\uni{4E2D}{中}"));
}

#[test]
fn only_a_long_arc_has_its_control_points_written_out() {
    let mut project = project(FAR_BEND);
    assert_eq!(tikz(&project).matches("edge[controls=").count(), 2);
    project.positions[1] = Point(200, 0);
    assert_eq!(tikz(&project).matches("edge[bend left=").count(), 2);
}

#[test]
fn a_state_too_wide_for_tex_is_refused() {
    let mut project = project(FAR_BEND);
    Arc::make_mut(&mut project.draft).states[0].name = "x".repeat(3000);
    let error = export::dfa(&project, DfaFormat::Tikz).unwrap_err().to_string();
    assert!(error.contains("has 3000 characters, and the limit for TikZ is 1000"), "{error}");
}

#[test]
#[ignore = "needs pdflatex"]
fn each_dfa_and_its_parts_compile() {
    let mut documents = Vec::new();
    for (_, project) in examples() {
        documents.push(tikz(&project));
        if project.network.is_some() {
            documents.push(export::parts_tikz(&project).unwrap());
        }
    }
    pdflatex("gallery", &joined(&documents));
}

#[test]
#[ignore = "needs pdflatex"]
fn each_synthesised_automaton_compiles() {
    let documents = synthesised(AutomatonFormat::Tikz).into_iter().map(|(_, document)| document);
    pdflatex("synthesised", &joined(&documents.collect::<Vec<_>>()));
}

/// One document with the pictures of all these `documents`, as loading TikZ takes most of the time.
fn joined(documents: &[String]) -> String {
    let (preamble, _) = documents[0].split_once(r"\begin{document}").unwrap();
    let mut joined = format!(r"{preamble}\begin{{document}}");
    for document in documents {
        let body = document.strip_prefix(preamble).unwrap();
        joined += &body.replace(r"\begin{document}", "").replace(r"\end{document}", "");
    }
    joined + r"\end{document}"
}

#[test]
#[ignore = "needs pdflatex"]
fn the_figures_of_each_run_compile() {
    for (name, project) in examples() {
        let timeline = timeline(&project, usize::MAX);
        let last = timeline.word().len();
        let figures =
            [RunFigure::Trace, RunFigure::Hasse, RunFigure::History, RunFigure::Phases(last)];
        let document = joined(&figures.map(|figure| export::tikz(&timeline, figure).unwrap()));
        assert!(!document.contains(CODE_POINT), "{name}");
        pdflatex(&format!("{name}-run"), &document);
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn the_first_slide_of_each_run_compiles() {
    let slides = |(_, project): &(_, Project)| export::beamer(&timeline(project, 1)).unwrap();
    pdflatex("slides", &joined(&examples().iter().map(slides).collect::<Vec<_>>()));
}

#[test]
#[ignore = "needs pdflatex"]
fn every_latin_and_greek_character_compiles_as_a_name_and_as_text() {
    pdflatex("greek-names", &tikz(&project(GREEK_NAMES)));
    let characters: Vec<char> = (' '..='\u{3ff}').chain('\u{1e00}'..='\u{1fff}').collect();
    let mut project = with_letters(characters.chunks(16).map(String::from_iter).collect());
    pdflatex("characters", &tikz(&project));

    // Sentences have the same characters outside formulas, when they quote a letter.
    Arc::make_mut(&mut project.draft).processes[0].name = "Αςάệ #&%".into();
    let automaton = foata_answers::automaton(&project.draft, Default::default()).unwrap();
    let timeline = Timeline::new(automaton, &[Letter::new(0), Letter::new(57)]);
    pdflatex("characters-slides", &export::beamer(&timeline).unwrap());
}

/// A few states that may lie far apart or on each other, with long names and extreme bends.
fn awkward_drawing(rng: &mut Rng) -> Project {
    let reach = rng.choice([30, 3000, 20_000, 1_000_000]).unwrap();
    let mut draft = random::automaton(rng, false);
    for state in &mut draft.states {
        state.name += &"x".repeat(rng.choice([0, 0, 10, 900]).unwrap());
    }
    let mut project = Project::from(draft);
    for _ in State::all(project.draft.states.len()) {
        let [x, y] = [(); 2].map(|()| rng.i32(0..2) * rng.i32(-reach..=reach));
        project.positions.push(Point(x, y));
    }
    for transition in project.draft.transitions.iter().step_by(5) {
        project.bends.insert((transition.from, transition.to), rng.i32(-reach..=reach));
    }
    project
}

/// A network whose arcs bend very far.
fn awkward_parts(rng: &mut Rng) -> Project {
    let mut project = link::read("#example=buffer").unwrap();
    let network = project.network.clone().unwrap();
    for (part, layout) in network.parts.iter().zip(&mut project.part_layouts) {
        for arrow in &part.arrows {
            layout.bends.insert((arrow.from, arrow.to), rng.i32(0..2) * rng.i32(-100_000..100_000));
        }
    }
    project
}

#[test]
#[ignore = "needs pdflatex"]
fn pictures_of_any_size_compile() {
    pdflatex("far-bend", &tikz(&project(FAR_BEND)));

    let mut drawings = Vec::new();
    for_seeds(40, |rng| drawings.push(tikz(&awkward_drawing(rng))));
    pdflatex("awkward", &joined(&drawings));

    let mut boards = Vec::new();
    for_seeds(10, |rng| boards.push(export::parts_tikz(&awkward_parts(rng)).unwrap()));
    pdflatex("awkward-parts", &joined(&boards));

    let longest_run = link::read("#example=shuffle&word=(abc)^66").unwrap();
    let timeline = timeline(&longest_run, usize::MAX);
    let figures = [RunFigure::Trace, RunFigure::Hasse, RunFigure::History];
    pdflatex(
        "longest-run",
        &joined(&figures.map(|figure| export::tikz(&timeline, figure).unwrap())),
    );
}
