// The page's state, and what each action does to it. Every change goes through `change`, which outdates the result.

import { Choices } from "./choices.js";
import { designCards, refusalCard, unreadFiles } from "./design.js";
import { button, byId, h, notify, redraw } from "./dom.js";
import { evidenceCards } from "./evidence.js";
import { download, load } from "./files.js";
import { Form } from "./form.js";
import { changed, filesNamed, flowText, own, withoutFiles, withPatterns } from "./request.js";
import { Channel, send } from "./server.js";
import { showRefusal, showSummary, showUpdating } from "./summary.js";

const TYPING_PAUSE_MS = 300;
const channel = new Channel();
const lastOfProblem = new Map();
let forms, form, timer;
let isCurrent = false;
// `unpicked` holds `parts` as they were before a design was picked, so that the other designs stay on offer.
let state = { request: {}, unpicked: null };

const designQuery = () => [["objective", byId("objective").value], ...filesNamed(state.request).map((k) => ["unread", k])];
const beforePick = () => changed(state.request, state.unpicked ?? {});
const question = (query) => () => (isCurrent ? [withoutFiles(beforePick()), query()] : null);
const isPicked = ({ pins }) => Object.entries(pins).every(([slot, part]) => own(state.request.parts, slot) === part);

/** A button of an out-of-date result does nothing. It is not disabled, as that would drop the focus. */
const whileCurrent = (act) => (...given) => isCurrent && act(...given);

const actions = {
  repair: whileCurrent((repair) => replace(changed(state.request, repair.set), `Applied. ${repair.message}`)),
  pin: whileCurrent((slot, part) => show({ request: withPatterns(state.request, "parts", { [slot]: part }) })),
  pick: whileCurrent(({ pins }) => {
    const unpicked = state.unpicked ?? { parts: state.request.parts ?? "" };
    show({ request: withPatterns(beforePick(), "parts", pins), unpicked });
  }),
  unpinAll: () => replace(changed(state.request, { parts: "" }), "Unpinned every part."),
  unpick: () => show({ request: beforePick() }),
  download: whileCurrent((kind) => {
    download(`download/${kind}`, withoutFiles(state.request), designQuery(), kind === "html" ? ".html" : `-bill.${kind}`);
  }),
};

const panels = Object.entries({
  alternatives: () => [["objective", byId("objective").value], ["top", byId("top").value]],
  front: () => [["objectives", `${byId("across").value},${byId("up").value}`]],
}).map(([id, query]) => new Choices(byId(id), question(query), isPicked, actions.pick));

function change(next, pause = 0) {
  state = next;
  lastOfProblem.set(state.request.problem, state);
  isCurrent = false;
  channel.drop();
  notify("");
  showUpdating();
  clearTimeout(timer);
  timer = setTimeout(() => channel.ask("design", withoutFiles(state.request), designQuery(), answered, refused), pause);
  try {
    sessionStorage.setItem("state", JSON.stringify(state));
  } catch {
    // A browser that keeps nothing only loses the form on a reload.
  }
}

function answered(view) {
  const { request } = state;
  isCurrent = true;
  form.showFaults([]);
  showSummary(view, request, Boolean(state.unpicked), actions);
  redraw(byId("design"), [unreadFiles(request, filesNamed(request)), designCards(view, request, actions)]);
  const drawing = byId("drawing");
  if (drawing) drawing.scrollLeft = (drawing.scrollWidth - drawing.clientWidth) / 2; // on a phone, its middle
  redraw(byId("evidence"), evidenceCards(view, form));
  byId("others").hidden = !view.bill.length;
  if (view.bill.length) for (const panel of panels) panel.refresh();
}

function refused(refusal) {
  const faults = form.showFaults(refusal.faults);
  showRefusal(refusal, faults);
  const unread = unreadFiles(state.request, filesNamed(state.request));
  redraw(byId("design"), [unread, refusalCard(refusal, faults, () => change(state))]);
  redraw(byId("evidence"), []);
  byId("others").hidden = true;
}

/** From the form, which shows the change already. */
function edit(changeOf) {
  const request = changeOf(state.request);
  const keepsPick = flowText(request.parts) === flowText(state.request.parts);
  change({ request, unpicked: keepsPick ? state.unpicked : null }, TYPING_PAUSE_MS);
  form.showOtherKeys(request);
}

function show(next) {
  if (form?.declared.problem !== next.request.problem) open(forms.find((each) => each.problem === next.request.problem));
  form.show(next.request);
  change(next);
}

function replace(request, message) {
  const before = state;
  show({ request });
  notify(message, { undo: () => show(before) });
}

function open(declared) {
  form = new Form(byId("form"), declared, edit);
  byId("problem").value = declared.problem;
  for (const id of ["objective", "across", "up"]) {
    const groups = declared.objectives.map(({ title, choices }) => {
      const options = choices.map(([value, text]) => h("option", { value }, text));
      return title ? h("optgroup", { label: title }, options) : options;
    });
    byId(id).replaceChildren(...groups.flat());
  }
  byId("up").selectedIndex = 1;
  const offer = (text, request) => button(text, text, () => replace(request, `Opened: ${text}.`));
  const examples = declared.examples.map((each, place) => offer(each.title ?? `Example ${place + 1}`, each));
  redraw(byId("example-list"), [examples, offer("Empty form", { problem: declared.problem })]);
}

function openProblem(name) {
  const { examples } = forms.find((each) => each.problem === name);
  show(lastOfProblem.get(name) ?? { request: examples[0] ?? { problem: name } });
}

async function loadChosen({ target }) {
  const [file] = target.files;
  const loaded = file && (await load(file));
  target.value = ""; // so that the same file can be chosen again
  if (loaded) replace(loaded.request, [`Loaded ${file.name}.`, ...loaded.remarks].join(" "));
}

function beforeReload() {
  try {
    const kept = JSON.parse(sessionStorage.getItem("state"));
    return forms.some((each) => each.problem === kept.request.problem) ? kept : null;
  } catch {
    return null;
  }
}

async function start() {
  const offered = await (await send("forms")).json();
  forms = offered.forms;
  byId("version").append(` ${offered.version}`);
  byId("problem").append(...forms.map((each) => h("option", { value: each.problem }, each.title)));
  byId("problem").addEventListener("change", ({ target }) => openProblem(target.value));
  byId("objective").addEventListener("change", actions.unpick);
  byId("form").addEventListener("submit", (event) => event.preventDefault());
  byId("load").addEventListener("click", () => byId("file").click());
  byId("file").addEventListener("change", loadChosen);
  byId("save").addEventListener("click", () => download("save", state.request, [], ".yaml"));
  const phone = matchMedia("(max-width: 900px)");
  (phone.onchange = () => (byId("examples").open = !phone.matches))();
  const kept = beforeReload();
  if (kept) show(kept);
  else openProblem(forms[0].problem);
}

start().catch((error) => {
  byId("verdict").textContent = "The page could not start";
  byId("qualifier").textContent = error.message;
});
