import { rounded } from './table.ts';

/** One bar chart. It has a value for each label, or NaN where a system has no such figure. */
export interface Panel {
  title: string;
  values: number[];
}

const [LABEL_WIDTH, BAR_WIDTH, VALUE_WIDTH, ROW_HEIGHT] = [170, 190, 60, 24];

/** Draws bar charts side by side, as SVG. */
export function chart(labels: string[], panels: Panel[]): string {
  const width = LABEL_WIDTH + panels.length * (BAR_WIDTH + VALUE_WIDTH);
  const height = ROW_HEIGHT * (labels.length + 2);
  const top = (row: number): number => ROW_HEIGHT * (row + 1.5);
  const shapes = panels.flatMap(({ title, values }, column) => {
    const left = LABEL_WIDTH + column * (BAR_WIDTH + VALUE_WIDTH);
    const most = Math.max(...values.filter(Number.isFinite));
    const bars = values.flatMap((value, row) => {
      if (Number.isNaN(value)) return [];
      const length = Math.max(1, Math.round((BAR_WIDTH * value) / most));
      const fill = labels[row]?.startsWith('Invigil') ? '#2563eb' : '#9ca3af';
      return [
        `<rect x="${left}" y="${top(row)}" width="${length}" height="16" fill="${fill}"/>`,
        `<text x="${left + length + 6}" y="${top(row) + 13}">${rounded(value)}</text>`,
      ];
    });
    return [`<text x="${left}" y="${ROW_HEIGHT}" font-weight="bold">${title}</text>`, ...bars];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="13">`,
    '<title>Invigil beside its peers. Shorter is better.</title>',
    `<rect width="${width}" height="${height}" fill="white"/>`,
    ...labels.map(
      (label, row) => `<text x="${LABEL_WIDTH - 10}" y="${top(row) + 13}" text-anchor="end">${label}</text>`,
    ),
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
