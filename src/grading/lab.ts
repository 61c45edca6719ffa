import type {Task} from "./task.js";
import type {Draw, VariantChoice} from "./variant.js";
import {personalDraw} from "./variant.js";

export interface Step {
  /** The id of the step's heading on the lab's page. */
  readonly id: string;
  readonly title: string;
  readonly tasks: readonly Task[];
}

/** A lab as its author writes it. `V` holds the numbers that differ between students. */
export interface LabDefinition<V> {
  /** The page's file name, and the lab's name in course.yaml. */
  readonly name: string;
  readonly title: string;
  /** The numbered variants, from 1. */
  readonly variants: readonly V[];
  readonly personal: (draw: Draw) => V;
  /** What the student is told of the variant, as one line. */
  readonly given: (variant: V) => string;
  /** Every variant must give the same task ids and weights, in the same order. */
  readonly steps: (variant: V) => readonly Step[];
}

/** One variant of a lab. */
export interface Sheet {
  /** The variant's number, or "personal". */
  readonly variant: string;
  readonly given: string;
  /** The same numbers as data. */
  readonly parameters: unknown;
  readonly steps: readonly Step[];
  readonly tasks: readonly Task[];
}

export interface Lab {
  readonly name: string;
  readonly title: string;
  readonly variantCount: number;
  sheet(choice: VariantChoice): Sheet;
}

export function defineLab<V>({name, title, variants, personal, given, steps}: LabDefinition<V>): Lab {
  function sheetOf(label: string, variant: V): Sheet {
    const list = steps(variant);
    const tasks = list.flatMap((step) => step.tasks);
    const repeated = tasks.find((task, index) => tasks.findIndex(({id}) => id === task.id) < index);
    if (repeated) throw new Error(`The lab "${name}" has two tasks with the id "${repeated.id}".`);
    return {variant: label, given: given(variant), parameters: variant, steps: list, tasks};
  }

  return {
    name,
    title,
    variantCount: variants.length,
    sheet(choice) {
      if ("student" in choice) return sheetOf("personal", personal(personalDraw(choice.seed, name, choice.student)));
      const variant = variants[choice.number - 1];
      if (variant === undefined) {
        throw new RangeError(`The lab "${name}" has variants 1 to ${variants.length}, not ${choice.number}.`);
      }
      return sheetOf(String(choice.number), variant);
    }
  };
}
