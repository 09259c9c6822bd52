//! The binary form.

use super::{
    assemble::{Extract, Member},
    tags::Tags,
};
use crate::files::Fault;
use crate::words::msg;
use osmpbf::{BlobDecode, BlobReader, Element, PrimitiveBlock, RelMemberType};
use rayon::prelude::*;

pub fn read(
    input: impl std::io::Read + Send,
    size: u64,
    extract: &mut Extract,
) -> Result<(), Fault> {
    let (mut blobs, mut number) = (BlobReader::new(input), 0);
    let damaged = |number: usize, error: osmpbf::Error| {
        Fault::at(
            msg!("osm-place-block", number = number),
            msg!("osm-damaged", size = size, error = error.to_string()),
        )
    };
    loop {
        let batch: Vec<_> = blobs
            .by_ref()
            .take(2 * rayon::current_num_threads())
            .collect();
        if batch.is_empty() {
            return Ok(());
        }
        let decode = |blob: osmpbf::Result<osmpbf::Blob>| {
            Ok(if let BlobDecode::OsmData(block) = blob?.decode()? {
                Some(block)
            } else {
                None
            })
        };
        for block in batch.into_par_iter().map(decode).collect::<Vec<_>>() {
            number += 1;
            block
                .map_err(|error| damaged(number, error))?
                .map_or(Ok(()), |block| take(&block, extract))?;
        }
    }
}

fn take(block: &PrimitiveBlock, extract: &mut Extract) -> Result<(), Fault> {
    for element in block.elements() {
        match element {
            Element::Node(node) => extract.node(
                node.id(),
                (node.lon(), node.lat()).into(),
                &Tags(node.tags().collect()),
            )?,
            Element::DenseNode(node) => extract.node(
                node.id(),
                (node.lon(), node.lat()).into(),
                &Tags(node.tags().collect()),
            )?,
            Element::Way(way) => {
                extract.way(way.id(), way.refs().collect(), &Tags(way.tags().collect()))
            }
            Element::Relation(relation) => {
                let members = relation
                    .members()
                    .filter(|member| member.member_type != RelMemberType::Relation);
                let members = members.map(|m| Member {
                    id: m.member_id,
                    is_way: m.member_type == RelMemberType::Way,
                    role: m.role().unwrap_or_default().into(),
                });
                extract.relation(
                    &members.collect::<Vec<_>>(),
                    &Tags(relation.tags().collect()),
                );
            }
        }
    }
    Ok(())
}
