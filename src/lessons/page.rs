//! A lesson as its teacher thinks of it: pages, each with points, something to do with them, and her words.

use super::{points::Points, runs};
use crate::problem::Plan;
use crate::samples::points::{Pattern, Recipe};
use crate::solve::{Choice, Family, Param, Setting, Settings, experiment::Experiment};

#[derive(Clone, PartialEq)]
pub struct Lesson {
    pub title: String,
    /// At least one.
    pub pages: Vec<Page>,
}

#[derive(Clone, PartialEq)]
pub struct Page {
    pub title: String,
    pub text: String,
    pub points: Points,
    pub activity: Activity,
    /// At least one. A race has them all, and everything else the first.
    pub methods: Vec<Choice>,
    pub seed: u64,
    pub iterations: u32,
    /// What an improving method starts from; if empty, whatever it builds itself.
    pub start: Plan,
    /// An iteration is taken apart into an ant's moves, or the making of a child.
    pub in_detail: bool,
    /// From 0, a step a second, to 1, full speed.
    pub speed: f32,
    pub view: View,
}

/// What is shown beside the points.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum View {
    #[default]
    Working,
    Plots,
    Matrix,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Activity {
    Watch,
    Race,
    Experiment(Study),
    Exercise(Exercise),
    Bridges {
        /// How many times as long the second bridge is.
        ratio: f32,
        /// The share that evaporates in a second.
        evaporation: f32,
    },
    Sweep {
        /// Where the ray starts, in degrees anticlockwise from east.
        angle: f64,
    },
}

/// A parameter's values, each to be tried with several seeds.
#[derive(Clone, Debug, PartialEq)]
pub struct Study {
    pub key: String,
    pub values: Vec<String>,
    pub seeds: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Exercise {
    NextStop,
    Chance,
    Exchange,
    DrawTour,
    Tune {
        /// How many tours the ants of one run may walk in all.
        budget: u32,
        /// The mean gap to reach, in per cent.
        target: f64,
    },
}

impl Default for Lesson {
    fn default() -> Self {
        Self {
            title: String::new(),
            pages: vec![Page::default()],
        }
    }
}

impl Default for Page {
    fn default() -> Self {
        Self {
            title: String::new(),
            text: String::new(),
            points: Points::generated(Recipe::tour(Pattern::Uniform, 30, 1)),
            activity: Activity::Watch,
            methods: vec![Choice::of("acs", &[])],
            seed: 1,
            iterations: 200,
            start: Plan::default(),
            in_detail: false,
            speed: 0.25,
            view: View::Working,
        }
    }
}

impl Study {
    /// With values far enough apart to show what the parameter does.
    pub fn of(param: &Param) -> Self {
        let values = match param.setting {
            Setting::Choice(options) => options.iter().map(|&option| option.to_owned()).collect(),
            Setting::Number {
                default, min, max, ..
            } => {
                let mut values = vec![min, default, (3.0 * default).min(max)];
                values.dedup();
                values
                    .iter()
                    .map(|value| ((value * 100.0).round() / 100.0).to_string())
                    .collect()
            }
        };
        Self {
            key: param.key.into(),
            values,
            seeds: 7,
        }
    }
}

impl Lesson {
    pub const MOST_PAGES: usize = 100;

    /// Whether the two differ in anything that was written or placed by hand, rather than only in settings.
    pub fn differs_in_handiwork(&self, other: &Self) -> bool {
        let is_placed =
            |(own, other): (&Page, &Page)| own.points != other.points && own.points.is_handmade;
        !self.has_words_of(other) || self.pages.iter().zip(&other.pages).any(is_placed)
    }

    /// Whether the two have the same titles and texts, page for page.
    pub fn has_words_of(&self, other: &Self) -> bool {
        let agree =
            |(own, other): (&Page, &Page)| own.title == other.title && own.text == other.text;
        self.title == other.title
            && self.pages.len() == other.pages.len()
            && self.pages.iter().zip(&other.pages).all(agree)
    }

    pub fn take_words_of(&mut self, other: &Self) {
        self.title.clone_from(&other.title);
        for (own, other) in self.pages.iter_mut().zip(&other.pages) {
            own.title.clone_from(&other.title);
            own.text.clone_from(&other.text);
        }
    }
}

impl Page {
    pub const MOST_RACERS: usize = 4;
    pub const MOST_ITERATIONS: u32 = 1_000_000;

    pub fn method(&self) -> &Choice {
        &self.methods[0]
    }

    pub fn set_points(&mut self, points: Points) {
        self.points = points;
        self.start = Plan::default();
    }

    /// The plan that a method starts from, unless it builds its own.
    pub fn start_for(&self, choice: &Choice) -> Option<Plan> {
        if self.start.served() > 0 && choice.method.improves() {
            return Some(self.start.clone());
        }
        (choice.method.family == Family::Improving)
            .then(|| runs::nearest_neighbour(self.points.problem()))
    }

    pub fn experiment(&self) -> Option<Experiment> {
        let Activity::Experiment(study) = &self.activity else {
            return None;
        };
        Some(Experiment {
            settings: self.settings(self.method()),
            key: study.key.clone(),
            values: study.values.clone(),
            seeds: study.seeds.into(),
        })
    }

    /// For a run that is the same every time.
    pub fn settings(&self, choice: &Choice) -> Settings {
        Settings {
            seed: self.seed,
            threads: 1,
            iterations: choice.iterates().then_some(self.iterations.into()),
            start: self.start_for(choice),
            ..choice.settings()
        }
    }
}
