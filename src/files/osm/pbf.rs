//! The binary form.

use super::extract::{Extract, Member};
use super::tags::Tags;
use crate::files::Fault;
use crate::model::{Frame, Point};
use crate::words::msg;
use osmpbf::{
    Blob, BlobDecode, BlobError, BlobReader, Element, ErrorKind, HeaderBlock, PrimitiveBlock,
    RelMemberType,
};
use rayon::prelude::*;

const KNOWN_FEATURES: [&str; 3] = ["OsmSchema-V0.6", "DenseNodes", "LocationsOnWays"];

enum Block {
    Header(Box<HeaderBlock>),
    Data(PrimitiveBlock),
    Unknown,
}

pub fn read(
    input: impl std::io::Read + Send,
    size: u64,
    extract: &mut Extract,
) -> Result<(), Fault> {
    let mut blobs = BlobReader::new(input);
    let mut number = 0;
    loop {
        let batch: Vec<_> = blobs
            .by_ref()
            .take(2 * rayon::current_num_threads())
            .collect();
        if batch.is_empty() {
            return Ok(());
        }
        let blocks: Vec<_> = batch.into_par_iter().map(|blob| decode(&blob?)).collect();
        for block in blocks {
            number += 1;
            match block.map_err(|error| damaged(&error, number, size))? {
                Block::Header(header) => check_features(&header)?,
                Block::Data(data) => take(&data, extract)?,
                Block::Unknown => {}
            }
        }
    }
}

fn decode(blob: &Blob) -> osmpbf::Result<Block> {
    Ok(match blob.decode()? {
        BlobDecode::OsmHeader(header) => Block::Header(header),
        BlobDecode::OsmData(data) => Block::Data(data),
        BlobDecode::Unknown(_) => Block::Unknown,
    })
}

fn damaged(error: &osmpbf::Error, block: usize, size: u64) -> Fault {
    let cause = match error.kind() {
        ErrorKind::Blob(BlobError::Empty) => msg!("osm-block-packing", size = size),
        _ => msg!("osm-damaged", size = size, error = error.to_string()),
    };
    Fault::at(msg!("osm-place-block", number = block), cause)
}

fn check_features(header: &HeaderBlock) -> Result<(), Fault> {
    let mut required = header.required_features().iter().map(String::as_str);
    match required.find(|feature| !KNOWN_FEATURES.contains(feature)) {
        None => Ok(()),
        Some(feature @ "HistoricalInformation") => {
            Err(Fault::new(msg!("osm-history-feature", feature = feature)))
        }
        Some(feature) => Err(Fault::new(msg!("osm-unknown-feature", feature = feature))),
    }
}

fn take(block: &PrimitiveBlock, extract: &mut Extract) -> Result<(), Fault> {
    for element in block.elements() {
        match element {
            Element::Node(node) => {
                let position = Point::new(node.lon(), node.lat());
                extract.node(node.id(), position, &Tags(node.tags().collect()))?;
            }
            Element::DenseNode(node) => {
                let position = Point::new(node.lon(), node.lat());
                extract.node(node.id(), position, &Tags(node.tags().collect()))?;
            }
            Element::Way(way) => {
                let positions = way
                    .node_locations()
                    .map(|at| Point::new(at.lon(), at.lat()));
                // osmium writes a position off the Earth for a node that it lacked.
                let located: Vec<_> = way
                    .refs()
                    .zip(positions)
                    .filter(|&(_, position)| Frame::Earth.holds(position))
                    .collect();
                extract.way(
                    way.id(),
                    way.refs().collect(),
                    &located,
                    &Tags(way.tags().collect()),
                )?;
            }
            Element::Relation(relation) => {
                let members = relation
                    .members()
                    .filter(|member| member.member_type != RelMemberType::Relation)
                    .map(|member| Member {
                        id: member.member_id,
                        is_way: member.member_type == RelMemberType::Way,
                        role: member.role().unwrap_or_default().into(),
                    });
                extract.relation(members.collect(), &Tags(relation.tags().collect()));
            }
        }
    }
    Ok(())
}
