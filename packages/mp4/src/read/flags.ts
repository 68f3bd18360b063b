// The flags of `tfhd` and `trun`, which say which optional fields these boxes have, and the flags of a sample.

export const TFHD = {
  baseOffset: 0x1,
  description: 0x2,
  duration: 0x8,
  size: 0x10,
  flags: 0x20,
  baseIsMoof: 0x2_0000,
} as const;
export const TRUN = {
  dataOffset: 0x1,
  firstFlags: 0x4,
  duration: 0x100,
  size: 0x200,
  flags: 0x400,
  compositionOffset: 0x800,
} as const;

/** A sample with either of these flags depends on others: `sample_is_non_sync_sample`, `sample_depends_on` = 1. */
export const NOT_A_KEYFRAME = 0x0101_0000;
