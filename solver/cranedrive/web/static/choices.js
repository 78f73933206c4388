// A folding panel of designs to pick from: the alternatives, or the front. It asks only while it is open.

import { frontChart } from "./chart.js";
import { button, h, redraw, table } from "./dom.js";
import { Channel } from "./server.js";

const note = (text, style = "help") => h("p", { class: style }, text);

export class Choices {
  #channel = new Channel();
  #asked = null; // the question that #view answers, or will
  #view = null;

  /** `question()` gives [request, query], or null while the request has no result. */
  constructor(panel, question, isPicked, pick) {
    Object.assign(this, { panel, question, isPicked, pick });
    this.content = panel.querySelector(".choices");
    this.isFront = panel.id === "front";
    panel.addEventListener("toggle", () => this.refresh());
    panel.querySelector(".tools").addEventListener("change", () => this.refresh());
    if (this.isFront) addEventListener("resize", () => this.#view && this.#draw()); // the chart is drawn to its width
  }

  refresh() {
    const question = this.question();
    if (!question || !this.panel.open) return;
    if (JSON.stringify(question) === this.#asked) return this.#view ? this.#draw() : undefined;
    this.#asked = JSON.stringify(question);
    this.#view = null;
    this.content.setAttribute("aria-busy", "true");
    if (!this.content.firstChild) this.content.append(note("Working…"));
    const answered = (view) => {
      this.#view = view;
      this.#draw();
    };
    const refused = (refusal) => {
      this.#asked = null;
      const isSame = refusal.faults[0].key === "objectives";
      this.#show(note(isSame ? "Choose two different objectives." : refusal.message, "error"));
    };
    this.#channel.ask(this.panel.id, ...question, answered, refused);
  }

  #show(content) {
    this.content.setAttribute("aria-busy", "false");
    redraw(this.content, content, this.panel.querySelector("summary"));
  }

  #draw() {
    const { designs, status, warnings } = this.#view;
    const pick = (design) => this.#view && this.pick(design);
    const width = this.content.clientWidth || 640;
    this.#show([
      warnings.map((text) => note(text, "banner")),
      status === "infeasible" && note("No design meets every rule."),
      this.isFront && status === "optimal" && designs.length === 1 && note("One design is the best in both."),
      this.isFront && frontChart(designs, width, this.isPicked, pick),
      designs.length && this.#table(designs, pick),
      designs.length > 1 && note("Bold parts differ from the first design. Picking a design pins all its parts."),
    ]);
  }

  #table(designs, pick) {
    const scores = designs[0].scores.map((score) => [score.title, "figure"]);
    const columns = [["No.", "place"], ["Parts"], ...scores, [h("span", { class: "unseen" }, "Pick"), "action"]];
    const rows = designs.map((design, place) => {
      const isPicked = this.isPicked(design);
      const word = isPicked ? "Picked" : "Pick";
      const attributes = { class: isPicked && "on", "aria-label": `${word}: design ${place + 1}` };
      const parts = design.parts.map((part, at) => {
        const differs = place > 0 && !designs[0].parts.includes(part);
        return [at > 0 && " · ", h(differs ? "strong" : "span", { class: "part" }, part)];
      });
      const action = button(`${this.panel.id}-${place}`, word, () => pick(design), attributes);
      const cells = [`${place + 1}`, parts, ...design.scores.map((score) => score.text), action];
      return { class: isPicked && "picked", cells };
    });
    return table("designs", columns, rows);
  }
}
