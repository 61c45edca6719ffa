const keyOf = (course: string): string => `unit-circle:student:${course}`;

/** Who last worked in this tab, or else in this browser. */
export function lastStudent(course: string): string {
  try {
    return sessionStorage.getItem(keyOf(course)) ?? localStorage.getItem(keyOf(course)) ?? "";
  } catch {
    return "";
  }
}

export function rememberStudent(course: string, student: string): void {
  try {
    sessionStorage.setItem(keyOf(course), student);
    localStorage.setItem(keyOf(course), student);
  } catch {
    // The id is asked for again, and the page already says that nothing is being saved.
  }
}
