import { grown } from "@partita/core/internal";
import type { MembershipPatterns } from "./membership-patterns.js";

/** The most clusters, on both sides together, that a state's bits can stand for. */
export const MOST_BITS = 30;
/** The most states that one start may reach. A power of two. */
const MOST_STATES = 0x100000;

function bitCount(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Follows every course of the experiment behind `gnmi` from one start. A state is the mask of the
 * clusters still in play, the truth's in the low bits. A step only clears bits, so the states are
 * taken from most bits to fewest, each handing its probability on.
 */
export class ExactNarrowing {
  /** After `run`, the outcomes, which have two bits set, are a list from `first[2]` along `next`. */
  readonly first = new Int32Array(MOST_BITS + 1);
  next = new Int32Array(64);
  states = new Int32Array(64);
  chances = new Float64Array(64);
  /** Entry 0 is unused, so that 0 can end a list and mark a free slot. */
  private count = 1;
  private slotOf = new Int32Array(64);
  private readonly slots = new Int32Array(2 * MOST_STATES);

  /** Returns the work done, or Infinity on passing `budget` or the limit on states. */
  run(truthBits: number, bits: number, patterns: MembershipPatterns, budget: number): number {
    const { first } = this;
    const { masks, nodes, count: patternCount } = patterns;
    while (this.count > 1) this.slots[this.slotOf[--this.count]] = 0;
    for (let level = 2; level <= bits; level++) first[level] = 0;
    this.add((1 << bits) - 1, 1);
    const truthMask = (1 << truthBits) - 1;
    let steps = 0;
    for (let level = bits; level > 2; level--) {
      for (let entry = first[level]; entry > 0; entry = this.next[entry]) {
        const truth = this.states[entry] & truthMask;
        const found = this.states[entry] & ~truthMask;
        steps += 2 * patternCount;
        if (steps > budget || this.count + 2 * patternCount > MOST_STATES) return Infinity;
        let splitters = 0;
        for (let i = 0; i < patternCount; i++) {
          if (splits(masks[i], truth) || splits(masks[i], found)) splitters += nodes[i];
        }
        const perToss = this.chances[entry] / (2 * splitters);
        for (let i = 0; i < patternCount; i++) {
          const mask = masks[i];
          const divided = (splits(mask, truth) ? truth : 0) | (splits(mask, found) ? found : 0);
          if (divided === 0) continue;
          this.add((truth | found) & ~(divided & ~mask), perToss * nodes[i]);
          this.add((truth | found) & ~(divided & mask), perToss * nodes[i]);
        }
      }
    }
    return steps;
  }

  private add(state: number, chance: number): void {
    const { slots } = this;
    // Small states, which are nearly all, are their own slots and so stay in the cache.
    let slot = (state ^ Math.imul(state >>> 12, 0x9e3779b1)) & (slots.length - 1);
    while (slots[slot] > 0 && this.states[slots[slot]] !== state) {
      slot = (slot + 4099) & (slots.length - 1);
    }
    if (slots[slot] > 0) {
      this.chances[slots[slot]] += chance;
      return;
    }
    if (this.count === this.states.length) this.grow();
    const entry = (slots[slot] = this.count++);
    const level = bitCount(state);
    this.slotOf[entry] = slot;
    this.states[entry] = state;
    this.chances[entry] = chance;
    this.next[entry] = this.first[level];
    this.first[level] = entry;
  }

  private grow(): void {
    this.next = grown(this.next);
    this.states = grown(this.states);
    this.chances = grown(this.chances);
    this.slotOf = grown(this.slotOf);
  }
}

function splits(pattern: number, inPlay: number): boolean {
  return (pattern & inPlay) !== 0 && (pattern & inPlay) !== inPlay;
}
