// The shapes and movements that the scenes are made of. Each shape is a piece of SVG.

const WIDTH = 960;
const HEIGHT = 540;

export const INK = '#1f2933';
export const GREY = '#66727f';
export const RULE = '#cfd6dd';
export const BLUE = '#2563c9';
export const GREEN = '#1f8a5b';
export const ORANGE = '#e07b1a';
export const RED = '#cc3d3d';

export const SERIF = { 'font-family': 'DejaVu Serif' };
export const MONO = { 'font-family': 'DejaVu Sans Mono' };
export const BOLD = { 'font-weight': 'bold' };
export const CENTRED = { 'text-anchor': 'middle' };

/** @typedef {Record<string, string | number>} Attributes */
/** @typedef {[x: number, y: number]} Point */
/** @typedef {(seconds: number) => string} Scene Draws a student's screen as it is at a time in the clip. */

/** @type {(name: string, attributes: Attributes, ...content: string[]) => string} */
export const element = (name, attributes, ...content) => {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${pairs.join('')}>${content.join('')}</${name}>`;
};

/** @type {(words: string) => string} */
export const escaped = (words) => words.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** @type {(x: number, y: number, width: number, height: number, fill: string, more?: Attributes) => string} */
export const box = (x, y, width, height, fill, more) => element('rect', { x, y, width, height, fill, ...more });

/** @type {(centre: Point, r: number, fill: string, more?: Attributes) => string} */
export const circle = ([cx, cy], r, fill, more) => element('circle', { cx, cy, r, fill, ...more });

/** @type {(points: Point[], stroke: string, width?: number, more?: Attributes) => string} */
export const line = (points, stroke, width = 1, more = {}) =>
  element('polyline', { points: points.join(' '), fill: 'none', stroke, 'stroke-width': width, ...more });

/** @type {(x: number, y: number, words: string, size?: number, fill?: string, more?: Attributes) => string} */
export const text = (x, y, words, size = 16, fill = INK, more = {}) =>
  element('text', { x, y, 'font-size': size, fill, ...more }, escaped(words));

/** @type {(x: number, y: number, words: string, size?: number, fill?: string, more?: Attributes) => string} */
export const paragraph = (x, y, words, size = 16, fill = INK, more = {}) =>
  each(words.split('\n'), (row, index) => text(x, y + index * Math.round(size * 1.6), row, size, fill, more));

/** @type {<T>(items: T[], draw: (item: T, index: number) => string | string[]) => string} */
export const each = (items, draw) => items.flatMap(draw).join('');

/** @type {(count: number) => number[]} */
export const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/**
 * Rises from 0 to 1 between two times.
 * @type {(seconds: number, from: number, to: number) => number}
 */
export const progress = (seconds, from, to) => Math.min(1, Math.max(0, (seconds - from) / (to - from)));

/** @type {(from: Point, to: Point, share: number) => Point} */
export const between = ([x, y], [toX, toY], share) => [x + (toX - x) * share, y + (toY - y) * share];

/**
 * Returns as much of the words as has been typed by this time, with a blinking caret. The speed rises and falls.
 * @type {(words: string, seconds: number, lettersPerSecond?: number) => string}
 */
export const typed = (words, seconds, lettersPerSecond = 4) => {
  const count = Math.max(0, Math.floor(lettersPerSecond * (seconds + Math.sin(seconds))));
  return words.slice(0, count) + (Math.floor(seconds * 2) % 2 === 0 ? '|' : '');
};

/** @type {(tip: Point) => string} */
export const pointer = ([x, y]) =>
  element('path', { d: `M${Math.round(x)} ${Math.round(y)}v19l5-4 3 7 3-1-3-7h6z`, fill: INK, stroke: 'white' });

/**
 * Draws a pointer that drifts around a place, as under a resting hand.
 * @type {(place: Point, seconds: number) => string}
 */
export const restingPointer = ([x, y], seconds) =>
  pointer([x + 22 * Math.sin(seconds * 0.9), y + 8 * Math.sin(seconds * 1.4)]);

/**
 * Draws a whole screen: one maximised window, whose title bar is 36 pixels high.
 * @type {(title: string, barColour: string, background: string, ...content: string[]) => string}
 */
export const screen = (title, barColour, background, ...content) =>
  element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width: WIDTH,
      height: HEIGHT,
      'font-family': 'DejaVu Sans',
      'xml:space': 'preserve',
    },
    box(0, 0, WIDTH, HEIGHT, background),
    ...content,
    box(0, 0, WIDTH, 36, barColour),
    text(16, 24, title, 15, 'white', BOLD),
    text(872, 24, '–   □   ×', 16, 'white'),
  );
