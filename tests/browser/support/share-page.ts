import { until } from '@invigil/testing';

/** Runs in the page. It lets a test reach the socket, the encoders and the tracks. */
function spy() {
  const seen = { sockets: [], encoders: [], tracks: [] };
  window.seen = seen;
  window.WebSocket = class extends WebSocket {
    constructor(url) {
      super(url);
      seen.sockets.push(this);
    }
  };
  window.VideoEncoder = class extends VideoEncoder {
    frames = 0;
    constructor(init) {
      super({ ...init, output: (...output) => ++this.frames && init.output(...output) });
      this.reclaim = () => this.close() ?? init.error(new DOMException('Reclaimed', 'QuotaExceededError'));
    }
    configure(config) {
      // The page's trial encoder has no bitrate.
      if (config.bitrate) seen.encoders.push(this);
      super.configure(config);
    }
  };
  for (const method of navigator.mediaDevices ? ['getDisplayMedia', 'getUserMedia'] : []) {
    const ask = navigator.mediaDevices[method].bind(navigator.mediaDevices);
    navigator.mediaDevices[method] = async (options) => {
      const stream = await (window.insteadOf?.[method] ?? ask)(options);
      seen.tracks.push(...stream.getTracks());
      return stream;
    };
  }
}

/** Creates a browser profile. Its `open` returns a tab, which collects the errors that it throws in `problems`. */
export async function newStudent(test, browser, ...scripts) {
  const context = await browser.newContext({ viewport: null });
  test.onTestFinished(() => context.close());
  for (const script of [spy, ...scripts]) await context.addInitScript(script);
  return async function open(url) {
    const page = Object.assign(await context.newPage(), { problems: [] });
    page.on('pageerror', (error) => page.problems.push(error.message));
    await page.goto(url);
    return page;
  };
}

export const press = (page, name) => page.getByRole('button', { name }).click();
export const see = (page, text) => page.getByText(text).first().waitFor();

export async function shareScreen(page) {
  await press(page, 'Share my screen');
  await see(page, 'Your screen is being shared');
}

export function isCapturing(page) {
  return page.evaluate(() => seen.tracks.some((track) => track.readyState === 'live'));
}

/** Resolves when the last presence that the Proctor has received lists exactly these alerts. */
export function seeAlerts(proctor, ...alerts) {
  const latest = () =>
    proctor.inbox.flatMap((notice) => notice.sentinels ?? (notice.type === 'presence' ? notice : [])).at(-1);
  return until(
    () => `the alerts [${alerts}] in ${JSON.stringify(latest())}`,
    () => latest()?.online && String(latest().alerts ?? []) === String(alerts.toSorted()),
  );
}

export async function createExam(stack, fields = {}) {
  const request = { role: 'admin', method: 'POST', headers: { 'content-type': 'application/json' } };
  const body = JSON.stringify({ title: 'Maths', ...fields });
  return (await stack.room().fetch(stack.edges[0], '/v1/exams', { ...request, body })).json();
}
