//! The constructions side by side, for this specification.

use foata_core::{ConstructionKind, Recipe};
use foata_scene::explain;
use foata_scene::notation::grouped;
use foata_worker::jobs::{ComparedRow, Size};
use yew::prelude::*;

use super::job::Search;
use crate::model::{Action, Task, Work};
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
    /// Whether the project's own bags work. Any others are only suggested.
    pub has_fair_bags: bool,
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
    let is_only_suggested = recipe.construction == ConstructionKind::Bags && !props.has_fair_bags;
    let needs = match recipe.construction {
        ConstructionKind::General => "only the diamond property".into(),
        ConstructionKind::Bags if is_absent => "a tree of fair bags; none is set".into(),
        ConstructionKind::Bags if is_only_suggested => "a tree of fair bags; one was found".into(),
        ConstructionKind::Bags => "a tree of fair bags".into(),
        _ => fairness(props),
    };
    let label = explain::recipe_label(*recipe);
    let name = if is_absent || is_only_suggested {
        text(label)
    } else {
        props.send.link(label, Action::Choose(*recipe))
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
    let general = general.first().and_then(|row| total(&row.size));
    let best = papers.iter().filter_map(|row| total(&row.size)).min();
    let finding = match (best, general) {
        _ if papers.iter().all(|row| row.size == Size::Absent) => {
            return "Only the general construction is finite for this language.".into();
        }
        (None, None) => {
            return format!("None ends within the budget of {} states.", grouped(*budget));
        }
        (Some(_), None) => {
            "Here the paper’s construction ends within the budget, and the general one does not."
                .into()
        }
        (None, Some(_)) => {
            "Here the general construction ends within the budget, and the paper’s does not.".into()
        }
        (Some(best), Some(general)) => {
            let counts = format!("{} local states in all", grouped(best.min(general)));
            let against = grouped(best.max(general));
            match best.cmp(&general) {
                std::cmp::Ordering::Less => format!(
                    "Here the paper’s construction is the smaller, with {counts} against {against}."
                ),
                std::cmp::Ordering::Equal => format!("Here the two are level, with {counts}."),
                std::cmp::Ordering::Greater => format!(
                    "Here the general construction is the smaller, with {counts} against {against}."
                ),
            }
        }
    };
    let caveat = if restriction.is_some() {
        "They accept different languages, as only the finite one is kept to its fair traces."
    } else {
        "Fairness buys simpler rules, and a bound that does not grow with the number of processes."
    };
    format!("{finding} {caveat}")
}
