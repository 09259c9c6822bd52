//! Keeps the address book in step with the positions that the user sets.

use super::Project;
use crate::model::{ClientId, Frame, Point, address::AddressBook};
use std::sync::Arc;

impl Project {
    /// Whether the address book's positions are of the project's sort.
    pub fn address_book_fits(&self) -> bool {
        self.address_book.is_on_earth == (self.frame == Frame::Earth)
    }

    /// A book that no longer fits is started afresh.
    pub fn address_book_mut(&mut self) -> &mut AddressBook {
        if !self.address_book_fits() {
            self.address_book = Arc::new(AddressBook::new(self.frame == Frame::Earth));
        }
        Arc::make_mut(&mut self.address_book)
    }

    /// Gives a client the position that the user has chosen, and remembers it for its address.
    pub fn confirm_position(&mut self, id: ClientId, position: Point) {
        let Some(client) = self.client_mut(id) else {
            return;
        };
        client.position = Some(position);
        client.doubt = None;
        let address = client.address.clone();
        if !address.is_empty() {
            self.address_book_mut().remember(&address, position);
        }
    }
}
