//! The user's own tour in storage.

use std::rc::Rc;

use foata_formats::Error;
use foata_formats::tour::Tour;

use super::Session;
use super::entry::TOUR;
use crate::model::Touring;

impl Session {
    /// Reads it at the start, and whenever another tab may have changed it.
    pub(super) fn load_tour(&mut self) {
        if !self.state.view.embedded
            && let Some(Ok(tour)) = self.host.get(TOUR).map(|text| Tour::read(&text))
            && tour != *self.state.tours.own
        {
            Rc::make_mut(&mut self.state).tours.own = Rc::new(tour);
        }
    }

    /// Appends the stops of the tour in `file` that the user's own lacks, and returns how many.
    pub(super) fn restore_tour(&mut self, file: &str) -> Result<usize, Error> {
        if file.is_empty() {
            return Ok(0);
        }
        let restored = Tour::read(file)?;
        let own = self.state.tours.own.clone();
        let mut both = Tour::clone(&own);
        both.stops.extend(restored.stops.into_iter().filter(|stop| !own.stops.contains(stop)));
        if both != *own {
            self.apply(Touring::Replace(Rc::new(both)).into());
        }
        Ok(self.state.tours.own.stops.len() - own.stops.len())
    }

    pub(super) fn save_tour(&mut self) {
        let mut outcome = Ok(());
        // A newer Foata may make sense of it.
        if let Some(unreadable) = self.host.get(TOUR).filter(|text| Tour::read(text).is_err()) {
            outcome = self.host.set(&format!("{TOUR}.{}", self.host.now()), &unreadable);
        }
        match outcome.and_then(|()| self.host.set(TOUR, &self.state.tours.own.write())) {
            Ok(()) => self.ask_to_persist(),
            Err(failure) => self.set_trouble(Some(failure)),
        }
    }
}
