//! A small drawing vocabulary. The same marks go to the canvas and to SVG.

mod axes;
mod marks;
mod palette;
mod scale;
pub mod svg;

pub use axes::Ticks;
pub use marks::{Anchor, Area, FONT_FAMILY, Font, Mark, Point, Raster, Scene, Style};
pub use palette::{Ink, Palette, Shade};
pub use scale::Scale;
