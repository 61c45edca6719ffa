/** A fault in what the user gave us. The command line prints its message alone, with no stack. */
export class UserError extends Error {
  override name = "UserError";
}

/** The message alone for the user's faults and the system's (a full disk, no permission); for our own, the stack. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error instanceof UserError || "syscall" in error ? error.message : (error.stack ?? error.message);
}
