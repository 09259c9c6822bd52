//! Each method in pseudo-code, and which line a step belongs to.

use super::Method;
use crate::words::{Label, Message, label};

pub struct Line {
    pub depth: u8,
    pub text: Label,
    /// The ids of the captions of its steps.
    steps: &'static [&'static str],
}

impl Line {
    pub fn is_lit_by(&self, caption: &Message) -> bool {
        self.steps.contains(&caption.id())
    }
}

const fn line(depth: u8, text: Label, steps: &'static [&'static str]) -> Line {
    Line { depth, text, steps }
}

pub fn of(method: &Method) -> &'static [Line] {
    match method.name {
        "auto" => AUTO,
        "nn" => NEAREST_NEIGHBOUR,
        "savings" => SAVINGS,
        "nearest-insertion" => NEAREST_INSERTION,
        "nearest-addition" => NEAREST_ADDITION,
        "farthest-insertion" => FARTHEST_INSERTION,
        "convex-hull" => CONVEX_HULL,
        "christofides" => CHRISTOFIDES,
        "2opt" => TWO_OPT,
        "or-opt" => OR_OPT,
        "3opt" => THREE_OPT,
        "ga" => GENETIC,
        "as" => ANT_SYSTEM,
        "acs" => COLONY_SYSTEM,
        "macs" => MACS,
        "moacs" => PARETO,
        "held-karp" => HELD_KARP,
        "branch-and-bound" => BRANCH_AND_BOUND,
        "multipath" => MULTIPATH,
        _ => &[],
    }
}

const ANT_MOVE: &[&str] = &[
    "beat-only-way",
    "beat-exploited",
    "beat-drew",
    "beat-drew-certain",
];

const AUTO: &[Line] = &[
    line(0, label!("code-auto-build"), &[]),
    line(0, label!("code-auto-repeat"), &[]),
    line(1, label!("code-auto-breed"), &["step-edge-assembly"]),
    line(1, label!("code-auto-kick"), &["step-kicks"]),
    line(1, label!("code-auto-ruin"), &["step-cooling"]),
    line(1, label!("code-auto-regions"), &["step-regions"]),
];

const NEAREST_NEIGHBOUR: &[Line] = &[
    line(0, label!("code-nn-start"), &["step-nn-start"]),
    line(0, label!("code-while-stops"), &[]),
    line(1, label!("code-nn-next"), &["step-nn-next"]),
    line(1, label!("code-nn-return"), &["step-nn-return"]),
];

const SAVINGS: &[Line] = &[
    line(0, label!("code-savings-alone"), &[]),
    line(0, label!("code-savings-list"), &[]),
    line(0, label!("code-savings-each"), &[]),
    line(1, label!("code-savings-test"), &[]),
    line(2, label!("code-savings-join"), &["step-savings-join"]),
];

const NEAREST_INSERTION: &[Line] = &[
    line(0, label!("code-from-depot"), &[]),
    line(0, label!("code-while-stops"), &[]),
    line(1, label!("code-take-nearest"), &["step-insert-nearest"]),
    line(1, label!("code-insert-cheapest"), &["step-insert-nearest"]),
];

const NEAREST_ADDITION: &[Line] = &[
    line(0, label!("code-from-depot"), &[]),
    line(0, label!("code-while-stops"), &[]),
    line(1, label!("code-take-nearest"), &["step-insert-nearest"]),
    line(1, label!("code-insert-beside"), &["step-insert-nearest"]),
];

const FARTHEST_INSERTION: &[Line] = &[
    line(0, label!("code-from-depot"), &[]),
    line(0, label!("code-while-stops"), &[]),
    line(1, label!("code-take-farthest"), &["step-insert-farthest"]),
    line(1, label!("code-insert-cheapest"), &["step-insert-farthest"]),
];

const CONVEX_HULL: &[Line] = &[
    line(0, label!("code-hull"), &["step-hull"]),
    line(0, label!("code-while-stops"), &[]),
    line(1, label!("code-hull-edges"), &[]),
    line(1, label!("code-hull-insert"), &["step-hull-insert"]),
];

const CHRISTOFIDES: &[Line] = &[
    line(0, label!("code-tree"), &["step-tree"]),
    line(0, label!("code-matching"), &["step-matching"]),
    line(0, label!("code-walk"), &["step-walk"]),
    line(1, label!("code-shortcut"), &["step-shortcut"]),
];

const TWO_OPT: &[Line] = &[
    line(0, label!("code-from-tour"), &[]),
    line(0, label!("code-until-stuck"), &[]),
    line(1, label!("code-two-opt"), &[]),
    line(
        1,
        label!("code-best-move"),
        &["step-exchange", "step-reverse"],
    ),
];

const OR_OPT: &[Line] = &[
    line(0, label!("code-from-tour"), &[]),
    line(0, label!("code-until-stuck"), &[]),
    line(1, label!("code-or-opt"), &[]),
    line(
        1,
        label!("code-best-move"),
        &["step-exchange", "step-reverse"],
    ),
];

const THREE_OPT: &[Line] = &[
    line(0, label!("code-from-tour"), &[]),
    line(0, label!("code-until-stuck"), &[]),
    line(1, label!("code-three-opt"), &[]),
    line(
        1,
        label!("code-best-move"),
        &["step-exchange", "step-reverse"],
    ),
];

const GENETIC: &[Line] = &[
    line(0, label!("code-ga-found"), &[]),
    line(0, label!("code-ga-each"), &[]),
    line(
        1,
        label!("code-ga-select"),
        &["beat-first-parent", "beat-second-parent"],
    ),
    line(1, label!("code-ga-cross"), &["beat-crossover"]),
    line(
        1,
        label!("code-ga-mutate"),
        &["beat-mutation", "beat-inversion"],
    ),
    line(1, label!("code-ga-polish"), &["beat-polish"]),
    line(0, label!("code-ga-replace"), &["step-generation"]),
];

const ANT_SYSTEM: &[Line] = &[
    line(0, label!("code-equal-trails"), &[]),
    line(0, label!("code-each-iteration"), &[]),
    line(1, label!("code-as-choose"), ANT_MOVE),
    line(2, label!("code-until-home"), &["beat-walks"]),
    line(1, label!("code-as-evaporate"), &["beat-evaporation"]),
    line(1, label!("code-as-deposit"), &["step-colony"]),
];

const COLONY_SYSTEM: &[Line] = &[
    line(0, label!("code-equal-trails"), &[]),
    line(0, label!("code-each-iteration"), &[]),
    line(1, label!("code-acs-choose"), ANT_MOVE),
    line(2, label!("code-acs-wear"), ANT_MOVE),
    line(2, label!("code-until-home"), &["beat-walks"]),
    line(1, label!("code-acs-reinforce"), &["step-colony"]),
];

const MACS: &[Line] = &[
    line(0, label!("code-from-nearest"), &["step-macs-start"]),
    line(0, label!("code-macs-each"), &[]),
    line(1, label!("code-acs-choose"), ANT_MOVE),
    line(2, label!("code-acs-wear"), ANT_MOVE),
    line(1, label!("code-macs-finish"), &["beat-walks"]),
    line(
        1,
        label!("code-macs-reinforce"),
        &["macs-standing", "step-macs-trying"],
    ),
    line(
        1,
        label!("code-macs-restart"),
        &["step-macs-fitted", "step-macs-emptied"],
    ),
];

const PARETO: &[Line] = &[
    line(0, label!("code-from-nearest"), &[]),
    line(0, label!("code-each-iteration"), &[]),
    line(1, label!("code-acs-choose"), ANT_MOVE),
    line(2, label!("code-acs-wear"), ANT_MOVE),
    line(1, label!("code-front-admit"), &["beat-walks"]),
    line(1, label!("code-front-reset"), &["step-front-reset"]),
    line(1, label!("code-front-reinforce"), &["step-front-reinforce"]),
];

const HELD_KARP: &[Line] = &[
    line(0, label!("code-sets-each"), &[]),
    line(1, label!("code-sets-last"), &[]),
    line(2, label!("code-sets-best"), &["step-subsets"]),
    line(0, label!("code-sets-close"), &[]),
];

const BRANCH_AND_BOUND: &[Line] = &[
    line(0, label!("code-quick-tour"), &[]),
    line(0, label!("code-branch-each"), &[]),
    line(1, label!("code-branch-cut"), &["step-branch-cut"]),
    line(1, label!("code-branch-tour"), &["step-branch-tour"]),
    line(1, label!("code-branch-split"), &["step-branch-split"]),
];

const MULTIPATH: &[Line] = &[
    line(0, label!("code-quick-tour"), &[]),
    line(0, label!("code-path-each"), &[]),
    line(1, label!("code-path-dead"), &["step-path-dead"]),
    line(1, label!("code-path-closed"), &["step-path-closed"]),
    line(1, label!("code-path-onward"), &["step-path-onward"]),
];

pub const SWEEP: &[Line] = &[
    line(0, label!("code-sweep-turn"), &[]),
    line(1, label!("code-sweep-add"), &["step-sweep-add"]),
    line(1, label!("code-sweep-open"), &["step-sweep-open"]),
    line(0, label!("code-sweep-tour"), &["step-sweep-tour"]),
];

pub const BRIDGES: &[Line] = &[
    line(0, label!("code-bridges-choose"), &[]),
    line(0, label!("code-bridges-mark"), &[]),
    line(0, label!("code-bridges-evaporate"), &[]),
];
