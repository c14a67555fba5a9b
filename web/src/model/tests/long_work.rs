//! Long work comes in slices or goes to a worker, can be stopped, and has the same result.

use foata_core::State as Q;
use foata_formats::export::RunFigure;
use foata_worker::jobs::{Content, Destination, FileKind};
use foata_worker::words::Verdict;

use super::*;

fn hurried_page(link: &str) -> Page {
    Page::loading(&Rc::default(), Address::with_state(link.into(), ""), hurried())
}

#[test]
fn a_long_run_shows_progress_stops_and_carries_on() {
    let link = "#example=running&word=(abcdb)^4000&step=19999&phase=expand";
    let mut page = hurried_page(link);
    let first = page.derived.run_progress().unwrap();
    let second = page.begin(Action::Continue).derived.run_progress().unwrap();
    assert!(first.read < second.read && second.letters == 20_000);

    assert_eq!(page.act(Action::PauseRun(true)).derived.run_progress(), Some(second));
    assert_eq!(page.act(Action::PauseRun(false)).rows(), opened(link).rows());
    assert_eq!(page.shown().unwrap().0.enabled, opened(link).shown().unwrap().0.enabled);

    assert!(page.begin(Action::Compare(true)).derived.rival_progress().is_some());
    page.finish();
    assert_eq!(page.derived.rival.as_ref().unwrap().scene.moment, page.moment());
}

#[test]
fn a_word_typed_during_a_long_run_takes_its_place() {
    let mut page = hurried_page("#example=running&word=(abcdb)^4000&step=3");
    assert_eq!(page.begin(Action::Type("cdb".into())).shown().unwrap().0.timeline.word().len(), 3);
}

#[test]
fn long_test_words_go_to_a_worker_and_can_be_cancelled() {
    let mut page = opened("#example=running");
    page.edit(Edit::AddTestWord { list: WordList::Reject, text: "x".into() });
    page.begin(Action::Edit(Edit::AddTestWord {
        list: WordList::Accept,
        text: "(ab)^49999 a".into(),
    }));
    assert!(page.derived.verdicts.is_none());
    assert!(page.act(Action::Cancel(Lane::TestWords)).derived.verdicts.is_none());
    let verdicts = page.act(Action::Retry(Lane::TestWords)).derived.verdicts.clone().unwrap();
    assert_eq!(verdicts[0], Verdict::Accepted);
    assert!(matches!(&verdicts[1], Verdict::Unknown(why) if why.contains("not a letter")));
}

#[test]
fn whole_views_of_many_processes_have_a_named_limit() {
    let page = opened("#example=two-of&n=128&construction=infinite&word=(a1+a2+c)^33333");
    let error = page.derived.word_error.as_deref().unwrap();
    assert!(error.contains("limit for the whole views of these 128 processes is 1,302"), "{error}");
    assert_eq!(page.project.run.word, "(a1 a2 c)^33333");
}

#[test]
fn a_drawing_of_too_many_arrows_is_shown_as_a_table() {
    let mut page = opened("");
    page.act(file("ring.json", &ring(250)));
    let states = page.draft().states.len();
    for (index, from) in (0..3 * states + 1).zip(Q::all(states).cycle()) {
        assert!(page.derived.is_drawable());
        let to = Q::new((from.index() + 2 + index / states) % states);
        page.begin(Action::from(DrawingEdit::Connect {
            from,
            to,
            text: format!("b{}", index / states),
        }));
    }
    assert_eq!(page.derived.past_drawing_limit, Some(DrawingLimit { most: 1_000, noun: "arrow" }));
}

#[test]
fn a_large_project_gets_its_link_and_its_file_from_a_worker() {
    let mut page = opened("");
    page.act(file("ring.json", &ring(12_000)));
    assert_eq!(page.begin(Action::CopyLink).fragment(), None);
    assert_eq!(page.finish().fragment(), Some(Ok(link_to(&ring(12_000)))));
    let saved = foata_formats::file::read(page.act(Action::SaveFile).download().1).unwrap();
    assert_eq!(saved, *page.project);
}

#[test]
fn a_link_past_the_pages_limits_is_refused_by_name_and_can_be_opened_all_the_same() {
    // The first is read on the page, and the second by a worker.
    for (length, shown) in [(1_001, "1,001"), (300_000, "300,000")] {
        let mut page = opened(&link_to(&ring(2).replace("Ring", &"é".repeat(length))));
        let notice = page.notices[0].clone();
        let why = format!("it has {shown} characters in one name, and the page’s limit is 1,000");
        assert_eq!(notice.heading, format!("The link was not opened: {why}."));
        assert_eq!(page.act(notice.offers[0].action.clone()).project.title.chars().count(), length);
    }
}

#[test]
fn a_file_past_the_pages_limits_is_refused_by_name_and_can_be_opened_all_the_same() {
    let states = (0..200_001).map(|state| state.to_string()).collect::<Vec<_>>().join(",");
    let many = format!(r#"{{"version":1,"states":[{states}],"transitions":[]}}"#);
    let padded = ring(2) + &" ".repeat(13 << 20);
    for (text, why, states) in [
        (many, "it has 200,001 states, and the page’s limit is 200,000", 200_001),
        (padded, "it has 14 MB, and the page’s limit is 12 MB", 2),
    ] {
        let mut page = opened("#example=running");
        let notice = page.act(file("large.json", &text)).notices[0].clone();
        assert_eq!(notice.heading, format!("large.json was not opened: {why}."));
        assert_eq!(page.draft().states.len(), 4);
        assert_eq!(page.act(notice.offers[0].action.clone()).draft().states.len(), states);
    }
}

#[test]
fn a_png_of_too_many_shapes_is_made_only_on_request() {
    let mut page = opened("#example=two-of&n=128&word=(a1+a2+c)^30");
    let destination = Destination { name: "trace.png".into(), kind: FileKind::Png };
    page.act(Action::Start(Work::Export { content: Content::Svg(RunFigure::Trace), destination }));
    let notice = page.notices[0].clone();
    assert!(notice.heading.contains("shapes, and the page’s limit is 3,000"), "{}", notice.heading);
    assert!(!page.asked.iter().any(|effect| matches!(effect, Effect::Download { .. })));
    assert_eq!(page.act(notice.offers[0].action.clone()).download().0, "trace.png");
}

#[test]
fn the_size_of_a_file_is_estimated_whatever_makes_it_large() {
    let list = |count: usize, item: &dyn Fn(usize) -> String| {
        (0..count).map(item).collect::<Vec<_>>().join(",")
    };
    let letters = list(500, &|at| format!(r#""a_long_letter_{at}""#));
    let states = list(300, &|at| format!(r#""s{at}""#));
    let positions = list(300, &|at| format!(r#""s{at}":[{at},{at}]"#));
    let processes = list(30, &|at| format!(r#""p{at}":[{letters}]"#));
    let drawing = format!(r#""states":[{states}],"positions":{{{positions}}},"transitions":[]"#);
    for text in [
        ring(1_000),
        format!(r#"{{"version":1,"letters":[{letters}],"transitions":[]}}"#),
        format!(r#"{{"version":1,"processes":{{{processes}}},"transitions":[]}}"#),
        format!(r#"{{"version":1,"accepting":[{states}],{drawing}}}"#),
        format!(r#"{{"version":2,"parts":[{{"name":"p","letters":[{letters}],{drawing}}}]}}"#),
    ] {
        let project = foata_formats::file::read_without_product(&text).unwrap();
        let bytes = foata_formats::file::write_compact(&project).len();
        assert!(size::fits(&project, bytes * 11 / 10), "{}", &text[..50]);
        assert!(!size::fits(&project, bytes * 9 / 10), "{}", &text[..50]);
    }
}
