//! The user's own tour in storage.

use std::rc::Rc;

use foata_formats::tour::Tour;

use super::Session;
use super::entry::TOUR;

impl Session {
    /// Reads the tour at the start, and whenever another tab may have changed it.
    pub(super) fn load_tour(&mut self) {
        let Some(Ok(stored)) = self.host.get(TOUR).map(|text| Tour::read(&text)) else { return };
        if stored == *self.stored_tour {
            return;
        }
        let stored = Rc::new(stored);
        let known = std::mem::replace(&mut self.stored_tour, stored.clone());
        let state = Rc::make_mut(&mut self.state);
        if state.refused.tour.is_none() {
            state.tours.own = stored;
            return;
        }
        // This tab has changes that storage lacks, so it takes only the stops that are new there.
        let own = Rc::make_mut(&mut state.tours.own);
        for stop in &stored.stops {
            let is_new = !known.stops.contains(stop) && !own.stops.contains(stop);
            if is_new && own.stops.len() < Tour::MOST_STOPS {
                own.stops.push(stop.clone());
            }
        }
    }

    pub(super) fn save_tour(&mut self) {
        let mut outcome = Ok(());
        // A newer Foata may make sense of it.
        if let Some(unreadable) = self.unreadable_tour() {
            outcome = self.host.set(&format!("{TOUR}.{}", self.host.now()), &unreadable);
            if outcome.is_ok() {
                self.host.remove(TOUR);
            }
        }
        let outcome = outcome.and_then(|()| self.host.set(TOUR, &self.state.tours.own.write()));
        if outcome.is_ok() {
            self.stored_tour = self.state.tours.own.clone();
            self.ask_to_persist();
        }
        self.refused_mut().tour = outcome.err();
    }

    /// What storage has in the tour's place, if that cannot be read.
    pub(super) fn unreadable_tour(&self) -> Option<String> {
        self.host.get(TOUR).filter(|text| Tour::read(text).is_err())
    }
}
