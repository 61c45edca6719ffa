import type {CourseSettings} from "../../figures/course-settings.js";
import type {Lab, Sheet, Work} from "../../grading/index.js";
import type {Mark} from "../../grading/mark.js";
import {labPoints, markWork} from "../../grading/mark.js";
import type {Change} from "../../grading/progress.js";
import {Progress, progressKey} from "../../grading/progress.js";
import {workerSandbox} from "../../grading/sandbox/in-worker.js";
import type {Job, Outcome} from "../../grading/sandbox/job.js";
import {remembering} from "../../grading/sandbox/job.js";
import {chooseVariant} from "../../grading/variant.js";
import {lastStudent, rememberStudent} from "./last-student.js";

const noSandbox: Outcome = {
  failure: "Your code could not be run here, as part of the page did not load. It is saved, and will be marked."
};

/** The state of a lab's page: who is working, on which variant, and what they have entered. */
export class Attempt {
  progress!: Progress;
  sheet!: Sheet;
  /** Everyone who has worked here since the page opened, so that work which cannot be saved is still not dropped. */
  readonly #opened = new Map<string, Progress>();
  readonly #listeners: (() => void)[] = [];
  readonly #run = remembering(workerSandbox());
  #sheetKey = "";
  #mark?: Promise<Mark>;
  #downloaded = false;

  constructor(
    readonly course: CourseSettings,
    readonly lab: Lab
  ) {
    this.signIn(lastStudent(course.id));
    const catchUp = (): void => {
      this.progress.sync();
      this.#changed();
    };
    addEventListener("storage", ({key}) => key === this.progress.key && catchUp());
    addEventListener("pageshow", ({persisted}) => persisted && catchUp());
    addEventListener("beforeunload", (event) => {
      if (!this.#downloaded && [...this.#opened.values()].some(({isSaved}) => !isSaved)) event.preventDefault();
    });
  }

  readonly sandbox = (job: Job): Promise<Outcome> => this.#run(job).catch(() => noSandbox);

  get work(): Work {
    return {answers: this.progress.work.answers, sandbox: this.sandbox};
  }

  get total(): number | undefined {
    return labPoints(this.course, this.lab.name);
  }

  mark(): Promise<Mark> {
    return (this.#mark ??= markWork(this.sheet, this.work, this.total));
  }

  /** Calls `listener` now and after every change. */
  watch(listener: () => void): void {
    this.#listeners.push(listener);
    listener();
  }

  /** An empty id is a guest. */
  progressOf(student: string): Progress {
    const owner = {course: this.course.id, lab: this.lab.name, student};
    const progress = this.#opened.get(progressKey(owner)) ?? new Progress(() => localStorage, owner);
    this.#opened.set(progress.key, progress);
    progress.sync();
    return progress;
  }

  signIn(student: string): void {
    this.progress = this.progressOf(student);
    rememberStudent(this.course.id, student);
    this.#changed();
  }

  update(change: Change): void {
    this.progress.update(change);
    this.#downloaded = false;
    this.#changed();
  }

  reportDownloaded(): void {
    this.#downloaded = true;
  }

  #changed(): void {
    const {student, variant} = this.progress.work;
    const choice = chooseVariant(this.course, student, Math.min(variant, this.lab.variantCount));
    const sheetKey = JSON.stringify(choice);
    if (sheetKey !== this.#sheetKey) this.sheet = this.lab.sheet(choice);
    this.#sheetKey = sheetKey;
    this.#mark = undefined;
    for (const listener of this.#listeners) listener();
  }
}
