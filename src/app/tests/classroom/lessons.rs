use super::*;
use crate::lessons::{Activity, Exercise, built_in::LESSONS, file};
use crate::words::{Language, outside_catalogue, with_language};

fn author() -> User {
    let mut user = teacher();
    user.click("Write a lesson");
    user.fill("Lesson title", "Aula 1");
    user
}

#[test]
fn a_teacher_writes_a_lesson_and_a_student_opens_it() {
    let mut user = author();
    user.fill("Your text", "Olhem { $x } <b>");
    slide(&mut user, "beta (nearness)", 4.0);
    user.click("Add points");
    let corner = user.control("Stage").rect().min + egui::vec2(9.0, 9.0);
    user.stroke(Modifiers::NONE, &[corner]);
    user.click("Add a page");
    user.choose("This page shows", "Exercise: Draw a tour");
    assert_eq!(user.app().title, "Aula 1 • – Malote");
    user.press(Modifiers::COMMAND, Key::S);
    user.answer_path("aula");
    assert_eq!(user.app().title, "aula.lesson – Malote");

    let saved = file::read(&user.path("aula.lesson")).unwrap();
    assert_eq!(saved.pages[0].method().value("beta"), Some(4.0));
    assert_eq!(saved.pages[1].points.scenario.places.len(), 31);
    assert_eq!(
        saved.pages[1].activity,
        Activity::Exercise(Exercise::DrawTour)
    );
    let mut student = User::new();
    student.open(
        "aula.lesson",
        std::fs::read(user.path("aula.lesson")).unwrap(),
    );
    assert!(student.sees("Olhem { $x } <b>") && student.sees("Page 1 of 2"));
}

#[test]
fn every_edit_is_undone_and_redone() {
    let mut user = author();
    user.click("Add a page");
    user.choose("Method", "Ant System");
    user.click("Delete page");
    let state = |user: &User| {
        let draft = &user.app().classroom.draft;
        (
            draft.lesson().title.len(),
            draft.lesson().pages.len(),
            draft.page().method().method.name,
        )
    };
    for expected in [(6, 2, "as"), (6, 2, "acs"), (6, 1, "acs"), (0, 1, "acs")] {
        user.press(Modifiers::COMMAND, Key::Z);
        assert_eq!(state(&user), expected);
    }
    assert!(!user.app().classroom.draft.is_dirty());
    user.press(Modifiers::COMMAND, Key::Y);
    assert_eq!(state(&user), (6, 1, "acs"));
}

#[test]
fn her_work_is_asked_about_but_play_with_our_lessons_is_not() {
    let mut user = at("9. A colony converges", 1);
    user.click("Set up");
    slide(&mut user, "rho (evaporation)", 0.5);
    user.click("Lessons");
    user.click("Write a lesson");
    user.fill("Lesson title", "Aula 1");
    user.click("Lessons");
    user.click("4. Savings");
    assert!(user.sees("Save the lesson"));
    user.click("Cancel");
    user.click("Plan");
    user.press(Modifiers::COMMAND, Key::Q);
    assert!(user.sees("Save the lesson") && !user.app().may_close);
    user.click("Save");
    user.answer_path("kept");
    assert!(user.app().may_close);
    assert_eq!(
        file::read(&user.path("kept.lesson")).unwrap().title,
        "Aula 1"
    );
}

#[test]
fn a_lesson_is_recovered_after_a_crash() {
    let mut user = author();
    let is_autosaved = |user: &User| {
        let files = std::fs::read_dir(user.path("recovery/lessons"))
            .into_iter()
            .flatten();
        files
            .flatten()
            .any(|entry| file::read(&entry.path()).is_ok())
    };
    user.wait_until(is_autosaved);
    let folder = user.folder.clone();
    drop(user);
    let mut user = User::in_folder(folder);
    user.click("Recover");
    assert_eq!(user.app().title, "Aula 1 • – Malote");
}

#[test]
fn a_file_opened_here_stays_here_and_a_bad_one_changes_nothing() {
    let mut user = teacher();
    user.open("points.csv", "id,x,y\na,0,0\nb,4,0\nc,4,3\nd,0,3\n");
    wait_for(&mut user, "Optimum: 14");
    assert!(user.sees("4 points, from a file") && !user.app().desk.is_open);
    user.open("bad.lesson", "(version: 1,\n pages: [(seed: -1)])");
    assert!(user.sees("bad.lesson: line 2") && user.sees("4 points, from a file"));
}

#[test]
fn every_page_of_ours_takes_its_words_from_the_catalogue() {
    with_language(Language::Pseudo, || {
        let mut user = User::new();
        user.press(Modifiers::COMMAND, Key::Num2);
        user.click("«Set up»");
        for (index, lesson) in LESSONS.iter().enumerate() {
            user.window.state_mut().classroom.open_built_in(index);
            user.settle();
            for page in lesson.open().pages {
                if page.activity == Activity::Watch {
                    user.press(Modifiers::NONE, Key::ArrowRight);
                }
                for node in user.window.query_all_by(|node| {
                    node.role() != Role::ComboBox && node.role() != Role::TextRun
                }) {
                    let node = node.accesskit_node();
                    let text =
                        outside_catalogue(&node.label().or(node.value()).unwrap_or_default());
                    let has_words = text
                        .split(|c: char| !c.is_alphabetic())
                        .any(|word| word.len() > 2 && word != "Malote");
                    assert!(!has_words, "{text} on {}", page.title);
                }
                user.press(Modifiers::NONE, Key::ArrowDown);
            }
        }
    });
}

#[test]
fn settings_made_in_the_editor_are_asked_about() {
    for (start, activity) in [("Write a lesson", "A race"), ("Edit", "Two bridges")] {
        let mut user = at("9. A colony converges", 1);
        user.click(start);
        user.click("Set up");
        assert!(!user.app().classroom.draft.is_dirty());
        user.choose("This page shows", activity);
        user.click("Done");
        user.click("Lessons");
        user.click("4. Savings");
        assert!(user.sees("Save the lesson"), "{start}");
    }
}

#[test]
fn another_language_changes_a_lessons_words_and_keeps_its_set_up() {
    let mut user = at("9. A colony converges", 2);
    user.click("Set up");
    user.choose("This page shows", "A race");
    with_language(Language::Spanish, || {
        user.settle();
        assert!(user.sees("Sin memoria"));
        let draft = &user.app().classroom.draft;
        assert!(draft.page().activity == Activity::Race && !draft.is_dirty());
        user.press(Modifiers::COMMAND, Key::Z);
        assert!(user.sees("Sin memoria"));
        assert_eq!(user.app().classroom.draft.page().activity, Activity::Watch);
    });
}

#[test]
fn the_open_lesson_is_listed_as_her_own() {
    let mut user = teacher();
    assert!(!user.sees("Untitled lesson"));
    user.open("week.lesson", "(version: 1, pages: [()])");
    user.click("Lessons");
    user.click("week.lesson");
    assert!(user.sees("This page shows"));
}
