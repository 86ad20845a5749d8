//! Puts results that come from several threads back in order, so that output is the same in every run.

pub(crate) struct InOrder<T> {
    items: Vec<Option<T>>,
    shown: usize,
}

impl<T> Default for InOrder<T> {
    fn default() -> Self {
        Self {
            items: Vec::new(),
            shown: 0,
        }
    }
}

impl<T> InOrder<T> {
    /// Stores the item with this index, and shows all that were waiting for it.
    pub(crate) fn put(&mut self, index: usize, item: T, mut show: impl FnMut(&T)) {
        if self.items.len() <= index {
            self.items.resize_with(index + 1, || None);
        }
        self.items[index] = Some(item);
        while let Some(Some(next)) = self.items.get(self.shown) {
            show(next);
            self.shown += 1;
        }
    }

    pub(super) fn take(&mut self) -> Vec<T> {
        std::mem::take(self).items.into_iter().flatten().collect()
    }
}
