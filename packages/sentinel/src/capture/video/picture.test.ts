import { describe, expect, it } from 'vitest';
import { fit, isBlack } from './picture.ts';

describe('a picture', () => {
  it.for([
    [1920, 1080, 1920, 1080],
    [3840, 2160, 1920, 1080],
    [1920, 1200, 1728, 1080],
    [1440, 2560, 1080, 1920],
    [1365, 767, 1364, 766],
    [1, 1, 2, 2],
  ])('of %i×%i is sent as %i×%i', ([width, height, ...sent]) => {
    expect(Object.values(fit({ width, height }, { width: 1920, height: 1080 }))).toEqual(sent);
  });

  it('is black with a pointer on it, but not with some text or in a dark theme', () => {
    const pixels = (background, lit) => new Uint32Array(480 * 270).fill(background).fill(0xffff_ffff, 0, lit);

    expect(isBlack(pixels(0xff10_1010, 20))).toBe(true);
    expect(isBlack(pixels(0xff00_0000, 300))).toBe(false);
    expect(isBlack(pixels(0xff1e_1e1e, 0))).toBe(false);
  });
});
