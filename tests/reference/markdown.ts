// The pieces of Markdown that the generated pages are made of.

/** Joins blocks into a page that says where it comes from. */
export function page(title, source, ...blocks) {
  const origin = `> \`npm run reference\` generates this page from ${source}. Do not edit it by hand.`;
  return `${[`# ${title}`, origin, ...blocks.flat(Number.POSITIVE_INFINITY).filter(Boolean)].join('\n\n')}\n`;
}

/** A table with no rows is left out. */
export function table(titles, rows) {
  const cell = (text = '') => String(text).replaceAll('|', '\\|').replace(/\s+/g, ' ').trim();
  const lines = [titles, titles.map(() => '---'), ...rows].map((cells) => `| ${cells.map(cell).join(' | ')} |`);
  return rows.length > 0 ? lines.join('\n') : '';
}

export function code(text) {
  return text === undefined ? '' : `\`${text}\``;
}

/** Turns a line of help into a sentence. */
export function sentence(text) {
  return text.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.');
}
