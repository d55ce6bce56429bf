"use strict";

const PAGE = 100;
const OPEN_AT_FIRST = 10;
const HEX_ROW = 16;
const CASE_ROWS = 200;
const MARKS = { pass: "✓", unsupported: "–", "not-run": "–" };
/** Gravest first. Those before "invalid" are shown when the page opens. */
const STATUSES = [
  "not-done", "not-checked", "stale-baseline", "crash", "timeout", "protocol-error", "fail",
  "error", "warning", "note", "invalid", "known-failure", "unsupported", "not-run", "skipped", "pass", "valid",
];

const byId = (id) => document.getElementById(id);
const rank = (status) => STATUSES.indexOf(status);
const entries = JSON.parse(byId("data").textContent).sort((a, b) => rank(a.status) - rank(b.status));
const present = [...new Set(entries.map((entry) => entry.status))];
const pressing = present.filter((status) => rank(status) < rank("invalid"));
const atFirst = pressing.length > 0 ? pressing : present;

const view = { statuses: new Set(atFirst), rule: null, id: null, matches: [] };
const columns = [...byId("matrix").tHead.rows[0].cells].slice(1).map((cell) => cell.textContent);

/** By a case's id: its entry in each column. Empty unless a run has several implementations. */
const across = new Map();
if (byId("matrix").dataset.command === "run" && columns.length > 1) {
  for (const entry of entries.filter(({ column }) => column !== null)) {
    if (!across.has(entry.title)) across.set(entry.title, columns.map(() => null));
    across.get(entry.title)[entry.column] = entry;
  }
}

/** Children that are strings become text, never markup. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

function withStatus(status, made) {
  made.dataset.status = status;
  return made;
}

// Filtering

function searchText(entry) {
  const { title, subject, message, rules, caption, comparisons, remarks, excerpt } = entry;
  const quoted = excerpt && excerpt.before + excerpt.marked + excerpt.after;
  const parts = [title, subject, message, rules, caption, comparisons, remarks, quoted];
  return parts.flat(2).join("\n").toLowerCase();
}

function update() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const hasWords = (text) => words.every((word) => text.includes(word));
  const [format, column] = [byId("format").value, byId("column").value];
  const found = entries.filter((entry) =>
    (!format || entry.format === format) &&
    (!column || entry.column === Number(column)) &&
    (words.length === 0 || hasWords((entry.text ??= searchText(entry)))));
  const ofRule = found.filter((entry) =>
    view.id ? entry.title === view.id : !view.rule || entry.rules.includes(view.rule));
  view.matches = ofRule.filter((entry) => view.statuses.has(entry.status));

  const foundRules = new Set(words.length > 0 ? found.flatMap((entry) => entry.rules) : []);
  updateMatrix(format, (row) => foundRules.has(row.dataset.rule) || hasWords(row.cells[0].textContent.toLowerCase()));
  updateStatuses(ofRule);
  byId("rule").hidden = !view.rule && !view.id;
  byId("rule").textContent = `${view.id ?? view.rule} ×`;
  byId("entries").replaceChildren();
  byId("entries").parentElement.scrollTop = 0;
  showMore();
}

function updateMatrix(format, isFound) {
  const state = byId("state").value;
  for (const section of byId("matrix").tBodies) {
    const rows = [...section.querySelectorAll("[data-rule]")];
    for (const row of rows) {
      const hasState = ["", row.dataset.state].includes(state) || (state === "uncovered" && "gap" in row.dataset);
      row.hidden = !isFound(row) || !hasState;
      row.classList.toggle("chosen", row.dataset.rule === view.rule);
    }
    const isOtherFormat = format && section.dataset.format && section.dataset.format !== format;
    section.hidden = isOtherFormat || rows.every((row) => row.hidden);
  }
  const chosen = byId("matrix").querySelector(".chosen[data-rule]");
  for (const row of byId("matrix").querySelectorAll(".case")) {
    row.hidden = !chosen || chosen.hidden;
    row.classList.toggle("chosen", row.dataset.id === view.id);
  }
}

/** Lists the cases of a row below it, gravest first, with each implementation's result. */
function unfold(row) {
  for (const old of byId("matrix").querySelectorAll(".case")) old.remove();
  if (!row) return;
  const { rule } = row.dataset;
  const cases = [...across].filter(([, results]) => results.some((entry) => entry?.rules.includes(rule)));
  const cell = (entry) => withStatus(entry?.status ?? "none", element("td", {}, element("span", {}, entry && marked(entry.status))));
  const caseRow = ([id, results]) => {
    const name = element("button", { type: "button" }, id.startsWith(rule) ? id.slice(rule.length) : id);
    const made = element("tr", { className: "case" }, element("th", { scope: "row" }, name), ...results.map(cell));
    made.dataset.id = id;
    return made;
  };
  const rest = cases.length > CASE_ROWS && element("tr", { className: "case" },
    element("th", { colSpan: columns.length + 1 }, element("small", {}, `and ${cases.length - CASE_ROWS} more, in the list of cases`)));
  row.after(...cases.slice(0, CASE_ROWS).map(caseRow), ...(rest ? [rest] : []));
}

function marked(status) {
  return `${MARKS[status] ?? "✗"} ${status === "known-failure" ? "known" : status}`;
}

function updateStatuses(counted) {
  const totals = new Map();
  for (const { status, weight = 1 } of counted) totals.set(status, (totals.get(status) ?? 0) + weight);
  for (const chip of byId("statuses").children) {
    chip.ariaPressed = view.statuses.has(chip.dataset.status);
    chip.lastChild.textContent = (totals.get(chip.dataset.status) ?? 0).toLocaleString("en");
  }
}

/** The entries of a row, or of one case, are all shown, whatever their status. */
function choose({ rule = null, id = null, column = "" }) {
  if (rule !== view.rule) unfold([...byId("matrix").rows].find((row) => row.dataset.rule === rule));
  Object.assign(view, { rule, id, statuses: new Set(rule || id ? present : atFirst) });
  byId("column").value = column;
  update();
}

function onMatrixClick({ target }) {
  if (!target.matches("button")) return;
  const row = target.closest("tr");
  const { rule, id } = row.dataset;
  const top = row.getBoundingClientRect().top;
  const isAgain = rule === view.rule && !view.id && !target.value && !byId("column").value;
  choose(id ? { rule: view.rule, id } : isAgain ? {} : { rule, column: target.value });
  // Rows above may have folded away, and this one should stay under the pointer.
  byId("matrix").parentElement.scrollTop += row.getBoundingClientRect().top - top;
}

// The list

function showMore() {
  const start = byId("entries").childElementCount;
  const end = Math.min(start + PAGE, view.matches.length);
  const cards = view.matches.slice(start, end).map((entry, at) => card(entry, start + at < OPEN_AT_FIRST));
  byId("entries").append(...cards);
  byId("more").hidden = end === view.matches.length;
  byId("shown").value = end === 0 ? "Nothing matches" : `${end.toLocaleString("en")} of ${view.matches.length.toLocaleString("en")}`;
}

function card(entry, open) {
  const heading = [
    element("span", { className: "badge" }, entry.status),
    element("code", {}, entry.title),
    entry.weight > 1 && element("b", {}, `× ${entry.weight.toLocaleString("en")}`),
    entry.subject && element("span", { className: "subject" }, entry.subject),
    entry.message && element("span", { className: "message" }, entry.message),
  ];
  const body = [
    !view.id && entry.status !== "pass" && across.has(entry.title) && elsewhere(entry.title),
    entry.excerpt && quotation(entry.excerpt, entry.caption),
    entry.comparisons && comparison(entry.comparisons),
    entry.remarks && element("dl", {}, ...entry.remarks.flatMap(remark)),
  ].filter(Boolean);
  const made = body.length > 0
    ? element("details", { className: "entry", open }, element("summary", { className: "heading" }, ...heading), ...body)
    : element("div", { className: "entry" }, element("div", { className: "heading" }, ...heading));
  return withStatus(entry.status, made);
}

/** How each implementation did on a case. */
function elsewhere(id) {
  const result = (entry, column) => entry && withStatus(entry.status, element("span", {}, `${columns[column]}: ${marked(entry.status)}`));
  const onclick = () => choose({ rule: view.rule, id });
  return element("p", { className: "across" }, ...across.get(id).map(result), element("button", { type: "button", onclick }, "Compare"));
}

function remark([name, text, href]) {
  const content = href ? element("a", { href, rel: "noreferrer" }, text) : text;
  const className = { stderr: "output", conversation: "conversation" }[name] ?? "";
  return [element("dt", {}, name), element("dd", { className }, content)];
}

function comparison(rows) {
  const hasPlaces = rows.some(([place]) => place);
  const row = (tag, [place, expected, actual]) => element("tr", {},
    hasPlaces && element(tag, {}, place),
    element(tag, { className: "expected" }, expected),
    element(tag, { className: "actual" }, actual));
  return element("table", {}, row("th", ["At", "Expected", "Actual"]), ...rows.map((cells) => row("td", cells)));
}

function quotation(excerpt, caption) {
  const { kind, before, marked, after } = excerpt;
  // An empty mark still shows a place, such as the end of the input.
  const mark = (marked || after || caption) && element("mark", {}, marked);
  const parts = kind === "bytes" ? hexRows(excerpt) : [before, mark, after];
  return element("figure", {}, element("pre", { className: kind }, ...parts), caption && element("figcaption", {}, caption));
}

function hexRows({ offset, before, marked, after }) {
  const bytes = (before + marked + after).match(/../g) ?? [];
  const [start, end] = [before.length / 2, (before.length + marked.length) / 2];
  const letter = (digits) => String.fromCharCode(parseInt(digits, 16)).replace(/[^!-~]/, ".");
  const gutter = String(offset + bytes.length).length;
  const parts = [];
  for (let at = 0; at < bytes.length; at += HEX_ROW) {
    const row = bytes.slice(at, at + HEX_ROW);
    const [from, to] = [start, end].map((edge) => Math.max(edge - at, 0));
    const split = (cells, gap) => {
      const [head, mark, tail] = [cells.slice(0, from), cells.slice(from, to), cells.slice(to)].map((part) => part.join(gap));
      return [head, head && (mark || tail) && gap, mark && element("mark", {}, mark), mark && tail && gap, tail];
    };
    parts.push(
      element("span", { className: "offset" }, `${String(offset + at).padStart(gutter)}  `),
      ...split(row, " "),
      " ".repeat(3 * (HEX_ROW - row.length) + 2),
      ...split(row.map(letter), ""),
      "\n");
  }
  return parts;
}

// Controls

function statusChip(status) {
  const onclick = () => {
    if (!view.statuses.delete(status)) view.statuses.add(status);
    update();
  };
  return withStatus(status, element("button", { type: "button", onclick }, status, element("b", {})));
}

function scrollToFirstBrokenRule() {
  const matrix = byId("matrix");
  const above = matrix.querySelector("[data-state=broken]")?.previousElementSibling;
  if (above) matrix.parentElement.scrollTop = above.offsetTop - matrix.tHead.offsetHeight;
}

function switchTheme() {
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
}

byId("statuses").append(...present.map(statusChip));
for (const id of ["search", "format", "column", "state"]) byId(id).addEventListener("input", update);
byId("more").addEventListener("click", showMore);
byId("theme").addEventListener("click", switchTheme);
byId("rule").addEventListener("click", () => choose({ rule: view.id && view.rule }));
byId("matrix").addEventListener("click", onMatrixClick);
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === byId("search")) return;
  event.preventDefault();
  byId("search").focus();
});
for (const id of ["filters", "state", "theme"]) byId(id).hidden = false;
for (const id of ["format", "column"]) byId(id).hidden = byId(id).length <= 2;
byId("inert").remove();
update();
scrollToFirstBrokenRule();
