import { rounded } from './table.ts';

const [LABELS, BARS, VALUES, ROW] = [140, 190, 60, 24];

/** Bar charts side by side, as SVG. A panel is `[title, [[label, value], …]]`, and all have the same labels. */
export function chart(panels) {
  const labels = panels[0][1].map(([label]) => label);
  const [width, height] = [LABELS + panels.length * (BARS + VALUES), ROW * (labels.length + 2)];
  const top = (row) => ROW * (row + 1.5);
  const shapes = panels.flatMap(([title, bars], column) => {
    const left = LABELS + column * (BARS + VALUES);
    const most = Math.max(...bars.map(([, value = 0]) => value));
    const drawn = bars.flatMap(([label, value], row) => {
      if (value === undefined) return [];
      const length = Math.max(1, Math.round((BARS * value) / most));
      const fill = label.startsWith('Invigil') ? '#2563eb' : '#9ca3af';
      return [
        `<rect x="${left}" y="${top(row)}" width="${length}" height="16" fill="${fill}"/>`,
        `<text x="${left + length + 6}" y="${top(row) + 13}">${rounded(value)}</text>`,
      ];
    });
    return [`<text x="${left}" y="${ROW}" font-weight="bold">${title}</text>`, ...drawn];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="13">`,
    '<title>Invigil beside its peers. Shorter is better.</title>',
    `<rect width="${width}" height="${height}" fill="white"/>`,
    ...labels.map((label, row) => `<text x="${LABELS - 10}" y="${top(row) + 13}" text-anchor="end">${label}</text>`),
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
