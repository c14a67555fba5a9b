//! Each folder of the page uses only what lies below it. The compiler allows any order.

use std::path::{Path, PathBuf};

fn sources(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(sources(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(path);
        }
    }
    files
}

fn assert_never_mentions(folder: &str, forbidden: &[&str]) {
    let files = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder));
    assert!(!files.is_empty(), "{folder}");
    for file in files {
        let source = std::fs::read_to_string(&file).unwrap();
        for name in forbidden {
            assert!(!source.contains(name), "{} mentions {name}", file.display());
        }
    }
}

#[test]
fn the_model_knows_nothing_of_the_browser() {
    let above = ["browser::", "ui::", "panels::", "shell::"];
    assert_never_mentions("model", &above);
    assert_never_mentions("model", &["yew::", "web_sys::", "gloo::"]);
}

#[test]
fn services_and_widgets_know_no_panel() {
    assert_never_mentions("browser", &["crate::ui", "panels::", "shell::"]);
    assert_never_mentions("ui", &["panels::", "shell::", "PageState"]);
}

#[test]
fn a_panel_sees_neither_another_nor_the_whole_state() {
    assert_never_mentions("panels", &["shell::", "PageState", "panels::{"]);
    let modules = include_str!("panels/mod.rs").lines();
    let panels: Vec<&str> =
        modules.filter_map(|line| line.strip_prefix("pub mod ")?.strip_suffix(';')).collect();
    assert!(!panels.is_empty());
    for panel in &panels {
        for other in panels.iter().filter(|other| *other != panel) {
            assert_never_mentions(&format!("panels/{panel}"), &[&format!("panels::{other}")]);
        }
    }
}
