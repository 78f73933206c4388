// The head of the result: its verdict, main figures and downloads, and whether it is current.

import { button, byId, h, redraw } from "./dom.js";

/** `state` is a result's status, or updating, or error. */
function setState(state, verdict, spoken) {
  document.body.dataset.state = byId("answer").dataset.state = state;
  for (const id of ["figures", "design", "others", "evidence"]) byId(id).setAttribute("aria-busy", state === "updating");
  byId("verdict").textContent = verdict;
  byId("glance").textContent = spoken ?? verdict;
  if (spoken) byId("announcer").textContent = spoken;
}

export function showUpdating() {
  setState("updating", "Updating…");
  if (byId("figures").firstChild) byId("qualifier").textContent = "What is shown is out of date.";
}

export function showRefusal(refusal, faults) {
  const count = `${faults.length} ${faults.length === 1 ? "entry" : "entries"} to fill in or correct`;
  const verdict = `No result: ${refusal.isInput ? count : "the server gave no answer"}`;
  setState("error", verdict, verdict);
  byId("announcer").append(`. ${faults[0].field?.title ?? ""} ${faults[0].text}`);
  for (const id of ["qualifier", "figures", "downloads"]) redraw(byId(id), []);
}

function reservations(view, isRestricted) {
  const unchecked = view.checks.filter((check) => check.verdict === "not-checked").length;
  const link = (count, id, words) => count && h("a", { href: `#${id}`, "data-key": id }, `${count} ${words}`);
  const isNamed = ["pass", "fail"].includes(view.status);
  const items = [
    isNamed ? "Every part is pinned" : isRestricted && "Within your pinned and excluded parts",
    link(view.warnings.length, "warnings", view.warnings.length === 1 ? "warning" : "warnings"),
    link(unchecked, "unchecked", `${unchecked === 1 ? "rule" : "rules"} not checked`),
  ];
  return items.filter(Boolean).map((item, place) => [place > 0 && " · ", item]);
}

export function showSummary(view, request, isPicked, actions) {
  const figures = view.figures.map(({ title, text }) => h("div", null, h("dt", null, title), h("dd", null, text)));
  setState(view.status, view.verdict, view.verdict + (view.bill.length ? `: ${view.total.mass}` : ""));
  const [words, release] = isPicked ? ["Back to the optimum", actions.unpick] : ["Unpin all", actions.unpinAll];
  const back = "parts" in request && [" · ", button("release", words, release, { class: "link" })];
  redraw(byId("qualifier"), [reservations(view, "parts" in request || "exclude" in request), back]);
  redraw(byId("figures"), figures);
  const offer = (kind, text, attributes) => button(kind, text, () => actions.download(kind), attributes);
  redraw(byId("downloads"), [
    offer("html", "Download report", { class: "primary" }),
    view.bill.length && ["csv", "xlsx"].map((kind) => offer(kind, `Bill (${kind.toUpperCase()})`)),
  ]);
}
