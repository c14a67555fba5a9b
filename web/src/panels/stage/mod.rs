//! The stage: a row for each process, above the trace that none of them holds.

mod columns;
mod history;
mod rows;
mod trace;

use std::ops::Range;
use std::rc::Rc;

use columns::{Columns, Window};
use foata_core::Process;
use foata_scene::geometry::Tenths;
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::model::{Action, ShownRun};
use crate::ui::{self, App, Props, SizeWatch, Styled, div};

/// Pixels kept free at the right of the newest step, for the arrows of a synchronisation.
const MARGIN: f64 = 34.0;

/// The height that headings, captions and padding take.
const FURNITURE: f64 = 132.0;

/// Rows off the screen get their content in batches of this many, a batch ahead of the scrolling.
const BATCH: usize = 12;

/// Points at `process` while the pointer is over it. A finger leaves at once, so its tap toggles.
fn point_at(app: &App, process: Process) -> Callback<PointerEvent> {
    let is_pointed = app.view.pointed == Some(process);
    app.send.reform(move |event: PointerEvent| {
        Action::Point(Some(process).filter(|_| !is_pointed || event.pointer_type() != "touch"))
    })
}

fn point_away(app: &App) -> Callback<PointerEvent> {
    let send = app.send.clone();
    Callback::from(move |event: PointerEvent| {
        if event.pointer_type() != "touch" {
            send.emit(Action::Point(None));
        }
    })
}

pub struct Stage {
    card: NodeRef,
    /// The width left for steps beside the rows' heads, and the height of the whole stage.
    room: (f64, f64),
    columns: Option<(Rc<ShownRun>, Rc<Columns>)>,
    /// How far the user has scrolled back along the run.
    back: f64,
    dragging: Option<i32>,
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
    Event(Event),
}

impl Component for Stage {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let mut stage = Self {
            card: NodeRef::default(),
            room: (700.0, 440.0),
            columns: None,
            back: 0.0,
            dragging: None,
            seen: 0..2 * BATCH,
            follow: true,
            _listeners: Vec::new(),
            _watch: None,
        };
        Component::changed(&mut stage, context, context.props());
        stage
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let app = &context.props().app;
        if let Some(run) = app
            .derived
            .run
            .as_ref()
            .filter(|run| !self.columns.as_ref().is_some_and(|known| Rc::ptr_eq(&known.0, run)))
        {
            self.columns = Some((run.clone(), Rc::new(Columns::new(&run.timeline))));
            context.link().send_message(Message::Measure);
        }
        if old.app.derived.scene.as_ref().map(Rc::as_ptr)
            != app.derived.scene.as_ref().map(Rc::as_ptr)
        {
            (self.back, self.follow) = (0.0, true);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let before = (self.room, self.back, self.seen.clone());
        match message {
            Message::Measure => {
                self.measure();
                self.find_seen_rows(context);
            }
            Message::Scrolled => self.find_seen_rows(context),
            Message::Event(event) => self.scroll(&event),
        }
        let (least, most) = self.window(context, 0.0).map_or((0.0, 0.0), |window| window.play);
        self.back = self.back.clamp(least, most);
        before != (self.room, self.back, self.seen.clone())
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let app = &context.props().app;
        let (Some((run, scene)), Some(window)) = (app.shown(), self.window(context, self.back))
        else {
            return Html::default();
        };
        let placement = run.timeline.placement(scene.placed_at);
        let lines = scene.rows.len() * (1 + usize::from(app.derived.rival.is_some()));
        // Rows and lanes share the height, down to sizes that can still be read.
        let spare = match (app.view.window.width, app.view.window.height) {
            (900.0.., 520.0..) => self.room.1 - FURNITURE,
            // The page scrolls, and the stage is as tall as its content.
            (_, height) if app.view.embedded => height - 430.0,
            _ => 230.0,
        };
        let unit = spare / (lines as f64 + 0.62 * (scene.rows.len() - 1) as f64);
        let (row, lane) =
            (unit.clamp(26.0, 110.0).floor(), (unit * 0.62).clamp(17.0, 72.0).floor());
        let switches = [
            Some(app.switch("Lanes", !app.view.hasse && !app.view.history, Action::Hasse(false))),
            Some(app.switch(
                "Hasse diagram",
                app.view.hasse && !app.view.history,
                Action::Hasse(true),
            )),
            Some(app.switch("History", app.view.history, Action::History(true))),
        ];
        let is_trace_seen = self.seen.end >= scene.rows.len();
        let (title, lower) = match app.view.history {
            true => (
                vec![ui::words("b", "", "Local states, letter by letter")],
                html! { <history::History app={app.clone()}/> },
            ),
            false => (
                vec![
                    ui::element("b", "", vec![ui::text("The whole "), app.term("trace", "trace")]),
                    ui::span("quiet", ", which no process holds"),
                ],
                trace::picture(app, run, scene, &placement, &window, lane, is_trace_seen),
            ),
        };
        let size = match row as u32 {
            0..36 => "tight",
            36..60 => "snug",
            _ => "roomy",
        };
        let names = rows::RowNames::of(app);
        let style = format!(
            "--share:{row}px;--zoom:{}%;--box:{}px",
            Tenths(window.zoom * 100.0),
            Tenths(names.box_width())
        );
        let style = format!(
            "{style};--name:{}px;--fields:{}",
            Tenths(names.name_width()),
            foata_scene::scene::field_columns(run.timeline.automaton()).len()
        );
        let crowd = (scene.rows.len() > 2 * BATCH).then_some("crowd");
        let class = classes!("card", "stage", size, crowd, self.dragging.map(|_| "dragged"));
        let stage = html! {
            <section {class} aria-label="Stage" ref={&self.card} tabindex="0">
                { rows::rows(app, run, scene, &placement, &window, &self.seen, &names) }
                { div("under", vec![ui::element("p", "", title), div("switches", switches.into_iter().flatten().collect())]) }
                { lower }
            </section>
        };
        stage.styled(style)
    }

    fn rendered(&mut self, context: &Context<Self>, first: bool) {
        let Some(card) = self.card.cast::<HtmlElement>() else { return };
        if first {
            let names = [
                "wheel",
                "pointerdown",
                "pointermove",
                "pointerup",
                "pointercancel",
                "pointerleave",
            ];
            self._listeners =
                ui::listen(&card, &names, &[], context.link().callback(Message::Event));
            // Either the stage or the page may scroll, and neither event bubbles.
            let link = context.link().clone();
            self._listeners.push(EventListener::new_with_options(
                &gloo::utils::window(),
                "scroll",
                EventListenerOptions::run_in_capture_phase(),
                move |_| link.send_message(Message::Scrolled),
            ));
            self._watch = SizeWatch::new(&card, context.link().callback(|()| Message::Measure));
            context.link().send_message(Message::Measure);
        }
        let app = &context.props().app;
        let find = |selector| {
            card.query_selector(selector).ok().flatten().map(JsCast::unchecked_into::<HtmlElement>)
        };
        if std::mem::take(&mut self.follow)
            && app.draft().processes.len() > 8
            && let Some(row) = find(".row.active")
        {
            let (top, bottom) = (row.offset_top() - 4, row.offset_top() + 3 * row.offset_height());
            card.set_scroll_top(card.scroll_top().max(bottom - card.client_height()).min(top));
        }
        if let Some((table, current)) = app
            .view
            .history
            .then(|| find(".history").zip(find(".history [aria-pressed=true]")))
            .flatten()
        {
            let right = current.get_bounding_client_rect().right()
                - table.get_bounding_client_rect().left();
            table.set_scroll_left(table.scroll_left() + right as i32 + 160 - table.client_width());
        }
    }
}

impl Stage {
    fn measure(&mut self) {
        let Some(card) = self.card.cast::<Element>() else { return };
        let width =
            card.query_selector(".track").ok().flatten().map(|track| track.client_width().into());
        self.room = (width.unwrap_or(self.room.0), card.client_height().into());
    }

    fn find_seen_rows(&mut self, context: &Context<Self>) {
        let app = &context.props().app;
        let count = app.draft().processes.len();
        if count <= 2 * BATCH {
            self.seen = 0..2 * BATCH;
            return;
        }
        let Some(card) = self.card.cast::<Element>() else { return };
        let Ok(Some(rows)) = card.query_selector(".rows") else { return };
        let (frame, rows) = (card.get_bounding_client_rect(), rows.get_bounding_client_rect());
        let batch_at = |y: f64| ((y - rows.top()) / rows.height() * count as f64) as usize / BATCH;
        let first = batch_at(frame.top().max(0.0)).saturating_sub(1);
        let last = batch_at(frame.bottom().min(app.view.window.height)).min(count) + 1;
        self.seen = first.min(count) * BATCH..(last + 1) * BATCH;
    }

    /// A sideways wheel, or dragging the steps, goes back along the run.
    fn scroll(&mut self, event: &Event) {
        let pointer: &PointerEvent = event.unchecked_ref();
        match event.type_().as_str() {
            "wheel" => {
                let wheel: &WheelEvent = event.unchecked_ref();
                let sideways = if wheel.shift_key() {
                    wheel.delta_x() + wheel.delta_y()
                } else {
                    wheel.delta_x()
                };
                if sideways.abs() >= wheel.delta_y().abs()
                    && event.target_unchecked_into::<Element>().closest(".history") == Ok(None)
                {
                    event.prevent_default();
                    self.back -= sideways;
                }
            }
            "pointerdown" => {
                let on_track = event
                    .target_unchecked_into::<Element>()
                    .closest(".track")
                    .is_ok_and(|track| track.is_some());
                self.dragging = on_track.then(|| pointer.client_x());
            }
            "pointermove" => {
                if let Some(last) = &mut self.dragging {
                    self.back +=
                        f64::from(pointer.client_x() - std::mem::replace(last, pointer.client_x()));
                }
            }
            _ => self.dragging = None,
        }
    }

    /// The part of the run in view, `back` pixels short of where it rests.
    fn window(&self, context: &Context<Self>, back: f64) -> Option<Window> {
        let ((run, scene), (_, columns)) = (context.props().app.shown()?, self.columns.as_ref()?);
        let (trace, events) = (run.timeline.trace(), scene.events());
        // Only each process's last event can be the highest, and those are near the end.
        let alphabet = run.timeline.automaton().alphabet();
        let last = trace.view(alphabet, alphabet.processes().collect(), events);
        let height = alphabet
            .processes()
            .filter_map(|process: Process| last.last_of(process))
            .map(|event| trace.level(event) + 1)
            .max();
        let acting =
            events.checked_sub(1).filter(|_| !scene.finale).map(|event| trace.level(event));
        Some(Window::new(columns.clone(), height.unwrap_or(0), acting, self.room.0 - MARGIN, back))
    }
}
