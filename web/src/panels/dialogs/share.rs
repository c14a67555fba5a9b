//! The link, its QR code, and the snippet that embeds the run.

use foata_scene::geometry::{Rect, Vector};
use foata_scene::notation::count;
use foata_worker::jobs::QrCode;
use yew::prelude::*;

use crate::model::{Action, Effect, LinkTarget, Task};
use crate::ui::svg::{Picture, path};
use crate::ui::{Dispatch, Working, text};

/// Scanners need this many light modules all round.
const QUIET_ZONE: f64 = 4.0;
/// An embedded run is given this many pixels, more for each process, up to a most.
const FRAME_HEIGHT: usize = 400;
const ROW_HEIGHT: usize = 75;
const TALLEST_FRAME: usize = 900;
/// A field of megabytes takes seconds to lay out, and nobody selects that much by hand.
const LONGEST_SHOWN: usize = 100_000;

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    /// What goes before a fragment.
    pub base: String,
    /// That of whatever is on show, or why there is none; `None` while it is being written.
    pub fragment: Option<Result<String, String>>,
    /// The fragment of the project at this moment, which is what is embedded.
    pub moment_fragment: String,
    pub title: String,
    /// How many processes there are.
    pub processes: usize,
    pub target: LinkTarget,
    pub qr_code: Task<QrCode>,
    pub send: Dispatch,
}

#[function_component]
pub fn Share(props: &ShareProps) -> Html {
    let ShareProps { base, fragment, qr_code, send, .. } = props;
    let link = match fragment {
        Some(Ok(fragment)) => format!("{base}{fragment}"),
        Some(Err(why)) => {
            let why = format!("There is no link: {why}.");
            return html! { <p class="complaint" role="alert">{ why }</p> };
        }
        None => {
            let stop = Action::Dialog(None);
            return html! { <Working doing="Making the link…" {stop} send={send.clone()}/> };
        }
    };
    let about = match props.target {
        _ if link.starts_with("foata.html") => {
            "This copy of Foata is a file on your disk, so others open the link by pasting it into \
             their own Foata."
        }
        LinkTarget::Exercise => {
            "The link holds the statement, the parts as they are now, and the reference, so this is \
             practice and not an exam. To mark the answers, drop their files on this project."
        }
        LinkTarget::TourStop => {
            "The link opens the whole tour at this stop. No server sees any of it."
        }
        LinkTarget::LessonPage => "The link opens this page of the lesson, from its start.",
        LinkTarget::Moment => {
            "The link holds the whole project and the moment on show. No server sees any of it."
        }
    };
    html! {
        <div class="sharing">
            { code(qr_code) }
            <div>
                <p class="quiet">{ about }</p>
                { copyable("Link", link, send) }
                if props.target != LinkTarget::Exercise {
                    { copyable("Snippet for a web page", snippet(props), send) }
                    <p class="quiet">{ "The snippet embeds the run, as the Run tab shows it." }</p>
                }
            </div>
        </div>
    }
}

fn code(task: &Task<QrCode>) -> Html {
    match task.outcome.as_deref() {
        Some(Ok(code)) => {
            let side = f64::from(code.side);
            let bounds = Rect::spanning(Vector::default(), Vector(side, side)).grown(QUIET_ZONE);
            html! {
                <Picture class="qr" name="QR code of the link" {bounds}>
                    { path("", code.path.clone()) }
                </Picture>
            }
        }
        Some(Err(why)) => {
            html! { <p class="quiet">{ text(&format!("There is no QR code: {why}.")) }</p> }
        }
        None => html! { <div class="qr"/> },
    }
}

fn snippet(props: &ShareProps) -> String {
    let ShareProps { base, moment_fragment, title, processes, .. } = props;
    let source = attribute(&format!("{base}{moment_fragment}&embed=1"));
    let title = attribute(title);
    let height = (FRAME_HEIGHT + ROW_HEIGHT * processes).min(TALLEST_FRAME);
    format!(
        "<iframe src=\"{source}\" title=\"{title}\" width=\"100%\" height=\"{height}\" \
         style=\"border:0\"></iframe>"
    )
}

/// `text` as the value of an HTML attribute in double quotes.
fn attribute(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;")
}

fn copyable(label: &'static str, value: String, send: &Dispatch) -> Html {
    let shown = if value.len() <= LONGEST_SHOWN {
        value.clone()
    } else {
        let length = count(value.len(), "character");
        format!("It has {length}: use Copy, or share the project as a file.")
    };
    let copy = send.button("Copy", Action::Do(Effect::CopyText(value)));
    html! {
        <div class="copyable">
            <label>
                <span>{ label }</span>
                <textarea readonly=true value={shown}/>
            </label>
            { copy.name(&format!("Copy the {}", label.to_ascii_lowercase())).html() }
        </div>
    }
}
