//! Project files of version 2, exercises, and comparing.

use std::sync::Arc;

use foata_formats::compare::{Mark, Reference, csv, failed_words};
use foata_formats::exercise::{Exercise, Start, Task};
use foata_formats::syntax::{self, Spelling};
use foata_formats::{Layout, Point, Project, export, file, gallery, link};
use foata_oracle::random::{self, for_seeds};

const PROJECT: &str = include_str!("frozen/v2-project.json");

fn example(name: &str) -> Project {
    link::read(&format!("#example={name}")).unwrap()
}

#[test]
fn the_frozen_version_2_samples_open_whole() {
    let project = file::read(PROJECT).unwrap();
    let network = project.network.as_ref().unwrap();
    let tags: Vec<_> = network.parts[0].arrows.iter().map(|it| it.tag.map(u32::from)).collect();
    assert_eq!(tags, [None, Some(1), Some(2)]);
    assert_eq!(network.parts[0].refused(), [project.draft.find_letter("never").unwrap()]);
    assert_eq!(project.part_layouts[0].positions, [Point(0, 0), Point(150, -20)]);
    assert_eq!(project.part_layouts[0].bends.values().collect::<Vec<_>>(), [&30]);
    let states = project.draft.states.iter().map(|state| (state.name.as_str(), state.accepting));
    assert_eq!(
        states.collect::<Vec<_>>(),
        [("0,0", true), ("\"1,é\",0", false), ("0,1", false), ("\"1,é\",1", true)]
    );
    let exercise = project.exercise.as_ref().unwrap();
    assert_eq!((exercise.task, &*exercise.statement), (Task::Model, "Keep the two in step."));
    assert_eq!(Reference::new(&project, false).unwrap().compare(&project), Ok(None));
    assert_eq!(link::read(include_str!("frozen/v2-link.txt")).as_ref(), Ok(&project));
    assert_eq!(file::read(&file::write(&project)), Ok(project));
}

#[test]
fn only_what_needs_version_2_is_written_as_it() {
    for example in gallery::EXAMPLES {
        let project = example.open(example.family().map(|(it, _)| *it.sizes().0.start())).unwrap();
        let has_zones = project.run.recipe().construction.keeps_zones();
        let version = if project.network.is_some() || has_zones { 2 } else { 1 };
        let text = file::write_compact(&project);
        assert!(text.starts_with(&format!("{{\"version\":{version},")), "{}", example.name);
        assert_eq!(file::read_title_at(&text), Some(project.title.clone()));
        let flat = project.flatten(&mut |_| ()).unwrap();
        assert_eq!(file::write_compact(&flat).starts_with("{\"version\":1,"), !has_zones);
        assert!(link::write(&project).unwrap().starts_with("#example="));
    }
    let plain = file::read(r#"{"version": 2, "transitions": [["s", "a", "t"]]}"#).unwrap();
    assert!(file::write_compact(&plain).starts_with("{\"version\":1,"));
}

#[test]
fn any_network_survives_a_file_and_a_link() {
    for_seeds(200, |rng| {
        let mut network = random::network(rng, 3);
        if rng.bool() {
            network.parts[0].initial = None;
        }
        let mut project = Project::from(random::alphabet(2, &[vec![0], vec![], vec![0, 1]]));
        project.part_layouts = vec![Layout::default(); network.parts.len()];
        project.network = Some(Arc::new(network));
        assert_eq!(file::read_without_product(&file::write(&project)).as_ref(), Ok(&project));
        assert_eq!(link::read_without_product(&link::write(&project).unwrap()), Ok(project));
    });
}

#[test]
fn a_faulty_part_is_named() {
    for (old, new, message) in [
        ("\"0\", 2]],", "\"0\", 0]],", "in the part “left”, the arrow from “1,é” to “0” has a tag"),
        ("\"0\", \"b\", \"1\"", "\"0\", \"b\", \"\"", "in the part “right”, a state has an empty"),
        ("\"name\": \"right\"", "\"name\": \"left\"", "two parts are called “left”"),
        ("\"name\": \"right\",", "", "part 2 has no name"),
        ("\"bends\"", "\"bent\"", "line 9, column 59: unknown field `bent`"),
        ("[\"1,é\", \"1\"]", "[\"1,é\", \"7\"]", "has “7”, which is not a state of “right”"),
        ("[[\"0\", \"0\"],", "[[\"0\"],", "tuple 1 of “accepting_together” should name 2 states"),
        ("\"run\"", "\"initial\"", "has “parts” or “initial”, not both"),
        ("\"version\": 2", "\"version\": 1", "needs \"version\": 2"),
        ("\"version\": 2", "\"version\": 3", "has version 3"),
        ("{\"version\": 1,", "{\"exercise\": 1,", "cannot be an exercise itself"),
    ] {
        assert!(PROJECT.contains(old), "{old}");
        let error = file::read(&PROJECT.replacen(old, new, 1)).unwrap_err().to_string();
        assert!(error.contains(message), "{message}: {error}");
    }
    let unfinished = file::read(&PROJECT.replace("\"right\", \"initial\": \"0\"", "\"right\""));
    let error = unfinished.unwrap().flatten(&mut |_| ()).unwrap_err();
    assert_eq!(error.to_string(), "the part “right” has no initial state");
}

#[test]
fn an_exercise_starts_wrong_and_is_marked_against_the_teachers_reference() {
    let set = |name, task, start| Exercise::new(&example(name), task, "Do.".into()).set(start);
    let mut exercise = set("shuffle", Task::Distribute, Start::Projections).unwrap();
    let reference = Reference::new(&exercise, false).unwrap();
    let mark =
        |project: &Project| reference.mark("f", file::write(project).as_bytes(), <_>::default());
    let attempt = mark(&exercise);
    assert_eq!(attempt.typed_counterexample().as_deref(), Some("a a b c"));
    assert_eq!(attempt.reference_accepts, Some(false));
    assert!(mark(&example("figure-one")).equivalent);
    assert_eq!(mark(&example("shuffle")).error.unwrap(), "it is not distributed: it has no parts");
    let stranger = mark(&example("buffer")).error.unwrap();
    assert!(stranger.ends_with("the part “producer” is named after no process"));
    assert!(mark(&example("mutex")).error.unwrap().contains("“p1” has the letter “acq1”"));

    // A student who swaps the reference for their own answer gains nothing.
    let own = Project::clone(&exercise).flatten(&mut |_| ()).unwrap();
    exercise.exercise = Some(Arc::new(Exercise::new(&own, Task::Model, String::new())));
    assert!(!mark(&exercise).equivalent);

    let gap = set("buffer", Task::Model, Start::WithoutPart(1)).unwrap();
    let sizes: Vec<_> = gap.network.unwrap().parts.iter().map(|it| it.states.len()).collect();
    assert_eq!((sizes, gap.notes.as_str()), (vec![2, 1, 2], ""));
}

#[test]
fn an_exercise_that_has_no_answer_is_not_set() {
    let ordered = r#"{"version": 1, "processes": {"p": ["a"], "q": ["b"]}, "initial": "s",
        "accepting": ["t"], "transitions": [["s", "a", "m"], ["m", "b", "t"]]}"#;
    let project = file::read(ordered).unwrap();
    let set = |task| Exercise::new(&project, task, String::new()).set(Start::Blank);
    assert!(set(Task::Distribute).unwrap_err().to_string().contains("not trace-closed"));
    assert!(set(Task::Model).is_ok());
}

#[test]
fn no_cell_of_the_marks_is_a_formula() {
    let marks = [Mark::failed("=1+1", "-\"x\""), Mark::failed(" @a", "a,\nb")];
    let rows = "\"'=1+1\",,no,,,\"'-\"\"x\"\"\",\r\n\"' @a\",,no,,,\"a,\nb\",\r\n";
    assert_eq!(csv(&marks).split_once("\r\n").unwrap().1, rows);
}

#[test]
fn a_test_word_fails_by_its_verdict_or_by_being_unreadable() {
    let mut project = example("shuffle");
    project.words.accept = vec!["abc".into(), "ab".into()];
    project.words.reject = vec!["a".into(), "x".into()];
    let language = foata_core::Language::of(&project.draft).unwrap();
    let failed = failed_words(&project, |word| language.contains(word));
    let failed = failed.iter().map(|it| (it.word.as_str(), it.should_accept, it.error.is_some()));
    assert_eq!(failed.collect::<Vec<_>>(), [("ab", true, false), ("x", false, true)]);
}

#[test]
fn an_expression_brings_its_letters() {
    let known = example("buffer").draft;
    for (text, expected) in [
        ("(ask tell)*", "ask tell"),
        ("tick*", "tick"),
        ("(([ab]+[aabb])c)*", "a b c"),
        ("(01)*1", "0 1"),
        ("(ab cd)*", "ab cd"),
        ("(a1+a2)*", "a1 a2"),
        ("(makeput + \"x y\" stop)*", "x y stop"),
    ] {
        let new = syntax::new_letters(&known, text, Spelling::guess(text)).unwrap();
        assert_eq!(new.join(" "), expected);
        let mut draft = known.without_states();
        draft.letters.extend(new);
        assert!(syntax::read_expression(&draft, text).is_ok(), "{text}");
    }
}

#[test]
fn a_tag_is_typed_after_a_caret() {
    let read = |text| syntax::read_tagged_label(text).map_err(|error| error.at);
    assert_eq!(
        read("c^1, c² \"a b\"^12"),
        Ok(["c¹", "c²", "a b¹²"].map(|it| Some(it.into())).into())
    );
    assert_eq!([read("c^0"), read("ε^1"), read("^1")], [Err(1), Err(1), Err(0)]);
}

#[test]
fn a_figure_of_the_parts_has_each_of_them_and_what_accepts() {
    let project = file::read(&PROJECT.replace("1,é", "<&>")).unwrap();
    let svg = export::parts_svg(&project).unwrap();
    assert!(
        svg.contains(">&lt;&amp;&gt;<") && svg.contains(">Accepting: (0, 0) (&lt;&amp;&gt;, 1)<")
    );
    let tikz = export::parts_tikz(&project).unwrap();
    assert!(tikz.contains("(p0s1) at") && tikz.contains("(p1s1) at"));
    assert!(tikz.contains("^2$") && tikz.contains(r"{<}\&{>}"));
    assert!(export::parts_svg(&example("running")).is_err());
}
