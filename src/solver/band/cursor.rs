//! A place in the table from which rows can be computed.

use super::{Row, Span, Table};

/// Row *i*, and the means to go on from it.
///
/// A cell depends only on a cone of cells above it, so a cursor that is [aimed](Self::aim) computes just
/// that cone. This is what makes going back cheap: a cone is far narrower than the band.
#[derive(Debug)]
pub struct Cursor {
    /// *i*.
    pub index: usize,
    /// `f[i][·]`.
    pub row: Row,
    cone: Option<Span>,
}

impl Cursor {
    /// Row 0.
    pub fn start(table: &Table) -> Self {
        Self { index: 0, row: table.first_row(), cone: None }
    }

    /// Computes the next row: the body of Algorithm 1's outer loop.
    pub fn advance(&mut self, table: &Table) {
        self.index += 1;
        let item = table.piece(self.index);
        let mut span = table.outline.span(self.index as i64);
        if let Some(cone) = &mut self.cone {
            *cone = Span::new(cone.lo + item.size.max(0), cone.hi + item.size.min(0));
            span = span.meet(*cone);
        }
        self.row.advance(span, item.size, item.value);
    }

    /// A cursor at the same row that is right on `columns` in every row up to `last`.
    #[must_use]
    pub fn aim(&self, table: &Table, last: usize, columns: Span) -> Self {
        let sizes = (self.index + 1..=last).map(|row| table.piece(row).size);
        let cone = sizes.fold(columns, |cone, size| Span::new(cone.lo - size.max(0), cone.hi - size.min(0)));
        Self { index: self.index, row: self.row.cropped(cone), cone: Some(cone) }
    }

    /// A copy to come back to.
    #[must_use]
    pub fn save(&self) -> Self {
        Self { index: self.index, row: self.row.cropped(Span::ALL), cone: self.cone }
    }
}
