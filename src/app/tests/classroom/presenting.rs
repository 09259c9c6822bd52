use super::*;

const COLONY: &str = "9. A colony converges";

#[test]
fn beside_the_set_up_a_projector_keeps_every_control_and_the_pages_title() {
    for width in [1366.0, 1280.0] {
        let mut user = at(COLONY, 2);
        user.press(Modifiers::NONE, Key::F5);
        let zoom = user.window.ctx.zoom_factor();
        user.window.set_size(egui::vec2(width, 768.0) / zoom);
        user.click("Show the lessons and settings");
        let stage = user.control("Stage").rect();
        let controls = [
            "Play",
            "Start again with a new seed",
            "Speed",
            "Save a picture or the figures",
            "Show the lessons and settings",
            "Projector mode",
        ];
        let rects = controls.map(|name| user.control(name).rect());
        for (index, rect) in rects.iter().enumerate() {
            let is_clear = rects[..index].iter().all(|other| !other.intersects(*rect));
            assert!(
                is_clear && rect.right() <= stage.right(),
                "{}",
                controls[index]
            );
        }
        assert!(user.sees("No memory") && !user.sees("converges: No memory"));
    }
}
