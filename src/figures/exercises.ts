import {html, uniqueId} from "./dom.js";
import {persistent} from "./persistent.js";
import {statusView} from "./readouts.js";
import {parseNumber} from "./typed-number.js";

export interface NumberAnswer {
  /** What is asked for, such as "Pole radius". */
  label: string;
  unit?: string;
  answer: number;
  /** How far off an answer may be. Default 1 % of the answer. */
  tolerance?: number;
  /** Values that a likely slip leads to, each with a word about the slip. */
  mistakes?: readonly {value: number; hint: string}[];
  /** For any other wrong answer. */
  hint: string;
  /** Follows "Right." */
  why?: string;
}

export function judgeNumber(text: string, question: NumberAnswer): [feedback: string, right: boolean] {
  const {answer, tolerance = Math.abs(answer) / 100 || 1e-9, mistakes = [], hint, why = ""} = question;
  const given = parseNumber(text);
  if (given === undefined) return ["Type one number, such as 0.25, −1,5 or 3e-4.", false];
  const error = Math.abs(given - answer);
  if (error <= tolerance * (1 + 1e-9)) return [`Right. ${why}`.trim(), true];
  const slip = mistakes.find(({value}) => Math.abs(given - value) <= Math.max(tolerance, Math.abs(value) / 100));
  if (slip) return [`Not yet. ${slip.hint}`, false];
  if (Math.abs(given + answer) <= tolerance) return ["Not yet. The size is right; check the sign.", false];
  if (error <= 3 * tolerance && error < Math.abs(answer) / 10)
    return ["Close. Carry more digits through your working.", false];
  return [`Not yet. ${hint}`, false];
}

/** A box for a number, with feedback that names the likely slip. */
export function numberAnswer(question: NumberAnswer): HTMLElement {
  const input = html<HTMLInputElement>`<input type="text" autocomplete="off" spellcheck="false" />`;
  const feedback = statusView();
  function check(event: Event): void {
    event.preventDefault();
    const [text, right] = judgeNumber(input.value, question);
    feedback.update(text, right ? "good" : "bad");
  }
  return html`<form class="answer" onsubmit=${check}>
    <div class="answer-row">
      <label>${question.label} ${input} ${question.unit}</label><button class="button">Check</button>
    </div>
    ${feedback.element}
  </form>`;
}

export interface ChoiceAnswer {
  /** The question in a few words, for a screen reader. */
  label: string;
  /** Every option says why it is right or wrong. */
  options: readonly {text: string; why: string; right?: boolean}[];
}

export function choiceAnswer({label, options}: ChoiceAnswer): HTMLElement {
  const name = uniqueId();
  const feedback = statusView();
  const rows = options.map(({text, why, right}) => {
    const respond = (): void => feedback.update(`${right ? "Right." : "Not quite."} ${why}`, right ? "good" : "bad");
    return html`<label><input type="radio" name=${name} oninput=${respond} /><span>${text}</span></label>`;
  });
  return html`<div class="answer">
    <div class="answer-options" role="radiogroup" aria-label=${label}>${rows}</div>
    ${feedback.element}
  </div>`;
}

/** The conditions of a task that is done by moving controls, each ticked as it is met. */
export const goals = persistent<[conditions: readonly {text: string; met: boolean}[]]>(() => {
  const element = html`<div class="goals"></div>`;
  const rows: ReturnType<typeof statusView>[] = [];
  return {
    element,
    update(conditions) {
      while (rows.length < conditions.length) element.append(rows[rows.push(statusView()) - 1].element);
      for (const row of rows.splice(conditions.length)) row.element.remove();
      conditions.forEach(({text, met}, i) =>
        rows[i].update(`${met ? "Met" : "Not met"}: ${text}`, met ? "good" : "plain")
      );
    }
  };
});
