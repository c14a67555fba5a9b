//! Opening other tools' files that are large, or that say much in a few bytes.

use foata_formats::import::{self, Choices, Opened};

use crate::{Comparison, Work};

/// With four transitions from each state, the largest file is just within the limit of 64 MB.
const STATES: usize = 875_000;
const LETTERS: [&str; 4] = ["a", "b", "c", "d"];
const GENERATORS: usize = 100;
const MARKINGS: usize = 100_000;

/// The workloads of importing. They are measured natively only, as the page asks before it opens
/// files of this size.
pub const COMPARISONS: [Comparison; 4] = [
    Comparison { name: "import/aut", baseline: None },
    Comparison { name: "import/gen", baseline: None },
    Comparison { name: "import/many-generators", baseline: None },
    Comparison { name: "import/wmod-markings", baseline: None },
];

pub(crate) fn prepare(name: &str) -> Work {
    match name {
        "aut" => opening(aldebaran(), STATES * LETTERS.len()),
        "gen" => opening(generator(), STATES * LETTERS.len()),
        "many-generators" => refusing(many_generators(), GENERATORS),
        "wmod-markings" => opening(module_with_markings(), MARKINGS),
        _ => panic!("there is no file “{name}” to import"),
    }
}

fn open(text: &str) -> Result<Opened, foata_formats::Error> {
    import::open_without_product(text.as_bytes(), Choices::default())
}

fn opening(text: String, size: usize) -> Work {
    Box::new(move || {
        std::hint::black_box(open(&text).expect("a sound file"));
        size
    })
}

fn refusing(text: String, size: usize) -> Work {
    Box::new(move || {
        assert!(open(&text).is_err(), "the file is past a limit");
        size
    })
}

/// The transitions of one large automaton, with states from 0, each written by `line`.
fn transitions(line: impl Fn(usize, &str, usize) -> String) -> String {
    let mut text = String::new();
    for from in 0..STATES {
        for (index, letter) in LETTERS.iter().enumerate() {
            text += &line(from, letter, (from * LETTERS.len() + index) % STATES);
        }
    }
    text
}

fn aldebaran() -> String {
    let lines = transitions(|from, letter, to| format!("({from},{letter},{to})\n"));
    format!("des (0, {}, {STATES})\n{lines}", STATES * LETTERS.len())
}

fn generator() -> String {
    let lines = transitions(|from, letter, to| format!("{} \"{letter}\" {}\n", from + 1, to + 1));
    let all = format!("<Consecutive> 1 {STATES} </Consecutive>");
    format!(
        "<Generator> <Alphabet> {} </Alphabet> <States> {all} </States>\n\
         <TransRel>\n{lines}</TransRel>\n\
         <InitStates> 1 </InitStates> <MarkedStates> {all} </MarkedStates> </Generator>",
        LETTERS.join(" ")
    )
}

/// Each generator is within the limit on states, and all together are far past it.
fn many_generators() -> String {
    let generator = "<Generator> <States> <Consecutive> 1 1000000 </Consecutive> </States> \
                     <TransRel> 1 a 1 </TransRel> </Generator>\n";
    format!("<GeneratorVector>\n{}</GeneratorVector>", generator.repeat(GENERATORS))
}

/// Each state has a marking of its own.
fn module_with_markings() -> String {
    let node = |number| {
        format!(
            "<SimpleNode Name='s{number}'><EventList><SimpleIdentifier Name='m{number}'/>\
             </EventList></SimpleNode>\n"
        )
    };
    let nodes: String = (0..MARKINGS).map(node).collect();
    format!(
        "<Module Name='m'><ComponentList><SimpleComponent Kind='PLANT' Name='A'><Graph>\
         <NodeList>{nodes}</NodeList></Graph></SimpleComponent></ComponentList></Module>"
    )
}
