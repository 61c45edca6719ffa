/** One name of the design module, as the editor offers it. */
export interface ApiEntry {
  name: string;
  /** What follows the name: "(filter: DigitalFilter): boolean", or ": number". */
  signature: string;
  doc: string;
  /** Of a function: the fields of each parameter that is an object. */
  options?: ApiEntry[][];
  /** Of an object. */
  members?: ApiEntry[];
  /** Of an option that is one of a few strings. */
  choices?: string[];
}
