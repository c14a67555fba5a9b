//! The stage: a row for each process, above the whole trace.

mod columns;
mod heading;
mod heights;
mod history;
mod lens;
mod motion;
mod pointing;
mod props;
mod rewind;
mod rows;
mod scrolling;
mod survey;
mod trace;
mod viewport;

use std::ops::Range;
use std::rc::Rc;

use columns::Columns;
use foata_core::Placement;
use foata_scene::geometry::Tenths;
use foata_scene::notation::{Abbreviations, Names, ViewWriter};
use foata_scene::scene::field_columns;
use gloo::events::{EventListener, EventListenerOptions};
use heights::Heights;
use history::History;
use motion::Motion;
pub use props::Diagram;
use props::StageProps;
use rewind::Rewind;
use rows::RowNames;
use scrolling::FEW_ROWS;
use survey::Survey;
use viewport::Viewport;
use web_sys::Element;
use yew::prelude::*;

use crate::ui::{self, SizeWatch, Styled};

/// Pixels kept free at the right of the newest step, for the arrows of a synchronisation.
const MARGIN: f64 = 34.0;
/// With more processes than this, the stage scrolls to those that act.
const UNFOLLOWED: usize = 8;
/// The room that is assumed until it has been measured.
const LIKELY_ROOM: Room = Room { track_width: 700.0, card_height: 440.0 };

#[derive(Clone, Copy, PartialEq)]
struct Room {
    /// The width left for steps beside the rows' heads.
    track_width: f64,
    card_height: f64,
}

/// What the rows and the trace are both drawn from.
#[derive(Clone, Copy)]
struct Frame<'a> {
    stage: &'a StageProps,
    /// The names are abbreviated, so that long ones leave room for the suffixes.
    names: Names<'a>,
    placement: &'a Placement<'a>,
    viewport: &'a Viewport,
    survey: &'a Survey,
    /// `None` unless the rows hold whole views.
    views: Option<&'a ViewWriter>,
}

pub struct Stage {
    card: NodeRef,
    room: Room,
    abbreviations: Abbreviations,
    row_names: RowNames,
    columns: Rc<Columns>,
    views: Option<ViewWriter>,
    survey: Survey,
    rewind: Rewind,
    motion: Motion,
    /// The rows that are on the screen, or near it.
    seen: Range<usize>,
    /// Whether the rows that act should be brought into view after the next render.
    follow: bool,
    _listeners: Vec<EventListener>,
    _watch: Option<SizeWatch>,
}

pub enum Message {
    Measure,
    Scrolled,
    Rewind(Event),
}

impl Component for Stage {
    type Message = Message;
    type Properties = StageProps;

    fn create(context: &Context<Self>) -> Self {
        context.link().send_message(Message::Measure);
        let abbreviations = Abbreviations::for_pictures(&context.props().draft);
        let names = context.props().names().abbreviated(&abbreviations);
        let mut stage = Self {
            card: NodeRef::default(),
            room: LIKELY_ROOM,
            row_names: RowNames::of(names),
            columns: Rc::new(Columns::new(&context.props().run.timeline, names)),
            abbreviations,
            views: view_writer(context.props()),
            survey: Survey::of(context.props()),
            rewind: Rewind::default(),
            motion: Motion::default(),
            seen: 0..FEW_ROWS,
            follow: true,
            _listeners: Vec::new(),
            _watch: None,
        };
        stage.follow_levels(context.props());
        stage
    }

    fn changed(&mut self, context: &Context<Self>, old: &StageProps) -> bool {
        let stage = context.props();
        if stage.run != old.run || stage.draft != old.draft {
            self.abbreviations = Abbreviations::for_pictures(&stage.draft);
            let names = stage.names().abbreviated(&self.abbreviations);
            self.row_names = RowNames::of(names);
            self.columns = Rc::new(Columns::new(&stage.run.timeline, names));
        }
        if stage.run != old.run {
            self.views = view_writer(stage);
            context.link().send_message(Message::Measure);
        }
        if stage.scene != old.scene {
            self.rewind.back = 0.0;
            self.follow = true;
            self.motion.change_moment(js_sys::Date::now());
        }
        if stage.scene != old.scene || stage.lens != old.lens {
            self.survey = Survey::of(stage);
        }
        if stage.is_concealed() != old.is_concealed() || stage.draft != old.draft {
            context.link().send_message(Message::Measure);
        }
        self.follow_levels(stage);
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let stage = context.props();
        let old_room = self.room;
        let old_back = self.rewind.back;
        let old_seen = self.seen.clone();
        match message {
            Message::Measure => {
                self.measure();
                self.find_seen_rows(stage);
            }
            Message::Scrolled => self.find_seen_rows(stage),
            Message::Rewind(event) => self.rewind.follow(&event),
        }
        self.rewind.back = self.viewport(stage, 0.0).nearest_back(self.rewind.back);
        self.follow_levels(stage);
        self.room != old_room || self.rewind.back != old_back || self.seen != old_seen
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let stage = context.props();
        let viewport = self.viewport(stage, self.rewind.back);
        let placement = stage.run.timeline.placement(stage.scene.placed_at);
        let frame = Frame {
            stage,
            names: stage.names().abbreviated(&self.abbreviations),
            placement: &placement,
            viewport: &viewport,
            survey: &self.survey,
            views: self.views.as_ref(),
        };
        let heights = Heights::new(stage, self.room.card_height);
        let names = &self.row_names;
        let class = classes!(
            "card",
            "stage",
            heights.class(),
            stage.keeps_zones().then_some("zoned"),
            // Starting hundreds of animations at once would hold up the step that they are to show.
            (self.motion.is_abrupt || stage.scene.rows.len() > FEW_ROWS).then_some("abrupt"),
            stage.is_concealed().then_some("concealed"),
            stage.bracketed_row().map(|_| "bracketed"),
            (!stage.has_rows).then_some("rowless"),
            self.rewind.is_dragging().then_some("dragged"),
        );
        let style = format!(
            "--share:{}px;--zoom:{}%;--box:{}px;--name:{}px;--fields:{};--least:{}px",
            heights.row,
            Tenths(viewport.zoom * 100.0),
            Tenths(names.box_width()),
            Tenths(names.name_width()),
            field_columns(stage.automaton()).len(),
            heights.least,
        );
        let card = html! {
            <section {class} aria-label="Stage" ref={&self.card} tabindex="0">
                if stage.has_rows {
                    { rows::rows(frame, &self.seen, names) }
                }
                { heading::heading(stage, frame.names) }
                if !stage.is_concealed() {
                    { self.diagram(frame, heights.lane) }
                    { stage.lens.map(|it| lens::strip(stage, frame.names, it, &self.survey)).unwrap_or_default() }
                }
            </section>
        };
        card.styled(style)
    }

    fn rendered(&mut self, context: &Context<Self>, first: bool) {
        let Some(card) = self.card.cast::<Element>() else { return };
        if first {
            self.listen(context, &card);
            context.link().send_message(Message::Measure);
        }
        let stage = context.props();
        if self.follow && stage.draft.processes.len() > UNFOLLOWED {
            scrolling::reveal_active_rows(&card);
        }
        self.follow = false;
        if stage.diagram == Diagram::History {
            scrolling::reveal_current_column(&card);
        }
    }
}

fn view_writer(stage: &StageProps) -> Option<ViewWriter> {
    let names = Names::exact(stage.automaton().specification().draft());
    Some(ViewWriter::new(names, stage.run.timeline.normal_form()?))
}

impl Stage {
    fn listen(&mut self, context: &Context<Self>, card: &Element) {
        let link = context.link().clone();
        self._listeners = ui::listen(card, &rewind::EVENTS, &[], link.callback(Message::Rewind));
        self._watch = SizeWatch::new(card, link.callback(|()| Message::Measure));
        // Either the stage or the page may scroll, and neither event bubbles.
        self._listeners.push(EventListener::new_with_options(
            &gloo::utils::window(),
            "scroll",
            EventListenerOptions::run_in_capture_phase(),
            move |_| link.send_message(Message::Scrolled),
        ));
    }

    fn measure(&mut self) {
        let Some(card) = self.card.cast::<Element>() else { return };
        if let Ok(Some(track)) = card.query_selector(".rows .track, .zones, .trace > .body") {
            self.room.track_width = track.client_width().into();
        }
        self.room.card_height = card.client_height().into();
    }

    fn find_seen_rows(&mut self, stage: &StageProps) {
        let count = stage.draft.processes.len();
        if count <= FEW_ROWS {
            self.seen = 0..FEW_ROWS;
        } else if let Some(card) = self.card.cast::<Element>()
            && let Some(seen) = scrolling::seen_rows(&card, count, stage.window.height)
        {
            self.seen = seen;
        }
    }

    /// The part of the run in view, `back` pixels short of where it rests.
    fn viewport(&self, stage: &StageProps, back: f64) -> Viewport {
        let width = self.room.track_width - MARGIN;
        let timeline = &stage.run.timeline;
        Viewport::new(self.columns.clone(), timeline, &stage.scene, width, back, self.motion.origin)
    }

    fn follow_levels(&mut self, stage: &StageProps) {
        self.motion.show(self.viewport(stage, self.rewind.back).levels);
    }

    fn diagram(&self, frame: Frame, lane_gap: f64) -> Html {
        let stage = frame.stage;
        if stage.diagram != Diagram::History {
            let is_seen = self.seen.end >= stage.scene.rows.len();
            return trace::picture(frame, lane_gap, is_seen);
        }
        html! {
            <History
                draft={stage.draft.clone()}
                run={stage.run.clone()}
                scene={stage.scene.clone()}
                is_predicting={stage.is_predicting}
                send={stage.send.clone()}
            />
        }
    }
}
