//! The examples do what their descriptions say, and draw cleanly.

use std::collections::BTreeSet;

use foata_core::whole::{Breakage, Budget, find_breakage};
use foata_core::*;
use foata_formats::export::{self, RunFigure};
use foata_formats::{gallery, link, syntax};
use foata_oracle::random::{self, for_seeds};
use foata_scene::geometry::RoutedDrawing;
use foata_scene::notation::{Names, ViewWriter};
use foata_scene::scene::{Cell, CellLetter, Mark, Moment, Row, Scene, ZoneMark};
use foata_scene::{explain, layout};

fn timeline(link: &str) -> Timeline {
    let project = link::read(link).unwrap();
    let automaton = foata_answers::automaton(&project.draft, project.run.recipe()).unwrap();
    Timeline::new(automaton, &syntax::read_word(&project.draft, &project.run.word).unwrap())
}

#[test]
fn each_examples_word_runs_to_its_end() {
    for example in gallery::EXAMPLES {
        let sizes = match example.family() {
            Some((family, _)) => {
                let (range, stride) = family.sizes();
                range.step_by(stride as usize).take(7).collect()
            }
            None => vec![0],
        };
        for n in sizes {
            let timeline = timeline(&format!("#example={}&n={n}", example.name));
            let refused_last = example.name == "parity";
            assert_eq!(
                timeline.readable(),
                timeline.word().len() - usize::from(refused_last),
                "{} {n}",
                example.name
            );
        }
    }
}

#[test]
fn what_nobody_knows_is_said() {
    let notice = |link| {
        let timeline = timeline(link);
        let names = Names::exact(timeline.automaton().specification().draft());
        let enabled = timeline.automaton().enabled(&timeline.global_state(timeline.word().len()));
        explain::notice(names, &timeline, &Scene::new(&timeline, Moment::last(&timeline)), &enabled)
            .unwrap_or_default()
    };
    assert!(notice("#example=two-of").contains("died at letter 12 (a3), but no process knows yet"));
    assert!(notice("#example=philosophers-eating").contains("can go no further"));
    assert_eq!(notice("#example=running"), "");
}

#[test]
fn random_runs_of_the_philosophers_go_on_and_stay_fair() {
    for n in [3, 5, 8] {
        let automaton = timeline(&format!("#example=philosophers&n={n}")).automaton().clone();
        let word = automaton.random_run(300, 1);
        assert_eq!(word.len(), 300);
        assert!(Timeline::new(automaton, &word).accepted());
    }
}

#[test]
fn the_bounds_break_where_they_are_known_to() {
    for (example, breaks_keeping, breaks_modulo) in
        [("running", 2, 6), ("shuffle", 1, 4), ("tight-cut", 4, 6)]
    {
        let sound = timeline(&format!("#example={example}")).automaton().clone();
        let breaks = |keep, modulus| {
            let weak = sound.weakened(Weakening { keep, modulus }).unwrap();
            match find_breakage(&weak, Budget::default(), &mut |_| ()).unwrap() {
                Breakage::AtLetter(word) => {
                    Timeline::new(weak, &word).goes_wrong_at() == Some(word.len() - 1)
                }
                Breakage::AtVerdict(word) => {
                    Timeline::new(weak, &word).goes_wrong_at() == Some(word.len())
                }
                Breakage::Survives(_) => false,
            }
        };
        let k = sound.k(Process::new(0)).unwrap();
        assert_eq!(
            (0..=2 * k - 2).rfind(|&keep| breaks(Some(keep), None)),
            Some(breaks_keeping),
            "{example}"
        );
        assert_eq!(
            (1..=2 * k).rfind(|&modulus| breaks(None, Some(modulus))),
            Some(breaks_modulo),
            "{example}"
        );
    }
}

/// Each event's step among the events that are `counted`, straight from the definition.
fn naive_levels(
    alphabet: &Alphabet,
    word: &[Letter],
    counted: impl Fn(Letter) -> bool,
) -> Vec<usize> {
    let mut levels: Vec<usize> = Vec::new();
    for &letter in word {
        let earlier = word.iter().zip(&levels);
        let below =
            earlier.filter(|(other, _)| counted(**other) && !alphabet.independent(letter, **other));
        levels.push(below.map(|(_, level)| level + 1).max().unwrap_or(0));
    }
    levels
}

/// The events of `word` that `processes` know of between them.
fn naive_view(alphabet: &Alphabet, word: &[Letter], mut processes: ProcessSet) -> Vec<usize> {
    let mut view = Vec::new();
    for (event, &letter) in word.iter().enumerate().rev() {
        if alphabet.loc(letter).meets(processes) {
            processes |= alphabet.loc(letter);
            view.push(event);
        }
    }
    view
}

/// Without bags, a step holds just the events of its column that its process knows of.
fn check_against_view(timeline: &Timeline, scene: &Scene, row: &Row, cell: &Cell) {
    let alphabet = timeline.automaton().alphabet();
    let word = timeline.word();
    let levels = naive_levels(alphabet, word, |_| true);
    let mut together = ProcessSet::of(row.process);
    let mut read = scene.placed_at;
    if scene.finale {
        let groups = scene.verdict.groups.iter().map(|group| &group.synchronisation.parts);
        let mut groups = groups.map(|parts| parts.iter().map(|part| part.process).collect());
        together =
            groups.find(|group: &ProcessSet| group.contains(row.process)).unwrap_or(together);
    } else if row.active {
        together = alphabet.loc(word[read]);
        read += usize::from(scene.moment.phase != Phase::Synchronise);
    }
    let view = naive_view(alphabet, &word[..read], together);
    let known: BTreeSet<Letter> = view
        .iter()
        .filter(|&&event| levels[event] == cell.level)
        .map(|&event| word[event])
        .collect();
    let shown: BTreeSet<Letter> = cell.letters.iter().map(|each| each.letter).collect();
    if cell.mark == Mark::Gone {
        assert!(!shown.is_empty() && shown.is_subset(&known), "{cell:?}");
    } else {
        assert_eq!(shown, known, "{cell:?}");
    }
}

/// Under bags, a step stands where the first event of that step of its bag does.
fn check_against_bag(timeline: &Timeline, scene: &Scene, row: &Row, cell: &Cell) {
    let alphabet = timeline.automaton().alphabet();
    let tree = timeline.automaton().bags().unwrap();
    let word = timeline.word();
    let is_own = |letter| tree.bag_of_letter(alphabet, letter) == Some(tree.bag_of(row.process));
    let steps = naive_levels(alphabet, word, is_own);
    let columns = naive_levels(alphabet, word, |_| true);
    let events = (0..word.len()).filter(|&event| is_own(word[event]) && steps[event] == cell.index);
    assert_eq!(events.clone().map(|event| columns[event]).min(), Some(cell.level));
    for &CellLetter { letter, .. } in &cell.letters {
        assert!(events.clone().any(|event| word[event] == letter && event < scene.events()));
    }
}

/// Each scene of the run, and the final synchronisation after each.
fn every_scene(timeline: &Timeline) -> Vec<Scene> {
    let mut scenes = Vec::new();
    let mut moment = Moment::default();
    while moment <= Moment::last(timeline) {
        scenes.push(Scene::new(timeline, moment));
        scenes.push(Scene::finale(timeline, moment));
        moment = moment.next();
    }
    scenes
}

/// Returns the marks of the cells that it checked.
fn check_every_cell(timeline: &Timeline) -> Vec<Mark> {
    let automaton = timeline.automaton();
    let names = Names::pretty(automaton.specification().draft());
    let check = if automaton.bags().is_some() { check_against_bag } else { check_against_view };
    let mut marks = Vec::new();
    for scene in every_scene(timeline) {
        assert!(!explain::scene(names, automaton, &scene).body.is_empty());
        let placement = timeline.placement(scene.placed_at);
        for row in &scene.rows {
            for cell in row.cells(names, &placement, 0..99) {
                check(timeline, &scene, row, &cell);
                marks.push(cell.mark);
            }
        }
    }
    marks
}

#[test]
fn every_step_on_the_stage_stands_above_its_events() {
    let mut marks = Vec::new();
    for_seeds(60, |rng| {
        let cut = Cut::ALL[rng.usize(..2)];
        let automata = [
            Automaton::new(random::fair(rng, 4), Options { cut, ..Options::default() }),
            Automaton::new(random::any(rng), Options { cut, k: Some(4), ..Options::default() }),
            Automaton::new(
                random::bags(rng, 3),
                Options { construction: Construction::Bags, ..Options::default() },
            ),
        ];
        for automaton in automata.map(Result::unwrap) {
            let word = random::word(rng, automaton.specification(), 25);
            marks.extend(check_every_cell(&Timeline::new(automaton, &word)));
        }
    });
    for mark in [Mark::Held, Mark::New, Mark::Gone, Mark::Refused] {
        assert!(marks.contains(&mark), "no step was {mark:?}");
    }
}

/// A row's zones share out its view, and those that it has just learnt are what it lacked.
fn check_zones(timeline: &Timeline, scene: &Scene, row: &Row) {
    let alphabet = timeline.automaton().alphabet();
    let word = timeline.word();
    let active = scene.rows.iter().filter(|other| other.active).map(|other| other.process);
    let together = if row.active { active.collect() } else { ProcessSet::of(row.process) };
    let is_merging = scene.finale || scene.moment.phase == Phase::Synchronise;
    let has_read = row.active && !is_merging && scene.blocked().is_none();
    let view = naive_view(alphabet, &word[..scene.placed_at + usize::from(has_read)], together);
    let own = naive_view(alphabet, &word[..scene.placed_at], ProcessSet::of(row.process));
    assert_eq!(row.zones.len(), row.local.zones.len());
    if let Some(gossip) = scene.report.as_ref().and_then(|report| report.gossip.as_ref())
        && let [meeting] = &gossip.meetings[..]
        && is_merging
        && meeting.process == row.process
    {
        let learnt = (0..row.zones.len()).filter(|&at| row.zones[at].mark == ZoneMark::Learnt);
        assert_eq!(learnt.collect::<Vec<_>>(), meeting.lacked);
    }
    for (event, &letter) in word.iter().enumerate() {
        for &lane in alphabet.participants(letter) {
            let holders: Vec<_> = row.zones.iter().filter(|zone| zone.has(event, lane)).collect();
            assert_eq!(holders.len(), usize::from(view.contains(&event)));
            if let ([zone], true) = (&holders[..], is_merging) {
                assert_eq!(zone.mark == ZoneMark::Learnt, !own.contains(&event));
            }
        }
    }
}

#[test]
fn every_zone_on_the_stage_lies_over_its_events() {
    let mut marks = Vec::new();
    for_seeds(40, |rng| {
        for specification in [random::cyclic(rng), random::bounded(rng)] {
            let word = random::word(rng, &specification, 14);
            let recipe = Recipe::default().with_construction(ConstructionKind::General);
            let timeline = Timeline::new(Automaton::build(specification, recipe).unwrap(), &word);
            let names = Names::pretty(timeline.automaton().specification().draft());
            for scene in every_scene(&timeline) {
                assert!(!explain::scene(names, timeline.automaton(), &scene).body.is_empty());
                for row in &scene.rows {
                    check_zones(&timeline, &scene, row);
                    marks.extend(row.zones.iter().map(|zone| zone.mark));
                }
            }
            assert!(
                export::svg(&timeline, RunFigure::Phases(Moment::last(&timeline).step)).is_ok()
            );
        }
    });
    for mark in [ZoneMark::Held, ZoneMark::Learnt, ZoneMark::Event, ZoneMark::Fused] {
        assert!(marks.contains(&mark), "no zone was {mark:?}");
    }
}

#[test]
fn a_weakened_run_can_be_shown_however_wrong_it_goes() {
    let mut right = 0;
    let mut wrong = 0;
    for_seeds(200, |rng| {
        let sound = Automaton::new(random::fair(rng, 4), Options::default()).unwrap();
        let k = sound.k(Process::new(0)).unwrap();
        let weak = sound
            .weakened(Weakening {
                keep: Some(rng.u32(..=2 * k - 2)),
                modulus: Some(rng.u32(1..=2 * k)),
            })
            .unwrap();
        let timeline = Timeline::new(weak.clone(), &sound.random_run(25, rng.u64(..)));
        let names = Names::pretty(sound.specification().draft());
        for step in 1..=Moment::last(&timeline).step {
            assert!(export::svg(&timeline, RunFigure::Phases(step)).is_ok());
            assert!(
                !explain::scene(names, &weak, &Scene::finale(&timeline, Moment::after(step)))
                    .heading
                    .is_empty()
            );
        }
        let is_right = |length| {
            timeline.automaton().verdict(&timeline.global_state(length)).state
                == timeline.dfa_state(length)
        };
        if timeline.goes_wrong_at().is_some() {
            wrong += 1;
        } else {
            assert!(is_right(timeline.word().len()));
            right += 1;
        }
    });
    assert!(right > 10 && wrong > 10, "{right} right, {wrong} wrong");
}

#[test]
fn a_long_cycle_is_not_tidied_into_a_line() {
    let mut draft = random::alphabet(1, &[vec![0]]);
    for number in 0..10 {
        let from = draft.add_state(format!("q{number}"), false);
        draft.transitions.push(Transition {
            from,
            letter: Some(Letter::new(0)),
            to: State::new((number + 1) % 10),
        });
    }
    let size = RoutedDrawing::new(&draft, &layout::tidy(&draft), &Default::default()).bounds.size();
    assert!(size.x() < 700.0 && size.y() < 600.0, "{size:?}");
}

#[test]
fn figures_of_a_run_hold_its_configurations() {
    let timeline = timeline("#example=running");
    let history = export::svg(&timeline, RunFigure::History).unwrap();
    assert!(history.contains(">q₃, 7, {b}{a}{b}{c,d}{b}<"));
    assert!(
        export::tikz(&timeline, RunFigure::History)
            .unwrap()
            .contains(r"$q_3$, 7, \{$b$\}\{$a$\}\{$b$\}\{$c$,$d$\}\{$b$\}")
    );
    assert!(export::svg(&timeline, RunFigure::Phases(15)).unwrap().contains("7 + 6 ≡ 5 for p₃"));
    let slides = export::beamer(&timeline).unwrap();
    assert_eq!(
        (slides.matches("\\begin{frame}").count(), slides.matches("\\only<").count()),
        (15, 45)
    );
    assert!(export::svg(&timeline, RunFigure::Phases(0)).is_err());
}

#[test]
fn the_figure_of_a_letter_starts_from_the_configuration_before_it() {
    let texts = |svg: String| -> Vec<String> {
        let pieces = svg.split("</text>");
        pieces.filter_map(|piece| Some(piece.rsplit_once('>')?.1.to_owned())).collect()
    };
    let running = timeline("#example=running");
    let bare = texts(export::svg(&running, RunFigure::BarePhases(9)).unwrap());
    let before: Vec<&str> = bare.iter().map(String::as_str).take_while(|it| *it != "p₂").collect();
    let heading = ["Before letter 9, a", "state", "counter", "Foata suffix"];
    assert_eq!(before[..8], [&heading[..], &["p₁", "q₀", "2", "mod 8"]].concat());
    assert_eq!(before[8..].concat(), "cdbcdb");
    assert!(bare.iter().all(|text| text.len() < 20), "{bare:?}");
    let explained = texts(export::svg(&running, RunFigure::Phases(9)).unwrap());
    assert!(explained.len() > bare.len() && explained[..8] == bare[..8]);

    let servers = timeline("#example=servers");
    for step in 1..=servers.readable() {
        let is_between_bags =
            Scene::new(&servers, Moment::after(step)).report.unwrap().diamond.is_some();
        let figure = texts(export::svg(&servers, RunFigure::BarePhases(step)).unwrap());
        assert_eq!(figure.contains(&"Diam".into()), is_between_bags, "{step}");
    }
}

#[test]
fn a_whole_view_is_written_from_the_text_of_its_trace() {
    for_seeds(200, |rng| {
        let specification = random::any(rng);
        let word = random::word(rng, &specification, 20);
        let recipe = Recipe::default().with_construction(ConstructionKind::Infinite);
        let timeline = Timeline::new(Automaton::build(specification, recipe).unwrap(), &word);
        let names = Names::exact(timeline.automaton().specification().draft());
        let writer = ViewWriter::new(names, timeline.normal_form().unwrap());
        let moments = std::iter::successors(Some(Moment::default()), |it| Some(it.next()));
        for moment in moments.take_while(|&it| it <= Moment::last(&timeline)) {
            let scenes = [Scene::new(&timeline, moment), Scene::finale(&timeline, moment)];
            for Row { fields, local, .. } in scenes.iter().flat_map(|scene| &scene.rows) {
                assert_eq!(writer.write(names, &local.suffix), names.local(fields, local));
            }
        }
    });
}
