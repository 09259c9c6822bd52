//! The kinds of TIFF that map agencies publish and the image crate does not read: with a palette, in YCbCr, and
//! compressed as a Group 3 fax.

use super::{check_size, lzw_tiles, unreadable};
use crate::files::{Fault, limits};
use crate::words::msg;
use image::{DynamicImage, GrayImage, RgbImage, RgbaImage};
use std::io::Cursor;
use tiff::{
    decoder::{Decoder, DecodingResult, Limits},
    tags::Tag,
};

// Photometric interpretations.
const WHITE_IS_ZERO: u16 = 0;
const BLACK_IS_ZERO: u16 = 1;
const RGB: u16 = 2;
const PALETTE: u16 = 3;
const YCBCR: u16 = 6;

const GROUP_3: u16 = 3;
const GROUP_3_OPTIONS: Tag = Tag::Unknown(292);
const LOWEST_BIT_FIRST: u16 = 2;

type Tiff<'a> = Decoder<Cursor<&'a [u8]>>;

/// In either byte order, plain or BigTIFF.
pub fn claims(head: &[u8]) -> bool {
    matches!(
        head,
        [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..]
    )
}

/// `None` for the usual kinds.
pub fn decode_unusual(bytes: &[u8]) -> Result<Option<DynamicImage>, Fault> {
    let mut tiff = open(bytes)?;
    let (width, height) = tiff.dimensions().map_err(unreadable)?;
    check_size(width, height)?;
    let has_small_samples = matches!(code(&mut tiff, Tag::BitsPerSample), Some(1 | 2 | 4));
    let picture = match (
        code(&mut tiff, Tag::PhotometricInterpretation),
        code(&mut tiff, Tag::Compression),
    ) {
        (_, Some(GROUP_3)) => {
            GrayImage::from_raw(width, height, fax(&mut tiff, bytes, width, height)?)
                .map(DynamicImage::from)
        }
        (Some(PALETTE), _) => RgbImage::from_raw(width, height, palette(&mut tiff, bytes, width)?)
            .map(DynamicImage::from),
        (Some(YCBCR), _) => {
            RgbImage::from_raw(width, height, ycbcr(&mut tiff)?).map(DynamicImage::from)
        }
        (Some(BLACK_IS_ZERO | RGB), _) if !has_small_samples => {
            let Some(samples) = lzw_tiles::samples(&mut tiff, bytes) else {
                return Ok(None);
            };
            match code(&mut tiff, Tag::SamplesPerPixel).unwrap_or(1) {
                1 => GrayImage::from_raw(width, height, samples).map(DynamicImage::from),
                3 => RgbImage::from_raw(width, height, samples).map(DynamicImage::from),
                4 => RgbaImage::from_raw(width, height, samples).map(DynamicImage::from),
                _ => return Ok(None),
            }
        }
        _ => return Ok(None),
    };
    picture.map(Some).ok_or_else(damaged)
}

fn damaged() -> Fault {
    Fault::new(msg!("image-tiff-damaged"))
}

fn unsupported() -> Fault {
    Fault::new(msg!("image-tiff-unsupported"))
}

fn open(bytes: &[u8]) -> Result<Tiff<'_>, Fault> {
    let mut room = Limits::default();
    room.decoding_buffer_size = 3 * limits::PIXELS as usize;
    room.intermediate_buffer_size = limits::IMAGE_BYTES as usize;
    Ok(Decoder::new(Cursor::new(bytes))
        .map_err(unreadable)?
        .with_limits(room))
}

fn code(tiff: &mut Tiff, tag: Tag) -> Option<u16> {
    tiff.find_tag_unsigned(tag).ok().flatten()
}

/// Rows of samples of up to 8 bits, with a pixel's samples together.
fn samples(tiff: &mut Tiff) -> Result<Vec<u8>, Fault> {
    let is_in_planes = code(tiff, Tag::PlanarConfiguration) == Some(2)
        && code(tiff, Tag::SamplesPerPixel) > Some(1);
    match tiff.read_image().map_err(unreadable)? {
        DecodingResult::U8(samples) if !is_in_planes => Ok(samples),
        _ => Err(unsupported()),
    }
}

fn palette(tiff: &mut Tiff, bytes: &[u8], width: u32) -> Result<Vec<u8>, Fault> {
    let bits = usize::from(code(tiff, Tag::BitsPerSample).unwrap_or(1));
    let colours = tiff.get_tag_u16_vec(Tag::ColorMap).map_err(unreadable)?;
    if ![1, 2, 4, 8].contains(&bits)
        || colours.len() != 3 << bits
        || code(tiff, Tag::SamplesPerPixel) > Some(1)
    {
        return Err(unsupported());
    }
    // Colours should fill 16 bits, but some programs write only 8.
    let shift = if colours.iter().all(|&level| level < 256) {
        0
    } else {
        8
    };
    // The tiff crate refuses a palette, but hands over the same numbers if they are called shades of grey.
    let directory = tiff.ifd_pointer().ok_or_else(damaged)?.0;
    let as_grey = relabelled_as_grey(bytes, directory as usize).ok_or_else(damaged)?;
    let mut grey = open(&as_grey)?;
    let indices = match lzw_tiles::samples(&mut grey, &as_grey) {
        Some(indices) => indices,
        None => samples(&mut grey)?,
    };
    let mut pixels = Vec::new();
    for row in indices.chunks_exact((width as usize * bits).div_ceil(8)) {
        for first_bit in (0..width as usize * bits).step_by(bits) {
            let index = usize::from(row[first_bit / 8] << (first_bit % 8) >> (8 - bits));
            pixels.extend(
                [0, 1, 2].map(|channel| (colours[(channel << bits) + index] >> shift) as u8),
            );
        }
    }
    Ok(pixels)
}

/// A copy whose photometric interpretation, in the directory at that offset, says black is zero.
fn relabelled_as_grey(bytes: &[u8], directory: usize) -> Option<Vec<u8>> {
    let written = |number: u16| {
        if bytes[0] == b'I' {
            number.to_le_bytes()
        } else {
            number.to_be_bytes()
        }
    };
    let is_big = bytes[2..4].contains(&43);
    let (count_bytes, entry_bytes, value_at) = if is_big { (8, 20, 12) } else { (2, 12, 8) };
    let tag = written(Tag::PhotometricInterpretation.to_u16());
    let mut copy = bytes.to_vec();
    let mut entries = copy
        .get_mut(directory.checked_add(count_bytes)?..)?
        .chunks_exact_mut(entry_bytes);
    let entry = entries.find(|entry| entry.starts_with(&tag))?;
    entry[value_at..][..2].copy_from_slice(&written(BLACK_IS_ZERO));
    Some(copy)
}

/// By the coefficients of JPEG, which is what such files are compressed with.
fn ycbcr(tiff: &mut Tiff) -> Result<Vec<u8>, Fault> {
    let mut pixels = samples(tiff)?;
    for pixel in pixels.as_chunks_mut::<3>().0 {
        let luma = f32::from(pixel[0]);
        let blue = f32::from(pixel[1]) - 128.0;
        let red = f32::from(pixel[2]) - 128.0;
        let levels = [
            luma + 1.402 * red,
            luma - 0.344_136 * blue - 0.714_136 * red,
            luma + 1.772 * blue,
        ];
        *pixel = levels.map(|level| level.round() as u8);
    }
    Ok(pixels)
}

fn fax(tiff: &mut Tiff, bytes: &[u8], width: u32, height: u32) -> Result<Vec<u8>, Fault> {
    let is_two_dimensional = code(tiff, GROUP_3_OPTIONS).is_some_and(|options| options & 1 == 1);
    let offsets = tiff
        .get_tag_u64_vec(Tag::StripOffsets)
        .map_err(|_| unsupported())?;
    let lengths = tiff
        .get_tag_u64_vec(Tag::StripByteCounts)
        .map_err(|_| unsupported())?;
    let line_width = u16::try_from(width).map_err(|_| unsupported())?;
    if is_two_dimensional {
        return Err(unsupported());
    }
    let rows_per_strip = tiff
        .get_tag_u32(Tag::RowsPerStrip)
        .unwrap_or(height)
        .min(height);
    let is_reversed = code(tiff, Tag::FillOrder) == Some(LOWEST_BIT_FIRST);
    let zero_is_white = code(tiff, Tag::PhotometricInterpretation) == Some(WHITE_IS_ZERO);
    let size = width as usize * height as usize;
    let mut pixels = Vec::new();
    for (offset, length) in offsets.into_iter().zip(lengths) {
        let strip = bytes
            .get(offset as usize..)
            .and_then(|rest| rest.get(..length as usize))
            .ok_or_else(damaged)?;
        let strip = strip.iter().map(|&byte| {
            if is_reversed {
                byte.reverse_bits()
            } else {
                byte
            }
        });
        // A fax ends with six ends of line, which a strip leaves out.
        let ending = [0x00, 0x01].repeat(8);
        let full = size.min(pixels.len() + rows_per_strip as usize * width as usize);
        fax::decoder::decode_g3(strip.chain(ending), |changes| {
            if pixels.len() < full {
                let line = fax::decoder::pels(changes, line_width);
                pixels.extend(line.map(|colour| {
                    if (colour == fax::Color::White) == zero_is_white {
                        255
                    } else {
                        0
                    }
                }));
            }
        });
    }
    Ok(pixels)
}
