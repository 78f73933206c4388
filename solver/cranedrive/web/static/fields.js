// One field of the form, with its label, unit, help and error.

import { button, h } from "./dom.js";

const FLAG_WORDS = new Map([["true", "yes"], ["false", "no"]]);
const spoken = (choice) => FLAG_WORDS.get(choice) ?? choice;

function select({ choices, placeholder, required }) {
  const unset = placeholder && !required && placeholder !== "derived" ? `${spoken(placeholder)} (default)` : placeholder;
  const options = choices.map((choice) => h("option", { value: choice }, spoken(choice)));
  return h("select", null, h("option", { value: "" }, unset || "not given"), options);
}

export class Field {
  /** `entry.name` is the key under which the server reports this field's errors. */
  constructor(entry, onEdit) {
    const id = `field-${entry.name}`;
    const typed = { placeholder: entry.placeholder, spellcheck: "false", autocapitalize: "off" };
    this.name = entry.name;
    this.title = entry.title;
    if (entry.choices?.length) this.control = select(entry);
    else this.control = entry.isList ? h("textarea", { rows: 1, ...typed }) : h("input", { type: "text", ...typed });
    Object.assign(this.control, { id, name: entry.name });
    this.control.setAttribute("aria-describedby", `${id}-error ${id}-unit ${id}-help ${id}-key`);
    if (entry.required) this.control.setAttribute("aria-required", "true");
    this.control.addEventListener("input", () => {
      this.#fit();
      onEdit(this.control.value);
    });
    this.error = h("p", { id: `${id}-error`, class: "error" });
    this.unit = h("span", { id: `${id}-unit`, class: "unit" }, entry.unit);
    const key = !entry.isWide && h("code", { id: `${id}-key` }, entry.name);
    this.element = h(
      "div",
      { class: entry.isWide ? "field wide" : "field" },
      h("div", { class: "name" }, h("label", { for: id }, entry.title), key),
      h("div", { class: "control" }, this.control, this.unit),
      this.error,
      h("p", { id: `${id}-help`, class: "help" }, entry.help),
    );
  }

  get isSet() {
    return this.control.value.trim() !== "";
  }

  get text() {
    const value = spoken(this.control.value.trim().replaceAll("\n", ", "));
    return this.unit.hidden ? value : `${value} ${this.unit.textContent}`.trim();
  }

  /** `scope` tells apart several links to one field. */
  link(scope) {
    return button(`${scope}-${this.name}`, this.title, () => this.#focus(), { class: "link" });
  }

  show(text) {
    const { control } = this;
    if (control.options) {
      control.querySelector(".unlisted")?.remove();
      // A file's wrong choice is shown as it was written, beside its error.
      const isListed = [...control.options].some((option) => option.value === text);
      if (!isListed) control.append(h("option", { value: text, class: "unlisted" }, text));
    }
    const [, number, unit] = text.match(/^(-?[\d.]+) (.+)$/) ?? [];
    control.value = unit?.replace("*", "·") === this.unit.textContent ? number : text; // the unit stands beside it
    this.#fit();
  }

  showErrors(texts) {
    this.error.textContent = texts.join(" ");
    if (texts.length) this.control.setAttribute("aria-invalid", "true");
    else this.control.removeAttribute("aria-invalid");
    if (texts.length) this.#unfold();
  }

  #focus() {
    this.#unfold();
    this.control.focus({ preventScroll: true });
    this.element.scrollIntoView({ block: "nearest" });
  }

  #unfold() {
    this.element.closest("details")?.setAttribute("open", "");
  }

  #fit() {
    if (this.control.rows) this.control.rows = Math.min(8, this.control.value.split("\n").length);
    this.unit.hidden = /\d\s*[^\d\s.,]/.test(this.control.value.replace(/\de-?\d/i, "0")); // it has its own
    this.control.classList.toggle("unset", !this.isSet);
  }
}
