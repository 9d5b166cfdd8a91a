// How likely each letter is after some English text: common words, backed by the frequencies of single letters.

export const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

// Rough percentages, from A to Z.
const FREQUENCIES = [8, 1.5, 3, 4, 12, 2, 2, 6, 7, 0.3, 1, 4, 2.5, 7, 7.5, 2, 0.2, 6, 6, 9, 3, 1, 2, 0.3, 2, 0.2];

// Everyday words, and words of care. Earlier ones count more.
const WORDS = `I YOU THE TO A IS IT NO YES AND MY ME PLEASE NOT AM IN OF NEED WANT HELP CAN DO THANK THAT HAVE WHAT
  FOR ON ARE THIS WE BE HELLO HI GOOD NOW WITH HOW WAS BUT FEEL LIKE GO OK MORE STOP WATER PAIN SO WILL HE SHE THEY
  YOUR AT UP DOWN WHEN WHERE WHO WHY TIME KNOW SEE COME GET CALL TURN MOVE LOVE TIRED COLD HOT DRINK EAT SLEEP REST
  BED LIGHT OPEN CLOSE LEFT RIGHT HEAD HAND ARM LEG BACK EYES MOUTH NURSE DOCTOR FAMILY HOME TODAY TOMORROW LATER
  AGAIN WAIT SORRY FINE BETTER WORSE BAD HAPPY SAD HUNGRY THIRSTY HURTS BREATHE TOILET MEDICINE MUSIC READ WATCH
  WINDOW DOOR PILLOW CHAIR OUTSIDE MORNING NIGHT FRIEND THINK TELL SAY ASK MAKE TAKE GIVE PUT TRY WORK WOULD COULD
  ABOUT FROM THERE HERE VERY TOO MUCH LITTLE ALL SOME ONE TWO OUT OFF IF OR AN AS BY HAS HAD DID HER HIM OUR WELL
  JUST STILL SOON AFTER BEFORE BECAUSE PEOPLE DAY WORLD BRAIN NAME NEW LOOK STAY TALK GOODBYE`.split(/\s+/);

function normalised(weights) {
  const total = Object.values(weights).reduce((sum, weight) => sum + weight, 0);
  return Object.fromEntries(Object.entries(weights).map(([symbol, weight]) => [symbol, weight / total]));
}

/** The probability of each letter and of the space. */
export function nextSymbol(text) {
  const prefix = text.slice(text.lastIndexOf(" ") + 1);
  const plain = normalised({
    ...Object.fromEntries(LETTERS.map((letter, i) => [letter, FREQUENCIES[i]])),
    " ": prefix ? 20 : 0.5,
  });
  const known = {};
  WORDS.forEach((word, rank) => {
    const next = word[prefix.length] ?? " ";
    if (word.startsWith(prefix)) known[next] = (known[next] ?? 0) + 1 / (rank + 10);
  });
  const fromWords = normalised(known);
  return normalised(
    Object.fromEntries(Object.entries(plain).map(([symbol, p]) => [symbol, 0.4 * p + 0.6 * (fromWords[symbol] ?? 0)])),
  );
}
