//! `conform manifest eval`: the value of a bare expression.

use std::io::Write;

use conform_sdk::text::with_substitutes;
use conform_sdk::{Args, Context, Error, Operand, Operation, Param, ParamKind, Result};

use crate::condition::{Expression, REGISTERS, Registers};
use crate::report::Report;
use crate::span::Span;

pub const NAME: &str = "eval";
pub const REGISTERS_FLAG: &str = "registers";
/// An expression's punctuation tells one wrong operator from another. A mutated one may hold any.
const SIGNS: &str = r##"!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~"##;

pub fn operation() -> Operation {
    let about = "Print the value of a condition's expression\n\n\
                 EXPR is in reverse Polish notation, without a prefix like `T0S`: `_1,2,>`.";
    let registers = "The values of _0 to _4, which count submissions: all, right, right in a row, \
                     wrong, wrong in a row [default: 0,0,0,0,0]";
    Operation::new(NAME, about, Operand::Text("EXPR".into()))
        .told_apart_by(SIGNS)
        .param(Param::new(REGISTERS_FLAG, ParamKind::Integers, registers))
}

pub fn run(input: &[u8], cx: &Context<'_>, output: &mut dyn Write) -> Result<()> {
    let registers = registers(cx.args())?;
    let text = with_substitutes(input);
    if let Some(expression) = Expression::check(Span::line(&text, 0, 1), &mut Report::to_host(cx)) {
        let value = expression.evaluate(&registers);
        cx.value(&value.to_json());
        writeln!(output, "{value}")?;
    }
    Ok(())
}

pub fn registers(args: &Args) -> Result<Registers> {
    let Some(given) = args.integers(REGISTERS_FLAG) else { return Ok(Registers::default()) };
    Registers::try_from(given.as_slice()).map_err(|_| {
        let count = given.len();
        Error::refused(format!("--registers takes {REGISTERS} numbers, for _0 to _4; got {count}"))
    })
}
