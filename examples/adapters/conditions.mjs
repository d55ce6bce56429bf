// An evaluator of manifest conditions, with the adapter that lets conform test it.
//
//   conform run --format manifest --adapter 'node examples/adapters/conditions.mjs'

import { createInterface } from "node:readline";

const STACK_LIMIT = 256;
const OPERATORS = new Map([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
  ["<", (a, b) => a < b],
  [">", (a, b) => a > b],
  ["=", (a, b) => a === b],
  ["&", (a, b) => Boolean(a && b)],
  ["|", (a, b) => Boolean(a || b)],
  ["!", (a) => !a],
]);

function evaluate(expression, registers = [0, 0, 0, 0, 0]) {
  const stack = [];
  for (const token of expression.split(",")) {
    const operator = OPERATORS.get(token);
    if (/^[0-9]+$/.test(token)) {
      stack.push(Number(token));
    } else if (/^_[0-4]$/.test(token)) {
      stack.push(registers[token[1]]);
    } else if (operator && stack.length >= operator.length) {
      stack.push(Number(operator(...stack.splice(-operator.length))));
    } else {
      throw new SyntaxError(`cannot evaluate "${token}"`);
    }
    if (stack.length > STACK_LIMIT) throw new SyntaxError("the stack overflows");
  }
  return stack.at(-1);
}

function answer({ input, args }) {
  try {
    const value = evaluate(Buffer.from(input, "base64").toString(), args.registers);
    return { verdict: "valid", value: Number.isFinite(value) ? value : String(value) };
  } catch (error) {
    // Any other error ends the adapter, and conform reports the case as a crash.
    if (!(error instanceof SyntaxError)) throw error;
    return { verdict: "invalid", message: error.message };
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  const reply = request.hello
    ? { hello: 1, name: "conditions.mjs", supports: { manifest: ["eval"] } }
    : { id: request.id, ...answer(request) };
  console.log(JSON.stringify(reply));
}
