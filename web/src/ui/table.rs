//! A table with a header, whose first column names its rows.

use yew::prelude::*;

use super::element::in_order;

#[derive(Clone, Default, PartialEq)]
pub struct DataRow {
    pub class: Option<&'static str>,
    pub cells: Vec<Html>,
}

impl From<Vec<Html>> for DataRow {
    fn from(cells: Vec<Html>) -> Self {
        Self { class: None, cells }
    }
}

#[derive(PartialEq, Properties)]
pub struct DataTableProps {
    #[prop_or_default]
    pub class: Classes,
    /// An empty cell heads nothing.
    pub header: Vec<Html>,
    pub rows: Vec<DataRow>,
}

#[function_component]
pub fn DataTable(DataTableProps { class, header, rows }: &DataTableProps) -> Html {
    html! {
        <table class={class.clone()}>
            <thead>
                <tr>{ in_order(header.iter().map(heading)) }</tr>
            </thead>
            <tbody>{ in_order(rows.iter().map(row)) }</tbody>
        </table>
    }
}

fn heading(cell: &Html) -> Html {
    if *cell == Html::default() {
        html! { <td/> }
    } else {
        html! { <th>{ cell.clone() }</th> }
    }
}

fn row(DataRow { class, cells }: &DataRow) -> Html {
    let cells = cells.iter().enumerate().map(|(column, cell)| {
        if column == 0 {
            html! { <th>{ cell.clone() }</th> }
        } else {
            html! { <td>{ cell.clone() }</td> }
        }
    });
    html! { <tr class={*class}>{ in_order(cells) }</tr> }
}
