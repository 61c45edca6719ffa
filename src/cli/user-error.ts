/** A fault in what the user gave us. The command line prints its message alone, with no stack. */
export class UserError extends Error {
  override name = "UserError";
}
