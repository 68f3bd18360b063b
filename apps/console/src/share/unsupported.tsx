import type { MissingSupport } from '@invigil/sentinel';
import type { JSX } from 'preact';
import { Card } from './card.tsx';

const OTHER_BROWSER = 'Open this page in a current Chrome or Edge, on a laptop or desktop computer.';

const WORDS: Record<MissingSupport, [heading: string, cause: string, remedy: string]> = {
  secure_context: [
    'This address is not secure',
    'Browsers share a screen only with a page whose address begins with https://.',
    'Ask your teacher for the https:// address. Whoever runs the server gets one with “invigil serve --lan”.',
  ],
  screen_capture: [
    'This browser cannot share its screen',
    'Browsers on phones and most tablets cannot.',
    OTHER_BROWSER,
  ],
  webcodecs: ['This browser cannot encode video', 'It lacks WebCodecs, which older browsers do.', OTHER_BROWSER],
  h264: ['This browser cannot encode video', 'It has no encoder for H.264 that works in real time.', OTHER_BROWSER],
};

export function Unsupported({ missing }: { missing: MissingSupport }): JSX.Element {
  const [heading, cause, remedy] = WORDS[missing];
  return (
    <Card heading={heading} tone="bad">
      <p>{cause}</p>
      <p class="strong">{remedy}</p>
    </Card>
  );
}
