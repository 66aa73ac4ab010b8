import type { Parameter } from '../protocol';

export interface SliderRange {
  low: number;
  high: number;
  step: number;
}

/** The parameter's own range where it has one, else a range around its value; the step is a power of ten. */
export function sliderRange({ nominal, low, high }: Parameter): SliderRange {
  const reach = nominal === 0 ? 1 : Math.abs(nominal);
  const from = low ?? nominal - reach;
  const to = high ?? nominal + reach;
  return { low: from, high: to, step: Number(`1e${Math.floor(Math.log10((to - from || reach) / 100))}`) };
}

/** The slider's position as a short decimal, which the server takes exactly: 0.3, never 0.30000000000000004. */
export function sliderValue(position: number, { low, high, step }: SliderRange): string {
  const onGrid = position <= low || position >= high ? position : Math.round(position / step) * step;
  return String(Number(Math.min(high, Math.max(low, onGrid)).toPrecision(14)));
}
