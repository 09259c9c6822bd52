//! Fills the address book from a table of addresses and positions.

use crate::files::list::{ClientList, Field, Layout};
use crate::files::{Content, Fault};
use crate::model::{Bounds, Project};
use crate::planning::absorb::enter_frame;
use crate::words::{Message, msg};

const FIELDS: [Field; 10] = [
    Field::Address,
    Field::HouseNumber,
    Field::Neighbourhood,
    Field::Postcode,
    Field::Town,
    Field::Latitude,
    Field::Longitude,
    Field::X,
    Field::Y,
    Field::Position,
];

/// Also takes another project's book. Returns warnings.
pub fn fill_book(project: &mut Project, content: Content) -> Result<Vec<Message>, Fault> {
    let sheet = match content {
        Content::Sheet(sheet) => sheet,
        Content::Project(other, _)
            if other.address_book_fits() && !other.address_book.is_empty() =>
        {
            enter_frame(project, other.frame, None)?;
            for entry in other.address_book.entries() {
                project.address_book_mut().insert(entry.clone());
            }
            return Ok(Vec::new());
        }
        _ => return Err(Fault::new(msg!("book-not-a-table"))),
    };
    // Its other columns, such as the dates of old orders, must not rule out any row.
    let mut layout = Layout::guess(&sheet);
    for field in &mut layout.fields {
        field.take_if(|field| !FIELDS.contains(field));
    }
    if !layout.has(Field::Address) || !layout.has_coordinates() {
        return Err(Fault::new(msg!("book-not-a-table")));
    }
    let list = ClientList::read(&sheet, &layout)?;
    let clients = list.entries.iter().map(|entry| &entry.client);
    let rows: Vec<_> = clients
        .filter(|client| !client.address.is_empty())
        .filter_map(|client| Some((&client.address, client.position?)))
        .collect();
    let extent = Bounds::of(rows.iter().map(|&(_, position)| position));
    let (Some(frame), Some(_)) = (list.frame, extent) else {
        return Err(Fault::new(msg!("book-not-a-table")));
    };
    enter_frame(project, frame, extent)?;
    for &(address, position) in &rows {
        project.address_book_mut().remember(address, position);
    }
    let left_out = list.left_out + list.entries.len() - rows.len();
    if left_out == 0 {
        return Ok(Vec::new());
    }
    Ok(vec![msg!("book-rows-left-out", count = left_out)])
}
