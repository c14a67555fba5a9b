//! The files and figures that can be exported.

use foata_formats::export::{DfaFormat, RunFigure};
use foata_worker::jobs::{Content, Destination, FileKind};
use yew::prelude::*;

use crate::model::{Action, Lane, Work};
use crate::ui::{Dispatch, Working, in_order};

#[derive(PartialEq, Properties)]
pub struct ExportProps {
    /// What the files' names start with.
    pub stem: String,
    /// Whether a word of at least one letter has been run.
    pub has_run: bool,
    pub has_parts: bool,
    /// The letter on show, counted from 1.
    pub step: usize,
    /// The way in which the stage shows the trace.
    pub trace: RunFigure,
    pub is_working: bool,
    pub send: Dispatch,
}

/// One thing that can be exported.
struct Item {
    title: &'static str,
    about: &'static str,
    is_possible: bool,
    /// What follows the stem in its files' names.
    tag: &'static str,
    formats: Vec<Format>,
}

struct Format {
    label: &'static str,
    extension: &'static str,
    content: Content,
    kind: FileKind,
}

impl Format {
    fn text(label: &'static str, extension: &'static str, content: Content) -> Self {
        Self { label, extension, content, kind: FileKind::Text }
    }

    /// The three formats of any picture.
    fn of_picture(svg: Content, tikz: Content) -> Vec<Self> {
        let png = Self { label: "PNG", extension: "png", content: svg, kind: FileKind::Png };
        vec![Self::text("SVG", "svg", svg), png, Self::text("TikZ", "tex", tikz)]
    }

    fn of_figure(figure: RunFigure) -> Vec<Self> {
        Self::of_picture(Content::Svg(figure), Content::Tikz(figure))
    }

    fn of_dfa() -> Vec<Self> {
        let mut all = Self::of_picture(Content::Dfa(DfaFormat::Svg), Content::Dfa(DfaFormat::Tikz));
        all.push(Self::text("JFLAP", "jff", Content::Dfa(DfaFormat::Jff)));
        all.push(Self::text("DOT", "dot", Content::Dfa(DfaFormat::Dot)));
        all.push(Self::text("Aldebaran", "aut", Content::Dfa(DfaFormat::Aut)));
        all
    }
}

#[function_component]
pub fn Export(props: &ExportProps) -> Html {
    const ABOUT_TEX: &str = "TikZ and Beamer files are whole documents, ready for pdflatex.";
    let ExportProps { stem, is_working, send, .. } = props;
    let rows = items(props).into_iter().map(|item| row(item, stem, send));
    html! {
        <div>
            <ul class="exports">{ in_order(rows) }</ul>
            if *is_working {
                <Working doing="Working…" stop={Action::Cancel(Lane::Export)} send={send.clone()}/>
            } else {
                <p class="quiet">{ ABOUT_TEX }</p>
            }
        </div>
    }
}

fn items(&ExportProps { has_run, has_parts, step, trace, .. }: &ExportProps) -> Vec<Item> {
    let about_letter = if step > 0 {
        "The configuration before it and its three phases, each explained."
    } else {
        "Step to a letter first."
    };
    let mut items = vec![
        Item {
            title: "The DFA",
            about: if has_parts {
                "The product of the parts. No format here has a place for the processes."
            } else {
                "No format here has a place for the processes."
            },
            is_possible: true,
            tag: "",
            formats: Format::of_dfa(),
        },
        Item {
            title: "The trace",
            about: "The whole word, on lanes or as a Hasse diagram, as on the stage.",
            is_possible: has_run,
            tag: "-trace",
            formats: Format::of_figure(trace),
        },
        Item {
            title: "This letter",
            about: about_letter,
            is_possible: step > 0,
            tag: "-phases",
            formats: Format::of_figure(RunFigure::Phases(step)),
        },
        Item {
            title: "This letter, for a paper",
            about: "The same without the explanations.",
            is_possible: step > 0,
            tag: "-letter",
            formats: Format::of_figure(RunFigure::BarePhases(step)),
        },
        Item {
            title: "The history",
            about: "Every process against every letter.",
            is_possible: has_run,
            tag: "-history",
            formats: Format::of_figure(RunFigure::History),
        },
        Item {
            title: "The whole run",
            about: "A frame for each letter, an overlay for each phase.",
            is_possible: has_run,
            tag: "-slides",
            formats: vec![Format::text("Beamer", "tex", Content::Beamer)],
        },
    ];
    if has_parts {
        let parts = Item {
            title: "The parts",
            about: "Side by side, as they are drawn.",
            is_possible: true,
            tag: "-parts",
            formats: Format::of_picture(Content::PartsSvg, Content::PartsTikz),
        };
        items.insert(0, parts);
    }
    items
}

fn row(
    Item { title, about, is_possible, tag, formats }: Item,
    stem: &str,
    send: &Dispatch,
) -> Html {
    let mut buttons = Vec::new();
    for Format { label, extension, content, kind } in formats {
        let destination = Destination { name: format!("{stem}{tag}.{extension}"), kind };
        let button = send.button(label, Action::Start(Work::Export { content, destination }));
        buttons.push(button.name(&format!("{title} as {label}")).enabled(is_possible).html());
    }
    html! {
        <li>
            <div>
                <b>{ title }</b>
                <span class="quiet">{ about }</span>
            </div>
            <div class="actions">{ in_order(buttons) }</div>
        </li>
    }
}
