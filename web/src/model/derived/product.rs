//! The DFA that is checked, which is the product if there are parts.

use std::rc::Rc;
use std::sync::Arc;

use foata_core::network::{Product, ProductError};
use foata_core::{Analysis, Draft};
use foata_formats::{Point, Project};
use foata_worker::jobs::Multiplied;
use foata_worker::{JobError, Outcome};

use super::Derived;
use crate::model::parts::{ProductOnPage, multiply_at_once};
use crate::model::{Drawing, Shared, size};

impl Derived {
    /// Leaves to a worker whatever would take a while.
    pub(super) fn check_at_once(&mut self, project: &Project) {
        let Project { draft, network, .. } = project;
        let Some(network) = network else {
            self.set_dfa(draft.clone(), None);
            return self.accept(size::is_checked_at_once(draft).then(|| Analysis::of(draft)));
        };
        match multiply_at_once(network, draft) {
            Some(Ok(Product { draft, tuples, .. })) => {
                let product = ProductOnPage { tuples, withheld: None };
                self.set_dfa(Arc::new(draft), Some(Ok(Rc::new(product))));
                self.accept(Some(Analysis::of(&self.dfa)));
            }
            Some(Err(error)) => self.do_without_product(Some(error)),
            None => self.do_without_product(None),
        }
    }

    fn set_dfa(
        &mut self,
        dfa: Arc<Draft>,
        product: Option<Result<Rc<ProductOnPage>, ProductError>>,
    ) {
        self.past_drawing_limit = size::past_drawing_limit(&dfa);
        self.dfa = dfa;
        self.product = product;
        self.by_meaning = Rc::default();
        self.drawing = Rc::default();
    }

    fn do_without_product(&mut self, error: Option<ProductError>) {
        self.set_dfa(self.project.draft.clone(), error.map(Err));
        self.accept(None);
    }

    /// Takes the product of the current parts from a worker.
    pub(in crate::model) fn accept_product(
        &mut self,
        reply: Result<Multiplied, ProductError>,
    ) -> Outcome<()> {
        match reply {
            Ok(multiplied) => {
                let dfa = multiplied.parcel.project().map_err(JobError::failed)?.draft;
                let tuples = multiplied.tuples();
                let product = ProductOnPage { tuples, withheld: multiplied.withheld };
                self.set_dfa(dfa, Some(Ok(Rc::new(product))));
                self.accept(Some(multiplied.analysis));
            }
            Err(error) => self.do_without_product(Some(error)),
        }
        Ok(())
    }

    /// Has a product that is past the page's limits built again, and sent whole.
    pub(in crate::model) fn load_product(&mut self) {
        if self.is_withheld() {
            self.wants_any_product = true;
            self.versions.draft += 1;
            self.do_without_product(None);
        }
    }

    pub(in crate::model) fn place_product(&mut self, positions: Vec<Point>) {
        let drawing = Drawing { draft: self.dfa.clone(), positions, ..Drawing::default() };
        self.drawing = Rc::new(Shared::new(drawing).into());
    }

    pub fn product(&self) -> Option<&Rc<ProductOnPage>> {
        self.product.as_ref()?.as_ref().ok()
    }

    /// Whether `dfa` has only the states of the product.
    pub(super) fn is_withheld(&self) -> bool {
        self.product().is_some_and(|product| product.withheld.is_some())
    }
}
