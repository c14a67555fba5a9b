//! The link, its QR code, and the snippet that embeds the run.

use foata_scene::geometry::{Rect, Vector};
use foata_scene::notation::count;
use yew::prelude::*;

use crate::model::{self, Action, Effect};
use crate::ui::shapes::{path, svg};
use crate::ui::{App, alert, div, paragraph};

pub(super) fn share(app: &App) -> Html {
    let shared = match app.fragment() {
        Some(Ok(fragment)) => app.site.base.clone() + &fragment,
        Some(Err(why)) => return alert("complaint", &format!("There is no link: {why}.")),
        None => return app.working("Making the link…", Action::Dialog(None)),
    };
    let code = match app.jobs.qr_code().outcome.as_deref() {
        Some(Ok(code)) => {
            let side = f64::from(code.side);
            // Scanners need four light modules all round.
            svg(
                "qr",
                "QR code of the link",
                Rect::spanning(Vector::default(), Vector(side, side)).grown(4.0),
                vec![path("", code.path.clone())],
            )
        }
        Some(Err(why)) => paragraph("quiet", &format!("There is no QR code: {why}.")),
        None => div("qr", Vec::new()),
    };
    let attribute =
        |text: &str| text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;");
    let embedded = app.project_fragment().and_then(Result::ok).unwrap_or_default();
    let source = attribute(&format!("{}{embedded}&embed=1", app.site.base));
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
        .button("Copy", Action::Do(Effect::CopyText(value.clone())))
        .name(&format!("Copy the {}", label.to_ascii_lowercase()));
    // A field of megabytes takes seconds to lay out, and nobody selects that much by hand.
    const LONGEST: usize = 100_000;
    let value = if value.len() <= LONGEST {
        value
    } else {
        format!(
            "It has {}: use Copy, or share the project as a file.",
            count(value.len(), "character")
        )
    };
    html! { <div class="copyable"><label><span>{ label }</span><textarea readonly=true {value}/></label>{ copy.html() }</div> }
}
