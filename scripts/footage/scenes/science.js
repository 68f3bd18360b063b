// Students who draw and measure.
import {
  BLUE,
  BOLD,
  between,
  box,
  CENTRED,
  circle,
  each,
  GREEN,
  GREY,
  INK,
  line,
  MONO,
  ORANGE,
  paragraph,
  pointer,
  progress,
  RED,
  RULE,
  restingPointer,
  screen,
  text,
  upTo,
} from '../drawing.js';

/** @import { Point, Scene } from '../drawing.js' */

/** @type {(left: number) => string} */
const squaredPaper = (left) =>
  each(upTo(18), (index) => [
    box(left + index * 40, 36, 1, 504, '#e3e8ee'),
    box(left, 60 + index * 40, 960, 1, '#e3e8ee'),
  ]);

/** @type {Scene} */
export const geometry = (seconds) => {
  /** @type {Point} */
  const centre = [610, 290];
  /** @type {(angle: number) => Point} */
  const onCircle = (angle) => [centre[0] + 205 * Math.cos(angle), centre[1] + 205 * Math.sin(angle)];
  const [a, b, c] = [onCircle(2.6), onCircle(0.55), onCircle(4.4)];
  const arc = upTo(Math.ceil(120 * progress(seconds, 12, 24)) + 1).map((step) => onCircle(2.6 + (step * Math.PI) / 60));
  const [first, second] = [
    between(between(a, b, 0.5), centre, 2.8 * progress(seconds, 0, 5)),
    between(between(b, c, 0.5), centre, 3.4 * progress(seconds, 6, 11)),
  ];
  const tip = seconds < 6 ? first : seconds < 12 ? second : arc.at(-1);
  return screen(
    'Question 3 – Geometry',
    '#3949ab',
    'white',
    squaredPaper(260),
    box(0, 36, 260, 504, '#e8eaf8'),
    text(20, 84, 'Question 3', 20, INK, BOLD),
    paragraph(20, 120, 'Construct the circle\nthrough A, B and C.\nShow your lines.', 18),
    line([a, b, c, a], BLUE, 4, { fill: BLUE, 'fill-opacity': 0.18 }),
    line([between(a, b, 0.5), first], ORANGE, 3, { 'stroke-dasharray': '10 6' }),
    line([between(b, c, 0.5), second], ORANGE, 3, { 'stroke-dasharray': '10 6' }),
    line(arc, RED, 4),
    each([a, b, c], (corner, index) => {
      const [x, y] = between(centre, corner, 1.12);
      return [circle(corner, 7, INK), text(x, y + 8, 'ABC'.charAt(index), 22, INK, { ...BOLD, ...CENTRED })];
    }),
    tip && seconds < 24 ? pointer(tip) : restingPointer(centre, seconds),
  );
};

/** @type {Scene} */
export const graph = (seconds) => {
  const factor = 0.2 + 0.3 * (progress(seconds, 2, 7) - progress(seconds, 30, 35));
  /** @type {(f: (x: number) => number) => Point[]} */
  const curve = (f) => upTo(86).map((step) => [280 + step * 8, 380 - 40 * f(step / 5 - 8)]);
  const knobX = 30 + 300 * factor;
  return screen(
    'Question 8 – Graphs',
    '#b0306a',
    'white',
    squaredPaper(280),
    box(280, 379, 680, 2, GREY),
    box(599, 36, 2, 504, GREY),
    line(
      curve((x) => factor * x * x - 2),
      RED,
      4,
    ),
    line(
      curve((x) => x / 2 + 2),
      GREEN,
      4,
    ),
    box(0, 36, 280, 504, '#fbeaf1'),
    text(28, 100, `y = ${factor.toFixed(2)}x² − 2`, 24, RED),
    box(30, 132, 220, 6, RULE, { rx: 3 }),
    circle([knobX, 135], 11, RED),
    text(28, 206, 'y = 0.5x + 2', 24, GREEN),
    paragraph(28, 290, 'Where do the line\nand the curve meet?', 18),
    restingPointer([knobX, 142], seconds),
  );
};

/** @type {Scene} */
export const titration = (seconds) => {
  const addedMl = 18 + seconds / 4;
  /** @type {(ml: number) => number} */
  const pH = (ml) => 7 + 1.05 * Math.asinh((ml - 22) * 8);
  const readings = upTo(Math.floor(addedMl * 8)).map((step) => step / 8);
  return screen(
    'Question 10 – Titration',
    '#0b6a8f',
    '#e5f4fa',
    box(188, 60, 24, 220, 'white', { stroke: GREY, 'stroke-width': 2 }),
    box(190, 60 + addedMl * 5, 20, 219 - addedMl * 5, '#8ecdf0'),
    box(197, 280, 6, 26, GREY),
    circle([200, 312 + 110 * (seconds % 1)], 5, '#3b9bdc'),
    line(
      [
        [150, 420],
        [104, 500],
        [296, 500],
        [250, 420],
      ],
      'none',
      0,
      { fill: pH(addedMl) > 8.2 ? '#f062a8' : 'white' },
    ),
    line(
      [
        [178, 326],
        [178, 372],
        [104, 500],
        [296, 500],
        [222, 372],
        [222, 326],
      ],
      GREY,
      4,
    ),
    box(390, 64, 540, 446, 'white', { rx: 10, stroke: RULE }),
    text(430, 112, `Added ${addedMl.toFixed(1)} ml    pH ${pH(addedMl).toFixed(1)}`, 24, INK, MONO),
    line(
      [
        [440, 140],
        [440, 470],
        [900, 470],
      ],
      GREY,
      2,
    ),
    line(
      readings.map((ml) => [440 + ml * 15, 470 - pH(ml) * 24]),
      '#0b6a8f',
      4,
    ),
  );
};
