//! The conventions by which a DOT graph is an automaton: which nodes are states, and what the
//! others mark.

use foata_scene::notation::{count, list};

use super::drawn::Pen;
use super::graph::{Attributes, Graph, Node};
use super::hints;
use crate::Error;
use crate::import::text::cited;

pub(super) struct Circle {
    pub name: String,
    pub initial: bool,
    pub accepting: bool,
}

/// An edge in the direction that it is drawn in, between the nodes with these numbers.
pub(super) struct Arrow<'a> {
    pub from: usize,
    pub to: usize,
    pub label: Box<str>,
    pub attributes: &'a Attributes,
}

pub(super) struct Diagram<'a> {
    pub title: String,
    /// For each node, the state that it is.
    pub circles: Vec<Option<Circle>>,
    /// The arrows between states.
    pub arrows: Vec<Arrow<'a>>,
    pub notices: Vec<String>,
}

/// How the edges touch one node.
#[derive(Clone, Copy, Default)]
struct Traffic {
    entered: bool,
    left: bool,
    /// Whether one of them has a letter.
    reads: bool,
}

impl<'a> Diagram<'a> {
    pub(super) fn of(graph: &'a Graph) -> Result<Self, Error> {
        let mut pen = Pen::new(graph);
        let mut diagram = Self {
            title: pen.caption(&graph.id, &graph.attributes)?,
            circles: Vec::new(),
            arrows: Vec::new(),
            notices: Vec::new(),
        };
        diagram.add_arrows(graph, &mut pen)?;
        diagram.add_circles(graph, &mut pen)?;
        hints::follow(graph, &mut diagram);
        diagram.follow_markers();
        diagram.notice_other_machines();
        if graph.merged {
            diagram.notices.push(
                "The graph is strict, so of several edges between two nodes only the last label \
                 counts, as in Graphviz."
                    .into(),
            );
        }
        diagram.notices.extend(pen.notices());
        Ok(diagram)
    }

    fn add_arrows(&mut self, graph: &'a Graph, pen: &mut Pen) -> Result<(), Error> {
        let mut spacers = 0;
        for edge in &graph.edges {
            let label: Box<str> = pen.edge(edge)?.into();
            let attributes = &edge.attributes;
            if label.is_empty() && attributes.is_invisible() {
                spacers += 1;
            } else if attributes.word("dir") == "back" {
                self.arrows.push(Arrow { from: edge.head, to: edge.tail, label, attributes });
            } else {
                self.arrows.push(Arrow { from: edge.tail, to: edge.head, label, attributes });
            }
        }
        if spacers > 0 {
            let edges = count(spacers, "invisible edge");
            self.notices.push(format!("Left out as layout only: {edges}."));
        }
        Ok(())
    }

    /// How the arrows touch each node.
    fn traffic(&self, graph: &Graph) -> Vec<Traffic> {
        let mut traffic = vec![Traffic::default(); graph.nodes.len()];
        for arrow in &self.arrows {
            traffic[arrow.from].left = true;
            traffic[arrow.from].reads |= !says_start(&arrow.label);
            traffic[arrow.to].entered = true;
            traffic[arrow.to].reads |= !arrow.label.trim().is_empty();
        }
        traffic
    }

    fn add_circles(&mut self, graph: &Graph, pen: &mut Pen) -> Result<(), Error> {
        let root = graph.attributes.get("root").map(|root| &root.text);
        let mut idle = Vec::new();
        let mut unseen = Vec::new();
        for (node, traffic) in graph.nodes.iter().zip(self.traffic(graph)) {
            let name = pen.node(node)?;
            let initial = node.attributes.is_true("root") || root == Some(&node.id);
            if !initial && is_marker(node, name.as_deref(), traffic) {
                if !traffic.left && !traffic.entered {
                    idle.push(cited(&node.id));
                }
                self.circles.push(None);
                continue;
            }
            if node.attributes.is_invisible() {
                unseen.push(cited(&node.id));
            }
            let name = name.unwrap_or_else(|| node.id.replace('\n', " "));
            self.circles.push(Some(Circle { name, initial, accepting: accepts(node) }));
        }
        if !idle.is_empty() {
            let idle = list(&idle);
            self.notices.push(format!("Left out as neither a state nor a start marker: {idle}."));
        }
        if !unseen.is_empty() {
            let unseen = list(&unseen);
            self.notices.push(format!("Invisible, but read as states for their edges: {unseen}."));
        }
        Ok(())
    }

    /// An arrow from nowhere marks an initial state, and one to nowhere an accepting state.
    fn follow_markers(&mut self) {
        let mut exits = Vec::new();
        let mut caption = None;
        let markers: Vec<Arrow> = self
            .arrows
            .extract_if(.., |arrow| {
                self.circles[arrow.from].is_none() || self.circles[arrow.to].is_none()
            })
            .collect();
        for arrow in markers {
            if let Some(circle) = &mut self.circles[arrow.to] {
                circle.initial = true;
                if !arrow.label.trim().is_empty() {
                    caption = Some(cited(&arrow.label));
                }
            } else if let Some(circle) = &mut self.circles[arrow.from] {
                circle.accepting = true;
                exits.push(cited(&circle.name));
            }
        }
        let unlabelled = self.arrows.iter().filter(|arrow| arrow.label.is_empty()).count();
        if unlabelled > 0 {
            self.notices.push(format!("{} without a label became ε.", count(unlabelled, "edge")));
        }
        if let Some(caption) = caption {
            self.notices
                .push(format!("The edge {caption} was read as the start, not as a letter."));
        }
        if !exits.is_empty() {
            let exits = list(&exits);
            self.notices.push(format!("Read as accepting for an arrow to nowhere: {exits}."));
        }
    }

    fn notice_other_machines(&mut self) {
        if ["Büchi", "Buchi", "Inf(", "Fin("].iter().any(|sign| self.title.contains(sign)) {
            self.notices.push(
                "This looks like an automaton on infinite words. It was read as one on finite \
                 words, with each formula as a letter."
                    .into(),
            );
        }
        let mut circles = self.circles.iter().flatten().peekable();
        if let Some(&first) = circles.peek()
            && circles.all(|circle| circle.name.contains(['/', '|']) && !circle.accepting)
        {
            self.notices.push(format!(
                "This looks like a Moore machine, with states such as {}. Foata has no outputs and \
                 kept them in the names.",
                cited(&first.name)
            ));
        }
    }
}

fn says_start(label: &str) -> bool {
    ["", "start", "init", "initial"].iter().any(|word| label.trim().eq_ignore_ascii_case(word))
}

fn accepts(node: &Node) -> bool {
    match node.attributes.number("peripheries") {
        Some(rings) => rings >= 2.0,
        None => matches!(node.attributes.word("shape").as_str(), "doublecircle" | "doubleoctagon"),
    }
}

/// A marker is the loose end of an arrow that reads nothing, and is not drawn as a state is.
fn is_marker(node: &Node, text: Option<&str>, traffic: Traffic) -> bool {
    if traffic.reads || (traffic.entered && traffic.left) {
        return false;
    }
    let attributes = &node.attributes;
    // Nobody sees the double ring that an invisible node may have from the defaults.
    if attributes.is_invisible() {
        return true;
    }
    let shape = attributes.word("shape");
    let is_point = shape == "point";
    let has_no_rim = matches!(shape.as_str(), "none" | "plaintext" | "plain")
        || matches!(attributes.word("color").as_str(), "white" | "none" | "transparent" | "invis")
        || attributes.number("peripheries") == Some(0.0)
        || attributes.number("penwidth") == Some(0.0);
    if traffic.entered {
        !accepts(node) && (is_point || (has_no_rim && text.is_none()))
    } else if accepts(node) {
        traffic.left && (is_point || has_no_rim)
    } else {
        is_point || has_no_rim || text.is_none()
    }
}
