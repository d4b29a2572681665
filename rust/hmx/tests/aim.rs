//! The frontier of untaken branches, and the move that aims at them.

mod support;

use std::collections::BTreeSet;

use hmx::Preset;
use hmx::extended::memory::costs::Costs;
use hmx::extended::memory::frontier::{Frontier, MOST_FINDS};
use hmx::extended::moves::aim::aim;
use hmx::extended::moves::breeder::{Breeder, Experience};
use hmx::model::CallKind::{Constructor, Instance, Static};
use hmx::model::draft::Draft;
use hmx::model::{CallRun, Find, Mark, Test};
use support::*;

/// A find whose last statement missed a branch.
fn find(number: usize, test: Test, branch: u32, distance: f64) -> Find {
    let call = test.statements.len() - 1;
    Find {
        number,
        test,
        marks: vec![Mark {
            call,
            branch,
            distance,
        }],
    }
}

fn calling(signature: u32, value: i32) -> Test {
    test([int(value), call(Static, signature, 10, &[0])])
}

/// What 300 seeds make of the finds, which must be numbered from 1.
fn offspring(finds: &[Find], calls: &[CallRun]) -> Vec<String> {
    let (parent, settings) = (calling(99, 5), settings(Preset::Extended, 0));
    let mut experience = Experience::default();
    experience.memory.frontier.take(finds);
    experience.memory.costs.take(calls);
    let tests: Vec<&Test> = [&parent]
        .into_iter()
        .chain(finds.iter().map(|find| &find.test))
        .collect();
    let children = (0..300).filter_map(|seed| {
        let (mut rng, mut draft) = (random(seed), Draft::new(&parent));
        aim(
            &mut draft,
            &mut Breeder::new([(0, &parent); 2], &experience, &settings, &mut rng),
        )?;
        assert!(draft.trim(40));
        Some(code(&apply(&tests, 0, &draft.edits())))
    });
    children.collect()
}

#[track_caller]
fn assert_some_hold(children: &[String], parts: &[&str]) {
    for part in parts {
        assert!(
            children.iter().any(|child| child.contains(part)),
            "no {part} in {children:#?}"
        );
    }
}

#[test]
fn only_the_call_that_came_near_is_varied_and_its_distance_is_tried() {
    let both = test([
        int(1),
        call(Static, 0, 10, &[0]),
        int(500),
        call(Static, 1, 10, &[2]),
    ]);
    let children = offspring(&[find(1, both, 7, 277.0)], &[]);
    assert_some_hold(&children, &["f1(777)", "f1(223)"]);
    for child in &children {
        assert!(
            child
                .split(' ')
                .all(|each| each.starts_with("f1(") && each != "f1(500)"),
            "{child}"
        );
    }
}

#[test]
fn arguments_that_share_a_variable_change_apart_and_together() {
    let shared = test([int(500), call(Static, 1, 10, &[0, 0])]);
    let children = offspring(&[find(1, shared, 7, 1.0)], &[]);
    assert_some_hold(&children, &["f1(501,500)", "f1(500,501)", "f1(501,501)"]);
}

#[test]
fn a_changed_setter_is_undone_before_the_next_variation() {
    let steps = test([
        call(Constructor, 0, 11, &[]),
        int(500),
        call(Instance, 1, 10, &[0, 1]),
        int(900),
        call(Instance, 2, 1, &[0, 3]),
    ]);
    let children = offspring(&[find(1, steps, 7, 1.0)], &[]);
    assert_some_hold(&children, &["f1(v0,501) f2(v0,900) f1(v0,500) f2(v0,901)"]);
}

#[test]
fn arrays_get_new_elements_and_lengths() {
    let holding = test([
        array(20, 4, 5),
        int(10),
        element(0, 3, 1),
        call(Static, 0, 10, &[0]),
    ]);
    let children = offspring(&[find(1, holding, 7, 2.0)], &[]);
    assert_some_hold(
        &children,
        &[
            "new[6] v0[3]=10 f0(v0)",
            "new[2] f0(v0)",
            "v0[3]=10 v0[0]=2 f0(v0)",
        ],
    );
}

#[test]
fn one_finds_object_can_stand_in_anothers_call() {
    let using = |maker, user| {
        test([
            int(3),
            call(Constructor, maker, 11, &[0]),
            call(Instance, user, 1, &[1]),
        ])
    };
    let children = offspring(
        &[find(1, using(0, 1), 7, 1.0), find(2, using(2, 3), 8, 1.0)],
        &[],
    );
    assert!(
        children
            .iter()
            .any(|child| child.starts_with("f0(") && child.contains("f3(v0)"))
    );
}

#[test]
fn calls_that_throw_go_last_and_slow_ones_are_few() {
    let finds = [
        find(1, calling(0, 1), 7, 1.0),
        find(2, calling(1, 1), 8, 1.0),
    ];
    let throwing = CallRun {
        threw: true,
        ..ran(0, 10)
    };
    let children = offspring(&finds, &[throwing]);
    assert_some_hold(&children, &[") f0("]);
    assert!(children.iter().all(|child| {
        !child
            .split_once("f0")
            .is_some_and(|(_, rest)| rest.contains("f1"))
    }));

    let children = offspring(&finds, &[ran(0, 3_000_000)]);
    assert!(
        children
            .iter()
            .all(|child| child.matches("f0").count() <= 1)
    );
}

#[test]
fn a_taken_branch_is_left_alone_and_its_finds_are_forgotten() {
    let mut frontier = Frontier::default();
    assert_eq!(frontier.take(&[find(1, calling(0, 1), 7, 5.0)]), []);
    assert_eq!(frontier.take(&[find(2, calling(0, 6), 7, 0.0)]), [1, 2]);
    assert!(frontier.pick(&Costs::default(), &mut random(0)).is_none());
}

#[test]
fn the_nearest_leads_stay() {
    let mut frontier = Frontier::default();
    let finds: Vec<Find> = [3, 9, 1, 4, 8, 2]
        .map(|miss| find(miss, calling(0, 1), 7, miss as f64))
        .into();
    assert_eq!(frontier.take(&finds), [9, 8]);
    let (costs, mut rng) = (Costs::default(), random(0));
    let picked = (0..100).map(|_| {
        frontier
            .pick(&costs, &mut rng)
            .unwrap()
            .1
            .recipe
            .find
            .number
    });
    assert_eq!(
        Vec::from_iter(picked.collect::<BTreeSet<_>>()),
        [1, 2, 3, 4]
    );
}

#[test]
fn a_branch_that_was_tried_often_gives_way() {
    let mut frontier = Frontier::default();
    frontier.take(&[
        find(1, calling(0, 1), 7, 1.0),
        find(2, calling(1, 1), 8, 1.0),
    ]);
    (0..10).for_each(|_| frontier.count_try(7));
    let (costs, mut rng) = (Costs::default(), random(0));
    let tired = (0..1000)
        .filter(|_| frontier.pick(&costs, &mut rng).unwrap().0 == 7)
        .count();
    assert!((1..150).contains(&tired), "{tired}");
}

#[test]
fn the_finds_are_bounded() {
    let finds: Vec<Find> = (0..MOST_FINDS + 3)
        .map(|each| find(each, calling(0, 1), each as u32, 1.0))
        .collect();
    assert_eq!(Frontier::default().take(&finds), [0, 1, 2]);
}
