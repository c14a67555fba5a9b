//! The link, its QR code, and the snippet that embeds the run.

use foata_formats::geometry::{Rect, Vector};
use foata_formats::link;
use foata_wasm::protocol::{Job, Reply};
use yew::prelude::*;

use crate::browser::address;
use crate::editor::shapes::{path, svg};
use crate::model::{self, Action, Effect, Lane, Purpose};
use crate::shell::share_link;
use crate::widgets::{App, Props, alert, div, paragraph};

#[function_component]
pub(super) fn Share(Props { app }: &Props) -> Html {
    let shared = share_link(app).map_err(|error| error.to_string());
    let send = app.send.clone();
    use_effect_with(shared.clone().unwrap_or_default(), move |link| {
        send.emit(Action::Start(Lane::Qr, Job::Qr(link.clone()), Purpose::Show))
    });
    let shared = match shared {
        Ok(link) => link,
        Err(why) => return alert("complaint", &format!("There is no link: {why}.")),
    };
    let code = match app.jobs[Lane::Qr].outcome.as_deref() {
        Some(Reply::Text(code)) => {
            let (side, modules) = code.split_once(' ').unwrap_or_default();
            let side = side.parse::<u32>().map_or(0.0, f64::from);
            // Scanners need four light modules all round.
            svg(
                "qr",
                "QR code of the link",
                Rect::spanning(Vector::default(), Vector(side, side)).grown(4.0),
                vec![path("", modules.into())],
            )
        }
        Some(Reply::Failed(why)) => paragraph("quiet", &format!("There is no QR code: {why}.")),
        _ => div("qr", Vec::new()),
    };
    let attribute =
        |text: &str| text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;");
    let source = attribute(&format!(
        "{}{}&embed=1",
        address::public_base(),
        link::write(&app.project).unwrap_or_default()
    ));
    let height = (400 + 75 * app.draft().processes.len()).min(900);
    let title = attribute(model::title(&app.project));
    let snippet = format!(
        "<iframe src=\"{source}\" title=\"{title}\" width=\"100%\" height=\"{height}\" style=\"border:0\"></iframe>"
    );
    let about = match shared.starts_with("foata.html") {
        true => {
            "This copy of Foata is a file on your disk, so others open the link by pasting it into their own Foata."
        }
        false => {
            "The link holds the whole project and the moment on show. No server sees any of it."
        }
    };
    div(
        "sharing",
        vec![
            code,
            div(
                "",
                vec![
                    paragraph("quiet", about),
                    copyable(app, "Link", shared),
                    copyable(app, "Snippet for a web page", snippet),
                ],
            ),
        ],
    )
}

fn copyable(app: &App, label: &'static str, value: String) -> Html {
    let copy = app
        .button("Copy", Action::Do(Effect::CopyText(value.clone(), true)))
        .name(&format!("Copy the {}", label.to_ascii_lowercase()));
    html! { <div class="copyable"><label><span>{ label }</span><textarea readonly=true {value}/></label>{ copy.html() }</div> }
}
