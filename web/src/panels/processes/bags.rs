//! The communication graph, and grouping its processes into bags.

use std::f64::consts::{FRAC_PI_2, TAU};

use foata_core::{Alphabet, Bag, BagFault, Process};
use foata_scene::geometry::{self, Rect, Vector};
use yew::prelude::*;

use crate::model::{Action, Edit, Work, bags_or_singletons};
use crate::ui::shapes::{ellipse, group, label, path, svg};
use crate::ui::{App, Props, div, hue, paragraph, process_name, scroller, use_paging};

/// The processes on one page of the lists.
const PAGE: usize = 12;

#[function_component]
pub(super) fn Bags(Props { app }: &Props) -> Html {
    let (names, bags) = (app.names(), bags_or_singletons(app.draft()));
    let paging = use_paging(app.draft().processes.len(), PAGE);
    // A choice holds only under the numbering that it was made in.
    let numbering = app.derived.versions.numbering;
    let chosen = use_state(|| None::<(Process, u32)>);
    let picked = chosen.filter(|choice| choice.1 == numbering).map(|choice| choice.0);
    let send = app.send.clone();
    let pick = Callback::from(move |process: Process| match picked {
        Some(first) => {
            chosen.set(None);
            send.emit(Action::Edit(Edit::Regroup { process: first, host: Some(process) }));
        }
        None => chosen.set(Some((process, numbering))),
    });
    let role = |(own, process): (&Bag, Process)| {
        let to = |host| Action::Edit(Edit::Regroup { process, host });
        let (is_outer, is_alone) = (own.outer == process, own.inner.is_empty());
        let mut options = vec![("alone".into(), is_alone, to(None))];
        options.extend((!is_alone).then(|| ("outer".into(), is_outer, to(Some(process)))));
        let hosts = bags.iter().map(|bag| bag.outer).filter(|&outer| outer != process);
        options.extend(hosts.map(|outer| {
            (format!("with {}", names.process(outer)), own.outer == outer, to(Some(outer)))
        }));
        if is_outer && bags[0] != *own {
            options.push(("the root".into(), false, Action::Edit(Edit::Root(process))));
        }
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
    let roles = paging.shown.clone().map(Process::new).filter_map(own_bag).map(role).collect();
    let hint = match picked {
        Some(process) => format!(
            "Now click the bag for {0} to join, or {0} again to make it outer.",
            names.process(process)
        ),
        None => "Click a process, then one whose bag it joins.".into(),
    };
    let actions = vec![
        app.button("Suggest bags", Action::Start(Work::SuggestBags))
            .enabled(app.derived.specification.is_some())
            .html(),
        app.button("Use these", Action::Edit(Edit::UseBags(bags.clone()))).html(),
        app.button("No bags", Action::Edit(Edit::Bags(Vec::new())))
            .enabled(!app.draft().bags.is_empty())
            .html(),
    ];
    let picture = div("grid-view", vec![graph(app, picked, Some(pick)), div("roles", roles)]);
    scroller(
        "bags",
        "Bags",
        vec![
            picture,
            paging.pager("processes"),
            paragraph("quiet", &hint),
            div("actions", actions),
        ],
    )
}

/// Processes round a circle, bag by bag, joined where they share a letter.
pub(super) fn graph(app: &App, picked: Option<Process>, pick: Option<Callback<Process>>) -> Html {
    let (names, alphabet, bags) =
        (app.names(), Alphabet::new(app.draft()), bags_or_singletons(app.draft()));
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
    let places: Vec<String> = alphabet.processes().map(|p| place(p).to_string()).collect();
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
    // There may be thousands, so all of one kind are one path.
    let (mut sound, mut faulty) = (String::new(), String::new());
    for (p, q) in edges {
        let edges = if is_faulty(p, q) { &mut faulty } else { &mut sound };
        *edges += &format!("M{}L{}", places[p.index()], places[q.index()]);
    }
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
            group("", vec![path("edge", sound), path("edge bad", faulty)]),
            group("", alphabet.processes().map(node).collect()),
        ],
    )
}
