import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked } from 'marked';
import { expect, it } from 'vitest';
import { ROOT } from '../support/programs.ts';

const PAGES = [
  ...readdirSync(ROOT),
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => join('docs', name)),
].filter((name) => name.endsWith('.md'));

/** Returns a page's relative links and images, and the anchors that GitHub gives its headings. */
function read(page) {
  const slugger = new GithubSlugger();
  const links = [];
  const anchors = [];
  marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), 'utf8')), ({ type, href, text }) => {
    if (type === 'heading') anchors.push(slugger.slug(text));
    if ((type === 'link' || type === 'image') && !URL.canParse(href)) links.push(href);
  });
  return { links, anchors };
}

function targetOf(page, link) {
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  return { file: path ? join(dirname(page), path) : page, anchor };
}

it.each(PAGES)('%s links only to files and headings that exist', (page) => {
  const broken = read(page).links.filter((link) => {
    const { file, anchor } = targetOf(page, link);
    return !existsSync(join(ROOT, file)) || (anchor && !read(file).anchors.includes(anchor));
  });

  expect(broken).toEqual([]);
});

it('lists every page of the docs in their index', () => {
  const index = 'docs/README.md';
  const listed = [index, ...read(index).links.map((link) => targetOf(index, link).file)];

  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([]);
});
