//! A row's zones, each a card with its knowers, its stand-in and its pins.

use foata_scene::explain::captions;
use foata_scene::notation::{ZoneNames, count};
use foata_scene::scene::{Pin, PlacedZone, ZoneMark};
use yew::prelude::*;

use super::Line;
use crate::ui::{hue, in_order, text, tooltip};

/// A longer word that has been replaced is left to the explanation.
const LONGEST_STRUCK_OUT: usize = 4;

pub(super) fn zones(line: Line) -> Html {
    let row = line.row;
    let names = ZoneNames::new(line.frame.names);
    let mut cards: Vec<Html> =
        row.zones.iter().enumerate().map(|(index, zone)| card(&names, zone, index == 0)).collect();
    if row.zones.is_empty() {
        let zones = count(row.local.zones.len(), "zone");
        cards.push(html! { <div class="zone tally">{ zones }</div> });
    }
    if let Some(letter) = row.refused {
        cards.push(html! { <div class="zone refused">{ text(&names.names.letter(letter)) }</div> });
    }
    html! { <div class="zones">{ in_order(cards) }</div> }
}

/// The class for what is happening to a zone.
pub(in crate::panels::stage) fn mark_class(mark: ZoneMark) -> Option<&'static str> {
    match mark {
        ZoneMark::Held => None,
        ZoneMark::Learnt => Some("learnt"),
        ZoneMark::Event => Some("fresh"),
        ZoneMark::Fused => Some("fused"),
    }
}

/// The first zone is the `common` one, which the state has read.
fn card(names: &ZoneNames, zone: &PlacedZone, is_common: bool) -> Html {
    let knowers = zone.knowers.iter().map(|knower| {
        let class = classes!(
            "knower",
            hue(knower.index()),
            zone.gained.contains(knower).then_some("gained")
        );
        html! { <span {class}>{ text(&names.tag(knower)) }</span> }
    });
    let word = names.names.word(&zone.word);
    let whole_word = tooltip(&word, names.names.in_full().word(&zone.word));
    let shows_old_word = (1..=LONGEST_STRUCK_OUT).contains(&zone.was.len());
    let class = classes!("zone", mark_class(zone.mark), is_common.then_some("common"));
    html! {
        <div {class} title={captions::zone(names.names.in_full(), zone)}>
            <div>
                <span class="knower-list">{ in_order(knowers) }</span>
                if shows_old_word {
                    <s class="stand-in">{ text(&names.names.word(&zone.was)) }</s>
                }
                if is_common {
                    <span class="quiet">{ "in the state" }</span>
                } else if zone.mark == ZoneMark::Event {
                    <b class="real" title={whole_word}>{ text(&word) }</b>
                } else {
                    <span class="stand-in" title={whole_word}>{ text(&word) }</span>
                }
            </div>
            <div>{ in_order(zone.pins.iter().map(|each| pin(names, each))) }</div>
        </div>
    }
}

fn pin(names: &ZoneNames, pin: &Pin) -> Html {
    let heads = pin.lanes.iter().map(|lane| html! { <i class={hue(lane.index())}/> });
    let title = captions::pin(names.names.in_full(), pin);
    html! {
        <span class={classes!("pin", pin.is_lit.then_some("lit"))} {title}>
            { in_order(heads) }
            { text(&names.label(pin.label)) }
        </span>
    }
}
