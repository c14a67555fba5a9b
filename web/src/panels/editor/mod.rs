//! The Specification panel: the automaton as a drawing or as a table.

mod canvas;
mod canvas_view;
mod commands;
mod dining;
mod gesture;
mod highlight;
mod still;
mod table;

use canvas::Canvas;
use foata_core::Family;
use foata_worker::jobs::Redrawing;
use table::Table;
use yew::prelude::*;

use crate::model::{Action, Dialog, DrawingEdit, Menu, SpecView};
use crate::ui::{App, card, div, icons, words};

fn has_philosophers(app: &App) -> bool {
    matches!(app.project.family, Some((Family::Philosophers | Family::Eating, _)))
}

/// The view asked for, if the automaton has it.
fn view(app: &App) -> SpecView {
    match app.view.spec {
        SpecView::Dining if has_philosophers(app) => SpecView::Dining,
        SpecView::Drawing | SpecView::Dining if app.derived.is_drawable() => SpecView::Drawing,
        _ => SpecView::Table,
    }
}

pub fn panel(app: &App) -> Html {
    let (view, has_states) = (view(app), !app.draft().states.is_empty());
    let switch = |label, to| app.switch(label, view == to, Action::SpecView(to));
    let views = [
        has_philosophers(app).then(|| switch("Diners", SpecView::Dining)),
        app.derived.is_drawable().then(|| switch("Drawing", SpecView::Drawing)),
        Some(switch("Table", SpecView::Table)),
    ];
    let more = vec![
        app.button("From an expression…", Action::Dialog(Some(Dialog::Expression))),
        app.button("Determinise", Action::redraw(Redrawing::Determinise)).enabled(has_states),
        app.button("Minimise", Action::redraw(Redrawing::Minimise)).enabled(has_states),
        app.button("Clear the drawing", Action::from(DrawingEdit::Clear)).enabled(has_states),
    ];
    let (grow, grow_icon) = if app.view.maximised {
        ("Back to the run", icons::SHRINK)
    } else {
        ("Fill the window", icons::GROW)
    };
    let tools = vec![
        app.button("+ State", Action::from(DrawingEdit::AddState(None)))
            .class("plain")
            .name("Add a state")
            .html(),
        app.button("Tidy", Action::redraw(Redrawing::Tidy))
            .class("plain")
            .enabled(has_states && view == SpecView::Drawing)
            .html(),
        app.button("Undo", Action::Undo).icon(icons::UNDO).enabled(app.can_undo()).html(),
        app.button("Redo", Action::Redo).icon(icons::REDO).enabled(app.can_redo()).html(),
        app.menu(
            Menu::Specification,
            |action| app.button("More for the automaton", action).icon(icons::MORE),
            more,
        ),
        app.button(grow, Action::Maximise(!app.view.maximised)).icon(grow_icon).html(),
    ];
    let body = match view {
        SpecView::Drawing => html! { <Canvas app={app.clone()}/> },
        SpecView::Table => html! { <Table app={app.clone()}/> },
        SpecView::Dining => dining::picture(app),
    };
    let head = div("card-head", vec![words("h2", "", "Specification"), div("tools", tools)]);
    let class = match view {
        _ if app.view.maximised => "specification maximised",
        SpecView::Table if !app.derived.is_drawable() => "specification undrawn",
        _ => "specification",
    };
    let switches = if view == SpecView::Table { "switches" } else { "switches floating" };
    card(
        class,
        "Specification",
        vec![head, div(switches, views.into_iter().flatten().collect()), body],
    )
}

/// The automaton to look at, not to edit.
pub fn picture(app: &App) -> Html {
    match view(app) {
        SpecView::Dining => dining::picture(app),
        _ if app.derived.is_drawable() => html! { <still::Still app={app.clone()}/> },
        _ => table::neighbourhood(app),
    }
}
