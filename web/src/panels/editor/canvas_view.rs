//! The canvas's HTML.

use foata_core::State;
use foata_scene::geometry::{self, Curve, Rect, Shaft, Tenths, Vector};
use yew::html::Scope;
use yew::prelude::*;

use super::canvas::{Canvas, Message, Typing};
use super::commands::Command;
use super::gesture::{Drag, Hit};
use super::highlight::Highlight;
use crate::browser::keys;
use crate::ui::graph::{self, Item};
use crate::ui::shapes;
use crate::ui::{self, Button, Styled, div, icons, paragraph, value_of};

/// The selection's buttons under the canvas are the first so many of its menu.
const BUTTONS: usize = 5;

impl Canvas {
    pub(super) fn render(&self, link: &Scope<Self>) -> Html {
        let button = |label: &str, command: Command| {
            let button = Button::new(label, link.callback(move |_| Message::Run(command)));
            let button = button.enabled(command != Command::Paste || self.app.clipboard.is_some());
            match self.is_set(command) {
                Some(pressed) => button.pressed(pressed),
                None => button,
            }
        };
        let offers = self.offers().into_iter().map(|(label, command)| button(label, command));
        let footer = match (self.connecting, self.app.selection.is_empty()) {
            (Some(from), _) => {
                let hint =
                    format!("Choose where the arrow from {} goes", self.app.names().state(from));
                vec![paragraph("", &hint), button("Cancel", Command::Cancel).class("plain").html()]
            }
            (None, true) => {
                vec![paragraph("", "Double-click to add a state; drag its rim to connect")]
            }
            (None, false) => {
                offers.clone().take(BUTTONS).map(|offer| offer.class("plain").html()).collect()
            }
        };
        let zoom = [
            ("Zoom in", Command::Zoom(1.25), icons::PLUS),
            ("Zoom out", Command::Zoom(0.8), icons::MINUS),
            ("Fit the drawing", Command::Fit, icons::FIT),
        ];
        let zoom = zoom
            .into_iter()
            .map(|(label, command, icon)| button(label, command).icon(icon).html())
            .collect();
        let cancel = link.callback(|_| Message::Run(Command::Cancel));
        let menu = self.menu.map(|at| {
            ui::menu(offers.collect(), cancel, Some(self.offset(at, Vector(170.0, 250.0))))
        });
        let escape = link.batch_callback(|event: KeyboardEvent| {
            let in_popup = keys::name(&event).as_deref() == Some("escape")
                && event.target_unchecked_into::<web_sys::Element>().matches("input, .menu *")
                    == Ok(true);
            in_popup.then(|| {
                event.prevent_default();
                Message::Run(Command::Cancel)
            })
        });
        let view = Rect::spanning(
            self.camera.to_drawing(self.size * -0.5),
            self.camera.to_drawing(self.size * 0.5),
        );
        html! {
            <>
                <div class="canvas" onkeydown={escape}>
                    <svg ref={&self.surface} class="graph" tabindex="0" role="application" viewBox={format!("{} {}", view.min, view.size())}
                        aria-label="Drawing. N adds a state, Tab moves through states and arrows, C connects, M opens the menu.">
                        { self.shapes(view) }
                    </svg>
                    { div("zoom", zoom) }
                    { self.field(link).unwrap_or_default() }
                    { menu.unwrap_or_default() }
                </div>
                { div("canvas-foot", footer) }
            </>
        }
    }

    /// The style that puts something of this `size` at `screen`, but inside the canvas.
    fn offset(&self, screen: Vector, size: Vector) -> String {
        let (at, most) = (screen + self.size * 0.5, self.size - size);
        format!(
            "left:{}px;top:{}px",
            Tenths(at.0.min(most.0).max(0.0)),
            Tenths(at.1.min(most.1).max(0.0))
        )
    }

    fn shapes(&self, view: Rect) -> Vec<Html> {
        let (drawing, lit, draft) = (&self.drawing, Highlight::of(&self.app), self.app.draft());
        let (selection, names) = (&self.app.selection, self.app.names());
        let target = match self.drag {
            Some(Drag::Connect(_, point)) => Hit::at(drawing, point, 0.0).state(),
            _ => self.connecting,
        };
        let dress = |item: Item| {
            let (selected, name, spoken) = match item {
                Item::State(index) => {
                    let (state, own) = (State::new(index), &draft.states[index]);
                    let roles = [
                        (draft.initial == Some(state), ", initial"),
                        (own.accepting, ", accepting"),
                    ];
                    let roles: String =
                        roles.iter().filter(|role| role.0).map(|role| role.1).collect();
                    (
                        selection.states.contains(&state) || target == Some(state),
                        own.name.clone(),
                        format!("State {}{roles}", own.name),
                    )
                }
                Item::Arrow(index) => {
                    let arrow = &drawing.arrows[index];
                    let spoken = format!(
                        "Arrow {} from {} to {}",
                        arrow.label,
                        names.draft.state_name(arrow.from),
                        names.draft.state_name(arrow.to)
                    );
                    (
                        selection.arrows.contains(&(arrow.from, arrow.to)),
                        arrow.label.clone(),
                        spoken,
                    )
                }
            };
            let classes = [lit.class(drawing, item), if selected { "selected" } else { "" }];
            graph::Look {
                class: classes!(classes[0], classes[1]),
                handle: Some(graph::Handle { name: name.into(), spoken: spoken.into() }),
                tints: Vec::new(),
            }
        };
        let mut shapes = vec![graph::items(drawing, &dress)];
        let sketch = |curve: Curve| {
            vec![shapes::group("arrow sketch", vec![shapes::shaft(&Shaft::new(curve))])]
        };
        let overlay = match (&self.drag, self.typing) {
            (&Some(Drag::Connect(from, point)), _) => {
                sketch(target.and_then(|to| self.route(from, to)).unwrap_or_else(|| {
                    let (node, way) =
                        (&drawing.nodes[from.index()], point - drawing.nodes[from.index()].centre);
                    Curve::bent(node.rim(way.1.atan2(way.0)), point, 0.0)
                }))
            }
            (Some(Drag::Enclose(area)), _) => vec![shapes::rect("enclosure", *area)],
            (&Some(Drag::Move(_, [x, y])), _) => {
                let upright = x.map(|x| {
                    shapes::line(
                        "guide",
                        Vector(x.into(), view.min.1),
                        Vector(x.into(), view.max.1),
                    )
                });
                let level = y.map(|y| {
                    shapes::line(
                        "guide",
                        Vector(view.min.0, y.into()),
                        Vector(view.max.0, y.into()),
                    )
                });
                upright.into_iter().chain(level).collect()
            }
            (_, Some(Typing::Label(from, to) | Typing::NewArrow(from, to))) => {
                self.route(from, to).map(sketch).unwrap_or_default()
            }
            _ => Vec::new(),
        };
        shapes.extend([
            lit.walker(drawing, self.app.moment().step),
            shapes::group("overlay", overlay),
        ]);
        shapes
    }

    /// Where the arrow between two states runs, or would.
    fn route(&self, from: State, to: State) -> Option<Curve> {
        let find = |ends| self.drawing.arrows.iter().find(|arrow| (arrow.from, arrow.to) == ends);
        let (source, target) =
            (self.drawing.nodes.get(from.index())?, self.drawing.nodes.get(to.index())?);
        let bend = find((from, to)).map(|arrow| f64::from(arrow.bend));
        Some(match from == to {
            true => geometry::self_loop(source, bend.unwrap_or(-90.0).to_radians()),
            false => geometry::arc(
                source,
                target,
                bend.unwrap_or(if find((to, from)).is_some() { 24.0 } else { 0.0 }),
            ),
        })
    }

    fn field(&self, link: &Scope<Self>) -> Option<Html> {
        const SIZE: Vector = Vector(116.0, 34.0);
        let typing = self.typing?;
        let (name, placeholder, at) = match typing {
            Typing::Name(state) => {
                ("State name", "", self.drawing.nodes.get(state.index())?.centre)
            }
            Typing::Label(from, to) | Typing::NewArrow(from, to) => {
                ("Arrow label", "a, b", self.route(from, to)?.at(0.5))
            }
        };
        let onkeydown = link.batch_callback(|event: KeyboardEvent| {
            (keys::name(&event).as_deref() == Some("enter"))
                .then(|| Message::Commit(value_of(&event), true))
        });
        let onblur = link.callback(|event: FocusEvent| Message::Commit(value_of(&event), false));
        let input = html! {
            <input ref={&self.input} aria-label={name} {placeholder} {onkeydown} {onblur} enterkeyhint="done"/>
        };
        let field = html! {
            <div class="in-place">
                { input.with_property("defaultValue", self.typed(typing)).verbatim() }
                { self.complaint.as_ref().map(|why| ui::alert("complaint", why)).unwrap_or_default() }
            </div>
        };
        Some(field.styled(self.offset(self.camera.to_screen(at) - SIZE * 0.5, SIZE)))
    }
}
