//! Project files, links and exports: what is written can be read back, now and later.

use std::collections::BTreeSet;
use std::sync::Arc;

use base64::Engine;
use foata_core::*;
use foata_formats::export::{self, DfaFormat};
use foata_formats::import::{Reading, open};
use foata_formats::{Point, Project, file, gallery, link, syntax};
use foata_oracle::random::{self, Rng, for_seeds};
use foata_scene::notation;

const FILE: &str = include_str!("frozen/v1-project.json");
const LINK: &str = include_str!("frozen/v1-link.txt");
const CONTROL: &str = "\u{1}";
/// What XML has in its place.
const REPLACEMENT: &str = "\u{fffd}";
const AWKWARD: [&str; 36] = [
    "<b>", "a\"b", "x_1%", "\\end", "é", "a,b", ",", " ", " x", "ε", "eps", "[0-9]", "0-1", "[",
    "\"", "\"q\"", "\\", "\\N", "&amp;", "a\nb", "node", "->", "中文", "😀", "a", "aa", "f(1",
    "x)", "f(1, x)", "[(-+]", "\n", CONTROL, "\\lambda", "Epsilon", "a|{b}", "a b",
];

fn project(rng: &mut Rng) -> Project {
    let mut draft = random::automaton(rng, false);
    let mut names = |count: usize| {
        let mut all = AWKWARD;
        rng.shuffle(&mut all);
        all.map(String::from).into_iter().take(count)
    };
    draft.letters = names(3).collect();
    for (state, name) in draft.states.iter_mut().zip(names(9)) {
        state.name = name;
    }
    for (process, name) in draft.processes.iter_mut().zip(names(2)) {
        process.name = name;
    }
    if draft.initial.is_some() && rng.u8(..4) == 0 {
        draft.initial = None;
    }
    if rng.bool() {
        draft.bags.push(Bag { outer: Process::new(1), inner: vec![Process::new(0)] });
    }
    let mut project = Project::from(draft);
    if rng.bool() {
        project.positions = (0..project.draft.states.len() as i32)
            .map(|at| Point(at * 100, rng.i32(-500..500)))
            .collect();
        for transition in project.draft.transitions.iter().take(2) {
            project.bends.insert((transition.from, transition.to), rng.i32(-90..90));
        }
    }
    project.title = rng.choice(AWKWARD).unwrap().to_owned();
    project.notes = rng.choice(AWKWARD).unwrap().to_owned();
    project.run.word = rng.choice(AWKWARD).unwrap().to_owned();
    project.run.step = rng.usize(..9);
    project.run.phase = Phase::ALL[rng.usize(..3)];
    project.run.finale = rng.bool();
    project.run.predict = rng.bool();
    project.run.options = Options {
        construction: Construction::ALL[rng.usize(..4)],
        cut: Cut::ALL[rng.usize(..2)],
        k: rng.bool().then_some(7),
    };
    project
}

#[test]
fn any_project_survives_a_file_and_a_link() {
    for_seeds(300, |rng| {
        let project = project(rng);
        assert_eq!(file::read(&file::write(&project)).unwrap(), project);
        assert_eq!(link::read(&link::write(&project).unwrap()).unwrap(), project);

        let mut example =
            gallery::EXAMPLES[rng.usize(..gallery::EXAMPLES.len())].open(Some(4)).unwrap();
        example.run = project.run;
        let link = link::write(&example).unwrap();
        assert!(link.starts_with("#example=") || example.run.word.contains('\n'));
        assert_eq!(link::read(&link).unwrap(), example, "{link}");
        assert_eq!(file::read(&file::write(&example)).unwrap(), example);
    });
}

#[test]
fn exporting_and_importing_keeps_the_automaton() {
    let essence = |draft: &Draft| {
        let name = |state| draft.state_name(state).to_owned();
        let arrows = draft
            .transitions
            .iter()
            .map(|t| (name(t.from), t.letter.map(|a| draft.letter_name(a).to_owned()), name(t.to)));
        (draft.states.clone(), draft.initial, arrows.collect::<BTreeSet<_>>())
    };
    for_seeds(400, |rng| {
        let project = project(rng);
        for format in [DfaFormat::Jff, DfaFormat::Dot] {
            let text = export::dfa(&project, format).unwrap();
            let warnings = export::dfa_warnings(&project, format).concat();
            let mut expected = project.draft.as_ref().clone();
            if format == DfaFormat::Jff {
                let states = expected.states.iter_mut().map(|state| &mut state.name);
                for name in states.chain(&mut expected.letters).filter(|name| *name == CONTROL) {
                    assert!(warnings.contains("XML cannot hold"));
                    *name = REPLACEMENT.into();
                }
            }
            assert_eq!(
                essence(&open(text.as_bytes(), Reading::Lists).unwrap().project.draft),
                essence(&expected),
                "{text}"
            );
        }
        let svg = export::dfa(&project, DfaFormat::Svg).unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let texts: Vec<&str> = document
            .descendants()
            .filter(|node| node.has_tag_name("text"))
            .filter_map(|node| node.text())
            .collect();
        for state in &project.draft.states {
            let shown = notation::pretty(&state.name).replace(CONTROL, REPLACEMENT);
            assert!(texts.contains(&shown.as_str()), "{shown:?} in {svg}");
        }
    });
}

#[test]
fn names_stay_text_in_tikz() {
    let mut draft = Draft::default();
    for name in ["\\end{x}", "x_1%", "a\"b#$&~^", "<b>", "é中α"] {
        draft.add_state(name.into(), false);
    }
    let tikz = export::dfa(&draft.into(), DfaFormat::Tikz).unwrap();
    for node in [
        r"{$\mbox{\textbackslash{}}\mathit{end}\{x\}$}",
        r"{$x_1\%$}",
        r"{$a\mbox{\textquotedbl{}}b\#\mbox{\$}\&\mbox{\textasciitilde{}}\mbox{\textasciicircum{}}$}",
        "{${<}b{>}$}",
        r"{$\textit{é}\mbox{\uni{4E2D}{中}}{\alpha}$}",
    ] {
        assert!(tikz.contains(node), "{node} in {tikz}");
    }
}

#[test]
fn the_frozen_version_1_samples_open_whole() {
    let project = file::read(FILE).unwrap();
    assert_eq!(link::read(LINK).unwrap(), project);
    let draft = &project.draft;
    assert_eq!(
        (project.title.as_str(), project.notes.as_str()),
        ("Every field", "Two lines,\nwith “quotes”.")
    );
    assert_eq!(draft.letters, ["think", "ask", "é", "spare"]);
    assert_eq!(
        draft.processes[1],
        DraftProcess { name: "client".into(), letters: vec![Letter::new(0), Letter::new(1)] }
    );
    assert_eq!(
        (draft.initial, draft.states[0].accepting, draft.states.len()),
        (Some(State::new(0)), true, 3)
    );
    assert_eq!(
        draft.transitions[3],
        Transition { from: State::new(2), letter: None, to: State::new(0) }
    );
    assert_eq!(draft.bags, [Bag { outer: Process::new(0), inner: vec![Process::new(1)] }]);
    assert_eq!(
        (project.positions[1], project.bends[&(State::new(0), State::new(1))]),
        (Point(200, -40), -35)
    );
    let run = &project.run;
    assert_eq!(
        (run.word.as_str(), run.step, run.phase, run.predict),
        ("(think ask)^2", 3, Phase::Expand, true)
    );
    assert_eq!(
        run.options,
        Options { construction: Construction::Counter, cut: Cut::Eager, k: Some(5) }
    );
    assert!(run.finale);
    assert_eq!(run.weakening, Weakening { keep: Some(2), modulus: Some(7) });
    assert_eq!((project.words.accept.len(), project.words.reject.len()), (2, 1));
}

#[test]
fn the_examples_never_change() {
    let frozen: Vec<(&str, &str)> = include_str!("frozen/examples.txt")
        .lines()
        .map(|line| line.split_once(' ').unwrap())
        .collect();
    assert_eq!(frozen.len(), gallery::EXAMPLES.len());
    for (link, content) in frozen {
        let mut project = link::read(link).unwrap();
        project.family = None;
        // Its notes and its layout may be mended.
        let released = file::read(content).unwrap();
        project.notes.clone_from(&released.notes);
        project.positions.clone_from(&released.positions);
        assert_eq!(project, released);
    }
}

#[test]
fn the_edited_running_example_fits_in_600_characters() {
    let mut project =
        link::read("#example=running&word=abcdbdcbabdcbab&step=8&phase=expand").unwrap();
    let draft = Arc::make_mut(&mut project.draft);
    let added = draft.add_state("q4".into(), true);
    draft.transitions.push(Transition {
        from: State::new(1),
        letter: Some(Letter::new(0)),
        to: added,
    });
    project.positions.push(Point(371, -23));
    let link = link::write(&project).unwrap();
    assert!(link.starts_with("#v1=") && link.len() < 560, "{}", link.len());
}

#[test]
fn links_survive_mail_and_chat() {
    for (clean, word) in [
        (LINK.trim(), "(think ask)^2"),
        ("#example=running&word=(ab)^2cd&step=5&phase=expand", "(ab)^2cd"),
        ("#example=running&word=(ab)", "(ab)"),
    ] {
        let expected = link::read(clean).unwrap();
        assert_eq!(expected.run.word, word);
        let (head, tail) = clean.split_at(22);
        let whole =
            percent_encoding::utf8_percent_encode(&clean[1..], percent_encoding::NON_ALPHANUMERIC);
        for link in [
            format!("https://example.org/foata/{clean}."),
            format!("(https://example.org/{clean})."),
            format!("<https://example.org/{clean}>"),
            format!("{head}\r\n{tail}"),
            format!("{head}%0D%0A{tail}"),
            format!("https://example.org/%23{whole}"),
            clean.replace('&', "&amp;").replace('-', "%2D"),
        ] {
            assert_eq!(
                open(link.as_bytes(), Reading::Lists).expect(&link).project,
                expected,
                "{link}"
            );
        }
    }
}

#[test]
fn a_bad_link_says_why() {
    for end in 2..LINK.trim().len() - 1 {
        let error = link::read(&LINK[..end]).unwrap_err().to_string();
        assert!(error.contains("cut short"), "{end}: {error}");
    }
    let bomb = miniz_oxide::deflate::compress_to_vec(&vec![b' '; limits::LINK_BYTES + 1], 1);
    let bomb = format!("#v1={}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(bomb));
    for (link, message) in [
        (bomb.as_str(), "limit of 8 MB"),
        ("#v2=AAAA", "has version 2"),
        ("#example=runn", "cut short"),
        ("#example=running&phase=sync", "cut short"),
        ("#example=dragons", "there are running, shuffle"),
        ("#example=running&step=x", "should be a whole number"),
        ("#example=lower-bound&n=6", "a multiple of 4 from 4 to 124"),
    ] {
        assert!(link::read(link).unwrap_err().to_string().contains(message), "{message}");
    }
}

#[test]
fn any_word_or_label_can_be_typed_back() {
    for_seeds(500, |rng| {
        let draft = project(rng).draft;
        let word: Vec<Letter> = (0..rng.usize(..4)).map(|_| Letter::new(rng.usize(..3))).collect();
        assert_eq!(syntax::read_word(&draft, &syntax::write_word(&draft, &word)), Ok(word));
        let label: Vec<Option<String>> =
            draft.letters.iter().cloned().map(Some).chain([None]).collect();
        assert_eq!(
            syntax::read_label(&syntax::write_label(label.iter().map(Option::as_deref))),
            Ok(label)
        );
    });
}
