export const maxSeconds = 10;
export const maxMegabytes = 256;
export const maxSourceLength = 100_000;
export const maxNotebookLength = 2_000_000;
export const maxCells = 500;
export const maxFileMegabytes = 50;

// What one run of a cell may hand to the page, which has to draw it on the main thread.
export const maxOutputs = 40;
export const maxSliders = 12;
export const maxTextLength = 10_000;
export const maxRoots = 100;
export const maxSeries = 8;
export const maxPoints = 4096;
export const maxRows = 200;
export const maxColumns = 20;
