//! QR codes.

use super::{Svg, hex};
use crate::files::Fault;
use crate::model::Point;
use qrcodegen::{QrCode, QrCodeEcc};

/// A square of this `side`. A scanner needs an eighth of that left blank all round it.
pub fn draw(svg: &mut Svg, text: &str, corner: Point, side: f64) -> Result<(), Fault> {
    let code = QrCode::encode_text(text, QrCodeEcc::Low).map_err(Fault::from_library)?;
    let mut data = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            data += &format!("M{x} {y}h1v1h-1Z");
        }
    }
    let Point { x, y } = corner;
    let scale = side / f64::from(code.size());
    let black = hex([0; 3]);
    svg.raw(format_args!(
        r#"<path transform="translate({x:.1} {y:.1}) scale({scale:.4})" fill="{black}" d="{data}"/>"#
    ));
    Ok(())
}
