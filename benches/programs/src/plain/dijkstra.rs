//! Shortest paths in a square matrix of weights, with an indexed binary heap.

struct Queue {
    heap: Vec<(usize, u64)>,
    places: Vec<Option<usize>>,
}

impl Queue {
    fn exchange(&mut self, i: usize, j: usize) {
        self.heap.swap(i, j);
        self.places[self.heap[i].0] = Some(i);
        self.places[self.heap[j].0] = Some(j);
    }

    fn sift_up(&mut self, mut k: usize) {
        while k > 0 && self.heap[k].1 < self.heap[(k - 1) / 2].1 {
            self.exchange(k, (k - 1) / 2);
            k = (k - 1) / 2;
        }
    }

    fn push(&mut self, key: usize, priority: u64) {
        self.places[key] = Some(self.heap.len());
        self.heap.push((key, priority));
        self.sift_up(self.heap.len() - 1);
    }

    fn pop(&mut self) -> Option<(usize, u64)> {
        self.exchange(0, self.heap.len().checked_sub(1)?);
        let least = self.heap.pop()?;
        self.places[least.0] = None;
        let mut k = 0;
        while 2 * k + 1 < self.heap.len() {
            let is_right =
                2 * k + 2 < self.heap.len() && self.heap[2 * k + 2].1 < self.heap[2 * k + 1].1;
            let child = 2 * k + 1 + usize::from(is_right);
            if self.heap[k].1 <= self.heap[child].1 {
                break;
            }
            self.exchange(k, child);
            k = child;
        }
        Some(least)
    }
}

pub fn distances(n: usize, weights: &[u64]) -> Vec<u64> {
    let mut queue = Queue {
        heap: Vec::new(),
        places: vec![None; n],
    };
    for (v, &weight) in weights[..n].iter().enumerate() {
        queue.push(v, if v == 0 { 0 } else { weight });
    }
    let mut distances = vec![0; n];
    while let Some((u, distance)) = queue.pop() {
        distances[u] = distance;
        for v in 0..n {
            let through = distance + weights[u * n + v];
            if let Some(place) = queue.places[v].filter(|&place| through < queue.heap[place].1) {
                queue.heap[place].1 = through;
                queue.sift_up(place);
            }
        }
    }
    distances
}
