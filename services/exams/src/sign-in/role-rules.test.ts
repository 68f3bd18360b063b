import { expect, it } from 'vitest';
import { grant, roleRules } from './role-rules.ts';

const rules = roleRules.parse([
  { when: { groups: 'students' }, role: 'sentinel', roomsFrom: { claim: 'groups', prefix: 'exam:' } },
  { when: { groups: 'staff' }, role: 'proctor', roomsFrom: { claim: 'groups', prefix: 'exam:' } },
  { when: { groups: 'staff', 'https://school.example/site': 'north' }, role: 'proctor', rooms: ['hall'] },
  { when: { 'realm_access.roles': 'invigil' }, role: 'admin' },
  { when: { email: 'head@school.example' }, role: 'admin' },
]);
const granted = (claims, room, idClaim = 'sub') => grant({ rules, idClaim }, { sub: 'ada', ...claims }, room);
const many = Array.from({ length: 500 }, (_, index) => `exam:course-${index}`);

it.each([
  [{ groups: ['staff', 'exam:a', 'exam:..', 'exam:', 'b'] }, undefined, { role: 'proctor', room: ['a'] }],
  [
    { groups: ['staff', 'exam:a'], 'https://school.example/site': 'north' },
    'a',
    { role: 'proctor', room: ['a', 'hall'] },
  ],
  [{ groups: ['students', 'staff', 'exam:a'] }, undefined, { role: 'proctor', room: ['a'] }],
  [{ groups: ['students', 'exam:a'], name: 'Ada' }, undefined, { role: 'sentinel', room: 'a', name: 'Ada' }],
  [{ groups: ['students', 'exam:a', 'exam:b'] }, 'b', { role: 'sentinel', room: 'b' }],
  [{ groups: ['staff', 'exam:a'], realm_access: { roles: ['invigil'] } }, undefined, { role: 'admin' }],
  [{ email: 'head@school.example', email_verified: true }, undefined, { role: 'admin', name: 'head@school.example' }],
])('%j, asking for %s, becomes %j', (claims, room, expected) => {
  expect(granted(claims, room)).toEqual({ sub: 'ada', ...expected });
});

it.each([
  [{}, undefined, /no role/],
  [{ role: 'admin', room: 'a' }, 'a', /no role/],
  [{ groups: ['staff'] }, 'a', /no role/],
  [{ groups: ['Staff', 'staff-room', 'exam:a'] }, 'a', /no role/],
  [{ email: 'head@school.example' }, undefined, /no role/],
  [{ email: 'head@school.example', email_verified: 'false' }, undefined, /no role/],
  [{ groups: ['students', 'exam:a'] }, 'b', /not in this exam/],
  [{ groups: ['students', 'exam:a', 'exam:b'] }, undefined, /several exams/],
  [{ groups: ['students', 'exam:a'], sub: 'a\nb' }, undefined, /"sub" is missing or no id/],
])('%j, asking for %s, is refused', (claims, room, message) => {
  expect(() => granted(claims, room)).toThrow(message);
});

it('a Proctor with more rooms than a token holds gets the one asked for', () => {
  expect(granted({ groups: ['staff', ...many] }, 'course-7').room).toBe('course-7');
  expect(() => granted({ groups: ['staff', ...many] })).toThrow(/several exams/);
});

it("takes a student's id from the claim that is named", () => {
  expect(granted({ groups: ['students', 'exam:a'], number: 4711 }, 'a', 'number').sub).toBe('4711');
});

it.each([
  [{ when: {}, role: 'admin' }],
  [{ when: { a: 'b' }, role: 'admin', rooms: ['a'] }],
  [{ when: { a: 'b' }, role: 'admin', room: 'a' }],
  [{ when: { a: 'b' }, role: 'proctor' }],
])('the rule %j, which would not do what it seems to, is not valid', (rule) => {
  expect(roleRules.safeParse([rule]).success).toBe(false);
});
