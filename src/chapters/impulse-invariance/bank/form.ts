import {button} from "../../../figures/controls.js";
import {html} from "../../../figures/dom.js";
import {parseNumber} from "../../../figures/typed-number.js";
import {checkBank, mostFilters} from "./bank.js";
import type {Bank, BankFilter} from "./bank.js";

export interface BankForm {
  /** Announces every edit with an input event. */
  element: HTMLElement;
  addButton: HTMLButtonElement;
  show(bank: Bank): void;
  /** Throws a BankError if what is typed is no bank. */
  read(): Bank;
}

const headings = {family: "Family", centre: "Centre (Hz)", bandwidth: "Width (Hz)", order: "Order", dip: "Dip Δ"};

const field = (name: string, value: number): HTMLInputElement =>
  html`<input type="text" inputmode="decimal" autocomplete="off" name=${name} value=${value} />`;

/** Text that is no number is passed on, so that the message can quote it. */
const typed = ({value}: HTMLInputElement): number | string => parseNumber(value) ?? value;

const input = (row: Element, name: string): HTMLInputElement => row.querySelector(`[name=${name}]`)!;

/** A table with one row of fields for each filter. */
export function bankForm(): BankForm {
  const rate = field("sampleRate", 1);
  const body = document.createElement("tbody");
  const addButton = button("Add a filter", () => {
    const row = createRow({family: "butterworth", centre: 1000, bandwidth: 200, order: 3});
    body.append(row);
    announce(input(row, "centre"));
  });
  const table = html`<table>
    <thead>
      <tr>
        ${["Filter", ...Object.values(headings)].map((heading) => html`<th scope="col">${heading}</th>`)}
        <td></td>
      </tr>
    </thead>
    ${body}
  </table>`;
  const element = html`<div class="bank-form" oninput=${tidy}>
    <label>Sample rate ${rate} Hz</label>
    <div class="scroll">${table}</div>
  </div>`;

  function announce(focus: HTMLElement): void {
    element.dispatchEvent(new Event("input", {bubbles: true}));
    focus.focus();
  }

  function createRow({family, centre, bandwidth, order, dip = 0.1}: BankFilter): HTMLElement {
    const families = html<HTMLSelectElement>`<select name="family">
      <option value="butterworth">Butterworth</option>
      <option value="chebyshev1">Chebyshev</option>
    </select>`;
    families.value = family;
    const fields = Object.entries({centre, bandwidth, order, dip}).map(([name, value]) => field(name, value));
    const remove = button("Remove", () => {
      row.remove();
      announce(addButton);
    });
    const row = html`<tr>
      <th scope="row"></th>
      ${[families, ...fields, remove].map((control) => html`<td>${control}</td>`)}
    </tr>`;
    return row;
  }

  /** Numbers the rows, and disables what cannot be used. */
  function tidy(): void {
    [...body.rows].forEach((row, index) => {
      row.cells[0].textContent = String(index + 1);
      for (const [name, heading] of Object.entries(headings)) {
        input(row, name).ariaLabel = `${heading} of filter ${index + 1}`;
      }
      input(row, "dip").disabled = input(row, "family").value === "butterworth";
      const remove = row.querySelector("button")!;
      Object.assign(remove, {ariaLabel: `Remove filter ${index + 1}`, disabled: body.rows.length === 1});
    });
    addButton.disabled = body.rows.length >= mostFilters;
  }

  function readRow(row: Element): object {
    const numbers = [...row.querySelectorAll<HTMLInputElement>("input:enabled")].map((box) => [box.name, typed(box)]);
    return {family: input(row, "family").value, ...Object.fromEntries(numbers)};
  }

  return {
    element,
    addButton,
    show({sampleRate, filters}) {
      rate.value = String(sampleRate);
      body.replaceChildren(...filters.map(createRow));
      tidy();
    },
    read: () => checkBank({sampleRate: typed(rate), filters: [...body.rows].map(readRow)})
  };
}
