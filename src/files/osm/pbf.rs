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
use std::io::Read;

const KNOWN_FEATURES: [&str; 3] = ["OsmSchema-V0.6", "DenseNodes", "LocationsOnWays"];

/// For each core. Only so many blocks are in memory at a time.
const BLOCKS_AT_ONCE: usize = 8;

enum Block {
    Header(Box<HeaderBlock>),
    Data(PrimitiveBlock),
    Unknown,
}

/// A file's blocks, a few at a time, unpacked on all cores.
pub struct Batches<R: Read + Send> {
    blobs: BlobReader<R>,
    size: u64,
    blocks_read: usize,
    /// Whether the header promises all nodes before any way.
    pub has_nodes_first: bool,
}

impl<R: Read + Send> Batches<R> {
    pub fn new(input: R, size: u64) -> Self {
        Self {
            blobs: BlobReader::new(input),
            size,
            blocks_read: 0,
            has_nodes_first: false,
        }
    }

    pub fn next_batch(&mut self) -> Result<Option<Vec<PrimitiveBlock>>, Fault> {
        let count = BLOCKS_AT_ONCE * rayon::current_num_threads();
        let blobs: Vec<_> = self.blobs.by_ref().take(count).collect();
        if blobs.is_empty() {
            return Ok(None);
        }
        let blocks: Vec<_> = blobs.into_par_iter().map(|blob| decode(&blob?)).collect();
        let mut batch = Vec::new();
        for block in blocks {
            self.blocks_read += 1;
            match block.map_err(|error| damaged(&error, self.blocks_read, self.size))? {
                Block::Header(header) => {
                    check_features(&header)?;
                    let mut optional = header.optional_features().iter();
                    self.has_nodes_first = optional.any(|feature| feature == "Sort.Type_then_ID");
                }
                Block::Data(data) => batch.push(data),
                Block::Unknown => {}
            }
        }
        Ok(Some(batch))
    }
}

pub fn read(input: impl Read + Send, size: u64, extract: &mut Extract) -> Result<(), Fault> {
    let mut batches = Batches::new(input, size);
    while let Some(batch) = batches.next_batch()? {
        let sifted: Vec<_> = batch.par_iter().map(|block| sift(block, extract)).collect();
        for element in sifted.into_iter().flatten() {
            take(element, extract)?;
        }
    }
    Ok(())
}

/// Leaves out what the extract would only drop, which is most of a large file. One node and one
/// way of those stay, so that the extract still learns what the file has.
fn sift<'a>(block: &'a PrimitiveBlock, extract: &Extract) -> Vec<Element<'a>> {
    let mut kept = Vec::new();
    let mut has_outer_node = false;
    let mut has_outer_way = false;
    for element in block.elements() {
        if is_outside(&element, extract) {
            let has_one = match element {
                Element::Way(_) => &mut has_outer_way,
                _ => &mut has_outer_node,
            };
            if *has_one {
                continue;
            }
            *has_one = true;
        }
        kept.push(element);
    }
    kept
}

fn is_outside(element: &Element, extract: &Extract) -> bool {
    let Some(window) = extract.window else {
        return false;
    };
    // A position off the Earth is left for the extract to refuse.
    let is_beyond = |at: Point| !window.contains(at) && Frame::Earth.holds(at);
    match element {
        Element::Node(node) => is_beyond(Point::new(node.lon(), node.lat())),
        Element::DenseNode(node) => is_beyond(Point::new(node.lon(), node.lat())),
        // Nodes can be looked up only once the first way has come.
        Element::Way(way) => {
            extract.has_ways
                && way.node_locations().next().is_none()
                && way.refs().all(|node| extract.nodes.index(node).is_none())
        }
        Element::Relation(_) => false,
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

fn take(element: Element, extract: &mut Extract) -> Result<(), Fault> {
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
    Ok(())
}
