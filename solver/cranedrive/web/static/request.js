// A request is the keys of its YAML file, with every value as text. These functions return changed copies.

const FILE_KEYS = ["catalog", "prices", "rules"];

export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

export const own = (mapping, key) => (isMapping(mapping) && Object.hasOwn(mapping, key) ? mapping[key] : undefined);

const isEmpty = (value) => value == null || Object.keys(value).length === 0;

function asText(value) {
  if (Array.isArray(value)) return value.length === 1 ? asText(value[0]) : value.map(asText);
  if (!isMapping(value)) return value == null ? "" : String(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asText(item)]));
}

/** Each of `changes` replaces its key, and an empty one removes it. */
export function changed(mapping, changes) {
  const result = { ...mapping, ...asText(changes) };
  for (const key of Object.keys(changes)) if (isEmpty(result[key])) delete result[key];
  return result;
}

/** `section` is parts or exclude. */
export const patternsOf = (request, section, slot) => [own(request[section], slot) || []].flat();

export const withPatterns = (request, section, patterns) =>
  changed(request, { [section]: changed(isMapping(request[section]) ? request[section] : {}, patterns) });

export const filesNamed = (request) => FILE_KEYS.filter((key) => key in request);

/** What is sent to be solved. The names of files stay in the request only to be saved with it. */
export const withoutFiles = (request) => changed(request, Object.fromEntries(FILE_KEYS.map((key) => [key, ""])));

export function flowText(value) {
  if (Array.isArray(value)) return `[${value.map(flowText).join(", ")}]`;
  if (!isMapping(value)) return value;
  return `{${Object.entries(value).map(([key, item]) => `${key}: ${flowText(item)}`).join(", ")}}`;
}
