//! Any action at any time, with replies and clicks that come late, and the page drawn throughout.

use std::collections::HashSet;
use std::mem::discriminant;
use std::rc::Rc;

use foata_core::{ConstructionKind, Cut, Letter, Phase, Process, Recipe, Weakening};
use foata_formats::exercise::{Start, Task};
use foata_formats::export::{DfaFormat, RunFigure};
use foata_formats::syntax::Spelling;
use foata_oracle::random::{Rng, for_seeds};
use foata_scene::scene::Moment;
use foata_worker::Subject;
use foata_worker::jobs::{
    AutomatonFormat, CompareAnswer, Content, Destination, Explore, Method, NamedFile, Redrawing,
    Setting, Shrinking, Target, Verify,
};
use foata_worker::parcel::Parcel;
use foata_worker::protocol::{Answer, AnyJob, JobId, Reply, Request};
use yew::prelude::*;

use crate::model::tests::random::{any_edit, any_selection};
use crate::model::tests::safety::Watch;
use crate::model::tests::{Page, Storage, file, hurried, opened, replies};
use crate::model::*;
use crate::ui::Dispatch;

const LINKS: [&str; 31] = [
    "#tour=lecture&stop=14",
    include_str!("../../crates/formats/tests/frozen/v1-tour-link.txt"),
    "#lesson=goal&page=repair",
    "#lesson=cut&page=gap",
    "#example=dinner&step=9&show=brackets,cuts",
    "#example=office&step=9&show=views:1.9,large",
    "#example=projections&show=sit-out:2",
    "#example=gossip&step=4&predict=1",
    "#example=two-locks&step=7&tab=automaton",
    "#example=two-of&n=7&construction=general&step=11",
    "#example=running&word=&predict=1",
    "#example=running&step=9&predict=1",
    "#example=running&word=(abcdb)^1500&step=7000",
    "#example=shuffle&keep=1&step=4",
    "#example=two-of&n=3&step=12&final=1",
    "#example=two-of&n=34&tab=automaton",
    "#example=parity&k=2&tab=automaton",
    "#example=parity&k=least",
    "#example=philosophers&n=2&step=5",
    "#example=philosophers-eating&n=2&step=99",
    "#example=servers&step=6&phase=synchronise",
    "#example=pipeline&step=4&predict=1",
    "#example=tight-cut&keep=4&step=7",
    "#lesson=views&page=2",
    "#lesson=bags&page=2",
    "#example=figure-one&tab=parts&step=3",
    "#example=buffer&step=11",
    "#example=two-locks&step=8",
    "#example=mutex&tab=parts",
    include_str!("../../crates/formats/tests/frozen/v2-link.txt"),
    "#v1=cut",
];

const BUDGET: usize = 300;

const FILES: [&str; 4] =
    ["q,a\n->s,t\n*t,s", "digraph { a -> b [label=\"x,y\"]; b -> a }", "{\"version\": 1,", ""];

/// The number of kinds of [`Action`], and of [`Edit`], so that a new one cannot be left out here.
fn kinds_in(source: &str, name: &str) -> usize {
    let body = source.split(&format!("pub enum {name} {{")).nth(1).unwrap().split("\n}").next();
    let lines = body.unwrap().lines().filter_map(|line| line.strip_prefix("    "));
    lines.filter(|line| line.starts_with(char::is_uppercase)).count()
}

fn any_job(rng: &mut Rng, state: &PageState) -> Option<Action> {
    let destination = Destination::text("file");
    let figure =
        rng.choice([RunFigure::Trace, RunFigure::History, RunFigure::Phases(state.moment().step)])?;
    let target = rng.choice(0..state.derived.parts.len()).map_or(Target::Whole, Target::Part);
    let expression = Redrawing::Expression { text: "(ab)*".into(), spelling: Spelling::Characters };
    let method = rng.choice([Method::Synthesis, Method::Shrinking(state.jobs.shrinking_keeps)])?;
    let work = match rng.u8(..22) {
        0 => Work::Redraw { redrawing: Redrawing::Tidy, target },
        1 => Work::Redraw { redrawing: Redrawing::Determinise, target },
        2 => Work::Redraw { redrawing: Redrawing::Minimise, target },
        3 => Work::Redraw { redrawing: expression, target },
        13 => Work::Redraw { redrawing: expression, target: Target::NewPart("p1".into()) },
        14 => Work::Redraw { redrawing: Redrawing::Flatten, target: Target::Whole },
        15 => Work::EditSmall(method),
        16 => Work::Synthesise,
        17 => Work::CompareConstructions,
        18 => Work::ExportSmall { method, format: AutomatonFormat::Tikz, destination },
        19 => Work::Export { content: Content::PartsSvg, destination },
        20 => Work::TryRandomRuns,
        4 => Work::SuggestBags,
        5 => Work::Explore,
        6 => Work::Verify,
        7 => Work::Shrink,
        8 => Work::Plot,
        9 => Work::FindBreakage,
        10 => {
            let format = if rng.bool() { AutomatonFormat::Dot } else { AutomatonFormat::Json };
            Work::ExportExplored { format, destination }
        }
        11 => {
            let format = rng.choice([DfaFormat::Jff, DfaFormat::Svg])?;
            Work::Export { content: Content::Dfa(format), destination }
        }
        12 => Work::Export { content: Content::Svg(figure), destination },
        _ => Work::Export { content: Content::Beamer, destination },
    };
    Some(Action::Start(work))
}

fn any_keeping(rng: &mut Rng, state: &PageState) -> Option<Action> {
    let Some(listed) = rng.choice(state.library.projects.iter()) else {
        return Some(Action::Dialog(Some(Dialog::Library)));
    };
    let key = listed.key.clone();
    let all = [
        Keeping::Open(key.clone()),
        Keeping::Duplicate(key.clone()),
        Keeping::Rename { key: key.clone(), title: "Renamed".into() },
        Keeping::Delete(key.clone()),
        Keeping::Restore(key),
        Keeping::List,
        Keeping::DownloadAll,
    ];
    rng.choice(all).map(Action::from)
}

fn any_about_parts(rng: &mut Rng, state: &PageState) -> Option<Action> {
    let part = rng.choice(state.derived.parts.iter().enumerate());
    let index = part.map(|(index, _)| index);
    let start = rng.choice([Start::Blank, Start::Projections, Start::WithoutPart(1)])?;
    let task = if rng.bool() { Task::Model } else { Task::Distribute };
    let given = |text: &str| NamedFile { name: "f".into(), bytes: text.into(), unreadable: None };
    Some(match rng.u8(..14) {
        0 => Action::SelectInPart {
            index: index?,
            selection: any_selection(rng, &part?.1.drawing.draft),
        },
        1 => Action::TakeFiles(vec![given(rng.choice(FILES)?), given(rng.choice(LINKS)?)]),
        2 => Action::OpenPileAsParts,
        3 => {
            let ids = rng.choice(state.mark_rows().iter()).map(|row| row.id).into_iter().collect();
            Action::Marking(rng.choice([
                Marking::AddPile,
                Marking::AddLinks("Ada #example=mutex".into()),
                if task == Task::Model { Marking::Remove(ids) } else { Marking::Restore(ids) },
                Marking::Save(state.document),
                Marking::Discard(state.document),
            ])?)
        }
        4 => Action::SetExercise(Setting {
            task,
            statement: "Do.".into(),
            start: rng.bool().then_some(start),
        }),
        5 => Action::Distribute(start),
        6 => Action::OpenReference,
        7 => Action::LoadProduct,
        8 => Action::EnlargePart(index),
        9 => Action::Menu(rng.choice([
            Some(Menu::Parts),
            Some(Menu::Exercise),
            index.map(Menu::Part),
        ])?),
        10 | 11 => Action::Tab(Tab::Parts),
        _ => Action::Dialog(rng.choice([
            Some(Dialog::AddPart),
            Some(Dialog::AcceptingTogether),
            Some(Dialog::ByHand),
            Some(Dialog::SetExercise),
            Some(Dialog::Pile),
            Some(Dialog::Marks),
            index.map(Dialog::Part),
            index.map(Dialog::DuplicatePart),
            index.map(|index| Dialog::Expression(DrawingId::Part(index))),
        ])?),
    })
}

fn any_for_teaching(rng: &mut Rng, state: &PageState) -> Option<Action> {
    let process = rng.choice(0..state.draft().processes.len()).map(Process::new);
    let stop = rng.usize(..4);
    Some(match rng.u8(..14) {
        0..=3 => Action::Lens(rng.choice([
            None,
            Some(Lens::Views(process.into_iter().collect())),
            Some(Lens::Words),
            Some(Lens::SitOut(process)),
            Some(Lens::Brackets),
        ])?),
        4 => {
            let word = state.derived.run.as_ref()?.timeline.word();
            Action::Reorder(word.iter().take(stop).rev().copied().collect())
        }
        5 => Action::Reveal,
        6 => Action::AskAgain,
        7 => Action::Arrange(Arrangement::default()),
        8 => {
            let drawer = if rng.bool() { Drawer::Letters } else { Drawer::Options };
            Action::Drawer { drawer, is_open: rng.bool() }
        }
        9 if rng.bool() => Action::Welcome(rng.bool()),
        9 => Action::Dialog(Some(Dialog::Tour)),
        _ => Action::Tour(rng.choice([
            Touring::Collect,
            Touring::Collect,
            Touring::Caption { stop, text: "<b>".into() },
            Touring::MoveDown(stop),
            Touring::Remove(stop),
            Touring::Replace(Rc::default()),
            Touring::Adopt,
            Touring::CopyLink,
            Touring::Start(stop),
            Touring::GoTo(stop),
            Touring::Leave,
        ])?),
    })
}

/// Something that the page could offer in this `state`, or be sent.
fn any_action(rng: &mut Rng, state: &PageState) -> Option<Action> {
    let draft = state.draft();
    let yes = rng.bool();
    let letter = rng.choice(0..draft.letters.len()).map(Letter::new);
    let process = rng.choice(0..draft.processes.len()).map(Process::new);
    let text = rng.choice(["", "a", "abcdb", "(ab)^4000", "a1 a2 c", "{a}{b}", "x(", "no", "1"])?;
    let moment = Moment { step: rng.usize(..20), phase: *rng.choice(Phase::ALL)? };
    let lane = rng.choice(Lane::ALL)?;
    Some(match rng.u8(..110) {
        94..=103 => any_for_teaching(rng, state)?,
        76..=87 => any_about_parts(rng, state)?,
        0..=7 | 88..=93 => Action::Edit(any_edit(rng, state)?),
        8..=11 => Action::Undo,
        12 | 13 => Action::Redo,
        14 => Action::Select(any_selection(rng, draft)),
        15 if yes => Action::CopySelection,
        15 => Action::Copied(state.clip_selection()?),
        16 if yes => Action::New,
        16 => Action::OpenAddress(rng.choice(LINKS)?.into()),
        17 | 18 => Action::OpenLink(rng.choice(LINKS)?.into()),
        19 => file("file", rng.choice(FILES)?),
        20 if yes => Action::SaveFile,
        20 => Action::CopyLink,
        21 => Action::Type(text.into()),
        22 | 23 => Action::Append(letter?),
        24 => Action::DropLetter,
        25 => Action::Random(rng.u32(..)),
        26 if yes => Action::Load(vec![letter?; 3]),
        26 => Action::LoadTyped(text.into()),
        27..=30 => Action::Go(Go::NextPhase),
        31 | 32 => Action::Go(rng.choice([
            Go::Start,
            Go::End,
            Go::PreviousPhase,
            Go::NextLetter,
            Go::PreviousLetter,
            Go::To(moment),
        ])?),
        33 | 34 => Action::Choose(Recipe::new(
            *rng.choice(ConstructionKind::ALL)?,
            *rng.choice(Cut::ALL)?,
            yes.then(|| rng.u32(..5)),
        )),
        35 => Action::Weaken(Weakening {
            keep: yes.then(|| rng.u32(..5)),
            modulus: rng.bool().then(|| rng.u32(..7)),
        }),
        36 => Action::Predict(rng.u8(..4) > 0),
        37 => Action::Guess(vec![text.into(); 3]),
        38 => Action::Play(yes),
        39 => Action::Tick,
        40 => Action::PauseRun(yes),
        41 => Action::Speed(100),
        42 => Action::Finale(yes),
        43 => Action::Hasse(yes),
        44 => Action::History(yes),
        45 => Action::Compare(yes),
        46 => Action::Point(process),
        47 => Action::Spotlight(rng.choice([
            None,
            Some(Spotlight::Fairness),
            Some(Spotlight::Bag(1)),
            Some(Spotlight::Doomed),
            Some(Spotlight::Stuck),
        ])?),
        48..=50 => Action::Tab(rng.choice([Tab::Run, Tab::Run, Tab::Automaton, Tab::Learn])?),
        51 => Action::SpecView(rng.choice([
            SpecView::Drawing,
            SpecView::Product,
            SpecView::Table,
            SpecView::Dining,
        ])?),
        52 => Action::ProcessView(rng.choice([
            ProcessView::Letters,
            ProcessView::Independence,
            ProcessView::Bags,
        ])?),
        53 if yes => Action::Maximise(rng.bool()),
        53 => Action::Present(rng.bool()),
        54 => Action::Menu(rng.choice([None, Some(Menu::File), Some(Menu::Specification)])?),
        55..=57 => Action::Dialog(rng.choice([
            None,
            Some(Dialog::Library),
            Some(Dialog::Details),
            Some(Dialog::Share),
            Some(Dialog::Export),
            Some(Dialog::Help),
            Some(Dialog::Expression(DrawingId::Whole)),
            Some(Dialog::Paste),
            process.map(Dialog::Process),
            Some(Dialog::Letter(letter)),
            Some(Dialog::Term("cut")),
        ])?),
        58 if yes => {
            Action::Resize(WindowSize { width: rng.f64() * 2000.0, height: rng.f64() * 1200.0 })
        }
        58 if rng.bool() => Action::WorkerDownload(rng.choice([
            WorkerDownload::Idle,
            WorkerDownload::Running,
            WorkerDownload::TimedOut,
        ])?),
        58 => Action::Persistent(rng.bool()),
        59 if yes => Notice::new(Tone::Passing, text).into(),
        59 => Action::Dismiss(state.notices.first()?.heading.clone()),
        60 => rng.choice(&state.notices.first()?.offers)?.action.clone(),
        61 => Action::Escape,
        62..=67 => any_job(rng, state)?,
        68 if yes => Action::Cancel(lane),
        68 => Action::Retry(lane),
        69 => match rng.u8(..6) {
            0 => Action::ShrinkKeeping(if yes { Shrinking::Safe } else { Shrinking::LanguageOnly }),
            1 => Action::PlotMembers(yes),
            2 => Action::Walk(
                rng.choice(0..state.draft().letters.len()).map(Letter::new).into_iter().collect(),
            ),
            _ => Action::Budget(rng.choice([20, BUDGET])?),
        },
        70 | 71 => Action::Search(Query {
            table: if yes { TableKind::Transitions } else { TableKind::LocalStates },
            subject: rng.usize(..4),
            text: rng.choice(["", "a"])?.into(),
            skip: rng.choice([0, 12])?,
        }),
        72 if yes => {
            Action::Lesson { lesson: rng.usize(..lessons::all().len()), page: rng.usize(..4) }
        }
        72 => Action::Answer(text.into()),
        _ => any_keeping(rng, state)?,
    })
}

#[derive(PartialEq, Properties)]
struct WholeProps {
    page: Html,
}

#[function_component]
fn Whole(WholeProps { page }: &WholeProps) -> Html {
    page.clone()
}

pub fn render(state: &Rc<PageState>) -> String {
    let page = crate::shell::page(state, &Dispatch::default());
    let html = yew::LocalServerRenderer::<Whole>::with_props(WholeProps { page }).render();
    let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
    tokio::task::LocalSet::new().block_on(&runtime, html)
}

fn assert_reply(job: AnyJob, expected: Reply) {
    let id = JobId::default();
    assert_eq!(replies(Request { id, job }).pop(), Some(Action::Reply(Answer::last(id, expected))));
}

/// What is derived from a project is what a fresh page derives from it.
fn assert_up_to_date(page: &mut Page) {
    page.act(Action::PauseRun(false));
    page.act(Action::Retry(Lane::Analysis)).act(Action::Retry(Lane::TestWords));
    let fresh = opened(&foata_formats::link::write(&page.project).unwrap());
    if page.project.network.is_none() {
        assert_eq!(**page.drawing(), Drawing::of(&page.project));
    }
    assert_eq!(page.derived.dfa, fresh.derived.dfa);
    assert_eq!(page.derived.product, fresh.derived.product);
    let drafts =
        |page: &Page| Vec::from_iter(page.derived.parts.iter().map(|it| it.drawing.draft.clone()));
    assert_eq!(drafts(page), drafts(&fresh));
    if let Some(shown) = page.jobs.comparison().outcome {
        let job = CompareAnswer { project: Parcel::of(&page.project) };
        assert_reply(job.into(), Reply::CompareAnswer(Result::clone(&shown)));
    }
    assert_eq!(page.derived.analysis, fresh.derived.analysis);
    assert_eq!(page.derived.verdicts, fresh.derived.verdicts);
    assert_eq!(page.derived.word_error, fresh.derived.word_error);
    // A link with Predict opens at its next question.
    if page.derived.word_error.is_none() && !page.project.run.predict {
        assert_eq!(page.derived.scene, fresh.derived.scene);
    }
    let subject = Subject { project: Parcel::of(&page.project), most_states: BUDGET };
    if let Some(shown) = page.jobs.exploration().reply() {
        assert_reply(
            Explore { subject: subject.clone() }.into(),
            Reply::Explore(Ok(shown.clone())),
        );
    }
    if let Some(shown) = page.jobs.verification().reply() {
        assert_reply(Verify { subject }.into(), Reply::Verify(Ok(shown.clone())));
    }
    assert!(Lane::ALL.into_iter().all(|lane| !page.jobs.is_running(lane)));
}

#[test]
fn no_order_of_actions_and_replies_breaks_the_page_or_loses_work() {
    let mut actions_seen = HashSet::new();
    let mut edits_seen = HashSet::new();
    let mut drawing_edits_seen = HashSet::new();
    for_seeds(60, |rng| {
        let storage: Rc<Storage> = Rc::default();
        let address = Address::with_state(rng.choice(LINKS).unwrap().into(), "");
        let mut state = PageState::default();
        state.jobs.budget = BUDGET;
        state.clock = hurried();
        let mut page = Page::starting(&storage, address, state);
        page.begin(Action::Budget(BUDGET));
        let mut drawn = page.session.state.clone();
        let mut posted: Vec<Action> = Vec::new();
        let mut watch = Watch::default();
        for _ in 0..120 {
            if rng.u8(..15) == 0 {
                storage.is_full.set(!storage.is_full.get());
            }
            for request in std::mem::take(&mut page.requests) {
                posted.extend(replies(request));
            }
            let action = match rng.u8(..10) {
                0..=2 if !posted.is_empty() => posted.remove(rng.usize(..posted.len())),
                0 | 1 if page.is_to_continue => Action::Continue,
                _ => {
                    let numbering = drawn.derived.versions.numbering;
                    match any_action(rng, &drawn) {
                        Some(action) if page.understands(&action, numbering) => action,
                        _ => continue,
                    }
                }
            };
            actions_seen.insert(discriminant(&action));
            if let Action::Edit(edit) = &action {
                edits_seen.insert(discriminant(edit));
                if let Edit::Drawing(edit) | Edit::Part { edit: PartEdit::Drawing(edit), .. } = edit
                {
                    drawing_edits_seen.insert(discriminant(edit));
                }
            }
            watch.act(&mut page, action);
            if rng.u8(..8) == 0 {
                page.settle();
            }
            // A busy page takes several actions between two drawings.
            if rng.u8(..4) > 0 {
                drawn = page.session.state.clone();
                assert!(render(&drawn).contains("class=\"page"));
            }
        }
        for reply in posted {
            watch.act(&mut page, reply);
        }
        watch.finish(&mut page);
        assert_up_to_date(page.finish());
        assert_eq!(Parcel::of(&page.project).project().unwrap(), *page.project);

        let drawing = page.act(Touring::Leave.into()).act(Action::Tab(Tab::Run)).selected_in;
        page.edit(drawing.edit(DrawingEdit::AddState(None))).act(Action::Type("a".into()));
        assert_eq!(page.reloaded().project, page.project);
    });
    // A saved project's text comes from the session, and a new drawing or a product from a worker.
    assert_eq!(actions_seen.len(), kinds_in(include_str!("model/action/mod.rs"), "Action") - 1);
    assert_eq!(edits_seen.len(), kinds_in(include_str!("model/edit/mod.rs"), "Edit") - 1);
    let drawing_edits = kinds_in(include_str!("model/drawing/edit.rs"), "DrawingEdit");
    assert_eq!(drawing_edits_seen.len(), drawing_edits - 1);
}
