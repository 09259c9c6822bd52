//! Questions on where a method goes next, or with what chance.

use super::verdict::show_verdict;
use crate::app::classroom::picture::{ADDED, ANT, Picture, REMOVED, TOUR};
use crate::app::classroom::{formulas, working};
use crate::app::{jobs::Derived, widgets};
use crate::files::drawing::slide::{Ink, Style};
use crate::lessons::Page;
use crate::lessons::exercises::{
    Verdict,
    predict::{self, Question},
};
use crate::problem::{Problem, Scenario};
use crate::solve::{Decision, working::Table};
use crate::words::{
    Blank::{Figure, Node},
    Message, Value, label, msg, tr,
};
use egui::Ui;

pub struct Quiz {
    asks_chance: bool,
    questions: Derived<(), Vec<Question>>,
    number: usize,
    typed: String,
    /// The stop that was clicked.
    guess: Option<usize>,
    verdict: Option<Verdict>,
    answered: usize,
    right: usize,
}

impl Quiz {
    pub fn new(asks_chance: bool) -> Self {
        Self {
            asks_chance,
            questions: Derived::default(),
            number: 0,
            typed: String::new(),
            guess: None,
            verdict: None,
            answered: 0,
            right: 0,
        }
    }

    pub fn follow(&mut self, ctx: &egui::Context, page: &Page) {
        self.questions.follow(ctx, (), || {
            let page = page.clone();
            move |progress: &_| predict::questions(&page, progress).unwrap_or_default()
        });
    }

    pub fn rest(&mut self) {
        if self.questions.latest().is_none() {
            self.questions = Derived::default();
        }
    }

    fn question(&self) -> Option<Question> {
        self.questions.latest()?.get(self.number).cloned()
    }

    pub fn answer_with(&mut self, node: usize, problem: &Problem) {
        if let Some(question) = self.question()
            && !self.asks_chance
            && self.verdict.is_none()
            && node != question.at
        {
            self.guess = Some(node);
            self.settle(question.mark_stop(problem, node));
        }
    }

    fn settle(&mut self, verdict: Verdict) {
        self.answered += 1;
        self.right += usize::from(verdict.is_right);
        self.verdict = Some(verdict);
    }

    /// The stop that an ant's question is about.
    fn subject(&self, question: &Question) -> usize {
        match &question.decision {
            Some(decision) if self.asks_chance => predict::asked_way(decision, self.number).node,
            _ => question.answer,
        }
    }

    pub fn draw(&self, picture: &mut Picture) -> Message {
        let Some(question) = self.question() else {
            return if self.questions.latest().is_some() {
                msg!("exercise-no-questions")
            } else {
                msg!("exercise-preparing")
            };
        };
        let (ink, style) = if question.decision.is_some() {
            (ANT, Style::Dashed)
        } else {
            (TOUR, Style::Solid)
        };
        for nodes in &question.lines {
            picture.line(nodes, ink, 2.4, style);
        }
        for way in question
            .decision
            .iter()
            .flat_map(|decision| &decision.prospects)
        {
            picture.line(&[question.at, way.node], Ink::Text, 1.0, Style::Dashed);
        }
        picture.ring(question.at, ink);
        let subject = self.subject(&question);
        if self.asks_chance {
            picture.line(&[question.at, subject], ADDED, 4.0, Style::Solid);
            return msg!("chance-ask", from = Node(question.at), to = Node(subject));
        }
        if let Some(guess) = self.guess {
            if guess != subject {
                picture.line(&[question.at, guess], REMOVED, 3.0, Style::Dashed);
                picture.key(REMOVED, label!("exercise-your-answer"));
            }
            picture.line(&[question.at, subject], ADDED, 4.0, Style::Solid);
            picture.key(ADDED, label!("exercise-answer"));
        }
        if let Some(verdict) = &self.verdict {
            return verdict.reasons[0].clone();
        }
        let stop = Node(question.at);
        if question.decision.is_some() {
            msg!("predict-ask-ant", stop = stop)
        } else {
            msg!("predict-ask-driver", stop = stop)
        }
    }

    pub fn side(&mut self, ui: &mut Ui, scenario: &Scenario) {
        let (Some(question), Some(all)) = (self.question(), self.questions.latest()) else {
            return;
        };
        widgets::hint(
            ui,
            tr!(
                "exercise-score",
                number = self.number + 1,
                count = all.len(),
                right = self.right,
                answered = self.answered
            ),
        );
        let Some(verdict) = &self.verdict else {
            ui.label(widgets::bold(
                scenario.caption(&self.draw(&mut Picture::new(scenario))),
                14.0,
            ));
            if let Some(decision) = &question.decision {
                givens(ui, scenario, decision);
                if self.asks_chance {
                    self.ask_chance(ui, decision);
                }
            }
            return;
        };
        show_verdict(ui, scenario, verdict);
        if let Some(decision) = &question.decision {
            working::ui(
                ui,
                scenario,
                &formulas::choice(decision, self.subject(&question), None),
            );
        }
        let is_last = self.number + 1 == all.len();
        if widgets::primary(
            ui,
            "",
            if is_last {
                label!("exercise-again")
            } else {
                label!("exercise-next")
            },
        )
        .clicked()
        {
            self.ask_next();
        }
    }

    pub fn has_next_question(&self) -> bool {
        self.verdict.is_some() && self.number + 1 < self.count()
    }

    /// After the last question, the first again.
    pub fn ask_next(&mut self) {
        self.number += 1;
        self.verdict = None;
        self.guess = None;
        self.typed.clear();
        if self.number >= self.count() {
            self.number = 0;
            self.answered = 0;
            self.right = 0;
        }
    }

    fn count(&self) -> usize {
        self.questions.latest().map_or(0, |all| all.len())
    }

    fn ask_chance(&mut self, ui: &mut Ui, decision: &Decision) {
        let field = widgets::row(ui, label!("chance-field"), |ui| {
            widgets::text(ui, &mut self.typed, "%")
        });
        let guess = self
            .typed
            .trim()
            .trim_end_matches('%')
            .trim()
            .replace(',', ".")
            .parse::<f64>()
            .ok();
        let guess = guess.filter(|guess| (0.0..=100.0).contains(guess));
        let obstacle = guess.is_none().then_some(label!("chance-type"));
        let button = widgets::unless(ui, obstacle, |ui| {
            widgets::primary(ui, "", label!("exercise-check"))
        });
        let is_entered =
            field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
        if let Some(guess) = guess
            && (button.clicked() || is_entered)
        {
            self.settle(predict::mark_chance(
                decision,
                predict::asked_way(decision, self.number),
                guess / 100.0,
            ));
        }
    }
}

/// What the ant knows, in an order that gives nothing away.
fn givens(ui: &mut Ui, scenario: &Scenario, decision: &Decision) {
    let mut ways = decision.prospects.clone();
    ways.sort_by_key(|way| way.node);
    let mut table = Table::new([
        label!("column-to"),
        label!("column-pheromone"),
        label!("column-nearness"),
    ]);
    for way in ways {
        table.add(
            false,
            [Node(way.node), Figure(way.pheromone), Figure(way.nearness)].map(Value::from),
        );
    }
    working::table(ui, scenario, &table);
    let rule = decision.rule;
    working::formula(
        ui,
        &scenario.caption(&msg!(
            "sum-choice",
            alpha = Figure(rule.alpha),
            beta = Figure(rule.beta)
        )),
    );
    if rule.q0 > 0.0 {
        working::formula(
            ui,
            &scenario.caption(&msg!("chance-q0", q = Figure(rule.q0))),
        );
    }
}
