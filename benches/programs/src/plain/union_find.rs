//! Union by size, with path compression in queries.

pub struct UnionFind {
    parents: Vec<usize>,
    sizes: Vec<usize>,
}

impl UnionFind {
    pub fn new(n: usize) -> Self {
        Self {
            parents: (0..n).collect(),
            sizes: vec![1; n],
        }
    }

    fn root(&self, mut i: usize) -> usize {
        while self.parents[i] != i {
            i = self.parents[i];
        }
        i
    }

    fn find(&mut self, mut i: usize) -> usize {
        let root = self.root(i);
        while i != root {
            i = std::mem::replace(&mut self.parents[i], root);
        }
        root
    }

    pub fn related(&mut self, i: usize, j: usize) -> bool {
        self.find(i) == self.find(j)
    }

    pub fn union(&mut self, i: usize, j: usize) {
        let (i, j) = (self.root(i), self.root(j));
        if i != j {
            let (low, high) = if self.sizes[i] < self.sizes[j] {
                (i, j)
            } else {
                (j, i)
            };
            self.parents[low] = high;
            self.sizes[high] += self.sizes[low];
        }
    }
}
