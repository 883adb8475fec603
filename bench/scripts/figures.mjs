export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)];
}

export const median = (values) => quantile(values, 0.5);

export function format(value, digits = 0) {
  return value.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

/** The median, with the middle half of the samples in brackets. */
export function spread(values, digits = 0) {
  const [low, high] = [0.25, 0.75].map((share) => format(quantile(values, share), digits));
  return `${format(median(values), digits)} (${low}–${high})`;
}

/**
 * @param {number[]} values
 * @param {number[]} others
 * @returns {string} one median divided by the other
 */
export const ratio = (values, others) => format(median(values) / median(others), 1);

/** Prints the head of a Markdown table, and gives the function that prints a row. */
export function table(...columns) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  row(...columns);
  row(...columns.map(() => '---'));
  return row;
}
