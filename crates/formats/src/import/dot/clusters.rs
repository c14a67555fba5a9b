//! Reading each cluster of a graph as a part of a network.

use foata_core::network::Part;
use foata_core::{State, limits};
use foata_scene::notation::list;
use rustc_hash::{FxHashMap, FxHashSet};

use super::automaton;
use super::diagram::{Arrow, Diagram};
use super::drawn::Pen;
use super::graph::{Graph, Home};
use crate::Error;
use crate::import::Opened;
use crate::import::builder::Builder;
use crate::import::labels::within;
use crate::import::network::Gathering;
use crate::import::text::cited;

/// The states of one cluster, by their nodes' numbers.
pub(super) struct Group {
    pub cluster: usize,
    pub nodes: Vec<usize>,
}

/// The clusters that have states, or why they are not separate automata.
pub(super) fn groups(graph: &Graph, diagram: &Diagram) -> Result<Vec<Group>, Error> {
    let groups = states_by_cluster(graph, diagram)?;
    if groups.is_empty() {
        return Err(refusal("there are none"));
    }
    if groups.len() > limits::PARTS {
        return Err(refusal(&format!("there are more than the limit of {}", limits::PARTS)));
    }
    for arrow in &diagram.arrows {
        let from = &graph.nodes[arrow.from];
        let to = &graph.nodes[arrow.to];
        if from.home != to.home {
            let edge = format!("the edge from {} to {}", cited(&from.id), cited(&to.id));
            return Err(refusal(&format!("{edge} leaves its cluster")));
        }
    }
    for group in &groups {
        let mut circles = group.nodes.iter().filter_map(|&node| diagram.circles[node].as_ref());
        if !circles.any(|circle| circle.initial) {
            let id = cited(&graph.clusters[group.cluster].id);
            return Err(refusal(&format!("{id} marks no initial state")));
        }
    }
    Ok(groups)
}

fn states_by_cluster(graph: &Graph, diagram: &Diagram) -> Result<Vec<Group>, Error> {
    let mut groups: Vec<Group> =
        (0..graph.clusters.len()).map(|cluster| Group { cluster, nodes: Vec::new() }).collect();
    for (index, node) in graph.nodes.iter().enumerate() {
        if diagram.circles[index].is_none() {
            continue;
        }
        match node.home {
            Home::Cluster(cluster) => groups[cluster].nodes.push(index),
            Home::Outside => return Err(refusal(&format!("{} is in no cluster", cited(&node.id)))),
            Home::Several => {
                return Err(refusal(&format!("{} is in two clusters", cited(&node.id))));
            }
        }
    }
    groups.retain(|group| !group.nodes.is_empty());
    Ok(groups)
}

fn refusal(why: &str) -> Error {
    Error(format!("the clusters cannot be read as parts: {why}"))
}

/// The network with a part for each cluster. `builder` takes each part in turn, and so gathers
/// the notices.
pub(super) fn network(
    graph: &Graph,
    diagram: &Diagram,
    builder: &mut Builder,
) -> Result<Opened, Error> {
    let groups = groups(graph, diagram)?;
    let mut arrows: FxHashMap<Home, Vec<&Arrow>> = FxHashMap::default();
    for arrow in &diagram.arrows {
        arrows.entry(graph.nodes[arrow.from].home).or_default().push(arrow);
    }
    let mut gathering = Gathering::default();
    for (group, name) in groups.iter().zip(names(graph, &groups)?) {
        let own = arrows.remove(&Home::Cluster(group.cluster)).unwrap_or_default();
        automaton::add(diagram, group.nodes.iter().copied(), &[], own, builder)?;
        gathering.add_tagged(&name, &builder.take_automaton()?)?;
    }
    let parts = gathering.parts();
    if parts.iter().flat_map(|part| &part.arrows).any(|arrow| arrow.tag.is_some()) {
        builder.notice(
            "A raised number after a letter was read as a tag: arrows are taken together only if \
             their tags agree.",
        );
    }
    let rejecting = parts.iter().filter(|part| part.states.iter().all(|state| !state.accepting));
    let rejecting: Vec<String> = rejecting.map(|part| cited(&part.name)).collect();
    if let Some(tuples) = accepting_together(&diagram.title, parts) {
        gathering.accept(tuples);
        builder.title.clear();
        builder.notice("The accepting states were read from the caption.");
    } else if !rejecting.is_empty() {
        builder.notice(format!(
            "A state accepts only if every part does, and no state of {} accepts.",
            list(&rejecting)
        ));
    }
    Ok(gathering.finish())
}

/// Each cluster's label, or else what follows `cluster` in its name.
pub(super) fn names(graph: &Graph, groups: &[Group]) -> Result<Vec<String>, Error> {
    let mut pen = Pen::new(graph);
    let mut names: Vec<String> = Vec::new();
    let mut taken = FxHashSet::default();
    for group in groups {
        let cluster = &graph.clusters[group.cluster];
        let caption = pen.caption(&cluster.id, &cluster.attributes)?;
        let suffix = cluster.id.get("cluster".len()..).unwrap_or("").trim_start_matches('_');
        let mut name = if !caption.is_empty() {
            caption
        } else if suffix.starts_with(char::is_alphabetic) {
            suffix.to_owned()
        } else {
            format!("p{}", names.len() + 1)
        };
        while !taken.insert(name.clone()) {
            name = format!("{name}_{}", names.len() + 1);
        }
        names.push(name);
    }
    Ok(names)
}

/// The caption of Foata's own export, `accepting: (0 | 1) (1 | 0)`.
fn accepting_together(title: &str, parts: &[Part]) -> Option<Vec<Vec<State>>> {
    let listed = within(title.strip_prefix("accepting: ")?, '(', ')')?;
    let states: Vec<FxHashMap<&str, State>> = parts.iter().map(states_by_name).collect();
    listed.split(") (").map(|text| tuple(text, &states)).collect()
}

fn states_by_name(part: &Part) -> FxHashMap<&str, State> {
    let names = part.states.iter().map(|state| state.name.as_str());
    names.zip(State::all(part.states.len())).collect()
}

/// `0 | 1`, given the `states` of each part.
fn tuple(text: &str, states: &[FxHashMap<&str, State>]) -> Option<Vec<State>> {
    let names: Vec<&str> = text.split(" | ").collect();
    if names.len() != states.len() {
        return None;
    }
    names.iter().zip(states).map(|(name, states)| states.get(name).copied()).collect()
}
