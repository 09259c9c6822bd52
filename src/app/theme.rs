//! Every colour and size of the window, named by role.

use crate::palette;
use egui::epaint::text::{FallbackRequest, FontInsert};
use egui::{Color32, CornerRadius, FontFamily, FontId, Margin, Stroke, TextStyle, Theme, vec2};
use std::sync::Arc;

pub const RADIUS: u8 = 6;
pub const CONTROL_HEIGHT: f32 = 26.0;
pub const SIDE_PANEL_WIDTH: f32 = 288.0;
pub const LABEL_WIDTH: f32 = 104.0;
/// How near the pointer must be to pick something, in points.
pub const REACH: f32 = 11.0;

#[derive(Clone, Copy)]
pub struct Colours {
    pub dark: bool,
    pub panel: Color32,
    /// Cards and fields on a panel.
    pub surface: Color32,
    pub hover: Color32,
    pub border: Color32,
    pub text: Color32,
    pub faint: Color32,
    pub accent: Color32,
    pub accent_wash: Color32,
    pub on_accent: Color32,
    pub good: Color32,
    pub warning: Color32,
    pub bad: Color32,
    /// A driver's break, and a return for another load.
    pub rest: Color32,
    pub reload: Color32,
    /// Around lines and dots, to lift them off the map.
    pub casing: Color32,
}

const fn rgb(hex: u32) -> Color32 {
    Color32::from_rgb((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

pub const LIGHT: Colours = Colours {
    dark: false,
    panel: rgb(0xffffff),
    surface: rgb(0xf2f4f7),
    hover: rgb(0xe5e9ef),
    border: rgb(0xdfe3e9),
    text: rgb(0x1c2129),
    faint: rgb(0x626b78),
    accent: rgb(0x1c63d5),
    accent_wash: rgb(0xe2ecfd),
    on_accent: rgb(0xffffff),
    good: rgb(0x147a45),
    warning: rgb(0xa35c00),
    bad: rgb(0xc42b2b),
    rest: rgb(0xf6dfa8),
    reload: rgb(0x4a5361),
    casing: rgb(0xffffff),
};

const DARK: Colours = Colours {
    dark: true,
    panel: rgb(0x101216),
    surface: rgb(0x1d2027),
    hover: rgb(0x2a2e38),
    border: rgb(0x2a2e36),
    text: rgb(0xe6e9ee),
    faint: rgb(0x98a1ae),
    accent: rgb(0x6ea8ff),
    accent_wash: rgb(0x1b2c49),
    on_accent: rgb(0x0b1526),
    good: rgb(0x57cf8e),
    warning: rgb(0xf0b350),
    bad: rgb(0xff7b72),
    rest: rgb(0x66532a),
    reload: rgb(0xb4bcc8),
    casing: rgb(0x0c0d10),
};

pub fn colours(ui: &egui::Ui) -> Colours {
    if ui.visuals().dark_mode { DARK } else { LIGHT }
}

pub fn solid([red, green, blue]: palette::Rgb) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

impl Colours {
    /// Behind a map: land, or a `plain` sheet for points that are nowhere.
    pub fn ground(self, plain: bool) -> Color32 {
        if plain && !self.dark {
            self.surface.lerp_to_gamma(self.panel, 0.5)
        } else {
            solid(palette::land(self.dark))
        }
    }

    pub fn route(self, index: usize) -> Color32 {
        let colour = solid(palette::route(index));
        if self.dark {
            colour.lerp_to_gamma(Color32::WHITE, 0.24)
        } else {
            colour
        }
    }

    pub fn heat(self, strength: f32) -> Color32 {
        solid(palette::heat(strength, self.dark))
    }
}

pub fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("bold".into()))
}

pub fn panel_frame(ui: &egui::Ui, margin: Margin) -> egui::Frame {
    egui::Frame::new()
        .fill(colours(ui).panel)
        .inner_margin(margin)
}

/// For what floats over the map.
pub fn floating_frame(ui: &egui::Ui) -> egui::Frame {
    let shadow = egui::Shadow {
        offset: [0, 1],
        blur: 6,
        spread: 0,
        color: Color32::from_black_alpha(30),
    };
    panel_frame(ui, Margin::same(4))
        .stroke(Stroke::new(1.0, colours(ui).border))
        .corner_radius(RADIUS + 2)
        .shadow(shadow)
}

pub fn install(ctx: &egui::Context) {
    let mut fonts = egui::FontDefinitions::default();
    for (name, bytes) in [
        ("text", palette::FONT),
        ("bold", palette::BOLD_FONT),
        ("icons", super::icons::FONT),
    ] {
        fonts
            .font_data
            .insert(name.into(), Arc::new(egui::FontData::from_static(bytes)));
    }
    let fallbacks = fonts.families[&FontFamily::Proportional].clone();
    for (family, first) in [
        (FontFamily::Proportional, "text"),
        (bold(0.0).family, "bold"),
    ] {
        fonts.families.insert(
            family,
            [vec![first.into(), "icons".into()], fallbacks.clone()].concat(),
        );
    }
    ctx.set_fonts(fonts);
    ctx.add_font_provider(Arc::new(system_font));
    ctx.style_mut_of(Theme::Light, |style| apply(style, LIGHT));
    ctx.style_mut_of(Theme::Dark, |style| apply(style, DARK));
    ctx.options_mut(|options| options.fallback_theme = Theme::Light);
}

fn apply(style: &mut egui::Style, colours: Colours) {
    for (kind, size) in [
        (TextStyle::Small, 11.5),
        (TextStyle::Body, 13.0),
        (TextStyle::Button, 13.0),
    ] {
        style.text_styles.insert(kind, FontId::proportional(size));
    }
    style.text_styles.insert(TextStyle::Heading, bold(16.0));
    style.interaction.selectable_labels = false;
    space(&mut style.spacing);
    paint(&mut style.visuals, colours);
}

fn space(spacing: &mut egui::Spacing) {
    spacing.item_spacing = vec2(6.0, 6.0);
    spacing.button_padding = vec2(9.0, 4.0);
    spacing.interact_size = vec2(36.0, CONTROL_HEIGHT);
    spacing.menu_margin = Margin::same(6);
    spacing.window_margin = Margin::same(18);
    spacing.icon_width = 16.0;
    spacing.icon_spacing = 6.0;
    spacing.slider_rail_height = 4.0;
    spacing.combo_height = 600.0;
    spacing.default_area_size.y = 620.0;
    spacing.tooltip_width = 320.0;
}

fn paint(visuals: &mut egui::Visuals, colours: Colours) {
    visuals.panel_fill = colours.panel;
    visuals.window_fill = colours.panel;
    visuals.faint_bg_color = colours.surface.gamma_multiply(0.6);
    visuals.extreme_bg_color = colours.surface;
    visuals.weak_text_color = Some(colours.faint);
    visuals.hyperlink_color = colours.accent;
    visuals.warn_fg_color = colours.warning;
    visuals.error_fg_color = colours.bad;
    visuals.window_stroke = Stroke::new(1.0, colours.border);
    visuals.selection.bg_fill = colours.accent_wash;
    visuals.selection.stroke = Stroke::new(1.0, colours.accent);
    visuals.window_corner_radius = CornerRadius::same(RADIUS + 4);
    visuals.menu_corner_radius = CornerRadius::same(RADIUS + 2);
    visuals.popup_shadow = egui::Shadow {
        offset: [0, 4],
        blur: 16,
        spread: 0,
        color: Color32::from_black_alpha(45),
    };
    visuals.window_shadow = visuals.popup_shadow;
    visuals.indent_has_left_vline = false;
    visuals.handle_shape = egui::style::HandleShape::Circle;

    let widgets = &mut visuals.widgets;
    let states = [
        (&mut widgets.noninteractive, colours.panel),
        (&mut widgets.inactive, colours.surface),
        (&mut widgets.hovered, colours.hover),
        (&mut widgets.active, colours.hover),
        (&mut widgets.open, colours.hover),
    ];
    for (state, fill) in states {
        state.weak_bg_fill = fill;
        state.bg_fill = colours.hover;
        state.bg_stroke = Stroke::NONE;
        state.fg_stroke = Stroke::new(1.4, colours.text);
        state.corner_radius = CornerRadius::same(RADIUS - 1);
        state.expansion = 0.0;
    }
    widgets.noninteractive.bg_stroke = Stroke::new(1.0, colours.border);
}

/// For a script that our own fonts lack. It is asked for once, when its first letter is drawn.
fn system_font(request: &FallbackRequest) -> Option<FontInsert> {
    let letter = request.cluster.chars().next()?;
    if !letter.is_alphanumeric() {
        return None;
    }
    let font = crate::files::drawing::fonts::with_letter(letter)?;
    let data = egui::FontData::from_blob(Arc::new(font.file), font.index);
    Some(FontInsert::new(&font.name, data, Vec::new()))
}
