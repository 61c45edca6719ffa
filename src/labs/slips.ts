/** What to say of the mistakes that recur in every lab. None gives the answer. */
export const slips = {
  noPrewarp:
    "This is the result without prewarping. The bilinear transform bends the frequency axis, so each edge must be moved first.",
  hertz: "Hertz and radians per second are mixed up here: a factor of 2π is missing.",
  feedbackSign: "The feedback has the wrong sign. It changes sign between the denominator of H(z) and the recursion.",
  decibelsForRatio: "This is in decibels, where a plain ratio is asked for.",
  ratioForDecibels: "This is a plain ratio, where decibels are asked for.",
  powerDecibels: "This uses 10 log₁₀, which is for powers. A gain is a ratio of amplitudes."
};
