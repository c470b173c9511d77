export const FONT = "'Helvetica Neue',Helvetica,Arial,sans-serif";

/** The width of the page's text block, and of two or three charts side by side in it. */
export const FULL = 920;
export const HALF = 440;
export const THIRD = 280;

/** The hues are Okabe and Ito's, which stay distinct under the common kinds of colour blindness. */
export const COLOURS = {
  ink: "#1c2329",
  muted: "#5d6873",
  rule: "#d5dae0",
  grey: "#b9c1c9",
  blue: "#0072b2",
  orange: "#e69f00",
  green: "#009e73",
  pink: "#cc79a7",
  sky: "#56b4e9",
  vermilion: "#d55e00",
};

const { blue, orange, green, pink, sky, vermilion, grey } = COLOURS;
const HUES = [blue, orange, green, pink, sky, vermilion, "#4b5560"];

/** Corners on a unit scale, sized to look as heavy as a unit circle, which has none. */
const SHAPES: readonly (readonly (readonly [number, number])[] | undefined)[] = [
  undefined,
  [
    [-0.9, -0.9],
    [0.9, -0.9],
    [0.9, 0.9],
    [-0.9, 0.9],
  ],
  [
    [0, -1.35],
    [1.25, 0.85],
    [-1.25, 0.85],
  ],
  [
    [0, -1.3],
    [1.3, 0],
    [0, 1.3],
    [-1.3, 0],
  ],
];

/** What tells one series or cluster from another. */
export interface Look {
  colour: string;
  corners?: (typeof SHAPES)[number];
}

/** How many looks are distinct. */
export const LOOKS = HUES.length * SHAPES.length;

/** Neighbouring series differ in both hue and shape, so that they survive printing in grey. */
export function seriesLook(index: number): Look {
  return { colour: HUES[index % HUES.length], corners: SHAPES[index % SHAPES.length] };
}

function blend(from: string, to: string, share: number): string {
  const channels = [1, 3, 5].map((at) => {
    const [a, b] = [from, to].map((colour) => parseInt(colour.slice(at, at + 2), 16));
    return Math.round(a + share * (b - a))
      .toString(16)
      .padStart(2, "0");
  });
  return `#${channels.join("")}`;
}

/** Each shape has a tone of its own, since shapes are lost on the small nodes of a large graph. */
const TONES = [
  ["#000000", 0],
  ["#000000", 0.42],
  ["#ffffff", 0.42],
  ["#000000", 0.22],
] as const;

/** Clusters are circles until the hues run out, and grey once the shapes do too. */
export function clusterLook(index: number): Look {
  if (index < 0 || index >= LOOKS) return { colour: grey };
  const round = Math.floor(index / HUES.length);
  const [towards, share] = TONES[round];
  return { colour: blend(HUES[index % HUES.length], towards, share), corners: SHAPES[round] };
}

const RAMP = ["#f0f6fb", "#9ecbe8", blue, "#08305c"];

/** From pale at 0 to dark at 1. */
export function shade(position: number): string {
  const at = Math.max(0, Math.min(1, position)) * (RAMP.length - 1);
  const step = Math.min(Math.floor(at), RAMP.length - 2);
  return blend(RAMP[step], RAMP[step + 1], at - step);
}

/** The colour of text on `shade(position)`. */
export function textOn(position: number): string {
  return position > 0.56 ? "#fff" : COLOURS.ink;
}
