"""Writes metrics.json, the reference values of MetricReferencesTest: python metrics.py > metrics.json.

Needs mpmath and sympy. Crossings are bracketed on dense grids and bisected at 60 digits, so the values are no proofs,
but they share no method with the code under test. With a number as its argument it makes that many random systems.
"""
import json
import random
import sys

import mpmath as mp
import sympy as sp

mp.mp.dps = 60
s, z = sp.symbols("s z")
SYSTEMS = {
    "stiff": "(s + 0.002)/((s + 0.001)*(s/1e5 + 1)*(s^2 + s + 1))",
    "biproper": "(2*s^2 - s + 3)/(s^2 + 0.8*s + 2)",
    "negative gain, inverse response": "-5*(1 - s)^2/((s + 1)*(s + 2)*(s^2 + s + 4))",
    "undershoot as the peak": "(1 - 30*s)/(s^2 + 2*s + 1)",
    "cancelling factors": "(s + 3)*(s^2 + 2)/((s + 3)*(s^2 + 2)*(s^2 + 0.6*s + 1))",
    "tiny coefficients": "3e-30/(1e-18*s^3 + 2e-12*s^2 + 3e-6*s + 2)",
    "high order": "1/((s + 1)^12*(s^2 + 0.2*s + 0.1))",
    "repeated pair": "2/(s^2 + 0.4*s + 1)^3",
    "nearly repeated poles": "(4*s + 1)/((s + 1)*(s + 1.000001)*(s + 1.000002))",
    "two resonances": "(s^2 + 0.1*s + 2)*20/((s^2 + 0.1*s + 1)*(s^2 + 0.3*s + 17))",
    "late overshoot": "(1.001*s + 0.1)/((s + 0.1)*(s + 1))",
    "equal real parts": "(s^2 + 2*s + 7)/((s + 1)*(s^2 + 2*s + 5))",
    "conditionally stable": "400*(s + 1)^2/((s + 0.1)^3*(s + 10)*(s + 20))",
    "discrete": "(0.1*z + 0.08)/(z^2 - 1.6*z + 0.78)",
    "discrete, negative pole": "(z - 1.3)/((z + 0.8)*(z - 0.5)^2)",
    "discrete, delay": "0.3/(z^4*(z - 0.9))",
    "discrete, biproper": "(2*z^2 - z + 0.3)/(z^2 - 0.2*z + 0.9)",
}
SAMPLE_TIME = mp.mpf(1) / 10


def number(value):
    return mp.mpf(value.p) / value.q


def crossings(f, grid):
    values = [f(x) for x in grid]
    found = []
    for a, b, fa, fb in zip(grid, grid[1:], values, values[1:]):
        if fa * fb < 0:
            for _ in range(110):
                middle = (a + b) / 2
                a, b = (middle, b) if f(middle) * fa > 0 else (a, middle)
            found.append(a)
    return found


def continuous_step(num, den):
    roots = [(mp.mpc(root), count) for factor, count in den.sqf_list()[1]
             for root in mp.polyroots([number(c) for c in factor.all_coeffs()], maxsteps=2000, extraprec=600)]
    top = [number(c) for c in num.all_coeffs()]
    terms = []
    for pole, count in roots:
        def rest(x):
            return mp.polyval(top, x) / x / mp.fprod((x - p) ** m for p, m in roots if p != pole)
        terms += [(c / mp.factorial(count - 1 - j), count - 1 - j, pole) for j, c in enumerate(mp.taylor(rest, pole, count - 1))]
    final = number(num.eval(0) / den.eval(0))

    def error(t):
        return sum(c * t**k * mp.exp(p * t) for c, k, p in terms).real / final

    def slope(t):
        return sum(c * (p + k / t) * t**k * mp.exp(p * t) for c, k, p in terms).real

    spans = {(30 + 3 * m) / -p.real: max(300, int(120 * abs(p.imag) / -p.real)) for p, m in roots}
    grid = sorted({end * (k + mp.mpf(0.37)) / count for end, count in spans.items() for k in range(count)})
    turns = [mp.mpf(0)] + crossings(slope, [grid[0] / 2**k for k in range(12, 0, -1)] + grid)
    ends = turns + [grid[-1]]

    def first(level):
        return 0 if error(0) + 1 >= level else next(iter(crossings(lambda t: error(t) + 1 - level, ends)), None)

    band = mp.mpf(2) / 100
    settling = max([0] + crossings(lambda t: error(t) - band, ends) + crossings(lambda t: error(t) + band, ends))
    return step_metrics(final, [(t, mp.chop(1 + error(t), 1e-40)) for t in turns], first, settling)


def discrete_step(num, den):
    bottom = [number(c) for c in den.all_coeffs()]
    top = [0] * (den.degree() - num.degree()) + [number(c) for c in num.all_coeffs()]
    final = sum(top) / sum(bottom)
    y = []
    slowest = max(abs(root) for root in den.sqf_part().nroots())
    for k in range(len(top) + int(60 / -mp.log(max(float(slowest), 0.1)))):
        y.append(sum(top[: k + 1]) - sum(a * past for a, past in zip(bottom[1:], reversed(y))))
    points = [(k * SAMPLE_TIME, value / final) for k, value in enumerate(y)]
    settling = max([0] + [t + SAMPLE_TIME for t, r in points if abs(r - 1) > mp.mpf(2) / 100])
    return step_metrics(final, points, lambda level: next((t for t, r in points if r >= level), None), settling)


def step_metrics(final, extrema, first, settling):
    peak_time, peak = max(extrema, key=lambda point: abs(point[1]))
    return {
        "final": final,
        "rise_time": first(mp.mpf(9) / 10) - first(mp.mpf(1) / 10),
        "full_rise_time": first(1),
        "settling_time": settling,
        "overshoot": 100 * max([0] + [r - 1 for _, r in extrema]),
        "undershoot": 100 * max([0] + [-r for _, r in extrema]),
        "peak": abs(final) * max(1, abs(peak)),
        "peak_time": peak_time if abs(peak) >= 1 else None,
    }


def frequency_metrics(num, den, discrete):
    top, bottom = ([number(c) for c in p.all_coeffs()] for p in (num, den))

    def response(w):
        point = mp.expj(w * SAMPLE_TIME) if discrete else mp.mpc(0, w)
        return mp.polyval(top, point) / mp.polyval(bottom, point)

    last = mp.pi / SAMPLE_TIME if discrete else mp.mpf(10) ** 40
    grid = [last * (k + mp.mpf(0.37)) / 3000 for k in range(3000)] if discrete else [mp.mpf(10) ** (mp.mpf(k + 0.37) / 250) for k in range(-1500, 2250)]
    ends = [mp.mpf(0), last]
    ratios = [1 / abs(response(w)) for w in ends + crossings(lambda w: response(w).imag, grid) if response(w).real < -1e-39]
    angles = [mp.degrees(mp.arg(-response(w))) for w in crossings(lambda w: abs(response(w)) - 1, grid)]
    angles += [180] if mp.almosteq(response(0), 1) else []
    level = abs(response(0)) * mp.mpf(10) ** (mp.mpf(-3) / 20)
    turns = crossings(lambda w: abs(response(w * (1 + mp.mpf(10) ** -22))) - abs(response(w * (1 - mp.mpf(10) ** -22))), grid)
    return {
        "gain_margin": min(ratios, key=lambda ratio: abs(mp.log(ratio)), default=mp.inf),
        "phase_margin": min(angles, key=abs, default=mp.inf),
        "bandwidth": next(iter(crossings(lambda w: abs(response(w)) - level, grid)), mp.inf),
        "peak_gain": max(abs(response(w)) for w in ends + turns),
        "energy": energy(num, den, discrete),
    }


def energy(num, den, discrete):
    """The H2 norm from the Lyapunov equation of the companion form, solved exactly."""
    direct, rest = sp.div(num, den)
    if not discrete and not direct.is_zero:
        return mp.inf
    n = den.degree()
    a = sp.Matrix(n, n, lambda i, j: -den.nth(j) if i == n - 1 else int(j == i + 1))
    gramian = sp.Matrix(n, n, lambda i, j: sp.Symbol(f"p{min(i, j)}_{max(i, j)}"))
    residual = a * gramian * a.T - gramian if discrete else a * gramian + gramian * a.T
    residual[n - 1, n - 1] += 1
    unknowns = list(gramian.free_symbols)
    solved = gramian.xreplace(dict(zip(unknowns, next(iter(sp.linsolve(list(residual), unknowns))))))
    c = sp.Matrix([rest.nth(j) for j in range(n)])
    return mp.sqrt(number((c.T * solved * c)[0] + direct.nth(0) ** 2))


def case(name, formula):
    discrete = "z" in formula
    num, den = (sp.Poly(p, z if discrete else s, domain="QQ") for p in sp.fraction(sp.cancel(sp.sympify(formula, rational=True))))
    num, den = num.quo_ground(den.LC()), den.monic()
    values = (discrete_step if discrete else continuous_step)(num, den) | frequency_metrics(num, den, discrete)
    written = {key: None if value is None else mp.nstr(mp.mpf(value), 22).replace("+", "") for key, value in values.items()}
    return {"name": name, "formula": formula, "right": written}


def random_formula():
    def uniform(low, high):
        return f"{random.uniform(low, high):.3f}"

    discrete = random.random() < 0.3
    x = "z" if discrete else "s"
    factors = []
    for _ in range(random.randint(1, 3)):
        size = uniform(0.1, 0.97) if discrete else f"{10 ** random.uniform(-1, 1.5):.3f}"
        shape = uniform(-1.9, 1.9) if discrete else uniform(0.15, 1.8)
        factors.append(random.choice([f"({x} + {size})", f"({x} + {size})^2", f"({x}^2 + {shape}*{size}*{x} + {size}^2)"]))
    zeros = [f"({x} + {uniform(-2, 4)})" for _ in range(random.randint(0, len(factors)))]
    return "*".join([uniform(-5, 20)] + zeros) + "/(" + "*".join(factors) + ")"


if len(sys.argv) > 1:
    SYSTEMS = {str(index): random_formula() for index in range(int(sys.argv[1]))}
print("[\n" + ",\n".join(json.dumps(case(name, formula)) for name, formula in SYSTEMS.items()) + "\n]")
