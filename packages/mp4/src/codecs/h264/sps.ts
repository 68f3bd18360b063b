// This file follows the syntax of the sequence parameter set (SPS) in sections 7.3.2.1.1 and E.1.1 of H.264.
import { BitReader, bitsOf, golomb, unitOf } from './bits.ts';

const PROFILES_WITH_CHROMA_FORMAT = new Set([44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244]);
const EXTENDED_ASPECT_RATIO = 255;
/** A real SPS is far smaller than this, even with every scaling list. */
const MAX_SPS_BYTES = 4096;
/** These bits are `vui_parameters_present_flag`, and the eight flags before `bitstream_restriction_flag`. */
const EMPTY_VUI = '100000000';

/**
 * Returns the SPS with a `bitstream_restriction` that says that no frame is reordered. An SPS that already has a
 * restriction is returned unchanged. So is a damaged one, which the decoder will report.
 */
export function withoutReordering(sps: Uint8Array): Uint8Array {
  if (sps.length > MAX_SPS_BYTES) return sps;
  const reader = new BitReader(bitsOf(sps));
  try {
    const referenceFrames = readUpToVui(reader);
    const hasVui = reader.flag();
    if (hasVui) skipUpToRestriction(reader);
    if (hasVui && reader.flag()) return sps;
    return unitOf(reader.consumed.slice(0, -1) + (hasVui ? '' : EMPTY_VUI) + restriction(referenceFrames));
  } catch (error) {
    if (error instanceof RangeError) return sps;
    throw error;
  }
}

function restriction(referenceFrames: number): string {
  const [isPresent, vectorsMayLeavePicture] = ['1', '1'];
  const noSizeLimits = golomb(0) + golomb(0);
  const longestVectors = golomb(15) + golomb(15);
  return isPresent + vectorsMayLeavePicture + noSizeLimits + longestVectors + golomb(0) + golomb(referenceFrames);
}

/** Returns `max_num_ref_frames`. */
function readUpToVui(reader: BitReader): number {
  reader.fixed(8); // NAL header
  const profile = reader.fixed(8);
  reader.fixed(16); // constraints, level
  reader.unsigned(); // id
  if (PROFILES_WITH_CHROMA_FORMAT.has(profile)) skipChromaFormat(reader);
  reader.unsigned(); // log2_max_frame_num_minus4
  skipPictureOrder(reader);
  const referenceFrames = reader.unsigned();
  reader.flag(); // gaps_in_frame_num_value_allowed_flag
  reader.skipNumbers(2); // width, height
  if (!reader.flag()) reader.flag(); // frame_mbs_only_flag, mb_adaptive_frame_field_flag
  reader.flag(); // direct_8x8_inference_flag
  if (reader.flag()) reader.skipNumbers(4); // cropping
  return referenceFrames;
}

function skipChromaFormat(reader: BitReader): void {
  const is444 = reader.unsigned() === 3;
  if (is444) reader.flag(); // separate_colour_plane_flag
  reader.skipNumbers(2); // bit depths
  reader.flag(); // qpprime_y_zero_transform_bypass_flag
  if (!reader.flag()) return;
  for (let list = 0; list < (is444 ? 12 : 8); list++) if (reader.flag()) skipScalingList(reader, list < 6 ? 16 : 64);
}

function skipScalingList(reader: BitReader, size: number): void {
  for (let index = 0, scale = 8; index < size && scale !== 0; index++) scale = (scale + reader.signed() + 256) % 256;
}

function skipPictureOrder(reader: BitReader): void {
  const type = reader.unsigned();
  if (type === 0) reader.unsigned(); // log2_max_pic_order_cnt_lsb_minus4
  if (type !== 1) return;
  reader.flag(); // delta_pic_order_always_zero_flag
  reader.skipNumbers(2); // offsets
  reader.skipNumbers(reader.unsigned()); // the cycle
}

function skipUpToRestriction(reader: BitReader): void {
  if (reader.flag() && reader.fixed(8) === EXTENDED_ASPECT_RATIO) reader.fixed(32);
  if (reader.flag()) reader.flag(); // overscan
  if (reader.flag()) {
    reader.fixed(4); // video format, range
    if (reader.flag()) reader.fixed(24); // colours
  }
  if (reader.flag()) reader.skipNumbers(2); // chroma location
  if (reader.flag()) reader.fixed(65); // timing
  const [hasNalHrd, hasVclHrd] = [skipHrd(reader), skipHrd(reader)];
  if (hasNalHrd || hasVclHrd) reader.flag(); // low_delay_hrd_flag
  reader.flag(); // pic_struct_present_flag
}

/** Skips the parameters of the hypothetical reference decoder (HRD), and returns whether they were present. */
function skipHrd(reader: BitReader): boolean {
  if (!reader.flag()) return false;
  const schedules = reader.unsigned() + 1;
  reader.fixed(8); // scales
  for (let index = 0; index < schedules; index++) {
    reader.skipNumbers(2); // bit rate, buffer size
    reader.flag(); // cbr_flag
  }
  reader.fixed(20); // lengths of delays
  return true;
}
