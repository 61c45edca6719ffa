import {filterFormat} from "../coefficients/json-text.js";
import {matrix} from "./target.js";
import type {Target} from "./target.js";

export const json: Target = {
  label: "JSON",
  extension: "json",
  polynomial: true,
  write({filter: {sampleRate, zeros, poles, gain}, sections, polynomial}) {
    const content = {...filterFormat, sampleRate, zeros, poles, gain, ...(polynomial ?? {sections})};
    const fields = Object.entries(content).map(([key, value]) => {
      const rows = Array.isArray(value) && typeof value[0] === "object";
      return `  "${key}": ${rows ? `[\n${value.map((row) => `    ${JSON.stringify(row)}`).join(",\n")}\n  ]` : JSON.stringify(value)}`;
    });
    return `{\n${fields.join(",\n")}\n}\n`;
  }
};

export const csv: Target = {
  label: "CSV",
  extension: "csv",
  write: ({sections}) => `b0,b1,b2,a0,a1,a2\n${matrix(sections, (row) => row.replaceAll(" ", ""))}\n`
};
