//! The root component: it owns the session, carries out its effects, and lays out the page.

mod effects;
mod events;
mod header;
mod layout;
mod lesson;
mod notices;
mod presentation;
mod slide;
mod steady;
mod unsaved;
mod welcome;
mod wiring;

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::{Interval, Timeout};
use gloo::utils::document;
pub use layout::page;
use yew::prelude::*;

use crate::browser::host::{self, Browser};
use crate::browser::workers::Workers;
use crate::browser::{crash, reload};
use crate::model::{self, Action, Clock, PageState, Quiz, Session, Tone};
use crate::ui::{self, Dispatch};

/// Milliseconds that a passing notice stays.
const PASSING: u32 = 3500;
/// Milliseconds between two showings of how far long work has come.
const PROGRESS: f64 = 250.0;
/// The worker's program is fetched this many milliseconds after the first screen works.
const PRELOAD: u32 = 1500;

pub enum Message {
    Act(Action),
    /// An action from a panel, and the numbering that the panel was drawn under.
    Panel {
        action: Action,
        numbering: u32,
    },
    Browser(Event),
    Settle,
    /// A listener has changed the session on the spot.
    Redraw,
}

/// Plays the run until it is dropped.
struct Player {
    speed: u32,
    _ticks: Interval,
}

/// Dismisses a notice, unless it is dropped first.
struct PassingNotice {
    heading: String,
    _end: Timeout,
}

#[derive(Clone, Copy, PartialEq)]
enum Asking {
    No,
    Yes,
    Insisting,
}

fn asking(state: &PageState) -> Asking {
    match state.quiz {
        Quiz::Asking { is_held_back: true, .. } => Asking::Insisting,
        Quiz::Asking { .. } => Asking::Yes,
        Quiz::None | Quiz::Marked(_) => Asking::No,
    }
}

pub struct Shell {
    /// Shared with the listeners that must answer their events on the spot.
    session: Rc<RefCell<Session>>,
    send: Callback<Message>,
    /// What the panels send by, and the numbering that it was made for.
    dispatch: Dispatch,
    numbering: u32,
    workers: Workers,
    picker: NodeRef,
    player: Option<Player>,
    settling: Option<Timeout>,
    continuing: Option<Timeout>,
    drawn_at: f64,
    /// As at the last render. A question that the page opens on does not take the focus, which
    /// would scroll a course's page to its embedded run.
    asking: Asking,
    passing: Option<PassingNotice>,
    _listeners: Vec<EventListener>,
}

#[derive(Properties)]
pub struct ShellProps {
    session: Rc<RefCell<Session>>,
}

impl PartialEq for ShellProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.session, &other.session)
    }
}

/// Opens the first project, and draws the page in place of whatever `root` holds.
pub fn start(root: web_sys::Element) {
    reload::restore_address();
    let mut state = PageState::default();
    state.site = host::site();
    state.clock = Clock(js_sys::Date::now);
    state.view.window = events::window_size();
    effects::restore_theme();
    let session = Rc::new(RefCell::new(Session::start(state, Rc::new(Browser))));
    // Opening and drawing both run code that is not optimised yet, and together they would be felt.
    let draw = move || {
        yew::Renderer::<Shell>::with_root_and_props(root, ShellProps { session }).render();
    };
    Timeout::new(0, draw).forget();
}

fn dispatch_under(numbering: u32, send: &Callback<Message>) -> Dispatch {
    Dispatch::new(send.reform(move |action| Message::Panel { action, numbering }))
}

impl Component for Shell {
    type Message = Message;
    type Properties = ShellProps;

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(|message| message);
        let session = context.props().session.clone();
        let numbering = session.borrow().state.derived.versions.numbering;
        let asking = asking(&session.borrow().state);
        let mut shell = Self {
            dispatch: dispatch_under(numbering, &send),
            numbering,
            workers: Workers::new(send.reform(Message::Act)),
            picker: NodeRef::default(),
            player: None,
            settling: None,
            continuing: None,
            drawn_at: 0.0,
            asking,
            passing: None,
            _listeners: events::listen(&session, &send),
            session,
            send,
        };
        shell.perform_effects();
        if !shell.state().view.embedded {
            let workers = shell.workers.clone();
            Timeout::new(PRELOAD, move || workers.pump()).forget();
            shell.later(async { Some(Action::Persistent(host::is_persistent().await)) });
        }
        shell
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        let before = self.state();
        let is_continuing = matches!(message, Message::Act(Action::Continue));
        match message {
            Message::Act(action) => self.act(action),
            Message::Panel { action, numbering } => {
                if before.understands(&action, numbering) {
                    self.act(action);
                }
            }
            Message::Browser(event) => self.react(event),
            Message::Settle => self.session.borrow_mut().settle(),
            Message::Redraw => return true,
        }
        self.perform_effects();
        let now = self.state();
        if now.derived.versions.numbering != self.numbering {
            self.numbering = now.derived.versions.numbering;
            self.dispatch = dispatch_under(self.numbering, &self.send);
        }
        let is_mere_progress = is_continuing
            && now.derived.has_work()
            && now.derived.versions == before.derived.versions;
        if is_mere_progress && js_sys::Date::now() - self.drawn_at < PROGRESS {
            return false;
        }
        !Rc::ptr_eq(&before, &now)
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let send = self.actions();
        let onchange = Callback::from(move |event: Event| {
            let input: web_sys::HtmlInputElement = event.target_unchecked_into();
            events::take_files(input.files(), &send);
            input.set_value("");
        });
        html! {
            <>
                { page(&self.state(), &self.dispatch) }
                <input type="file" hidden=true multiple=true ref={&self.picker} {onchange}/>
            </>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.drawn_at = js_sys::Date::now();
        let state = self.state();
        let title = format!("{} · Foata", model::title(&state.project));
        if document().title() != title {
            document().set_title(&title);
        }
        self.follow_quiz(&state);
        self.time_playing(&state);
        self.time_passing_notice(&state);
    }
}

impl Shell {
    /// The focus goes to a question when it is asked or insisted on, and back to the controls
    /// afterwards.
    fn follow_quiz(&mut self, state: &PageState) {
        let asking = asking(state);
        if self.asking == asking {
            return;
        }
        self.asking = asking;
        // Questions come and go with each letter of a word that is being typed.
        if ui::has_focus("input.typed") {
            return;
        }
        if asking == Asking::No {
            ui::focus(".transport .next");
        } else {
            ui::focus(".quiz :is(select, input)");
        }
    }

    fn time_playing(&mut self, state: &PageState) {
        let speed = state.view.speed;
        if !state.view.playing {
            self.player = None;
        } else if self.player.as_ref().is_none_or(|player| player.speed != speed) {
            let send = self.actions();
            let _ticks = Interval::new(speed, move || send.emit(Action::Tick));
            self.player = Some(Player { speed, _ticks });
        }
    }

    fn time_passing_notice(&mut self, state: &PageState) {
        let Some(notice) = state.notices.iter().find(|notice| notice.tone == Tone::Passing) else {
            self.passing = None;
            return;
        };
        if self.passing.as_ref().is_none_or(|passing| passing.heading != notice.heading) {
            let send = self.actions();
            let dismiss = Action::Dismiss(notice.heading.clone());
            let _end = Timeout::new(PASSING, move || send.emit(dismiss));
            self.passing = Some(PassingNotice { heading: notice.heading.clone(), _end });
        }
    }

    fn state(&self) -> Rc<PageState> {
        self.session.borrow().state.clone()
    }

    fn actions(&self) -> Callback<Action> {
        self.send.reform(Message::Act)
    }

    fn act(&mut self, action: Action) {
        self.session.borrow_mut().act(action);
    }

    fn perform_effects(&mut self) {
        crash::remember(&self.state().project);
        let effects = self.session.borrow_mut().take_effects();
        for effect in effects {
            self.perform(effect);
        }
    }

    /// Acts on whatever comes of `work`.
    fn later(&self, work: impl Future<Output = Option<Action>> + 'static) {
        let send = self.actions();
        wasm_bindgen_futures::spawn_local(async move {
            if let Some(action) = work.await {
                send.emit(action);
            }
        });
    }
}
