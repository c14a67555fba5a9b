//! Random edits.

use foata_core::{Bag, Letter, Process, State};
use foata_formats::Point;
use foata_oracle::random::Rng;

use super::*;

pub fn any_edit(rng: &mut Rng, state: &PageState) -> Option<Edit> {
    let draft = state.draft();
    let [q, r] = [(); 2].map(|_| rng.choice(0..draft.states.len()).map(State::new));
    let [p, o] = [(); 2].map(|_| rng.choice(0..draft.processes.len()).map(Process::new));
    let a = rng.choice(0..draft.letters.len()).map(Letter::new);
    let yes = rng.bool();
    let text = rng.choice(["a", "q1", "a, b", "ε", "", "<é>", "\"x,y\" c", "(", "p1"])?.to_owned();
    let point = Point(rng.i32(-300..300), rng.i32(-300..300));
    let arrow = rng.choice(&draft.transitions).map(|t| (t.from, t.to));
    let list = if yes { WordList::Accept } else { WordList::Reject };
    let selection = any_selection(rng, state);
    Some(match rng.u8(..29) {
        0 | 1 => Edit::Drawing(DrawingEdit::AddState(yes.then_some(point))),
        2 => Edit::Drawing(DrawingEdit::Move(vec![(q?, point)])),
        3 => Edit::Drawing(DrawingEdit::RenameState { state: q?, name: text }),
        4 => Edit::Drawing(DrawingEdit::SetInitial(q?)),
        5 => Edit::Drawing(DrawingEdit::SetAccepting { states: selection.states, accepting: yes }),
        6 => Edit::Drawing(DrawingEdit::Delete(selection)),
        7 => Edit::Drawing(DrawingEdit::Label { from: q?, to: r?, text }),
        8 => Edit::Drawing(DrawingEdit::Connect { from: q?, to: r?, text }),
        9 => Edit::Drawing(DrawingEdit::Bend {
            from: arrow?.0,
            to: arrow?.1,
            bend: yes.then_some(point.0),
        }),
        10 => Edit::Drawing(DrawingEdit::Targets { from: q?, letter: a, text }),
        11 => Edit::Drawing(DrawingEdit::Paste(Rc::new(state.drawing().part(&selection)))),
        12 => Edit::AddProcess,
        13 => Edit::RenameProcess { process: p?, name: text },
        14 => Edit::SwapProcesses { process: p?, other: o? },
        15 => Edit::RemoveProcess(p?),
        16 | 17 => Edit::Assign { processes: vec![p?], letters: vec![a?], takes_part: yes },
        18 => Edit::NameLetter { letter: if yes { a } else { None }, name: text },
        19 => Edit::RemoveLetter(a?),
        20 => Edit::UseBags(vec![Bag { outer: p?, inner: vec![o?] }]),
        21 => Edit::Describe { title: text, notes: "notes".into() },
        22 => Edit::AddTestWord { list, text: if rng.bool() { text } else { "(ab)^9000".into() } },
        23 => Edit::RemoveTestWord { list, text },
        24 => Edit::Regroup { process: p?, host: if yes { o } else { None } },
        25 => Edit::Root(p?),
        26 => Edit::Bags(Vec::new()),
        27 => Edit::Drawing(DrawingEdit::AddTransition { from: q?, letter: a?, to: r? }),
        _ if yes => Edit::Drawing(DrawingEdit::Clear),
        _ => return None,
    })
}

pub fn any_selection(rng: &mut Rng, state: &PageState) -> Selection {
    let draft = state.draft();
    let count = rng.usize(..3);
    let arrow = rng.choice(&draft.transitions).map(|t| (t.from, t.to));
    Selection {
        states: rng.choose_multiple(State::all(draft.states.len()), count),
        arrows: arrow.into_iter().collect(),
    }
}
