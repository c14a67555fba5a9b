//! DOT's grammar: statements, scoped defaults, edge chains and subgraphs.

use std::rc::Rc;

use foata_core::limits;
use rustc_hash::FxHashMap;

use super::budget::TRANSITIONS;
use super::dot_lexer::{Lexer, Token};
use super::text::error_at;
use crate::Error;
use crate::notation::grouped;

#[derive(Clone, Debug)]
pub(super) struct Value {
    pub text: Rc<str>,
    pub html: bool,
}

/// The attributes that can matter to an automaton. The others are parsed and dropped.
const KEPT: [&str; 8] = ["label", "xlabel", "shape", "style", "peripheries", "root", "pos", "dir"];

#[derive(Clone, Debug, Default)]
pub(super) struct Attributes(Vec<(&'static str, Value)>);

impl Attributes {
    pub(super) fn get(&self, name: &str) -> Option<&Value> {
        self.0.iter().find(|entry| entry.0 == name).map(|entry| &entry.1)
    }

    /// The value in lower case; empty if there is none.
    pub(super) fn word(&self, name: &str) -> String {
        self.get(name).map_or(String::new(), |value| value.text.trim().to_lowercase())
    }

    fn set(&mut self, name: &str, value: Value) {
        if let Some(&name) = KEPT.iter().find(|kept| **kept == name) {
            self.0.retain(|entry| entry.0 != name);
            self.0.push((name, value));
        }
    }

    fn extend(&mut self, other: &Self) {
        other.0.iter().for_each(|(name, value)| self.set(name, value.clone()));
    }
}

#[derive(Default)]
pub(super) struct Graph {
    pub attributes: Attributes,
    pub nodes: Vec<(Rc<str>, Attributes)>,
    pub edges: Vec<(usize, usize, Rc<Attributes>)>,
    /// In a strict graph, how many edges were merged into an earlier one between the same nodes.
    pub merged: usize,
}

/// The defaults for nodes and edges, and the nodes mentioned so far, in one pair of braces.
#[derive(Clone, Default)]
struct Scope {
    node: Attributes,
    edge: Attributes,
    members: Vec<usize>,
}

pub(super) fn parse(text: &str) -> Result<Graph, Error> {
    let mut lexer = Lexer::new(text);
    let (offset, token) = lexer.next()?;
    let mut parser = Parser {
        lexer,
        offset,
        token,
        graph: Graph::default(),
        ids: FxHashMap::default(),
        named: FxHashMap::default(),
        strict: None,
    };
    parser.strict = parser.keyword("strict")?.then(FxHashMap::default);
    if !parser.keyword("digraph")? {
        return Err(parser.error("this graph is undirected, and an automaton is a “digraph”"));
    }
    if parser.token != Token::Mark('{') {
        parser.value()?;
    }
    parser.block(&mut Scope::default(), 0)?;
    while parser.mark(';')? {}
    match parser.token {
        Token::End => Ok(parser.graph),
        _ => {
            Err(parser
                .error("there is more after the end of the graph; a file holds one automaton"))
        }
    }
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    offset: usize,
    token: Token,
    graph: Graph,
    ids: FxHashMap<Rc<str>, usize>,
    /// A named subgraph can be reopened.
    named: FxHashMap<Rc<str>, Scope>,
    /// In a strict graph, the one edge between each pair of nodes.
    strict: Option<FxHashMap<(usize, usize), usize>>,
}

impl Parser<'_> {
    fn error(&self, cause: &str) -> Error {
        let short = if self.token == Token::End { "; the file looks cut short" } else { "" };
        error_at(self.lexer.text, self.offset, format!("{cause}{short}"))
    }

    fn advance(&mut self) -> Result<Token, Error> {
        let (offset, next) = self.lexer.next()?;
        self.offset = offset;
        Ok(std::mem::replace(&mut self.token, next))
    }

    fn take_if(&mut self, wanted: bool) -> Result<bool, Error> {
        wanted.then(|| self.advance()).transpose().map(|_| wanted)
    }

    fn mark(&mut self, mark: char) -> Result<bool, Error> {
        self.take_if(self.token == Token::Mark(mark))
    }

    fn keyword(&mut self, keyword: &str) -> Result<bool, Error> {
        self.take_if(self.token.is_keyword(keyword))
    }

    fn value(&mut self) -> Result<Value, Error> {
        let (Token::Bare(text) | Token::Quoted(text) | Token::Html(text)) = &self.token else {
            return Err(self.error("a name is expected here"));
        };
        let mut text = text.clone();
        let html = matches!(self.advance()?, Token::Html(_));
        while self.mark('+')? {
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
        while self.mark('[')? {
            while !self.mark(']')? {
                let name = self.value()?;
                if !self.mark('=')? {
                    return Err(self.error("“=” and a value are expected here"));
                }
                attributes.set(&name.text, self.value()?);
                while self.mark(',')? || self.mark(';')? {}
            }
        }
        Ok(attributes)
    }

    fn block(&mut self, scope: &mut Scope, depth: usize) -> Result<(), Error> {
        if depth > limits::NESTING {
            return Err(
                self.error(&format!("subgraphs are nested past the limit of {}", limits::NESTING))
            );
        } else if !self.mark('{')? {
            return Err(self.error("“{” is expected here"));
        }
        while !self.mark('}')? {
            if self.token == Token::End {
                return Err(self.error("“}” is missing"));
            } else if self.keyword("node")? {
                scope.node.extend(&self.attributes()?);
            } else if self.keyword("edge")? {
                scope.edge.extend(&self.attributes()?);
            } else if self.keyword("graph")? {
                let attributes = self.attributes()?;
                self.describe_graph(&attributes, depth);
            } else if !self.mark(';')? {
                self.statement(scope, depth)?;
            }
        }
        Ok(())
    }

    fn describe_graph(&mut self, attributes: &Attributes, depth: usize) {
        if depth == 0 {
            self.graph.attributes.extend(attributes);
        }
    }

    fn at_subgraph(&self) -> bool {
        self.token == Token::Mark('{') || self.token.is_keyword("subgraph")
    }

    fn statement(&mut self, scope: &mut Scope, depth: usize) -> Result<(), Error> {
        let first = (!self.at_subgraph()).then(|| self.value()).transpose()?;
        if let Some(name) = &first
            && self.mark('=')?
        {
            let mut attributes = Attributes::default();
            attributes.set(&name.text, self.value()?);
            self.describe_graph(&attributes, depth);
            return Ok(());
        }
        let lists_nodes = first.is_some();
        let mut chain = vec![self.operand(first, scope, depth)?];
        while self.take_if(self.token == Token::Edge)? {
            let name = (!self.at_subgraph()).then(|| self.value()).transpose()?;
            chain.push(self.operand(name, scope, depth)?);
        }
        let own = self.attributes()?;
        if chain.len() == 1 && lists_nodes {
            chain[0].iter().for_each(|&node| self.graph.nodes[node].1.extend(&own));
        }
        let mut all = scope.edge.clone();
        all.extend(&own);
        let all = Rc::new(all);
        for link in chain.windows(2) {
            if self.graph.edges.len().saturating_add(link[0].len().saturating_mul(link[1].len()))
                > TRANSITIONS
            {
                return Err(self.error(&format!(
                    "there are more edges than the limit of {}",
                    grouped(TRANSITIONS)
                )));
            }
            for (&from, &to) in
                link[0].iter().flat_map(|from| link[1].iter().map(move |to| (from, to)))
            {
                let fresh = self.graph.edges.len();
                match self
                    .strict
                    .as_mut()
                    .map_or(fresh, |edges| *edges.entry((from, to)).or_insert(fresh))
                {
                    index if index == fresh => self.graph.edges.push((from, to, all.clone())),
                    index => {
                        Rc::make_mut(&mut self.graph.edges[index].2).extend(&own);
                        self.graph.merged += 1;
                    }
                }
            }
        }
        Ok(())
    }

    /// The nodes of a list that starts with `name`, or of a subgraph if there is no name.
    fn operand(
        &mut self,
        mut name: Option<Value>,
        scope: &mut Scope,
        depth: usize,
    ) -> Result<Vec<usize>, Error> {
        let mut nodes = if name.is_none() { self.subgraph(scope, depth)? } else { Vec::new() };
        while let Some(Value { text, .. }) = name {
            // Defaults apply only to a node's first mention.
            nodes.push(*self.ids.entry(text).or_insert_with_key(|id| {
                self.graph.nodes.push((id.clone(), scope.node.clone()));
                self.graph.nodes.len() - 1
            }));
            while self.mark(':')? {
                self.value()?;
            }
            name = self.mark(',')?.then(|| self.value()).transpose()?;
        }
        scope.members.extend(&nodes);
        Ok(nodes)
    }

    fn subgraph(&mut self, outer: &Scope, depth: usize) -> Result<Vec<usize>, Error> {
        let is_named = self.keyword("subgraph")? && self.token != Token::Mark('{');
        let name = is_named.then(|| self.value()).transpose()?.map(|name| name.text);
        let fresh =
            || Scope { node: outer.node.clone(), edge: outer.edge.clone(), members: Vec::new() };
        let mut scope =
            name.as_ref().and_then(|name| self.named.remove(name)).unwrap_or_else(fresh);
        self.block(&mut scope, depth + 1)?;
        scope.members.sort_unstable();
        scope.members.dedup();
        let members = scope.members.clone();
        self.named.extend(name.map(|name| (name, scope)));
        Ok(members)
    }
}
