//! The greater and the lesser of two numbers, neither of them NaN, for inner loops.
//!
//! Natively `if a > b` is one instruction, where `f64::max` is several. Browsers on x86 compile it
//! to a branch, which a search mispredicts half the time; SIMD's `pmax` is that one instruction.

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod chosen {
    use std::arch::wasm32::{f64x2_extract_lane, f64x2_pmax, f64x2_pmin, f64x2_splat};

    #[inline(always)]
    pub fn later(a: f64, b: f64) -> f64 {
        f64x2_extract_lane::<0>(f64x2_pmax(f64x2_splat(b), f64x2_splat(a)))
    }

    #[inline(always)]
    pub fn earlier(a: f64, b: f64) -> f64 {
        f64x2_extract_lane::<0>(f64x2_pmin(f64x2_splat(b), f64x2_splat(a)))
    }
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod chosen {
    #[inline(always)]
    pub fn later(a: f64, b: f64) -> f64 {
        if a > b { a } else { b }
    }

    #[inline(always)]
    pub fn earlier(a: f64, b: f64) -> f64 {
        if a < b { a } else { b }
    }
}

pub use chosen::{earlier, later};
