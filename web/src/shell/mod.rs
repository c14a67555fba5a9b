//! The root component: it owns the state, carries out the reducer's effects, and lays out the page.

mod events;
mod header;
mod layout;
mod saving;

use std::rc::Rc;

pub use events::pasted;
use foata_formats::{file, link};
use gloo::events::EventListener;
use gloo::timers::callback::{Interval, Timeout};
use gloo::utils::{document, document_element};
pub use layout::notice;
use saving::Saver;
pub use saving::share_link;
use yew::prelude::*;

use crate::browser::workers::Workers;
use crate::browser::{self, address, best_effort, crash, files, storage};
use crate::model::{self, Action, Dialog, Effect, Notice, Quiz, State, Tone};
use crate::widgets::{self, App};

/// Milliseconds that a passing notice stays.
const PASSING: u32 = 3500;
/// The address and the saved run follow the stepping once it has paused this many milliseconds.
const SETTLE: u32 = 200;
/// The worker's program is fetched this many milliseconds after the first screen works.
const PRELOAD: u32 = 1500;

pub enum Message {
    Act(Action),
    Browser(Event),
    Settle,
}

pub struct Shell {
    app: App,
    workers: Workers,
    saver: Saver,
    picker: NodeRef,
    player: Option<(u32, Interval)>,
    settling: Option<Timeout>,
    /// Whether a question was open at the last render.
    asking: bool,
    passing: Option<(String, Timeout)>,
    _listeners: Vec<EventListener>,
}

impl Component for Shell {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(Message::Act);
        let mut state = State::default();
        state.view.embedded =
            link::parameter(&address::fragment(), "embed").is_some_and(|value| value != "0");
        let mut shell = Self {
            workers: Workers::new(send.clone()),
            app: App { state: Rc::new(state), send },
            saver: Saver::default(),
            picker: NodeRef::default(),
            player: None,
            settling: None,
            asking: false,
            passing: None,
            _listeners: events::listen(context.link().callback(Message::Browser)),
        };
        shell.act(events::window_size());
        shell.start();
        if !shell.app.view.embedded {
            let workers = shell.workers.clone();
            Timeout::new(PRELOAD, move || workers.pump()).forget();
        }
        shell
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let before = self.app.state.clone();
        match message {
            Message::Act(action) => self.act(action),
            Message::Browser(event) => self.react(event),
            Message::Settle => return self.settle(),
        }
        if !Rc::ptr_eq(&before.project, &self.app.project) || before.view.tab != self.app.view.tab {
            let link = context.link().clone();
            self.settling = Some(Timeout::new(SETTLE, move || link.send_message(Message::Settle)));
        }
        !Rc::ptr_eq(&before, &self.app.state)
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let send = self.app.send.clone();
        let onchange = Callback::from(move |event: Event| {
            let input: web_sys::HtmlInputElement = event.target_unchecked_into();
            events::open_first(input.files(), &send);
            input.set_value("");
        });
        html! {
            <>
                { layout::page(&self.app, self.saver.trouble) }
                <input type="file" hidden=true ref={&self.picker} {onchange}/>
            </>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let App { state, send } = self.app.clone();
        let title = format!("{} · Foata", model::title(&state.project));
        if document().title() != title {
            document().set_title(&title);
        }
        let asking = matches!(state.quiz, Quiz::Asking(..));
        if std::mem::replace(&mut self.asking, asking) != asking {
            widgets::focus(if asking {
                ".quiz :is(select, input)"
            } else {
                ".transport [title='Next phase']"
            });
        }
        let speed = state.view.playing.then_some(state.view.speed);
        if self.player.as_ref().map(|player| player.0) != speed {
            let send = send.clone();
            self.player =
                speed.map(|speed| (speed, Interval::new(speed, move || send.emit(Action::Tick))));
        }
        let passing = state
            .notices
            .iter()
            .find(|notice| notice.tone == Tone::Passing)
            .map(|notice| &notice.heading);
        if self.passing.as_ref().map(|timer| &timer.0) != passing {
            self.passing = passing.cloned().map(|heading| {
                (
                    heading.clone(),
                    Timeout::new(PASSING, move || send.emit(Action::Dismiss(heading))),
                )
            });
        }
    }
}

impl Shell {
    fn act(&mut self, action: Action) {
        let mut effects = Vec::new();
        Rc::make_mut(&mut self.app.state).update(action, &mut effects);
        crash::remember(&self.app.project);
        effects.into_iter().for_each(|effect| self.perform(effect));
    }

    fn perform(&mut self, effect: Effect) {
        let App { state, send } = self.app.clone();
        let failure = |why: &str| Action::from(Notice::new(Tone::Error, why));
        match effect {
            Effect::Work(lane, purpose, request) => self.workers.submit(lane, purpose, &request),
            Effect::EndWorker(lane) => drop(self.workers.end(lane)),
            Effect::SaveFile => self
                .perform(Effect::Download(state.file_name(".json"), file::write(&state.project))),
            Effect::Download(name, text) => wasm_bindgen_futures::spawn_local(async move {
                if files::download(&name, &text).await.is_err() {
                    send.emit(failure("The browser could not make that file."));
                }
            }),
            Effect::PickFile => self
                .picker
                .cast::<web_sys::HtmlElement>()
                .iter()
                .for_each(web_sys::HtmlElement::click),
            Effect::CopyLink => match share_link(&state) {
                Ok(link) => wasm_bindgen_futures::spawn_local(async move {
                    let share = Action::Dialog(Some(Dialog::Share));
                    let copied = Notice::new(Tone::Passing, "Link copied.")
                        .offering("QR code and embedding", share.clone());
                    send.emit(if files::copy(&link).await { copied.into() } else { share });
                }),
                Err(error) => self.act(failure(&format!("There is no link: {error}."))),
            },
            Effect::CopyText(text, tell) => wasm_bindgen_futures::spawn_local(async move {
                let outcome = if files::copy(&text).await {
                    "Copied."
                } else {
                    "The browser refused; select the text and copy it."
                };
                if tell {
                    send.emit(Notice::new(Tone::Passing, outcome).into());
                }
            }),
            Effect::DownloadOffline => wasm_bindgen_futures::spawn_local(async move {
                // The copy learns where it came from, so that its links point back here.
                let site = format!(
                    "name=\"foata-site\" content=\"{}\"",
                    address::public_base().replace('&', "&amp;").replace('"', "%22")
                );
                send.emit(
                    match browser::fetch_text("foata.html")
                        .await
                        .ok()
                        .filter(|page| page.contains("data:application/wasm"))
                    {
                        Some(page) => Action::Do(Effect::Download(
                            "foata.html".into(),
                            page.replacen("name=\"foata-site\" content=\"\"", &site, 1),
                        )),
                        None => failure("The single file could not be fetched from this site."),
                    },
                );
            }),
            Effect::Fullscreen(true) => best_effort(document_element().request_fullscreen()),
            Effect::Fullscreen(false) if document().fullscreen_element().is_some() => {
                document().exit_fullscreen()
            }
            Effect::Fullscreen(false) => {}
            Effect::SwitchTheme => {
                let is_dark = gloo::utils::window()
                    .match_media("(prefers-color-scheme: dark)")
                    .ok()
                    .flatten()
                    .is_some_and(|query| query.matches());
                let is_dark = document_element()
                    .get_attribute("data-theme")
                    .map_or(is_dark, |theme| theme == "dark");
                let theme = if is_dark { "light" } else { "dark" };
                best_effort(document_element().set_attribute("data-theme", theme));
                self.store(storage::THEME, theme);
            }
            Effect::SaveProgress => self.save_progress(),
            Effect::Save => self.save(),
            Effect::OpenSaved(key) => drop(self.open_saved(&key)),
            Effect::DuplicateSaved(key) => self.rewrite_saved(&key, None),
            Effect::RenameSaved(key, title) => self.rewrite_saved(&key, Some(title)),
            Effect::DeleteSaved(key) => self.delete_saved(key),
            Effect::RestoreSaved(key, value) => {
                self.store(&key, &value);
                self.act(Notice::new(Tone::Info, "Restored.").into());
            }
            Effect::DownloadSaved(key) => self.perform(Effect::Download(
                "unreadable-project.txt".into(),
                storage::get(&key).unwrap_or_default(),
            )),
        }
    }
}
