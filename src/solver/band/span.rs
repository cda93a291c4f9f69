//! A run of columns.

/// The columns `lo..=hi`; empty when `hi < lo`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// The first column.
    pub lo: i64,
    /// The last column.
    pub hi: i64,
}

impl Span {
    /// No columns.
    pub const EMPTY: Self = Self::new(0, -1);
    /// Beyond any table's columns, yet safe to add a size to.
    pub const FAR: i64 = 1 << 60;
    /// Every column.
    pub const ALL: Self = Self::new(-Self::FAR, Self::FAR);

    /// The columns `lo..=hi`.
    pub const fn new(lo: i64, hi: i64) -> Self {
        Self { lo, hi }
    }

    /// How many columns there are.
    pub fn len(self) -> i64 {
        (self.hi - self.lo + 1).max(0)
    }

    /// Whether there are none.
    pub fn is_empty(self) -> bool {
        self.hi < self.lo
    }

    /// Whether `column` is one of them.
    pub fn contains(self, column: i64) -> bool {
        self.lo <= column && column <= self.hi
    }

    /// The columns in both.
    #[must_use]
    pub fn meet(self, other: Self) -> Self {
        Self::new(self.lo.max(other.lo), self.hi.min(other.hi))
    }

    /// The shortest span that holds both.
    #[must_use]
    pub fn hull(self, other: Self) -> Self {
        Self::new(self.lo.min(other.lo), self.hi.max(other.hi))
    }

    /// The span moved right by `by`.
    #[must_use]
    pub fn shift(self, by: i64) -> Self {
        Self::new(self.lo + by, self.hi + by)
    }
}
