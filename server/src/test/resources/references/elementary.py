"""Writes elementary.csv, the reference values of ElementaryTest: python elementary.py > elementary.csv (needs mpmath)."""
import mpmath as mp

mp.mp.dps = 700
FUNCTIONS = "sqrt exp log log10 sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh".split()
POINTS = [
    ("0.3", "0"), ("-0.75", "0"), ("1e-30", "0"), ("0.99999999999999999999", "0"), ("355", "0"), ("-12.5", "0"),
    ("1e6", "0"), ("0", "0.5"), ("1.5", "2"), ("-3", "0.25"), ("-0.5", "-7"), ("-4", "1e-20"), ("1e-400", "0"),
]

print("function,re,im,expectedRe,expectedIm")
for name in FUNCTIONS:
    for re, im in POINTS:
        z = mp.mpc(re, im)
        on_cut = name in ("asin", "acos", "atanh") and z.imag == 0 and abs(z) > 1
        if not on_cut:
            value = mp.mpc(getattr(mp, name)(z))
            print(",".join([name, re, im, mp.nstr(value.real, 75), mp.nstr(value.imag, 75)]))
