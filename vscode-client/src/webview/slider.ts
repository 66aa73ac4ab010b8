import type { Parameter } from '../protocol';
import { button, html } from './dom';
import { send } from './host';
import { sliderRange, sliderValue } from './sliderRange';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i;

/** The controls of one parameter: a slider, a box for a typed value, and buttons to keep or drop the trial value. */
export class Slider {
  readonly element: HTMLElement;
  private readonly track: HTMLInputElement;
  private readonly box: HTMLInputElement;
  private readonly write = button('Write', 'Write this value into the file', () => {
    send({ type: 'write', name: this.parameter.name, value: this.box.value });
  });
  private readonly reset = button('Reset', 'Go back to the value in the file', () => {
    this.choose(null);
  });

  constructor(
    private readonly parameter: Parameter,
    override: string | undefined,
  ) {
    const { name } = parameter;
    const range = sliderRange(parameter);
    this.track = html('input', { type: 'range', min: range.low, max: range.high, step: 'any', 'aria-label': name });
    this.box = html('input', { type: 'text', inputmode: 'decimal', 'aria-label': `Value of ${name}` });
    this.track.addEventListener('input', () => {
      this.choose(sliderValue(this.track.valueAsNumber, range));
    });
    this.box.addEventListener('change', () => {
      const typed = this.box.value.trim();
      this.box.setCustomValidity(DECIMAL.test(typed) ? '' : 'Type a number, such as 0.25 or 1e-3.');
      if (this.box.reportValidity()) {
        this.choose(typed);
      }
    });
    this.element = html(
      'div',
      { class: 'slider' },
      html('code', {}, name),
      this.track,
      this.box,
      this.write,
      this.reset,
    );
    this.show(override ?? null);
  }

  /** Whether this slider still fits the parameter, which an edit may have changed. */
  isFor({ nominal, low, high }: Parameter): boolean {
    return nominal === this.parameter.nominal && low === this.parameter.low && high === this.parameter.high;
  }

  private choose(value: string | null): void {
    const trial = value !== null && Number(value) === this.parameter.nominal ? null : value;
    this.show(trial);
    send({ type: 'override', name: this.parameter.name, value: trial });
  }

  private show(trial: string | null): void {
    this.track.value = this.box.value = trial ?? String(this.parameter.nominal);
    this.box.setCustomValidity('');
    this.write.disabled = this.reset.disabled = trial === null;
  }
}
