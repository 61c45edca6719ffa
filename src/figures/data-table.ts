import {select} from "d3";
import type * as Arquero from "arquero";
import {html, setText} from "./dom.js";
import {significant} from "./format.js";
import {persistent} from "./persistent.js";
import type {View} from "./persistent.js";

type Row = Record<string, unknown>;

export interface TableOptions {
  /** What the table holds; read out by screen readers. */
  label: string;
  /** The columns to show, by key. Default: every key of the first row, as its own heading. */
  columns?: Record<string, string | {label: string; format(value: never, row: never): string}>;
  /** Fixes the height at so many rows, and scrolls the rest. Use it when a control changes their number. */
  rows?: number;
  highlight?(row: never): boolean;
}

/** Arquero is large, so a page fetches it only when a cell asks. */
export function loadArquero(): Promise<typeof Arquero> {
  return import("arquero");
}

/** A table of records, or of an Arquero table. */
export function tableView(): View<[data: readonly object[] | {objects(): object[]}, options: TableOptions]> {
  const table = html`<table>
    <thead>
      <tr></tr>
    </thead>
    <tbody></tbody>
  </table>`;
  const element = html`<div class="data-table scroll" tabindex="0" role="group">${table}</div>`;
  return {
    element,
    update(data, {label, columns, rows, highlight}) {
      const records = ("objects" in data ? data.objects() : data) as Row[];
      const shown = Object.entries(columns ?? headingsOf(records[0])).map(([key, column]) => ({
        key,
        numeric: records.some((record) => typeof record[key] === "number"),
        ...(typeof column === "string" ? {label: column, format: formatCell} : column)
      }));
      if (element.ariaLabel !== label) element.ariaLabel = label;
      element.style.height = rows ? `calc(${rows + 1} * var(--uc-row) + 2px)` : "";
      select(table)
        .select("thead tr")
        .selectAll<HTMLElement, unknown>("th")
        .data(shown)
        .join((enter) => enter.append("th").attr("scope", "col"))
        .each(function ({label, numeric}) {
          fill(this, label, numeric);
        });
      select(table)
        .select("tbody")
        .selectAll("tr")
        .data(records)
        .join("tr")
        .classed("highlight", (record) => highlight?.(record as never) ?? false)
        .selectAll<HTMLElement, unknown>("td")
        .data((record) =>
          shown.map(({key, format}) => (record[key] == null ? "" : format(record[key] as never, record as never)))
        )
        .join("td")
        .each(function (text, i) {
          fill(this, text, shown[i].numeric);
        });
    }
  };
}

export const dataTable = persistent(tableView);

function headingsOf(record: Row = {}): Record<string, string> {
  return Object.fromEntries(Object.keys(record).map((key) => [key, key]));
}

export function formatCell(value: unknown): string {
  if (typeof value !== "number") return String(value);
  return Number.isInteger(value) && Math.abs(value) < 1e9 ? String(value).replace("-", "−") : significant(value, 6);
}

function fill(cell: HTMLElement, text: string, numeric: boolean): void {
  setText(cell, text);
  cell.classList.toggle("number", numeric);
}
