/** The id of each figure, table and equation of the three sources, by page. Readers link to these: none may change. */
export const sourceIds: Record<string, string[]> = {
  "chapters/z-transform": ["smith-fig-33-1", "smith-eq-33-1", "smith-fig-33-2"],
  "chapters/notch": ["smith-eq-33-3", "smith-eq-33-4", "smith-fig-33-3", "smith-eq-33-5", "smith-response-methods"],
  "chapters/combining-stages": ["smith-fig-33-4", "smith-table-33-1"],
  "chapters/spectral-inversion": ["smith-eq-33-6", "smith-fig-33-6", "smith-hilbert"],
  "chapters/gain": ["smith-gain-change", "smith-eq-33-7", "smith-eq-33-8"],
  "chapters/chebyshev": ["smith-fig-20-1", "smith-fig-20-2", "smith-table-20-1", "smith-table-20-2", "smith-fig-20-3"],
  "chapters/chebyshev-design": [
    "smith-fig-33-7",
    "smith-eq-33-9",
    "smith-eq-33-10",
    "smith-eq-33-11",
    "smith-eq-33-12",
    "smith-eq-33-14",
    "smith-table-20-6"
  ],
  "chapters/prototypes": ["manual-fig-1", "manual-fig-4", "manual-eq-7", "manual-eq-9", "manual-biquads"],
  "chapters/bilinear-transform": [
    "manual-fig-2",
    "manual-eq-4",
    "manual-routes",
    "manual-analog-transforms",
    "manual-digital-transforms"
  ],
  "chapters/impulse-invariance": [
    "lozovsky-eq-12",
    "lozovsky-aliasing",
    "lozovsky-order",
    "lozovsky-bandpass",
    "lozovsky-examples",
    "lozovsky-sweep",
    "lozovsky-order-search",
    "lozovsky-bank"
  ],
  "chapters/round-off": ["smith-stability", "smith-table-20-3", "lozovsky-fig-3", "round-off-structures"],
  "labs/worked-example": [
    "lab-example-1",
    "lab-example-2",
    "lab-example-3",
    "lab-example-4",
    "lab-example-5",
    "lab-example-6",
    "lab-example-7",
    "lab-example-8",
    "lab-example-others"
  ],
  "labs/assignment": [
    "lab-step-1",
    "lab-step-2",
    "lab-step-3",
    "lab-step-4",
    "lab-step-5",
    "lab-step-6",
    "lab-step-7",
    "lab-step-8",
    "lab-step-9",
    "lab-step-10",
    "lab-questions"
  ]
};
