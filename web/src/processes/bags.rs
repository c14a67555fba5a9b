//! The communication graph, and grouping its processes into bags.

use std::f64::consts::{FRAC_PI_2, TAU};

use foata_core::{Alphabet, Bag, BagFault, Process};
use foata_formats::geometry::{self, Rect, Vector};
use yew::prelude::*;

use crate::editor::shapes::{ellipse, group, label, line, path, svg};
use crate::model::{Action, Edit, Notice, Tone};
use crate::widgets::{App, Props, div, hue, paragraph, process_name, scroller};

/// The project's bags or, before it has any, a bag for each process.
fn current(app: &App) -> Vec<Bag> {
    let mut bags = app.draft().bags.clone();
    for outer in Process::all(app.draft().processes.len()) {
        if !bags.iter().any(|bag| bag.members().any(|member| member == outer)) {
            bags.push(Bag { outer, inner: Vec::new() });
        }
    }
    bags
}

/// The bags with `process` in the bag of `host`, or alone. Choosing itself makes it the outer one
/// of the bag it is in.
fn regrouped(mut bags: Vec<Bag>, process: Process, host: Option<Process>) -> Vec<Bag> {
    let holds = |bag: &Bag, wanted: Process| bag.members().any(|member| member == wanted);
    let others = |bag: &Bag| bag.members().filter(|&member| member != process).collect::<Vec<_>>();
    if host == Some(process) {
        bags.iter_mut()
            .filter(|bag| holds(bag, process))
            .for_each(|bag| *bag = Bag { outer: process, inner: others(bag) });
        return bags;
    }
    let without = |bag: &Bag| {
        others(bag).split_first().map(|(&outer, inner)| Bag { outer, inner: inner.to_vec() })
    };
    bags = bags.iter().filter_map(without).collect();
    match bags.iter_mut().find(|bag| host.is_some_and(|host| holds(bag, host))) {
        Some(bag) => bag.inner.push(process),
        None => bags.push(Bag { outer: process, inner: Vec::new() }),
    }
    bags
}

#[function_component]
pub(super) fn Bags(Props { app }: &Props) -> Html {
    let chosen = use_state(|| None::<Process>);
    let (names, bags) = (app.names(), current(app));
    let picked = chosen.filter(|process| process.index() < app.draft().processes.len());
    let pick = {
        let (send, bags) = (app.send.clone(), bags.clone());
        Callback::from(move |process: Process| {
            chosen.set(picked.is_none().then_some(process));
            picked.into_iter().for_each(|first| {
                send.emit(Action::Edit(Edit::Bags(regrouped(bags.clone(), first, Some(process)))))
            });
        })
    };
    let role = |(own, process): (&Bag, Process)| {
        let to = |host| Action::Edit(Edit::Bags(regrouped(bags.clone(), process, host)));
        let (is_outer, is_alone) = (own.outer == process, own.inner.is_empty());
        let mut options = vec![("alone".into(), is_alone, to(None))];
        options.extend((!is_alone).then(|| ("outer".into(), is_outer, to(Some(process)))));
        let hosts = bags.iter().map(|bag| bag.outer).filter(|&outer| outer != process);
        options.extend(hosts.map(|outer| {
            (format!("with {}", names.process(outer)), own.outer == outer, to(Some(outer)))
        }));
        let first =
            bags.iter().filter(|bag| *bag == own).chain(bags.iter().filter(|bag| *bag != own));
        options.extend((is_outer && bags[0] != *own).then(|| {
            ("the root".into(), false, Action::Edit(Edit::Bags(first.cloned().collect())))
        }));
        div(
            "role",
            vec![
                process_name(app, process),
                app.select(&format!("Bag of {}", app.draft().process_name(process)), options),
            ],
        )
    };
    let own_bag = |process: Process| {
        Some((bags.iter().find(|bag| bag.members().any(|member| member == process))?, process))
    };
    let roles = Process::all(app.draft().processes.len()).filter_map(own_bag).map(role).collect();
    let hint = match picked {
        Some(process) => format!(
            "Now click the bag for {0} to join, or {0} again to make it outer.",
            names.process(process)
        ),
        None => "Click a process, then one whose bag it joins.".into(),
    };
    let specification = app.derived.specification.clone();
    let suggest = app.send.reform(move |_| {
        match specification.as_ref().and_then(|specification| specification.suggest_bags()) {
            Some(bags) => Action::Edit(Edit::UseBags(bags)),
            None => Notice::new(
                Tone::Passing,
                "No grouping of these processes gives a tree of fair bags.",
            )
            .into(),
        }
    });
    let actions = vec![
        crate::widgets::Button::new("Suggest bags", suggest)
            .enabled(app.derived.specification.is_some())
            .html(),
        app.button("Use these", Action::Edit(Edit::UseBags(bags.clone()))).html(),
        app.button("No bags", Action::Edit(Edit::Bags(Vec::new())))
            .enabled(!app.draft().bags.is_empty())
            .html(),
    ];
    let picture = div("grid-view", vec![graph(app, picked, Some(pick)), div("roles", roles)]);
    scroller("bags", "Bags", vec![picture, paragraph("quiet", &hint), div("actions", actions)])
}

/// Processes round a circle, bag by bag, joined where they share a letter.
pub(super) fn graph(app: &App, picked: Option<Process>, pick: Option<Callback<Process>>) -> Html {
    let (names, alphabet, bags) = (app.names(), Alphabet::new(app.draft()), current(app));
    let order: Vec<Process> = bags.iter().flat_map(Bag::members).collect();
    let half = |process: Process| {
        (geometry::text_width(&names.process(process), 15.0) / 2.0 + 7.0).max(17.0)
    };
    let widest = order.iter().map(|&process| half(process)).fold(17.0, f64::max);
    let radius = (order.len() as f64 * (widest + 9.0) / 2.6).max(40.0);
    let place = |process: Process| {
        let seat = order.iter().position(|&other| other == process).unwrap_or(0);
        Vector::polar((seat as f64 - 0.5) / order.len() as f64 * TAU - FRAC_PI_2) * radius
    };
    let fault = app.derived.analysis.as_ref().and_then(|analysis| analysis.bag_fault.as_ref());
    let is_faulty = |p: Process, q: Process| match fault {
        Some(BagFault::Leak { inner, stranger, .. }) => {
            [p, q].contains(inner) && [p, q].contains(stranger)
        }
        Some(BagFault::Cycle(ring)) => {
            [p, q].iter().all(|end| ring.iter().any(|edge| edge.0 == *end))
        }
        _ => false,
    };
    let has_bags = !app.draft().bags.is_empty();
    let sack = |bag: &Bag| {
        path(
            "sack",
            format!(
                "M{}{}z",
                place(bag.outer),
                bag.members().map(|member| format!("L{}", place(member))).collect::<String>()
            ),
        )
    };
    let edges = alphabet
        .processes()
        .flat_map(|p| alphabet.neighbours(p).iter().filter(move |&q| p < q).map(move |q| (p, q)));
    let edges = edges
        .map(|(p, q)| line(if is_faulty(p, q) { "edge bad" } else { "edge" }, place(p), place(q)));
    let node = |process: Process| {
        let is_outer = has_bags && bags.iter().any(|bag| bag.outer == process);
        let class = classes!(
            "node",
            hue(process.index()),
            is_outer.then_some("outer"),
            (picked == Some(process)).then_some("picked")
        );
        let onclick = pick.as_ref().map(|pick| pick.reform(move |_| process));
        html! { <g {class} {onclick}>{ ellipse("", place(process), half(process), 17.0) }{ label("", place(process), &names.process(process)) }</g> }
    };
    let bounds = order
        .iter()
        .map(|&process| Rect::around(place(process), half(process).max(26.0) + 2.0, 28.0))
        .reduce(Rect::union);
    svg(
        "communication",
        "The communication graph; outer processes are filled",
        bounds.unwrap_or_default(),
        vec![
            group("", bags.iter().filter(|_| has_bags).map(sack).collect()),
            group("", edges.collect()),
            group("", alphabet.processes().map(node).collect()),
        ],
    )
}
