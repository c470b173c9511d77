// C's printf rounds an exact tie to even, where toFixed and toExponential round it up.

function withSign(value: number, format: (magnitude: number) => string): string {
  if (Number.isNaN(value)) return "nan";
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  return sign + (Number.isFinite(value) ? format(Math.abs(value)) : "inf");
}

/** `%.Nf` */
export function formatFixed(value: number, decimals: number): string {
  return withSign(value, (magnitude) => {
    if (magnitude >= 1e21) return BigInt(magnitude) + (0).toFixed(decimals).slice(1);
    const isTie = (magnitude * 2 ** (decimals + 1)) % 2 === 1;
    const down = isTie ? magnitude.toFixed(decimals + 1).replace(/\.?5$/, "") : "";
    return /[02468]$/.test(down) ? down : magnitude.toFixed(decimals);
  });
}

/** `%.Ng` */
export function formatGeneral(value: number, precision = 6): string {
  const count = Math.max(1, precision);
  return withSign(value, (magnitude) => {
    const [mantissa, power] = roundedExponential(magnitude, count).split("e");
    const exponent = Number(power);
    const digits = mantissa.replace(".", "").replace(/(?<=.)0+$/, "");
    const pointAfter = (whole: number) =>
      digits.length > whole
        ? `${digits.slice(0, whole)}.${digits.slice(whole)}`
        : digits.padEnd(whole, "0");
    if (exponent < -4 || exponent >= count) {
      return `${pointAfter(1)}e${power[0]}${power.slice(1).padStart(2, "0")}`;
    }
    return exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${digits}` : pointAfter(exponent + 1);
  });
}

function roundedExponential(magnitude: number, count: number): string {
  if (/[02468]\.?5e/.test(magnitude.toExponential(count))) {
    const [mantissa, power] = magnitude.toExponential(100).split("e");
    const isTie = /^50*$/.test(mantissa.slice(count + 1));
    if (isTie) return `${mantissa.slice(0, count + 1)}e${power}`;
  }
  return magnitude.toExponential(count - 1);
}
