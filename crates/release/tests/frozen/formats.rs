//! Files, links, typed text and exports.

use foata_core::{Expression, Family, Phase, Timeline};
use foata_formats::export::{self, DfaFormat, RunFigure};
use foata_formats::import::{self, Reading};
use foata_formats::{Point, Project, TestWords, file, link, syntax};

use crate::samples::*;

fn project() -> Project {
    let mut project = Project::from(running());
    project.title = "Mine".into();
    project.positions = vec![Point(0, 0), Point(200, 0), Point(0, 180), Point::near(199.6, 180.2)];
    project.bends.insert((Q3, Q0), 30);
    project.run.word = "ab".into();
    project.words = TestWords { accept: vec!["a".into()], reject: Vec::new() };
    project
}

#[test]
fn a_project_survives_a_file_and_a_link() {
    let project = project();
    assert!(project.is_laid_out() && !Project::from(running()).is_laid_out());
    assert_eq!(project.positions[3], Point(200, 180));
    let compact = file::write_compact(&project);
    assert!(compact.starts_with(&format!(r#"{{"version":{},"title":"Mine","#, file::VERSION)));
    assert_eq!(file::read(&compact).unwrap(), project);
    assert_eq!(file::read(&file::write(&project)).unwrap(), project);
    let link = link::write(&project).unwrap();
    assert!(link::is_link(&link) && !link::is_link("running.json"));
    assert_eq!(link::read(&link).unwrap(), project);
    assert!(file::read("{").unwrap_err().to_string().starts_with("line 1, column 1: "));
}

#[test]
fn a_link_spells_out_an_example() {
    let text = "#example=running&word=ab&step=2&phase=expand";
    let project = link::read(text).unwrap();
    assert_eq!(*project.draft, running());
    assert_eq!((project.run.step, project.run.phase), (2, Phase::Expand));
    assert_eq!(link::write(&project).unwrap(), text);
    assert_eq!(link::parameter(text, "word").as_deref(), Some("ab"));
    assert_eq!(link::read("#example=two-of&n=3").unwrap().family, Some((Family::TwoOf, 3)));
}

#[test]
fn other_tools_files_are_opened() {
    let dot = br#"digraph { start [shape=point]; start -> s; s -> s [label="ab"] }"#;
    let lists = import::open(dot, Reading::Lists).unwrap();
    assert!(lists.ambiguous);
    assert_eq!(lists.project.draft.letters, ["ab"]);
    assert_eq!(import::open(dot, Reading::Characters).unwrap().project.draft.letters, ["a", "b"]);
    assert!(import::open(b"", Reading::default()).is_err());

    let list = import::read_word_list(&running(), "ab\nε\n".as_bytes()).unwrap();
    assert_eq!(list.words, [vec![A, B], vec![]]);
    assert!(list.notices.is_empty());
}

#[test]
fn typed_text_is_read_and_written() {
    let draft = running();
    let word = syntax::read_word(&draft, "(ab)^2 {c,d}").unwrap();
    assert_eq!(word, [A, B, A, B, C, D]);
    assert_eq!(syntax::write_word(&draft, &word), "ababcd");
    assert_eq!(syntax::read_word(&draft, "abx").unwrap_err().at, 2);
    assert_eq!(syntax::read_label("send, ε").unwrap(), [Some("send".to_owned()), None]);
    assert_eq!(syntax::write_label([Some("send"), None]), "send, ε");
    let expression: Expression = syntax::read_expression(&draft, "(ab)*").unwrap();
    assert_eq!(expression.compile(&draft).unwrap().transitions.len(), 2);
}

#[test]
fn the_dfa_is_exported() {
    let export = |format| export::dfa(&project(), format).unwrap();
    for format in [DfaFormat::Jff, DfaFormat::Dot] {
        let draft = import::open(export(format).as_bytes(), Reading::Lists).unwrap().project.draft;
        assert_eq!((&draft.states, draft.transitions.len()), (&running().states, 6));
    }
    assert_eq!(export(DfaFormat::Svg).matches("<ellipse").count(), 5);
    assert_eq!(export(DfaFormat::Tikz).matches("\\node[state").count(), 4);
}

#[test]
fn a_run_is_exported() {
    let timeline = Timeline::new(running_automaton(), &PAPER_WORD);
    for figure in [RunFigure::Trace, RunFigure::Hasse, RunFigure::Phases(8), RunFigure::History] {
        assert!(export::svg(&timeline, figure).unwrap().starts_with("<svg"));
        assert!(export::tikz(&timeline, figure).unwrap().contains("\\begin{tikzpicture}"));
    }
    assert!(export::svg(&timeline, RunFigure::History).unwrap().contains("7, {b}{a}{b}{c,d}{b}"));
    assert!(export::svg(&timeline, RunFigure::Phases(0)).is_err());
    assert_eq!(export::beamer(&timeline).unwrap().matches("\\begin{frame}").count(), 15);
}
