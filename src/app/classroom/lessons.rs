//! The ready lessons.

use super::{Classroom, Mode, Pointer};
use crate::app::method_form::Choice;
use crate::samples::points::{Pattern, Recipe};

type Entry = (&'static str, &'static [(&'static str, &'static str)]);

pub struct Lesson {
    pub title: &'static str,
    pub watch: &'static str,
    mode: Mode,
    recipe: Recipe,
    /// Methods, each with its parameters: the racers, or the one to watch and any that the text goes on to.
    methods: &'static [Entry],
    speed: f32,
}

pub const LESSONS: &[Lesson] = &[
    Lesson {
        title: "1  Two bridges",
        watch: "No ant knows which bridge is shorter. Those on the short one are simply back sooner, so its trail grows faster and draws the rest. Make the bridges equal and run it again: one still wins, by chance.",
        mode: Mode::Bridges,
        recipe: Recipe::tour(Pattern::Uniform, 30, 1),
        methods: &[],
        speed: 0.25,
    },
    Lesson {
        title: "2  Greed, and mending it",
        watch: "Nearest neighbour starts well, then pays for the stops that it left behind. When it ends, choose 2-opt and play again: each exchange swaps two edges for a shorter pair, until no crossing is left.",
        mode: Mode::Watch,
        recipe: Recipe::tour(Pattern::Uniform, 30, 1),
        methods: &[("nn", &[]), ("2opt", &[])],
        speed: 0.2,
    },
    Lesson {
        title: "3  A colony converges",
        watch: "At first all trails are equal. Short tours lay more pheromone, the rest evaporates, and the entropy falls. Pause and click a stop to see an ant's odds; raise rho to see the colony forget.",
        mode: Mode::Watch,
        recipe: Recipe::tour(Pattern::Uniform, 30, 1),
        methods: &[(
            "as",
            &[("variant", "elitist"), ("beta", "2"), ("rho", "0.15")],
        )],
        speed: 0.15,
    },
    Lesson {
        title: "4  Two colonies, fewer vehicles",
        watch: "The stops have time windows. One colony shortens the best plan; the other tries to serve everyone with a vehicle less. When it succeeds, the plot gets a mark. Fewer vehicles come first, even if the plan gets longer.",
        mode: Mode::Watch,
        recipe: Recipe::FLEET,
        methods: &[("macs", &[])],
        speed: 0.15,
    },
    Lesson {
        title: "5  Proving a tour the best",
        watch: "A 1-tree is never longer than a tour, so it bounds a whole branch of tours at once. Watch branches being cut off until the bound meets the best tour.",
        mode: Mode::Watch,
        recipe: Recipe::tour(Pattern::Uniform, 40, 2),
        methods: &[("branch-and-bound", &[])],
        speed: 0.1,
    },
    Lesson {
        title: "6  Four methods race",
        watch: "The same points and the same time. Construction is instant but stops short; plain evolution crawls; ants get close. Local search is what makes a method strong: turn polish on and race again.",
        mode: Mode::Race,
        recipe: Recipe::tour(Pattern::Clustered, 100, 2),
        methods: &[
            ("farthest-insertion", &[]),
            ("ga", &[("polish", "off")]),
            ("acs", &[]),
            ("3opt", &[]),
        ],
        speed: 1.0,
    },
];

impl Lesson {
    pub fn covers(&self, method: &str) -> bool {
        self.methods.iter().any(|(name, _)| *name == method)
    }
}

impl Classroom {
    pub(super) fn open_lesson(&mut self, index: usize, ctx: &egui::Context) {
        let lesson = &LESSONS[index];
        self.generate(lesson.recipe);
        (self.lesson, self.mode, self.speed, self.seed) =
            (Some(index), lesson.mode, lesson.speed, 1);
        (self.starts_from_screen, self.pointer) = (false, Pointer::Inspect);
        let choices = lesson
            .methods
            .iter()
            .map(|(name, values)| Choice::of(name, values));
        self.choices
            .splice(..lesson.methods.len().min(self.choices.len()), choices);
        if lesson.mode == Mode::Bridges {
            self.bridges.restart(self.seed)
        } else {
            self.start(ctx, false)
        }
    }
}
