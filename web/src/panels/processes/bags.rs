//! Grouping the processes into bags.

use foata_core::{Bag, BagFault, Draft, Process};
use foata_scene::notation::{Abbreviations, Names};
use yew::prelude::*;

use super::communication::Communication;
use crate::model::{Action, Edit, Shared, Work, bags_or_singletons};
use crate::ui::{Choice, Dispatch, Scroller, Select, coloured_name, in_order, text, use_paging};

/// The processes on one page of the lists.
const PAGE: usize = 12;

#[derive(PartialEq, Properties)]
pub(super) struct BagsProps {
    pub draft: Shared<Draft>,
    pub fault: Option<BagFault>,
    /// `None` where no suggestion is on offer.
    pub can_suggest: Option<bool>,
    pub numbering: u32,
    pub send: Dispatch,
}

/// A process that has been clicked. That holds only under the numbering that it was done in.
#[derive(Clone, Copy)]
struct Pick {
    process: Process,
    numbering: u32,
}

#[function_component]
pub(super) fn Bags(BagsProps { draft, fault, can_suggest, numbering, send }: &BagsProps) -> Html {
    let abbreviations = Abbreviations::for_pictures(draft);
    let names = Names::pretty(draft).abbreviated(&abbreviations);
    let bags = bags_or_singletons(draft);
    let paging = use_paging(draft.processes.len(), PAGE);
    let pick = use_state(|| None::<Pick>);
    let picked = pick.filter(|pick| pick.numbering == *numbering).map(|pick| pick.process);
    let onpick = {
        let send = send.clone();
        let numbering = *numbering;
        Callback::from(move |process: Process| match picked {
            Some(first) => {
                pick.set(None);
                send.emit(Action::Edit(Edit::Regroup { process: first, host: Some(process) }));
            }
            None => pick.set(Some(Pick { process, numbering })),
        })
    };

    let shown = paging.shown.clone().map(Process::new);
    let roles = shown.filter_map(|process| role(names, &bags, process, send));
    let hint = match picked {
        Some(process) => format!(
            "Now click the bag for {0} to join, or {0} again to make it outer.",
            names.process(process)
        ),
        None => "Click a process, then one whose bag it joins.".into(),
    };
    let suggest = send.button("Suggest bags", Action::Start(Work::SuggestBags));
    let use_these = send.button("Use these", Action::Edit(Edit::UseBags(bags.clone())));
    let no_bags = send.button("No bags", Action::Edit(Edit::Bags(Vec::new())));
    html! {
        <Scroller class="bags" name="Bags">
            <div class="grid-view">
                <Communication draft={draft.clone()} fault={fault.clone()} {picked} {onpick}/>
                <div class="roles">{ in_order(roles) }</div>
            </div>
            { paging.pager("processes") }
            <p class="quiet">{ text(&hint) }</p>
            <div class="actions">
                if let Some(can_suggest) = *can_suggest {
                    { suggest.enabled(can_suggest).html() }
                }
                { use_these.html() }
                { no_bags.enabled(!draft.bags.is_empty()).html() }
            </div>
        </Scroller>
    }
}

/// A process with the list of places that it can take.
fn role(names: Names, bags: &[Bag], process: Process, send: &Dispatch) -> Option<Html> {
    let own = bags.iter().find(|bag| bag.members().any(|member| member == process))?;
    let is_outer = own.outer == process;
    let is_alone = own.inner.is_empty();
    let move_to = |host| Action::Edit(Edit::Regroup { process, host });

    let mut choices =
        vec![Choice { label: "alone".into(), is_selected: is_alone, action: move_to(None) }];
    if !is_alone {
        let action = move_to(Some(process));
        choices.push(Choice { label: "outer".into(), is_selected: is_outer, action });
    }
    for host in bags.iter().map(|bag| bag.outer).filter(|&host| host != process) {
        choices.push(Choice {
            label: format!("with {}", names.process(host)),
            is_selected: own.outer == host,
            action: move_to(Some(host)),
        });
    }
    if is_outer && bags[0] != *own {
        let action = Action::Edit(Edit::Root(process));
        choices.push(Choice { label: "the root".into(), is_selected: false, action });
    }
    let name = format!("Bag of {}", names.draft.process_name(process));
    Some(html! {
        <div class="role">
            { coloured_name(names, process) }
            <Select {name} {choices} send={send.clone()}/>
        </div>
    })
}
