/** Styles are set as properties, which a page's content security policy allows. */
export function fillContainer(element: HTMLElement): void {
  Object.assign(element.style, { display: 'block', width: '100%', maxHeight: '100%', objectFit: 'contain' });
}

/** Copies what a display shows to a canvas, which can stay on screen without a decoder. */
export function stillOf(element: HTMLElement): HTMLCanvasElement | undefined {
  if (element instanceof HTMLCanvasElement) return copy(element, element.width, element.height);
  return element instanceof HTMLVideoElement ? copy(element, element.videoWidth, element.videoHeight) : undefined;
}

function copy(source: CanvasImageSource, width: number, height: number): HTMLCanvasElement | undefined {
  if (width === 0 || height === 0) return undefined;
  const still = Object.assign(document.createElement('canvas'), { width, height });
  fillContainer(still);
  still.getContext('2d')?.drawImage(source, 0, 0, width, height);
  return still;
}
