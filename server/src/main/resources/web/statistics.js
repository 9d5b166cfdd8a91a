// Scores of a run of trials.

export function runningTotals(values) {
  const totals = [];
  for (const value of values) totals.push((totals.at(-1) ?? 0) + value);
  return totals;
}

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
