//! Doing what the session asks of the browser.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};

use super::{Message, Shell};
use crate::browser::host::{self, Browser};
use crate::browser::{self, best_effort, clipboard, files};
use crate::model::{Action, Dialog, Effect, Host, Notice, Tone};

/// The address and the saved run follow the stepping once it has paused this many milliseconds.
const SETTLE: u32 = 200;
const THEME: &str = "foata.theme";

fn failure(why: &str) -> Action {
    Notice::new(Tone::Error, why).into()
}

impl Shell {
    pub(super) fn perform(&mut self, effect: Effect) {
        let send = self.send.clone();
        match effect {
            // The session does these itself.
            Effect::Keep(_) => {}
            Effect::Continue => {
                let go_on = move || send.emit(Message::Act(Action::Continue));
                self.continuing = Some(Timeout::new(0, go_on));
            }
            Effect::SettleSoon => {
                self.settling = Some(Timeout::new(SETTLE, move || send.emit(Message::Settle)));
            }
            Effect::Persist => {
                self.later(async { Some(Action::Persistent(host::persist().await)) })
            }
            Effect::Work { lane, request } => self.workers.submit(lane, &request),
            Effect::EndWorker(lane) => self.workers.end(lane),
            Effect::DownloadWorkerAgain => self.workers.download(),
            Effect::Download { destination, text } => {
                self.later(async move {
                    let why = files::download(&destination, &text).await.err()?;
                    // Most downloads are made from a dialog, which shows only warnings.
                    Some(Notice::new(Tone::Warning, why).into())
                });
            }
            Effect::PickFile => {
                if let Some(picker) = self.picker.cast::<web_sys::HtmlElement>() {
                    picker.click();
                }
            }
            Effect::CopyLink(link) => self.later(copy_link(link)),
            Effect::CopyText(text) => self.later(copy_text(text)),
            Effect::CopySelection(text) => self.later(async {
                clipboard::copy(text).await;
                None
            }),
            Effect::DownloadOffline => self.later(download_offline(self.state().site.base.clone())),
            Effect::Fullscreen(true) => best_effort(document_element().request_fullscreen()),
            Effect::Fullscreen(false) => {
                if document().fullscreen_element().is_some() {
                    document().exit_fullscreen();
                }
            }
            Effect::SwitchTheme => switch_theme(),
        }
    }
}

async fn copy_link(link: String) -> Option<Action> {
    let share = Action::Dialog(Some(Dialog::Share));
    if !clipboard::copy(link).await {
        return Some(share);
    }
    Some(Notice::new(Tone::Passing, "Link copied.").offering("QR code and embedding", share).into())
}

async fn copy_text(text: String) -> Option<Action> {
    let outcome = if clipboard::copy(text).await {
        "Copied."
    } else {
        "The browser refused; select the text and copy it."
    };
    Some(Notice::new(Tone::Passing, outcome).into())
}

/// The copy learns the `base` that it came from, so that its links point back here.
async fn download_offline(base: String) -> Option<Action> {
    let page = browser::fetch_text("foata.html", None).await.unwrap_or_default();
    if !page.contains("data:application/wasm") {
        return Some(failure("The single file could not be fetched from this site."));
    }
    let base = base.replace('&', "&amp;").replace('"', "%22");
    let site = format!("name=\"foata-site\" content=\"{base}\"");
    let page = page.replacen("name=\"foata-site\" content=\"\"", &site, 1);
    Some(Action::Do(Effect::download_text("foata.html", page)))
}

pub(super) fn restore_theme() {
    if let Some(theme) = Browser.get(THEME) {
        best_effort(document_element().set_attribute("data-theme", &theme));
    }
}

fn switch_theme() {
    let is_dark = match document_element().get_attribute("data-theme") {
        Some(theme) => theme == "dark",
        None => {
            let query = window().match_media("(prefers-color-scheme: dark)");
            query.ok().flatten().is_some_and(|query| query.matches())
        }
    };
    let theme = if is_dark { "light" } else { "dark" };
    best_effort(document_element().set_attribute("data-theme", theme));
    // Without storage the theme lasts for this visit, which is no loss of work.
    let _ = Browser.set(THEME, theme);
}
