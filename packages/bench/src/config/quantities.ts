const SECONDS = { d: 86_400, h: 3600, m: 60, s: 1, ms: 0.001 };
const MEMORY_UNITS = ["B", "KB", "MB", "GB", "TB"];

/** Seconds from `90`, `90m` or `1d2h30m`; NaN from anything else. */
export function parseDuration(given: string | number): number {
  if (typeof given === "number") return given >= 0 ? given : NaN;
  const text = given.replaceAll(" ", "");
  if (/^\d*\.?\d+$/.test(text)) return Number(text);
  const parts = [...text.matchAll(/(\d*\.?\d+)(ms|d|h|m|s)/gy)];
  if (text === "" || parts.map(([part]) => part).join("") !== text) return NaN;
  return parts.reduce((sum, [, n, unit]) => sum + +n * SECONDS[unit as keyof typeof SECONDS], 0);
}

/** Bytes from `512MB`, `4G` or `1.5 GiB`, each unit 1024 of the one before; NaN without a unit. */
export function parseMemory(given: string | number): number {
  if (String(given) === "0") return 0;
  const match = /^(\d*\.?\d+) *(?:([kmgt])(?:i?b)?|b)$/i.exec(String(given).trim());
  if (!match) return NaN;
  const power = MEMORY_UNITS.indexOf(`${match[2] ?? ""}B`.toUpperCase());
  return Math.round(Number(match[1]) * 1024 ** power);
}

/** The two largest units, as in `1h30m`, in a form that {@link parseDuration} reads. */
export function formatDuration(seconds: number): string {
  if (seconds < 9.95) return `${Number(seconds.toFixed(seconds < 1 ? 2 : 1))}s`;
  const whole = Math.round(seconds);
  const counts = [whole / 86_400, (whole / 3600) % 24, (whole / 60) % 60, whole % 60];
  const first = counts.findIndex((count) => count >= 1);
  const parts = counts.map((count, i) => (count >= 1 ? Math.floor(count) + "dhms"[i] : ""));
  return parts.slice(first, first + 2).join("");
}

export function formatMemory(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  const amount = bytes / 1024 ** power;
  return `${Number(amount.toFixed(amount < 10 ? 1 : 0))} ${MEMORY_UNITS[power]}`;
}
