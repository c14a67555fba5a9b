//! The word, and the controls that move through its run.

mod builders;
mod chips;
mod options;
mod transport;

use builders::Builders;
use chips::Chips;
use foata_core::Draft;
use foata_scene::scene::Moment;
pub use options::{MoreOptions, Options};
use transport::Transport;
use yew::prelude::*;

use crate::model::lessons::{Taught, Topic};
use crate::model::{Action, Drawer, Shared, ShownRun};
use crate::ui::{Dispatch, WordField, icon, icons, text};

/// Whether some controls that are put away are on show.
#[derive(Clone, Copy, PartialEq)]
pub enum Showing {
    Never,
    Always,
    OnRequest { is_open: bool },
}

impl Showing {
    fn is_on_show(self) -> bool {
        matches!(self, Self::Always | Self::OnRequest { is_open: true })
    }
}

#[derive(PartialEq, Properties)]
pub struct WordPanelProps {
    /// The one on show, or that Predict is asking about.
    pub moment: Moment,
    /// Whether the final synchronisation is on show, and not a phase.
    pub is_finale: bool,
    pub is_playing: bool,
    /// Whether Predict must not be told which letters will be blocked.
    pub hides_blocking: bool,
    pub taught: Taught,
    pub draft: Shared<Draft>,
    pub run: Option<Shared<ShownRun>>,
    /// Why the typed word cannot be read.
    pub error: Option<String>,
    pub keys: Showing,
    pub options: Showing,
    /// The construction's name, if it is worth a mention while the options are put away.
    pub construction: Option<String>,
    /// The [`Options`] and the [`MoreOptions`].
    pub lists: Html,
    pub send: Dispatch,
    /// It may be long, so it is compared last.
    pub typed: AttrValue,
}

#[function_component]
pub fn WordPanel(props: &WordPanelProps) -> Html {
    let WordPanelProps { moment, hides_blocking, draft, run, error, send, typed, .. } = props;
    let transport = Transport::of(props);
    let class = classes!("card", "word", props.keys.is_on_show().then_some("building"));
    let has_handle = matches!(props.keys, Showing::OnRequest { .. });
    let options = match &props.construction {
        Some(construction) => format!("Options · {construction}"),
        None => "Options".into(),
    };
    html! {
        <section {class} aria-label="Word and controls">
            <div class={classes!("word-row", has_handle.then_some("handled"))}>
                if let Some(run) = run {
                    <Chips
                        step={moment.step}
                        hides_blocking={*hides_blocking}
                        draft={draft.clone()}
                        run={run.clone()}
                        send={send.clone()}
                    />
                }
                <div class="builders">
                    <WordField {typed} is_invalid={error.is_some()} send={send.clone()}/>
                    if props.keys.is_on_show() {
                        <Builders
                            draft={draft.clone()}
                            run={run.clone()}
                            hides_blocking={*hides_blocking}
                            offers_random={!props.taught.is_lesson()}
                            send={send.clone()}
                        />
                    }
                    { handle(Drawer::Letters, props.keys, "Edit", "Edit the word", send) }
                </div>
            </div>
            if let Some(why) = error {
                <p class="complaint" role="alert">{ why }</p>
            }
            <div class="control-row">
                { transport.buttons() }
                if props.taught.has(Topic::Phases) {
                    { transport.phases() }
                }
                { handle(Drawer::Options, props.options, &options, &options, send) }
            </div>
            if props.options.is_on_show() {
                <div class="option-row">{ props.lists.clone() }</div>
            }
        </section>
    }
}

/// The button that opens and shuts a `drawer`.
fn handle(drawer: Drawer, showing: Showing, label: &str, name: &str, send: &Dispatch) -> Html {
    let Showing::OnRequest { is_open } = showing else { return Html::default() };
    let arrow = if is_open { icons::UP } else { icons::DOWN };
    let button = send.button("", Action::Drawer { drawer, is_open: !is_open });
    let content = html! { <><span>{ text(label) }</span>{ icon(arrow) }</> };
    button.class("plain handle").name(name).content(content).pressed(is_open).html()
}
