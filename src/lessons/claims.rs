//! What each of our lessons tells the class is true of its own settings, and not only with its own seed.

use super::bridges::{Bridges, TICKS_A_SECOND};
use super::exercises::{exchange, predict, tour, tune};
use super::reference::Reference;
use super::{Activity, Exercise, Page, Points, built_in::LESSONS, runs, sweep};
use crate::problem::{Plan, Report};
use crate::samples::points::Recipe;
use crate::solve::working::{Fate, Stage};
use crate::solve::{Choice, Outcome, Step, Unwatched, code, experiment::summarise};
use crate::words::{Label, label};

const SEEDS: u64 = 5;

fn pages(title: Label) -> Vec<Page> {
    LESSONS
        .iter()
        .find(|lesson| lesson.title == title)
        .unwrap()
        .open()
        .pages
}

fn watch(page: &Page) -> (Outcome, Vec<Step>) {
    runs::record(
        page.points.problem(),
        &page.settings(page.method()),
        &Unwatched,
        |_| {},
    )
    .unwrap()
}

fn report(page: &Page) -> Report {
    let problem = page.points.problem();
    let outcome = crate::solve::solve(problem, &page.settings(page.method()), &Unwatched);
    problem.evaluate(&outcome.unwrap().plan)
}

fn length(page: &Page) -> f64 {
    report(page).distance
}

fn optimum(page: &Page) -> f64 {
    length(&with(page, "branch-and-bound", &[]))
}

fn with(page: &Page, method: &str, values: &[(&str, &str)]) -> Page {
    Page {
        methods: vec![Choice::of(method, values)],
        ..page.clone()
    }
}

/// The page itself first.
fn reseeded(page: &Page) -> impl Iterator<Item = Page> {
    (0..SEEDS).map(|offset| Page {
        seed: page.seed + offset,
        ..page.clone()
    })
}

/// For methods that draw no lots: the page itself, then with other points of the same kind.
fn scattered(page: &Page, count: u64) -> impl Iterator<Item = Page> {
    let recipe = page.points.recipe.unwrap();
    (0..count).map(move |offset| Page {
        points: Points::generated(Recipe {
            seed: recipe.seed + offset,
            ..recipe
        }),
        ..page.clone()
    })
}

fn order(plan: &Plan) -> Vec<usize> {
    [&[0], &plan.routes[0].stops[..]].concat()
}

fn spreads(steps: &[Step]) -> Vec<f64> {
    steps.iter().filter_map(|step| step.stats.spread).collect()
}

#[test]
fn there_are_ten_lessons_and_every_page_has_words_and_can_be_done() {
    assert!(LESSONS.len() >= 10);
    for built_in in LESSONS {
        let lesson = built_in.open();
        assert_eq!(lesson.title, built_in.title.to_string());
        for page in lesson.pages {
            assert!(!page.title.is_empty() && !page.text.is_empty());
            if let Activity::Exercise(exercise) = page.activity {
                assert_eq!(exercise.obstacle(&page), None, "{}", page.title);
            }
        }
    }
}

#[test]
fn every_step_of_every_method_lights_a_line_of_its_code() {
    let tour = Page {
        iterations: 3,
        ..pages(label!("teach-genetic")).remove(0)
    };
    for method in crate::solve::METHODS {
        let lines = code::of(method);
        assert!(!lines.is_empty(), "{}", method.name);
        for step in watch(&with(&tour, method.name, &[])).1 {
            assert!(
                lines.iter().any(|line| line.is_lit_by(&step.caption)),
                "{}: {}",
                method.name,
                step.caption.id()
            );
        }
    }
}

#[test]
fn greed_pays_at_the_end_and_2opt_leaves_no_crossing() {
    let pages = pages(label!("teach-greed"));
    let ends_badly = |page: Page| {
        let problem = page.points.problem();
        let tour = order(&watch(&page).0.plan);
        let legs: Vec<_> = crate::solve::edges(&tour)
            .map(|(a, b)| problem.distance(a, b))
            .collect();
        legs[24..].iter().sum::<f64>() > legs[..6].iter().sum()
    };
    let paid: Vec<_> = scattered(&pages[0], 20).map(ends_badly).collect();
    assert!(
        paid[0] && paid.iter().filter(|&&paid| paid).count() >= 14,
        "{paid:?}"
    );
    for page in scattered(&pages[2], SEEDS) {
        let tour = order(&watch(&page).0.plan);
        assert_eq!(tour::crossings(page.points.problem(), &tour), []);
        assert_eq!(exchange::best(page.points.problem(), &tour), None);
    }
    // The exercise has a crossing, and an exchange that undoes none.
    let problem = pages[3].points.problem();
    let mut tour = order(&runs::nearest_neighbour(problem));
    assert!(!tour::crossings(problem, &tour).is_empty());
    let mut undid_none = false;
    while let Some(cut) = exchange::best(problem, &tour) {
        undid_none |= tour::crossings(problem, &tour).is_empty();
        exchange::apply(&mut tour, cut);
    }
    assert!(undid_none);
}

#[test]
fn farthest_insertion_usually_wins_and_christofides_keeps_its_word() {
    let pages = pages(label!("teach-growing"));
    let wins: Vec<_> = scattered(&pages[1], 20)
        .zip(scattered(&pages[2], 20))
        .map(|(nearest, farthest)| length(&farthest) < length(&nearest))
        .collect();
    assert!(
        wins[0] && wins.iter().filter(|&&won| won).count() >= 15,
        "{wins:?}"
    );
    for page in scattered(&pages[3], SEEDS) {
        assert!(length(&page) <= 1.5 * optimum(&page));
    }
}

#[test]
fn three_opt_shortens_the_tour_on_which_2opt_stopped() {
    let pages = pages(label!("teach-three-opt"));
    let stuck = watch(&pages[0]).0.plan;
    assert_eq!(pages[1].start, stuck);
    assert!(length(&pages[0]) > 1.01 * optimum(&pages[0]));
    assert!(length(&pages[1]) < length(&pages[0]));
}

#[test]
fn savings_come_largest_first_and_a_sweep_depends_on_its_start() {
    let page = &pages(label!("teach-savings"))[0];
    let problem = page.points.problem();
    let saving = |step: &Step| {
        let join = step.marks.last().unwrap();
        problem.distance(join.from, 0) + problem.distance(0, join.to)
            - problem.distance(join.from, join.to)
    };
    let savings: Vec<_> = watch(page).1.iter().map(saving).collect();
    assert!(savings.len() > 10 && savings.is_sorted_by(|a, b| a + 1e-4 >= *b));
    assert!(report(page).is_feasible() && report(page).vehicles > 2);

    let swept = |page: &Page| {
        let Activity::Sweep { angle } = page.activity else {
            panic!("no sweep")
        };
        let report = page
            .points
            .problem()
            .evaluate(&sweep::steps(page.points.problem(), angle).1);
        assert!(report.is_feasible() && report.vehicles > 2);
        report.distance
    };
    let pages = pages(label!("teach-sweep"));
    assert!((swept(&pages[0]) - swept(&pages[1])).abs() > 1.0);
}

#[test]
fn a_child_comes_from_its_parents_and_a_population_grows_alike() {
    let pages = pages(label!("teach-genetic"));
    let mut crossed = 0;
    for step in watch(&pages[0]).1 {
        let [first, second, child, ..] = &step.working.genomes[..] else {
            continue;
        };
        if child.stage != Stage::Crossover {
            continue;
        }
        crossed += 1;
        assert!(
            child
                .lit
                .iter()
                .all(|&at| child.order[at] == first.order[at])
        );
        let kept: Vec<_> = child.lit.iter().map(|&at| child.order[at]).collect();
        let rest = |order: &[usize]| -> Vec<usize> {
            let (head, tail) = order[1..].split_at(*child.lit.last().unwrap());
            tail.iter()
                .chain(head)
                .copied()
                .filter(|stop| !kept.contains(stop))
                .collect()
        };
        assert_eq!(rest(&child.order), rest(&second.order));
    }
    assert!(crossed > 10);
    for page in reseeded(&pages[1]) {
        let steps = watch(&page).1;
        let [first, last] = [steps[0].stats, steps[steps.len() - 1].stats];
        assert!(last.mean.unwrap() < 0.8 * first.mean.unwrap(), "{last:?}");
        assert!(
            last.spread.unwrap() < 0.8 * first.spread.unwrap(),
            "{last:?}"
        );
    }
}

#[test]
fn the_shorter_bridge_mostly_wins_and_equal_ones_toss_up() {
    let chances = |page: &Page| -> Vec<f32> {
        let Activity::Bridges { ratio, evaporation } = page.activity else {
            panic!("no bridges")
        };
        let chance = |offset| {
            let mut bridges = Bridges::new(ratio, evaporation, page.seed + offset);
            bridges.go_to(120 * TICKS_A_SECOND);
            bridges.chance(0)
        };
        (0..50).map(chance).collect()
    };
    let pages = pages(label!("teach-bridges"));
    let count = |chances: &[f32], holds: fn(f32) -> bool| {
        chances.iter().filter(|&&chance| holds(chance)).count()
    };
    let shorter = chances(&pages[0]);
    assert!(
        shorter[0] > 0.9 && count(&shorter, |chance| chance > 0.5) >= 38,
        "{shorter:?}"
    );
    let equal = chances(&pages[1]);
    assert!(
        count(&equal, |chance| chance > 0.8) >= 12 && count(&equal, |chance| chance < 0.2) >= 12,
        "{equal:?}"
    );
    assert!(
        count(&equal, |chance| (0.2..=0.8).contains(&chance)) <= 10
            && !(0.2..=0.8).contains(&equal[0]),
        "{equal:?}"
    );
}

#[test]
fn at_first_only_nearness_counts_and_later_the_nearest_is_not_always_likeliest() {
    let pages = pages(label!("teach-ant"));
    for page in reseeded(&pages[0]) {
        for decision in &watch(&page).1[0].colonies[0].decisions {
            assert!(
                decision
                    .prospects
                    .is_sorted_by(|a, b| a.nearness >= b.nearness)
            );
        }
    }
    let has_surprise = |page: &Page| {
        let questions = predict::questions(page, &Unwatched).unwrap();
        questions
            .iter()
            .filter_map(|question| question.decision.as_ref())
            .any(|decision| {
                decision
                    .prospects
                    .iter()
                    .any(|way| way.nearness > decision.prospects[0].nearness)
            })
    };
    assert!(has_surprise(&pages[1]));
}

#[test]
fn a_colony_converges_locks_in_without_memory_and_dawdles_without_forgetting() {
    let pages = pages(label!("teach-colony"));
    let mut worse = Vec::new();
    for ((usual, locked), slow) in reseeded(&pages[0])
        .zip(reseeded(&pages[1]))
        .zip(reseeded(&pages[2]))
    {
        let [usual, locked, slow] = [usual, locked, slow].map(|page| {
            let (outcome, steps) = watch(&page);
            (
                page.points.problem().evaluate(&outcome.plan).distance,
                spreads(&steps),
            )
        });
        assert!(usual.1[0] > 0.9 && usual.1[99] < 0.45, "{:?}", usual.1);
        assert!(locked.1[5] < 0.35 && usual.1[5] > 0.8, "{:?}", locked.1);
        assert!(slow.1[30] > usual.1[30] + 0.15, "{:?}", slow.1);
        worse.push(locked.0 > usual.0);
    }
    assert!(
        worse[0] && worse.iter().filter(|&&is_worse| is_worse).count() >= 4,
        "{worse:?}"
    );
}

#[test]
fn ants_that_ignore_distance_do_far_worse_and_the_tuning_target_can_be_met() {
    let pages = pages(label!("teach-colony"));
    let trials = pages[3]
        .experiment()
        .unwrap()
        .run(pages[3].points.problem(), &Default::default())
        .unwrap();
    let boxes = summarise(&trials);
    assert!(
        boxes[0].1[0] > 1.3 * boxes[2].1[4] && boxes[1].1[2] > boxes[2].1[2],
        "{boxes:?}"
    );

    let page = &pages[4];
    let Activity::Exercise(Exercise::Tune { budget, target }) = page.activity else {
        panic!("no tuning")
    };
    let reference = Reference::of(&report(&with(page, "branch-and-bound", &[])));
    let mark = |choice: &Choice| {
        tune::attempt(page, choice, budget, &Unwatched)
            .unwrap()
            .mark(reference, target)
    };
    let verdict = mark(page.method());
    assert!(!verdict.is_right);
    assert_eq!(verdict.reasons[1].id(), "tune-wandering");
    let verdict = mark(&Choice::of("as", &[("beta", "5"), ("variant", "elitist")]));
    assert!(verdict.is_right, "{verdict:?}");
}

#[test]
fn macs_saves_a_vehicle() {
    let page = &pages(label!("teach-macs"))[0];
    let start = report(&with(page, "nn", &[]));
    for page in reseeded(page).take(3) {
        let report = report(&page);
        assert!(report.is_feasible() && report.vehicles < start.vehicles);
    }
}

#[test]
fn the_front_has_plans_that_trade_driving_for_time_or_vehicles() {
    for page in reseeded(&pages(label!("teach-pareto"))[0]).take(3) {
        let front = watch(&page).0.front;
        let reports: Vec<_> = front
            .iter()
            .map(|plan| page.points.problem().evaluate(plan))
            .collect();
        let trades = |a: &Report| {
            reports.iter().any(|b| {
                a.distance < b.distance && (a.duration > b.duration || a.vehicles > b.vehicles)
            })
        };
        assert!(
            reports.len() >= 3 && reports.iter().any(trades),
            "{}",
            reports.len()
        );
    }
}

#[test]
fn the_proof_splits_and_cuts_and_no_bound_passes_the_optimum() {
    for page in reseeded(&pages(label!("teach-proof"))[0]) {
        let (outcome, steps) = watch(&page);
        let proof = outcome.proof.unwrap();
        let tree = &steps[steps.len() - 1].working.tree;
        let count = |fate| tree.iter().filter(|twig| twig.fate == fate).count();
        assert!(
            proof.optimal
                && count(Fate::Open) == 0
                && count(Fate::Split) >= 2
                && count(Fate::Cut) >= 3,
            "{}",
            tree.len()
        );
        assert!(tree[0].bound <= proof.bound);
    }
}

/// By iterations, since a timed test would depend on the machine.
#[test]
fn ants_beat_plain_evolution_and_polish_makes_evolution_strong() {
    let pages = pages(label!("teach-race"));
    let racer = |page: &Page, index: usize, iterations| {
        length(&Page {
            methods: vec![page.methods[index].clone()],
            iterations,
            ..page.clone()
        })
    };
    for (plain, polished) in reseeded(&pages[0]).zip(reseeded(&pages[1])).take(3) {
        assert!(racer(&plain, 2, 20) < 0.7 * racer(&plain, 1, 60));
        assert!(racer(&polished, 1, 1) < racer(&polished, 0, 1));
    }
}
