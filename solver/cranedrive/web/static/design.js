// A design: its warnings, drawing and bill of materials; or why there is none.

import { button, card, h, list, table } from "./dom.js";
import { flowText, patternsOf } from "./request.js";

// It takes the focus, so that the keyboard can scroll it on a narrow screen.
const DRAWING = { id: "drawing", class: "card", "aria-label": "Drawing", "data-key": "drawing", tabindex: 0 };

export function designCards(view, request, actions) {
  return [
    failures(view),
    explanation(view, actions),
    view.drawing && h("section", DRAWING, drawing(view.drawing)),
    view.bill.length && bill(view, request, actions),
    view.warnings.length && card("warnings", "Warnings", list(view.warnings), errata(view.errata)),
  ];
}

/** The server's own markup, in which it has escaped all text. */
const drawing = (markup) => new DOMParser().parseFromString(markup, "text/html").querySelector("svg");

const finding = (title, name, message) => [h("strong", null, title), " ", h("code", null, name), h("p", null, message)];

function errata(entries) {
  const items = entries.map(({ figure, series, basis, printed, used, reason }) => [
    h("strong", null, figure),
    ` (${series}), ${basis}`,
    [printed && `Printed: ${printed}`, used && `Used: ${used}`, reason].map((text) => text && h("p", null, text)),
  ]);
  const summary = h("summary", { "data-key": "errata" }, "Corrected, inferred and second-hand figures");
  return items.length && h("details", { id: "errata" }, summary, list(items));
}

function failures(view) {
  const failing = view.checks.filter((check) => check.verdict === "fail");
  const items = failing.map((check) => finding(check.title, check.rule, check.message));
  return items.length && card("failures", "The pinned design fails", list(items, { class: "plain" }));
}

function explanation({ status, conflict, repairs, specifications }, actions) {
  const causes = conflict.map((cause) => finding(cause.title, cause.rule ?? cause.input, cause.message));
  const title = conflict.length === 1 ? "This cannot be met" : "These cannot all be met together";
  const offers = repairs.map((repair, place) => [
    h("p", null, repair.message, " ", repair.kind === "site" && h("span", { class: "badge" }, "changes the site")),
    button(`repair-${place}`, "Apply", () => actions.repair(repair), {
      class: "primary",
      "aria-label": `Apply: ${repair.message}`,
    }),
  ]);
  const none = h("p", null, "No change to the design choices or the site was found that gives a design.");
  const wanted = specifications.map((each) => each.message);
  return [
    causes.length && status !== "fail" && card("conflict", title, list(causes, { class: "plain" })),
    offers.length && card("repairs", "Each of these changes gives a design", list(offers, { class: "plain" })),
    causes.length && !offers.length && card("repairs", "No repair was found", none),
    wanted.length && card("specifications", "Or with a part that the catalogue lacks", list(wanted, { class: "plain" })),
  ];
}

function pinButton(line, request, actions) {
  const patterns = patternsOf(request, "parts", line.slot);
  const isPinned = patterns.length === 1 && !/[*?]/.test(patterns[0]);
  const toggle = () => actions.pin(line.slot, isPinned ? "" : line.designation);
  const word = isPinned ? "Unpin" : "Pin";
  return button(`pin-${line.slot}`, word, toggle, { class: isPinned && "on", "aria-label": `${word} ${line.title}` });
}

function bill(view, request, actions) {
  const columns = [
    ["No.", "place"],
    ["Part"],
    ["Order code", "code"],
    ["Qty", "figure"],
    ["Mass each", "figure"],
    [`${view.cost_heading} each`, "figure"],
    [h("span", { class: "unseen" }, "Pin"), "action"],
  ];
  const rows = view.bill.map((line, place) => {
    const pin = line.slot && pinButton(line, request, actions);
    return { cells: [`${place + 1}`, line.title, line.order_code, line.quantity, line.mass, line.cost, pin] };
  });
  const total = { class: "total", cells: ["", "Total of all pieces", "", "", view.total.mass, view.total.cost, ""] };
  const element = table("bill", columns, [...rows, total]);
  for (const cell of element.querySelectorAll(".total [data-heading]")) {
    cell.dataset.heading = cell.dataset.heading.replace(" each", "");
  }
  const index = view.cost_is_index && h("p", { class: "help" }, "The cost index compares designs. It is not a price.");
  return card("bill", "Bill of materials", element, index);
}

export function unreadFiles(request, keys) {
  const named = keys.map((key) => `${key}: ${flowText(request[key])}`).join("; ");
  const flags = keys.map((key) => `--${key}`).join(" and ");
  const text = ` This request names ${named}. The server reads only the files that it was started with (${flags}).`;
  return keys.length && h("p", { id: "unread", class: "banner" }, h("strong", null, "Files not read."), text);
}

export function refusalCard(refusal, faults, retry) {
  const items = faults.map(({ field, text }) => [field && [field.link("fault"), ": "], text]);
  const title = refusal.isInput ? "To get a result" : "There is no answer";
  return card("faults", title, list(items, { class: "plain" }), !refusal.isInput && button("retry", "Try again", retry));
}
