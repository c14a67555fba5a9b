//! The command against `vectors/*.jsonl`, which an independent model of the construction
//! wrote, and against bad input.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

const VECTORS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/vectors");

struct Finished {
    status: i32,
    out: String,
    error: String,
}

fn foata(arguments: &[&str], input: &str) -> Finished {
    let mut command = Command::new(env!("CARGO_BIN_EXE_foata"));
    command
        .args(arguments)
        .current_dir(VECTORS)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    Finished {
        status: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        error: String::from_utf8(output.stderr).unwrap(),
    }
}

fn json(arguments: &[&str]) -> Value {
    serde_json::from_str(&foata(&[arguments, &["--json"]].concat(), "").out).unwrap()
}

/// The arguments that `vector` stands for.
fn command_line(vector: &Value) -> Vec<String> {
    let text = |value: &Value| value.as_str().map_or(value.to_string(), str::to_owned);
    let mut arguments =
        vec![text(&vector["command"]), text(&vector["project"]) + ".json", "--json".into()];
    if let Some(word) = vector["word"].as_array() {
        arguments.push(word.iter().map(text).collect::<Vec<_>>().join(" "));
    }
    for (option, value) in vector["options"].as_object().into_iter().flatten() {
        arguments.extend([format!("--{option}"), text(value)]);
    }
    arguments
}

#[test]
fn every_vector_passes() {
    let vectors = std::fs::read_to_string(format!("{VECTORS}/expected.jsonl")).unwrap();
    assert_eq!(vectors.lines().count(), 47);
    for vector in vectors.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        let arguments = command_line(&vector);
        let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
        let Finished { status, out, error } = foata(&arguments, "");
        let actual: Value = serde_json::from_str(&out).expect(&error);
        let expected = &vector["expect"];
        for (field, value) in expected.as_object().unwrap() {
            assert_eq!(actual.get(field), Some(value), "{field} of {arguments:?}");
        }
        let unfair = expected.get("k") == Some(&Value::Null) && expected["bag_k"] == json!([]);
        assert_eq!(status, i32::from(unfair || expected["accepted"] == false), "{arguments:?}");
    }
}

#[test]
fn shrinking_reaches_the_known_sizes() {
    let sizes = |file| {
        let shrunk = json(&["explore", file, "--shrink", "--verify"]);
        assert_eq!(shrunk["equivalent"], true);
        shrunk["local_states"]
            .as_object()
            .unwrap()
            .values()
            .map(|size| size.as_u64().unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(sizes("shuffle.json"), [3, 3]);
    assert_eq!(sizes("running.json").iter().sum::<u64>(), 6);
    assert_eq!(sizes("#example=two-of&n=4"), [2; 4]);
}

#[test]
fn the_hard_restrictions_verify_under_both_cuts() {
    for (file, k) in [("forgetful.json", "3"), ("straggler.json", "4"), ("parity.json", "4")] {
        for cut in ["standard", "eager"] {
            assert_eq!(
                json(&["explore", file, "--k", k, "--cut", cut, "--verify"])["equivalent"],
                true
            );
        }
    }
}

#[test]
fn generated_examples_are_the_vectors_projects() {
    for (link, file, word, option) in [
        (
            "#example=philosophers&n=3",
            "philosophers-3.json",
            "takeR0 takeL2 takeL0 dropR0 dropL2 takeR1 \
             (dropL0 takeL1 takeR2 dropL1 dropR2 takeL0)^3",
            "--k=6",
        ),
        ("#example=two-of&n=5", "two-of-5.json", "(a2 a5 c)^3 a1", "--cut=eager"),
    ] {
        let run = json(&["run", link, word, option]);
        assert_eq!(run.get("blocked_at"), Some(&Value::Null));
        assert_eq!(run, json(&["run", file, word, option]));
    }
}

#[test]
fn a_list_gets_a_verdict_per_word() {
    let list = "\u{feff}Words to try\r\na\r\n\r\nε\r\nc d\r\nab\r\n";
    let Finished { status, out, error: notes } =
        foata(&["run", "running.json", "--words", "-"], list);
    assert_eq!((status, out.as_str()), (1, "accept\nreject\naccept\nreject\n"));
    assert!(notes.contains("title") && notes.contains("Blank lines"));
    assert_eq!(foata(&["run", "running.json", "--words", "-"], "a\ncd\n").status, 0);
}

#[test]
fn bad_input_is_named() {
    let project = |rest: &str| {
        format!(
            "{{\"version\": 1, \"processes\": {{\"p\": [\"a\"], \"q\": [\"b\"]}}, \
             \"accepting\": [\"t\"], {rest}}}"
        )
    };
    let cases = [
        (
            vec!["run", "running.json", "abx"],
            String::new(),
            "“x” is not a letter; the letters are a, b, c and d (character 3)",
        ),
        (
            vec!["run", "running.json", "--words", "-"],
            "ab\nax\n".into(),
            "line 2, column 2: “x” is not a letter",
        ),
        (vec!["run", "parity.json", "ab"], String::new(), "the loop b b at 0 starves p1. Give --k"),
        (vec!["run", "servers.json", "gossip"], String::new(), "use --construction bags"),
        (
            vec!["run", "servers.json", "gossip", "--construction=bags", "--k=2"],
            String::new(),
            "takes no k",
        ),
        (
            vec!["run", "servers.json", "gossip", "--construction=bags", "--cut=eager"],
            String::new(),
            "no eager cut",
        ),
        (
            vec!["run", "running.json", "a", "--k=0"],
            String::new(),
            "between 1 and the limit of 256",
        ),
        (vec!["explore", "running.json", "--budget=50"], String::new(), "stopped at 5"),
        (vec!["check", "absent.json"], String::new(), "cannot read absent.json"),
        (
            vec!["check", "-"],
            "{\"version\": 1,\n \"initial\" 3}".into(),
            "line 2, column 12: malformed JSON",
        ),
        (vec!["check", "-"], r#"{"version": 3, "processes": 7}"#.into(), "has version 3"),
        (vec!["check", "-"], project(r#""transitions": [["s", "a", "t"]]"#), "no initial state"),
        (
            vec!["check", "-"],
            project(r#""initial": "s", "transitions": [["s", "z", "t"]]"#),
            "No process takes part in the letter z",
        ),
        (
            vec!["check", "-"],
            project(r#""initial": "s", "transitions": [["s", "a", "t"], ["s", "a", "s"]]"#),
            "Two arrows leave s with the letter a",
        ),
        (
            vec!["run", "-", "a"],
            project(r#""initial": "s", "transitions": [["s", "a", "m"], ["m", "b", "t"]]"#),
            "from s, a b leads to t and b a is dead",
        ),
    ];
    for (arguments, input, message) in cases {
        let Finished { status, out, error } = foata(&arguments, &input);
        assert!(
            (status, out.as_str()) == (2, "") && error.contains(message),
            "{arguments:?}: {error}"
        );
    }
}

#[test]
fn a_broken_diamond_is_a_no_with_no_k() {
    let project = concat!(
        r#"{"version": 1, "processes": {"p": ["a"], "q": ["b"]}, "initial": "s", "#,
        r#""accepting": ["t"], "transitions": [["s", "a", "m"], ["m", "b", "t"]]}"#
    );
    let Finished { status, out, .. } = foata(&["check", "-", "--json"], project);
    let answer: Value = serde_json::from_str(&out).unwrap();
    assert_eq!((status, &answer["diamond"]), (1, &json!(false)));
    assert_eq!(answer.get("k"), Some(&Value::Null));
}

#[test]
fn converting_to_a_link_and_back_keeps_the_project() {
    let file = foata(&["convert", "ring.json", "--to", "json"], "").out;
    let link = foata(&["convert", "-", "--to", "link"], &file).out;
    assert!(link.starts_with("#v1="));
    assert_eq!(foata(&["convert", link.trim(), "--to", "json"], "").out, file);
}

#[test]
fn the_exported_automaton_runs_as_documented() {
    let automaton: Value = serde_json::from_str(
        &foata(&["explore", "shuffle.json", "--shrink", "--export", "json"], "").out,
    )
    .unwrap();
    let accepts = |word: &str| {
        let mut global = automaton["initial"].as_array().unwrap().clone();
        for delta in word.chars().map(|letter| &automaton["letters"][letter.to_string()]) {
            let places: Vec<usize> = delta["processes"]
                .as_array()
                .unwrap()
                .iter()
                .map(|name| usize::from(name == "p2"))
                .collect();
            let source: Value = places.iter().map(|&place| global[place].clone()).collect();
            let Some(row) =
                delta["transitions"].as_array().unwrap().iter().find(|row| row[0] == source)
            else {
                return false;
            };
            for (at, &place) in places.iter().enumerate() {
                global[place] = row[1][at].clone();
            }
        }
        automaton["accepting"].as_array().unwrap().contains(&global.into())
    };
    assert_eq!(
        ["", "bac", "abbacabc", "aabc", "ab"].map(accepts),
        [true, true, true, false, false]
    );
}

#[test]
fn a_note_names_the_flag_for_each_other_reading() {
    let clusters = "digraph { subgraph cluster_p { s [root=true]; s -> s [label=a] } \
                    subgraph cluster_q { t [root=true]; t -> t [label=b] } }";
    let module = include_str!("../../formats/tests/faults/saved-product.wmod");
    for (file, flag, transition) in [
        (module, "--without-saved-results", json!(["s,s", "a", "t,s"])),
        (clusters, "--clusters-as-parts", json!(["s,t", "a", "s,t"])),
        ("state,start,a\n->0,1,0\n*1,,\n", "--start-and-final flags", json!(["0", "a", "0"])),
        ("state,start,a\n0,1,1\n1,0,0\n", "--start-and-final letters", json!(["0", "start", "1"])),
        ("state,read,next\n->s,t,s\n*t,s,t\n", "--table edges", json!(["s", "t", "s"])),
        ("state,input,next\n0,0,1\n1,1,0\n", "--table matrix", json!(["0", "input", "0"])),
        ("from,letter,to\ns,ab,t\n", "--literal-labels", json!(["s", "a", "s_2"])),
    ] {
        let mut arguments = vec!["convert", "-", "--to", "json", "--flatten"];
        let notes = foata(&arguments, file).error;
        assert!(notes.contains(&format!("instead with {flag}.")), "{notes}");
        arguments.extend(flag.split(' '));
        let Finished { out, error, .. } = foata(&arguments, file);
        let project: Value = serde_json::from_str(&out).expect(&error);
        assert_eq!(project["transitions"][0], transition, "{flag}");
    }
}

#[test]
fn compare_takes_a_label_spelt_from_the_references_letters_for_a_word() {
    let faults = concat!(env!("CARGO_MANIFEST_DIR"), "/../formats/tests/faults");
    let reference = format!("{faults}/word-label-reference.json");
    let answer = format!("{faults}/word-label.jff");
    let Finished { out, error, .. } = foata(&["compare", &reference, &answer], "");
    assert!(out.ends_with(": equivalent\n") && error.contains("read as words"), "{out}{error}");
}

#[test]
fn a_search_for_a_leak_that_exhausts_the_budget_leaves_it_unknown() {
    let shrink = ["explore", "#example=two-of&n=3", "--construction", "general", "--shrink"];
    assert_eq!(json(&shrink)["leak_checked"], true);
    assert!(!foata(&shrink, "").out.contains("not known"));
    let stopped = [&shrink[..], &["--budget", "8"]].concat();
    assert_eq!(json(&stopped)["leak_checked"], false);
    assert!(foata(&stopped, "").out.contains("It is not known whether it lets doomed runs"));
}

#[test]
fn an_export_that_jflap_will_misread_comes_with_a_warning() {
    let Finished { status, out, error } =
        foata(&["convert", "-", "--to", "jff"], "from,letter,to\n->s,x[1],t*");
    assert!(status == 0 && out.contains("<read>x[1]</read>"));
    assert!(error.lines().any(|line| line.starts_with("warning:") && line.contains("“x[1]”")));
}

#[test]
fn every_vector_of_a_network_passes() {
    let vectors = std::fs::read_to_string(format!("{VECTORS}/networks.jsonl")).unwrap();
    assert_eq!(vectors.lines().count(), 6);
    for vector in vectors.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        let file = format!("{}.json", vector["project"].as_str().unwrap());
        let actual = json(&["check", &file]);
        for (field, value) in vector["expect"].as_object().unwrap() {
            assert_eq!(actual.get(field), Some(value), "{field} of {file}");
        }
        for (field, length) in vector["lengths"].as_object().unwrap() {
            let found = actual.get(field).unwrap().as_array().map(Vec::len);
            assert_eq!(json!(found), *length, "{field} of {file}");
        }
        assert_eq!(actual["product_states"], vector["product_states"], "{file}");
    }
}

#[test]
fn the_gallerys_networks_have_the_vectors_languages() {
    for name in ["figure-one", "buffer", "mutex", "two-locks", "token-ring"] {
        let arguments = [&format!("{name}.json"), &format!("#example={name}"), "--distributed"];
        assert_eq!(foata(&[&["compare"], &arguments[..]].concat(), "").status, 0, "{name}");
    }
}

#[test]
fn compare_marks_every_file_whatever_becomes_of_the_others() {
    let files = ["absent.json", "figure-one.json", "-", "shuffle.json"];
    let compare = |flags: &[&str]| {
        let nfa = "from,letter,to\n->*s,a,t\ns,a,u\nt,b,v\nv,c,s";
        foata(&[&["compare", "shuffle.json"], &files[..], flags].concat(), nfa)
    };
    let Finished { status, out, .. } = compare(&["--json"]);
    let results = &serde_json::from_str::<Value>(&out).unwrap()["results"];
    assert_eq!(status, 1);
    assert!(results[0]["error"].as_str().unwrap().starts_with("cannot read absent.json"));
    assert_eq!(results[0]["equivalent"], false);
    assert_eq!(results[1], json!({"file": "figure-one.json", "equivalent": true}));
    assert_eq!(results[2]["counterexample"], json!(["b", "a", "c"]));
    assert_eq!(results[2]["reference_accepts"], true);
    assert_eq!(results[3]["equivalent"], true);
    assert!(compare(&["--distributed"]).out.ends_with("it is not distributed: it has no parts\n"));
    assert!(compare(&["--csv"]).out.contains("\r\n\"'-\",,no,b a c,yes,"));
    assert_eq!(foata(&["compare", "-", "shuffle.json"], "from,letter,to\ns,a,t").status, 2);
}

#[test]
fn a_network_is_run_flattened_and_taken_apart() {
    assert_eq!(json(&["run", "buffer.json", "make put get use"])["accepted"], true);
    let flat = foata(&["convert", "figure-one.json", "--to", "json", "--flatten"], "").out;
    assert!(flat.contains("\"version\": 1"));
    assert_eq!(foata(&["compare", "shuffle.json", "-"], &flat).status, 0);
    let ends = ["convert", "buffer.json", "--part", "producer", "--part", "3", "--to", "aut"];
    assert!(foata(&ends, "").out.starts_with("des (0, 8, 4)\n"));
    assert_eq!(json(&["check", "buffer.json", "figure-one.json"])["product_states"], 12 * 9);
    let restricted = json(&["explore", "buffer.json", "--k=2"]);
    assert_eq!(restricted["stuck"], json!(["make"]));

    let untagged = std::fs::read_to_string(format!("{VECTORS}/figure-one.json")).unwrap();
    let choosing = untagged.replacen("[\"2\", \"c\", \"0\", 2]", "[\"1\", \"c\", \"2\"]", 1);
    let Finished { status, error, .. } = foata(&["check", "-"], &choosing);
    let fault =
        "In 1,1, the letter c can be taken in two ways: the part p1 can go from 1 to 0 or to 2.";
    assert!(status == 2 && error.contains(fault), "{error}");
}

#[test]
fn test_words_fail_a_command_only_behind_their_flag() {
    let project = |words: &str| {
        let file = std::fs::read_to_string(format!("{VECTORS}/buffer.json")).unwrap();
        file.replacen('{', &format!("{{\"words\": {words},"), 1)
    };
    let wrong = project(r#"{"accept": ["make"], "reject": ["get"]}"#);
    assert_eq!(foata(&["check", "-"], &wrong).status, 0);
    for command in ["check", "run"] {
        let Finished { status, out, .. } = foata(&[command, "-", "--test-words"], &wrong);
        let lines = "The test word “make” should be accepted.\n1 of 2 test words passed.\n";
        assert!(status == 1 && out.ends_with(lines), "{out}");
        let right = project(r#"{"accept": ["make put get use"]}"#);
        assert_eq!(foata(&[command, "-", "--test-words"], &right).status, 0);
    }
}

#[test]
fn every_vector_of_the_general_construction_passes() {
    let vectors = std::fs::read_to_string(format!("{VECTORS}/general.jsonl")).unwrap();
    assert_eq!(vectors.lines().count(), 22);
    for vector in vectors.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        let arguments = command_line(&vector);
        let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
        let Finished { out, error, .. } = foata(&arguments, "");
        let actual: Value = serde_json::from_str(&out).expect(&error);
        for (field, value) in vector["expect"].as_object().unwrap() {
            assert_eq!(actual.get(field), Some(value), "{field} of {arguments:?}");
        }
    }
    assert_eq!(foata(&["compare", "gossip.json", "#example=gossip"], "").status, 0);
}

#[test]
fn zones_are_written_out_phase_by_phase() {
    let run = json(&["run", "running.json", "abdcb", "--construction=general", "--steps"]);
    let before = &run["configurations"][4];
    assert_eq!(before["p1"], "q3 [123|12.0,12.0,123.0|] [13|13.0,-,13.0|b] [1|1.0,-,-|d]");
    assert_eq!(before["p3"], "q0 [123|13.0,12.0,13.0|] [23|-,23.0,23.0|c]");
    let step = &run["steps"][4];
    assert!(step["expanded"]["p3"].as_str().unwrap().ends_with("|c] [13|13.?,-,13.?|b]"));
    assert_eq!(step["cut"]["p1"], "q1 [123|13.0,23.0,23.0|] [13|13.1,-,13.1|db]");
    assert_eq!(step["cut_letters"], json!(["b", "c"]));
}

fn total(answer: &Value) -> u64 {
    answer["local_states"].as_object().unwrap().values().map(|size| size.as_u64().unwrap()).sum()
}

#[test]
fn safe_shrinking_reaches_the_known_sizes() {
    for (file, most) in [
        ("shuffle.json", &[3, 3][..]),
        ("running.json", &[5, 2, 3]),
        ("parity.json", &[2, 2]),
        ("#example=two-of&n=4", &[2; 4]),
        ("mutex.json", &[2, 2, 3]),
        ("buffer.json", &[2, 3, 2]),
        ("token-ring.json", &[2; 4]),
        ("philosophers-3.json", &[1, 3, 9]),
    ] {
        let shrunk = json(&["explore", file, "--construction=general", "--shrink", "--safe"]);
        assert_eq!((&shrunk["equivalent"], shrunk.get("leak")), (&json!(true), None));
        let project = foata(&["convert", file, "--to=json", "--flatten"], "").out;
        let mut sizes: Vec<_> = shrunk["local_states"].as_object().unwrap().iter().collect();
        sizes.sort_by_key(|(process, _)| project.find(&format!("\"{process}\":")));
        assert!(
            sizes.iter().zip(most).all(|(size, most)| size.1.as_u64() <= Some(*most)),
            "{file}"
        );
    }
}

#[test]
fn keeping_only_the_language_lets_a_client_in_without_the_lock() {
    let flags = ["explore", "mutex.json", "--construction=general", "--shrink"];
    let leak = json(&flags)["leak"].as_array().unwrap().clone();
    let word: Vec<&str> = leak.iter().map(|letter| letter.as_str().unwrap()).collect();
    let run = json(&["run", "mutex.json", &word.join(" "), "--construction=general"]);
    assert_eq!(run["blocked_at"], word.len() - 1);
    assert!(foata(&flags, "").out.contains("lets the doomed run"));
}

#[test]
fn synthesise_says_what_it_tried_and_exports_the_best() {
    let shuffle = json(&["synthesise", "shuffle.json"]);
    assert_eq!((&shuffle["source"], total(&shuffle)), (&json!("general"), 6));
    let projections = &shuffle["attempts"][0];
    assert_eq!(projections["counterexample"].as_array().unwrap().len(), 4, "{projections}");

    let five = json(&["synthesise", "#example=philosophers&n=5", "--budget=20000"]);
    assert_eq!(five["source"], "projections");
    let fair = json(&["synthesise", "parity.json", "--k=2"]);
    assert_eq!((&fair["source"], &fair["k"]), (&json!("finite"), &json!(2)));

    for file in ["gossip.json", "two-locks.json", "running.json"] {
        let exported = foata(&["synthesise", file, "--export=json"], "").out;
        assert_eq!(foata(&["compare", file, "-", "--distributed"], &exported).status, 0);
    }
    let figure = foata(&["synthesise", "shuffle.json", "--export=tikz"], "").out;
    assert_eq!(figure.matches("{$c^2$}").count(), 2);
    let Finished { status, error, .. } = foata(&["synthesise", "gossip.json", "--budget=50"], "");
    assert!(status == 2 && error.contains("General: given up at 5"), "{error}");
}

#[test]
fn a_search_that_stops_says_what_else_to_try() {
    let error = foata(&["explore", "running.json", "--budget=100"], "").error;
    assert!(
        error.contains("--construction general, or --construction finite --cut eager"),
        "{error}"
    );
    let Finished { status, out, .. } = foata(&["explore", "running.json", "--sample=50"], "");
    assert!(status == 0 && out.contains("50 random runs") && out.contains("no proof"), "{out}");
}
