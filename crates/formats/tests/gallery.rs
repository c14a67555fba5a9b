//! The examples do what their descriptions say, and draw cleanly.

use foata_core::whole::{Breakage, Budget, find_breakage};
use foata_core::*;
use foata_formats::export::{self, RunFigure};
use foata_formats::geometry::Drawing;
use foata_formats::notation::Names;
use foata_formats::scene::{Mark, Moment, Scene};
use foata_formats::{explain, gallery, layout, link, results, syntax};
use foata_oracle::random::{self, for_seeds};

fn timeline(link: &str) -> Timeline {
    let project = link::read(link).unwrap();
    let automaton = results::automaton(&project.draft, project.run.options).unwrap();
    Timeline::new(automaton, &syntax::read_word(&project.draft, &project.run.word).unwrap())
}

#[test]
fn each_examples_word_runs_to_its_end() {
    for example in gallery::EXAMPLES {
        let sizes = example.family().map_or(vec![0], |(family, _)| {
            family.sizes().0.step_by(family.sizes().1 as usize).take(7).collect()
        });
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
        explain::notice(names, &timeline, &Scene::new(&timeline, Moment::last(&timeline)))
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

#[test]
fn every_step_on_the_stage_stands_above_its_events() {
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
            let timeline = Timeline::new(automaton.clone(), &word);
            let names = Names::pretty(automaton.specification().draft());
            let moments = std::iter::successors(Some(Moment::default()), |at| {
                Some(at.next()).filter(|next| *next <= Moment::last(&timeline))
            });
            for scene in moments.flat_map(|moment| {
                [Scene::new(&timeline, moment), Scene::finale(&timeline, moment)]
            }) {
                assert!(!explain::scene(names, &automaton, &scene).body.is_empty());
                let placement = timeline.placement(scene.placed_at);
                for cell in scene.rows.iter().flat_map(|row| row.cells(names, &placement, 0..99)) {
                    for event in cell
                        .letters
                        .iter()
                        .map(|&(letter, _)| placement.event(cell.index, letter).unwrap())
                    {
                        assert!(
                            event < scene.events()
                                && (cell.mark != Mark::Refused || event + 1 == scene.events())
                        );
                        assert!(
                            timeline.trace().level(event) == cell.level
                                || automaton.bags().is_some()
                        );
                    }
                }
            }
        }
    });
}

#[test]
fn a_weakened_run_can_be_shown_however_wrong_it_goes() {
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
        assert!(timeline.goes_wrong_at().is_some() || is_right(timeline.word().len()));
    });
}

#[test]
fn labels_keep_clear_of_states_and_of_each_other() {
    for name in [
        "running",
        "shuffle",
        "parity",
        "two-of",
        "office",
        "pipeline",
        "lower-bound",
        "tight-view",
        "tight-cut",
    ] {
        let project = link::read(&format!("#example={name}")).unwrap();
        for (positions, bends) in [
            (project.positions.clone(), project.bends.clone()),
            (layout::tidy(&project.draft), Default::default()),
        ] {
            let drawing = Drawing::new(&project.draft, &positions, &bends);
            let boxes: Vec<_> = drawing
                .nodes
                .iter()
                .map(|node| node.rect().grown(-4.0))
                .chain(drawing.arrows.iter().map(|arrow| arrow.label_box.grown(-2.0)))
                .collect();
            assert!(
                (0..boxes.len()).all(|i| (0..i).all(|j| boxes[i].overlap(boxes[j]) == 0.0)),
                "{name}"
            );
        }
    }
}

#[test]
fn a_long_cycle_is_tidied_into_rows() {
    let mut draft = random::alphabet(1, &[vec![0]]);
    for number in 0..10 {
        let from = draft.add_state(format!("q{number}"), false);
        draft.transitions.push(Transition {
            from,
            letter: Some(Letter::new(0)),
            to: State::new((number + 1) % 10),
        });
    }
    let size = Drawing::new(&draft, &layout::tidy(&draft), &Default::default()).bounds.size();
    assert!(size.0 < 700.0 && size.1 < 500.0, "{size:?}");
}

#[test]
fn figures_of_a_run_hold_its_configurations() {
    let timeline = timeline("#example=running");
    let history = export::svg(&timeline, RunFigure::History).unwrap();
    assert!(history.contains(">q₃, 7, {b}{a}{b}{c,d}{b}<"));
    assert!(
        export::tikz(&timeline, RunFigure::History)
            .unwrap()
            .contains(r"q\textsubscript{3}, 7, \{b\}\{a\}\{b\}\{c,d\}\{b\}")
    );
    assert!(export::svg(&timeline, RunFigure::Phases(15)).unwrap().contains("7 + 6 ≡ 5 for p₃"));
    let slides = export::beamer(&timeline).unwrap();
    assert_eq!(
        (slides.matches("\\begin{frame}").count(), slides.matches("\\only<").count()),
        (15, 45)
    );
    assert!(export::svg(&timeline, RunFigure::Phases(0)).is_err());
}
