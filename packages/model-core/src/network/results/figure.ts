/** A number for a message: whole from 1,000 up, else four digits. `Intl` takes longer to start than a small solve. */
export function figure(value: number): string {
  if (Math.abs(value) < 1000) return String(Number(value.toPrecision(4)));
  return value.toFixed(0).replace(/\B(?=(\d{3})+$)/g, ",");
}
