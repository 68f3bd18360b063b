// Students who read and write.
import {
  BLUE,
  BOLD,
  box,
  circle,
  each,
  GREEN,
  GREY,
  INK,
  ORANGE,
  paragraph,
  pointer,
  progress,
  RULE,
  restingPointer,
  SERIF,
  screen,
  text,
  typed,
} from '../drawing.js';

/** @import { Scene } from '../drawing.js' */

/** @type {(title: string, heading: string, body: string) => string} */
const wordProcessor = (title, heading, body) =>
  screen(
    `${title} – Writer`,
    BLUE,
    '#dfe4ea',
    box(0, 36, 960, 34, '#f6f8fa'),
    text(16, 58, 'File    Edit    Insert    Format    Tools', 14, GREY),
    box(150, 86, 660, 454, 'white', { stroke: RULE }),
    text(196, 142, heading, 24, INK, { ...SERIF, ...BOLD }),
    paragraph(196, 186, body, 17, INK, SERIF),
  );

const ESSAY_SO_FAR = `A town that closes its centre to cars gains more than clean air.
Streets that were only a way through become places to stay,
and children can walk to school on their own.

Shopkeepers often fear that their customers will go elsewhere.
`;
const ESSAY_TO_COME = `That fear deserves an answer. People on foot pass a window
slowly, and they come back more often than drivers do.

The harder question is what happens to those who cannot walk.`;

/** @type {Scene} */
export const essay = (seconds) =>
  wordProcessor('Question 4', 'Should town centres ban cars?', ESSAY_SO_FAR + typed(ESSAY_TO_COME, seconds));

const ANSWER_SO_FAR = `A river flows fastest on the outside of a bend, where it wears
the bank away. On the inside it is slow, and drops its sand.

`;
const ANSWER_TO_COME = `Over time the neck of the bend narrows, until a flood cuts through
it and leaves the old loop behind.`;
const RESULTS = [
  [
    'rivers.example',
    'How an oxbow lake forms, in four steps',
    'Erosion narrows the neck of a meander until the river breaks through.',
  ],
  [
    'revision.example',
    'Meanders and oxbow lakes: model answers',
    'Full-mark answers to the questions that come up most often.',
  ],
  ['forum.example', 'Can someone explain oxbow lakes?', 'Think of the river as looking for the shortest way downhill.'],
];

/**
 * This student leaves the answer for a search engine, which is what a Proctor is there to notice.
 * @type {Scene}
 */
export const webSearch = (seconds) => {
  if (seconds < 8 || seconds >= 34) {
    const typingSeconds = seconds < 8 ? seconds : seconds - 26;
    return wordProcessor(
      'Question 2',
      'How does an oxbow lake form?',
      ANSWER_SO_FAR + typed(ANSWER_TO_COME, typingSeconds, 5),
    );
  }
  return screen(
    'Web search – Browser',
    '#6b3fb5',
    'white',
    box(0, 36, 960, 40, '#ece7f6'),
    box(90, 43, 780, 26, 'white', { rx: 13 }),
    text(20, 62, '←  →', 15, GREY),
    text(108, 62, 'https://search.example', 15, GREY),
    text(40, 134, 'Search', 30, '#6b3fb5', BOLD),
    box(180, 100, 620, 48, 'white', { rx: 24, stroke: GREY }),
    text(204, 131, typed('how does an oxbow lake form', seconds - 8, 7), 20),
    each(seconds < 13 ? [] : RESULTS, ([site = '', title = '', summary = ''], index) => [
      text(184, 200 + index * 110, site, 14, GREEN),
      text(184, 228 + index * 110, title, 22, BLUE),
      text(184, 254 + index * 110, summary, 16, GREY),
    ]),
    restingPointer([560, 336], seconds),
  );
};

const SOURCE = `The ferry had not run for three days. Each morning
the islanders came down to the pier, looked at the
grey water, and went home again without a word.

On the fourth day the wind dropped. The baker was
the first to see the smoke, far out beyond the rocks,
and she left her loaves in the oven to ring the bell.

By noon the whole village stood on the shore. No one
would admit to having been afraid, yet every one of
them had counted the sacks of flour that were left.`;

/** @type {Scene} */
export const reading = (seconds) => {
  const passages = [
    { row: 2, from: 3 },
    { row: 6, from: 13 },
    { row: 10, from: 27 },
  ].map(({ row, from }) => ({ y: 138 + row * 30, width: 490 * progress(seconds, from, from + 5), from }));
  const latest = passages.findLast(({ from }) => from <= seconds);
  return screen(
    'Source A – Reader',
    '#8a5a2b',
    '#fbf3e0',
    text(48, 104, 'The Ferry', 30, INK, { ...SERIF, ...BOLD }),
    each(passages, ({ y, width }) => box(46, y - 4, width, 26, '#ffdf5e')),
    paragraph(48, 154, SOURCE, 19, INK, SERIF),
    box(660, 36, 300, 504, '#f0e2c2'),
    text(684, 96, 'Question 1', 20, INK, BOLD),
    paragraph(684, 132, 'How does the writer show\nthat the islanders are\nworried? Mark three lines.', 17),
    restingPointer(latest ? [46 + latest.width, latest.y + 22] : [400, 100], seconds),
  );
};

const QUESTIONS = [
  {
    asked: 'Which gas do plants take in for photosynthesis?',
    options: ['Oxygen', 'Carbon dioxide', 'Nitrogen', 'Hydrogen'],
    chosen: 1,
  },
  { asked: 'What is the unit of electrical resistance?', options: ['Volt', 'Ampere', 'Ohm', 'Watt'], chosen: 2 },
  { asked: 'Which planet is nearest to the Sun?', options: ['Mercury', 'Venus', 'Earth', 'Mars'], chosen: 0 },
];

/** @type {Scene} */
export const quiz = (seconds) => {
  const [number, spent] = [Math.floor(seconds / 15), seconds % 15];
  return screen(
    'Part B – Multiple choice',
    '#0f766e',
    '#e3f3f0',
    text(140, 84, `Question ${number + 7} of 20`, 16, GREY),
    box(140, 96, 680, 10, 'white', { rx: 5 }),
    box(140, 96, 34 * (number + 7), 10, '#0f766e', { rx: 5 }),
    each(QUESTIONS.slice(number, number + 1), ({ asked, options, chosen }) => [
      text(140, 162, asked, 24, INK, BOLD),
      each(options, (option, index) => {
        const [y, isChosen] = [194 + index * 68, index === chosen && spent > 5];
        return [
          box(140, y, 680, 54, isChosen ? '#0f766e' : 'white', { rx: 10, stroke: RULE }),
          circle([172, y + 27], 10, 'white', { stroke: GREY }),
          text(200, y + 34, option, 20, isChosen ? 'white' : INK),
        ];
      }),
      restingPointer([520, 430 - (212 - chosen * 68) * progress(spent, 1, 5)], seconds),
    ]),
    box(700, 476, 120, 42, INK, { rx: 8 }),
    text(738, 503, 'Next', 18, 'white'),
  );
};

const BULLETS =
  '•  The sun warms the sea\n•  Vapour rises and cools\n•  Clouds form over land\n•  Rain feeds the rivers\n•  Rivers return to the sea';

/** @type {Scene} */
export const slides = (seconds) => {
  const cloudX = 690 + 90 * progress(seconds, 28, 40);
  return screen(
    'Question 9 – Slides',
    '#c2501e',
    '#ebe7e4',
    each([0, 1, 2], (index) =>
      box(20, 60 + index * 96, 136, 78, index < 2 ? '#173b63' : 'white', {
        stroke: index === 1 ? ORANGE : RULE,
        'stroke-width': 4,
      }),
    ),
    box(184, 70, 748, 430, '#173b63'),
    text(224, 146, 'The water cycle', 38, 'white', BOLD),
    paragraph(224, 214, BULLETS.slice(0, 52) + typed(BULLETS.slice(52), seconds, 3), 24, '#dbeafe'),
    circle([850, 150], 42, '#ffd24d'),
    box(620, 420, 312, 80, '#3b9bdc'),
    each([-44, 0, 44], (dx) => circle([cloudX + dx, dx === 0 ? 262 : 276], dx === 0 ? 42 : 28, 'white')),
    pointer([cloudX + 10, 280 + 6 * Math.sin(seconds)]),
  );
};
