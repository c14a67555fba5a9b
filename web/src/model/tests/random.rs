//! Random edits.

use foata_core::{Bag, Draft, Letter, Process, State};
use foata_formats::Point;
use foata_oracle::random::Rng;

use super::*;

fn any_text(rng: &mut Rng) -> Option<String> {
    let texts = ["a", "q1", "a, b", "ε", "", "<é>", "\"x,y\" c", "(", "p1", "c^2", "0 0"];
    Some(rng.choice(texts)?.to_owned())
}

pub fn any_edit(rng: &mut Rng, state: &PageState) -> Option<Edit> {
    let draft = state.draft();
    let [p, o] = [(); 2].map(|_| rng.choice(0..draft.processes.len()).map(Process::new));
    let a = rng.choice(0..draft.letters.len()).map(Letter::new);
    let yes = rng.bool();
    let text = any_text(rng)?;
    let list = if yes { WordList::Accept } else { WordList::Reject };
    Some(match rng.u8(..38) {
        0..=13 => match rng.choice(state.derived.parts.iter().enumerate()) {
            Some((index, part)) => {
                DrawingId::Part(index).edit(any_drawing_edit(rng, &part.drawing)?)
            }
            None => any_drawing_edit(rng, state.drawing())?.into(),
        },
        14 => Edit::AddProcess,
        15 => Edit::RenameProcess { process: p?, name: text },
        16 => Edit::SwapProcesses { process: p?, other: o? },
        17 => Edit::RemoveProcess(p?),
        18 | 19 => Edit::Assign { processes: vec![p?], letters: vec![a?], takes_part: yes },
        20 => Edit::NameLetter { letter: if yes { a } else { None }, name: text },
        21 => Edit::RemoveLetter(a?),
        22 => Edit::UseBags(vec![Bag { outer: p?, inner: vec![o?] }]),
        23 => Edit::Describe { title: text, notes: "notes".into() },
        24 => Edit::AddTestWord { list, text: if rng.bool() { text } else { "(ab)^9000".into() } },
        25 => Edit::RemoveTestWord { list, text },
        26 => Edit::Regroup { process: p?, host: if yes { o } else { None } },
        27 => Edit::Root(p?),
        28 => Edit::Bags(Vec::new()),
        29 => Edit::AddPart { name: text, drawing: None },
        30 => Edit::ProcessPerPart,
        31 => Edit::AcceptTogether(yes.then_some(text)),
        32 => Edit::ToggleTuple(
            state.project.network.as_ref().and(state.trial().own.tuple(1))?.into(),
        ),
        33 => Edit::DropExercise,
        _ => {
            let index = rng.choice(0..state.derived.parts.len())?;
            let edit = match rng.u8(..4) {
                0 => PartEdit::Describe { name: text, listed: any_text(rng)? },
                1 => PartEdit::Duplicate { name: text, letters: vec![any_text(rng)?; 2] },
                2 => PartEdit::Swap(rng.usize(..state.derived.parts.len())),
                _ => PartEdit::Remove,
            };
            Edit::Part { index, edit }
        }
    })
}

fn any_drawing_edit(rng: &mut Rng, drawing: &Drawing) -> Option<DrawingEdit> {
    let draft = &drawing.draft;
    let [q, r] = [(); 2].map(|_| rng.choice(0..draft.states.len()).map(State::new));
    let a = rng.choice(0..draft.letters.len()).map(Letter::new);
    let yes = rng.bool();
    let text = any_text(rng)?;
    let point = Point(rng.i32(-300..300), rng.i32(-300..300));
    let arrow = rng.choice(&draft.transitions).map(|t| (t.from, t.to));
    let selection = any_selection(rng, draft);
    Some(match rng.u8(..15) {
        13 => DrawingEdit::AddCorner { from: q?, letters: [a?; 2], to: r?, opposite: q? },
        0 | 1 => DrawingEdit::AddState(yes.then_some(point)),
        2 => DrawingEdit::Move(vec![(q?, point)]),
        3 => DrawingEdit::RenameState { state: q?, name: text },
        4 => DrawingEdit::SetInitial(q?),
        5 => DrawingEdit::SetAccepting { states: selection.states, accepting: yes },
        6 => DrawingEdit::Delete(selection),
        7 => DrawingEdit::Label { from: q?, to: r?, text },
        8 => DrawingEdit::Connect { from: q?, to: r?, text },
        9 => DrawingEdit::Bend { from: arrow?.0, to: arrow?.1, bend: yes.then_some(point.0) },
        10 => DrawingEdit::Targets { from: q?, letter: a, text },
        11 => DrawingEdit::Paste(Rc::new(drawing.part(&selection))),
        12 => DrawingEdit::SetTarget { from: q?, letter: a?, to: r? },
        _ if yes => DrawingEdit::Clear,
        _ => return None,
    })
}

pub fn any_selection(rng: &mut Rng, draft: &Draft) -> Selection {
    let count = rng.usize(..3);
    let arrow = rng.choice(&draft.transitions).map(|t| (t.from, t.to));
    Selection {
        states: rng.choose_multiple(State::all(draft.states.len()), count),
        arrows: arrow.into_iter().collect(),
    }
}
