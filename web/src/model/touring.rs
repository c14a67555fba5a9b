//! Collecting a tour, and walking one.

use std::rc::Rc;

use foata_formats::tour::{Stop, Tour};
use foata_formats::{Run, link};
use foata_scene::explain;
use foata_scene::notation::Names;

use super::size::{self, LIGHT_BYTES};
use super::{Action, Dialog, Effect, Keeping, Lane, Notice, Origin, PageState, Tab, Tone};

#[derive(Clone, Debug, Default)]
pub struct Tours {
    /// The one that the user is collecting, which is kept in storage.
    pub own: Rc<Tour>,
    pub walk: Option<TourWalk>,
}

/// A tour on show.
#[derive(Clone, Debug)]
pub struct TourWalk {
    pub tour: Rc<Tour>,
    pub stop: usize,
    /// That of the tour as a whole, or why there is none.
    link: Result<Rc<str>, String>,
    /// The run and the panels' parameters as the stop opened, once it has.
    arrival: Option<(Run, String)>,
}

impl TourWalk {
    fn new(tour: Rc<Tour>, stop: usize) -> Self {
        let link = link::write_tour(&tour).map(Rc::from).map_err(|error| error.to_string());
        Self { tour, stop, link, arrival: None }
    }

    pub(super) fn fragment(&self) -> Result<String, String> {
        Ok(format!("{}&stop={}", self.link.clone()?, self.stop + 1))
    }
}

/// A stop is given by its index. One that is no longer there is passed over.
#[derive(Clone, Debug, PartialEq)]
pub enum Touring {
    /// Adds the moment on show to the user's own tour, which this and the next six are about.
    Collect,
    Caption {
        stop: usize,
        text: String,
    },
    /// Exchanges a stop with the next.
    MoveDown(usize),
    Remove(usize),
    Replace(Rc<Tour>),
    /// Adds the stops of the tour on show.
    Adopt,
    CopyLink,
    /// Starts to walk the user's own tour at this stop.
    Start(usize),
    GoTo(usize),
    Leave,
}

impl From<Touring> for Action {
    fn from(touring: Touring) -> Self {
        Self::Tour(touring)
    }
}

impl PageState {
    pub(super) fn tour(&mut self, touring: Touring, effects: &mut Vec<Effect>) {
        let own = self.tours.own.clone();
        let count = own.stops.len();
        match touring {
            Touring::Collect => self.collect_moment(effects),
            Touring::Caption { stop, text } if stop < count => {
                self.change_tour(|stops| stops[stop].caption = text, None, effects);
            }
            Touring::MoveDown(stop) if stop + 1 < count => {
                self.change_tour(|stops| stops.swap(stop, stop + 1), None, effects);
            }
            Touring::Remove(stop) if stop < count => {
                let news = undoable(format!("Stop {} is removed.", stop + 1), &own);
                let remove = |stops: &mut Vec<Stop>| {
                    stops.remove(stop);
                };
                self.change_tour(remove, Some(news), effects);
            }
            Touring::Caption { .. } | Touring::MoveDown(_) | Touring::Remove(_) => {}
            Touring::Replace(tour) => {
                let is_cleared = tour.stops.is_empty();
                let news = is_cleared.then(|| undoable("Your tour is cleared.".into(), &own));
                self.change_tour(|stops| stops.clone_from(&tour.stops), news, effects);
            }
            Touring::Adopt => {
                if let Some(shown) = self.tours.walk.as_ref().map(|walk| walk.tour.clone()) {
                    self.change_tour(|stops| stops.extend_from_slice(&shown.stops), None, effects);
                }
            }
            Touring::CopyLink => match link::write_tour(&own) {
                Ok(link) => effects.push(Effect::CopyText(self.site.base.clone() + &link)),
                Err(why) => self.complain(format!("There is no link: {why}.")),
            },
            Touring::Start(stop) => self.walk_tour(own, stop, effects),
            Touring::GoTo(stop) => self.go_to_stop(stop, effects),
            Touring::Leave if self.tours.walk.is_some() => self.return_to_own_work(effects),
            Touring::Leave => {}
        }
    }

    /// Notes how the tour's stop looks, once it has opened.
    pub(super) fn note_arrival(&mut self) {
        let is_awaited = self.tours.walk.as_ref().is_some_and(|walk| walk.arrival.is_none());
        if !is_awaited || self.jobs.is_running(Lane::Open) || self.derived.has_work() {
            return;
        }
        let arrival = (self.project.run.clone(), self.arrangement_parameters());
        if let Some(walk) = &mut self.tours.walk {
            walk.arrival = Some(arrival);
        }
    }

    /// The tour on show, if the user has not gone on from its stop.
    pub(super) fn walk_at_its_stop(&self) -> Option<&TourWalk> {
        let walk = self.tours.walk.as_ref()?;
        let has_moved = walk.arrival.as_ref().is_some_and(|(run, panels)| {
            *run != self.project.run || *panels != self.arrangement_parameters()
        });
        (!has_moved && !self.can_undo()).then_some(walk)
    }

    fn collect_moment(&mut self, effects: &mut Vec<Effect>) {
        let stop = match self.this_moment() {
            Ok(stop) => stop,
            Err(why) => return self.complain(format!("This moment was not added: {why}.")),
        };
        let number = self.tours.own.stops.len() + 1;
        let heading = format!("This moment is stop {number} of your tour.");
        let edit = Action::Dialog(Some(Dialog::Tour));
        let news = Notice::new(Tone::Passing, heading).offering("Caption it", edit);
        self.change_tour(|stops| stops.push(stop), Some(news), effects);
    }

    /// The `news` is told only if the user's own tour does change.
    fn change_tour(
        &mut self,
        change: impl FnOnce(&mut Vec<Stop>),
        news: Option<Notice>,
        effects: &mut Vec<Effect>,
    ) {
        let mut own = Tour::clone(&self.tours.own);
        change(&mut own.stops);
        if own != *self.tours.own && self.keep_tour(own, effects) {
            // An older offer to undo would take this change away too.
            self.drop_warnings();
            if let Some(news) = news {
                self.notify(news);
            }
        }
    }

    fn this_moment(&self) -> Result<Stop, String> {
        if !size::fits(&self.project, LIGHT_BYTES) {
            return Err("the project is too large for a tour".into());
        }
        let link = link::write_stop(&self.project).map_err(|error| error.to_string())?;
        Ok(Stop::new(self.first_caption(), link + &self.arrangement_parameters()))
    }

    /// Enough to tell a stop from the others, until the user writes a better one.
    fn first_caption(&self) -> String {
        let title = super::title(&self.project);
        match self.shown() {
            Some((run, scene))
                if matches!(self.view.tab, Tab::Run | Tab::Learn) && !scene.is_start() =>
            {
                let names = self.telling_names();
                let said = explain::scene(Names::pretty(&names), run.timeline.automaton(), scene);
                format!("{title}: {}", said.heading)
            }
            _ => title.to_owned(),
        }
    }

    /// Returns whether there is room for it.
    fn keep_tour(&mut self, tour: Tour, effects: &mut Vec<Effect>) -> bool {
        if let Err(why) = check_size(&tour) {
            self.complain(format!("Your tour was not changed: {why}."));
            return false;
        }
        let before = std::mem::replace(&mut self.tours.own, Rc::new(tour));
        effects.push(Effect::Keep(Keeping::SaveTour));
        let own = &self.tours.own;
        if let Some(walk) = &mut self.tours.walk
            && Rc::ptr_eq(&walk.tour, &before)
        {
            // The stop on show is followed to its new place. If it is gone, so is the walk's tie.
            let shown = &before.stops[walk.stop].link;
            let places = (0..own.stops.len()).filter(|&place| own.stops[place].link == *shown);
            if let Some(place) = places.min_by_key(|place| place.abs_diff(walk.stop)) {
                let arrival = walk.arrival.take();
                *walk = TourWalk { arrival, ..TourWalk::new(own.clone(), place) };
            }
        }
        true
    }

    /// Opens the `stop` that a link names. They are numbered from 1.
    pub(super) fn open_tour(
        &mut self,
        tour: Tour,
        stop: Option<String>,
        effects: &mut Vec<Effect>,
    ) {
        let number: usize = stop.and_then(|stop| stop.parse().ok()).unwrap_or(1);
        let tour = if tour == *self.tours.own { self.tours.own.clone() } else { Rc::new(tour) };
        self.walk_tour(tour, number.saturating_sub(1), effects);
    }

    fn walk_tour(&mut self, tour: Rc<Tour>, stop: usize, effects: &mut Vec<Effect>) {
        let Some(last) = tour.stops.len().checked_sub(1) else {
            return self.complain("This tour has no stops.".into());
        };
        if self.has_lesson_open() {
            self.return_to_own_work(effects);
        }
        self.tours.walk = Some(TourWalk::new(tour, 0));
        self.go_to_stop(stop.min(last), effects);
    }

    fn go_to_stop(&mut self, stop: usize, effects: &mut Vec<Effect>) {
        let Some(walk) = &mut self.tours.walk else { return };
        let Some(Stop { link, .. }) = walk.tour.stops.get(stop) else { return };
        let link = link.clone();
        walk.stop = stop;
        walk.arrival = None;
        self.set_own_work_aside();
        self.view.dialog = None;
        // If the stop cannot be opened, the user's own work must not stay on show in its place.
        self.open(Default::default(), Origin::Scratch, effects);
        self.open_project_link(link, Origin::Scratch, effects);
    }
}

/// Refuses a tour that is too large to be the user's own.
pub(super) fn check_size(tour: &Tour) -> Result<(), String> {
    /// The tour is written to storage, and into its link, without a worker.
    const MAX_BYTES: usize = 1_000_000;
    let stops = tour.stops.len();
    if stops > Tour::MOST_STOPS {
        let limit = Tour::MOST_STOPS;
        return Err(format!("a tour holds up to {limit} stops, and yours would have {stops}"));
    }
    if tour.write().len() > MAX_BYTES {
        return Err("a tour holds up to 1 MB, and yours would be larger".into());
    }
    Ok(())
}

fn undoable(heading: String, before: &Rc<Tour>) -> Notice {
    Notice::new(Tone::Warning, heading).offering("Undo", Touring::Replace(before.clone()).into())
}
