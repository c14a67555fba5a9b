//! The constructions side by side, for this specification.

use std::cmp::Ordering;

use foata_core::{Bag, ConstructionKind, Recipe};
use foata_scene::explain;
use foata_scene::notation::grouped;
use foata_worker::jobs::{ComparedRow, Size};
use yew::prelude::*;

use super::job::Search;
use crate::model::{Action, Edit, Task, Work};
use crate::ui::{DataRow, DataTable, Dispatch, Scroller, text};

const COMPARE: Search =
    Search { work: Work::CompareConstructions, label: "Compare", doing: |_| "Exploring…".into() };
/// The local states of more processes than this are given as a range.
const LISTED_PROCESSES: usize = 6;

#[derive(PartialEq, Properties)]
pub struct ComparisonProps {
    pub rows: Vec<ComparedRow>,
    pub task: Task<()>,
    pub least_k: Option<u32>,
    /// The k, if the paper's constructions keep only the k-fair traces.
    pub restriction: Option<u32>,
    /// Bags that work, if the project's own do not.
    pub suggested_bags: Option<Vec<Bag>>,
    pub budget: usize,
    pub send: Dispatch,
}

#[function_component]
pub fn Comparison(props: &ComparisonProps) -> Html {
    let ComparisonProps { rows, task, send, .. } = props;
    let is_finished = task.reply().is_some();
    html! {
        <section class="card wide" aria-label="Comparison">
            <div class="card-head">
                <h2>{ "The constructions side by side" }</h2>
                if !is_finished {
                    { COMPARE.secondary(task, send) }
                }
            </div>
            if !rows.is_empty() {
                <Scroller name="Sizes of the constructions">{ table(props) }</Scroller>
            }
            if is_finished {
                <p>{ conclusion(props) }</p>
            }
        </section>
    }
}

fn table(props: &ComparisonProps) -> Html {
    let header = Vec::from(["construction", "needs", "local states", "global states"].map(text));
    let endless = |construction, needs: String| -> DataRow {
        let label = explain::recipe_label(Recipe::default().with_construction(construction));
        vec![text(label), text(&needs), quiet("unbounded"), quiet("unbounded")].into()
    };
    let mut rows = vec![
        endless(ConstructionKind::Infinite, "only the diamond property".into()),
        endless(ConstructionKind::Counter, fairness(props)),
    ];
    rows.extend(props.rows.iter().map(|compared| row(compared, props)));
    html! { <DataTable class="lines comparison" {header} {rows}/> }
}

fn quiet(content: &str) -> Html {
    html! { <span class="quiet">{ text(content) }</span> }
}

fn fairness(props: &ComparisonProps) -> String {
    match (props.restriction, props.least_k) {
        (Some(k), _) => format!("fairness; it keeps only the {k}-fair traces"),
        (None, Some(k)) => format!("fairness; here k = {k}"),
        (None, None) => "fairness, which this DFA lacks".into(),
    }
}

fn row(ComparedRow { recipe, size }: &ComparedRow, props: &ComparisonProps) -> DataRow {
    let is_absent = *size == Size::Absent;
    let has_bags = recipe.construction == ConstructionKind::Bags;
    let suggested = if has_bags { props.suggested_bags.clone() } else { None };
    let needs = match recipe.construction {
        ConstructionKind::General => "only the diamond property".into(),
        ConstructionKind::Bags if is_absent => "a tree of fair bags; none is set".into(),
        ConstructionKind::Bags if suggested.is_some() => {
            "a tree of fair bags; one was found".into()
        }
        ConstructionKind::Bags => "a tree of fair bags".into(),
        _ => fairness(props),
    };
    let label = explain::recipe_label(*recipe);
    let name = match suggested {
        _ if is_absent => text(label),
        Some(bags) => props.send.link(label, Action::Edit(Edit::UseBags(bags))),
        None => props.send.link(label, Action::Choose(*recipe)),
    };
    let [local, global] = match size {
        Size::Found { local_states, global_states } => {
            [text(&each_process(local_states)), text(&grouped(*global_states))]
        }
        Size::OverBudget => [quiet("unknown"), quiet("over budget")],
        Size::Absent | Size::Untried => [quiet("–"), quiet("–")],
    };
    vec![name, text(&needs), local, global].into()
}

fn each_process(sizes: &[usize]) -> String {
    let least = sizes.iter().copied().min().unwrap_or(0);
    let most = sizes.iter().copied().max().unwrap_or(0);
    if least == most {
        format!("{} each", grouped(most))
    } else if sizes.len() > LISTED_PROCESSES {
        format!("{} to {}", grouped(least), grouped(most))
    } else {
        sizes.iter().map(|&size| grouped(size)).collect::<Vec<_>>().join(" · ")
    }
}

/// The local states of all processes together.
fn total(size: &Size) -> Option<usize> {
    let Size::Found { local_states, .. } = size else { return None };
    Some(local_states.iter().sum())
}

fn conclusion(ComparisonProps { rows, restriction, budget, .. }: &ComparisonProps) -> String {
    let (general, papers): (Vec<_>, Vec<_>) =
        rows.iter().partition(|row| row.recipe.construction == ConstructionKind::General);
    if papers.iter().all(|row| row.size == Size::Absent) {
        return "Only the general construction is finite for this language.".into();
    }
    let general = general.first().and_then(|row| total(&row.size));
    let sized = papers.iter().filter_map(|row| Some((total(&row.size)?, row.recipe)));
    let finding = match (sized.min_by_key(|&(total, _)| total), general) {
        (None, None) => return format!("None ends within {} states.", grouped(*budget)),
        (None, Some(_)) => "Only the general construction ends within the budget.".into(),
        (Some((total, recipe)), general) => against_general(recipe, total, general),
    };
    let caveat = if restriction.is_some() {
        "Their languages differ, as only the finite one is kept to its fair traces."
    } else {
        "Fairness buys simpler rules, and a bound that does not grow with the number of processes."
    };
    format!("{finding} {caveat}")
}

/// How the best of the paper's constructions stands, with so many local states in all.
fn against_general(recipe: Recipe, total: usize, general: Option<usize>) -> String {
    let papers = format!("paper’s construction ({})", explain::recipe_label(recipe).to_lowercase());
    let Some(general) = general else {
        return format!("The {papers} ends within the budget, and the general one does not.");
    };
    let counts = format!("{} local states in all", grouped(total.min(general)));
    let smaller = match total.cmp(&general) {
        Ordering::Less => &papers,
        Ordering::Equal => return format!("The {papers} and the general one each have {counts}."),
        Ordering::Greater => "general construction",
    };
    format!(
        "Here the {smaller} is the smaller, with {counts} against {}.",
        grouped(total.max(general))
    )
}
