/**
 * Takes samples turn by turn, so that a busy moment of the machine hits both sides.
 *
 * @template T
 * @param {T[]} sides
 * @param {number} rounds
 * @param {(side: T) => Promise<number[]>} take
 * @returns {Promise<number[][]>} each side's samples
 */
export async function inTurns(sides, rounds, take) {
  const samples = sides.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) samples[index].push(...(await take(side)));
  }
  return samples;
}
