//! A `Grid` tells only of what is in its cells. The room between those follows the longest words of each column, so the
//! rows and cells, whose gaps are fixed, are worked out here.

use super::egui;
use super::parts::{Part, SLACK, Sort, Tree, is_near};
use egui::{Rangef, Rect, Vec2};
use std::vec::Vec;

/// A grid is a `Ui` with only a `Ui`, whose children fill rows and keep to columns. A cell has `least_size`, unless the
/// grid says otherwise.
pub(super) fn find(tree: &mut Tree<'_>, least_size: Vec2) {
    for outer in tree.in_order() {
        let is_group = |&part: &usize| tree[part].sort == Sort::Group;
        let Some(inner) = tree.only_child_of(outer).filter(is_group).filter(|_| is_group(&outer)) else { continue };
        let rows = rows_of(tree, inner);
        let Some(columns) = columns_of(tree, &rows, least_size.x) else {
            trim_margin(tree, [outer, inner], &rows, least_size.y);
            continue;
        };
        let (layer, clip) = (tree[inner].layer, tree[inner].clip);
        let heights = heights_of(tree, &rows, least_size.y);
        let add = |tree: &mut Tree<'_>, step, x, y, children| {
            tree.add(Part { children, ..Part::new(Sort::Container(step), layer, Rect::from_x_y_ranges(x, y), clip) })
        };
        let add_row = |(row, height): (Vec<Vec<usize>>, Rangef)| {
            // The room around a cell's content is all left over, so that content is not measured against the cell.
            row.iter().for_each(|cell| tree[cell[0]].is_floating = true);
            let width = Rangef::new(columns[0].min, columns[row.len() - 1].max);
            let cells = row.into_iter().zip(&columns).map(|(cell, &x)| add(tree, "cell", x, height, cell)).collect();
            add(tree, "row", width, height, cells)
        };
        let rows: Vec<_> = rows.into_iter().zip(heights).map(add_row).collect();
        let rect = rows.iter().fold(Rect::NOTHING, |all, &row| all.union(tree[row].rect));
        let marks = core::mem::take(&mut tree[inner].marks);
        let grid = &mut tree[outer];
        let at = grid.children.iter().position(|&it| it == inner).unwrap_or_default();
        grid.children.splice(at..=at, rows);
        grid.marks.extend(marks);
        (grid.sort, grid.rect) = (Sort::Container("grid"), rect);
    }
}

/// A grid of one row or column is not told from other groups, but it too reaches out by its cells' margin.
fn trim_margin(tree: &mut Tree<'_>, groups: [usize; 2], rows: &Rows, least_height: f32) {
    let used = rows.iter().flatten().fold(Rect::NOTHING, |all, cell| all.union(tree[cell[0]].rect));
    let (whole, heights) = (tree[groups[1]].rect, heights_of(tree, rows, least_height));
    let Some((first, last)) = heights.first().zip(heights.last()) else { return };
    if used.left() > whole.left() + SLACK && first.min > whole.top() + SLACK {
        let rect = Rect::from_x_y_ranges(used.x_range(), Rangef::new(first.min, last.max));
        groups.into_iter().for_each(|group| tree[group].rect = rect);
    }
}

/// Each cell has one part that takes room, and then any that take none.
type Rows = Vec<Vec<Vec<usize>>>;

fn rows_of(tree: &Tree<'_>, ui: usize) -> Rows {
    let mut rows: Rows = Vec::new();
    for &child in &tree[ui].children {
        let part = &tree[child];
        let takes_room = tree.takes_room(child, ui);
        match rows.last_mut().and_then(|row| Some((tree[row.last()?[0]].rect, row))) {
            Some((_, row)) if !takes_room => row.last_mut().into_iter().for_each(|cell| cell.push(child)),
            Some((before, row)) if part.rect.left() > before.left() + SLACK => row.push(Vec::from([child])),
            _ => rows.push(Vec::from([Vec::from([child])])),
        }
    }
    rows
}

/// `None` if the rows keep to no columns, as those of wrapped text do not.
fn columns_of(tree: &Tree<'_>, rows: &Rows, least_width: f32) -> Option<Vec<Rangef>> {
    let left_of = |row: &Vec<Vec<usize>>| tree[row[0][0]].rect.left();
    if rows.len() < 2 || !rows.iter().all(|row| is_near(left_of(row), left_of(&rows[0]))) {
        return None;
    }
    let mut columns = std::vec![Rect::NOTHING; rows.iter().map(Vec::len).max()?];
    for (column, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        columns[column] = columns[column].union(tree[cell[0]].rect);
    }
    let columns: Vec<_> = columns.iter().map(Rect::x_range).collect();
    let has_columns = rows.iter().filter(|row| row.len() > 1).count() > 1;
    let widened = columns.iter().map(|it| Rangef::new(it.min, it.max.max(it.min + least_width))).collect();
    [widened, columns].into_iter().find(|it: &Vec<_>| has_columns && are_apart(it))
}

fn heights_of(tree: &Tree<'_>, rows: &Rows, least_height: f32) -> Vec<Rangef> {
    let used = |row: &Vec<Vec<usize>>| row.iter().fold(Rect::NOTHING, |all, cell| all.union(tree[cell[0]].rect));
    let heights: Vec<_> = rows.iter().map(|row| used(row).y_range()).collect();
    let raised: Vec<_> = heights.iter().map(|it| it.expand((least_height - it.span()).max(0.0) / 2.0)).collect();
    if are_apart(&raised) { raised } else { heights }
}

fn are_apart(ranges: &[Rangef]) -> bool {
    ranges.windows(2).all(|pair| pair[0].max <= pair[1].min + SLACK)
}
