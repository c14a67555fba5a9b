//! A DOT graph, with its defaults applied.

use std::rc::Rc;

#[derive(Clone, Debug)]
pub(super) struct Value {
    pub text: Rc<str>,
    pub html: bool,
}

/// The attributes that can matter to an automaton. The others are parsed and dropped.
const KEPT: [&str; 17] = [
    "label",
    "xlabel",
    "headlabel",
    "taillabel",
    "shape",
    "style",
    "color",
    "penwidth",
    "peripheries",
    "root",
    "pos",
    "inputscale",
    "bb",
    "bend",
    "dir",
    "accepting",
    "tag",
];

#[derive(Clone, Debug)]
struct Attribute {
    name: &'static str,
    value: Value,
}

/// Shared until it is changed, as most nodes and edges have the defaults alone.
#[derive(Clone, Debug, Default)]
pub(super) struct Attributes {
    entries: Rc<Vec<Attribute>>,
}

impl Attributes {
    pub(super) fn get(&self, name: &str) -> Option<&Value> {
        self.entries.iter().find(|entry| entry.name == name).map(|entry| &entry.value)
    }

    /// A keyword or a number, in lower case; empty if there is none.
    pub(super) fn word(&self, name: &str) -> String {
        /// A default is looked at once per node, so a huge one must cost nothing.
        const LONGEST: usize = 200;
        match self.get(name) {
            Some(value) if value.text.len() <= LONGEST => value.text.trim().to_lowercase(),
            _ => String::new(),
        }
    }

    pub(super) fn number(&self, name: &str) -> Option<f64> {
        self.word(name).parse().ok().filter(|number: &f64| number.is_finite())
    }

    pub(super) fn is_true(&self, name: &str) -> bool {
        matches!(self.word(name).as_str(), "true" | "yes" | "1")
    }

    pub(super) fn is_invisible(&self) -> bool {
        self.word("style").contains("invis")
    }

    pub(super) fn set(&mut self, name: &str, value: Value) {
        if let Some(&name) = KEPT.iter().find(|kept| **kept == name) {
            let entries = Rc::make_mut(&mut self.entries);
            entries.retain(|entry| entry.name != name);
            entries.reserve_exact(1);
            entries.push(Attribute { name, value });
        }
    }

    pub(super) fn extend(&mut self, other: &Self) {
        for Attribute { name, value } in other.entries.iter() {
            self.set(name, value.clone());
        }
    }
}

/// The outermost clusters that mention a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Home {
    Outside,
    Cluster(usize),
    Several,
}

impl Home {
    /// The home of a node that `cluster` mentions as well.
    pub(super) fn and(self, cluster: usize) -> Self {
        let here = Self::Cluster(cluster);
        if self == Self::Outside || self == here { here } else { Self::Several }
    }
}

pub(super) struct Node {
    pub id: Rc<str>,
    pub attributes: Attributes,
    pub home: Home,
}

pub(super) struct Edge {
    pub tail: usize,
    pub head: usize,
    pub attributes: Attributes,
}

pub(super) struct Cluster {
    pub id: Rc<str>,
    pub attributes: Attributes,
}

#[derive(Default)]
pub(super) struct Graph {
    pub id: Rc<str>,
    pub attributes: Attributes,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    pub clusters: Vec<Cluster>,
    /// In a strict graph, whether an edge was merged into an earlier one between the same nodes.
    pub merged: bool,
}
