// Students who program and calculate.
import {
  BLUE,
  BOLD,
  box,
  CENTRED,
  each,
  element,
  escaped,
  GREEN,
  GREY,
  INK,
  line,
  MONO,
  ORANGE,
  paragraph,
  pointer,
  progress,
  RULE,
  restingPointer,
  screen,
  text,
  typed,
  upTo,
} from '../drawing.js';

/** @import { Scene } from '../drawing.js' */

const CODE_SO_FAR = `def is_prime(number):
    if number < 2:
        return False
    for divisor in range(2, number):
        if number % divisor == 0:
            return False
    return True

`;
const CODE_TO_COME = `def primes_below(limit):
    found = []
    for number in range(limit):
        if is_prime(number):
            found.append(number)
    return found

print(primes_below(50))`;

/** @type {(code: string) => string} */
const highlighted = (code) =>
  escaped(code).replace(/\b(?:(def|if|for|in|return)\b|(\d+|True|False)\b|\w+(?=\())/g, (word, keyword, constant) =>
    element('tspan', { fill: keyword ? '#d9a0ff' : constant ? '#ffb870' : '#7cc4ff' }, word),
  );

/** @type {Scene} */
export const code = (seconds) =>
  screen(
    'primes.py – Editor',
    '#11151c',
    '#1e2430',
    box(0, 36, 190, 504, '#171c26'),
    box(0, 86, 190, 26, '#2f3a4f'),
    paragraph(20, 78, 'question-6\n   primes.py\n   test_primes.py\n   notes.txt', 16, '#c3ccd9'),
    each((CODE_SO_FAR + typed(CODE_TO_COME, seconds)).split('\n'), (row, index) => [
      text(206, 74 + index * 29, String(index + 1).padStart(2), 17, GREY, MONO),
      element('text', { x: 252, y: 74 + index * 29, 'font-size': 20, fill: '#e6ebf2', ...MONO }, highlighted(row)),
    ]),
  );

const FIRST_QUERY = `library> SELECT title, days FROM loans LIMIT 3;

 title             | days
-------------------+------
 Tides and Moons   |   21
 A Short Atlas     |    7
 Bridges           |   30

library> `;
const SECOND_QUERY = 'SELECT count(*) FROM loans WHERE days > 14;';
const THIRD_QUERY = 'SELECT title FROM loans ORDER BY days DESC;';

/** @type {Scene} */
export const terminal = (seconds) => {
  const rest =
    seconds < 16
      ? typed(SECOND_QUERY, seconds, 3)
      : `${SECOND_QUERY}\n\n count\n-------\n    42\n\nlibrary> ${typed(THIRD_QUERY, seconds - 16, 1.6)}`;
  return screen(
    'Question 7 – Terminal',
    '#37414d',
    '#07130d',
    paragraph(24, 74, FIRST_QUERY + rest, 19, '#7ff0a8', MONO),
  );
};

const RAINFALL = Object.entries({
  Jan: 84,
  Feb: 66,
  Mar: 58,
  Apr: 47,
  May: 52,
  Jun: 38,
  Jul: 31,
  Aug: 44,
  Sep: 61,
  Oct: 88,
  Nov: 95,
  Dec: 91,
});

/** @type {Scene} */
export const spreadsheet = (seconds) => {
  const filled = 6 + Math.floor(seconds / 7.5);
  const entry = typed(String(RAINFALL[filled]?.[1]), seconds % 7.5, 0.4);
  return screen(
    'Rainfall – Spreadsheet',
    GREEN,
    'white',
    box(0, 36, 960, 30, '#eef2f0'),
    text(16, 57, `B${filled + 2}      ${entry}`, 15),
    box(40, 66, 260, 34, '#d5eee0'),
    each(upTo(14), (row) => [
      box(0, 99 + row * 34, 960, 1, RULE),
      text(20, 89 + row * 34, String(row + 1), 14, GREY, CENTRED),
    ]),
    each(upTo(8), (column) => box(40 + column * 130, 66, 1, 474, RULE)),
    text(52, 89, 'Month', 16, INK, BOLD),
    text(182, 89, 'Rain, mm', 16, INK, BOLD),
    box(170, 99 + filled * 34, 130, 34, 'none', { stroke: GREEN, 'stroke-width': 3 }),
    box(340, 116, 590, 384, 'white', { stroke: GREY }),
    text(635, 154, 'Rainfall by month', 20, INK, { ...BOLD, ...CENTRED }),
    each(RAINFALL, ([month, mm], index) => [
      text(52, 123 + index * 34, month),
      text(182, 123 + index * 34, index < filled ? String(mm) : index === filled ? entry : ''),
      index < filled ? box(370 + index * 45, 460 - mm * 3, 32, mm * 3, GREEN) : '',
      text(386 + index * 45, 482, month, 13, GREY, CENTRED),
    ]),
    restingPointer([260, 130 + filled * 34], seconds),
  );
};

const STEPS = [
  { label: 'Start', fill: '#c9efd9', from: -9 },
  { label: 'Read a guess', fill: '#d6e6ff', from: -9 },
  { label: 'Is it the number?', fill: '#ffe6bf', from: -9 },
  { label: 'Print "Well done"', fill: '#d6e6ff', from: 3 },
  { label: 'Stop', fill: '#ffd6d6', from: 26 },
];

/** @type {Scene} */
export const flowchart = (seconds) =>
  screen(
    'Question 5 – Diagram',
    '#475569',
    '#f8fafc',
    box(0, 36, 170, 504, '#e2e8f0'),
    each(STEPS.slice(1), ({ fill }, index) => box(30, 70 + index * 70, 110, 44, fill, { rx: 8, stroke: GREY })),
    line(
      [
        [590, 284],
        [780, 284],
        [780, 188],
        [590, 188],
      ],
      ORANGE,
      3,
    ),
    text(670, 274, 'No', 18, ORANGE, BOLD),
    text(588, 195, '◀', 20, ORANGE),
    each(STEPS, ({ label, fill, from }, index) => {
      if (seconds < from) return '';
      const dragged = progress(seconds, from, from + 6);
      const [x, y] = [30 + 320 * dragged, 64 + index * 96];
      return [
        index > 0 && dragged === 1
          ? line(
              [
                [470, y - 40],
                [470, y],
              ],
              BLUE,
              3,
            ) + text(470, y, '▼', 18, BLUE, CENTRED)
          : '',
        box(x, y, 240, 56, fill, { rx: index % 4 === 0 ? 28 : 8, stroke: GREY, 'stroke-width': 2 }),
        text(
          x + 120,
          y + 35,
          from < 0 || seconds > from + 20 ? label : typed(label, seconds - from - 6, 2),
          20,
          INK,
          CENTRED,
        ),
        dragged < 1 ? pointer([x + 200, y + 36]) : '',
      ];
    }),
  );
