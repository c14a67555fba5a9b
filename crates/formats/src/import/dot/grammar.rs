//! DOT's grammar: statements, scoped defaults, edge chains and subgraphs.

use std::ops::Range;
use std::rc::Rc;

use foata_core::limits;
use foata_scene::notation::grouped;
use rustc_hash::FxHashMap;

use super::graph::{Attributes, Cluster, Edge, Graph, Home, Node, Value};
use super::lexer::{Lexeme, Lexer, Token};
use crate::Error;
use crate::import::budget::TRANSITIONS;
use crate::import::text::error_at;

/// Each state may come with a marker.
const NODES: usize = 2 * limits::STATES;
/// An edge has two ends.
const ENDS: usize = 2 * TRANSITIONS;
/// The graph's own place among the subgraphs.
const ROOT: usize = 0;

#[derive(Clone, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

/// What a named subgraph keeps, as it can be reopened.
#[derive(Default)]
struct Subgraph {
    /// The defaults that it sets itself. The others are its parent's at the time of opening.
    own: Defaults,
    /// Its stretches of [`Parser::mentions`].
    stretches: Vec<Range<usize>>,
    cluster: Option<usize>,
}

/// One pair of braces.
struct Scope {
    subgraph: usize,
    depth: usize,
    defaults: Defaults,
    /// The outermost cluster that it lies in.
    cluster: Option<usize>,
}

/// One end of an edge statement.
enum Operand {
    /// A stretch of [`Parser::mentions`].
    Nodes(Range<usize>),
    Subgraph(usize),
}

pub(super) fn parse(text: &str) -> Result<Graph, Error> {
    Parser::new(text)?.whole_graph()
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    offset: usize,
    token: Token,
    graph: Graph,
    ids: FxHashMap<Rc<str>, usize>,
    /// Every mention of a node, in order.
    mentions: Vec<u32>,
    subgraphs: Vec<Subgraph>,
    /// The named subgraphs, by parent and name.
    named: FxHashMap<(usize, Rc<str>), usize>,
    /// In a strict graph, the one edge between each pair of nodes.
    strict: Option<FxHashMap<(usize, usize), usize>>,
    /// The mentions that have been gathered as the ends of edges.
    ends: usize,
    /// The edges, merged or not.
    links: usize,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Result<Self, Error> {
        let mut lexer = Lexer::new(text);
        let Lexeme { offset, token } = lexer.next()?;
        Ok(Self {
            lexer,
            offset,
            token,
            graph: Graph::default(),
            ids: FxHashMap::default(),
            mentions: Vec::new(),
            subgraphs: vec![Subgraph::default()],
            named: FxHashMap::default(),
            strict: None,
            ends: 0,
            links: 0,
        })
    }

    fn whole_graph(mut self) -> Result<Graph, Error> {
        if self.take_keyword("strict")? {
            self.strict = Some(FxHashMap::default());
        }
        if !self.take_keyword("digraph")? {
            return Err(self.error("this graph is undirected, and an automaton is a “digraph”"));
        }
        if self.token != Token::Mark('{') {
            self.graph.id = self.value()?.text;
        }
        self.block(Scope {
            subgraph: ROOT,
            depth: 0,
            defaults: Defaults::default(),
            cluster: None,
        })?;
        while self.take_mark(';')? {}
        if self.token != Token::End {
            let cause = "there is more after the end of the graph; a file holds one automaton";
            return Err(self.error(cause));
        }
        Ok(self.graph)
    }

    fn error(&self, cause: &str) -> Error {
        let short = if self.token == Token::End { "; the file looks cut short" } else { "" };
        error_at(self.lexer.text, self.offset, format!("{cause}{short}"))
    }

    fn advance(&mut self) -> Result<Token, Error> {
        let next = self.lexer.next()?;
        self.offset = next.offset;
        Ok(std::mem::replace(&mut self.token, next.token))
    }

    fn take_if(&mut self, wanted: bool) -> Result<bool, Error> {
        if wanted {
            self.advance()?;
        }
        Ok(wanted)
    }

    /// Takes the next token if it is `mark`, and says whether it was.
    fn take_mark(&mut self, mark: char) -> Result<bool, Error> {
        self.take_if(self.token == Token::Mark(mark))
    }

    fn take_keyword(&mut self, keyword: &str) -> Result<bool, Error> {
        self.take_if(self.token.is_keyword(keyword))
    }

    fn value(&mut self) -> Result<Value, Error> {
        let (Token::Bare(text) | Token::Quoted(text) | Token::Html(text)) = &self.token else {
            return Err(self.error("a name is expected here"));
        };
        let mut text = text.clone();
        let html = matches!(self.advance()?, Token::Html(_));
        while self.take_mark('+')? {
            let Token::Quoted(more) = &self.token else {
                return Err(self.error("“+” must be followed by text in double quotes"));
            };
            text.push_str(more);
            self.advance()?;
        }
        Ok(Value { text: text.into(), html })
    }

    fn attributes(&mut self) -> Result<Attributes, Error> {
        let mut attributes = Attributes::default();
        while self.take_mark('[')? {
            while !self.take_mark(']')? {
                let name = self.value()?;
                if !self.take_mark('=')? {
                    return Err(self.error("“=” and a value are expected here"));
                }
                attributes.set(&name.text, self.value()?);
                while self.take_mark(',')? || self.take_mark(';')? {}
            }
        }
        Ok(attributes)
    }

    fn check_limit(&self, number: usize, limit: usize, things: &str) -> Result<(), Error> {
        if number > limit {
            let cause = format!("there are more {things} than the limit of {}", grouped(limit));
            return Err(error_at(self.lexer.text, self.offset, cause));
        }
        Ok(())
    }

    fn block(&mut self, mut scope: Scope) -> Result<(), Error> {
        if scope.depth > limits::NESTING {
            let cause = format!("subgraphs are nested past the limit of {}", limits::NESTING);
            return Err(self.error(&cause));
        }
        if !self.take_mark('{')? {
            return Err(self.error("“{” is expected here"));
        }
        while !self.take_mark('}')? {
            if self.token == Token::End {
                return Err(self.error("“}” is missing"));
            } else if self.take_keyword("node")? {
                let attributes = self.attributes()?;
                scope.defaults.node.extend(&attributes);
                self.subgraphs[scope.subgraph].own.node.extend(&attributes);
            } else if self.take_keyword("edge")? {
                let attributes = self.attributes()?;
                scope.defaults.edge.extend(&attributes);
                self.subgraphs[scope.subgraph].own.edge.extend(&attributes);
            } else if self.take_keyword("graph")? {
                let attributes = self.attributes()?;
                self.describe(&scope, &attributes);
            } else if !self.take_mark(';')? {
                self.statement(&scope)?;
            }
        }
        Ok(())
    }

    /// Sets attributes of the graph, or of a cluster.
    fn describe(&mut self, scope: &Scope, attributes: &Attributes) {
        if scope.subgraph == ROOT {
            self.graph.attributes.extend(attributes);
        } else if let Some(cluster) = self.subgraphs[scope.subgraph].cluster {
            self.graph.clusters[cluster].attributes.extend(attributes);
        }
    }

    /// The name that comes next, unless a subgraph does.
    fn name(&mut self) -> Result<Option<Value>, Error> {
        if self.token == Token::Mark('{') || self.token.is_keyword("subgraph") {
            return Ok(None);
        }
        self.value().map(Some)
    }

    fn statement(&mut self, scope: &Scope) -> Result<(), Error> {
        let first = self.name()?;
        if let Some(name) = &first
            && self.take_mark('=')?
        {
            let mut attributes = Attributes::default();
            attributes.set(&name.text, self.value()?);
            self.describe(scope, &attributes);
            return Ok(());
        }
        let mut chain = vec![self.operand(first, scope)?];
        while self.take_if(self.token == Token::Edge)? {
            let name = self.name()?;
            chain.push(self.operand(name, scope)?);
        }
        let own = self.attributes()?;
        if let [Operand::Nodes(listed)] = &chain[..] {
            for &node in &self.mentions[listed.clone()] {
                self.graph.nodes[node as usize].attributes.extend(&own);
            }
        }
        let mut all = scope.defaults.edge.clone();
        all.extend(&own);
        for link in chain.windows(2) {
            self.connect_all(&link[0], &link[1], &all, &own)?;
        }
        Ok(())
    }

    /// Adds an edge with `all` the attributes from each of the `tails` to each of the `heads`.
    fn connect_all(
        &mut self,
        tails: &Operand,
        heads: &Operand,
        all: &Attributes,
        own: &Attributes,
    ) -> Result<(), Error> {
        let tails = self.members(tails)?;
        let heads = self.members(heads)?;
        self.links = self.links.saturating_add(tails.len().saturating_mul(heads.len()));
        self.check_limit(self.links, TRANSITIONS, "edges")?;
        for &tail in &tails {
            for &head in &heads {
                self.connect(Edge { tail, head, attributes: all.clone() }, own);
            }
        }
        Ok(())
    }

    /// `own` is what the statement itself says, without the defaults.
    fn connect(&mut self, edge: Edge, own: &Attributes) {
        let fresh = self.graph.edges.len();
        let index = match &mut self.strict {
            Some(edges) => *edges.entry((edge.tail, edge.head)).or_insert(fresh),
            None => fresh,
        };
        if index == fresh {
            self.graph.edges.push(edge);
        } else {
            self.graph.edges[index].attributes.extend(own);
            self.graph.merged = true;
        }
    }

    fn members(&mut self, operand: &Operand) -> Result<Vec<usize>, Error> {
        let stretches = match operand {
            Operand::Nodes(listed) => std::slice::from_ref(listed),
            Operand::Subgraph(subgraph) => &self.subgraphs[*subgraph].stretches,
        };
        let mentions = stretches.iter().flat_map(|stretch| &self.mentions[stretch.clone()]);
        let mut members: Vec<usize> = mentions.map(|&node| node as usize).collect();
        self.ends += members.len();
        self.check_limit(self.ends, ENDS, "ends of edges")?;
        if let Operand::Subgraph(_) = operand {
            members.sort_unstable();
            members.dedup();
        }
        Ok(members)
    }

    /// A list of nodes that starts with `name`, or a subgraph if there is no name.
    fn operand(&mut self, name: Option<Value>, scope: &Scope) -> Result<Operand, Error> {
        let Some(mut name) = name else { return self.subgraph(scope) };
        let start = self.mentions.len();
        loop {
            self.mention(name.text, scope)?;
            // Ports say only where on a node an edge ends.
            while self.take_mark(':')? {
                self.value()?;
            }
            if !self.take_mark(',')? {
                return Ok(Operand::Nodes(start..self.mentions.len()));
            }
            name = self.value()?;
        }
    }

    fn mention(&mut self, id: Rc<str>, scope: &Scope) -> Result<(), Error> {
        let fresh = self.graph.nodes.len();
        let index = *self.ids.entry(id.clone()).or_insert(fresh);
        if index == fresh {
            // Defaults apply only to a node's first mention.
            let attributes = scope.defaults.node.clone();
            self.graph.nodes.push(Node { id, attributes, home: Home::Outside });
        }
        if let Some(cluster) = scope.cluster {
            let node = &mut self.graph.nodes[index];
            node.home = node.home.and(cluster);
        }
        self.mentions.push(index as u32);
        self.check_limit(self.graph.nodes.len(), NODES, "nodes")
    }

    fn subgraph(&mut self, outer: &Scope) -> Result<Operand, Error> {
        let is_named = self.take_keyword("subgraph")? && self.token != Token::Mark('{');
        let name = if is_named { Some(self.value()?.text) } else { None };
        let subgraph = self.find_or_add(name, outer);
        self.check_limit(self.subgraphs.len(), NODES, "subgraphs")?;
        let Subgraph { own, cluster, .. } = &self.subgraphs[subgraph];
        let mut defaults = outer.defaults.clone();
        defaults.node.extend(&own.node);
        defaults.edge.extend(&own.edge);
        let cluster = outer.cluster.or(*cluster);
        let start = self.mentions.len();
        self.block(Scope { subgraph, depth: outer.depth + 1, defaults, cluster })?;
        if self.mentions.len() > start {
            self.subgraphs[subgraph].stretches.push(start..self.mentions.len());
        }
        Ok(Operand::Subgraph(subgraph))
    }

    fn find_or_add(&mut self, name: Option<Rc<str>>, outer: &Scope) -> usize {
        let fresh = self.subgraphs.len();
        let mut subgraph = Subgraph::default();
        if let Some(id) = name {
            let index = *self.named.entry((outer.subgraph, id.clone())).or_insert(fresh);
            if index != fresh {
                return index;
            }
            if outer.cluster.is_none() && id.to_lowercase().starts_with("cluster") {
                subgraph.cluster = Some(self.graph.clusters.len());
                self.graph.clusters.push(Cluster { id, attributes: Attributes::default() });
            }
        }
        self.subgraphs.push(subgraph);
        fresh
    }
}
