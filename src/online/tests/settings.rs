use super::*;

#[test]
fn nothing_is_offered_until_the_user_says_so() {
    let online = Setup::with(Settings::default(), PATIENT).online;
    assert!(online.tiles().is_none() && online.geocoder().is_none());
    let refused = online.with_settings(Settings {
        may_go_online: Some(false),
        ..settings_for(&Server::always(Answer::empty(500)))
    });
    assert!(refused.tiles().is_none() && refused.geocoder().is_none());
}

#[test]
fn settings_come_back_as_saved_and_damage_is_told_without_the_key() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new/settings.ron");
    assert!(Settings::load(&path) == Ok(Settings::default()));
    let mut settings = Settings {
        may_go_online: Some(false),
        ..Settings::default()
    };
    settings.geocoder.key = "s3cret".into();
    settings.save(&path).unwrap();
    assert!(Settings::load(&path) == Ok(settings));
    #[cfg(unix)]
    {
        use std::os::unix::fs::PermissionsExt;
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o077, 0);
    }

    std::fs::write(&path, "(\nlater: 1,\ngeocoder: (key: s3cret))").unwrap();
    let error = Settings::load(&path).err().unwrap().to_string();
    assert!(
        error.contains("line 3") && !error.contains("s3cret"),
        "{error}"
    );
}

#[test]
fn a_mistyped_server_is_pointed_out() {
    assert_eq!(Settings::default().flaw(), None);
    for typed in [
        "a.test/{z}/{x}/{y}",
        "https://a.test/{z}/{x}",
        "https://{s}.a.test/{z}/{x}/{y}",
    ] {
        let settings = Settings {
            tile_server: typed.into(),
            ..Settings::default()
        };
        assert!(settings.flaw().is_some(), "{typed}");
    }
}
