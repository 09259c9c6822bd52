//! Work that a crash left behind.

use super::*;

fn autosaves(user: &User) -> usize {
    let entries = std::fs::read_dir(user.path("recovery"))
        .into_iter()
        .flatten()
        .flatten();
    entries
        .filter(|entry| crate::files::ending(&entry.path()) == "malote")
        .count()
}

/// Has saved "wings.malote", and has made an edit since that is only in the autosave.
fn with_unsaved_work() -> User {
    let mut user = User::with(two_wings());
    user.press(Modifiers::COMMAND, Key::S);
    user.answer_path("wings");
    user.press(Modifiers::NONE, Key::C);
    user.tap(&[(10.0, 10.0)]);
    user.wait_until(|user| autosaves(user) == 1);
    user
}

/// The window goes without a word, and another starts with `arguments`.
fn crash(user: User, arguments: &[&str]) -> User {
    let folder = user.folder.clone();
    drop(user);
    let mut user = User::in_folder(folder);
    let paths = arguments.iter().map(|name| user.path(name)).collect();
    user.window.state_mut().open(paths);
    user.settle();
    user
}

#[test]
fn a_living_window_keeps_its_autosave_to_itself() {
    let user = with_unsaved_work();
    assert!(!User::in_folder(user.folder.clone()).sees("Recover"));
}

#[test]
fn recovered_work_takes_the_place_of_the_file_that_it_came_from() {
    let mut user = crash(with_unsaved_work(), &["wings.malote"]);
    user.click("Recover");
    assert!(!user.sees("Save your changes?"));
    assert_eq!(user.project().clients.len(), 7);
    assert!(user.app().desk.document.is_dirty());
    user.press(Modifiers::COMMAND, Key::S);
    user.wait_until(|user| autosaves(user) == 0);
}

#[test]
fn recovered_work_that_is_not_saved_is_offered_again() {
    let user = with_unsaved_work();
    std::fs::copy(user.path("wings.malote"), user.path("other.malote")).unwrap();
    let mut user = crash(user, &["other.malote"]);
    user.click("Recover");
    user.wait_until(|user| user.sees("Save your changes?"));
    user.click("Don't save");
    assert_eq!(user.project().clients.len(), 6);
    eframe::App::on_exit(user.window.state_mut(), None);

    let mut user = crash(user, &[]);
    user.click("Recover");
    assert_eq!(user.project().clients.len(), 7);
}

#[test]
fn discarding_takes_two_answers() {
    let mut user = crash(with_unsaved_work(), &[]);
    user.click("Discard");
    assert_eq!(autosaves(&user), 1);
    user.press(Modifiers::NONE, Key::Enter);
    user.click("Discard");
    user.click("Delete it");
    assert_eq!(autosaves(&user), 0);
}

#[test]
fn an_autosave_in_the_first_format_is_recovered() {
    let user = User::new();
    let older = include_bytes!("../../../tests/fixtures/format-1-plane.malote");
    std::fs::create_dir_all(user.path("recovery")).unwrap();
    std::fs::write(user.path("recovery/1-1.malote"), older).unwrap();
    let mut user = crash(user, &[]);
    user.click("Recover");
    assert!(!user.project().clients.is_empty());
    assert!(user.app().desk.document.is_dirty());
}
