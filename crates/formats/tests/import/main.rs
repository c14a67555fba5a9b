//! Other tools' files: each convention, each way of saving, each refusal.

mod common;
mod dot;
mod exports;
mod faudes;
mod foreign;
mod jflap;
mod labels;
mod marking;
mod networks;
mod parts;
mod sizes;
mod supremica;
mod tables;

use common::{opened, outline, test_file};
use foata_core::limits;
use foata_formats::import::{Opened, Reading, open, open_with};
use foata_formats::{Point, Project, file};
use foata_oracle::random::for_seeds;

fn sample(name: &str) -> String {
    test_file(&format!("samples/{name}"))
}

struct Sample {
    name: &'static str,
    /// The outline of its automaton.
    expected: &'static str,
    /// Words of a notice; empty if it has none.
    notice: &'static str,
}

const SAMPLES: [Sample; 12] = [
    Sample { name: "jflap4.jff", expected: "q1* >q0 | q0 -a- q1; q1 -- q0", notice: "" },
    Sample {
        name: "jflap7.jff",
        expected: ">idle café* | café -0- café; café -1- café; café -2- café; café -go- idle; \
                   idle -,- idle; idle -a- café; idle -b- café",
        notice: "“a, b” were split",
    },
    Sample {
        name: "jflap8.jflap",
        expected: ">even odd* | even -1- odd; even -2- odd; even -3- odd; odd -- even",
        notice: "“1..3” were expanded",
    },
    Sample {
        name: "grammar.dot",
        expected: "last* >q0 mid dle | last -<- mid dle; last -<- q0; mid dle -say\"hi\"- q0; \
                   mid dle -x- last; mid dle -y- last; q0 -x- mid dle; q0 -y- mid dle",
        notice: "kept as one letter",
    },
    Sample {
        name: "automatarium.json",
        expected: ">s0 fin* | fin -- s0; fin -b- fin; fin -other- fin; s0 -a- fin; s0 -b- fin; \
                   s0 -x- fin",
        notice: "the letter “other”",
    },
    Sample {
        name: "table.csv",
        expected: ">q0 q1 fée* | fée -a- fée; q0 -a- q1; q0 -b- fée; q0 -b- q0; q1 -b- fée",
        notice: "",
    },
    Sample {
        name: "flags.csv",
        expected: ">0 1* | 0 -0- 0; 0 -1- 1; 1 -0- 1; 1 -1- 0",
        notice: "“Final” was read as marking",
    },
    Sample { name: "edges.csv", expected: ">s t* | s -a- t; t -b- s", notice: "" },
    Sample {
        name: "lamp.aut",
        expected: "0* >1* 2* | 0 -- 2; 1 -press(on, 2)- 0; 2 -- 2; 2 -off- 1",
        notice: "was read as ε",
    },
    Sample {
        name: "kettle.gen",
        expected: ">empty* full 7* 8* | 7 -a<b- 8; 8 -boil- empty; empty -fill- full; \
                   full -boil- 7",
        notice: "",
    },
    Sample {
        name: "kettle-xml.gen",
        expected: ">empty* 2 3 | 2 -boil- empty; empty -fill- 2",
        notice: "",
    },
    Sample {
        name: "door.wmod",
        expected: ">closed,s* ajar,s wide,s | ajar,s -open- wide,s; ajar,s -shut- closed,s; \
                   closed,s -open- ajar,s; wide,s -shut- closed,s",
        notice: "Nothing is marked in “quiet”",
    },
];

#[test]
fn each_convention_is_read_and_said() {
    for Sample { name, expected, notice } in SAMPLES {
        let Opened { project, notices, .. } = opened(&sample(name));
        assert_eq!(outline(&project), expected, "{name}");
        assert!(
            notices.concat().contains(notice) && notices.is_empty() == notice.is_empty(),
            "{name}: {notices:?}"
        );
    }
}

#[test]
fn positions_bends_titles_and_notes_carry_over() {
    let seven = opened(&sample("jflap7.jff")).project;
    assert_eq!(seven.positions, [Point(60, 90), Point(260, 90)]);
    assert_eq!(seven.bends.values().collect::<Vec<_>>(), [&40]);
    assert_eq!(seven.notes, "idle: waiting\nWeek 3");
    let eight = opened(&sample("jflap8.jflap")).project;
    assert_eq!((eight.positions[1], eight.notes.as_str()), (Point(250, 70), "Parity"));
    let sets = opened(&sample("automatarium.json")).project;
    assert_eq!((sets.title.as_str(), sets.notes.as_str()), ("Sets", "Déjà vu"));
    assert!(!opened(&sample("grammar.dot")).project.is_laid_out());
}

#[test]
fn the_other_reading_is_jflaps_own() {
    assert!(opened(&sample("jflap7.jff")).ambiguous && !opened(&sample("jflap4.jff")).ambiguous);
    let literal = open(sample("jflap7.jff").as_bytes(), Reading::Characters).unwrap().project;
    let outline = outline(&literal);
    assert!(
        outline.contains("café -g- café_2; café_2 -o- idle") && outline.contains("café -1- café"),
        "{outline}"
    );
    assert_eq!(literal.draft.letters.concat(), " ,012abgo");
}

#[test]
fn a_dot_start_is_any_of_its_markers_and_never_a_guess() {
    let start = |marker: &str| {
        let Opened { project, notices, .. } =
            opened(&format!("digraph {{ a -> b [label=x]; b [peripheries=2]; {marker} }}"));
        (outline(&project), notices.concat().contains("no initial state"))
    };
    for marker in [
        "m [style=invis]; m -> b",
        "m [shape=point]; m -> b",
        "m [shape=plaintext]; m -> b",
        "m [label=\"\"]; m -> b",
        "\"\" -> b",
        "b [root=true]",
    ] {
        assert_eq!(start(marker), ("a >b* | a -x- b".into(), false), "{marker}");
    }
    assert_eq!(start(""), ("a b* | a -x- b".into(), true));
    assert_eq!(start("a [shape=plaintext]"), ("a b* | a -x- b".into(), true));
    let (two_starts, _) = start("m [shape=point]; m -> {a b}");
    assert_eq!(two_starts, "a b* >start | a -x- b; start -- a; start -- b");
}

#[test]
fn a_table_is_the_same_however_it_is_laid_out() {
    let expected = ">s t* | s -a- t; t -a- t; t -b- s";
    for table in [
        "\ta\tb\n→s\tt\t∅\n*t\tt\ts",
        "My DFA, week 3\n\n;;\nδ;a;b;\n\n-> s ; t ;;\nt*;{t};s;\n;;",
        "```csv\nb,a,state\n,t,->s\ns,t,*t\n```",
        "sep=;\n;q;a;b\n->;s;t;\n*;t;t;s",
        "| | a | b |\n|---|---|---|\n| >s | t | - |\n| *t | t | s |",
        "state,a,b\n'->s,t\nstate,a,b\n*t,t,s",
    ] {
        assert_eq!(outline(&opened(table).project), expected, "{table}");
    }
}

#[test]
fn files_as_people_save_them_give_the_same_project() {
    let project = include_str!("../frozen/v1-project.json").replace(|c: char| c > 'ÿ', "é");
    for text in SAMPLES.iter().map(|case| sample(case.name)).chain([project]) {
        let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
            format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
        };
        let savings: [Vec<u8>; 8] = [
            format!("\u{feff}{text}").into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            format!("\n\n{text}\n\n").into(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            text.chars().map(|c| c as u8).collect(),
        ];
        for bytes in savings {
            assert_eq!(open(&bytes, Reading::Lists).unwrap().project, opened(&text).project);
        }
        assert_eq!(
            opened(&format!("Exercise 2\n{text}")).project.draft,
            opened(&text).project.draft
        );
    }
}

#[test]
fn refusals_name_the_cause_and_the_place() {
    let jflap = |kind: &str| format!("<structure><type>{kind}</type></structure>");
    let letters: String = (0..=limits::LETTERS).map(|n| format!("a -> a [label=x{n}];")).collect();
    let cases = [
        (jflap("pda"), "a pushdown automaton"),
        (jflap("turing"), "a Turing machine"),
        (jflap("grammar"), "a grammar"),
        (
            "<structure type=\"editor_panel\"><structure type=\"multi_tm\"/></structure>".into(),
            "a Turing machine",
        ),
        (r#"{"projectType": "PDA"}"#.into(), "a pushdown automaton"),
        ("<structure>\n<type>fa</tipe>".into(), "line 2, column 9: malformed XML"),
        (
            sample("jflap4.jff").replace("<to>1", "<to>9"),
            "line 4, column 27: no state has the id “9”",
        ),
        (sample("jflap4.jff")[..150].into(), "looks cut short"),
        ("digraph {\n a -> [label=x] }".into(), "line 2, column 7: a name is expected"),
        ("digraph { a [label=\"x] }".into(), "line 1, column 20: this quote is never closed"),
        ("graph { a -- b }".into(), "undirected"),
        ("q,a\n\n->s,s\ns,s".into(), "line 4, column 1: “s” has a row already"),
        ("q,a\n->s,s,s".into(), "line 2, column 3"),
        ("Dear all,\nsee you soon, I hope".into(), "this is not a project"),
        ("PK\u{3}\u{4}".into(), "a spreadsheet"),
        (" \n".into(), "nothing in it"),
        (format!("digraph {}", "{".repeat(100_000)), "nested past the limit of 100"),
        ("<a>".repeat(100_000), "nested past the limit of 100"),
        (format!("digraph {{{letters}}}"), "513 letters, and the limit is 512"),
        (" ".repeat(limits::FILE_BYTES + 1), "limit of 64 MB"),
    ];
    for (text, message) in cases {
        let error = open(text.as_bytes(), Reading::Lists).unwrap_err().to_string();
        assert!(error.contains(message), "{message}: {error}");
    }
}

#[test]
fn damage_that_could_pass_for_a_new_name_is_pointed_out() {
    let stray = open(b"q,a\n->\xc3\xa9t\xc3\xa9,\xe9", Reading::Lists).unwrap_err();
    assert_eq!(stray.to_string(), "line 2, column 7: this is not text in UTF-8");
    let notices = |rest: &str| {
        opened(&format!(r#"{{"version": 1, "transitions": [["s", "a", "t"]], {rest}}}"#))
            .notices
            .concat()
    };
    assert!(notices(r#""accepting": ["T"]"#).contains("“T” is marked, but no transition"));
    assert!(notices(r#""states": ["s", "t "]"#).contains("“t” is missing from “states”"));
    assert!(notices(r#""acepting": ["t"]"#).contains("unknown field “acepting”"));
}

#[track_caller]
fn assert_survives_saving(project: &Project) {
    assert_eq!(file::read(&file::write(project)).as_ref(), Ok(project));
}

#[test]
fn mangled_files_are_opened_or_refused_but_never_crash() {
    let mut corpus: Vec<String> = SAMPLES.iter().map(|case| sample(case.name)).collect();
    corpus.extend(
        [
            include_str!("../frozen/v1-project.json"),
            include_str!("../frozen/v1-link.txt"),
            include_str!("../frozen/v2-project.json"),
            include_str!("../frozen/v1-automaton.json"),
            include_str!("../frozen/v1-automaton.dot"),
            "#example=two-of&n=3&word=(a1%20a2)^2",
        ]
        .map(String::from),
    );
    let faults = std::fs::read_dir(format!("{}/tests/faults", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let mut faults: Vec<_> = faults.map(|entry| entry.unwrap().path()).collect();
    faults.sort();
    corpus.extend(faults.iter().map(|path| std::fs::read_to_string(path).unwrap()));
    let mut opened = 0;
    let mut refused = 0;
    for_seeds(6000, |rng| {
        let mut bytes = corpus[rng.usize(..corpus.len())].clone().into_bytes();
        for _ in 0..rng.usize(1..4) {
            let donor = corpus[rng.usize(..corpus.len())].as_bytes();
            let graft = &donor[rng.usize(..donor.len())..];
            let at = rng.usize(..=bytes.len());
            let end = bytes.len().min(at + rng.usize(..12));
            let grafted = graft.len().min(rng.usize(..12));
            bytes.splice(at..end, graft[..grafted].iter().copied());
        }
        let reading = if rng.bool() { Reading::Lists } else { Reading::Characters };
        let Ok(Opened { project, offers, .. }) = open(&bytes, reading) else {
            refused += 1;
            return;
        };
        opened += 1;
        assert_survives_saving(&project);
        for offer in offers {
            if let Ok(other) = open_with(&bytes, offer.choices) {
                assert_survives_saving(&other.project);
            }
        }
    });
    assert!(opened > 600 && refused > 600, "{opened} opened, {refused} refused");
}

#[test]
fn a_table_without_its_column_of_states_is_not_misread_in_silence() {
    let notices = opened(",Start,Final,0,1\n,yes,no,0,1\n,no,yes,1,0\n").notices;
    assert_eq!(notices[0], "The column “0” was read as the states, not as a letter.");
}

#[test]
fn check_names_the_limit_that_a_fair_dfa_is_past() {
    let draft = opened(&common::fault("k-301.json")).project.draft;
    let check = foata_answers::check(&draft).unwrap();
    assert_eq!((check.k, check.synthesisable), (Some(301), true));
    assert_eq!(
        check.messages[2],
        "Foata builds no automaton for k = 301, as its limit on k is 256."
    );
}
