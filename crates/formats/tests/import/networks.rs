//! The files of tools that model with networks, several files as one, and Foata's own exports.

use foata_answers::{Extras, Shrinking};
use foata_core::whole::Budget;
use foata_core::{Automaton, Construction, Cut, Draft, Language, Options};
use foata_formats::compare::Reference;
use foata_formats::export::{self, DfaFormat};
use foata_formats::import::combine;
use foata_formats::{Project, link};
use foata_oracle::random::{self, for_seeds};

use crate::common::{check, fault, opened, outline, refusal, test_file};

#[test]
fn a_synthesised_automaton_is_exported_opened_and_found_equal() {
    let mut with_tags = 0;
    let mut with_tuples = 0;
    for_seeds(60, |rng| {
        let (specification, options) = if rng.bool() {
            (random::fair(rng, 3), Options { cut: Cut::Eager, ..Options::default() })
        } else {
            (
                random::bags(rng, 2),
                Options { construction: Construction::Bags, ..Options::default() },
            )
        };
        let mut draft = specification.draft().clone();
        for (name, awkward) in draft.letters.iter_mut().zip(["x²", "a, b", "0-9", "\"<&\\"]) {
            *name = awkward.into();
        }
        let specification = foata_core::Specification::new(draft.clone()).unwrap();
        let automaton = Automaton::new(specification, options).unwrap();
        let budget = Budget::states(1_500);
        let shrink = Shrinking::asked(rng.bool(), rng.bool());
        let extras = Extras { shrink, keep: true, budget, ..Extras::default() };
        let Ok(answer) = foata_answers::explore(&automaton, extras, &mut |_| ()) else { return };
        let (table, names) = answer.kept.unwrap();
        let reference = Reference::new(&draft.clone().into(), true).unwrap();
        for export in [export::automaton_json, export::automaton_dot] {
            let project = opened(&export(&draft, &table, &names)).project;
            assert_eq!(reference.compare(&project), Ok(None));
            assert_eq!(project.draft.states.len(), answer.global_states);
            assert_eq!(project.draft.transitions.len(), answer.transitions);
            let network = project.network.unwrap();
            let mut arrows = network.parts.iter().flat_map(|part| &part.arrows);
            with_tags += usize::from(arrows.any(|arrow| arrow.tag.is_some()));
            with_tuples += usize::from(network.accepting_together.is_some());
        }
    });
    assert!(with_tags > 10 && with_tuples > 10, "{with_tags}, {with_tuples}");
}

#[test]
fn the_first_releases_graph_of_an_automaton_opens_as_its_parts() {
    let shuffle = link::read("#example=shuffle").unwrap();
    let text = test_file("frozen/v1-automaton.dot");
    let reference = Reference::new(&shuffle, true).unwrap();
    assert_eq!(reference.compare(&opened(&text).project), Ok(None));
    let unlisted = "21 accepting global states, listed in the JSON export";
    let without = text.replace("accepting: (0 | 0)", unlisted);
    assert!(refusal(&without).contains("open the JSON export"));
}

#[test]
fn a_damaged_export_is_refused_with_its_place() {
    let whole = r#"{"format": "foata-automaton", "version": 1, "processes": {"p": ["0", "1"]},
        "initial": [0], "letters": {"a": {"processes": ["p"], "transitions": [[[0], [1]]]}},
        "accepting": [[1]]}"#;
    assert_eq!(outline(&opened(whole).project), ">0 1* | 0 -a- 1");
    for (old, new, message) in [
        ("[[0], [1]]", "[[0], [2]]", "in “a”, “p” has no local state 2"),
        ("[\"p\"]", "[\"q\"]", "in “a”, “q” is not a process"),
        ("[[1]]}", "[[1, 0]]}", "in “accepting”, 1 local states are expected, not 2"),
        ("\"version\": 1", "\"version\": 2", "reads version 1 of the exported automaton"),
    ] {
        let error = refusal(&whole.replace(old, new));
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn aldebaran_keeps_a_prefix_closed_language_and_warns_of_any_other() {
    for_seeds(100, |rng| {
        let mut draft = random::automaton(rng, false);
        draft.letters = ["i", "send(1, 2)", "é"].map(String::from).into();
        draft.initial = Some(foata_core::State::new(rng.usize(..draft.states.len())));
        let is_closed = draft.states.iter().all(|state| state.accepting);
        let warnings = export::dfa_warnings(&draft.clone().into(), DfaFormat::Aut);
        assert_eq!(warnings.concat().contains("no accepting states"), !is_closed);
        let text = export::dfa(&draft.clone().into(), DfaFormat::Aut).unwrap();
        assert!(text.starts_with("des (0, "));
        draft.states.iter_mut().for_each(|state| state.accepting = true);
        let [written, read] = [&draft, &opened(&text).project.draft].map(Language::of);
        assert_eq!(written.unwrap().difference(&read.unwrap()), None);
    });
}

#[test]
fn the_error_state_of_ltsa_is_a_rejecting_sink() {
    let expected = ">0* 1* ERROR | 0 -x- 1; 0 -y- ERROR; 1 -x- ERROR; 1 -y- 0";
    check(&fault("error-state.aut"), expected, "ERROR, which rejects");
    assert!(refusal("des(0,1,1)\n(-1,x,0)").contains("line 2, column 1: a whole number"));
}

#[test]
fn a_blank_process_name_survives_dot() {
    let draft = Draft::clone(&opened(&fault("blank-process.json")).project.draft);
    let specification = foata_core::Specification::new(draft.clone()).unwrap();
    let options = Options::default();
    let automaton = Automaton::new(specification, options).unwrap();
    let shrink = Shrinking::asked(true, false);
    let extras = Extras { shrink, keep: true, ..Extras::default() };
    let answer = foata_answers::explore(&automaton, extras, &mut |_| ()).unwrap();
    let (table, names) = answer.kept.unwrap();
    let back = opened(&export::automaton_dot(&draft, &table, &names)).project;
    assert_eq!(back.draft.processes[0].name, " ");
    assert_eq!(Reference::new(&draft.into(), true).unwrap().compare(&back), Ok(None));
}

#[test]
fn what_is_not_a_plain_automaton_is_refused_by_name() {
    let aut = test_file("samples/lamp.aut");
    let generator = test_file("samples/kettle.gen");
    let module = test_file("samples/door.wmod");
    let component =
        |xml: &str| module.replace("</ComponentList>", &format!("{xml}</ComponentList>"));
    let guard = "<GuardActionBlock><Guards><IntConstant/></Guards></GuardActionBlock></Edge>";
    for (text, message) in [
        (aut.replace("1, 4, 3", "1, 5, 3"), "promises 5 transitions, and there are 4"),
        (aut.replace("i, 2", "i, 3"), "line 3, column 1: there is no state 3"),
        (aut.replace("i, 2", "i, 2 1/2 1"), "has probabilities"),
        (aut.replace("4, 3", "4, 3000000"), "the limit is 1000000"),
        (
            generator.replace("> empty <", "> 6 <"),
            "line 11, column 14: “6” is not among the states",
        ),
        (generator.replace("8 boil", "8 pour"), "the event “pour” is not in the alphabet"),
        (generator.replace("8 boil 1", "8 boil"), "needs a state, an event and a state"),
        (generator.replace("</Generator>", ""), "<Generator> is never closed"),
        (component("<VariableComponent Name=\"n\"/>"), "has a variable (“n”)"),
        (component("<ForeachComponent Name=\"i\"/>"), "has a foreach loop (“i”)"),
        (module.replacen("</Edge>", guard, 1), "has guards or actions (“door”)"),
        (module.replace("Source=\"any\"", "Source=\"all\""), "no node is called “all”"),
    ] {
        let error = refusal(&text);
        assert!(error.contains(message), "{message}: {error}");
    }
}

#[test]
fn several_files_are_a_part_each_and_keep_their_alphabets() {
    let file = |name: &str, text: &str| (name.to_owned(), opened(text));
    let files = vec![
        file("models/kettle.gen", &test_file("samples/kettle.gen")),
        file("models/tap.csv", "from,letter,to\n->*s,fill,t\n*t,spill,s"),
        file("other/tap.csv", "from,letter,to\n->*s,wait,s"),
    ];
    let project: Project = combine(files).unwrap().project;
    let names: Vec<&str> = project.draft.processes.iter().map(|it| it.name.as_str()).collect();
    assert_eq!(names, ["kettle", "tap", "tap_2"]);
    let flat = project.flatten(&mut |_| ()).unwrap();
    // The kettle has spill and never allows it, so the tap fills once.
    assert_eq!((flat.draft.states.len(), flat.draft.transitions.len()), (5, 9));
}
