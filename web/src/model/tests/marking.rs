//! The table of marks: what is added to it, and that it lasts.

use foata_oracle::random::for_seeds;
use foata_worker::jobs::NamedFile;
use foata_worker::protocol::AnyJob;

use super::*;

const RIGHT: &str = "#example=figure-one";
const WRONG: &str = "#example=parity";

fn dropped(files: &[(&str, &str)]) -> Action {
    let file = |&(name, text): &(&str, &str)| NamedFile {
        name: name.into(),
        bytes: text.into(),
        unreadable: None,
    };
    Action::TakeFiles(files.iter().map(file).collect())
}

fn marking() -> Page {
    let mut page = opened("#example=shuffle");
    page.act(Action::Dialog(Some(Dialog::Marks)));
    page
}

/// Each answer's name, then + if it is right, - if it is wrong, and ? if it is unusable.
fn table(page: &Page) -> Vec<String> {
    let row = |row: &MarkRow| {
        let mark = row.mark.as_ref().unwrap();
        let sign =
            if mark.error.is_some() { '?' } else { ['-', '+'][usize::from(mark.equivalent)] };
        format!("{}{sign}", row.file.name)
    };
    page.mark_rows().iter().filter(|row| !row.is_removed).map(row).collect()
}

fn marked(text: &str) -> Vec<String> {
    table(marking().act(Marking::AddLinks(text.into()).into()))
}

/// A right answer, with a link of several hundred characters.
fn long_link() -> String {
    let mut page = opened(RIGHT);
    let fragment = page.edit(titled("Mine")).moment_fragment().unwrap().unwrap();
    format!("https://example.org/foata/{fragment}&show=large,hasse")
}

#[test]
fn the_table_grows_and_only_new_files_are_marked() {
    let mut page = marking();
    page.act(dropped(&[("a", RIGHT), ("a", RIGHT)])).act(Action::Dialog(None));
    page.act(dropped(&[("a", RIGHT), ("b", WRONG)])).begin(Marking::AddPile.into());
    let [Request { job: AnyJob::MarkFiles(job), .. }] = &page.requests[..] else { panic!() };
    assert_eq!(job.files.len(), 2);
    page.begin(dropped(&[("c", "{")]));
    assert_eq!(table(page.finish()), ["a+", "a+", "a+", "b-", "c?"]);

    let ids: Vec<RowId> = page.mark_rows().iter().map(|row| row.id).collect();
    page.act(Marking::Remove(ids[1..4].to_vec()).into()).act(Marking::Restore(vec![ids[3]]).into());
    assert_eq!(table(&page), ["a+", "b-", "c?"]);
    let save = Marking::Save(page.document);
    assert_eq!(page.act(save.into()).download().1.lines().count(), 4);
}

#[test]
fn a_table_stays_with_its_reference_and_follows_an_edit_of_it() {
    let mut page = marking();
    page.act(dropped(&[("a", RIGHT), ("b", WRONG)]));
    assert!(page.act(Action::OpenLink(WRONG.into())).mark_rows().is_empty());
    assert_eq!(table(page.act(Action::OpenLink("#example=shuffle".into()))), ["a+", "b-"]);
    let everything = DrawingEdit::SetAccepting {
        states: foata_core::State::all(page.draft().states.len()).collect(),
        accepting: true,
    };
    assert_eq!(table(page.edit(everything)), ["a-", "b-"]);
    assert_eq!(table(page.act(Action::Undo)), ["a+", "b-"]);
}

#[test]
fn marks_are_unsaved_until_they_are_downloaded() {
    let mut page = marking();
    page.act(dropped(&[("a", RIGHT)])).act(Action::New);
    assert!(page.is_at_risk());
    let shown = crate::monkey::render(&page.session.state);
    assert!(shown.contains("the only copy of the marks of 1 answer to “Shuffle”"));
    let (name, csv) = page.act(Keeping::DownloadAll.into()).download();
    assert!(name == "shuffle-marks.csv" && csv.contains("\r\na,"));
    assert!(page.unsaved().is_empty());
}

#[test]
fn links_are_found_wherever_they_stand() {
    let link = long_link();
    let cases = [
        (format!("Ada\t{link}\t2026-10-01 12:00\nBo Li\t{WRONG}\t12:05"), vec!["Ada+", "Bo Li-"]),
        (format!("Ada,{link}\n\"Li, Bo\",\"{link}\",12:05"), vec!["Ada+", "Li, Bo+"]),
        (format!("Ada;{RIGHT};late\nBo:{WRONG}"), vec!["Ada+", "Bo-"]),
        (format!("Ada {link} Bo {WRONG}"), vec!["Ada+", "Bo-"]),
        (format!("Ada: {link} and {WRONG}"), vec!["Ada+", "Ada-"]),
        (format!("{link},{link} {WRONG}"), vec!["link 1+", "link 2+", "link 3-"]),
        (format!("{link}\tAda"), vec!["Ada+"]),
        (format!("Ada\n{link}\nBo\n\n<foata.html{WRONG}>."), vec!["Ada+", "Bo-"]),
        (format!("Zoë (late) ({link})."), vec!["Zoë (late)+"]),
        (format!("Ada {}\nBo\n{link}", &link[..150]), vec!["Ada?", "Bo+"]),
    ];
    for (text, expected) in cases {
        assert_eq!(marked(&text), expected, "{text}");
    }
}

#[test]
fn a_link_is_found_however_an_e_mail_wraps_it() {
    let link = long_link();
    let link = link.split('&').next().unwrap();
    for_seeds(40, |rng| {
        let width = rng.usize(20..80);
        let start = rng.choice(["", "> "]).unwrap();
        let wrapped = |line: String| {
            let pieces = line.as_bytes().chunks(width).map(String::from_utf8_lossy);
            pieces.map(|piece| format!("{start}{piece}\r\n")).collect::<String>()
        };
        let text = wrapped(format!("Ada: {link}")) + &wrapped("Bo".into()) + &wrapped(link.into());
        assert_eq!(marked(&text), ["Ada+", "Bo+"], "{text}");
    });
}

#[test]
fn lines_without_a_link_are_named() {
    let mut page = marking();
    page.act(Marking::AddLinks("nothing".into()).into());
    assert_eq!(page.view.complaint.as_deref(), Some("There is no link in that text."));
    page.act(Marking::AddLinks(format!("Name\tLink\nAda\t{RIGHT}\nBo\t\t12:00")).into());
    assert_eq!(page.notices[0].details, ["Name\tLink", "Bo\t\t12:00"]);
}

#[test]
fn no_text_makes_the_search_for_links_panic() {
    let pieces =
        ["#v1=", "#example=", "https://", "é", "\n", ",", " ", "&show=", "a", ">", "→", "."];
    for_seeds(200, |rng| {
        let text: String = (0..12).map(|_| rng.choice(pieces).unwrap()).collect();
        let has_link = pieces[..3].iter().any(|start| text.contains(start));
        let mut page = marking();
        assert_eq!(!page.act(Marking::AddLinks(text).into()).mark_rows().is_empty(), has_link);
    });
}
