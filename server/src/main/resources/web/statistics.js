// Scores of a run of trials.

export function runningTotals(values) {
  const totals = [];
  for (const value of values) totals.push((totals.at(-1) ?? 0) + value);
  return totals;
}

/** Wolpaw's bits per trial. A hit rate at or below chance carries nothing. */
export function bitsPerTrial(hitRate, classes) {
  if (!(hitRate > 1 / classes)) return 0;
  const misses = hitRate < 1 ? (1 - hitRate) * Math.log2((1 - hitRate) / (classes - 1)) : 0;
  return Math.log2(classes) + hitRate * Math.log2(hitRate) + misses;
}

/**
 * The likelihood ratio of some control, any hit rate above chance being equally likely, against none. Without control
 * it ever reaches 20 in at most one run of twenty (Ville's inequality), so it may be checked after every trial.
 */
export function evidenceOfControl(hits, trials, classes) {
  const chance = 1 / classes;
  const steps = 200;
  let sum = 0;
  for (let step = 0.5; step < steps; step++) {
    const rate = chance + ((1 - chance) * step) / steps;
    sum += Math.exp(hits * Math.log(rate / chance) + (trials - hits) * Math.log((1 - rate) / (1 - chance)));
  }
  return sum / steps;
}

export const SIGNIFICANT = 20;

/** The accuracies between which guessing stays 95% of the time, from the binomial distribution. */
export function chanceBand(trials, classes) {
  const band = [];
  let logMass = trials * Math.log(1 - 1 / classes);
  let total = 0;
  for (let hits = 0; band.length < 2; hits++) {
    total += Math.exp(logMass);
    while (total >= [0.025, 0.975][band.length]) band.push(hits / trials);
    logMass += Math.log((trials - hits) / (hits + 1) / (classes - 1));
  }
  return band;
}
