//! Every process against every letter, as in the paper's figure of a run.

use std::ops::RangeInclusive;

use foata_core::{Draft, Field, Letter, LocalState, Timeline};
use foata_scene::notation::{Abbreviations, Names};
use foata_scene::scene::{Moment, Row, Scene};
use yew::prelude::*;

use crate::model::{Action, Go, Shared, ShownRun};
use crate::ui::{DataRow, DataTable, Dispatch, Scroller, coloured_name, text, use_paging};

/// The processes on one page.
const PAGE: usize = 24;
/// A suffix with more letters is shown from its end.
const LETTERS: usize = 32;

/// The columns on each side of the current one, for global states up to a size.
struct Reach {
    processes: usize,
    letters_held: usize,
    columns: usize,
}

/// The first that fits counts. Larger states get one column on each side.
const REACHES: [Reach; 2] = [
    Reach { processes: 6, letters_held: 1_500, columns: 24 },
    Reach { processes: 32, letters_held: 20_000, columns: 3 },
];

#[derive(PartialEq, Properties)]
pub(super) struct HistoryProps {
    pub draft: Shared<Draft>,
    pub run: Shared<ShownRun>,
    pub scene: Shared<Scene>,
    pub is_predicting: bool,
    pub send: Dispatch,
}

/// The global state after `length` letters, of which `letter` is the last.
struct Column {
    length: usize,
    letter: Option<Letter>,
    global: Vec<LocalState>,
}

#[function_component]
pub(super) fn History(props: &HistoryProps) -> Html {
    let HistoryProps { draft, run, scene, send, .. } = props;
    let paging = use_paging(draft.processes.len(), PAGE);
    let timeline = &run.timeline;
    let abbreviations = Abbreviations::for_pictures(draft);
    let names = Names::pretty(draft);
    let lengths = shown_lengths(props);
    let current = scene.moment.step.min(*lengths.end());

    let mut columns = Vec::new();
    for length in lengths {
        let letter = length.checked_sub(1).map(|index| timeline.word()[index]);
        columns.push(Column { length, letter, global: timeline.global_state(length) });
    }
    let mut header = vec![Html::default()];
    for column in &columns {
        let label = column.letter.map_or("start".into(), |letter| names.letter(letter));
        let go = Action::Go(Go::To(Moment::after(column.length)));
        header.push(send.switch(&label, go).pressed(column.length == current).html());
    }
    let on_page = scene.rows[paging.shown.clone()].iter();
    let short = names.abbreviated(&abbreviations);
    let rows: Vec<DataRow> = on_page.map(|row| table_row(timeline, short, row, &columns)).collect();
    html! {
        <>
            { paging.pager("processes") }
            <Scroller class="history" name="History of local states">
                <DataTable {header} {rows}/>
            </Scroller>
        </>
    }
}

fn shown_lengths(props: &HistoryProps) -> RangeInclusive<usize> {
    let moment = props.scene.moment;
    let around = columns_around(&props.scene);
    // In predict mode the later columns would give the answers away.
    let wanted = if props.is_predicting { moment.completed() } else { moment.step + around };
    let last = wanted.min(props.run.timeline.readable());
    moment.step.min(last).saturating_sub(around)..=last
}

fn columns_around(scene: &Scene) -> usize {
    let size =
        |local: &LocalState| local.suffix.letter_count() + local.zones.len() * scene.rows.len();
    let held: usize = scene.rows.iter().map(|row| size(&row.local)).sum();
    let fits = |reach: &&Reach| scene.rows.len() <= reach.processes && held <= reach.letters_held;
    REACHES.iter().find(fits).map_or(1, |reach| reach.columns)
}

fn table_row(timeline: &Timeline, names: Names, row: &Row, columns: &[Column]) -> DataRow {
    let alphabet = timeline.automaton().alphabet();
    let mut cells = vec![coloured_name(names, row.process)];
    for column in columns {
        let local = abridged(names.in_full(), row.fields, &column.global[row.process.index()]);
        let acts = column.letter.is_some_and(|letter| alphabet.loc(letter).contains(row.process));
        let class = if acts { "acts" } else { "quiet" };
        cells.push(html! { <span {class}>{ text(&local) }</span> });
    }
    cells.into()
}

/// `local` as it is always written, but for the start of a long suffix.
fn abridged(names: Names, fields: &[Field], local: &LocalState) -> String {
    let mut skipped = local.suffix.step_count();
    let mut letters = 0;
    for step in local.suffix.steps().rev() {
        letters += step.size();
        if letters > LETTERS {
            break;
        }
        skipped -= 1;
    }
    if skipped == 0 {
        return names.local(fields, local);
    }
    let steps = local.suffix.steps().skip(skipped);
    let end = if steps.len() > 0 { names.steps(steps) } else { String::new() };
    format!("{}…{end}", names.before_suffix(fields, local))
}
