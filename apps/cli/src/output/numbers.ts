/** `1,234,567.89`, or four digits below 1. `Intl` would do this too, but takes long to load. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value) || Math.abs(value) >= 1e18) return String(value);
  if (Math.abs(value) < 1) return String(Number(value.toPrecision(4)));
  const [whole, fraction] = String(Number(value.toFixed(Math.abs(value) < 100 ? 4 : 2))).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
}

export function formatDuration(seconds: number): string {
  if (seconds < 60) return `${Number(seconds.toFixed(seconds < 10 ? 2 : 0))} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** `1 solve`, `3 solves` */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
