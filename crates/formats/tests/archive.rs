//! The download of all a browser's projects, and what the list does to a project's file.

use foata_formats::archive::Archive;
use foata_formats::import::{self, Reading};
use foata_formats::{file, link};

fn example(name: &str) -> String {
    file::write_compact(&link::read(&format!("#example={name}")).unwrap())
}

#[test]
fn a_download_reads_back_in_any_encoding_and_is_named_where_one_project_is_wanted() {
    let mut archive = Archive::default();
    archive.projects.extend([example("running"), example("two-of")]);
    archive.unreadable.push("2 \"é\"\n{".into());
    archive.lessons.push_str("views/2");
    archive.tour.push_str("{\"stops\": []}\n");
    let text = archive.write();
    let utf16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.clone().into_bytes(), utf16] {
        assert_eq!(import::open_archive(&bytes), Some(Ok(archive.clone())));
    }
    let refusal = import::open(text.as_bytes(), Reading::Lists).unwrap_err().to_string();
    assert!(refusal.starts_with("this is the download of a browser's 2 projects"), "{refusal}");
}

#[test]
fn a_project_that_mentions_the_format_is_no_download() {
    let text = file::retitle(&example("running"), "foata-projects").unwrap();
    assert_eq!(import::open_archive(text.as_bytes()), None);
}

#[test]
fn a_new_title_changes_nothing_else() {
    for name in ["running", "two-of"] {
        let mut project = file::read(&example(name)).unwrap();
        project.title = "A \"new\" one".into();
        assert_eq!(
            file::retitle(&example(name), &project.title),
            Ok(file::write_compact(&project))
        );
    }
}
