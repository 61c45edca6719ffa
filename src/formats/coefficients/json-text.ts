import {FormatError} from "../format-error.js";

export const filterFormat = {format: "unit-circle-filter", version: 1};

/** Rewrites the JSON that `exportFilter` writes, or a filter passed to JSON.stringify, as plain lists. */
export function fromFilterJson(text: string): string | undefined {
  let content: Record<string, unknown> | null;
  try {
    content = JSON.parse(text.trim());
  } catch {
    return undefined;
  }
  const {format, version, domain, sampleRate = [], zeros, poles, gain} = content ?? {};
  if (format !== filterFormat.format && domain !== "z") return undefined;
  if (Number(version) > filterFormat.version) {
    throw new FormatError(`This filter was saved in version ${version} of the format, by a newer release.`);
  }
  const list = (roots: unknown): string =>
    Array.isArray(roots) ? roots.map((root) => `${root?.re}${root?.im < 0 ? "" : "+"}${root?.im}j`).join(" ") : "?";
  return `fs = ${sampleRate}; z = [${list(zeros)}]; p = [${list(poles)}]; k = ${gain}`;
}
