//! Tiled TIFFs compressed with LZW. The tiff crate unpacks a tile a row at a time, and takes some
//! sound ones for cut short.

use std::io::Cursor;
use tiff::{decoder::Decoder, tags::Tag};
use weezl::{BitOrder, decode::Configuration};

const LZW: u16 = 5;
const HORIZONTAL_DIFFERENCES: u16 = 2;
/// Larger tiles are left to the tiff crate and its limits.
const LARGEST_TILE: usize = 64 << 20;

/// The rows of such a file with samples of up to 8 bits, a pixel's together. `None` for any other, and
/// for one that is damaged.
pub fn samples(tiff: &mut Decoder<Cursor<&[u8]>>, bytes: &[u8]) -> Option<Vec<u8>> {
    let depths = tiff.get_tag_u16_vec(Tag::BitsPerSample).ok()?;
    let mut code = |tag: Tag| tiff.find_tag_unsigned::<u16>(tag).ok().flatten();
    let channels = usize::from(code(Tag::SamplesPerPixel).unwrap_or(1));
    let bits = usize::from(*depths.first()?);
    let has_plain_depth = matches!(depths[..], [1 | 2 | 4]) || depths.iter().all(|&bits| bits == 8);
    let is_in_planes = channels > 1 && code(Tag::PlanarConfiguration) == Some(2);
    if code(Tag::Compression) != Some(LZW) || is_in_planes || channels > 4 || !has_plain_depth {
        return None;
    }
    let holds_differences = code(Tag::Predictor) == Some(HORIZONTAL_DIFFERENCES);
    let tile_row = (usize::from(code(Tag::TileWidth)?) * channels * bits).div_ceil(8);
    let tile_height = usize::from(code(Tag::TileLength)?);
    let offsets = tiff.get_tag_u64_vec(Tag::TileOffsets).ok()?;
    let lengths = tiff.get_tag_u64_vec(Tag::TileByteCounts).ok()?;
    let (width, height) = tiff.dimensions().ok()?;
    let row = (width as usize * channels * bits).div_ceil(8);
    if row == 0 || !(1..=LARGEST_TILE).contains(&(tile_row * tile_height)) {
        return None;
    }

    let mut samples = vec![0; row * height as usize];
    let mut tile = vec![0; tile_row * tile_height];
    let mut packed = offsets.into_iter().zip(lengths);
    for band in samples.chunks_mut(row * tile_height) {
        for left in (0..row).step_by(tile_row) {
            let (offset, length) = packed.next()?;
            unpack(
                bytes.get(offset as usize..)?.get(..length as usize)?,
                &mut tile,
            )?;
            let visible = tile_row.min(row - left);
            for (target, source) in band.chunks_mut(row).zip(tile.chunks_mut(tile_row)) {
                if holds_differences {
                    for at in channels..visible {
                        source[at] = source[at].wrapping_add(source[at - channels]);
                    }
                }
                target[left..left + visible].copy_from_slice(&source[..visible]);
            }
        }
    }
    Some(samples)
}

fn unpack(mut packed: &[u8], tile: &mut [u8]) -> Option<()> {
    let settings = Configuration::with_tiff_size_switch(BitOrder::Msb, 8);
    let mut decoder = settings.with_yield_on_full_buffer(true).build();
    let mut filled = 0;
    while filled < tile.len() {
        let step = decoder.decode_bytes(packed, &mut tile[filled..]);
        if step.status.is_err() || step.consumed_in + step.consumed_out == 0 {
            return None;
        }
        packed = &packed[step.consumed_in..];
        filled += step.consumed_out;
    }
    Some(())
}
