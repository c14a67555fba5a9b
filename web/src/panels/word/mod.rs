//! The word, and the controls that move through its run.

mod builders;
mod chips;
mod options;
mod transport;

use builders::Builders;
use chips::Chips;
use foata_core::Draft;
use foata_scene::scene::Moment;
pub use options::Options;
pub use transport::Playback;
use yew::prelude::*;

use crate::model::{Shared, ShownRun};
use crate::ui::Dispatch;

#[derive(PartialEq, Properties)]
pub struct WordPanelProps {
    pub moment: Moment,
    /// Whether the final synchronisation is on show, and not a phase.
    pub is_finale: bool,
    pub playback: Playback,
    pub draft: Shared<Draft>,
    pub run: Option<Shared<ShownRun>>,
    /// Why the typed word cannot be read.
    pub error: Option<String>,
    /// The [`Options`].
    pub options: Html,
    pub send: Dispatch,
    /// It may be long, so it is compared last.
    pub typed: AttrValue,
}

#[function_component]
pub fn WordPanel(props: &WordPanelProps) -> Html {
    let WordPanelProps { moment, is_finale, playback, draft, run, error, options, send, typed } =
        props;
    let timeline = run.as_ref().map(|run| &run.timeline);
    html! {
        <section class="card word" aria-label="Word and controls">
            <div class="word-row">
                if let Some(run) = run {
                    <Chips
                        step={moment.step}
                        draft={draft.clone()}
                        run={run.clone()}
                        send={send.clone()}
                    />
                }
                <Builders
                    draft={draft.clone()}
                    run={run.clone()}
                    is_invalid={error.is_some()}
                    send={send.clone()}
                    {typed}
                />
            </div>
            if let Some(why) = error {
                <p class="complaint" role="alert">{ why }</p>
            }
            <div class="control-row">
                { transport::buttons(timeline, *moment, *playback, send) }
                { transport::phases(timeline, *moment, *is_finale, send) }
                { options.clone() }
            </div>
        </section>
    }
}
