//! Who takes part in which letter, and which letters are independent, a page at a time.

use foata_core::{Alphabet, BagFault, Draft, Letter, Process, limits};
use foata_scene::notation::{Abbreviations, Names};
use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::communication::Communication;
use crate::model::{Action, Dialog, Edit, Shared};
use crate::ui::{
    self, Button, DataRow, DataTable, Dispatch, Paging, Scroller, coloured_name, hue, text,
    use_paging,
};

/// A larger grid is shown so many processes and so many letters at a time.
const CELLS: usize = 400;
const PROCESSES: usize = 10;
const LETTERS: usize = 24;
/// Letters with longer names than this need more room.
const SHORT_NAME: usize = 3;
/// More letters than this leave no room for words on the button that adds one.
const FEW_LETTERS: usize = 4;

#[derive(PartialEq)]
pub(super) enum GridKind {
    Membership,
    /// The same, only to be read.
    FixedMembership,
    /// Beside the communication graph, on which any fault of the bags is marked.
    Independence {
        fault: Option<BagFault>,
    },
}

#[derive(PartialEq, Properties)]
pub(super) struct GridProps {
    pub kind: GridKind,
    pub draft: Shared<Draft>,
    pub send: Dispatch,
}

/// Either grid takes a while to draw, so its props hold nothing that changes with a step.
#[function_component]
pub(super) fn Grid(GridProps { kind, draft, send }: &GridProps) -> Html {
    let is_small = match kind {
        GridKind::Membership | GridKind::FixedMembership => {
            draft.processes.len() * draft.letters.len() <= CELLS
        }
        GridKind::Independence { .. } => draft.letters.len() <= 2 * LETTERS,
    };
    let processes_on_page = if is_small { limits::PROCESSES } else { PROCESSES };
    let letters_on_page = if is_small { limits::LETTERS } else { LETTERS };
    let processes = use_paging(draft.processes.len(), processes_on_page);
    let letters = use_paging(draft.letters.len(), letters_on_page);
    let alphabet = Alphabet::new(draft);
    let abbreviations = Abbreviations::for_pictures(draft);
    let page = GridPage { draft, abbreviations, alphabet, letters, send };
    match kind {
        GridKind::Membership => page.membership(&processes),
        GridKind::FixedMembership => page.fixed_membership(),
        GridKind::Independence { fault } => page.independence(fault),
    }
}

struct GridPage<'a> {
    draft: &'a Shared<Draft>,
    abbreviations: Abbreviations,
    alphabet: Alphabet,
    letters: Paging,
    send: &'a Dispatch,
}

impl GridPage<'_> {
    fn names(&self) -> Names<'_> {
        Names::pretty(self.draft).abbreviated(&self.abbreviations)
    }

    fn shown_letters(&self) -> impl Iterator<Item = Letter> {
        self.letters.shown.clone().map(Letter::new)
    }

    fn membership(&self, processes: &Paging) -> Html {
        let onclick = self.send.reform(|_| {
            // The card grows only so far.
            Timeout::new(0, || ui::reveal(".grid.growing tbody tr:last-child")).forget();
            Action::Edit(Edit::AddProcess)
        });
        let add_process = Button::new("+ Process", onclick);
        let is_wordy = self.draft.letters.iter().any(|name| name.chars().count() > SHORT_NAME);
        let is_wide = self.draft.letters.len() + usize::from(is_wordy) > FEW_LETTERS;
        let (label, class) = if is_wide { ("+", "plain") } else { ("+ Letter", "plain adder") };
        let add_letter = self.send.button(label, Action::Dialog(Some(Dialog::Letter(None))));
        let mut header = vec![add_process.name("Add a process").class("plain adder").html()];
        header.extend(self.shown_letters().map(|letter| self.letter_heading(letter)));
        header.push(add_letter.name("Add a letter").class(class).html());

        let shown_processes = processes.shown.clone().map(Process::new);
        let rows: Vec<DataRow> = shown_processes.map(|each| self.process_row(each)).collect();
        let class = classes!("grid", "growing", is_wordy.then_some("wordy"));
        html! {
            <>
                <Scroller name="Who takes part in which letter">
                    <DataTable {class} {header} {rows}/>
                </Scroller>
                <div class="pagers">
                    { processes.pager("processes") }
                    { self.letters.pager("letters") }
                </div>
            </>
        }
    }

    fn fixed_membership(&self) -> Html {
        let names = self.names();
        let mut header = vec![Html::default()];
        header.extend(self.shown_letters().map(|letter| text(&names.in_full().letter(letter))));
        let row = |process: Process| {
            let mut cells = vec![coloured_name(names, process)];
            for letter in self.shown_letters() {
                let mark = if self.alphabet.loc(letter).contains(process) { "●" } else { "" };
                cells.push(html! { <span class={hue(process.index())}>{ mark }</span> });
            }
            DataRow::from(cells)
        };
        let rows: Vec<DataRow> = self.alphabet.processes().map(row).collect();
        html! {
            <Scroller name="Who takes part in which letter">
                <DataTable class="grid fixed" {header} {rows}/>
            </Scroller>
        }
    }

    fn letter_heading(&self, letter: Letter) -> Html {
        let is_orphan = self.alphabet.participants(letter).is_empty();
        self.send
            .button(
                &self.names().letter(letter),
                Action::Dialog(Some(Dialog::Letter(Some(letter)))),
            )
            .class(if is_orphan { "plain orphan" } else { "plain" })
            .name(&format!("Letter {}: rename or remove", self.draft.letter_name(letter)))
            .html()
    }

    fn process_row(&self, process: Process) -> DataRow {
        let name = self.draft.process_name(process);
        let heading = self
            .send
            .button("", Action::Dialog(Some(Dialog::Process(process))))
            .class("plain")
            .name(&format!("Process {name}: rename, move or remove"))
            .content(coloured_name(self.names(), process));
        let mut cells = vec![heading.html()];
        for letter in self.shown_letters() {
            let checked = self.alphabet.loc(letter).contains(process);
            let toggle = Edit::Assign {
                processes: vec![process],
                letters: vec![letter],
                takes_part: !checked,
            };
            let onclick = self.send.on(Action::Edit(toggle));
            let spoken = format!("{name} takes part in {}", self.draft.letter_name(letter));
            cells.push(html! { <input type="checkbox" aria-label={spoken} {checked} {onclick}/> });
        }
        DataRow { class: Some(hue(process.index())), cells }
    }

    fn independence(&self, fault: &Option<BagFault>) -> Html {
        let header = vec![
            html! { <span class="quiet">{ "letter" }</span> },
            html! {
                <span class="quiet">
                    { self.send.term("independent", "independence") }
                    <span>{ " of" }</span>
                </span>
            },
        ];
        let rows: Vec<DataRow> = self.shown_letters().map(|each| self.letter_row(each)).collect();
        html! {
            <>
                <div class="grid-view">
                    <Scroller name="Independent letters">
                        if self.draft.letters.is_empty() {
                            <p class="quiet">{ "There are no letters yet." }</p>
                        } else {
                            <DataTable class="pairs" {header} {rows}/>
                        }
                    </Scroller>
                    <Communication draft={self.draft.clone()} fault={fault.clone()}/>
                </div>
                <div class="pagers">{ self.letters.pager("letters") }</div>
            </>
        }
    }

    fn letter_row(&self, letter: Letter) -> DataRow {
        let names = self.names().in_full();
        let others =
            self.alphabet.letters().filter(|&other| self.alphabet.independent(letter, other));
        let others: Vec<String> = others.map(|other| names.letter(other)).collect();
        let others = if others.is_empty() {
            html! { <span class="quiet">{ "none" }</span> }
        } else {
            html! { <span>{ text(&others.join(", ")) }</span> }
        };
        vec![html! { <span>{ text(&names.letter(letter)) }</span> }, others].into()
    }
}
