// Loading a request, and downloading it, its report or its bill of materials.

import { h, notify } from "./dom.js";
import { faultText, send } from "./server.js";

function fileName(request, ending) {
  const title = typeof request.title === "string" ? request.title : "";
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [request.problem];
  return words.join("-").slice(0, 60) + ending;
}

export async function download(route, request, query, ending) {
  try {
    const address = URL.createObjectURL(await (await send(route, request, query)).blob());
    h("a", { href: address, download: fileName(request, ending) }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
  } catch (error) {
    notify(`Nothing was downloaded. ${error.message}`, { isBad: true });
  }
}

/** The file's request and the remarks on it, or null if it cannot be read. */
export async function load(file) {
  try {
    return await (await send("load", file, [["name", file.name]])).json();
  } catch (error) {
    const placed = (fault) => (fault.line ? `Line ${fault.line}: ` : "") + faultText(fault);
    const reason = error.faults?.slice(0, 3).map(placed).join(" ") ?? error.message;
    notify(`${file.name} was not loaded. ${reason}`, { isBad: true });
    return null;
  }
}
