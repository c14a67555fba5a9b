//! Tours, and their links.

use foata_core::{ConstructionKind, Cut, Phase, Recipe};
use foata_formats::tour::{Stop, Tour};
use foata_formats::{Project, link};
use foata_oracle::random::for_seeds;

fn tour_of(stops: impl IntoIterator<Item = Stop>) -> Tour {
    let mut tour = Tour::default();
    tour.stops.extend(stops);
    tour
}

fn edited(example: &str) -> Project {
    let mut project = link::read(&format!("#example={example}")).unwrap();
    project.title = "Edited".into();
    project
}

fn refusal(text: &str) -> String {
    link::read_tour(text).unwrap().unwrap_err().to_string()
}

#[test]
fn every_stop_of_the_lecture_opens() {
    let lecture = link::read_tour("https://example.org/#tour=lecture&stop=3").unwrap().unwrap();
    assert_eq!(lecture.stops.len(), 20);
    for Stop { link, .. } in &lecture.stops {
        assert!(link::read(link).is_ok(), "{link}");
    }
    assert_eq!(link::write_tour(&lecture).unwrap(), "#tour=lecture");
}

#[test]
fn a_stop_opens_the_moment_that_it_was_made_of() {
    for_seeds(200, |rng| {
        let mut project = edited(rng.choice(["running", "buffer", "parity", "gossip"]).unwrap());
        let run = &mut project.run;
        run.word = rng.choice(["", "a b.", "(ab)^2 &", "a\nb"]).unwrap().into();
        run.step = rng.usize(..3);
        run.phase = *rng.choice(Phase::ALL).unwrap();
        run.finale = rng.bool();
        run.predict = rng.bool();
        run.weakening.keep = rng.bool().then_some(2);
        let recipe = Recipe::new(
            ConstructionKind::Finite,
            *rng.choice(Cut::ALL).unwrap(),
            rng.bool().then_some(3),
        );
        run.set_recipe(recipe.with_construction(*rng.choice(ConstructionKind::ALL).unwrap()));
        assert_eq!(link::read(&link::write_stop(&project).unwrap()).unwrap(), project);
    });
}

#[test]
fn further_moments_of_one_project_add_little_to_the_link() {
    let mut project = edited("servers");
    let mut stop = |step| {
        project.run.step = step;
        Stop::new(format!("“{step}” <b>\"\n"), link::write_stop(&project).unwrap())
    };
    let tour = tour_of((1..=10).map(&mut stop));
    let one = link::write_tour(&tour_of([stop(1)])).unwrap();
    let ten = link::write_tour(&tour).unwrap();
    assert!(ten.len() < one.len() * 3 / 2, "{} against {}", ten.len(), one.len());
    assert_eq!(link::read_tour(&format!("<{ten}>.")).unwrap().unwrap(), tour);
}

#[test]
fn the_frozen_version_1_tour_opens_whole() {
    let tour = link::read_tour(include_str!("frozen/v1-tour-link.txt")).unwrap().unwrap();
    assert_eq!(tour, Tour::read(include_str!("frozen/v1-tour.json")).unwrap());
    assert_eq!(tour.stops[0].caption, "Who is “ahead”?");
    assert_eq!(link::read(&tour.stops[1].link).unwrap().run.word, "aa");
}

#[test]
fn a_bad_tour_says_why() {
    let whole = include_str!("frozen/v1-tour-link.txt").trim();
    assert!(link::read_tour("#example=running").is_none());
    assert!(refusal(&whole[..whole.len() / 2]).contains("cut short"));
    assert!(link::read(whole).unwrap_err().to_string().contains("is a tour"));
    let read = |text: &str| Tour::read(text).unwrap_err().to_string();
    assert!(read(r#"{"version": 2, "stops": []}"#).contains("newer Foata"));
    assert!(read(r#"{"version": 1, "stops": [{}]}"#).contains("link"));
    let long = tour_of(vec![Stop::new(String::new(), "#".into()); Tour::MOST_STOPS + 1]);
    assert!(read(&long.write()).contains("201 stops"));
}
