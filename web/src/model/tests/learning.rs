//! The lessons: what each page shows, what its task takes, and what the first release left behind.

use foata_core::{Letter, Process};

use super::*;
use crate::model::lessons::{LessonPage, all, definition, pieces};

fn pages() -> impl Iterator<Item = (String, &'static LessonPage)> {
    all().iter().flat_map(|lesson| {
        lesson
            .pages
            .iter()
            .map(|page| (format!("#lesson={}&page={}", lesson.name, page.name), page))
    })
}

/// The words on the page, but for the list of lessons.
fn visible_words(page: &Page) -> Vec<String> {
    let html = crate::monkey::render(&page.session.state);
    let (_, body) = html.split_once("Text of the lesson").unwrap();
    let texts = body.split('<').filter_map(|piece| Some(piece.split_once('>')?.1));
    let words = texts.flat_map(|text| text.split(|c: char| !c.is_alphabetic()));
    words.map(str::to_lowercase).collect()
}

#[test]
fn every_page_opens_with_its_terms_defined_and_its_task_still_to_do() {
    assert_eq!(all().len(), 11);
    assert!(all().iter().all(|lesson| lesson.pages.iter().any(|page| page.exercise().is_some())));
    for (link, content) in pages() {
        let page = opened(&link);
        assert_eq!(page.fragment().unwrap().unwrap(), link);
        assert!(page.notices.is_empty() && page.derived.word_error.is_none(), "{link}");
        assert_eq!(page.learning.stored(), "", "{link}");
        let task = content.exercise().into_iter().flat_map(|it| [it.task, it.hint]);
        for term in content.paragraphs().chain(task).flat_map(pieces).filter_map(|it| it.link) {
            assert!(definition(term.term).is_some(), "{}", term.term);
        }
    }
}

#[test]
fn no_page_speaks_of_what_is_still_to_be_taught() {
    let mut untaught = vec![
        ("#lesson=traces&page=1", vec!["independent", "trace"]),
        ("#lesson=traces&page=3", vec!["diamond", "dead"]),
        ("#lesson=views&page=1", vec!["view", "views"]),
        ("#lesson=views&page=steps", vec!["step", "steps"]),
        ("#lesson=infinite&page=1", vec!["synchronise", "expand", "phase"]),
        ("#lesson=fairness&page=1", vec!["fair", "k"]),
        ("#lesson=cut&page=1", vec!["cut", "counter", "suffix"]),
        ("#lesson=bags&page=1", vec!["bag", "bags"]),
        ("#lesson=gossip&page=zones", vec!["zone", "zones"]),
    ];
    for (link, _) in pages() {
        untaught.retain(|(first_page, _)| *first_page != link);
        let mut page = opened(&link);
        for _ in 0..8 {
            let words = visible_words(&page);
            for word in untaught.iter().flat_map(|(_, words)| words) {
                assert!(!words.iter().any(|it| it == word), "{link} says “{word}”");
            }
            page.act(Action::Go(Go::NextPhase));
        }
    }
    assert!(untaught.is_empty());
}

#[test]
fn the_first_releases_links_and_ticks_still_work() {
    let released = [
        ("traces", 3, "2 3"),
        ("views", 2, "2"),
        ("infinite", 2, "2"),
        ("fairness", 2, "2"),
        ("cut", 3, "3"),
        ("modulo", 2, "2"),
        ("unfair", 2, "2"),
        ("bags", 2, "2"),
    ];
    for (name, pages, ticks) in released {
        for number in 1..=pages {
            let page = opened(&format!("#lesson={name}&page={number}"));
            assert_eq!(page.learning.current_page().name, number.to_string());
        }
        let lesson = all().iter().find(|lesson| lesson.name == name).unwrap();
        let mut progress = LessonProgress::default();
        for tick in ticks.split(' ') {
            assert!(!progress.is_finished(lesson));
            progress.restore(&format!("{name}/{tick}"));
        }
        assert!(progress.is_finished(lesson), "{name}");
    }
    assert_eq!(opened("#lesson=bags&page=2").learning.current_page().title, "Find the bags");
    assert_eq!(opened("#lesson=traces&page=9").learning.current_page().title, "The diamond");
}

#[test]
fn giving_a_letter_to_another_process_solves_no_task() {
    for (link, letter) in [("#lesson=traces&page=3", "a"), ("#lesson=fairness&page=2", "a")] {
        let mut page = opened(link);
        let letters: Vec<Letter> = page.draft().find_letter(letter).into_iter().collect();
        page.edit(Edit::Assign { processes: vec![Process::new(1)], letters, takes_part: true });
        assert!(page.derived.specification.is_some() && !page.learning.is_solved, "{link}");
    }
}

#[test]
fn a_near_miss_is_no_solution() {
    let tasks = [
        ("#lesson=goal&page=meeting", "ac", "aabc"),
        ("#lesson=traces&page=2", "abdcbdcbcdb", "abdcbcdbdcb"),
        ("#lesson=infinite&page=2", "abcdba", "abcdbc"),
        ("#lesson=cut&page=gap", "baaadcaaa", "baaadcaa"),
        ("#lesson=gossip&page=numbers", "m12 flip m12", "m12 m13 m12"),
    ];
    for (link, miss, hit) in tasks {
        let mut page = opened(link);
        assert!(!page.act(Action::Type(miss.into())).learning.is_solved, "{link}");
        assert!(page.act(Action::Type(hit.into())).learning.is_solved, "{link}");
        // It can be done again, and stays ticked meanwhile.
        page.act(Action::OpenLink(link.into()));
        assert!(!page.learning.is_solved && page.learning.is_page_done());
    }
}

#[test]
fn the_experiments_of_the_lessons_end_in_a_wrong_verdict() {
    for link in ["#lesson=cut&page=3", "#lesson=modulo&page=2"] {
        let page = opened(link);
        let (run, scene) = page.shown().unwrap();
        let failure = foata_scene::explain::failure(&run.timeline, scene).unwrap();
        assert!(failure.starts_with("Here the run goes wrong"), "{link}: {failure}");
        assert!(failure.ends_with("and should not be."), "{link}: {failure}");
    }
}
