import type {Complex} from "../../dsp/index.js";
import {parseComplex, parseNumber} from "../../figures/typed-number.js";
import type {Field, Lab, Sheet} from "../../grading/index.js";
import {labPoints, pointScale, roundPoints} from "../../grading/mark.js";
import {fieldText} from "../../grading/report/document.js";
import {studentKey} from "../../grading/variant.js";
import {UserError} from "../user-error.js";
import type {MarkedCourse} from "./course.js";
import {loadMarkedCourse} from "./course.js";

interface KeyOptions {
  variant?: string;
  student?: string;
  lab?: string;
  json?: boolean;
  course?: string;
}

function chooseLab({labs}: MarkedCourse, name = [...labs.keys()][0]): Lab {
  const lab = labs.get(name);
  if (lab) return lab;
  if (!labs.size) throw new UserError("This course has no lab that carries marks.");
  throw new UserError(`--lab is "${name}", but must be one of ${[...labs.keys()].join(", ")}.`);
}

function chooseSheet({settings}: MarkedCourse, lab: Lab, {variant, student}: KeyOptions): Sheet {
  if ((variant === undefined) === (student === undefined))
    throw new UserError("Give either --variant N or --student ID.");
  if (student !== undefined) {
    if (!studentKey(student)) throw new UserError("--student is empty, but must be a student's id.");
    if (settings.variants === "manual")
      console.error('Note: this course has "variants: manual", so its students use --variant, not this key.');
    return lab.sheet({student, seed: settings.seed});
  }
  const number = Number(variant);
  if (!Number.isInteger(number) || number < 1 || number > lab.variantCount) {
    throw new UserError(`--variant is "${variant}", but must be a whole number from 1 to ${lab.variantCount}.`);
  }
  if (settings.variants === "personal")
    console.error('Note: this course has "variants: personal", so its students use --student, not this key.');
  return lab.sheet({number});
}

function valueOf({kind}: Field, text: string): number | Complex | string | undefined {
  return kind === "number" ? parseNumber(text) : kind === "complex" ? parseComplex(text) : text;
}

function table(rows: string[][]): string {
  const widths = [0, 1, 2].map((column) => Math.max(...rows.map((row) => row[column].length)));
  const indent = " ".repeat(widths.reduce((sum, width) => sum + width + 2, 0));
  const line = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ");
  return rows.map((row) => line(row).trimEnd().replaceAll("\n", `\n${indent}`)).join("\n");
}

export async function printKey(options: KeyOptions): Promise<void> {
  const course = await loadMarkedCourse(options.course);
  const lab = chooseLab(course, options.lab);
  const sheet = chooseSheet(course, lab, options);
  const scale = pointScale(sheet, labPoints(course.settings, lab.name));
  const keys = sheet.steps.flatMap(({id: step, tasks}) =>
    tasks
      .filter(({weight}) => weight > 0)
      .map((task) => ({step, task, points: roundPoints(task.weight * scale), key: task.key()}))
  );

  if (options.json) {
    const tasks = keys.map(({step, task: {id, title, fields, check}, points, key}) => ({
      id,
      step,
      title,
      points,
      byHand: !check,
      labels: fields.map(({label}) => label),
      answer: fields.map((field, index) => valueOf(field, key[index]))
    }));
    const variant = options.student === undefined ? Number(sheet.variant) : sheet.variant;
    const heading = {course: course.settings.id, lab: lab.name, variant, student: options.student, given: sheet.given};
    console.log(JSON.stringify({version: 1, ...heading, parameters: sheet.parameters, tasks}, null, 2));
    return;
  }

  const rows = keys.flatMap(({task, points, key}) =>
    task.fields.map((field, index) => [
      ...(index === 0 ? [task.id, String(points)] : ["", ""]),
      task.check ? field.label : "Look for",
      fieldText(field, key[index])
    ])
  );
  console.log(
    `${lab.title}\nVariant ${options.student === undefined ? sheet.variant : `of ${options.student}`}: ${sheet.given}\n`
  );
  console.log(table([["Task", "Points", "Field", "Answer"], ...rows]));
}
