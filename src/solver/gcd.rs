//! Greatest common divisors of numbers that are not negative.

/// That of two numbers; `gcd(0, b)` is `b`.
pub fn gcd(mut a: i64, mut b: i64) -> i64 {
    while a > 1 {
        (a, b) = (b % a, a);
    }
    if a == 1 { 1 } else { b }
}

/// That of all the numbers; 0 for none.
pub fn common_divisor(numbers: &[i64]) -> i64 {
    numbers.iter().fold(0, |common, &number| gcd(common, number))
}
