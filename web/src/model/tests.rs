//! The reducer, driven as the page drives it, with the worker's jobs done on the spot.

use std::rc::Rc;

use foata_core::{Bag, Construction, Letter, Options, Phase, Process, State as Q};
use foata_formats::import::Reading;
use foata_formats::{Point, TestWords, file, link};
use foata_oracle::random::{Rng, for_seeds};
use foata_wasm::jobs::Worker;
use foata_wasm::protocol::Job;

use super::*;

impl State {
    fn act(&mut self, action: Action) -> &mut Self {
        let mut effects = Vec::new();
        self.update(action, &mut effects);
        for effect in effects {
            if let Effect::Work(lane, purpose, request) = effect {
                self.act(Action::Reply(
                    lane,
                    purpose,
                    Rc::new(Worker::default().handle(&request, &mut |_| ())),
                ));
            }
        }
        self
    }

    fn rows(&self) -> Vec<String> {
        self.shown()
            .unwrap()
            .1
            .rows
            .iter()
            .map(|row| Names::exact(self.draft()).local(row.role, &row.local))
            .collect()
    }
}

fn opened(link: &str) -> State {
    State::default().act(Action::OpenLink(link.into())).clone()
}

fn any_edit(rng: &mut Rng, state: &State) -> Option<Action> {
    let draft = state.draft();
    let [q, r] = [(); 2].map(|_| rng.choice(0..draft.states.len()).map(Q::new));
    let [p, o] = [(); 2].map(|_| rng.choice(0..draft.processes.len()).map(Process::new));
    let (a, yes) = (rng.choice(0..draft.letters.len()).map(Letter::new), rng.bool());
    let text = rng.choice(["a", "q1", "a, b", "ε", "", "<é>", "\"x,y\" c", "(", "p1"])?.to_owned();
    let point = Point(rng.i32(-300..300), rng.i32(-300..300));
    let arrow = rng.choice(&draft.transitions).map(|t| (t.from, t.to));
    let selection = Selection {
        states: q.into_iter().chain(r.filter(|_| yes)).collect(),
        arrows: arrow.into_iter().collect(),
    };
    Some(Action::Edit(match rng.u8(..26) {
        0 | 1 => Edit::AddState(yes.then_some(point)),
        2 => Edit::Move(vec![(q?, point)]),
        3 => Edit::RenameState(q?, text),
        4 => Edit::SetInitial(q?),
        5 => Edit::SetAccepting(selection.states, yes),
        6 => Edit::Delete(selection),
        7 | 8 => Edit::Label(q?, r?, text),
        9 => Edit::Bend(arrow?.0, arrow?.1, yes.then_some(point.0)),
        10 => Edit::Targets(q?, a, text),
        11 => Edit::Paste(Rc::new(selection_as_project(&state.project, &selection))),
        12 => Edit::AddProcess,
        13 => Edit::RenameProcess(p?, text),
        14 => Edit::SwapProcesses(p?, o?),
        15 => Edit::RemoveProcess(p?),
        16 | 17 => Edit::Assign(vec![p?], vec![a?], yes),
        18 => Edit::NameLetter(a.filter(|_| yes), text),
        19 => Edit::RemoveLetter(a?),
        20 => Edit::UseBags(vec![Bag { outer: p?, inner: vec![o?] }]),
        21 => Edit::Describe(text, "notes".into()),
        22 => Edit::Words(TestWords { accept: vec![text], reject: Vec::new() }),
        23 if yes => Edit::Clear,
        24 => {
            return Some(Action::OpenFile(
                "t.csv".into(),
                b"q,a\n->s,t\n*t,s".as_slice().into(),
                Reading::Lists,
            ));
        }
        _ => {
            let job = rng.choice([
                Job::Tidy,
                Job::Determinise,
                Job::Minimise,
                Job::Expression("(ab)*".into()),
            ])?;
            return Some(Action::Start(Lane::Redraw, job, Purpose::Redraw));
        }
    }))
}

#[test]
fn any_edits_undo_to_the_start_and_every_stage_survives_a_file_and_a_link() {
    for_seeds(150, |rng| {
        let mut state = opened(
            rng.choice([
                "#example=running&step=9",
                "#example=two-of&n=3",
                "#example=pipeline&step=4",
            ])
            .unwrap(),
        );
        let mut stages = vec![state.project.clone()];
        for _ in 0..25 {
            let (Some(action), document) = (any_edit(rng, &state), state.document) else {
                continue;
            };
            state.act(action);
            if state.project != stages[stages.len() - 1] || state.document != document {
                stages.push(state.project.clone());
            }
            assert!(state.project.is_laid_out());
            assert_eq!(file::read(&file::write(&state.project)).unwrap(), *state.project);
            assert_eq!(link::read(&link::write(&state.project).unwrap()).unwrap(), *state.project);
        }
        for stage in stages.iter().rev().skip(1) {
            assert_eq!(state.act(Action::Undo).project, *stage);
        }
        assert!(!state.can_undo());
        for stage in &stages[1..] {
            assert_eq!(state.act(Action::Redo).project, *stage);
        }
    });
}

#[test]
fn switching_constructions_keeps_the_word_and_the_moment() {
    let mut state = opened("#example=running&step=15&phase=expand");
    state
        .act(Action::Choose(Options { construction: Construction::Counter, ..Options::default() }));
    assert_eq!(state.moment(), Moment { step: 15, phase: Phase::Expand });
    assert_eq!(state.rows()[0], "q0, 8, {a}{b}{c,d}{b}{a}{b}");
}

#[test]
fn an_edit_in_mid_run_recomputes_it_and_undo_returns_to_the_same_moment() {
    let mut state = opened("#example=running&step=8");
    let before = state.rows();
    state.act(Action::Edit(Edit::Label(Q::new(0), Q::new(3), String::new())));
    assert_eq!(state.moment(), Moment { step: 1, phase: Phase::Expand });
    assert!(state.shown().unwrap().1.blocked().is_some());
    assert_eq!(state.act(Action::Undo).rows(), before);
}

#[test]
fn stepping_back_from_a_blocked_letter_lands_on_the_one_before() {
    let mut state = opened("#example=running&word=abccab&step=6");
    assert_eq!(state.moment(), Moment { step: 4, phase: Phase::Expand });
    assert_eq!(
        state.clone().act(Action::Go(Go::PreviousPhase)).moment(),
        Moment { step: 4, phase: Phase::Synchronise }
    );
    assert_eq!(state.act(Action::Go(Go::PreviousLetter)).moment(), Moment::after(3));
}

#[test]
fn renaming_a_letter_reaches_the_words() {
    let mut state = opened("#example=running&word=(ab)^2&step=4");
    state.act(Action::Edit(Edit::Words(TestWords {
        accept: vec!["aba".into()],
        reject: vec!["cd b".into()],
    })));
    state.act(Action::Edit(Edit::NameLetter(Some(Letter::new(0)), "ask".into())));
    assert_eq!(
        (state.project.run.word.as_str(), state.moment()),
        ("ask b ask b", Moment::after(4))
    );
    assert_eq!(
        state.project.words,
        TestWords { accept: vec!["ask b ask".into()], reject: vec!["cd b".into()] }
    );
    assert_eq!(*state.derived.verdicts, [Ok(true), Ok(false)]);
}

#[test]
fn a_typed_or_replaced_word_is_undone_before_anything_older() {
    let mut state = opened("#example=running&word=ab&step=2");
    for text in ["c", "cd", "cdb"] {
        state.act(Action::Type(text.into()));
    }
    assert_eq!(state.moment(), Moment::after(3));
    state.act(Action::Random(1)).act(Action::Edit(Edit::RemoveLetter(Letter::new(2))));
    assert!(state.derived.word_error.is_none() && !state.project.run.word.contains('c'));
    assert_eq!(state.act(Action::Undo).act(Action::Undo).project.run.word, "cdb");
    let mut effects = Vec::new();
    state.update(Action::Undo, &mut effects);
    assert_eq!((state.project.run.word.as_str(), effects), ("ab", Vec::new()));
}

#[test]
fn work_on_a_lessons_page_outlives_a_look_at_the_other_tabs() {
    let mut state = opened("#example=running");
    let edited =
        state.act(Action::Lesson(3, 1)).act(Action::Edit(Edit::AddState(None))).project.clone();
    assert_eq!(state.act(Action::Tab(Tab::Automaton)).project, edited);
    assert_eq!(state.act(Action::Tab(Tab::Run)).project.title, "Running example");
    assert_eq!(state.act(Action::Tab(Tab::Learn)).project, edited);
}

#[test]
fn a_failed_import_leaves_the_project_alone() {
    let mut state = opened("#example=shuffle&step=3");
    let before = state.project.clone();
    state.act(Action::OpenFile(
        "x.json".into(),
        b"{\"version\": 1,".as_slice().into(),
        Reading::Lists,
    ));
    assert!(state.project == before && !state.can_undo());
    assert!(state.notices[0].heading.starts_with("x.json was not opened: line 1"));
}

#[test]
fn leaving_the_lessons_gives_back_the_work_and_its_history() {
    let mut state = opened("#example=shuffle");
    let original = state.project.clone();
    let edited = state.act(Action::Edit(Edit::AddProcess)).project.clone();
    state.act(Action::Tab(Tab::Learn)).act(Action::Edit(Edit::Clear)).act(Action::Lesson(3, 1));
    assert!(state.document.scratch && !state.can_undo());
    assert_eq!(state.act(Action::Tab(Tab::Run)).project, edited);
    assert_eq!(state.act(Action::Undo).project, original);
}

#[test]
fn no_task_is_done_before_the_learner_does_it() {
    for (lesson, each) in crate::learn::lessons().iter().enumerate() {
        let mut state = opened("#example=running");
        for page in 0..each.pages().len() {
            assert!(state.act(Action::Lesson(lesson, page)).notices.is_empty());
        }
        assert_eq!(state.learning.stored(), "", "{}", each.name);
    }
}
