//! Solves each instance in a file with Algorithm 1, and checks it against the exact solver.
//!
//! Usage: `cargo run --release --example solve_file -- FILE [weight-first]`

use std::process::ExitCode;

use knapband::{Algorithm, Columns, Options, ParseOptions, parse, solve};

fn run(arguments: &[String]) -> Result<(), Box<dyn std::error::Error>> {
    let mut reading = ParseOptions::default();
    match arguments {
        [_] => {}
        [_, order] if order == "weight-first" => reading.columns = Some(Columns::WeightFirst),
        _ => return Err("Usage: solve_file FILE [weight-first]".into()),
    }
    let parsed = parse(&std::fs::read(&arguments[0])?, &reading)?;
    parsed.notes.iter().for_each(|note| eprintln!("note: {note}"));

    let mut band = Options::default();
    for instance in &parsed.instances {
        let exact = solve(instance, &Options::default())?;
        let verdict = if exact.upper_bound.is_some() { "best found, not proven," } else { "optimum" };
        println!(
            "{verdict} {} at weight {}",
            instance.show_profit(exact.profit),
            instance.show_weight(exact.weight)
        );
        band.algorithm = if instance.items.iter().any(|item| item.count > 1) {
            Algorithm::Bounded
        } else {
            Algorithm::Band
        };
        match solve(instance, &band) {
            Ok(found) => {
                println!("  the band finds {} in {} cells", instance.show_profit(found.profit), found.cells)
            }
            Err(refusal) => println!("  {refusal}"),
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    match run(&std::env::args().skip(1).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
