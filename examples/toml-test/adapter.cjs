// An adapter for two parsers from npm: `node adapter.cjs smol-toml`.
"use strict";

/** @type {Record<string, {profile: string, parse: (text: string) => unknown, isOwn: (error: Error) => boolean}>} */
const PARSERS = {
  "smol-toml": {
    profile: "1.1.0",
    parse: (text) => library.parse(text, { integersAsBigInt: true }),
    isOwn: (error) => error instanceof library.TomlError,
  },
  "@ltd/j-toml": {
    profile: "1.0.0",
    // It asks its caller to take off a byte-order mark.
    parse: (text) => library.parse(text.replace(/^\uFEFF/, ""), 1.0, "\n", true),
    isOwn: (error) => /\bline \d+/i.test(error.message),
  },
};
const name = process.argv[2];
const library = require(name);
const { profile, parse, isOwn } = PARSERS[name];

/** @param {any} node @returns {unknown} The value as toml-test's tagged JSON. */
function tagged(node) {
  if (Array.isArray(node)) return node.map(tagged);
  if (node instanceof Date) {
    const value = node.toISOString();
    const kind = !value.includes(":") ? "date-local" : !value.includes("T") ? "time-local" : "datetime-local";
    return { type: /(Z|[+-]\d\d:\d\d)$/.test(value) ? "datetime" : kind, value };
  }
  const type = { bigint: "integer", number: "float", boolean: "bool", string: "string" }[typeof node];
  if (type) return { type, value: String(node) };
  return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, tagged(child)]));
}

/** @param {any} request @returns {object} */
function answer(request) {
  if (request.hello) return { hello: 1, name, supports: { toml: ["decode"] }, profiles: { toml: [profile] } };
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(Buffer.from(request.input, "base64"));
    return { verdict: "valid", value: tagged(parse(text)) };
  } catch (error) {
    if (error.code !== "ERR_ENCODING_INVALID_ENCODED_DATA" && !isOwn(error)) throw error;
    return { verdict: "invalid", message: error.message };
  }
}

require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const request = JSON.parse(line);
  console.log(JSON.stringify({ id: request.id, ...answer(request) }));
});
