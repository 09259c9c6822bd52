//! Many short lists in one allocation.

/// Items by the number of their group, as a graph's arcs are kept by the vertex that they leave.
#[derive(Clone, Debug)]
pub struct Grouped<T> {
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Grouped<T> {
    fn default() -> Self {
        Self {
            starts: vec![0],
            items: Vec::new(),
        }
    }
}

impl<T: Copy + Default> Grouped<T> {
    /// From pairs of a group and an item. Items keep their order within a group.
    pub fn collect(groups: usize, pairs: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        let mut starts = vec![0; groups + 1];
        for (group, _) in pairs.clone() {
            starts[group as usize + 1] += 1;
        }
        for group in 0..groups {
            starts[group + 1] += starts[group];
        }
        let mut items = vec![T::default(); starts[groups] as usize];
        let mut free = starts.clone();
        for (group, item) in pairs {
            items[free[group as usize] as usize] = item;
            free[group as usize] += 1;
        }
        Self { starts, items }
    }
}

impl<T: Copy> Grouped<T> {
    pub fn push_group(&mut self, items: impl IntoIterator<Item = T>) {
        self.items.extend(items);
        self.starts.push(self.items.len() as u32);
    }

    pub fn groups(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn of(&self, group: u32) -> &[T] {
        let group = group as usize;
        &self.items[self.starts[group] as usize..self.starts[group + 1] as usize]
    }

    pub fn items(&self) -> &[T] {
        &self.items
    }

    pub fn pairs(&self) -> impl Iterator<Item = (u32, T)> + Clone {
        (0..self.groups() as u32)
            .flat_map(|group| self.of(group).iter().map(move |&item| (group, item)))
    }
}
