//! Sorting, searching and edit distance.

pub fn quicksort(a: &mut [u64]) {
    let Some(last) = a.len().checked_sub(1).filter(|&last| last > 0) else {
        return;
    };
    let mut border = 0;
    for j in 0..last {
        if a[j] < a[last] {
            a.swap(border, j);
            border += 1;
        }
    }
    a.swap(border, last);
    quicksort(&mut a[..border]);
    quicksort(&mut a[border + 1..]);
}

fn sift_down(a: &mut [u64], mut k: usize) {
    while 2 * k + 1 < a.len() {
        let is_right = 2 * k + 2 < a.len() && a[2 * k + 1] < a[2 * k + 2];
        let child = if is_right { 2 * k + 2 } else { 2 * k + 1 };
        if a[k] >= a[child] {
            return;
        }
        a.swap(k, child);
        k = child;
    }
}

pub fn heapsort(a: &mut [u64]) {
    for k in (0..a.len() / 2).rev() {
        sift_down(a, k);
    }
    for m in (0..a.len()).rev() {
        a.swap(0, m);
        sift_down(&mut a[..m], 0);
    }
}

pub fn merge_sort(a: &mut [u64]) {
    if a.len() <= 1 {
        return;
    }
    let (left, right) = a.split_at(a.len() / 2);
    let (mut left, mut right) = (left.to_vec(), right.to_vec());
    merge_sort(&mut left);
    merge_sort(&mut right);
    let (mut i, mut j) = (0, 0);
    for place in a {
        if i < left.len() && (j == right.len() || left[i] <= right[j]) {
            *place = left[i];
            i += 1;
        } else {
            *place = right[j];
            j += 1;
        }
    }
}

pub fn lower_bound(a: &[u64], x: u64) -> usize {
    let (mut lo, mut hi) = (0, a.len());
    while lo < hi {
        let middle = (lo + hi) / 2;
        if a[middle] < x {
            lo = middle + 1;
        } else {
            hi = middle;
        }
    }
    lo
}

pub fn edit_distance(a: &[u64], b: &[u64]) -> usize {
    let (m, n) = (a.len(), b.len());
    let mut row = Vec::from_iter((0..=n).rev());
    for i in (0..m).rev() {
        row[n] = m - i;
        let (mut diagonal, mut right) = (m - i - 1, m - i);
        for j in (0..n).rev() {
            let below = row[j];
            right = (diagonal + usize::from(a[i] != b[j])).min(below.min(right) + 1);
            row[j] = right;
            diagonal = below;
        }
    }
    row[0]
}
