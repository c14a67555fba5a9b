//! Reading each cluster of a graph as a part of a network.

use foata_core::{State, limits};
use rustc_hash::{FxHashMap, FxHashSet};

use super::diagram::{Arrow, Diagram};
use super::drawn::Pen;
use super::graph::{Graph, Home};
use crate::Error;
use crate::import::builder::Builder;
use crate::import::labels::within;
use crate::import::network::{Network, Part};
use crate::import::text::cited;

/// The states of one cluster, by their nodes' numbers.
pub(super) struct Group {
    cluster: usize,
    nodes: Vec<usize>,
}

/// The clusters that have states, or why they are not separate automata.
pub(super) fn groups(graph: &Graph, diagram: &Diagram) -> Result<Vec<Group>, Error> {
    let refuse = |why: String| Err(Error(format!("the clusters cannot be read as parts: {why}")));
    let mut groups: Vec<Group> =
        (0..graph.clusters.len()).map(|cluster| Group { cluster, nodes: Vec::new() }).collect();
    for (index, node) in graph.nodes.iter().enumerate() {
        match node.home {
            _ if diagram.circles[index].is_none() => {}
            Home::Cluster(cluster) => groups[cluster].nodes.push(index),
            Home::Outside => return refuse(format!("{} is in no cluster", cited(&node.id))),
            Home::Several => return refuse(format!("{} is in two clusters", cited(&node.id))),
        }
    }
    groups.retain(|group| !group.nodes.is_empty());
    if groups.is_empty() {
        return refuse("there are none".into());
    } else if groups.len() > limits::PROCESSES {
        return refuse(format!("there are more than the limit of {}", limits::PROCESSES));
    }
    for arrow in &diagram.arrows {
        let [from, to] = [arrow.from, arrow.to].map(|node| &graph.nodes[node]);
        if from.home != to.home {
            let edge = format!("the edge from {} to {}", cited(&from.id), cited(&to.id));
            return refuse(format!("{edge} leaves its cluster"));
        }
    }
    let is_initial = |&node: &usize| diagram.circles[node].as_ref().is_some_and(|c| c.initial);
    if let Some(group) = groups.iter().find(|group| !group.nodes.iter().any(is_initial)) {
        let id = cited(&graph.clusters[group.cluster].id);
        return refuse(format!("{id} marks no initial state"));
    }
    Ok(groups)
}

/// The network with a part for each cluster. `builder` takes each part in turn, and so gathers
/// the notices.
pub(super) fn network(
    graph: &Graph,
    diagram: &Diagram,
    builder: &mut Builder,
) -> Result<Network, Error> {
    let groups = groups(graph, diagram)?;
    let mut arrows: FxHashMap<Home, Vec<&Arrow>> = FxHashMap::default();
    for arrow in &diagram.arrows {
        arrows.entry(graph.nodes[arrow.from].home).or_default().push(arrow);
    }
    let mut parts = Vec::new();
    for (group, name) in groups.iter().zip(names(graph, &groups)?) {
        let own = arrows.remove(&Home::Cluster(group.cluster)).unwrap_or_default();
        super::add(diagram, group.nodes.iter().map(|&node| (node, None)), own, builder)?;
        let (draft, initial) = builder.take_automaton()?;
        parts.push(Part::new(name, draft, initial));
    }
    let accepting_together = accepting_together(&diagram.title, &parts);
    Ok(Network { parts, accepting_together })
}

/// Each cluster's label, or else what follows `cluster` in its name.
fn names(graph: &Graph, groups: &[Group]) -> Result<Vec<String>, Error> {
    let mut pen = Pen::new(graph);
    let mut names: Vec<String> = Vec::new();
    let mut taken = FxHashSet::default();
    for group in groups {
        let cluster = &graph.clusters[group.cluster];
        let caption = pen.caption(&cluster.id, &cluster.attributes)?;
        let suffix = cluster.id.get("cluster".len()..).unwrap_or("").trim_start_matches('_');
        let mut name = if !caption.trim().is_empty() {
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
fn accepting_together(title: &str, parts: &[Part]) -> Option<FxHashSet<Vec<State>>> {
    let listed = within(title.strip_prefix("accepting: ")?, '(', ')')?;
    let states: Vec<FxHashMap<&str, State>> = parts
        .iter()
        .map(|part| {
            let names = part.states.iter().map(|state| state.name.as_str());
            names.zip(State::all(part.states.len())).collect()
        })
        .collect();
    let tuple = |text: &str| -> Option<Vec<State>> {
        let names: Vec<&str> = text.split(" | ").collect();
        if names.len() != parts.len() {
            return None;
        }
        names.iter().zip(&states).map(|(name, states)| states.get(name).copied()).collect()
    };
    listed.split(") (").map(tuple).collect()
}
