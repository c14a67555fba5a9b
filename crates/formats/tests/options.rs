//! `Options` beside a construction that they cannot name.

use foata_core::{Automaton, Construction, ConstructionKind, Cut, Options, Recipe, Specification};
use foata_formats::{Project, file, link};

fn general() -> Project {
    link::read("#example=gossip&construction=general").unwrap()
}

#[test]
fn setting_a_runs_options_replaces_the_general_construction() {
    for construction in [Construction::Finite, Construction::Counter, Construction::Bags] {
        let mut project = general();
        project.run.options.construction = construction;
        let expected = Recipe::from(Options { construction, ..Options::default() });
        assert_eq!(project.run.recipe(), expected);
        assert_eq!(file::read(&file::write(&project)).unwrap().run.recipe(), expected);
    }
    let mut run = general().run;
    run.options = Options { construction: Construction::Infinite, cut: Cut::Standard, k: Some(3) };
    assert_eq!(run.recipe(), Recipe::from(run.options));

    let mut run = general().run;
    run.set_recipe(run.options.into());
    assert_eq!(run.recipe().construction, ConstructionKind::Infinite);
}

#[test]
fn the_options_under_general_are_as_documented() {
    let project = general();
    assert_eq!(project.run.recipe().construction, ConstructionKind::General);
    let specification = Specification::new(project.draft).unwrap();
    let stand_in = Automaton::new(specification, project.run.options).unwrap();
    assert_eq!(stand_in.options().construction, Construction::Infinite);

    let general = Automaton::build(stand_in.specification().clone(), project.run.recipe()).unwrap();
    assert_eq!(general.options(), Options::default());
    assert_eq!(general.recipe(), project.run.recipe());
}
