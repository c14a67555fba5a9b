//! The one automaton that a project specifies.

use std::sync::Arc;

use foata_core::{Analysis, Draft, Fault};
use foata_formats::Project;
use foata_scene::explain;
use foata_scene::notation::Names;

use crate::Error;

/// The project's DFA, or the product of its parts. It fails if their choices make that product no
/// DFA, since only here can the parts be named.
pub fn dfa(project: &Project) -> Result<Arc<Draft>, Error> {
    let Some(network) = &project.network else { return Ok(project.draft.clone()) };
    let product = network.product(&project.draft, &mut |_| ());
    let product = product.map_err(|error| Error(explain::product_error(network, error)))?;
    let names = Names::exact(&product.draft);
    let describe = |fault: &Fault| explain::product_fault(names, network, &product.tuples, fault);
    let faults: Vec<String> = Analysis::faults_of(&product.draft).iter().map(describe).collect();
    if faults.is_empty() { Ok(Arc::new(product.draft)) } else { Err(Error(faults.join(" "))) }
}
