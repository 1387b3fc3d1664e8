//! Fractions, equations and products on `u8` and `i8`, against definitions
//! worked out in `i32`.

use crate::support::gcd_by_search;
use euclid_core::*;

fn common(a: i32, b: i32) -> i32 {
    gcd_by_search(a.unsigned_abs().into(), b.unsigned_abs().into()) as i32
}

/// The third of a triple, as its bits. A release build tries every one, and
/// a build that checks for overflow tries those at the edges of both types.
fn thirds() -> Vec<u8> {
    if cfg!(debug_assertions) {
        vec![0, 1, 6, 127, 128, 129, 196, 255]
    } else {
        (0..=255).collect()
    }
}

/// Entry c is the least x ≥ 0 with ax ≡ c (mod m). There are none unless m > 0.
fn least_multipliers(a: i32, m: i32) -> Vec<Option<i32>> {
    let mut least = vec![None; m.max(0) as usize];
    for x in (0..m).rev() {
        least[(a * x).rem_euclid(m) as usize] = Some(x);
    }
    least
}

fn look_up(least: &[Option<i32>], c: i32) -> Option<i32> {
    least[c.checked_rem_euclid(least.len() as i32)? as usize]
}

macro_rules! bytes {
    ($name:ident, $type:ty) => {
        mod $name {
            use super::*;

            /// Each pair, and the same in `i32`.
            pub fn each(check: impl Fn($type, $type, i32, i32)) {
                for a in <$type>::MIN..=<$type>::MAX {
                    for b in <$type>::MIN..=<$type>::MAX {
                        check(a, b, a.into(), b.into());
                    }
                }
            }

            pub fn fit(n: i32) -> Option<$type> {
                n.try_into().ok()
            }

            pub fn third() -> impl Iterator<Item = ($type, i32)> {
                thirds()
                    .into_iter()
                    .map(|c| (c as $type, c as $type as i32))
            }

            #[test]
            fn reduce_gives_lowest_terms() {
                each(|a, b, n, d| {
                    let g = common(n, d) * d.signum();
                    let wanted = (g != 0).then(|| fit(n / g).zip(fit(d / g)));
                    assert_eq!(reduce(a, b), wanted.flatten(), "{a}/{b}");
                });
            }

            #[test]
            fn lcm_all_is_none_only_if_the_lcm_is_too_large() {
                each(|a, b, i, j| {
                    let both: Vec<i32> = match i * j {
                        0 => vec![],
                        _ => (1..=255)
                            .filter(|n| n % i == 0 && n % j == 0)
                            .collect(),
                    };
                    for (c, k) in third() {
                        let wanted = match i * j * k {
                            0 => Some(0),
                            _ => both.iter().copied().find(|n| n % k == 0),
                        };
                        let found = lcm_all([a, b, c]).map(i32::from);
                        assert_eq!(found, wanted, "{a}, {b}, {c}");
                    }
                });
            }

            #[test]
            fn solve_congruence_finds_the_least_solution_and_the_period() {
                each(|a, b, i, m| {
                    let least = least_multipliers(i, m);
                    let period = (1..=m).find(|x| i * x % m == 0).and_then(fit);
                    for (c, k) in third() {
                        let wanted =
                            look_up(&least, k).and_then(fit).zip(period);
                        assert_eq!(
                            solve_congruence(a, c, b),
                            wanted,
                            "{a}, {c}, {b}"
                        );
                    }
                });
            }

            #[test]
            fn mul_mod_is_the_residue_of_the_product() {
                each(|a, b, i, m| {
                    for (c, k) in third() {
                        let wanted = (m > 0).then(|| (i * k).rem_euclid(m));
                        let found = mul_mod(a, c, b).map(i32::from);
                        assert_eq!(found, wanted, "{a}, {c}, {b}");
                    }
                });
            }

            #[test]
            fn pow_mod_is_repeated_multiplication() {
                each(|a, b, i, m| {
                    let powers = |base: Option<i32>| {
                        let mut powers = [None; 256];
                        if let (Some(base), 1..) = (base, m) {
                            let mut power = 1 % m;
                            for entry in &mut powers {
                                *entry = Some(power);
                                power = (power * base).rem_euclid(m);
                            }
                        }
                        powers
                    };
                    let up = powers(Some(i));
                    let down = powers((0..m).find(|x| (i * x - 1) % m == 0));
                    for (e, k) in third() {
                        let table = if k < 0 { &down } else { &up };
                        let wanted = table[k.unsigned_abs() as usize];
                        let found = pow_mod(a, e, b).map(i32::from);
                        assert_eq!(found, wanted, "{a}, {e}, {b}");
                    }
                });
            }

            #[test]
            fn mod_inverse_all_inverts_each_or_names_the_first_failure() {
                each(|a, b, i, m| {
                    let inverse = |n| (0..m).find(|x| (n * x - 1) % m == 0);
                    let x = inverse(i);
                    for (c, k) in third() {
                        let mut out = [1; 2];
                        let found = mod_inverse_all(&[a, c], b, &mut out);
                        // `mod_inverse` has been tried on every pair already.
                        let y = mod_inverse(k, m);
                        let wanted =
                            x.ok_or(0).and_then(|x| Ok([x, y.ok_or(1usize)?]));
                        let found = found.map(|()| out.map(i32::from));
                        assert_eq!(found, wanted, "{a}, {c}, {b}");
                    }
                });
            }

            #[test]
            fn rational_reconstruction_finds_the_only_small_fraction() {
                each(|a, b, r, m| {
                    let small = || (-11..=11).filter(move |n| 2 * n * n < m);
                    let wanted: Vec<(i32, i32)> = small()
                        .filter(|&d| d > 0)
                        .flat_map(|d| small().map(move |n| (n, d)))
                        .filter(|&(n, d)| {
                            (n - r * d) % m == 0 && common(n, d) == 1
                        })
                        .collect();
                    let found = rational_reconstruction(a, b);
                    let found = found.map(|(n, d)| (n.into(), d.into()));
                    assert_eq!(Vec::from_iter(found), wanted, "{a}, {b}");
                });
            }
        }
    };
}

bytes!(unsigned, u8);
bytes!(signed, i8);

#[test]
fn solve_linear_finds_the_least_x() {
    use signed::{each, fit, third};
    each(|a, b, i, j| {
        let (g, least) = (common(i, j), least_multipliers(i, j.abs()));
        let by_search = |k: i32| {
            let (x, y) = match (i, j) {
                (0, 0) => return Err(SolveError::BothZero),
                (_, 0) => (k % i == 0).then_some((k / i, 0)),
                _ => look_up(&least, k).map(|x| (x, (k - i * x) / j)),
            }
            .ok_or(SolveError::NoSolution)?;
            let (x, y) = fit(x).zip(fit(y)).ok_or(SolveError::Overflow)?;
            let (dx, dy) = (fit(j / g).unwrap(), fit(i / g).unwrap());
            Ok(Solutions { x, y, dx, dy })
        };
        for (c, k) in third() {
            assert_eq!(solve_linear(a, b, c), by_search(k), "{a}, {b}, {c}");
        }
    });
}

#[test]
fn const_lcm_is_lcm() {
    unsigned::each(|a, b, _, _| assert_eq!(lcm_u8(a, b), lcm(a, b)));

    const LCMS: [Option<u128>; 3] = [
        lcm_u128(0, 0),
        lcm_u128(u128::MAX, 5),
        lcm_u128(u128::MAX, 2),
    ];
    assert_eq!(LCMS, [Some(0), Some(u128::MAX), None]);
    assert_eq!(lcm_u16(u16::MAX, 257), Some(u16::MAX));
    assert_eq!(lcm_u32(1 << 31, 3), None);
    assert_eq!(
        lcm_u64(46_656 * 10u64.pow(12), 600),
        Some(46_656 * 10u64.pow(12))
    );
    assert_eq!(lcm_usize(4, 6), Some(12));
}
